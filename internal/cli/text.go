package cli

import (
	"io"
	"strings"

	"github.com/tanim-planner/tanim/internal/report"
	"github.com/tanim-planner/tanim/internal/table"
)

// lineWidth is where sentences are folded, to fit the narrowest of terminals.
const lineWidth = 78

// paragraph returns sentences, each starting a line after the bullet.
func paragraph(bullet string, sentences ...string) string {
	var out strings.Builder
	for _, sentence := range sentences {
		if lines := table.Fold(table.Printable(sentence), lineWidth-len(bullet)); len(lines) > 0 {
			out.WriteString(bullet + strings.Join(lines, "\n"+strings.Repeat(" ", len(bullet))) + "\n")
		}
	}
	return out.String()
}

// printParts writes the parts that are not empty, with a blank line between them.
func printParts(w io.Writer, parts ...string) error {
	var out strings.Builder
	for _, part := range parts {
		if part != "" && out.Len() > 0 {
			out.WriteByte('\n')
		}
		out.WriteString(part)
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func printTable(w io.Writer, t report.Table) error {
	return printParts(w, paragraph("", t.Notes...), t.String())
}

func printPlan(w io.Writer, r report.Results) error {
	plan, _ := r.Table(report.PlanTable)
	return printParts(w, paragraph("", r.Farm.Name), paragraph("", plan.Notes...), plan.String(), paragraph("- ", r.Explanation()...))
}
