package edit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

// commonYear has no leap day, nor has the one after it.
const commonYear = 2001

func dayOf(month time.Month, day int) string {
	return calendar.Of(time.Date(commonYear, month, day, 0, 0, 0, 0, time.UTC)).String()
}

// ShowDay writes a day of the farm file as people do: "1 Nov". What is no day stays as it is.
func ShowDay(text string) string {
	day, known := calendar.Parse(text)
	if !known {
		return text
	}
	return words.Own.Day(day.In(commonYear))
}

func monthNamed(name string) time.Month {
	for m := time.January; m <= time.December; m++ {
		if strings.EqualFold(name, words.Own.ShortMonth(m)) || strings.EqualFold(name, words.Own.Month(m)) {
			return m
		}
	}
	return label.MonthNamed(name)
}

var dayAndMonth = regexp.MustCompile(`^(?:(\d{1,2})(?:st|nd|rd|th)?|(mid))?[ ./-]*([\pL\pM]+)[ ./-]*(?:(\d{1,2})(?:st|nd|rd|th)?)?$`)

// ParseDay reads "1 Nov", "November 1" or "mid Nov" as a day of the farm file. A month alone is
// its first day or, for an end, its last. Figures alone are refused, since 1/11 is read in two ways.
func ParseDay(text string, end bool) (string, error) {
	const leapYear, middle = 2000, 15
	if date, err := time.Parse(time.DateOnly, text); err == nil {
		return calendar.Of(date).String(), nil
	}
	if parts := dayAndMonth.FindStringSubmatch(Key(text)); parts != nil && (parts[1]+parts[2] == "" || parts[4] == "") {
		month := monthNamed(parts[3])
		last := time.Date(leapYear, month+1, 0, 0, 0, 0, 0, time.UTC).Day()
		day, err := strconv.Atoi(parts[1] + parts[4])
		switch {
		case parts[2] != "":
			day = middle
		case err != nil && end:
			day = last
		case err != nil:
			day = 1
		}
		if month != 0 && day >= 1 && day <= last {
			return calendar.Of(time.Date(leapYear, month, day, 0, 0, 0, 0, time.UTC)).String(), nil
		}
	}
	if date, ok := words.ReadDay(text); ok {
		return calendar.Of(date).String(), nil
	}
	if month := monthNamed(Tidy(text)); month != 0 && end { // one with a stop or a figure in its name
		return calendar.Of(time.Date(leapYear, month+1, 0, 0, 0, 0, 0, time.UTC)).String(), nil
	} else if month != 0 {
		return dayOf(month, 1), nil
	}
	return "", words.Error("“{text}” is not a day of the year. Name the month, as in “{example}”.", words.With{"text": text, "example": ShowDay("11-15")})
}

// Dated reports whether any of a farm's periods has dates.
func Dated(f *domain.Farm) bool {
	return slices.ContainsFunc(f.Labor, func(p domain.Period) bool { return p.Dates != domain.Dates{} })
}

// DatePeriods gives dates to a calendar that has none, if the names of all its
// periods tell them, as those of a [Calendar] do.
func DatePeriods(f *domain.Farm) {
	if Dated(f) {
		return
	}
	for start := time.January; start <= time.December; start++ {
		for _, span := range []Span{Months, TenDays, Weeks} {
			if dates, ok := (Calendar{Span: span, Start: start}).datesOf(f.Labor); ok {
				for i := range f.Labor {
					f.Labor[i].Dates = dates[i]
				}
				return
			}
		}
	}
}

// datesOf returns the dates of periods that are all the calendar's. Weeks must begin with its first.
func (c Calendar) datesOf(periods []domain.Period) (dates []domain.Dates, ok bool) {
	own := c.Periods()
	for _, p := range periods {
		i := slices.IndexFunc(own, func(o domain.Period) bool {
			return Key(o.Name) == Key(p.Name) || Key(o.Name) == Key(label.ShortenMonths(p.Name))
		})
		if i < 0 || c.Span == Weeks && len(dates) == 0 && i > 0 {
			return nil, false
		}
		next, _ := calendar.Parse(c.firstDay((i + 1) % len(own)))
		if days := (domain.Dates{c.firstDay(i), next.Plus(-1).String()}); !slices.Contains(dates, days) {
			dates = append(dates, days)
		}
	}
	return dates, len(dates) == len(periods)
}

func (c Calendar) firstDay(period int) string {
	switch c.Span {
	case Weeks:
		return dayOf(c.Start, 1+7*period)
	case TenDays:
		return dayOf(c.Start+time.Month(period/3), 1+10*(period%3))
	}
	return dayOf(c.Start+time.Month(period), 1)
}
