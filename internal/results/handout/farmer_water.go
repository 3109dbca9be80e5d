package handout

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/advice"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

func (p farmer) watering() topic {
	f, queues := p.Farm, p.Queues(p.member)
	t := topic{heading: p.Say("When water is short")}
	for _, q := range queues {
		var crops, supplies []string
		for _, j := range q.Items {
			crops = append(crops, p.crop(p.Items[j].Name))
		}
		for _, i := range q.Supplies {
			supplies = append(supplies, p.dated(f.Supplies[i].Name, f.Supplies[i].Dates))
		}
		with := words.With{"supplies": p.Either(supplies), "months": p.list(supplies), "first": supplies[0], "last": supplies[len(supplies)-1]}
		lead := words.Message("If {supplies} runs short, give it in this order:")
		byMonth := !slices.ContainsFunc(q.Supplies, func(i int) bool { return p.dated("", f.Supplies[i].Dates) == "" })
		switch {
		case !advice.IsWater(f.Supplies[q.Supplies[0]]):
			t.heading = p.Say("When there is too little")
		case byMonth && len(supplies) > 2 && inARow(f, q.Supplies):
			lead = "From {first} to {last}, water in this order:"
		case byMonth:
			lead = "In {months}, water in this order:"
		case len(queues) == 1:
			lead = "Water in this order:"
		}
		t.pieces = append(t.pieces, sentence(p.Say(lead, with)), p.inTurn(crops))
	}
	if len(queues) > 0 {
		t.pieces = append(t.pieces, footnote(p.Say("Give each crop all that it needs before the next gets any.")))
	}
	var shares []string
	for i, need := range p.Supplies(p.member).Needed {
		if s := f.Supplies[i]; p.member != account.Whole && need > 0 {
			shares = append(shares, p.Say("{name} ({amount})", words.With{"name": p.dated(s.Name, s.Dates), "amount": p.About(need, s.Unit)}))
		}
	}
	if len(shares) > 0 && len(queues) == 0 {
		t.heading = p.Say("What the members share")
	}
	if len(shares) > 0 {
		t.pieces = append(t.pieces, footnote(p.Say("Your share in an average year: {list}.##of the water or other supplies that members draw on", words.With{"list": p.list(shares)})))
	}
	return t
}

// inARow reports whether each of some dated supplies begins as the one before ends.
func inARow(f *domain.Farm, supplies []int) bool {
	for k := 1; k < len(supplies); k++ {
		end, _ := calendar.Parse(f.Supplies[supplies[k-1]].Dates[1])
		if start, _ := calendar.Parse(f.Supplies[supplies[k]].Dates[0]); start != end.Plus(1) {
			return false
		}
	}
	return true
}

// inTurn numbers names, and runs them on.
func (p farmer) inTurn(names []string) piece {
	numbered := make([]string, len(names))
	for i, name := range names {
		numbered[i] = p.Say("{number}. {name}##in a numbered list", words.With{"number": p.Whole(i + 1), "name": name})
	}
	return flowing(numbered)
}
