package cli

import (
	"io"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

type explainCommand struct {
	requestFlags
	JSON bool `name:"json" help:"${explain_json}"`
}

func (e *explainCommand) Run(c *console) error {
	farm, plan, err := e.solve(c, &outputFlags{JSON: e.JSON})
	if err != nil {
		return err
	}
	meter := c.startMeter(words.Say("Finding the reasons"))
	reasons, err := whatif.Find(c.ctx, farm, plan)
	meter.stop()
	if err != nil {
		return err
	}
	if e.JSON {
		return writeWhatIfsJSON(c.out, farm, reasons.WhatIfs)
	}
	holds := explain.Holds(words.Own, farm, plan, reasons)
	if len(holds) == 0 {
		holds = []string{explain.NoHolds.String()}
	}
	return printParts(c.out, paragraph("", words.Sentence(explain.Request(words.Own, farm, plan.Request))),
		paragraph("- ", holds...), paragraph("- ", explain.LeftOut(words.Own, farm, reasons.Reasons)...))
}

// writeWhatIfsJSON keeps apart the what-ifs that need several kinds of change,
// so that each entry of what_ifs comes true by itself.
func writeWhatIfsJSON(out io.Writer, farm *domain.Farm, whatIfs []whatif.WhatIf) error {
	var alone, together []whatif.WhatIf
	for _, whatIf := range whatIfs {
		if _, oneField := locate(farm, whatIf.Places); oneField && len(whatIf.Along)+len(whatIf.Furthest.Along) == 0 {
			alone = append(alone, whatIf)
		} else {
			together = append(together, whatIf)
		}
	}
	w := newJSONWriter(out, farm)
	w.write(jsontext.BeginObject)
	w.list("what_ifs", len(alone), func(i int) {
		w.change(alone[i].Change)
		w.number("gain", alone[i].Gain)
		w.object("furthest", func() {
			w.number("change", alone[i].Furthest.By)
			w.number("gain", alone[i].Furthest.Gain)
			w.write(jsontext.String("ends"), jsontext.Bool(alone[i].Ends))
		})
	})
	w.list("together", len(together), func(i int) {
		var changes []whatif.Change
		for _, place := range together[i].Places {
			changes = append(changes, whatif.Change{Places: []domain.Place{place}, By: together[i].By})
		}
		changes = append(changes, together[i].Along...)
		w.list("changes", len(changes), func(k int) { w.change(changes[k]) })
		w.number("gain", together[i].Gain)
	})
	w.write(jsontext.EndObject)
	return w.err
}

func (w *jsonWriter) change(c whatif.Change) {
	at, _ := locate(w.farm, c.Places)
	w.text("section", string(at.section))
	w.write(jsontext.String("names"), jsontext.BeginArray)
	for _, name := range at.names {
		w.write(jsontext.String(name))
	}
	w.write(jsontext.EndArray)
	w.text("field", at.field)
	w.number("change", c.By)
}

// rows is one field of some rows of the farm file.
type rows struct {
	section domain.Section
	names   []string
	field   string
}

// locate returns where places of one kind are in the farm file, and whether one field holds them all.
func locate(f *domain.Farm, places []domain.Place) (at rows, oneField bool) {
	for _, place := range places {
		at.section, at.field = place.Section, place.Field
		switch {
		case whatif.ByMember(f, place):
			at = rows{section: domain.InMembers, field: string(place.Section) + "." + rowName(f, place)}
			for _, member := range f.Members {
				at.names = append(at.names, member.Name)
			}
			return at, len(places) == 1
		case place.Section == domain.InSupplies && f.Supplies[place.Row].Amount.Mean.Set:
			at.field = "amount.mean"
		}
		if place.Section != domain.InFarm {
			at.names = append(at.names, rowName(f, place))
		}
	}
	return at, true
}
