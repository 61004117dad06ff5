# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The backlight's timeout and its flash, on each kind of switch.
#
# debug: never, because it measures the timeout and the flash

# lit_after SECONDS STATE WHAT
lit_after() {
	sleep "$1"
	file_is "$3" "$SIM/light" "$2"
}

timeout() {
	file_is "there is no timeout at first" "$SYS/backlight_timeout_s" 0
	lit_after 30 1 "so the light stays on"
	put backlight_timeout_s 20
	lit_after 19 1 "the light is on until the timeout"
	lcd a
	lit_after 19 1 "a write starts it again"
	lit_after 4 0 "then it goes off, repairs or not"
	glass_is "the text stays" a
	lcd b
	lit_after 0 1 "a write lights it"
	lit_after 23 0 "for as long again"
	put row1 "a row that is long enough to move"
	lit_after 0 1 "so does a store to a row"
	lit_after 23 0 "a marquee does not keep it on"
	put row1 ''
	put backlight 0
	lcd c
	lit_after 0 0 "a write does not light what was switched off"
	put backlight 1
	put backlight_timeout_s 0
	lit_after 30 1 "0 is never"
}

flash() {
	lcd '\033[L-\033[L*'
	lit_after 0 1 "a flash lights it at once"
	lit_after 3.8 1 "for 4 s"
	lit_after 0.8 0 "and no longer"
	lcd '\033[L*'
	sleep 3
	lcd '\033[L*'
	lit_after 3 1 "a second flash starts the 4 s again"
	lcd '\033[L+'
	lit_after 5 1 "its end does not put out a light that is on"
	put power_mode sleep
	lcd '\033[L*'
	lit_after 0 0 "in sleep, it stays dark"
	put power_mode on
	sleep 5
	lcd '\033[LI'
	lit_after 0 0 "a restart leaves the light off"
	file_is "and the file says so" "$SYS/backlight" 0
	put refresh_ms 0
}

each_panel put refresh_ms 0
use backpack
put refresh_ms 10000
each_panel timeout
each_panel flash
