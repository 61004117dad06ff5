# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: never, because it measures the period of repair
#
# Periodic repair, on every chip and bus. The panels go through each step
# together, and so share its wait.

# There a repair blanks the glass, and so comes less often.
is_fragile() {
	case $PANEL in
	hd66710_gpio4 | hd66710_backpack | s6a0094_gpio4 | s6a0094_wr4 | s6a0094_backpack) ;;
	ws0010_*) ;;
	*) return 1 ;;
	esac
}

furnish() {
	read -r period <"$SYS/refresh_ms"
	if is_fragile; then
		is "repair comes every 60 s by default" "$period" 60000
	else
		is "repair comes every 10 s by default" "$period" 10000
	fi

	lcd '\f\033[LG00e1115111b110e00;\0 Жук\nrepair\033[LC\033[LB\033[LR\033[L-'
	[ ! -e "$SYS/icons" ] || put icons 1,7-9
	[ ! -e "$SYS/contrast" ] || put contrast 23
	remember
}
each_panel furnish
no_repairs

was_unseen() {
	# These blank in every sixth repair, counted from here; see blanking.sh.
	case $PANEL in
	us2066* | ssd1311*) put power_mode sleep && put power_mode on ;;
	esac
	await_repair
	before=$(driver_counter repairs)
	mark
	put refresh_ms 10000
	sleep 10
	put refresh_ms 0

	check "repair changes nothing" unchanged
	if is_fragile; then
		like "a repair is a restart" "$(counter blanks)" "[1-9]"
		return
	fi

	counters_are "repair never clears, blanks, resets or drops a supply" \
		clears=0 blanks=0 resets=0 supply_drops=0 glyph_flashes=0
	work="$(($(driver_counter repairs) - before)) data=$(counter data) reads=$(counter reads)"
	case $PANEL in
	*_read?) like "intact RAM is read and not rewritten" "$work" "0 data=[01] reads=[1-9]*" ;;
	*) like "RAM is rewritten once in a period" "$work" "1 data=1?? reads=0" ;;
	esac
}

# Repair is off between the steps, so that the glass holds still while it is judged.
one_period() {
	each_panel put refresh_ms 10000
	sleep 10
	no_repairs
}

each_panel was_unseen

mended() {
	check "$1" unchanged
	forgive
}

stray_pulse() {
	case $PANEL in
	*4 | *_backpack* | *_mcp*) fault stray-strobe ;;
	*) fault flip-data 0 ;;
	esac
	lcd '\033[Lx0y1;spoilt'
	lcd '\033[Lx0y1;repair'
	fault cgram 2
	check "a stray pulse and a flipped dot spoil the glass" changed
}
each_panel stray_pulse
one_period
each_panel mended "it is right again within refresh_ms"

lose_power() {
	fault brown-out
	check "a brown-out spoils the glass" changed
}
each_panel lose_power
sleep 1
one_period
each_panel mended "text, modes, glyphs, icons and contrast return"

rewritten_when_needed() {
	like "RAM was rewritten for the faults alone" "$(driver_counter repairs)" "[23]"
}
for name in hd44780u_read4 hd66710_read8 s6a0094_read8; do
	use $name && rewritten_when_needed
done

use hd66710_read8
lcd '\033[LG08e;'
remember
fault cgram 2 0x80
check "a blink bit spoils a glyph" changed
put refresh_ms 10000
sleep 10
put refresh_ms 0
check "and is found by reading back" unchanged

# One repair must do, so this waits for the first and no longer.
repaired_again() {
	[ "$(driver_counter repairs)" != "$before" ]
}
use hd66710_gpio8
fault stray-strobe 0x04 0
before=$(driver_counter repairs)
put refresh_ms 10000
eventually "a repair comes" repaired_again
put refresh_ms 0
check "a chip that counts down gets its icons in the right order" unchanged

fall_asleep() {
	put power_mode sleep
	put refresh_ms 10000
	fault cgram 2
	mark
}
wake_up() {
	counters_are "repair pauses in sleep" strobes=0 reads=0 messages=0
	put power_mode on
	put refresh_ms 0
	check "an overdue repair comes on waking" unchanged
	mark
}
each_panel fall_asleep
sleep 60
each_panel wake_up

is_silent() {
	counters_are "refresh_ms=0 turns repair off" strobes=0 reads=0 messages=0
}
sleep 60
each_panel is_silent

use hd44780u_backpack
put refresh_ms 1
lcd '\fstill here'
put refresh_ms 0
glass_is "the shortest period does not starve a writer" "still here"

# Nothing but waking repairs here.
falls_asleep() {
	lcd '\033c%s' 'Жук @$'
	remember
	put power_mode sleep
	fault module-brown-out
}

wakes_whole() {
	put power_mode on
	check "waking brings back what a loss of power took" unchanged
	forgive
}
no_repairs
each_panel falls_asleep
sleep 1
each_panel wakes_whole
