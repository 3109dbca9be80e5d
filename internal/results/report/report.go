// Package report lays out results as tables, for a terminal, CSV files and the
// results workbook. Figures are in the farm's own units, which the headings name.
package report

import (
	"context"
	"io"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

// Table is one table of results.
type Table = tabulate.Table

// The conventions for CSV.
const (
	Commas     = tabulate.Commas
	Semicolons = tabulate.Semicolons
)

// The IDs of the tables.
const (
	PlanTable           = "plan"
	ObjectivesTable     = "objectives"
	LaborTable          = "labor"
	WaterTable          = "water"
	HarvestTable        = "harvest"
	CashTable           = "cash"
	StoresTable         = "stores"
	LimitsTable         = "limits"
	LeftOutTable        = "left-out"
	YearsTable          = "years"
	MembersTable        = "members"
	MemberCropsTable    = "member-crops"
	MemberLaborTable    = "member-labor"
	MemberHarvestTable  = "member-harvest"
	MemberCashTable     = "member-cash"
	CalendarTable       = "calendar"
	ExpectedTable       = "expected-harvest"
	NeedsTable          = "water-needs"
	SowingsTable        = "sowings"
	SowingYearsTable    = "sowing-years"
	MemberCalendarTable = "member-calendar"
	CurveTable          = "curve"
	LogTable            = "log"
)

// Results is what there is to report on a farm. The log is the farm's own.
type Results struct {
	Farm    *domain.Farm
	Plan    *domain.Plan    // may be nil
	Reasons *whatif.Reasons // for Plan; may be nil
	Hoping  string          // what a lower γ would gain; may be empty
	Curve   []*domain.Plan  // may be empty
	Vary    string          // the objective that Curve varies
	// Backtest is that of Plan's request, and may be nil.
	Backtest *backtest.Result
	// Remark is said of Plan, such as what rounding it cost. It may be empty.
	Remark string
	// Language is that of the tables.
	words.Language
}

// Explain works out the reasons for an optimal plan.
func (r *Results) Explain(ctx context.Context) (err error) {
	if r.Reasons, err = whatif.Find(ctx, r.Farm, r.Plan); err == nil {
		r.Hoping, err = explain.Hoping(ctx, r.Language, r.Farm, r.Plan)
	}
	return err
}

// entry says how a table is built, and when there is something to put in it.
type entry struct {
	id      string
	title   words.Message
	applies func(Results) bool
	build   func(Results) Table
}

func hasPlan(r Results) bool     { return r.Plan != nil }
func hasMembers(r Results) bool  { return hasPlan(r) && len(r.Plan.Members) > 0 }
func hasLabor(r Results) bool    { return hasPlan(r) && len(r.Farm.Labor) > 0 }
func hasProducts(r Results) bool { return hasPlan(r) && len(r.Farm.Products) > 0 }
func hasCash(r Results) bool     { return hasPlan(r) && len(r.Plan.Cash) > 0 }

func (r Results) book() account.Book { return account.Of(r.Farm, r.Plan) }

var catalog = []entry{
	{PlanTable, "Plan", hasPlan, Results.plan},
	{CalendarTable, "Planting calendar", hasSowings, Results.calendar},
	{ExpectedTable, "The harvest to expect", hasSowings, Results.expected},
	{NeedsTable, "Water needs", func(r Results) bool { return hasSowings(r) && len(r.book().Water()) > 0 }, Results.needs},
	{ObjectivesTable, "Objectives", hasPlan, Results.objectives},
	{LaborTable, "Labor calendar", hasLabor, Results.labor},
	{WaterTable, "Water", func(r Results) bool { return hasPlan(r) && len(r.Farm.Supplies) > 0 }, Results.water},
	{HarvestTable, "Harvest", hasProducts, Results.harvest},
	{CashTable, "Cash and debt", hasCash, Results.cash},
	{StoresTable, "Stored water", func(r Results) bool { return hasPlan(r) && len(r.Farm.Stores) > 0 }, Results.stores},
	{LimitsTable, "Limits", hasPlan, Results.limits},
	{LeftOutTable, "Crops left out", func(r Results) bool { return r.Reasons != nil && len(r.Reasons.LeftOut) > 0 }, Results.leftOut},
	{YearsTable, "Past years", hasYears, Results.years},
	{SowingsTable, "Every sowing", hasSowings, Results.sowings},
	{SowingYearsTable, "Sowings by year", hasSowings, Results.sowingYears},
	{MembersTable, "Members", hasMembers, Results.members},
	{MemberCropsTable, "Crops by member", hasMembers, Results.memberCrops},
	{MemberCalendarTable, "Plantings by member", func(r Results) bool { return hasMembers(r) && hasSowings(r) }, Results.memberCalendar},
	{MemberLaborTable, "Labor by member", func(r Results) bool { return hasMembers(r) && hasLabor(r) }, Results.memberLabor},
	{MemberHarvestTable, "Harvest by member", func(r Results) bool { return hasMembers(r) && hasProducts(r) }, Results.memberHarvest},
	{MemberCashTable, "Cash by member", func(r Results) bool { return hasMembers(r) && hasCash(r) }, Results.memberCash},
	{CurveTable, "Pareto curve", func(r Results) bool { return len(r.Curve) > 0 }, Results.curve},
	{LogTable, "Log", func(r Results) bool { return len(r.Farm.Log) > 0 }, Results.log},
}

// IDs lists every table's ID.
func IDs() []string {
	ids := make([]string, len(catalog))
	for i, e := range catalog {
		ids[i] = e.id
	}
	return ids
}

// Table builds one table, if these results have it.
func (r Results) Table(id string) (Table, bool) {
	i := slices.IndexFunc(catalog, func(e entry) bool { return e.id == id })
	if i < 0 || !catalog[i].applies(r) {
		return Table{}, false
	}
	t := catalog[i].build(r)
	t.ID, t.Title = id, r.Say(catalog[i].title)
	return t, true
}

// Tables builds every table that these results have.
func (r Results) Tables() []Table {
	var tables []Table
	for _, e := range catalog {
		if t, ok := r.Table(e.id); ok {
			tables = append(tables, t)
		}
	}
	return tables
}

// WriteWorkbook writes the results workbook, with a sheet for each table.
func (r Results) WriteWorkbook(w io.Writer) error {
	return tabulate.WriteWorkbook(w, r.Farm.Name, r.Tables())
}
