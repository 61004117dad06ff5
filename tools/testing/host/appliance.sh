#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs the blocks of Documentation/appliance.md, and boots the image that they make:
# the driver built in, BusyBox on a read-only root, and lcdctl with glibc and with musl.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
. "$TOP/tools/testing/kernel/lib.sh"
. "$TOP/tools/testing/kernel/in-tree.sh"
. "$TOP/tools/testing/initramfs.sh"
. "$TOP/tools/testing/device-tree.sh"
begin_test

FILES=$TOP/tools/testing/appliance
APPLETS="cat chgrp chmod grep ln mkdir mount reboot sed sh sleep stat stty touch usleep"
home=$CACHE/linux-appliance
root=$home/rootfs

# blocks HEADING LANGUAGE: the page's blocks in that section.
blocks() {
	awk -v heading="# $1" -v fence="\`\`\`$2" '
		/^```$/ { inside = 0 }
		inside { print }
		!inside && /^#/ { wanted = index($0, heading) }
		wanted && $0 == fence { inside = 1 }' "$TOP/Documentation/appliance.md" | grep .
}

# follow HEADING [COMMANDS]: a section's commands, after the page's first block and those.
follow() (
	steps=$(blocks "In an" sh && echo "${2-}" && blocks "$1" sh) || exit
	cd "$home/clone" && HOME=$home sh -ec "$steps"
)

# shellcheck disable=SC2086 # $ARM64 is a list
build_kernel_in() {
	rm -rf linux/drivers/auxdisplay
	cp -R "$LINUX/drivers/auxdisplay" linux/drivers
	follow "Build the driver into"
	{
		grep ^CONFIG_ "$TOP/tools/testing/kernel/appliance.config"
		blocks "Build the driver into" ini
	} >wanted.config
	quietly make -C linux O="$PWD/build" $ARM64 KCONFIG_ALLCONFIG="$PWD/wanted.config" allnoconfig
	! grep -vxFf build/.config wanted.config || die "Kconfig refused the options above"
	quietly make -j"$JOBS" -C build $ARM64 Image
}

# This kernel has no modules, so they are built for the tests' usual one, in a copy.
installs_modules() {
	copy_sources "$home/modules"
	cp -R "$TOP/Makefile" "$TOP/tools" "$home/modules"
	follow "Or build" "cd ../modules; LINUX=$KERNEL_DIR; export KCFLAGS=-g0" &&
		make -n -C "$home/modules" KERNEL_SRC="$KERNEL_DIR" | grep "C .$KERNEL_DIR" &&
		[ "$(find "$root/lib/modules" -name '*.ko' -printf '%f\n' | sort | xargs)" = \
			"textlcd-gpio.ko textlcd-i2c.ko textlcd-spi.ko textlcd.ko" ]
}

# The page's command for lcdctl, with the target that adds the other parts.
installs_everything() {
	follow "Install lcdctl" "export CFLAGS=-Werror; ROOT=$SCRATCH/everything
		make() { shift; command make install \"\$@\"; }" &&
		[ -s "$SCRATCH/everything/usr/lib/lcdproc/textlcd.so" ]
}

# Debian's musl for arm64 has a specs file that makes a cross compiler of glibc's.
fetch_musl() {
	deb_unpack bookworm arm64 . musl-dev
	sed -i "s|/usr/|$PWD&|g" usr/lib/aarch64-linux-musl/musl-gcc.specs
	for folder in asm asm-generic linux; do
		ln -s /usr/aarch64-linux-gnu/include/$folder usr/include/aarch64-linux-musl
	done
	printf '#!/bin/sh\nexec aarch64-linux-gnu-gcc "$@" -specs "%s"\n' \
		"$PWD/usr/lib/aarch64-linux-musl/musl-gcc.specs" >musl-gcc
	chmod +x musl-gcc
}

fill_root() {
	rm -rf "$root"
	(mkdir "$root" && cd "$root" && mkdir -p bin debug dev etc/init.d lib proc run sbin sys)
	cp "$CACHE/guest-shells/bin/busybox" "$FILES/checks" "$root/bin"
	ln -s ../bin/busybox "$root/sbin/init"
	for applet in $APPLETS; do
		ln -s busybox "$root/bin/$applet"
	done
	ln -s run/results "$root/results"
	cat "$TOP"/tools/testing/guest/lib/*.sh >"$root/lib/test.sh"
	printf 'root:x:0:\nvideo:x:44:\n' >"$root/etc/group"
	printf '::sysinit:%s\n' '/bin/checks before' '/bin/sh /etc/init.d/rcS' '/bin/checks after' \
		>"$root/etc/inittab"
	blocks "Start it" sh >"$root/etc/init.d/rcS"
	blocks "The info service" sh >"$root/etc/init.d/info"
}

# boot LIBC
boot() {
	log=$BUILD/log/appliance.$1.console
	quietly mksquashfs "$root" "$SCRATCH/disk" -all-root -noappend
	timeout --foreground 900 prlimit --core=0 --cpu=30 qemu-system-aarch64 -M virt -cpu cortex-a53 \
		-icount shift=0,sleep=off -nodefaults -no-reboot -display none -serial stdio \
		-drive "file=$SCRATCH/disk,format=raw,if=none,id=disk" -device virtio-blk-device,drive=disk \
		-kernel build/arch/arm64/boot/Image -dtb "$SCRATCH/tree.dtb" \
		-append "console=ttyAMA0 panic=-1 root=/dev/vda hostname=pump $(blocks "Show a boot" text)" \
		</dev/null | tr -d '\r' >"$log"
	sed -n "/^@@ finished/d; s/ok - /&$1: /; s/^@@ //p" "$log"
	check "$1: the guest runs to the end; see $log" grep -ax '@@ finished' "$log"
}

follow_page() {
	cd "$home"
	PATH=/usr/lib/ccache:$PATH
	mkdir -p clone
	copy_sources clone
	rsync -rl --checksum --delete --executability "$TOP/Makefile" "$TOP/dts" "$TOP/tools" clone
	build_kernel_in
	{ cat "$FILES/board.dts" && blocks "Describe" dts; } >"$SCRATCH/nodes.dts"
	compile_tree "$SCRATCH/tree.dtb" 1 "$SCRATCH/nodes.dts"

	fill_root
	check "make modules_install gives the four modules, and no simulator" installs_modules
	check "lcdctl builds with glibc" follow "Install lcdctl" "export CFLAGS=-Werror"
	check "make install takes the same variables" installs_everything
	boot glibc
	check "lcdctl builds with musl" \
		follow "Install lcdctl" "export CFLAGS=-Werror CC=$CACHE/musl-arm64/musl-gcc"
	boot musl
}

need_packages cpp device-tree-compiler ncurses-bin qemu-system-arm squashfs-tools
need_kernel counted
cached guest-shells fetch_shells
cached musl-arm64 fetch_musl
cached linux-appliance link_tree
mkdir -p "$BUILD/log"
locked linux-appliance follow_page
