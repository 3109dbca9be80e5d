# shellcheck shell=bash
# Drives the real app on a virtual 1366 × 768 screen, with settings of its own.
# The scripts that source this run from the top of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

if [[ -z ${TANIM_VIRTUAL_SCREEN:-} ]]; then
	TANIM_VIRTUAL_SCREEN=1 exec xvfb-run -a -s "-screen 0 1366x768x24 -noreset" "scripts/$(basename "$0")" "$@"
fi

go build -o bin/ ./cmd/...
checkout=$PWD
scratch=$(mktemp -d)
app=
trap 'quit_app; rm -rf "$scratch"' EXIT

# start_app [FILE] opens the app in the scratch folder, and gives it the keyboard.
start_app() {
	quit_app
	rm -rf "$scratch/.config"
	mkdir -p "$scratch/.cache"
	(cd "$scratch" && HOME=$scratch XDG_CONFIG_HOME=$scratch/.config XDG_CACHE_HOME=$scratch/.cache LANG=en_US.UTF-8 exec "$checkout/bin/tanim" "$@") &
	app=$!
	wait_for "the window" find_window
	xdotool windowmove "$window" 0 0 windowsize "$window" 1366 768 windowfocus "$window"
}

find_window() {
	window=$(xdotool search --onlyvisible --name ' Tanim$' 2>/dev/null)
}

quit_app() {
	[[ $app ]] && kill "$app" 2>/dev/null && wait "$app" 2>/dev/null
	app=
}

# wait_for WHAT COMMAND... repeats a command until it succeeds, for up to two minutes.
wait_for() {
	local what=$1 deadline=$((SECONDS + 120))
	shift
	until "$@"; do
		kill -0 "$app" 2>/dev/null || { echo "Tanim ended before $what." >&2 && exit 1; }
		((SECONDS < deadline)) || { echo "Gave up waiting for $what." >&2 && exit 1; }
		sleep 0.3
	done
}

press() {
	for key in "$@"; do xdotool key "$key" sleep 0.3; done
}

# switch_away gives the keyboard to the desktop, as to another window, and takes it back.
switch_away() {
	local desktop
	desktop=$(xdotool search --maxdepth 0 --name '')
	xdotool sleep 0.5 windowfocus "$desktop" sleep 1 windowfocus "$window" sleep 1
}

click() {
	xdotool mousemove "$1" "$2" sleep 0.2 click 1 sleep 0.4
}
