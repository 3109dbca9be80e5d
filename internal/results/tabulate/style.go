package tabulate

import "github.com/xuri/excelize/v2"

const (
	darkGreen = "2E6B3A"
	paleGreen = "EAF3EA"
	darkGray  = "444444"
)

type role uint8

const (
	plain role = iota
	title
	note
	heading
	total
)

// style is the look of a workbook's cell.
type style struct {
	role   role
	format string // Excel's code for the number's format
	right  bool
}

func (b *book) styleID(s style) int {
	id, ok := b.styles[s]
	if !ok {
		var err error
		id, err = b.NewStyle(s.excel())
		b.check(err)
		b.styles[s] = id
	}
	return id
}

func (s style) excel() *excelize.Style {
	font := &excelize.Font{Family: "Calibri", Size: 11} //words:data
	out := &excelize.Style{Font: font, Alignment: &excelize.Alignment{Vertical: "top", WrapText: true}}
	if s.format != "" {
		out.CustomNumFmt = &s.format
	}
	out.Alignment.Horizontal = "left"
	if s.right {
		out.Alignment.Horizontal = "right"
	} else if s.role != title && s.role != note {
		out.Alignment.Indent = 1 // clear of the figures to its left
	}
	switch s.role {
	case title:
		font.Bold, font.Size, font.Color = true, 15, darkGreen
		out.Alignment.WrapText = false
	case note:
		font.Color = darkGray
	case heading:
		font.Bold, font.Color = true, "FFFFFF"
		out.Fill, out.Alignment.Vertical = solid(darkGreen), "center"
	case total:
		font.Bold = true
		out.Fill = solid(paleGreen)
	}
	return out
}

func solid(color string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{color}}
}
