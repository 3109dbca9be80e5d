package decide

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/words"
)

// order is what the user asked to have written.
type order struct {
	candidate
	kind       fileKind
	pages      selection
	language   words.Language // of a handout
	table      csvTable
	semicolons bool
	axes       axes // of the curve; blank for the plan's own
}

// complete gives an order's farm the log and today's planting, which the reports take from it.
func (s *session) complete(o order) order {
	whole := *o.farm
	whole.Log, whole.Current = s.farm().Log, s.farm().Current
	o.farm = &whole
	return o
}

func (s *session) save(o order) {
	name := map[fileKind]string{
		handoutFile: s.fileName(words.Say("plan##in a file's name"), ".pdf"), workbookFile: s.fileName(words.Say("results##in a file's name"), ".xlsx"), tableFile: s.fileName(o.table.id, ".csv"),
	}[o.kind]
	s.host.ChooseSavePath(words.Say("Export"), name, func(path string) {
		s.await(words.Say("Exporting {file}", words.With{"file": filepath.Base(path)}), "Nothing was exported", func(ctx context.Context, doing func(string)) error {
			fill, err := o.prepare(ctx, doing)
			if err = cmp.Or(err, ctx.Err()); err != nil {
				return err
			}
			doing(words.Say("Writing the file"))
			return atomicfile.Write(path, fill)
		}, func() { s.host.Exported(path) })
	})
}

// prepare does the solving that a file needs, and returns what writes it.
func (o order) prepare(ctx context.Context, doing func(string)) (func(io.Writer) error, error) {
	if o.kind == handoutFile {
		h, err := o.handout(ctx, doing)
		return h.WritePDF, err
	}
	results, err := o.results(ctx, doing)
	if err != nil || o.kind == workbookFile {
		return results.WriteWorkbook, err
	}
	table, ok := results.Table(o.table.id)
	if !ok {
		return nil, words.Error("This plan has nothing for the table “{table}”.", words.With{"table": o.table.name})
	}
	convention := report.Commas
	if o.semicolons {
		convention = report.Semicolons
	}
	return func(w io.Writer) error { return table.WriteCSV(w, convention) }, nil
}

func (o order) results(ctx context.Context, doing func(string)) (results report.Results, err error) {
	results = report.Results{Farm: o.farm, Plan: o.plan, Remark: words.Join(o.own, o.remark.in(words.Own))}
	if o.plan == nil || o.kind == tableFile && o.table.id == report.LogTable {
		return results, nil
	}
	if o.plan.Status == domain.Optimal {
		doing(words.Say("Working out the reasons"))
		if err = results.Explain(ctx); err != nil {
			return results, err
		}
	}
	if o.kind == workbookFile || o.table.id == report.YearsTable {
		if err = results.TestYears(ctx, func(progress string) { doing(withProgress(backtestLabel.String(), progress)) }); err != nil {
			return results, err
		}
	}
	if o.kind == tableFile && o.table.id != report.CurveTable {
		return results, nil
	}
	on := cmp.Or(o.axes, axes{chart.Against(o.farm, o.plan.Request), o.plan.Request.Optimize})
	results.Vary = on.x
	results.Curve, err = domain.Frontier(ctx, o.farm, on.along(o.plan.Request), domain.Curve{Vary: on.x, Progress: func(points []*domain.Plan) {
		doing(withProgress(words.Say(tracingLabel), pointsSoFar(points)))
	}})
	if o.kind == workbookFile && noPlan(err) { // the other sheets stand without the curve
		return results, nil
	}
	return results, err
}

// fileName suggests a name that any system takes: "Rainfed farm - plan.pdf".
func (s *session) fileName(what, extension string) string {
	const mostLetters = 60
	safe := func(text string) string {
		letters := []rune(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`<>:"/\|?*.`, r) }), " "))
		return string(letters[:min(len(letters), mostLetters)])
	}
	return cmp.Or(safe(s.farm().Name), words.Say("Farm")) + " - " + safe(what) + extension
}
