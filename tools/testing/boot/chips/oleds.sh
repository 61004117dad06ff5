# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the US2066, SSD1311 and WS0010 have beyond an HD44780.
#
# debug: soak, because make test has no time for it

no_repairs
on us_two us_four us_board us_switched ws_8bit ws_pack ws_one -- draws_every_cell

homes_after_clear() {
	mark
	lcd '\033[LI\033c'
	like "Return Home follows Clear" "$(awk '$2 == "cmd" { printf "%s ", $3 }' "$SIM/log")" "* 01 06 02 *"
}
on us_two ws_one -- homes_after_clear

use us_turned
registers_are "upside_down takes the other scan direction" bdc=0 bds=1
lcd '\fone\ntwo'
is "so the text stands on its head" "$(cat "$SIM/text")" "             owt$NL             eno"
put rows_double_height 0
is "also in double height" "$(cat "$SIM/text")" "             eno$NL             eno"

use us_two
lcd '\f$@[é]'
glass_is "ROM C is chosen, since ROM A is not ASCII" '$@[é]'
rejects rom a00 european
file_is "max_contrast" "$SYS/max_contrast" 255
registers_are "the brightness starts at its reset value" contrast=127
# Some of these would be instructions, if they were not taken as the value.
for brightness in 0 1 120 121 255; do
	put contrast $brightness
	registers_are "brightness $brightness" contrast=$brightness re=0 sd=0 pending=0x00
done
rejects contrast 256
lcd '\ftall\nhidden'
put rows_double_height 0
glass_is "a doubled row fills two" tall tall
rejects rows_double_height 1

use us_four
lcd '\fa\nb\nc\nd'
put rows_double_height 0
glass_is "the first row doubled" a a b c
put rows_double_height 1
glass_is "the second" a b b c
put rows_double_height 2
glass_is "the third" a b c c
put rows_double_height 0-1
glass_is "two of them" a a b b
rejects rows_double_height 3 0,2 1-2
lcd '\033[LR'
glass_is "every line shifts" " a" " a" " b" " b"

use us_board
registers_are "the board's settings" segment_config=0x00 function_c=0x03 deselect_level=0x30 \
	phase_length=0xf1 contrast=9

use ws_pack
lcd '\fЖёлтый'
glass_is "character-rom chooses the font table" Жёлтый
registers_are "which is the Russian one" font_table=2
rejects rom european a02 sitronix
put rom a00
registers_are "rom chooses another" font_table=0

use ws_8bit
put rom european
lcd '\fé ω ~'
glass_is "the European table needs eight bits" "é ω ~"
lcd '\fab'
for _ in $(seq 64); do
	lcd '\033[LL'
done
glass_is "a line has 64 cells" ab
put power_mode sleep
registers_are "sleep stops the converter" converter=0 display=0
put power_mode on
glass_is "and waking brings the text back" ab

each_panel remember
check "the system suspends" suspend_devices
each_panel check "resume brings it all back" unchanged

recovers() {
	fault brown-out
	sleep 1
	await_repair
	check "repair brings it all back after a loss of power" unchanged
	forgive
}
no_broken_rules
each_panel recovers
