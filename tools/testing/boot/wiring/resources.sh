# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The board around the chip: its supply, reset, chip select and backlight device;
# suspend and resume; and displays on four buses at once.
#
# debug: soak, because make test has no time for it

FOUR="gpio backpack i2c spi"

# shellcheck disable=SC2086 # a list
on_four() {
	on $FOUR -- "$@"
}

starts() {
	read -r chip <"$SYS/controller"
	like "vdd-supply is switched on, and it starts" "$(cat "$SIM/text")" "$chip *"
}
on_four starts

count() {
	for n in 1 2 3 4 5 6 7 8 9; do
		lcd '\f%s\n%u' "$PANEL" $n
	done &
}
on_four count
wait
own_text() {
	glass_is "written at once with three others, it has its own text" "$PANEL" 9
}
on_four own_text

prepare() {
	lcd '\f\033[LC\033[LG0011f0a0e0a1f1104;\000 \303\204\nback\033[LR'
	put refresh_ms 0
	[ ! -e "$SYS/icons" ] || put icons 2,11
	[ ! -e "$SYS/contrast" ] || put contrast 7
	cat "$SIM/visible" >"$PANEL.before"
	mark
}
returned() {
	is "the screen returns after suspend" "$(cat "$SIM/visible")" "$(cat "$PANEL.before")"
}
power_was_cut() {
	like "suspend turns the display off, and then its supply" \
		"$(awk '$2 == "vdd" || $2 == "display" { printf "%s %s, ", $2, $3 }' "$SIM/log")" \
		"display off, vdd off, vdd on, *display on, "
}
each_panel prepare
use reset
# A supply that the driver knows nothing of fails after the display has gone off.
fault brown-out after=1
suspend_devices
counters_are "the panel lost its power in suspend" faults=1
each_panel returned
on_four power_was_cut

use spi
put power_mode sleep
suspend_devices
registers_are "a display that slept before suspend sleeps after it" display=0 converter=0 sleep=1
put power_mode on
returned

unpowered() {
	unbind
	registers_are "unbind switches vdd-supply off" powered=0
	rebind
}
on_four unpowered
on_four starts

use reset
mark
lcd '\033[LI'
counters_are "a restart pulses reset-gpios" resets=1

use selected
draws_every_cell
like "between writes, cs-gpios is released" \
	"$(sed -n '/textlcd-sim-selected/,/^$/p' /sys/kernel/debug/gpio | grep '|cs')" "*out hi*"

use dimmed
level=/sys/class/backlight/textlcd-sim-dimmed/brightness
echo 4 >$level
file_is "the backlight device sets the level" "$SIM/light" 4
for switch in "backlight 0 1" "power_mode sleep on"; do
	# shellcheck disable=SC2086 # a list
	set -- $switch
	put "$1" "$2"
	file_is "$1=$2 turns it off" "$SIM/light" 0
	put "$1" "$3"
	file_is "$1=$3 brings the same level back" "$SIM/light" 4
done
lcd '\033[L-'
echo 6 >$level
file_is "a new level does not light it" "$SIM/light" 0
suspend_devices
file_is "nor does resume" "$SIM/light" 0
lcd '\033[L+'
file_is "the new level shows when it is lit" "$SIM/light" 6
fault fail-call
put backlight 0
file_is "a backlight that fails is no fault of the panel" "$SYS/state" ok
like "but is logged" "$(said)" "*cannot switch the backlight*"
put backlight 1
unbind
file_is "unbind turns it off" "$SIM/light" 0
