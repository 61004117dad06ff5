# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: soak, because it has many panels
# timeout: 400
#
# What real boards and modules do that a tidy one does not. The simulator's rules
# judge the pins, the clock and the pace.

no_repairs

works() {
	draws_every_cell
	remember
	fault ddram 1
	await_repair
	check "a repair puts it right" unchanged
	check "it answers" state_is ok
	is "with no broken rule" "$(cat "$SIM/rules")" ""
}
each_panel works

switched() {
	lcd '\f\377\377\377'
	remember
	mark
	suspend_devices
	is "suspend switches the supply" "$(grep -o 'vdd o.*' "$SIM/log")" "vdd off${NL}vdd on"
	check "and the text returns" unchanged
	unbind
	registers_are "unbind switches it off" powered=0
	check "it binds again" rebind
	put refresh_ms 0
	is "no pin was high without the supply" "$(cat "$SIM/rules")" ""
}
on vdd_gpio4 vdd_gpio8 vdd_wr8 vdd_spi vdd_backpack -- switched

use long_lines_read
before=$(driver_counter repairs)
put refresh_ms 100
sleep 1
put refresh_ms 0
is "long lines read back right" "$(driver_counter repairs)" "$before"

still_cursor() {
	lcd '\fone\ntwo\033[LC'
	[ ! -e "$SYS/cursor_invert" ] || put cursor_invert 1
	remember
	fault ddram 1
	mark
	await_repair
	check "the cursor does not sweep the glass" [ "$(counter cursor_moves)" -le 4 ]
	check "and it shows again" unchanged
	forgive
}
on ks0066 long_lines_read vdd_spi cursor_hd66710 cursor_hd66710_read cursor_s6a0094_read -- \
	still_cursor

use pi5_s6a0094
fault ddram 1
mark
await_repair
like "a repair starts with a NOP" "$(grep -m 1 cmd "$SIM/log")" "* cmd 00 *"

use cursor_hd66710
lcd '\033[Ln\033[Lx20y1;'
file_is "an inverting cursor that has no address does not show elsewhere" "$SIM/cursor" none
registers_are "since it is switched off" cursor_invert=0
