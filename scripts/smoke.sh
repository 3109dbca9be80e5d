#!/usr/bin/env bash
# Starts the real program under Xvfb, has it solve the example, keep the plan and
# save it, and looks for the published profit in the file.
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

press ctrl+q
timeout 60 tail --pid "$app" -f /dev/null
wait "$app"
echo "The window solved, kept and saved the example, and quit."
