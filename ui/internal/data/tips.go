package data

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// The height of a table's row, and of all else in its card, at normal text size.
const rowHeight, aroundRows = 26, 160

// aboveTips lays out a table's card, and then its tips only if they apply and take no room
// that its rows need.
type aboveTips struct {
	rows  func() int
	apply func() bool
}

func (aboveTips) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (a aboveTips) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	card, tips := objects[0], objects[1]
	tips.Resize(fyne.NewSize(size.Width, tips.Size().Height)) // only then do they know their height
	height := tips.MinSize().Height
	left := size.Height - height - kit.Gap
	fit := a.apply() && left >= max(card.MinSize().Height, look.Scaled(float32(aroundRows+rowHeight*a.rows())))
	kit.ShowIf(fit, tips)
	if fit {
		tips.Move(fyne.NewPos(0, size.Height-height))
		tips.Resize(fyne.NewSize(size.Width, height))
		size.Height = left
	}
	card.Resize(size)
}

// tip is a worked example of filling in a table.
type tip struct{ heading, text words.Message }

var cropTips = []tip{
	{"Profit", "Type it, or fill in yield, price and cost on the right and Tanim works it out. Leave out the family's own work, which the Labor page counts."},
	{"Seasons", "Type 1 under each season in which the crop holds the land. If it could be grown in either one, give it two rows, such as “Corn, wet” and “Corn, dry”."},
	{"From a spreadsheet", "Copy the cells in Excel or LibreOffice, click the first cell here, and paste. Rows are added as needed. Headings, if copied too, are matched by name."},
}

var landTips = []tip{
	{"By season", "One row a season. A crop that stays all year, such as sugarcane, has 1 in every row."},
	{"By month", "When crops overlap or follow each other closely, use one row a month. Give each crop 1 from land preparation to harvest."},
	{"By kind of field", "When fields differ, use a row for each, such as “Lowland, dry season”, and give each crop 1 only where it can grow."},
}

var limitTips = []tip{
	{"Seed or fertilizer", "Put what there is under “At most”, and under each crop what it takes."},
	{"Rotation", "Choose “A limit” under Add to this farm, and Tanim fills in the row for you."},
	{"Cash, or food to keep", "These need no limit. Add to this farm has both, and keeps them in step with the crops' costs and yields."},
}

var goalTips = []tip{
	{"More is better", "For food grown, put under each crop the kilograms or calories that it yields."},
	{"Less is better", "For fertilizer or pesticide, put under each crop the amount that it uses."},
	{"A goal or a limit?", "A limit is fixed. A goal can be traded against profit, and the Trade-offs page shows at what price."},
}

func tipCards(tips []tip) fyne.CanvasObject {
	cards := make([]fyne.CanvasObject, len(tips))
	for i, t := range tips {
		cards[i] = kit.Card(kit.Column(kit.Tight, kit.Strong(t.heading.String()).Tinted(theme.ColorNamePrimary), kit.Paragraph(t.text.String())))
	}
	return kit.Across(slices.Repeat([]float32{1}, len(tips)), cards...)
}
