#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Boots QEMU's Raspberry Pi 3 with the GPIO overlay in the kernel's own tree for it.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
. "$TOP/tools/testing/kernel/lib.sh"
. "$TOP/tools/testing/overlays/lib.sh"

need_kernel counted
overlay_setup raspi3b
merge "$KERNEL_DIR/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb" gpio "$work/pi.dtb" \
	"module=qp5519 pin_bl=12 pin_rs=16 label=front"
exec "$TOP/tools/testing/run-guest" -m raspi3b -d "$work/pi.dtb" "$OVERLAY_TESTS/raspi3b.sh"
