package edit

import (
	"cmp"

	"github.com/tanim-planner/tanim/domain"
)

// workSpan returns the first and the last period of some work, if it has any. Work
// that pauses for over half of the calendar runs through the year's end.
func workSpan(f *domain.Farm, labor map[string]float64) (first, last string) {
	before := 0
	for i, p := range f.Labor {
		switch {
		case labor[p.Name] <= 0:
			continue
		case first == "":
			first = p.Name
		case 2*(i-before-1) > len(f.Labor):
			return p.Name, last
		}
		last, before = p.Name, i
	}
	return first, last
}

// ProposeTimes fills in when each crop and activity is paid for and sold, where that
// is blank: in its first and its last period of work. An activity that takes no
// work is paid for as the year begins, and brings its money as it ends.
func ProposeTimes(f *domain.Farm) {
	if len(f.Labor) == 0 {
		return
	}
	for j := range f.Crops {
		c := &f.Crops[j]
		if first, last := workSpan(f, c.Labor); c.Growing.IsZero() { // a growing crop's dates say when
			c.Paid, c.Sold = cmp.Or(c.Paid, first), cmp.Or(c.Sold, last)
		}
	}
	for k := range f.Activities {
		a := &f.Activities[k]
		first, last := workSpan(f, a.Labor)
		a.Paid, a.Sold = cmp.Or(a.Paid, first, f.Labor[0].Name), cmp.Or(a.Sold, last, f.Labor[len(f.Labor)-1].Name)
	}
}

// retimed makes a change to a crop's work. While cash is followed, the times that were
// blank, or as proposed, follow that work.
func retimed(f *domain.Farm, c *domain.Crop, change func()) {
	first, last := workSpan(f, c.Labor)
	if change(); !f.Cash.Start.Set || !c.Growing.IsZero() {
		return
	}
	newFirst, newLast := workSpan(f, c.Labor)
	if c.Paid == "" || c.Paid == first {
		c.Paid = newFirst
	}
	if c.Sold == "" || c.Sold == last {
		c.Sold = newLast
	}
}

// StopCash takes out all that is only there to follow cash.
func StopCash(f *domain.Farm) {
	f.Cash = domain.Cash{}
	for m := range f.Members {
		f.Members[m].Cash = domain.Cash{}
	}
	for j := range f.Crops {
		f.Crops[j].Paid, f.Crops[j].Sold, f.Crops[j].Cash = "", "", nil
	}
	for k := range f.Activities {
		f.Activities[k].Paid, f.Activities[k].Sold, f.Activities[k].Cash = "", "", nil
	}
}
