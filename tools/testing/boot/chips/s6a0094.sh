# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The S6A0094's icons, line effects, glyphs and mirroring.
#
# debug: soak, because make test has no time for it

# A repair in real time could come while the registers are read.
no_repairs

FLAG='\033[LG01e18100000000001;'
EMPTY='..... ..... ..... .....'

# icons_are WHAT FILE DOTS: the first icons in one phase of blinking.
icons_are() {
	like "$1" "$(tail -n 1 "$SIM/$2")" "icons $3*"
}

icons() {
	file_is "there are 160 icons" "$SYS/icon_count" 160
	file_is "none is on at first" "$SIM/icons"
	put icons 0,3-5,79-80,159
	file_is "icons reach both halves of their RAM" "$SIM/icons" 0,3-5,79-80,159
	file_is "icons reads back" "$SYS/icons" 0,3-5,79-80,159
	put icons_blink 1,158
	file_is "icons_blink rounds up to groups of five" "$SYS/icons_blink" 0-4,155-159
	file_is "those groups blink" "$SIM/icons_blink" 0-4,155-159
	file_is "the style starts normal" "$SYS/icon_blink_style" normal
	icons_are "blinking icons show in one phase" dots '#..###.'
	icons_are "normal: they go out in the other" dots_blink '.....#.'
	put icon_blink_style reverse
	icons_are "reverse: the group swaps dark and light" dots_blink '.##..#.'
	lcd '\f\033[LI\033c'
	file_is "icons outlive a clear and a restart" "$SIM/icons" 0,3-5,79-80,159
	put icons ''
	put icons_blink ''
	icons_are "an empty list turns them off" dots_blink '.......'
}

lines() {
	for line in 0 1 2 3 4; do
		put row$line "line $line"
	done
	read -r rows <"$SYS/rows"
	for top in 1 2 3 0; do
		put line_shift $top
		set --
		while [ $# -lt "$rows" ]; do
			set -- "$@" "line $(((top + $#) % 5))"
		done
		glass_is "line_shift=$top" "$@"
	done
}

on spi nibbles -- icons
on spi nibbles three -- lines

use spi
put rows_double_height 0,1
glass_is "a doubled line takes two rows" "line 0" "line 0" "line 1" "line 1"
file_is "rows_double_height reads back" "$SYS/rows_double_height" 0-1
put rows_double_height 2
put line_shift 1
glass_is "double height belongs to the memory line" "line 1" "line 2" "line 2" "line 3"
put line_shift 0
put rows_double_height 0
lcd "\\f$FLAG\\000"
cell_is "each row of dots is doubled" dots 0 0 '####. ####. ##... ##... #.... #.... ..... .....'
put rows_double_height ''

put rows_blink 0,3
registers_are "rows_blink reaches the chip" line_blink=9 double_height=0 re=0
cell_is "a blinking line reverses" dots_blink 0 0 '....# ..### .#### ##### ##### ##### ##### ####.'
cell_is "the others do not" dots_blink 0 1 "$EMPTY $EMPTY"

put icons 7
rejects icons 160 0-160 5-3 -160 x "1${NL}2"
rejects icons_blink 160 x
rejects icon_blink_style inverse 1 ''
rejects rows_blink 4 5 0-4 x
rejects rows_double_height 4 x
rejects line_shift 4 -1 ''
rejects power_mode low off ''
put rows_blink ''

file_is "it has six glyphs" "$SYS/glyph_slots" 6
lcd '\f\033[LG51f00000000000011;\033[LG61f1f1f1f1f1f1f1f;\005\006\007'
cell_is "the sixth shows" dots 0 0 "##### $EMPTY ..... ..... #...#"
like "the slots that it lacks are spaces" "$(head -n 1 "$SIM/codes")" "05 20 20 *"

lcd '\fstill\033[LL\033[LF\033[Ln'
glass_is "codes that it has no function for do nothing" still

use flipped
lcd "\\f$FLAG\\000"
cell_is "reverse-com turns the glass upside down" dots 0 1 "....# $EMPTY #.... ##... ####."
use mirrored
lcd "\\f$FLAG\\000"
cell_is "mirror-characters mirrors each cell" dots 0 0 ".#### ...## ....# $EMPTY #...."
