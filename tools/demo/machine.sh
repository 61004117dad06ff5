# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Puts the demo's virtual machine together, in $WORK.

# number_at FILE OFFSET BYTES
number_at() {
	od -A n -j "$2" -N "$3" -t "u$3" "$1"
}

# fetch_kernel RELEASE: as ./vmlinux, with the module for a network that leads
# nowhere. An emulated processor takes seconds to decompress a kernel, so do that
# here, by the x86 boot protocol's header.
fetch_kernel() {
	deb_unpack bookworm amd64 package "linux-image-$1"
	image=package/boot/vmlinuz-$1
	payload=$((($(number_at "$image" 0x1f1 1) + 1) * 512 + $(number_at "$image" 0x248 4)))
	tail -c +$((payload + 1)) "$image" | xz -d --single-stream >vmlinux
	cp "package/lib/modules/$1/kernel/drivers/net/dummy.ko" .
	rm -r package
}

add_viewer() {
	entry=demo-glass-$(cat "$DEMO"/glass/*.[ch] | digest)
	cached "$entry" gcc -O2 -Wall -Wextra -Werror -o glass "$DEMO"/glass/*.c
	ln -s "$CACHE/$entry/glass" "$WORK"
}

# add_lcdctl ROOT
add_lcdctl() {
	quietly make -C "$TOP" lcdctl LCDCTL=.build/lcdctl-static LDFLAGS='-static -s'
	cp "$BUILD/lcdctl-static" "$1/bin/lcdctl"
}

# fill_root DIRECTORY
fill_root() {
	for directory in bin demo dev etc/udev/rules.d modules proc sys tmp usr/lib/locale/C.utf8; do
		mkdir -p "$1/$directory"
	done
	cached demo-shells deb_unpack bookworm amd64 . busybox-static bash-static
	cp "$CACHE/demo-shells/bin/busybox" "$1/bin"
	cp "$CACHE/demo-shells/bin/bash-static" "$1/bin/bash"
	ln -s busybox "$1/bin/sh"
	# Without it, bash edits a line of UTF-8 byte by byte.
	cp /usr/lib/locale/C.utf8/LC_CTYPE "$1/usr/lib/locale/C.utf8"
	add_lcdctl "$1"

	locked modules-6.1-amd64 cp "$BUILD/modules/6.1-amd64"/*.ko "$1/modules"
	cp "$kernel/dummy.ko" "$1/modules"
	cp "$DEMO"/guest/* "$1/demo"
	mv "$1/demo/init" "$1"
	mv "$1/demo/resize" "$1/bin"
	echo "$PANEL" >"$1/demo/panel"
	echo "$HARDWARE" >"$1/demo/hardware"
}

build_machine() {
	need_packages cpio gcc libc6-dev make qemu-system-x86 xz-utils

	say "Building the modules"
	"$TOP/tools/testing/compile" 6.1-amd64 >/dev/null
	release=$(readlink "$CACHE/headers-6.1-amd64/build")
	release=${release##*/linux-headers-}
	kernel=$CACHE/demo-kernel-$release
	cached "${kernel##*/}" fetch_kernel "$release"

	ln -s "$kernel/vmlinux" "$DEMO/boot" "$WORK"
	add_viewer
	fill_root "$WORK/root"
	(cd "$WORK/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$WORK/initramfs"
	say "Booting Linux $release"
}
