#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make install and make uninstall touch only their own files, here below a DESTDIR.
# make test-install does the same on a running system, with DKMS.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
. "$TOP/tools/testing/kernel/lib.sh"
begin_test

RELEASED=8425210
version=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/tools/packaging/debian/changelog")
root="$SCRATCH/a root"
source=usr/src/textlcd-$version
unit=usr/local/lib/systemd/system/textlcd-info@.service
export CFLAGS=-O0

run() {
	make -s -C "$SCRATCH/clone" DESTDIR="$root" "$@"
}

empty_root() {
	rm -rf "$root"
	mkdir "$root"
}

# mine FILE...: the owner writes each, or adds a line to it.
mine() {
	for file; do
		mkdir -p "$root/${file%/*}"
		echo '# mine' >>"$root/$file"
	done
}

are_mine() {
	for file; do
		grep -x '# mine' "$root/$file" || return
	done
}

# only FILE...: these are all the files, and are still the owner's.
only() {
	[ "$(cd "$root" && find . ! -type d | cut -c 3- | sort)" = "$(printf '%s\n' "$@" | sort)" ] &&
		are_mine "$@" && return
	find "$root" ! -type d
	return 1
}

snapshot() {
	(cd "$root" && find . ! -type d -exec sha256sum {} + | sort)
}

# refused MESSAGE MAKE-ARGUMENT...: with nothing changed.
refused() {
	message=$1
	shift
	snapshot >"$SCRATCH/before"
	! run "$@" 2>"$SCRATCH/said" && grep "$message" "$SCRATCH/said" &&
		snapshot | diff "$SCRATCH/before" -
}

is_as_new() {
	snapshot | diff "$SCRATCH/new" -
}

# built_for MACHINE FILE...
built_for() {
	machine=$1
	shift
	for file; do
		readelf -h "$root/usr/local/$file" | grep "Machine:.*$machine" || return
	done
}

stage_released() {
	git -C "$TOP" archive $RELEASED | tar -x
	PATH=${PATH#"$SCRATCH/bin:"} quietly make install DESTDIR="$PWD/root"
}

need_toolchain
need_packages device-tree-compiler git ncurses-bin
mkdir "$SCRATCH/clone" "$SCRATCH/bin"
cp -R "$TOP/Kbuild" "$TOP/Makefile" "$TOP/drivers" "$TOP/dts" "$TOP/tools" "$SCRATCH/clone"

# As Ubuntu 25.10's, or any in a chroot with no /proc.
# shellcheck disable=SC2016 # the stand-in expands them
printf '#!/bin/sh\ncase $* in */dev/stdin*) exit 1 ;; esac\nexec /usr/bin/install "$@"\n' \
	>"$SCRATCH/bin/install"
chmod +x "$SCRATCH/bin/install"
PATH=$SCRATCH/bin:$PATH

empty_root
check "make install is silent" silent run install
snapshot >"$SCRATCH/new"
check "the unit, the rule and the modprobe file are under /usr/local/lib" ls "$root/$unit" \
	"$root"/usr/local/lib/udev/rules.d/60-textlcd.rules "$root"/usr/local/lib/modprobe.d/*.conf
strip "$root/usr/local/bin/lcdctl"
check "a second one is silent too" silent run install
check "and replaces a program that was stripped" is_as_new

mine $unit
check "it names a file that the owner has edited" sh -c "make -s -C '$SCRATCH/clone' install \
	DESTDIR='$root' 2>&1 | grep '^/$unit is yours'"
set -- etc/modprobe.d/textlcd.conf etc/udev/rules.d/60-textlcd.rules usr/src/textlcd-myfont/dkms.conf \
	etc/systemd/system/textlcd-info@.service usr/src/textlcd-trial/notes usr/local/share/textlcd/notes
mine "$@"
quietly run install
check "make install keeps the owner's files" are_mine $unit "$@"
check "which do not hide the order of the drivers" test ! -e "$root/usr/local/lib/modprobe.d/textlcd.conf"

mine "$source/Kbuild"
check "an edited source is not overwritten" refused "has files of yours" install
quietly run uninstall PREFIX=/opt
check "make uninstall leaves just the owner's files, whatever its PREFIX" only $unit "$source/Kbuild" "$@"

empty_root
mkdir -p "$root/usr/src"
cp -R "$SCRATCH/clone" "$root/$source"
check "a source that is unpacked in its place is refused" refused "has files of yours" install \
	-C "$root/$source"
empty_root
mine usr/local/bin/lcdctl
check "so is another program's name" refused "lcdctl is in the way" install
check "which make uninstall leaves" run uninstall
check "as it was" only usr/local/bin/lcdctl

empty_root
quietly run install
mine opt/share
check "a copy that fails leaves the installed version" refused "opt/share" install PREFIX=/opt
rm -r "${root:?}/opt"
quietly run install TEXTLCD_VERSION=0.1
quietly run install PREFIX=/opt
quietly run install
check "nothing stays of another version or PREFIX" is_as_new
quietly run uninstall
check "make uninstall leaves no file" only
check "and no folder of ours" silent find "$root" -name '*textlcd*'

if git -C "$TOP" cat-file -e $RELEASED 2>/dev/null; then
	cached staged-$RELEASED stage_released
	cp -R "$CACHE/staged-$RELEASED/root/." "$root"
	check "an upgrade from 1.1.0 is silent" silent run install
	check "and leaves nothing of it" is_as_new

	empty_root
	cp -R "$CACHE/staged-$RELEASED/root/." "$root"
	set -- etc/modprobe.d/textlcd.conf etc/udev/rules.d/60-textlcd.rules \
		etc/systemd/system/textlcd-info@.service etc/kernel/postinst.d/zzzz-textlcd
	mine "$@"
	quietly run install
	quietly run uninstall
	check "but keeps its files that the owner has edited" only "$@"
else
	echo "ok - an upgrade from 1.1.0, which this clone lacks # SKIP"
fi

empty_root
quietly run install CROSS_COMPILE=aarch64-linux-gnu-
check "CROSS_COMPILE replaces the host's programs" built_for AArch64 bin/lcdctl lib/lcdproc/textlcd.so
empty_root
quietly run install-tools CC=gcc
check "and CC replaces those" built_for X86-64 bin/lcdctl
check "make install-tools has no source, overlay or hook" \
	silent find "$root" -name '*.[ch]' -o -name '*.dtbo' -o -name kernel
quietly run uninstall
check "make uninstall undoes it" only
