#!/usr/bin/env bash
# Builds Tanim.app for both Mac processors, in a disk image. It runs only on a
# Mac with Xcode's command line tools, and has not been tested.
source "$(dirname "$0")/../common.sh"
export GOARCH MACOSX_DEPLOYMENT_TARGET=12.0
contents=$stage/image/Tanim.app/Contents
mkdir -p "$contents/MacOS" "$contents/Resources" "$stage/icon.iconset"

for GOARCH in amd64 arm64; do
	build_app "$stage/$GOARCH/tanim"
	build_cli "$stage/$GOARCH/tanim-cli"
done
for program in tanim tanim-cli; do
	lipo -create -output "$contents/MacOS/$program" "$stage/amd64/$program" "$stage/arm64/$program"
done

for size in 16 32 128 256 512; do
	sips -z $size $size assets/icon.png --out "$stage/icon.iconset/icon_${size}x$size.png" >/dev/null
done
iconutil -c icns -o "$contents/Resources/icon.icns" "$stage/icon.iconset"
fill packaging/macos/Info.plist >"$contents/Info.plist"
add_documents "$contents/Resources"

# Apple's processors run only signed code. This signature names nobody.
codesign --force --deep --sign - "$stage/image/Tanim.app"
ln -s /Applications "$stage/image/Applications"
hdiutil create -volname Tanim -srcfolder "$stage/image" -format UDZO -ov "$dist/tanim-$version-macos.dmg"
