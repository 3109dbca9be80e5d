#!/usr/bin/env bash
# Tries api.sh on a small module, since a check that cannot fail would go unnoticed.
set -euo pipefail
api=$(realpath "$(dirname "$0")/api.sh")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export APIDIFF=$scratch/apidiff
go mod init example.com/farm 2>/dev/null

released='package farm; type Crop struct{ Name string }; func Plant() {}'
echo "$released" >farm.go
"$api" save

# refused SOURCE WORDS expects the check to fail on the source, with those words.
refused() {
	echo "$1" >farm.go
	if "$api" check 2>said || ! grep -q "$2" said; then
		echo "api.sh did not report \"$2\" for: $1" >&2 && exit 1
	fi
}

refused "${released/Plant/Sow}" "Plant: removed"
refused "${released/string/string; weeks []int}" "Crop: old is comparable, new is not"
echo "${released/string/string; Weeks int}; func Harvest() {}" >farm.go
"$api" check
