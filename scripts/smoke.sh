#!/usr/bin/env bash
# Starts the real program under Xvfb, has it solve the example, keep the plan and
# save it, and looks for the published profit in the file. Then it types what
# only a real window can get wrong.
if [[ $(uname) != Linux ]]; then
	echo "The smoke test needs Xvfb, so it runs on Linux only."
	exit
fi
source "$(dirname "$0")/window.sh"

farm=$scratch/farm.tanim
cp assets/examples/philippines.tanim "$farm"
start_app "$farm"

kept_and_saved() {
	press ctrl+k ctrl+s
	grep -q '"profit": 33\.31005' "$farm"
}
wait_for "the plan was in the file" kept_and_saved

# saved PATTERN succeeds if the file has it after a save.
saved() {
	press ctrl+s
	grep -q "$1" "$farm"
}

# From the list of pages to the first crop's profit.
press Escape Up Up Up Up Up Return Right
xdotool type 12
switch_away
xdotool type 50 && press Return && xdotool type 77 && press Return
wait_for "the cell that was left open" saved '"Rice", "profit": 1250,'
wait_for "the cell after it" saved '"Tobacco", "profit": 77,'

# On a French keyboard, X's own input method takes an accent and the Enter after
# it, so the cursor stays on the third crop. The minus is on the key for 6.
setxkbmap fr
press dead_circumflex Return ctrl+minus
removed() { saved '"Garlic", "profit"' && ! grep -q '"Tomato", "profit"' "$farm"; }
wait_for "the third crop was removed" removed

press ctrl+q
timeout 60 tail --pid "$app" -f /dev/null
wait "$app"
echo "The window solved, kept and saved the example, took its typing, and quit."
