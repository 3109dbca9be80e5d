// Package decide holds the pages on which a plan is explored, judged, chosen
// and exported.
//
// Each page has one method, refresh, that asks the session for the results it
// needs and shows them as they stand. The session starts whatever work is
// missing, cancels what is no longer wanted, and calls refresh again whenever
// the document changes or a result arrives.
package decide

import (
	"context"
	"slices"

	"github.com/tanim-planner/tanim/internal/results/account"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// The titles of the pages that others lead to.
const (
	planTitle                  = view.PlanPage
	membersTitle words.Message = "By member"
	ownTitle     words.Message = "Own plan"
)

// Section is the window's Decide pages and its export menu.
type Section struct {
	session   *session
	plan      *planPage
	tradeoffs *tradeoffsPage
	risk      *riskPage
	years     *yearsPage
	reasons   *reasonsPage
	calendar  *calendarPage
	plantings *plantingsPage
	members   *membersPage
	compare   *comparePage
	own       *ownPage
	whole     []view.Page
}

// New builds the pages. Nothing is solved until one of them is shown.
func New(host view.Host) *Section {
	s := newSession(host)
	own := newOwnPage(s)
	d := &Section{
		session: s, own: own, plan: newPlanPage(s, own.offer), tradeoffs: newTradeoffsPage(s), risk: newRiskPage(s), years: newYearsPage(s),
		reasons: newReasonsPage(s), calendar: newCalendarPage(s), plantings: newPlantingsPage(s), members: newMembersPage(s), compare: newComparePage(s),
	}
	d.whole = d.wholeFarmPages()
	return d
}

// Pages returns the pages in the order of the navigation.
func (d *Section) Pages() []view.Page {
	plan := d.page(planTitle, theme.DocumentIcon(), d.plan.root, d.plan.refresh)
	plan.Reveal = d.plan.reveal
	members := d.page(membersTitle, theme.AccountIcon(), d.members.root, d.members.refresh)
	members.Applies = func(f *domain.Farm) bool { return len(f.Members) > 0 }
	members.Reveal = d.members.reveal
	own := d.page(ownTitle, theme.DocumentCreateIcon(), d.own.root, d.own.refresh)
	own.Reveal = d.own.reveal
	years := d.page("Year by year", theme.ListIcon(), d.years.root, d.years.refresh)
	years.Applies = yearsVary
	plantings := d.page("Plantings", theme.MenuIcon(), d.plantings.root, d.plantings.refresh)
	plantings.Applies = account.Grows
	return slices.Concat([]view.Page{
		plan,
		plantings,
		d.page("Trade-offs", theme.ViewRefreshIcon(), d.tradeoffs.root, d.tradeoffs.refresh),
		d.page("Risk", theme.WarningIcon(), d.risk.root, d.risk.refresh),
		years,
		d.page("Reasons", theme.QuestionIcon(), d.reasons.root, d.reasons.refresh),
		d.page("Calendar", theme.CalendarIcon(), d.calendar.root, d.calendar.refresh),
	}, d.whole, []view.Page{
		members,
		d.page("Compare", theme.GridIcon(), d.compare.root, d.compare.refresh),
		own,
	})
}

// Stop cancels the work of pages that are done with.
func (d *Section) Stop() { d.session.pause(true) }

// KeepCommand returns the menu item that adds the present plan to the log,
// from any page.
func (d *Section) KeepCommand() *fyne.MenuItem {
	return command("Keep this plan", fyne.KeyK, func() {
		s := d.session
		plan, solve := outcome[*domain.Plan]{farm: s.inputs, current: true}, s.solver()
		s.await(words.Say("Finding the best plan"), "There is no plan to keep", func(ctx context.Context, _ func(string)) (err error) {
			plan.value, err = solve(ctx)
			return err
		}, func() { s.keep(plan) })
	})
}

// command returns a menu item. Its key, if it has one, goes with Ctrl or Cmd.
func command(label words.Message, key fyne.KeyName, do func()) *fyne.MenuItem {
	item := fyne.NewMenuItem(label.String(), do)
	if key != "" {
		item.Shortcut = kit.Ctrl(key)
	}
	return item
}

func (d *Section) page(title words.Message, icon fyne.Resource, content fyne.CanvasObject, refresh func()) view.Page {
	status := newStatus(d.session, content)
	return view.Page{
		Title: title, Icon: icon, Content: status.root,
		OnShow: func() {
			d.session.content = content
			d.session.watch(func() {
				refresh()
				status.refresh()
			})
		},
		OnHide: func() { d.session.watch(nil) },
	}
}
