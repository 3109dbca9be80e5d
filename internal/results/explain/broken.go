package explain

import (
	"context"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Reworded returns a plan with the limits that it breaks worded in l. Its own
// sentences are in the program's language, so for any other its areas are judged again.
func Reworded(ctx context.Context, l words.Language, f *domain.Farm, p *domain.Plan) (*domain.Plan, error) {
	if len(p.Broken) == 0 || l.Tag() == words.Own.Tag() {
		return p, nil
	}
	judged, err := domain.Evaluate(words.Asking(ctx, l), f, p.Request, p.Planting(f))
	if err != nil {
		return nil, err
	}
	reworded := *p
	reworded.Broken = judged.Broken
	return &reworded, nil
}

// Broken says which limits a plan breaks.
func Broken(p *domain.Plan) []string {
	said := make([]string, len(p.Broken))
	for i, problem := range p.Broken {
		said[i] = problem.Message
	}
	return said
}
