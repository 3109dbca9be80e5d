package cli

import (
	"io"
	"slices"
	"strconv"
	"strings"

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
			own, name := whatif.MembersOwn(f, place)
			at = rows{section: domain.InMembers, field: within(own.Key, name)}
			for _, member := range f.Members {
				at.names = append(at.names, member.Name)
			}
			return at, len(places) == 1
		case place.Section == domain.InSupplies && f.Supplies[place.Row].Amount.Mean.Set && len(f.Supplies[place.Row].ByYear) == 0:
			at.field = "amount.mean"
		case place.Section == domain.InProducts && place.Key != "":
			tier, _ := strconv.Atoi(place.Key)
			at.field = within(place.Field, strconv.Itoa(tier-1))
		}
		if place.Section != domain.InFarm && place.Section != domain.InCash {
			at.names = append(at.names, rowName(f, place))
		}
	}
	return at, true
}

// within puts the name of an entry, if there is one, after the key of its map or list: "limits.Quota.max".
func within(field, name string) string {
	if name == "" {
		return field
	}
	return strings.Join(slices.Insert(strings.Split(field, "."), 1, name), ".")
}
