#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the Debian package, and compares it with what make install stages.
# Installing either for real is the job of make test-install.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
. "$TOP/tools/testing/kernel/lib.sh"
begin_test

work=$BUILD/package

stage() {
	make -s -C "$TOP" install DESTDIR="$work/staged" PREFIX=/usr
}

list() {
	(cd "$work/$1" && find . -type f ! -path './usr/share/doc/*' ! -path '*/lintian/*' \
		! -path ./var/lib/textlcd/installed -printf '%p %m\n') |
		sed 's/\.gz / /' | sort
}

same_files() {
	list deb >"$work/deb.list"
	[ -s "$work/deb.list" ] && list staged | diff "$work/deb.list" -
}

# Python's path is fixed, so this looks at the same folders in the package.
python_finds_module() {
	path=$(/usr/bin/python3 -I -c 'import sys; print(*sys.path, sep="\n")' | sed "s|^|$work/deb|")
	PYTHONPATH=$(echo "$path" | paste -s -d :) /usr/bin/python3 -BS -c 'from textlcd.i2c import CharLCD'
}

# The service names its settings, and they name the driver's folder.
lcdd_finds_driver() {
	settings=$(sed -n 's/^ExecStart=.* -c //p' "$work"/deb/usr/lib/systemd/system/textlcd-lcdd.service)
	test -f "$work/deb$(sed -n 's/^DriverPath=//p' "$work/deb$settings")textlcd.so"
}

# The source that DKMS gets must be enough for the modules that dkms.conf names.
source_is_complete() {
	source=$(echo "$work"/deb/usr/src/textlcd-*)
	# shellcheck disable=SC2086 # a list
	TOP=$source BUILD=$work build_modules packaged "$KERNEL_DIR" $ARM64 || return
	sed -n 's/^BUILT_MODULE_NAME.*=\(.*\)/\1.ko/p' "$source/dkms.conf" | sort >"$work/named"
	find "$work/modules" -name '*.ko' -printf '%f\n' | sort | diff "$work/named" -
}

need_packages build-essential debhelper dh-dkms device-tree-compiler lintian python3
need_kernel counted
rm -rf "$work"
mkdir "$work"

check "make deb builds a package" make -C "$TOP" deb
check "lintian finds nothing, pedantic tags included" \
	silent lintian --allow-root --display-info --pedantic "$BUILD"/deb/*.changes
dpkg-deb -x "$BUILD"/deb/textlcd-dkms_*.deb "$work/deb"
check "its Python module is on the system's path" python_finds_module
check "its service for LCDd finds the driver" lcdd_finds_driver
check "its source builds the modules that DKMS expects" source_is_complete
check "and can be cleaned, as DKMS does first" \
	make -C "$KERNEL_DIR" M="$(echo "$work"/deb/usr/src/textlcd-*)" clean

check "make install stages with no warning" silent locked overlays stage
check "both routes install the same files" same_files
