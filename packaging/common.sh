# shellcheck shell=bash
# What the packaging scripts share. They run from the top of the checkout, build
# in $stage, and leave their packages in dist/.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

version=$(sed -n 's/^ *Version = "\(.*\)"/\1/p' FyneApp.toml)
app_id=$(sed -n 's/^ *ID = "\(.*\)"/\1/p' FyneApp.toml)
dist=$PWD/dist
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
umask 022
mkdir -p "$dist"

# build_app OUTPUT [LINKER FLAGS] builds the desktop app for GOOS and GOARCH.
build_app() {
	CGO_ENABLED=1 go build -trimpath -ldflags "-s -w ${2:-}" -o "$1" ./cmd/tanim
}

# build_cli OUTPUT builds the command line for GOOS and GOARCH.
build_cli() {
	CGO_ENABLED=0 go build -trimpath -ldflags "-s -w" -o "$1" ./cmd/tanim-cli
}

# fill TEMPLATE prints it with the version and the app's ID filled in.
fill() {
	sed "s/@VERSION@/$version/g; s/@ID@/$app_id/g" "$1"
}

# add_documents FOLDER copies in the manual, and the licenses of all that the
# programs embed on GOOS: Go, each module, and the fonts and C code inside them.
add_documents() {
	mkdir -p "$1"
	cp -R README.md docs "$1"
	{
		echo "Tanim $version includes the following, each under its own license."
		print_license "Go" "$(go env GOROOT)/LICENSE"
		print_license "The Noto Sans fonts" assets/fonts/OFL.txt
		CGO_ENABLED=1 go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/... |
			sort -u | while read -r module folder; do
			files=$(find "$folder" -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'ofl*' -o -name ftl.txt -o -iname '*-licen[cs]e' \) \
				-not -name '*.go' -not -path '*/testdata/*' | sort)
			[[ $files ]] || { echo "$module has no license file" >&2 && exit 1; }
			while read -r file; do
				print_license "$module${file#"$folder"}" "$file"
			done <<<"$files"
		done
	} >"$1/THIRD-PARTY-LICENSES.txt"
}

print_license() {
	printf '\n\n======== %s ========\n\n' "$1"
	cat "$2"
}
