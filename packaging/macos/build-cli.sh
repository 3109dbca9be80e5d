#!/usr/bin/env bash
# Cross-builds the command line for both Mac processors.
source "$(dirname "$0")/../common.sh"
export GOOS=darwin GOARCH

for GOARCH in amd64 arm64; do
	name=tanim-cli-$version-macos-$GOARCH
	build_cli "$stage/$name/tanim-cli"
	add_documents "$stage/$name"
	tar -C "$stage" -czf "$dist/$name.tar.gz" "$name"
done
