package meaning

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
)

// The functions here look for what shows a table to be one of [schema.WholeKinds].

var (
	activityLabor  = schema.FieldOf(inputs.Activities, "labor")
	activityProfit = schema.FieldOf(inputs.Activities, "profit")
	activityUnit   = schema.FieldOf(inputs.Activities, "unit")
	productNeed    = schema.FieldOf(inputs.Products, "need")
	storeCapacity  = schema.FieldOf(inputs.Stores, "capacity")

	animalHeadings = label.PhrasesOf("animal, livestock, animal type, livestock type, ganado, bétail, élevage, gado, ternak, hayop, 家畜, 畜種, 牲畜, 畜种, पशु, पशुधन")
	animals        = label.PhrasesOf(`cow, cattle, heifer, steer, calf, calve, buffalo, buffaloe, carabao, goat, sheep, ewe, lamb, pig, hog, sow, swine,
		chicken, hen, layer, broiler, poultry, duck, turkey, rabbit, tilapia, beehive`)
)

// MarkWhole returns the table with its kind and its way round settled, if it is
// one of [schema.WholeKinds]. It returns any other as it is.
func (j *Judge) MarkWhole(t *Table) *Table {
	kinds, turns := schema.WholeKinds, []bool{false, true}
	switch {
	case t.Kind.IsWhole():
		kinds = []*schema.Kind{t.Kind}
	case t.Kind == nil && j.Own.IsWhole():
		kinds, turns = []*schema.Kind{j.Own}, turns[:1]
	case t.Kind != nil || j.Own != nil || t.Shape.Kind != nil:
		return t
	}
	if t.Turned != nil {
		turns = []bool{*t.Turned}
	}
	mark := func(kind *schema.Kind, turned bool) *Table {
		marked := *t
		marked.Shape.Kind, marked.Turned = kind, &turned
		return &marked
	}
	for _, turned := range turns {
		for _, kind := range kinds {
			if signs := wholeSigns[kind]; signs != nil && signs(j, j.layWhole(t.Grid, kind, turned, nil, layout.Sampled)) {
				return mark(kind, turned)
			}
		}
	}
	if len(kinds) > 1 {
		return t
	}
	return mark(kinds[0], turns[0] || t.Turned == nil && kinds[0].IsYearly() && slices.ContainsFunc(t.Grid.Header, isYear))
}

var wholeSigns = map[*schema.Kind]func(*Judge, *Mapping) bool{
	schema.ActivitiesKind: (*Judge).showsActivities, schema.ProductsKind: (*Judge).showsProducts, schema.StoresKind: (*Judge).showsStores,
	schema.CropFlowsKind: (*Judge).showsHarvests, schema.YieldsKind: (*Judge).showsYearly, schema.PricesKind: (*Judge).showsYearly,
}

// rowNames returns the heading of the rows' names, and the first of those names.
func (j *Judge) rowNames(l *Mapping) (heading label.Label, names []label.Label) {
	c := l.NameColumn(l.Kind.Rows)
	if c < 0 {
		return heading, nil
	}
	height, _ := l.Size()
	for r := 1; r < min(height, layout.Sampled); r++ {
		if name := j.Label(l.At(r, c)); name.Name != "" && !name.IsTotal() {
			names = append(names, name)
		}
	}
	return l.Columns[c].Heading, names
}

func every[T any](all []T, is func(T) bool) bool {
	return len(all) > 0 && !slices.ContainsFunc(all, func(one T) bool { return !is(one) })
}

func (l *Mapping) hasHeading(fields ...*schema.Field) bool {
	return slices.ContainsFunc(l.Columns, func(c Column) bool {
		return c.Field.Reads != schema.AsName && slices.ContainsFunc(fields, func(f *schema.Field) bool { return c.Heading.Is(f.Headings()) })
	})
}

// showsActivities goes by animals, or by the farm's own activities. Under the heading
// Activity there may as well be crops or tasks, so any others need a unit and a profit.
func (j *Judge) showsActivities(l *Mapping) bool {
	heading, names := j.rowNames(l)
	if len(names) == 0 || l.mainField() == nil || slices.ContainsFunc(l.Columns, func(c Column) bool {
		return c.Texts > 0 && c.Field == schema.LeaveOut && c.Heading.IsJust(schema.NameFields[schema.Crops].Headings())
	}) {
		return false
	}
	isCrop := func(name label.Label) bool {
		return j.Seems(schema.Crops, name) && !j.known.Has(schema.Activities, name)
	}
	isActivity := func(name label.Label) bool {
		all := label.Words(name.Name)
		return j.known.Has(schema.Activities, name) || len(all) > 0 && animals[all[len(all)-1]] // not Cow pea, or Chicken manure
	}
	switch {
	case heading.IsJust(animalHeadings):
		return true
	case slices.ContainsFunc(names, isCrop):
		return false
	case heading.IsJust(schema.NameFields[schema.Activities].Headings()):
		return slices.ContainsFunc(names, isActivity) || l.Has(activityUnit) && l.Has(activityProfit)
	}
	return every(names, isActivity) && !heading.IsJust(schema.NameFields[schema.Products].Headings()) && !schema.IsOwnHeading(heading.Whole, schema.NameFields[schema.Crops].Label)
}

// showsProducts goes by what a crop's budget would not have: a need, or a price to buy at.
func (j *Judge) showsProducts(l *Mapping) bool {
	heading, names := j.rowNames(l)
	if len(names) == 0 || l.hasHeading(schema.Profit, schema.Yield, schema.Cost) {
		return false
	}
	named := heading.IsJust(schema.NameFields[schema.Products].Headings())
	known := every(names, func(name label.Label) bool { return j.known.Has(schema.Products, name) })
	sold, bought := l.Has(schema.SellingPrice), l.Has(schema.BuyingPrice)
	return (named || known) && (bought || l.Has(productNeed) && (named || sold) || l.Has(schema.PriceLevel)) || sold && bought || sold && known && !l.hasHeading(schema.NameFields[schema.Years])
}

func (j *Judge) showsStores(l *Mapping) bool {
	heading, names := j.rowNames(l)
	return len(names) > 0 && heading.IsJust(schema.NameFields[schema.Stores].Headings()) && l.Has(storeCapacity)
}

// showsHarvests goes by a column of crops beside one of products.
func (j *Judge) showsHarvests(l *Mapping) bool {
	heading, _ := j.rowNames(l)
	return heading.IsJust(schema.NameFields[schema.Crops].Headings()) && l.Named[schema.Products] && !l.hasHeading(schema.Profit, schema.Price, schema.Cost)
}

// showsYearly goes by years against the farm's crops or products, with words or a unit that fit one kind and no other.
func (j *Judge) showsYearly(l *Mapping) bool {
	heading, names := j.rowNames(l)
	if !l.Has(l.Kind.Rest) || 2*len(slices.DeleteFunc(slices.Clone(names), func(name label.Label) bool { return !j.Seems(schema.Years, name) })) <= len(names) {
		return false
	}
	said, stated := append(label.Words(heading.Whole), j.topics...), []string{heading.Unit}
	for _, title := range l.Titles {
		stated = append(stated, label.TitleUnit(title))
	}
	for _, col := range l.Columns {
		if col.Field == l.Kind.Rest {
			said, stated = append(said, label.Words(strings.Replace(col.Heading.Name, col.Name.Name, "", 1))...), append(stated, col.Heading.Unit)
		}
	}
	var shown []*schema.Kind
	for _, text := range stated {
		switch u := units.Parse(text); {
		case label.IsHarvest(u.Top()) && slices.Contains(u.Per(), units.Area) && u.Kind() != units.Volume:
			shown = append(shown, schema.YieldsKind)
		case u.Kind() == units.Money && slices.ContainsFunc(u.Divisors(), label.IsHarvest):
			shown = append(shown, schema.PricesKind)
		case u.Kind() != units.None && (u.Kind() != units.Money || len(u.Per()) > 0):
			return false
		}
	}
	for _, kind := range []*schema.Kind{schema.YieldsKind, schema.PricesKind} {
		if kind.Topics.AnyOf(said) {
			shown = append(shown, kind)
		}
	}
	other := profitWords.AnyOf(said) || label.CostWords.AnyOf(said) || label.InputWords.AnyOf(said) || slices.Contains(said, "index")
	return !other && every(shown, func(kind *schema.Kind) bool { return kind == l.Kind })
}

func isYear(cell cells.Cell) bool { return label.YearPattern.MatchString(cell.Text) }

// isAmount reports whether a unit is one that a product is measured in.
func isAmount(unit string) bool {
	return label.IsHarvest(units.Parse(unit).Top()) || units.Parse(unit).Kind() == units.Volume
}
