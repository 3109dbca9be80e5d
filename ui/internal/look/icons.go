package look

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// The icons that Fyne lacks. They take the theme's text color.
var (
	CropIcon   = icon("crop", "M11 21v-7C6 14 3 11 3 6c4.5 0 7.5 1.5 8.7 5C12.5 6 16 4 21 4c0 5.5-3 8.5-8 9v8z")
	LandIcon   = icon("land", "M7 5h4.3v6H4.8zM12.7 5H17l2.2 6h-6.5zM4.3 12.4h7V19H2zM12.7 12.4h7L22 19h-9.3z")
	WorkIcon   = icon("work", "M4 13h4v7H4zM10 4h4v16h-4zM16 9h4v11h-4z")
	DropIcon   = icon("drop", "M12 2.5c4 5 7 8.5 7 12c0 4-3.1 7-7 7s-7-3-7-7c0-3.5 3-7 7-12z")
	LimitIcon  = icon("limit", "M4 4l2-2l2 2v17H4zM10 4l2-2l2 2v17h-4zM16 4l2-2l2 2v17h-4zM2 8h2v2H2zM8 8h2v2H8zM14 8h2v2h-2zM20 8h2v2h-2zM2 15h2v2H2zM8 15h2v2H8zM14 15h2v2h-2zM20 15h2v2h-2z")
	PastIcon   = icon("past", "M3 3h2v16h16v2H3zM6.5 14l4-6l4 4l5-7.5l1.7 1.1l-6.4 9.5l-4-4l-2.6 4z")
	PeopleIcon = icon("people", "M5 8a3.5 3.5 0 0 1 7 0a3.5 3.5 0 0 1-7 0zM1.5 20c0-4.5 3-7 7-7s7 2.5 7 7zM14 8.5a3 3 0 0 1 6 0a3 3 0 0 1-6 0zM15 13.2c4.5-1 7.5 2 7.5 6.8H17c0-3-.5-5-2-6.8z")
	PondIcon   = icon("pond", "M2 6h2v12h16V6h2v14H2zM5.5 10c2.2-2 4.3-2 6.5 0s4.3 2 6.5 0v6.5h-13z")
	TapIcon    = icon("tap", "M7 3h8v2h-3v2h3c3 0 5 2 5 5v2h-4v-2c0-.7-.3-1-1-1H3V7h7V5H7zM18 15.5c1.5 2 2.5 3 2.5 4.2a2.5 2.3 0 0 1-5 0c0-1.2 1-2.2 2.5-4.2z")
	AnimalIcon = icon("animal", "M2 8l2 1h11l1-3l-1-3l3 2h1.5L23 9l-1 1.5h-3L18 15v6h-2v-5H7v5H5v-6l-1.5-4z")
	SackIcon   = icon("sack", "M8 2.5h8L14 6h-4zM10 7.5h4c4 3 6 6.5 6 10c0 2.5-1.5 4-4 4H8c-2.5 0-4-1.5-4-4c0-3.5 2-7 6-10z")
	MoneyIcon  = icon("money", "M2 5h20v2H2zM2 17h20v2H2zM2 7h2v10H2zM20 7h2v10h-2zM9 12a3 3 0 0 1 6 0a3 3 0 0 1-6 0z")
	CloudIcon  = icon("cloud", "M6.5 15a4.5 4.5 0 0 1-.4-9a6 6 0 0 1 11.6 1a4 4 0 0 1 .3 8zM7 17h2l-1.5 5h-2zM12 17h2l-1.5 5h-2zM17 17h2l-1.5 5h-2z")
	GoalIcon   = icon("goal", "M5 3h2v18H5zM8 4h12l-3 4.5l3 4.5H8z")
)

func icon(name, path string) fyne.Resource {
	svg := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d=%q/></svg>`, path) //words:data
	return theme.NewThemedResource(fyne.NewStaticResource(name+".svg", svg))
}
