package data

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// The titles of the pages.
const (
	farmTitle       words.Message = "Farm"
	cropsTitle      words.Message = "Crops"
	landTitle       words.Message = "Land"
	laborTitle      words.Message = "Labor"
	sourcesTitle    words.Message = "Sources"
	waterTitle      words.Message = "Water"
	lossesTitle     words.Message = "Losses"
	storesTitle     words.Message = "Ponds"
	activitiesTitle words.Message = "Activities"
	productsTitle   words.Message = "Products"
	cashTitle       words.Message = "Cash"
	limitsTitle     words.Message = "Limits"
	goalsTitle      words.Message = "Goals"
	yearsTitle      words.Message = "Past years"
	membersTitle    words.Message = "Members"
	addTitle        words.Message = "Add to this farm"
)

// part is a section of the farm, and its page.
type part struct {
	title   words.Message
	icon    fyne.Resource
	section domain.Section
}

var parts = []part{
	{weatherTitle, look.CloudIcon, domain.InWeather},
	{cropsTitle, look.CropIcon, domain.InCrops},
	{landTitle, look.LandIcon, domain.InLand},
	{laborTitle, look.WorkIcon, domain.InLabor},
	{sourcesTitle, look.TapIcon, domain.InSources},
	{waterTitle, look.DropIcon, domain.InSupplies},
	{storesTitle, look.PondIcon, domain.InStores},
	{activitiesTitle, look.AnimalIcon, domain.InActivities},
	{productsTitle, look.SackIcon, domain.InProducts},
	{cashTitle, look.MoneyIcon, domain.InCash},
	{limitsTitle, look.LimitIcon, domain.InLimits},
	{goalsTitle, look.GoalIcon, domain.InGoals},
	{yearsTitle, look.PastIcon, domain.InYears},
	{membersTitle, look.PeopleIcon, domain.InMembers},
}

func partOf(section domain.Section) part {
	if i := slices.IndexFunc(parts, func(p part) bool { return p.section == section }); i >= 0 {
		return parts[i]
	}
	if section == domain.InFarm {
		return part{title: farmTitle, icon: theme.HomeIcon()}
	}
	return part{}
}

func iconOf(section domain.Section) fyne.Resource { return partOf(section).icon }

// uses reports whether a farm has anything on the page with a title. Every farm has the first few.
func uses(f *domain.Farm, title words.Message) bool {
	switch title {
	case farmTitle, cropsTitle, landTitle, laborTitle, addTitle:
		return true
	case weatherTitle:
		return record.Used(f)
	case cashTitle:
		return f.Cash != domain.Cash{} || edit.Gives(f, "paid", "sold", "cash")
	case growingTitle:
		return edit.Grows(f)
	case lossesTitle:
		return edit.Gives(f, "short_cost")
	case waterTitle: // which has the needs of plain crops
		return hasOwn(f, domain.InSupplies) || len(f.Supplies) > 0 && len(datagrid.GrowingCrops(f)) < len(f.Crops)
	case storesTitle:
		return hasOwn(f, domain.InStores)
	case activitiesTitle:
		return hasOwn(f, domain.InActivities)
	}
	return slices.ContainsFunc(parts, func(p part) bool { return p.title == title && len(edit.Names(f, p.section)) > 0 })
}

// hasOwn reports whether a section has any row besides those that the Sources page stands for.
func hasOwn(f *domain.Farm, section domain.Section) bool {
	for row := range edit.Names(f, section) {
		if !sources.Made(f, section, row) {
			return true
		}
	}
	return false
}

// itemPages has the inputs of crops and activities that are not on their own page.
var itemPages = map[string]words.Message{
	"limits": limitsTitle, "goals": goalsTitle, "history": yearsTitle, "products": productsTitle,
	"short_cost": lossesTitle, "paid": cashTitle, "sold": cashTitle, "cash": cashTitle,
}

// pageOf returns the title of the page that has an input, or "".
func pageOf(place domain.Place) words.Message {
	item := place.Section == domain.InCrops || place.Section == domain.InActivities
	switch {
	case place.Field == "guarantee": // which is set beside the plan
		return ""
	case place.Field == "year_starts", place.Section == domain.InSoil:
		return weatherTitle
	case place.Field == "bad_year_share", strings.HasPrefix(place.Field, "by_year"):
		return yearsTitle
	case strings.HasPrefix(place.Field, "growing"):
		return growingTitle
	case place.Section == domain.InCrops && place.Field == "labor":
		return laborTitle
	case item && itemPages[place.Field] != "":
		return itemPages[place.Field]
	}
	return partOf(place.Section).title
}
