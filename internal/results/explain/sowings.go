package explain

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// Drought says how much of the harvest a lack of water takes, and what that is worth. It is empty if no growing crop is planted.
func Drought(l words.Language, f *domain.Farm, p *domain.Plan) string {
	if len(p.Sowings) == 0 {
		return ""
	}
	const trifle = 0.005
	d := account.Of(f, p).Drought()
	switch {
	case d.Full <= 0:
		return ""
	case d.Lost.Dry < trifle*d.Full:
		return l.Say("Even in a dry year, this plan loses next to none of its harvest for lack of water.")
	}
	return l.Say("For lack of water this plan loses {share} of its harvest on average, worth about {money}. In a dry year it loses {dry_share}, worth about {dry_money}.", words.With{
		"share": l.Percent(d.Lost.Mean / d.Full), "money": l.About(d.Lost.Mean, f.Units.Money),
		"dry_share": l.Percent(d.Lost.Dry / d.Full), "dry_money": l.About(d.Lost.Dry, f.Units.Money),
	})
}

// Unseen says what the water balance and the farm's record of weather cannot know. It is empty without growing crops.
func Unseen(l words.Language, f *domain.Farm) string {
	if !account.Grows(f) {
		return ""
	}
	return l.Join(append([]string{l.Say("The plan sees drought only, and no harm from floods, heat, frost or pests. Check its dates against local knowledge.")},
		record.Caveats(l, f.Weather)...)...)
}
