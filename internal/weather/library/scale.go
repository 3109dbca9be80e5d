package library

import (
	"math"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// The days from sowing to harvest that a crop may have.
const fewestDays, mostDays = 21, 1000

// Stretch makes a crop's stages come to a variety's days to harvest, in the same proportions.
func Stretch(crop *domain.Crop, days float64) error {
	if days != math.Round(days) || days < fewestDays || days > mostDays {
		return words.Error("Enter the days to harvest as a whole number from {least} to {most}.", words.With{"least": words.Whole(fewestDays), "most": words.Whole(mostDays)})
	}
	g := &crop.Growing
	if c, known := Origin(*crop); known && (g.Length() == 0 || c.has(*g, Stages, 0)) {
		g.Stages = c.Growing().Stages // so that no rounding builds up
	}
	if g.Length() == 0 {
		return words.Error("This crop has no stages to stretch. Enter the days of each first.")
	}
	g.Stages = stretch(g.Stages, int(days))
	return nil
}

// stretch rounds the day on which each stage ends, so that they add up.
func stretch(stages [4]domain.Optional, days int) [4]domain.Optional {
	var total, passed, ended float64
	for _, stage := range stages {
		total += stage.Value
	}
	for s, stage := range stages {
		passed += stage.Value
		end := math.Round(passed * float64(days) / total)
		stages[s], ended = domain.Some(end-ended), end
	}
	return stages
}

func tasks(t *domain.Tasks) [4]*domain.Optional {
	return [4]*domain.Optional{&t.Prepare, &t.Plant, &t.Care, &t.Harvest}
}

// TotalWork returns the work from preparing to harvest.
func TotalWork(g domain.Growing) (total float64) {
	for _, task := range tasks(&g.Work) {
		total += task.Value
	}
	return words.Round(total, workDigits)
}

// workDigits drops the noise of binary arithmetic.
const workDigits = 12

// SpreadWork makes a crop's tasks come to a total: in the shares that they have, or else the library's.
func SpreadWork(crop *domain.Crop, total float64) {
	g := &crop.Growing
	if TotalWork(*g) <= 0 {
		c, known := Origin(*crop)
		if !known {
			c.work = grain
		}
		g.Work = c.Growing().Work
	}
	before := TotalWork(*g)
	for _, task := range tasks(&g.Work) {
		*task = domain.Some(words.Round(task.Value*total/before, workDigits))
	}
}
