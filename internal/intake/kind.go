package intake

import "slices"

// Kind is a kind of table.
type Kind struct {
	ID    string // as typed on the command line
	Title string
	// rows is the list that each row names one of. A table that has it across
	// the top is turned before it is read.
	rows list
	// beside are the lists whose names a long table may have in a second column.
	beside []list
	fields []*Field
	// rest is the field of a column that is headed by nothing but a name.
	rest *Field
	// topics are words in a title or a file's name that point to this kind.
	topics phrases
}

// The kinds of table.
var (
	cropsKind = &Kind{ID: "crops", Title: "Crops", rows: crops, topics: phrasesOf("crop, budget"), fields: []*Field{
		profit, yield, price, cost, revenue, costPart, minArea, maxArea, current, season, laborNeed, waterNeed, pastProfit, landUse, limitUse, goalUse,
	}}
	landKind = &Kind{ID: "land", Title: "Land", rows: lands, beside: []list{crops}, topics: phrasesOf("land, season"),
		fields: []*Field{landArea, landUse}, rest: landUse}
	laborKind = &Kind{ID: "labor", Title: "Labor", rows: periods, beside: []list{crops}, topics: laborWords,
		fields: []*Field{laborAtHand, hireWage, hireMax, laborNeed}, rest: laborNeed}
	waterKind = &Kind{ID: "water", Title: "Water needs and supplies", rows: supplies, beside: []list{crops},
		topics: phrasesOf("water, irrigation, supply"), rest: waterNeed, fields: []*Field{
			supplyUnit, distribution, mean, sd, least, likely, most, spreadBelow, exponentBelow, spreadAbove, exponentAbove,
			shortageCost, surplusCost, waterNeed,
		}}
	recordsKind = &Kind{ID: "records", Title: "Water records", rows: years, beside: []list{supplies}, topics: waterWords,
		fields: []*Field{pastAmount, probability}, rest: pastAmount}
	historyKind = &Kind{ID: "history", Title: "Profit history", rows: years, beside: []list{crops}, topics: phrasesOf("history, profit, margin, return, income"),
		fields: []*Field{pastProfit}, rest: pastProfit}
	limitsKind = &Kind{ID: "limits", Title: "Limits", rows: limits, beside: []list{crops}, topics: phrasesOf("limit, constraint"),
		fields: []*Field{limitUnit, limitMin, limitMax, limitUse}, rest: limitUse}
	goalsKind = &Kind{ID: "goals", Title: "Goals", rows: goals, beside: []list{crops}, topics: phrasesOf("goal, objective"),
		fields: []*Field{goalUnit, goalSense, goalUse}, rest: goalUse}
	membersKind = &Kind{ID: "members", Title: "Members", rows: members, beside: []list{crops, lands, periods}, topics: memberWords,
		fields: []*Field{laborEach, minProfit, memberLand, memberLabor, ownProfit, ownMinArea, ownMaxArea, ownCurrent}}

	// Only the data workbook has these two, and they have no fields.
	settingsKind = &Kind{ID: "settings", Title: "Farm settings"}
	logKind      = &Kind{ID: "log", Title: "Log of plans"}

	// Skip is the kind of a table that is not imported.
	Skip = &Kind{ID: "skip", Title: "Do not import"}
)

var (
	// dataKinds are the kinds that anybody's table can be.
	dataKinds = []*Kind{cropsKind, landKind, laborKind, goalsKind, waterKind, recordsKind, historyKind, limitsKind, membersKind}
	// mergeOrder puts each kind after those that it relies on.
	mergeOrder = slices.Concat([]*Kind{settingsKind}, dataKinds, []*Kind{logKind})
)

// Kinds lists the kinds that a user can say a table is.
func Kinds() []*Kind { return append(slices.Clone(dataKinds), Skip) }

// Fields lists what a column of this kind of table can hold. There is nothing
// to choose for a table that is skipped, or whose kind is nil.
func (k *Kind) Fields() []*Field {
	if k == nil || k.fields == nil {
		return nil
	}
	all := []*Field{nameFields[k.rows]}
	for _, l := range k.beside {
		all = append(all, nameFields[l])
	}
	return append(append(all, k.fields...), LeaveOut)
}

// RowNoun says what each row of this kind of table is: "period".
func (k *Kind) RowNoun() string { return listings[k.rows].one }

// isCalendar reports whether the kind's rows may be seasons or months.
func (k *Kind) isCalendar() bool { return k.rows == lands || k.rows == periods || k.rows == supplies }

// isAttribute reports whether a label is the heading of a figure or a text
// that belongs to a row alone, such as "Available".
func (k *Kind) isAttribute(l label) bool {
	return slices.ContainsFunc(k.fields, func(f *Field) bool { return len(f.by) == 1 && f != k.rest && l.is(f.headings) })
}

// isKeyword reports whether a label is an attribute in any kind of table.
func isKeyword(l label) bool {
	return slices.ContainsFunc(dataKinds, func(k *Kind) bool { return k.isAttribute(l) })
}

// isNameHeading reports whether a label heads a column of names.
func isNameHeading(l label) bool {
	return l.is(anyName) || slices.ContainsFunc(nameFields[:objectives], func(f *Field) bool { return l.is(f.headings) })
}
