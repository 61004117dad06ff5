#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Boots Debian's own 32-bit Pi kernel on QEMU's Pi Zero, with the backpack's overlay.
# The bytes go through the Pi's real I2C driver. An EEPROM acknowledges them, and
# QEMU's trace of them is decoded here.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
. "$TOP/tools/testing/initramfs.sh"
. "$TOP/tools/testing/overlays/lib.sh"
begin_test

# QEMU has modelled the Pi's I2C controller since version 9. Debian 12 has that in its backports.
need_qemu() {
	need_packages qemu-system-arm
	qemu="qemu-system-arm"
	if $qemu --version | grep -q 'version [78]\.'; then
		cached qemu-backports deb_unpack bookworm-backports amd64 . qemu-system-arm
		qemu=$CACHE/qemu-backports/usr/bin/$qemu
	fi
}

fetch_pi() {
	deb_unpack bookworm armel package "linux-image-$release" busybox-static
	cp "package/boot/vmlinuz-$release" vmlinuz
	cp package/usr/lib/linux-image-*/bcm2835-rpi-zero.dtb package/bin/busybox .
	rm -r package
}

# The driver for the Pi's power domains faults in QEMU. Without it the guest cannot
# restart, so QEMU is ended from here.
boot() {
	: >"$log"
	timeout 900 prlimit --core=0 --cpu=120 "$qemu" -M raspi0 -display none -serial "file:$log" \
		-device at24c-eeprom,bus=i2c-bus.1,address=0x27,rom-size=256 \
		-trace i2c_send -D "$work/trace" -kernel "$pi/vmlinuz" -dtb "$work/pi.dtb" \
		-initrd "$work/initramfs" \
		-append "console=ttyAMA0 initcall_blacklist=bcm2835_pm_driver_init" </dev/null &
	until grep -aq '^@@ finished' "$log"; do
		kill -0 $! 2>/dev/null || return 0
		sleep 1
	done
	kill $!
	wait $! || :
}

said() {
	tr -d '\r' <"$log" | grep -ax "@@ $1"
}

glass_has_text() {
	awk -f "$TOP/tools/testing/raspi0/backpack.awk" "$work/trace" >"$work/glass"
	printf '%-20s\n' 'Hello, Pi Zero' 'second row: 43' 'from sysfs' 'twenty letters, full' |
		diff - "$work/glass"
}

need_packages cpio
need_qemu
"$TOP/tools/testing/compile" 6.1-armel >"$SCRATCH/said" || die "$(cat "$SCRATCH/said")"
release=$(readlink "$CACHE/headers-6.1-armel/build")
release=${release##*/linux-headers-}
pi=$CACHE/raspi0-$release
cached "${pi##*/}" fetch_pi

overlay_setup raspi0
log=$work/console
merge "$pi/bcm2835-rpi-zero.dtb" backpack "$work/pi.dtb" module=pcf8574-lcd2004
mkdir -p "$work/root/bin" "$work/root/dev" "$work/root/proc" "$work/root/sys"
cp "$pi/busybox" "$work/root/bin"
ln -s busybox "$work/root/bin/sh"
cp "$TOP/tools/testing/raspi0/init" "$BUILD"/modules/6.1-armel/*.ko "$work/root"
pack_initramfs "$work/root" >"$work/initramfs"
boot 2>"$work/errors"

check "Linux $release runs on a 32-bit processor" said "machine armv6l"
check "the display is on the Pi's own I2C controller" said "adapter bcm2835 (i2c@7e804000)"
check "it takes the text" said "state ok"
check "the bytes on the bus spell it" glass_has_text
check "the kernel gives no warning" sh -c "! sed '/^@@ finished/q' '$log' | grep -aE 'WARNING:|BUG:|Oops'"
