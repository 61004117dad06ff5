# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: soak, because it has many panels
# timeout: 400
#
# Every module as "make demo" builds it, with no device tree. To boot the demo
# itself for each would take minutes.

# shellcheck source=modules.data/checks.sh
. /data/checks.sh

modprobe -a textlcd-gpio textlcd-i2c textlcd-spi
SIM=$SIMS/panel0
SYS=/sys/class/textlcd/lcd0
LCD=/dev/lcd0

while read -r PANEL hardware; do
	modprobe textlcd-sim "panel=$hardware"
	allow 2 [ -c $LCD ]
	if [ -c $LCD ]; then
		is_right "$PANEL"
		# The driver holds the simulator through its GPIO lines.
		# shellcheck disable=SC2034 # it is for unbind
		DEVICE=$(readlink -f $SYS/device)
		unbind
		no_broken_rules
	else
		fail "has a display" "$(dmesg | tail -n 5)"
	fi
	rmmod textlcd-sim || fail "the simulator unloads"
done </data/panels
