#!/usr/bin/env bash
# Holds the exported Go names of the module in this folder to their saved description.
#
#   api.sh check   fails on any change that would break a program that imports them
#   api.sh save    describes them as they are, for a release
set -euo pipefail

saved=.ci/api
tools=$(mktemp -d)
trap 'rm -rf "$tools"' EXIT
apidiff=${APIDIFF:-$tools/apidiff}
[[ -x $apidiff ]] || GOBIN=$(dirname "$apidiff") go install golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5

check() {
	local file package changes broken=0
	for file in "$saved"/*.api; do
		read -r package <"$file" # a description starts with its package's path
		# apidiff succeeds whatever it finds, and fails only when it cannot compare.
		if ! changes=$("$apidiff" -incompatible "$file" "$package") || [[ $changes ]]; then
			printf '%s would break programs that use the last release:\n%s\n' "$package" "$changes" >&2
			broken=1
		fi
	done
	return $broken
}

save() {
	local module package name packages
	module=$(go list -m)
	packages=$(go list -f '{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}}{{end}}' ./... | grep -Ev '/internal(/|$)')
	mkdir -p "$saved"
	for package in $packages; do
		name=${module##*/}${package#"$module"}
		# Without -trimpath, a description names the folders that it was made in.
		GOFLAGS="$(go env GOFLAGS) -trimpath" "$apidiff" -w "$saved/${name//\//-}.api" "$package"
	done
}

case ${1:-} in
check) check ;;
save) save ;;
*) echo "Usage: api.sh check|save" >&2 && exit 2 ;;
esac
