#!/usr/bin/env bash
# Installs the Debian or Ubuntu packages of the named groups that are missing.
set -euo pipefail

packages() {
	case $1 in
	build) echo make gcc libc6-dev pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev libgl1-mesa-dri ;;
	window) echo xvfb xauth xdotool x11-xkb-utils libgl1-mesa-dri ;;
	pictures) echo imagemagick poppler-utils ;;
	peers) echo python3-scipy coinor-libclp1 coinor-libipopt1v5 ;;
	package) echo binutils gcc-mingw-w64-x86-64 imagemagick nsis zip ;;
	*) echo "needs.sh: there is no group $1" >&2 && return 1 ;;
	esac
}

# Elsewhere, the README says what to install.
command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || exit 0

missing=()
for group in "$@"; do
	wanted=$(packages "$group")
	for package in $wanted; do
		dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
	done
done
((${#missing[@]})) || exit 0

echo "Installing ${missing[*]}" >&2
as_root=(env DEBIAN_FRONTEND=noninteractive)
((EUID == 0)) || as_root=(sudo "${as_root[@]}")
"${as_root[@]}" apt-get update -qq >&2
"${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
