package edit

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/fit"
	"github.com/tanim-planner/tanim/internal/words"
)

// AddSupply adds a supply whose figures are yet to be entered. The first is
// named Water.
func AddSupply(f *domain.Farm) error {
	name := ""
	if len(f.Supplies) == 0 {
		name = words.Say("Water")
	}
	return Insert(f, domain.InSupplies, len(f.Supplies), name)
}

// PastAmounts returns what a supply was in past years, if that is known: the
// record that it was fitted to, or its own equally likely values.
func PastAmounts(s domain.Supply) []float64 {
	if s.Amount.Family == domain.Discrete && len(s.Amount.Probabilities) == 0 {
		return s.Amount.Values
	}
	return s.Record
}

// UseRecord bases a supply on past years' amounts: as they are for
// [domain.Discrete], and else through a fit of that family.
func UseRecord(s *domain.Supply, record []float64, family domain.Family) error {
	amount, err := fit.Record(family, record)
	if err != nil {
		return err
	}
	s.Amount, s.Record = amount, nil
	if family != domain.Discrete {
		s.Record = slices.Clone(record)
	}
	return nil
}

// SetFamily changes the kind of a supply's distribution. It fits the new kind to
// the past amounts if there are any, and else keeps the mean and deviation.
func SetFamily(s *domain.Supply, family domain.Family) {
	if family == s.Amount.Family || UseRecord(s, PastAmounts(*s), family) == nil {
		return
	}
	if family != domain.Discrete && len(PastAmounts(*s)) > 1 {
		s.Record = PastAmounts(*s)
	}
	if old, err := s.Amount.Distribution(); err == nil {
		s.Amount = fit.Moments(family, old.Mean(), old.SD())
	} else {
		s.Amount = domain.Amount{Family: family}
	}
}
