package reshape

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

var (
	atHand = label.PhrasesOf(`available, total available, amount available, resource available, limit, capacity, rhs, right hand side,
		supply, endowment, max, resource limit`).With("labor.available", "limits.name")
	landWords  = label.PhrasesOf("land, cropland, acreage").With("land.area")
	objectives = label.PhrasesOf("objective, objective function, contribution, contribution margin, z, max z, maximize, maximise, maximize z, cj, max profit, maximize profit, funcion objetivo")
	wholeArea  = label.PhrasesOf("area, total area")
	senses     = map[string]string{"<=": "max", "≤": "max", "<": "max", "=<": "max", ">=": "min", "≥": "min", ">": "min", "=": "both"}

	leastTotal, mostTotal = schema.FieldOf(inputs.Limits, "min"), schema.FieldOf(inputs.Limits, "max")
	// totals are the fields that take what is available, in each kind of table.
	totals = map[*schema.Kind]*schema.Field{
		schema.LandKind: schema.FieldOf(inputs.Land, "area"), schema.LaborKind: schema.FieldOf(inputs.Periods, "available"), schema.LimitsKind: mostTotal,
	}
)

// textbook is a table with resources down the side, crops across the top and a column of what is available.
type textbook struct {
	layout.Grid
	available, unit, sense int
	crops                  []int
}

// Split cuts a textbook table into plain ones: crops, land, labor and limits. It returns any other table as it is.
func Split(t *meaning.Table) []*meaning.Table {
	for _, turned := range []bool{false, true} {
		g := namesFirst(t.Grid)
		g.Turned = turned
		if b, ok := findTextbook(g); ok && t.SheetKind == nil {
			if parts := b.split(t); parts != nil {
				return parts
			}
		}
	}
	return []*meaning.Table{t}
}

// namesFirst moves the first column that has no figures to the front.
func namesFirst(g layout.Grid) layout.Grid {
	for c := range g.Columns[:min(len(g.Columns), layout.Sampled)] {
		if !g.HasFigures(c) && !label.Parse(g.Header[c].Text).IsJust(label.UnitHeadings) && senses[g.At(len(g.Rows)-1, c).Text] == "" {
			g.Columns = slices.Concat(g.Columns[c:c+1], g.Columns[:c], g.Columns[c+1:])
			g.Header = slices.Concat(g.Header[c:c+1], g.Header[:c], g.Header[c+1:])
			break
		}
	}
	return g
}

func findTextbook(g layout.Grid) (b textbook, ok bool) {
	height, width := g.Size()
	if height < 3 || max(height, width) > 2*inputs.Crops.Most {
		return b, false
	}
	b = textbook{Grid: g}
	for c := 1; c < width; c++ {
		isSense := false
		for r := 1; r < height; r++ {
			isSense = isSense || senses[g.At(r, c).Text] != ""
		}
		switch h := label.Parse(g.At(0, c).Text); {
		case isSense:
			b.sense = c
		case h.Is(atHand) && b.available == 0:
			b.available = c
		case h.IsJust(label.UnitHeadings):
			b.unit = c
		default:
			b.crops = append(b.crops, c)
		}
	}
	return b, b.available > 0 && len(b.crops) > 0
}

func (b textbook) unitOf(r int) string {
	if b.unit > 0 && !b.At(r, b.unit).IsEmpty() {
		return b.At(r, b.unit).Text
	}
	named := label.UnitIn(b.At(r, 0).Text)
	if _, unit, ok := label.SplitFigure(b.At(r, b.available).Text); ok && named == "" && label.IsUnit(unit) {
		return unit
	}
	return named
}

// total returns what is available in a row, less any unit that is written with it.
func (b textbook) total(r int) layout.Placed {
	total := b.Place(r, b.available)
	if figure, unit, ok := label.SplitFigure(total.Text); ok && unit == b.unitOf(r) && !layout.IsFigure(total.Cell) {
		return total.Saying(figure)
	}
	return total
}

// kindOf returns the kind of table that a row belongs in.
func (b textbook) kindOf(r int) *schema.Kind {
	all, unit := label.Words(label.Parse(b.At(r, 0).Text).Name), units.ParseLabor(b.unitOf(r)).Kind()
	switch {
	case b.isProfit(r) || label.Parse(b.At(r, 0).Text).IsJust(label.Totals) || !layout.IsFigure(b.total(r).Cell):
		return schema.CropsKind
	case unit == units.Money || label.CostWords.AnyOf(all) || b.senseOf(r) != "max":
	case (landWords.AnyOf(all) || wholeArea[label.PhraseKey(all)]) && (unit == units.None || unit == units.Area || unit == units.Other):
		return schema.LandKind
	case label.LaborWords.AnyOf(all) && !machines.AnyOf(all):
		return schema.LaborKind
	}
	return schema.LimitsKind
}

var machines = label.PhrasesOf("machine, machinery, tractor, pump, animal, oxen, bullock, combine")

func (b textbook) isProfit(r int) bool {
	name := label.Parse(b.At(r, 0).Text)
	return name.Is(schema.Profit.Headings()) || name.Is(objectives)
}

func (b textbook) senseOf(r int) string {
	if b.sense == 0 {
		if all := label.Words(b.At(r, 0).Text); slices.Contains(all, "min") || slices.Contains(all, "least") {
			return "min"
		}
		return "max"
	}
	return cmp.Or(senses[b.At(r, b.sense).Text], "max")
}

func (b textbook) split(t *meaning.Table) (parts []*meaning.Table) {
	height, _ := b.Size()
	rows, area, profit, periods := map[*schema.Kind][]int{}, "", false, 0
	for r := 1; r < height; r++ {
		kind, unit := b.kindOf(r), units.Parse(b.unitOf(r))
		rows[kind], profit = append(rows[kind], r), profit || b.isProfit(r)
		if i := slices.Index(unit.Per(), units.Area); i >= 0 && kind == schema.CropsKind {
			area = unit.Divisors()[i].String()
		} else if kind == schema.LandKind && unit.Kind() == units.Area {
			area = cmp.Or(area, unit.Top().String())
		} else if kind == schema.LimitsKind && label.LooksLikePeriod(b.At(r, 0).Text) {
			periods++
		}
	}
	corner := label.Parse(b.At(0, 0).Text)
	plain := slices.ContainsFunc([]schema.List{schema.Periods, schema.Lands, schema.Members}, func(l schema.List) bool { return corner.Is(schema.NameFields[l].Headings()) })
	land, labor := len(rows[schema.LandKind]) > 0, len(rows[schema.LaborKind]) > 0
	ofLimits := corner.Is(schema.NameFields[schema.Limits].Headings())
	mixed := land && labor || (land || labor) && len(rows[schema.LimitsKind]) > periods
	if plain || (!profit || !land && !labor && len(rows[schema.LimitsKind]) == periods) && (ofLimits || !mixed) {
		return nil
	}
	for _, kind := range []*schema.Kind{schema.CropsKind, schema.LandKind, schema.LaborKind, schema.LimitsKind} {
		if len(rows[kind]) == 0 {
			continue
		}
		part := *t
		part.Name, part.Shape.Kind = words.Say("{table} ({part})", words.With{"table": t.Name, "part": kind.Title.Lower().String()}), kind
		if kind == schema.CropsKind {
			part.Grid = b.Remade(b.cropRows(rows[kind]))
		} else {
			part.Grid = b.Remade(b.resourceRows(kind, rows[kind]))
		}
		if area != "" {
			part.Grid.Titles = append(slices.Clip(part.Grid.Titles), "(/"+area+")")
		}
		parts = append(parts, &part)
	}
	return parts
}

func (b textbook) cropRows(rows []int) [][]layout.Placed {
	header := []layout.Placed{b.Place(0, 0).Saying(words.English.Say(schema.NameFields[schema.Crops].Label))}
	for _, r := range rows {
		name := label.Parse(b.At(r, 0).Text)
		text := name.Whole
		if name.Is(objectives) {
			name.Name = words.English.Say(schema.Profit.Label)
			text = name.Name
		}
		if unit := b.unitOf(r); unit != "" && (b.unit > 0 || text != name.Whole) {
			text = name.Name + " (" + unit + ")"
		}
		header = append(header, b.Place(r, 0).Saying(text))
	}
	made := [][]layout.Placed{header}
	for _, c := range b.crops {
		row := []layout.Placed{b.Place(0, c)}
		for _, r := range rows {
			row = append(row, b.Place(r, c))
		}
		if slices.ContainsFunc(row[1:], func(p layout.Placed) bool { return !p.IsEmpty() }) && !label.Parse(row[0].Text).Is(label.Remarks) {
			made = append(made, row)
		}
	}
	return made
}

// wholeYear names the one period of a table that has a single row of labor.
const wholeYear words.Message = "Whole year"

func (b textbook) resourceRows(kind *schema.Kind, rows []int) [][]layout.Placed {
	heading := func(c int, m words.Message) layout.Placed { return b.Place(0, c).Saying(words.English.Say(m)) }
	bounded := slices.ContainsFunc(rows, func(r int) bool { return b.senseOf(r) != "max" })
	header := []layout.Placed{heading(0, schema.NameFields[kind.Rows].Label), heading(b.unit, "Unit"), heading(b.available, totals[kind].Label)}
	if bounded {
		header = append(header, heading(b.available, leastTotal.Label))
	}
	for _, c := range b.crops {
		header = append(header, b.Place(0, c))
	}
	made := [][]layout.Placed{header}
	for _, r := range rows {
		name, unit, total := label.Parse(b.At(r, 0).Text), b.unitOf(r), b.total(r)
		if kind == schema.LaborKind && len(rows) == 1 && name.Is(schema.LaborNeed.Headings()) {
			name.Name = words.OfData().Say(wholeYear)
		}
		if parsed := units.Parse(unit); kind != schema.LaborKind && slices.Contains(parsed.Per(), units.Area) {
			unit = strings.TrimSpace(parsed.Top().String())
		}
		row := []layout.Placed{exact(b.Place(r, 0), name.Name), b.Place(r, b.unit).Saying(unit), total}
		if bounded {
			row = append(row, total)
			switch b.senseOf(r) {
			case "min":
				row[2] = total.Saying("")
			case "max":
				row[3] = total.Saying("")
			}
		}
		for _, c := range b.crops {
			row = append(row, b.Place(r, c))
		}
		made = append(made, row)
	}
	return made
}
