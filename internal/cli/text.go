package cli

import (
	"io"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

// lineWidth is where sentences are folded, to fit the narrowest of terminals.
const lineWidth = 78

// paragraph returns sentences, each starting a line after the bullet and indented where it runs on.
func paragraph(bullet string, sentences ...string) string {
	var out strings.Builder
	for _, sentence := range sentences {
		if lines := tabulate.Fold(tabulate.Printable(sentence), lineWidth-2); len(lines) > 0 {
			out.WriteString(bullet + strings.Join(lines, "\n  ") + "\n")
		}
	}
	return out.String()
}

// mostLines is how many changes or problems are listed.
const mostLines = 15

// bullets lists the first lines of this many. Each stays on one line, so that it can be searched for.
func bullets(lines []string, count int) string {
	var out strings.Builder
	for _, line := range lines[:min(len(lines), mostLines)] {
		out.WriteString("- " + tabulate.Printable(line) + "\n")
	}
	if more := count - min(len(lines), mostLines); more > 0 {
		out.WriteString("- " + words.Count(more, "and {n} more|and {n} more") + "\n")
	}
	return out.String()
}

func listProblems(problems domain.Problems) string {
	return strings.TrimSuffix(bullets(strings.Split(problems.Error(), "\n"), len(problems)), "\n")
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
	parts := []string{paragraph("", plan.Notes...), plan.String()}
	if len(r.Plan.Sowings) > 0 { // the plan's table would have a column for each month's water
		parts = parts[:1]
		for _, id := range []string{report.CalendarTable, report.ExpectedTable, report.NeedsTable} {
			if t, ok := r.Table(id); ok {
				parts = append(parts, t.String()+paragraph("", t.Notes...))
			}
		}
		earnings := r.Earnings()
		parts = append(parts, earnings.String())
	}
	if harvest, ok := r.Table(report.HarvestTable); ok {
		parts = append(parts, paragraph("", harvest.Notes...)+harvest.String())
	}
	for _, id := range []string{report.CashTable, report.StoresTable} {
		t, _ := r.Table(id)
		parts = append(parts, paragraph("", t.Notes...))
	}
	return printParts(w, append(parts, paragraph("- ", r.Explanation()...))...)
}
