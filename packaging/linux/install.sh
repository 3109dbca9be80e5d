#!/bin/sh
# Installs Tanim from its tarball for this user, or under the folder given.
set -eu
cd "$(dirname "$0")"
prefix=${1:-$HOME/.local}

mkdir -p "$prefix"
cp -R bin share "$prefix"
for entry in share/applications/*.desktop; do
	sed "s|^Exec=tanim|Exec=\"$prefix/bin/tanim\"|" "$entry" >"$prefix/$entry"
done
if command -v update-mime-database >/dev/null; then update-mime-database "$prefix/share/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$prefix/share/applications"; fi
echo "Tanim is in the menu, and in $prefix/bin."
