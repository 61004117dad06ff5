# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest of ../host/manual-overlays.sh.

# shellcheck source=../boot/wiring/modules.data/checks.sh
. /data/checks.sh

no_repairs
each_module works
for other in moved oled unbranded; do
	use_below $other && draws_every_cell
done

# lit_within WHAT LEAST MOST: how many of 100 looks at the light's pin find it high.
# The step shares no factor with the PWM's period, so the looks cover all of it.
lit_within() {
	lit=0
	for _ in $(seq 100); do
		read -r level <"$SIM/light"
		lit=$((lit + level))
		usleep 1313
	done
	check "$1" [ $((lit >= $2 && lit <= $3)) = 1 ] || note "$lit of 100"
}

use_below dimmed
draws_every_cell
dimmer=/sys/class/backlight/lcd-light
file_is "the PWM light has 100 steps" $dimmer/max_brightness 100
lit_within "it starts fully lit" 100 100
echo 25 >$dimmer/brightness
lit_within "at 25 it shines a quarter of the time" 12 38
put backlight 0
lit_within "the display switches it off" 0 0
put backlight 1
lit_within "and on again, as dim as it was" 12 38
echo 75 >$dimmer/brightness
lit_within "at 75 it shines three quarters of the time" 62 88
put backlight 0
