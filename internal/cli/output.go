package cli

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/results/handout"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

// outputFlags say where results go.
type outputFlags struct {
	JSON       bool   `name:"json" help:"${json}"`
	Out        string `placeholder:"FILE" help:"${out}"`
	Table      string `placeholder:"NAME" help:"${table}"`
	Semicolons bool   `help:"${semicolons}"`
	Chart      string `placeholder:"NAME" help:"${chart}"`
	Slips      bool   `help:"${slips}"`
	FarmerPage bool   `help:"${farmer_page}"`

	jsonRemark string // the results' remark, in English
}

const (
	csvFile      = ".csv"
	workbookFile = ".xlsx"
	pdfFile      = string(chart.PDF)
)

// A workbook for a very large cooperative has a coarse curve, since each point takes seconds.
const largeCooperative, fewPoints = 1000, 9

var pictureFiles = []string{string(chart.PNG), string(chart.SVG), pdfFile}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// Validate is called by the parser, so that a slip is caught before any long work.
func (o *outputFlags) Validate() error {
	switch ext := extension(o.Out); {
	case o.Out != "" && ext != csvFile && ext != workbookFile && !slices.Contains(pictureFiles, ext):
		return words.Error("--out {file} must end in .csv, .xlsx, .pdf, .png or .svg", words.With{"file": o.Out})
	case o.Table != "" && !slices.Contains(report.IDs(), o.Table):
		return words.Error("--table {name} is not a table. {hint}", words.With{"name": o.Table, "hint": suggest.Hint(o.Table, report.IDs())})
	case o.Chart != "" && !slices.Contains(chartNames, o.Chart):
		return words.Error("--chart {name} is not a chart. {hint}", words.With{"name": o.Chart, "hint": suggest.Hint(o.Chart, chartNames)})
	case o.Chart != "" && !slices.Contains(pictureFiles, ext):
		return words.Error("--chart needs --out with a .png, .svg or .pdf file")
	case o.Semicolons && ext != csvFile:
		return words.Error("--semicolons needs --out with a .csv file")
	case o.Slips && (ext != pdfFile || o.Chart != ""):
		return words.Error("--slips needs --out with a .pdf handout")
	case o.FarmerPage && (ext != pdfFile || o.Chart != ""):
		return words.Error("--farmer-page needs --out with a .pdf handout")
	}
	return nil
}

// refuse passes on the error of work that gave no plan. If that is because
// none exists, a program that asked for JSON still gets it.
func (o *outputFlags) refuse(c *console, farm *domain.Farm, request domain.Request, err error) error {
	if failure, ok := errors.AsType[*domain.NoPlanError](err); ok {
		var offer *domain.NoPlanError
		var nearest *domain.Plan
		if c.asJSON(func() { offer, nearest, err = c.offerNearest(farm, request, failure) }); err != nil {
			return err
		} else if o.JSON {
			return errors.Join(offer, writeNoPlanJSON(c.out, farm, request, offer, nearest))
		}
		return offer
	}
	if problems, ok := errors.AsType[domain.Problems](err); ok {
		return words.Error("This cannot be planned as it stands:\n{problems}", words.With{"problems": listProblems(problems)})
	}
	return err
}

// deliver saves the results if asked to, and prints them.
func (o *outputFlags) deliver(c *console, results report.Results) error {
	if err := o.complete(c, &results); err != nil {
		return err
	}
	if o.Out != "" {
		if err := o.save(c, results); err != nil {
			return err
		}
	}
	switch {
	case o.JSON:
		return o.printJSON(c, results)
	case o.Table != "" || results.Plan == nil:
		t, err := o.table(results)
		if err != nil {
			return err
		}
		return printTable(c.out, t)
	}
	return printPlan(c.out, results)
}

func (o *outputFlags) printJSON(c *console, r report.Results) (err error) {
	if r.Remark = o.jsonRemark; r.Plan != nil && c.foreignJSON {
		if r.Plan, err = explain.Reworded(c.ctx, words.English, r.Farm, r.Plan); err != nil {
			return err
		}
	}
	c.asJSON(func() { err = writeJSON(c.out, r) })
	return err
}

// complete adds the reasons, the backtest and the curve of an optimal plan, if the output shows them.
func (o *outputFlags) complete(c *console, r *report.Results) (err error) {
	if r.Plan == nil || r.Plan.Status != domain.Optimal {
		return nil
	}
	ext := extension(o.Out)
	if !o.JSON || ext == workbookFile || ext == csvFile {
		meter := c.startMeter(words.Say("Finding the reasons"))
		err = r.Explain(c.ctx)
		meter.stop()
		if err != nil {
			return err
		}
	}
	if o.Table == report.YearsTable || o.Chart == yearsChart || ext == workbookFile {
		meter := c.startMeter(backtesting.String())
		err = r.TestYears(c.ctx, meter.counting(backtesting))
		meter.stop()
		if err != nil {
			return err
		}
	}
	wanted := o.Table == report.CurveTable || o.Chart == curveChart || o.Chart == mixChart
	if wanted || ext == workbookFile {
		r.Vary = chart.Against(r.Farm, r.Plan.Request)
		curve := domain.Curve{Vary: r.Vary}
		if !wanted && len(r.Farm.Members) > largeCooperative {
			curve.Points = fewPoints
		}
		r.Curve, err = c.trace(r.Farm, r.Plan.Request, curve)
		if err != nil && !wanted && c.ctx.Err() == nil {
			c.tell(words.Say("The workbook has no Pareto curve. {reason}", words.With{"reason": err.Error()}))
			return nil
		}
	}
	return err
}

// table builds the table that was asked for, or else the main one.
func (o *outputFlags) table(r report.Results) (report.Table, error) {
	id := report.PlanTable
	switch {
	case r.Plan == nil:
		id = report.CurveTable
	case len(r.Plan.Members) > 0:
		id = report.MemberCropsTable
	}
	t, ok := r.Table(cmp.Or(o.Table, id))
	if !ok {
		return t, words.Error("--table {name}: these results have nothing to put in that table", words.With{"name": o.Table})
	}
	return t, nil
}

func (o *outputFlags) save(c *console, r report.Results) error {
	write, err := o.writer(c, r)
	if err != nil {
		return err
	}
	if ext := extension(o.Out); ext != workbookFile && ext != csvFile {
		if warning := fonts.Warning(r.Farm); warning != "" {
			c.tell(warning)
		}
	}
	return c.save(o.Out, write)
}

// save writes a file whole or not at all, and says so.
func (c *console) save(path string, write func(io.Writer) error) error {
	meter := c.startMeter(words.Say("Writing {file}", words.With{"file": filepath.Base(path)}))
	err := atomicfile.Write(path, func(w io.Writer) error { return errors.Join(write(w), c.ctx.Err()) })
	meter.stop()
	if err == nil {
		c.tell(words.Say("Saved {file}.", words.With{"file": path}))
	}
	return err
}

func (o *outputFlags) writer(c *console, r report.Results) (func(io.Writer) error, error) {
	switch ext := extension(o.Out); {
	case ext == workbookFile:
		return r.WriteWorkbook, nil
	case ext == csvFile:
		convention := report.Commas
		if o.Semicolons {
			convention = report.Semicolons
		}
		t, err := o.table(r)
		return func(w io.Writer) error { return t.WriteCSV(w, convention) }, err
	case ext == pdfFile && r.Plan != nil && o.Chart == "":
		return func(w io.Writer) error {
			return handout.Write(c.ctx, w, r.Farm, r.Plan, handout.Options{Brief: o.FarmerPage, Slips: o.Slips, Remark: r.Remark})
		}, nil
	default:
		picture, err := chartOf(r, o.Chart)
		return func(w io.Writer) error { return chart.Write(w, picture, chart.Format(ext), chart.Light) }, err
	}
}
