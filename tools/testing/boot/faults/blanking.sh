# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Panels that a repair blanks, with their default settings.
#
# debug: never, because it waits for minutes

ROW='àáâãåèéêìí@$[]_^abcd'

fill() {
	lcd '\f%s\n' "$ROW"
	for row in $(seq 1 $(($(cat "$SYS/rows") - 1))); do
		lcd '\033[%d;1H%s' $((row + 1)) abcdefghijklmnopqrst
	done
	remember
}

spoil() {
	lcd '\033[2;1Hxy'
	case $PANEL in
	us2066) fault brown-out ;;
	*) fault stray-strobe ;;
	esac
	lcd '\033[2;1Hab'
	check "a fault spoils the glass" changed
}

mended() {
	check "it is right again within 60 s" unchanged
	forgive
	mark
}

# The log holds the last repair: the time from "display off" to "display on", in ms.
blank_ms() {
	awk '$2 == "display" { if ($3 == "off") off = $1; else ms = ($1 - off) / 1e6 }
		END { print off ? int(ms + 0.999) : "none" }' "$SIM/log"
}

is_brief() {
	like "it blanks about once a minute" "$(counter blanks)" '[56]'
	note "$PANEL is blank for $(blank_ms) ms"
	check "and for at most 100 ms" [ "$(blank_ms)" -le 100 ]
}

each_panel fill
each_panel spoil
sleep 60
each_panel mended
sleep 300
each_panel is_brief

use us2066
lcd '\fIP 192.168.1.20\nUp 3 days, 50%%'
mark
sleep 300
counters_are "with no cell that needs its ROM, it never blanks" blanks=0 clears=0
fault brown-out
sleep 60
forgive
lcd '\f@ [ä]'
glass_is "the first text that needs the ROM after a loss of power is right" '@ [ä]'

use ws0010_gpio
mark
put power_mode sleep
put power_mode on
check "a chip that has kept its power is not waited for" \
	[ $(($(counter last_ns) - $(counter first_ns))) -lt 500000000 ]
