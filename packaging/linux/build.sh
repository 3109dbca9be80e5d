#!/usr/bin/env bash
# Builds the .deb and the tarball for this machine's processor. If OLDEST_GLIBC is
# set, it fails unless they run on that version of the C library.
source "$(dirname "$0")/../common.sh"
arch=$(dpkg --print-architecture)
usr=$stage/root/usr

build_app "$usr/bin/tanim"
glibc=$(objdump -T "$usr/bin/tanim" | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -n 1)
glibc=${glibc#GLIBC_}
if dpkg --compare-versions "$glibc" gt "${OLDEST_GLIBC:-$glibc}"; then
	echo "Tanim would need glibc $glibc, and must run on $OLDEST_GLIBC. Build it on an older system." >&2 && exit 1
fi
build_cli "$usr/bin/tanim-cli"
add_documents "$usr/share/doc/tanim"
install -D -m 644 packaging/linux/tanim.desktop "$usr/share/applications/$app_id.desktop"
install -D -m 644 packaging/linux/mime.xml "$usr/share/mime/packages/tanim.xml"
install -D -m 644 assets/icon.png "$usr/share/icons/hicolor/512x512/apps/tanim.png"
install -D -m 644 assets/icon.svg "$usr/share/icons/hicolor/scalable/apps/tanim.svg"

name=tanim-$version-linux-$arch
cp -R "$usr" "$stage/$name"
cp packaging/linux/install.sh "$stage/$name"
tar -C "$stage" --owner=0 --group=0 -czf "$dist/$name.tar.gz" "$name"

mkdir "$stage/root/DEBIAN"
fill packaging/linux/control |
	sed "s/@ARCH@/$arch/; s/@GLIBC@/$glibc/; s/@SIZE@/$(du -sk "$usr" | cut -f 1)/" >"$stage/root/DEBIAN/control"
dpkg-deb --root-owner-group -Zxz --build "$stage/root" "$dist/tanim_${version}_$arch.deb"
