#!/usr/bin/env bash
# Follows docs/tutorial-trade-offs.md in the real window, and takes the pictures in docs/images.
source "$(dirname "$0")/window.sh"
mkdir -p docs/images

# at_rest succeeds once the window has looked the same for a while.
at_rest() {
	local before
	before=$(import -window "$window" -format '%#' info:)
	sleep 1.5
	[[ $(import -window "$window" -format '%#' info:) == "$before" ]]
}

shoot() {
	xdotool mousemove 80 750
	wait_for "the picture $1" at_rest
	import -window "$window" -strip "PNG24:docs/images/$1.png"
}

# turn KEY COUNT goes that many pages up or down from the Plan page.
turn() {
	press ctrl+l
	for _ in $(seq "$2"); do press "ctrl+$1"; done
}

# ask LABOR GAMMA types a request on the Plan page, and keeps its plan.
ask() {
	click 370 146 && press ctrl+a && xdotool type "$1" && press Return
	click 370 220 && press ctrl+a && xdotool type "$2" && press Return
	click 320 650
	wait_for "the plan" at_rest
	press ctrl+k
}

start_app
shoot plan
turn Prior 3 && shoot labor
turn Prior 2 && shoot water
turn Next 3 && shoot reasons
press ctrl+l
ask 600 1
ask 700 1
ask 700 0.5
ask 700 0.25
shoot log
turn Next 2 && shoot risk
turn Next 5 && shoot compare

start_app "$checkout/assets/examples/monsoon.tanim"
shoot calendar

start_app "$checkout/assets/examples/cooperative.tanim"
turn Next 5 && shoot members

bin/tanim-cli solve assets/examples/philippines.tanim --out "$scratch/plan.pdf" >/dev/null
pdftoppm -r 60 -l 2 -png "$scratch/plan.pdf" "$scratch/page"
convert "$scratch"/page-*.png -bordercolor gray -border 1 +append -strip PNG24:docs/images/handout.png
