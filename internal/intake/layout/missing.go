package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

var (
	notKnown = label.PhrasesOf("n/a, na, n.a., none, null, nil, unknown, no limit, unlimited, tbd, missing, no data, nd, n.d., n/d, s/d, nr")
	// marks are what statistical offices and weather services write for a figure that they lack.
	marks = []string{schema.UnknownFigure, "..", "...", "…", ":", "---", "----", "///", "***", "****", "(D)", "(S)", "(X)", "M", "×"}
	codes = []float64{999, 999.9, 8888, 9999, 9999.9, 99999, 999999}
)

// IsUnknown reports whether a cell says that its figure is not known.
func IsUnknown(cell cells.Cell) bool {
	return cell.Kind == cells.Text && cell.Text != "" &&
		(slices.Contains(marks, cell.Text) || !strings.ContainsAny(cell.Text, "0123456789") && notKnown[label.PhraseKey(label.Words(cell.Text))])
}

// LooksLikeCode reports whether a figure is one of those that stand for missing data, such as 9999 or −99.
func LooksLikeCode(v float64) bool {
	return slices.Contains(codes, math.Abs(v)) || v == -99 || v == -99.9 || v == -99.99 || v == -999.99
}

// IsCode reports whether an amount of water is such a code, given the largest that does not look like one.
func IsCode(v, largest float64) bool { return LooksLikeCode(v) && (v < 0 || v > 2*largest) }

// IsTrace reports whether a cell says that there was too little rain to measure.
func IsTrace(cell cells.Cell) bool {
	return slices.Contains([]string{"t", "tr", "trace"}, strings.ToLower(cell.Text))
}
