package entry

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/edit"
	"github.com/tanim-planner/tanim/internal/format"
)

// mostLines is more than any table may hold, and refuses a whole sheet at once.
const mostLines = mostAmounts

const nowhere = -1

// place returns the row for each line of a block, having added and renamed
// rows as the block asks.
func (t Table) place(f *domain.Farm, b Block) ([]int, error) {
	if len(b.Cells) > mostLines {
		return nil, edit.Refuse("A table holds at most %s rows. Copy fewer.", format.Number(mostLines))
	}
	names := make([]string, len(b.Cells))
	if b.Column == 0 && t.amounts == nil {
		for i, line := range b.Cells {
			names[i] = edit.Tidy(line[0])
		}
	}
	rows, claimed, err := t.match(f, names, b.Origin == Typed)
	if err != nil {
		return nil, err
	}
	renamed, added := map[int]string{}, []string(nil)
	for i, name := range names {
		switch {
		case rows[i] != nowhere:
		case name != "" && t.Columns[0].Kind == Label:
			return nil, edit.Refuse("This table has no row named “%s”. Check the spelling, or add it on its own page first.", name)
		case i < len(b.Rows) && !claimed[b.Rows[i]]:
			rows[i] = b.Rows[i]
			if name != "" || b.Origin == Typed && b.Column == 0 {
				renamed[rows[i]] = name
			}
		default:
			rows[i] = t.Rows + len(added)
			added = append(added, name)
		}
	}
	if len(renamed) > 0 {
		if err := edit.Rename(f, t.section, renamed); err != nil {
			return nil, err
		}
	}
	return rows, t.add(f, added)
}

// match finds the rows that pasted names already have. Were those lines written
// in place, a crop would take over another's figures in every other table.
func (t Table) match(f *domain.Farm, names []string, typed bool) (rows []int, claimed map[int]bool, err error) {
	known := make(map[string]int, t.Rows)
	for row := range t.Rows {
		known[edit.Key(t.Columns[0].Text(f, row))] = row
	}
	rows, claimed = make([]int, len(names)), map[int]bool{}
	for i, name := range names {
		row, ok := known[edit.Key(name)]
		switch {
		case !ok || typed:
			rows[i] = nowhere
		case claimed[row]:
			return nil, nil, edit.Refuse("“%s” is in the pasted cells twice. Give each line a name of its own.", name)
		default:
			rows[i], claimed[row] = row, true
		}
	}
	return rows, claimed, nil
}

func (t Table) add(f *domain.Farm, names []string) error {
	switch {
	case len(names) == 0:
		return nil
	case t.Noun == "":
		return edit.Refuse("That is %s more than this table has room for. Paste higher up, or copy fewer.", format.Count(len(names), "line"))
	case t.amounts == nil:
		return edit.Insert(f, t.section, t.Rows, names...)
	case t.Rows+len(names) > mostAmounts:
		return edit.Refuse("A supply may list at most %s amounts.", format.Number(mostAmounts))
	}
	t.amounts.grow(f, len(names))
	return nil
}
