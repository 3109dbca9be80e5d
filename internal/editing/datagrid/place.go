package datagrid

import (
	"errors"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// mostLines is more than any table may hold, and refuses a whole sheet at once.
const mostLines = inputs.MostValues

const nowhere = -1

// place returns the row for each line of a block, having added and renamed
// rows as the block asks.
func (t Table) place(f *domain.Farm, b Block) ([]int, error) {
	if len(b.Cells) > mostLines {
		return nil, words.Error("A table holds at most {most} rows. Copy fewer.", words.With{"most": words.Whole(mostLines)})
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
			return nil, words.Error("This table has no row named “{name}”. Check the spelling, or add it on its own page first.", words.With{"name": name})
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
			return nil, nil, words.Error("“{name}” is in the pasted cells twice. Give each line a name of its own.", words.With{"name": name})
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
	case t.Noun == words.Noun{}:
		return errors.New(words.Count(len(names), "That is {n} line more than this table has room for. Paste higher up, or copy fewer.|"+
			"That is {n} lines more than this table has room for. Paste higher up, or copy fewer."))
	case t.amounts == nil:
		return edit.Insert(f, t.section, t.Rows, names...)
	case t.Rows+len(names) > inputs.MostValues:
		return words.Error("A supply may list at most {most} amounts.", words.With{"most": words.Whole(inputs.MostValues)})
	}
	t.amounts.grow(f, len(names))
	return nil
}
