# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The HD66710's icons, blinking, six-dot font, dot scroll, inverting cursor and
# low power mode.
#
# debug: soak, because make test has no time for it

no_repairs

# icons COUNT GROUP
icons() {
	last=$(($1 - 1))
	lcd '\fab'
	file_is "it has $1 icons" "$SYS/icon_count" "$1"
	file_is "none is on at first" "$SIM/icons"
	put icons "0,4-6,$last"
	put icons_blink "1,$last"
	file_is "icons reach the glass" "$SIM/icons" "0,4-6,$last"
	blinking="0-$(($2 - 1)),$(($1 - $2))-$last"
	file_is "icons_blink rounds up to groups of $2" "$SYS/icons_blink" "$blinking"
	file_is "those groups blink" "$SIM/icons_blink" "$blinking"
	rejects icons "$1"
	lcd c
	glass_is "text goes on where it was" abc
	put icons_blink ''
	file_is "an empty list stops the blinking" "$SIM/icons_blink"
}
on two -- icons 40 5
on extended -- icons 48 6
# Table 6, note 2: the extension driver has the last twelve.
on six -- icons 36 6

use two
lcd '\f\033[LG01f9f5f0000000000;\000'
cell_is "a glyph shows whole in one phase" dots 0 0 '##### ##### ##### ..... ..... ..... ..... .....'
cell_is "bit 7 blinks its row, and bit 6 the left dot" dots_blink 0 0 \
	'##### ..... .#### ..... ..... ..... ..... .....'

lcd '\fab'
put cursor_invert 1
file_is "cursor_invert alone shows no cursor" "$SIM/cursor" none
put cursor 1
file_is "cursor_invert styles the cursor" "$SIM/cursor" "2 0 invert"
put icons 1
file_is "it stays put when the icons change" "$SIM/cursor" "2 0 invert"
put cursor_invert 0
file_is "and the underline returns" "$SIM/cursor" "2 0 line"
put cursor 0
rejects cursor_invert 2 maybe ''

use six
lcd '\f\033[LG02000000000000001;\000\000'
cell_is "bit 5 is the sixth dot" dots 0 0 '#..... ...... ...... ...... ...... ...... ...... .....#'
lcd '\033[LG02020202020202020;'
for step in 1:.....# 2:....#. 3:...#.. 4:..#... 5:.#.... 0:#.....; do
	put pixel_shift "${step%:*}"
	row=${step#*:}
	cell_is "pixel_shift=${step%:*}" dots 0 0 "$row $row $row $row $row $row $row $row"
done
put pixel_shift 3
put icons 2
registers_are "the dot scroll outlives a write to the icons" dot_scroll=3 re=0 six_dots=1
rejects pixel_shift 6 -1 ''

# The simulator is two or four times slower in this mode, and knows its bans.
low_power() {
	put pixel_shift 1
	rejects power_mode low
	put pixel_shift 0
	lcd '\f\033[LL'
	rejects power_mode low
	lcd '\fslow'

	put power_mode low
	registers_are "low power" low_power=1 shift=0 re=0
	glass_is "the text stays" slow
	rejects pixel_shift 1
	lcd '\033[LLer'
	glass_is "the display does not shift" slower
	put icons 9
	file_is "icons work" "$SIM/icons" 9
	draws_every_cell

	lcd '\033[LIagain'
	put power_mode sleep
	put power_mode low
	await_repair
	registers_are "it outlives a restart, sleep and repair" low_power=1 shift=0
	glass_is "so does the text" again

	put power_mode on
	lcd '\033[LL'
	registers_are "power_mode=on ends it" low_power=0 shift=1
	glass_is "and the display shifts again" gain

	lcd '\f'
	put power_mode low
	unbind
	rebind
	put refresh_ms 0
	registers_are "a chip left in low power mode starts" low_power=0 shift=0 display=1
}
on two one four -- low_power

use extended
rejects power_mode low

use one
lcd '\fab\033[LF'
registers_are "the tall font's bit is RE here, and is left alone" re=0

use two
lcd '\f\033[LG01f00000000000000;\000a\nb'
put icons 3
before=$(cat "$SIM/visible")
put power_mode low
lcd '\033[Ln'
registers_are "one-line mode" lines=1 shift=0 low_power=1
file_is "the icons are written again" "$SIM/icons" 3
lcd '\033[LN'
is "two-line mode brings all back" "$(cat "$SIM/visible")" "$before"
