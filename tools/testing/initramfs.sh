# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The files of an arm64 guest. Source lib.sh and kernel/lib.sh first.

fetch_shells() {
	deb_unpack bookworm arm64 . busybox-static bash-static
}

# The helpers written in C, each compiled once for any given text.
add_helpers() {
	for source in "$TOP"/tools/testing/guest/*.c; do
		[ -e "$source" ] || continue
		program=$(basename "$source" .c)
		entry=guest-$program-$(cat "$source" "$TOP"/tools/testing/guest/*.h 2>/dev/null | digest)
		cached "$entry" aarch64-linux-gnu-gcc -static -s -O2 -Wall -Wextra -Werror -pthread \
			-o "$program" "$source"
		cp "$CACHE/$entry/$program" "$1/bin"
	done
}

# add_userland ROOT
add_userland() {
	cached guest-shells fetch_shells
	for directory in bin data dev etc/modprobe.d lib proc sbin sys tmp usr/bin usr/sbin; do
		mkdir -p "$1/$directory"
	done
	chmod 1777 "$1/tmp"
	cp "$CACHE/guest-shells/bin/busybox" "$1/bin"
	cp "$CACHE/guest-shells/bin/bash-static" "$1/bin/bash"
	ln -s busybox "$1/bin/sh"
	ln -s ../bin/busybox "$1/sbin/modprobe"
	cp "$TOP/tools/testing/guest/init" "$1"
	cat "$TOP"/tools/testing/guest/lib/*.sh >"$1/lib/test.sh"
	printf 'root:x:0:0::/tmp:/bin/sh\nuser:x:1000:1000::/tmp:/bin/sh\n' >"$1/etc/passwd"
	printf 'root:x:0:\nuser:x:1000:\n' >"$1/etc/group"
	add_helpers "$1"
}

# add_lcdctl ROOT. A static getgrgid() is warned of, but reads /etc/group.
add_lcdctl() {
	locked lcdctl make -s -C "$TOP" lcdctl LCDCTL=.build/lcdctl-arm64 CC=aarch64-linux-gnu-gcc \
		CFLAGS='-O1 -Werror' LDFLAGS='-static -s -Wl,--no-warnings'
	cp "$BUILD/lcdctl-arm64" "$1/bin/lcdctl"
}

fetch_packages() {
	deb_unpack bookworm arm64 . "$@"
	rm -rf usr/share usr/lib/*/gconv
}

# add_packages ROOT PACKAGE...: Debian's own programs, in /debian. Name their libraries too.
add_packages() {
	[ $# -gt 1 ] || return 0
	root=$1
	shift
	mkdir "$root/debian"
	for package in libc6 "$@"; do
		cached "guest-package-$package" fetch_packages "$package"
		cp -a "$CACHE/guest-package-$package/." "$root/debian"
	done
	ln -s ../debian/usr/lib "$root/usr/lib"
	ln -s ../debian/lib/aarch64-linux-gnu ../debian/lib/ld-linux-aarch64.so.1 "$root/lib"
}

# add_modules ROOT KERNEL: ours and the stock driver's, after need_modules.
add_modules() {
	read -r release <"$KERNEL_DIR/include/config/kernel.release"
	directory=$1/lib/modules/$release
	mkdir -p "$directory"
	(flock 8 && cp "$BUILD/modules/$2"/*.ko "$directory") 8<"$BUILD/modules"
	cp "$KERNEL_DIR"/drivers/auxdisplay/*.ko "$KERNEL_DIR"/modules.builtin* \
		"$KERNEL_DIR/modules.order" "$directory"
	depmod -b "$1" "$release"
	# It would race us for hit,hd44780 nodes. It still loads by name.
	echo 'blacklist hd44780' >"$1/etc/modprobe.d/stock.conf"
}

# pack_initramfs ROOT: to the standard output.
pack_initramfs() (
	cd "$1" && find . | cpio --quiet -o -H newc -R 0:0
)
