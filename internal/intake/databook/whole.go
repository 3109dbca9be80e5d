package databook

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

// wholeSheets hold what format 2 adds. A workbook has only those that its farm has rows for.
var wholeSheets = []dataSheet{
	{"Products", schema.ProductsKind, "A row for each product that is kept, fed, sold or bought. Prices are for one of its unit. " +
		"A second price applies once the first amount is used up, and a blank amount is any amount.", (*exporter).listed},
	{"Crop products", schema.CropFlowsKind, "A row for each product that one {area} of a crop yields or uses.", detail(inputs.Crops, "products")},
	{"Activities", schema.ActivitiesKind, "A row for each thing that the farm does besides crops. Profit and cost are for one of its unit in a year, apart from its products.", (*exporter).own},
	{"Activity products", schema.ActivitiesKind, "A row for each product that one unit of an activity yields or uses.", detail(inputs.Activities, "products")},
	{"Activity land", schema.ActivitiesKind, "A row for the land that one unit of an activity takes or, like a rented field, provides.", detail(inputs.Activities, "land")},
	{"Activity labor", schema.ActivitiesKind, "A row for the work that one unit of an activity takes or, like a hired hand, provides.", detail(inputs.Activities, "labor")},
	{"Activity water", schema.ActivitiesKind, "A row for each supply that one unit of an activity draws on or adds to.", detail(inputs.Activities, "supplies")},
	{"Activity limits", schema.ActivitiesKind, "A row for each limit that one unit of an activity counts toward.", detail(inputs.Activities, "limits")},
	{"Activity goals", schema.ActivitiesKind, "A row for each goal that one unit of an activity adds to.", detail(inputs.Activities, "goals")},
	{"Activity history", schema.ActivitiesKind, "A row for what one unit of an activity earned in a past year. Any other year is an average one.", detail(inputs.Activities, "history")},
	{"Stores", schema.StoresKind, "A row for each pond or tank, with the supplies that it carries water through, in order. A loss of 0.08 is 8% from one to the next.", (*exporter).listed},
	{"Crop shortages", schema.CropFlowsKind, "A row for the profit that a crop loses for each unit of a supply that it goes without.", detail(inputs.Crops, "short_cost")},
	{"Activity shortages", schema.ActivitiesKind, "A row for the profit that an activity loses for each unit of a supply that it goes without.", detail(inputs.Activities, "short_cost")},
	{"Crop cash", schema.CropFlowsKind, "A row for other money that one {area} of a crop brings in or pays out. It does not change profit.", detail(inputs.Crops, "cash")},
	{"Activity cash", schema.ActivitiesKind, "A row for other money that one unit of an activity brings in or pays out. It does not change profit.", detail(inputs.Activities, "cash")},
	{"Supplies by year", schema.SupplyYearKind, "A row for what a supply gave in a past year. Any other year draws from its usual amount.", detail(inputs.Supplies, "by_year")},
	{"Prices by year", schema.ProductsKind, "A row for each year in which a product's prices differed. A level of 1.2 is 120% of the usual prices.", detail(inputs.Products, "by_year")},
	{"Crop yields by year", schema.CropFlowsKind, productsInYear, detail(inputs.Crops, "by_year.products")},
	{"Crop water by year", schema.CropFlowsKind, waterInYear, detail(inputs.Crops, "by_year.supplies")},
	{"Crop shortages by year", schema.CropFlowsKind, lossInYear, detail(inputs.Crops, "by_year.short_cost")},
	{"Activity yields by year", schema.ActivitiesKind, productsInYear, detail(inputs.Activities, "by_year.products")},
	{"Activity water by year", schema.ActivitiesKind, waterInYear, detail(inputs.Activities, "by_year.supplies")},
	{"Activity shortages by year", schema.ActivitiesKind, lossInYear, detail(inputs.Activities, "by_year.short_cost")},
	{"Member limits", schema.MemberOwnKind, "For a cooperative: a row wherever a member has their own bounds on a limit that holds for each.", detail(inputs.Members, "limits.min", "limits.max")},
	{"Member activities", schema.MemberOwnKind, "For a cooperative: a row for how much of an activity a member has today.", detail(inputs.Current, "member_activities")},
}

const (
	productsInYear words.Message = "A row wherever a year's yield or use of a product differed from the usual one."
	waterInYear    words.Message = "A row wherever a year's need for water differed from the usual one."
	lossInYear     words.Message = "A row wherever a year's loss for each unit short differed from the usual one."
)

// detail returns the layout of inputs that the same lists locate and that have the same unit.
func detail(section *inputs.Section, keys ...string) func(*exporter, *schema.Kind) tabulate.Table {
	var fields []*schema.Field
	for _, key := range keys {
		fields = append(fields, schema.FieldOf(section, key).BothSigns()...)
	}
	return func(e *exporter, _ *schema.Kind) tabulate.Table {
		var measure func(schema.Place) tabulate.Cell
		if fields[0].Input.Unit != inputs.Pure {
			measure = func(at schema.Place) tabulate.Cell { return e.measure(fields[0], at) }
		}
		return e.long(fields, func(f *schema.Field) string { return f.Keyword.String() }, measure)
	}
}

func (e *exporter) measure(f *schema.Field, at schema.Place) tabulate.Cell {
	return tabulate.Text(f.Measure(e.farm, e.known.At(f, at)))
}

// listed lays out the inputs of a kind's rows, and then their lists, with columns for as many entries as any row has.
func (e *exporter) listed(k *schema.Kind) tabulate.Table {
	s := e.sheet(k.Rows).withInputs()
	for rest := slices.DeleteFunc(slices.Clone(k.Holds), func(f *schema.Field) bool { return !f.IsListed() }); len(rest) > 0; {
		first := rest[0]
		list := slices.DeleteFunc(slices.Clone(rest), func(f *schema.Field) bool { return !f.SameList(first) })
		entries := 1
		for _, place := range e.placesWithValues(list) {
			entries = max(entries, place[1]+1)
		}
		for i, position := range e.known[schema.Positions].Names[:entries] {
			for _, f := range list {
				s.add(words.Heading(f.Label.String()+" "+position, f.Unit(e.farm, inputs.At{Row: -1})), f, schema.Place{schema.Positions: i})
			}
		}
		rest = slices.DeleteFunc(rest, first.SameList)
	}
	if k == schema.StoresKind { // which have no unit of their own
		s.Header = append(s.Header, schema.MeasureHeading.String())
		for i := range s.Rows {
			s.Rows[i] = append(s.Rows[i], e.measure(schema.FieldOf(inputs.Stores, "capacity"), schema.Place{schema.Stores: i}))
		}
	}
	return s.Table
}
