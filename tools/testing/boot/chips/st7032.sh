# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the ST7032 and ST7036 have beyond an HD44780.
#
# debug: soak, because make test has no time for it

no_repairs
each_panel draws_every_cell

use two
registers_are "the supply suits 3.3 V" booster=1 follower=1 gain=4 bias=5 contrast=35 table=0
file_is "the ROM is Sitronix's" "$SYS/rom" sitronix
file_is "max_contrast" "$SYS/max_contrast" 63
lcd '\fÄé ½'
glass_is "and its characters need no glyph" "Äé ½"

mark
for contrast in 0 63 16; do
	put contrast $contrast
	registers_are "contrast $contrast" contrast=$contrast table=0
done
rejects contrast 64 -1 dark
counters_are "a new contrast leaves the supply on" supply_drops=0 blanks=0

file_is "icon_count" "$SYS/icon_count" 80
put icons 0,4-5,79
file_is "icons show" "$SIM/icons" 0,4-5,79
rejects icons 80
put icons ''
file_is "and go" "$SIM/icons"
lcd '\033[LG0011f0a0e0a1f1104;\0'
registers_are "a glyph after that does not reach the supply" booster=1 follower=1 contrast=16

lcd '\ftall\nhidden'
put rows_double_height 0
glass_is "a doubled row fills the glass" tall tall
rejects rows_double_height 1 0-1
put rows_double_height ''
glass_is "the other row returns" tall hidden

mark
put power_mode sleep
events_are "sleep turns the supply off in order" "display off, follower off, booster off"
mark
put power_mode on
events_are "waking turns it on in order" "booster on, follower on, display on"

put icons 7
remember
check "the system suspends" suspend_devices
check "resume brings it all back" unchanged
fault brown-out
check "a loss of power blanks the glass" changed
sleep 1
await_repair
check "repair brings the supply back" unchanged
forgive

use one
check "one row cannot be doubled" [ ! -e "$SYS/rows_double_height" ]

use three
lcd '\fone\ntwo\nthree'
glass_is "three rows" one two three
put rows_double_height 0
glass_is "the first can be doubled" one one two
put rows_double_height 1
glass_is "or the second" one two two
rejects rows_double_height 2 0-1
put rows_double_height ''
lcd '\033[LL\033[Ln'
glass_is "a shift rotates each row, and the lines stay three" \
	"ne             o" "wo             t" "hree           t"

use six
file_is "glyph_slots follows the property" "$SYS/glyph_slots" 6
lcd '\fЖЗИЙЛПЦЧ'
is "only six codes are glyphs" "$(slots_shown)" 6
use none
lcd '\fłab'
glass_is "with none, a stand-in shows" lab

use five
registers_are "at 5 V the booster is off" booster=0 follower=1 bias=4 gain=1 contrast=36

use unstated
registers_are "with no word on the supply, the booster is off" booster=0
like "and the log says what to add" "$(said)" "*sitronix,booster at 3.3 V*sitronix,no-booster at 5 V*"
