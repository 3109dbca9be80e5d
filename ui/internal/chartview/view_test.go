package chartview

import (
	"image"
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

func oneBar(t *testing.T) *View {
	test.NewTempApp(t).Settings().SetTheme(look.Theme{Mode: look.Light, TextSize: look.NormalText})
	v := New()
	v.Resize(fyne.NewSize(400, 200))
	v.Set(chart.Allocation{Farm: &domain.Farm{Crops: []domain.Crop{{Name: "Rice"}}}, Areas: []float64{2}})
	return v
}

// barOf returns the rectangle that has the first crop's color.
func barOf(picture image.Image) image.Rectangle {
	var bar image.Rectangle
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if picture.At(x, y) == chart.CropColor(0) {
				bar = bar.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return bar
}

func TestADoubledScaleDrawsTheSameChartOnTwiceThePixels(t *testing.T) {
	v := oneBar(t)
	single, double := barOf(v.Image(400, 200)), barOf(v.Image(800, 400))
	if off := double.Size().Sub(single.Size().Mul(2)); single.Empty() || max(off.X, -off.X, off.Y, -off.Y) > 2 {
		t.Errorf("the bar is %v at 100%% and %v at 200%%", single, double)
	}
}

func TestTheChartFollowsTheTheme(t *testing.T) {
	v := oneBar(t)
	for _, mode := range []look.Mode{look.Light, look.Dark} {
		fyne.CurrentApp().Settings().SetTheme(look.Theme{Mode: mode, TextSize: look.NormalText})
		if paper := v.Image(400, 200).At(399, 199); paper != color.RGBAModel.Convert(look.Colors().Card) {
			t.Errorf("in the %s theme the paper is %v", mode, paper)
		}
	}
}

func TestThePointerReadsABarAtAnyScale(t *testing.T) {
	v := oneBar(t)
	bar := barOf(v.Image(800, 400))
	point := func(x, y int) bool {
		v.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(float32(x)/2, float32(y)/2)}})
		return len(v.tip.layer.Objects) > 0
	}
	if !point(bar.Min.X, bar.Min.Y) || point(bar.Min.X, 390) {
		t.Error("the tip does not follow the bar")
	}
}
