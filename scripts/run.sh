#!/usr/bin/env bash
# Opens the app, on a farm file if one is given. With no display, it prints
# the plan instead.
set -euo pipefail
cd "$(dirname "$0")/.."
farm=${1:-}

if [[ $(uname) == Linux && -z ${DISPLAY:-} ]]; then
	echo "There is no display to open a window on, so here is the plan as text." >&2
	CGO_ENABLED=0 exec go run ./cmd/tanim-cli solve "${farm:-assets/examples/philippines.tanim}"
fi

scripts/needs.sh build
echo "Building Tanim. The first build takes a few minutes." >&2
go build -o bin/ ./cmd/tanim
exec bin/tanim ${farm:+"$farm"}
