package schema

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/words"
)

// This file has what format 2 adds. A plain figure of a crop, a limit or a member is one
// more column of their tables. The rest have kinds of their own, which are never guessed from a layout alone.

// The kinds of table that hold the whole farm.
var (
	ProductsKind   = whole("products", "Products", Products, detailsAndAll(Products))
	ActivitiesKind = whole("activities", "Animals and other activities", Activities, detailsAndAll(Activities))
	StoresKind     = whole("stores", "Ponds and tanks", Stores, detailsAndAll(Stores))
	CropFlowsKind  = whole("crop-flows", "Crops' products, losses and cash", Crops, details(Crops))
	SupplyYearKind = whole("supply-years", "Supplies by year", Supplies, details(Supplies))
	MemberOwnKind  = whole("member-limits", "Members' limits and activities", Members, details(Members))
	YieldsKind     = yearly("yields", "Yields by year", YearYield, "yield, productivity", "crops.yield")
	PricesKind     = yearly("prices", "Prices by year", YearPrice, "price", "crops.price")

	// WholeKinds puts each after those that it relies on.
	WholeKinds = []*Kind{ProductsKind, ActivitiesKind, StoresKind, CropFlowsKind, SupplyYearKind, MemberOwnKind, YieldsKind, PricesKind}
)

// The inputs of format 2 that import has a rule of its own for.
var (
	Harvest       = FieldOf(inputs.Crops, "products")
	HarvestInYear = FieldOf(inputs.Crops, "by_year.products")
	SellingPrice  = FieldOf(inputs.Products, "sell.price")
	BuyingPrice   = FieldOf(inputs.Products, "buy.price")
	PriceLevel    = FieldOf(inputs.Products, "by_year")

	// A table by year names a crop, and leaves it to import to find its product. The
	// farm keeps a year's price as a share of the usual one. Their inputs give their units.
	YearYield = &Field{Label: "Yield in that year", Input: HarvestInYear.Input, By: []List{Crops, Years}, Reads: AsOptional}
	YearPrice = &Field{Label: "Price in that year", Input: SellingPrice.Input, By: []List{Crops, Years}, Reads: AsOptional}
)

func whole(id string, title words.Message, rows List, holds []*Field) *Kind {
	k := &Kind{ID: id, Title: title, Rows: rows}
	for _, f := range holds {
		k.Holds = append(k.Holds, f.BothSigns()...)
		for _, l := range f.By[1:] {
			if l != Positions && !slices.Contains(k.Beside, l) {
				k.Beside = append(k.Beside, l)
			}
		}
	}
	return k
}

func yearly(id string, title words.Message, rest *Field, topics words.Vocabulary, translated string) *Kind {
	return &Kind{ID: id, Title: title, Rows: Years, Holds: []*Field{rest}, Rest: rest, Topics: label.PhrasesOf(topics).With(translated)}
}

// IsWhole reports whether the kind, which may be nil, is one of [WholeKinds].
func (k *Kind) IsWhole() bool { return slices.Contains(WholeKinds, k) }

// IsYearly reports whether the kind holds yields or prices by year.
func (k *Kind) IsYearly() bool { return k == YieldsKind || k == PricesKind }

// IsWhole reports whether the field's input came after format 1.
func (f *Field) IsWhole() bool { return f.Input != nil && f.Input.Format > 1 }

// isDetail reports whether such a field is located by more than its row.
func (f *Field) isDetail() bool { return f.IsWhole() && len(f.By) > 1 }

func details(l List) []*Field {
	return fieldsWhere(func(f *Field) bool { return f.isDetail() && f.By[0] == l })
}

func detailsAndAll(l List) []*Field { return append(FieldsUnder(l), details(l)...) }

// BothSigns returns the field and any opposite.
func (f *Field) BothSigns() []*Field {
	if f.Opposite == nil {
		return []*Field{f}
	}
	return []*Field{f, f.Opposite}
}

// IsListed reports whether the field is of the entries of a list, as a product's prices are.
func (f *Field) IsListed() bool { return slices.Contains(f.By, Positions) }

// SameList reports whether two fields are of the entries of one list, as a price and its amount are.
func (f *Field) SameList(other *Field) bool {
	list := func(f *Field) string {
		key, _, _ := strings.Cut(f.Input.Key, ".")
		return key
	}
	return f.IsListed() && other.IsListed() && list(f) == list(other)
}

// MostLists is the most lists that locate one value.
const MostLists = 3

// Positions returns what a place has for each of the field's lists.
func (f *Field) Positions(p Place) (positions [MostLists]int) {
	for i, l := range f.By {
		positions[i] = p[l]
	}
	return positions
}

// Measure returns the whole unit of one value, such as h/head, or "" if the farm does not name what it counts.
func (f *Field) Measure(farm *domain.Farm, at inputs.At) string { return measure(f.Input, farm, at) }

func measure(in *inputs.Input, farm *domain.Farm, at inputs.At) string {
	unit, per := in.Units(farm, at)
	if unit == "" || per == "" {
		return unit
	}
	return unit + "/" + per
}

// headingsOf returns an input's synonyms. An activity's figure has those of a crop's too, and a year's those of the usual one.
func headingsOf(in *inputs.Input) words.Vocabulary {
	if key, inYear := strings.CutPrefix(in.Key, "by_year."); inYear {
		usual := inputs.Find(in.Section.Key, key)
		return words.Vocabulary(words.English.Say(usual.Label)) + "," + headingsOf(usual)
	}
	if crops := inputs.Find(inputs.Crops.Key, in.Key); in.Section == inputs.Activities && in.Kind != inputs.Name && crops != nil {
		return in.Headings() + "," + crops.Headings()
	}
	return in.Headings()
}

type heading struct {
	label    words.Message
	synonyms words.Vocabulary
}

// opposites head the negative figures of inputs that may have them.
var opposites = func() map[*inputs.Input]heading {
	byKey := map[string]heading{
		"land":             {"Land provided", "land given, land gained, land added"},
		"labor":            {"Labor provided", "labor given, labor supplied, hours provided"},
		"supplies":         {"Water provided", "water given, water supplied"},
		"products":         {"Uses", "used, eats, eaten, fed, consumes, consumed, consumption, need"},
		"cash":             {"Cash paid out", "money out, cash out"},
		"by_year.supplies": {"Water provided in the year", "water provided"},
		"by_year.products": {"Use in the year", "uses, used, eats, eaten, fed"},
	}
	all := map[*inputs.Input]heading{}
	for _, in := range slices.Concat(inputs.Crops.Inputs(), inputs.Activities.Inputs()) {
		if h, ok := byKey[in.Key]; ok && in.Range == inputs.AnySign {
			all[in] = h
		}
	}
	return all
}()
