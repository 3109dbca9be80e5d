#!/usr/bin/env bash
# Cross-builds the portable zip and the per-user installer for 64-bit Windows.
source "$(dirname "$0")/../common.sh"
export GOOS=windows GOARCH=amd64 CC=x86_64-w64-mingw32-gcc
name=tanim-$version-windows-$GOARCH

# The linker takes the icon and the version from an object file beside the source.
resources=cmd/tanim/resources_windows_$GOARCH.syso
trap 'rm -rf "$stage" "$resources"' EXIT
convert assets/icon.png -define icon:auto-resize=256,64,48,32,24,16 "$stage/tanim.ico"
cp packaging/windows/tanim.manifest "$stage"
fill packaging/windows/tanim.rc | sed "s/@NUMBERS@/${version//./,},0/" >"$stage/tanim.rc"
x86_64-w64-mingw32-windres -I "$stage" -O coff -o "$resources" "$stage/tanim.rc"

build_app "$stage/Tanim/tanim.exe" -H=windowsgui
build_cli "$stage/Tanim/tanim-cli.exe"
add_documents "$stage/Tanim"

(cd "$stage" && rm -f "$dist/$name.zip" && zip -qr "$dist/$name.zip" Tanim)
makensis -V2 -DVERSION="$version" -DSTAGE="$stage" -DOUTPUT="$dist/$name-setup.exe" packaging/windows/installer.nsi
