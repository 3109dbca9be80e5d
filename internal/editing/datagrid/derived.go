package datagrid

import (
	"slices"
	"sync"

	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// derivations has the inputs that the weather and the dates work out for a growing crop,
// and how to read each from a sowing's figures, where it is a number.
var derivations = map[string]func(s *domain.Sowing, keys [2]string) float64{
	"profit":  func(s *domain.Sowing, _ [2]string) float64 { return s.Figures.Profit.Value },
	"history": func(s *domain.Sowing, keys [2]string) float64 { return s.Figures.History[keys[0]] },
	"labor":   func(s *domain.Sowing, keys [2]string) float64 { return s.Figures.Labor[keys[0]] },
	"supplies": func(s *domain.Sowing, keys [2]string) (mean float64) {
		for _, year := range s.Figures.ByYear {
			mean += year.Supplies[keys[0]] / float64(len(s.Figures.ByYear))
		}
		return mean
	},
	"short_cost": func(s *domain.Sowing, keys [2]string) float64 {
		var lost, need float64
		for _, year := range s.Figures.ByYear {
			lost, need = lost+year.ShortCost[keys[0]]*year.Supplies[keys[0]], need+year.Supplies[keys[0]]
		}
		if need == 0 {
			return 0
		}
		return lost / need
	},
	"by_year.supplies":   func(s *domain.Sowing, keys [2]string) float64 { return s.Figures.ByYear[keys[0]].Supplies[keys[1]] },
	"by_year.short_cost": func(s *domain.Sowing, keys [2]string) float64 { return s.Figures.ByYear[keys[0]].ShortCost[keys[1]] },
	"by_year.products":   func(s *domain.Sowing, keys [2]string) float64 { return s.Figures.ByYear[keys[0]].Products[keys[1]] },
	"paid":               nil,
	"sold":               nil,
}

// derived reports whether the weather stands in for a value. A growing crop's own
// labor comes on top of its tasks, so any that it has stays open to change.
func (v value) derived(f *domain.Farm) bool {
	_, listed := derivations[v.in.Key]
	return listed && v.in.Section == inputs.Crops && v.at.Row >= 0 && v.at.Row < len(f.Crops) && !f.Crops[v.at.Row].Growing.IsZero() &&
		(v.in.Key != "labor" || !v.get(f).Set)
}

// figure returns a derived value as it is for the crop's best sowing, if the farm is sound.
func (v value) figure(f *domain.Farm) domain.Optional {
	s, read := bestSowings(f)[v.at.Row], derivations[v.in.Key]
	if s == nil || read == nil {
		return domain.Optional{}
	}
	figure := read(s, v.at.Keys)
	switch v.in.Key {
	case "profit":
		for _, year := range s.Figures.ByYear {
			figure += edit.Worth(f, year.Products) / float64(len(s.Figures.ByYear))
		}
	case "history":
		figure += edit.Worth(f, s.Figures.ByYear[v.at.Keys[0]].Products)
	}
	return unlessZero(figure)
}

// refusal says why a derived value takes no typing.
func (v value) refusal(f *domain.Farm) error {
	with := words.With{"crop": f.Crops[v.at.Row].Name}
	switch v.in.Key {
	case "labor":
		return words.Error("The work on {crop} follows its sowing dates. Change it on the Growing page.", with)
	case "paid", "sold":
		return words.Error("{crop} is paid for at sowing, and sold at harvest. Change its dates on the Growing page.", with)
	}
	return words.Error("For {crop}, this is worked out from the weather. Change its yield, price or cost, or its dates on the Growing page.", with)
}

// lastSown spares the many columns of one snapshot from each working out its sowings.
var lastSown struct {
	sync.Mutex
	farm *domain.Farm
	best map[int]*domain.Sowing
}

// bestSowings returns, by crop, the sowing with the most harvest on average, which is the rainfed one of equals.
func bestSowings(f *domain.Farm) map[int]*domain.Sowing {
	lastSown.Lock()
	defer lastSown.Unlock()
	if lastSown.farm != f {
		sowings, _ := f.Sowings() // a farm with problems has none to show
		lastSown.farm, lastSown.best = f, map[int]*domain.Sowing{}
		for i := range slices.Backward(sowings) {
			if s, best := &sowings[i], lastSown.best[sowings[i].Crop]; best == nil || stat.Mean(s.Shares, nil) > stat.Mean(best.Shares, nil) {
				lastSown.best[s.Crop] = s
			}
		}
	}
	return lastSown.best
}

// derivedHelp says which sowing a gray figure is for.
func (v value) derivedHelp(f *domain.Farm) string {
	s := bestSowings(f)[v.at.Row]
	if s == nil || derivations[v.in.Key] == nil {
		return v.refusal(f).Error()
	}
	help := words.Message("Worked out from the weather for {crop} sown on {day} and irrigated with all that it needs, its best harvest. Other sowings differ.")
	if s.Watering == domain.Rainfed {
		help = "Worked out from the weather for {crop} sown on {day} and rainfed, its best harvest. Other sowings differ."
	}
	return words.Say(help, words.With{"crop": f.Crops[s.Crop].Name, "day": edit.ShowDay(s.Sown)})
}
