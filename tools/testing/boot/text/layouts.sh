# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Sizes and layouts, the line modes, the tall font, and oscillator-hz.
#
# debug: soak, because it has many panels

cells() {
	put refresh_ms 0
	draws_every_cell
	read -r rows <"$SYS/rows"
	read -r columns <"$SYS/columns"
	lcd '\033[LC\033[%u;%uH' "$rows" "$columns"
	file_is "the cursor reaches the last cell" "$SIM/cursor" "$((columns - 1)) $((rows - 1)) line"
	lcd '\033[Lc\f'
}
each_panel cells

# third_row_at OFFSET
third_row_at() {
	lcd 'A\nB\nC\nD'
	memory_is "row 0 is at 00h" 0 0 41
	memory_is "row 1 is at 40h" 1 0 42
	memory_is "row 2 is $1 further on" 0 "$1" 43
	memory_is "row 3 is $1 further on" 1 "$1" 44
}
on p16x4 -- third_row_at 16
on p20x4 buffer -- third_row_at 20

use odd
lcd 'A\nB\nC\nD'
memory_is "row-addresses puts row 0 at 40h" 1 0 41
memory_is "and row 3 at 14h" 0 20 44

use split
lcd 12345678abcdefgh
registers_are "split-row is two-line mode" lines=2
memory_is "the ninth character is at 40h" 1 0 "61 62"
use p16x1
lcd 12345678abcdefgh
registers_are "a plain row is one-line mode" lines=1
memory_is "the ninth character is at 08h" 0 8 "61 62"

use p40x4
lcd '\033[LC\033[LG01f00000000000011;\000\n\n\n\000'
for row in 0 3; do
	cell_is "the glyph shows in row $row" dots 0 $row \
		'##### ..... ..... ..... ..... ..... ..... #...#'
done
file_is "one cursor, in the lower half" "$SIM/cursor" "1 3 line"
lcd '\033[2;5H'
file_is "one cursor, in the upper half" "$SIM/cursor" "4 1 line"
lcd '\fab\n\ncd\033[LR'
glass_is "both halves shift" " ab" "" " cd"
put display 0
registers_are "both halves go off" display=0 lower.display=0

line_modes() {
	lcd '\fone\ntwo\033[Ln'
	registers_are "one-line mode" lines=1
	glass_is "it drives the first row only" one
	lcd '\033[LN'
	glass_is "two-line mode brings the second back" one two
}
on p20x2 p24x2 p8x2 p40x2 hd66710_30x2 -- line_modes

use p24x1
registers_are "one row undoes the two-line mode that it starts in" lines=1
lcd 'ab\033[LF'
registers_are "it has no tall font" tall_font=0
lcd '\033[LN'
registers_are "two-line mode on one row" lines=2
glass_is "the text stays" ab

use hd66710_8x4
lcd 'a\nb\nc\nd\033[Ln'
glass_is "four-line mode has no other" a b c d

tall() {
	lcd '\033[LF\033[LG0010204081010101f;\033[LG1110a040000000000;\000\303\204'
	registers_are "the tall font" tall_font=1 lines=1
	cell_is "a tall glyph spans two slots" dots 0 0 \
		'....# ...#. ..#.. .#... #.... #.... #.... ##### #...# .#.#. ..#..'
	like "automatic glyphs are suspended" "$(cat "$SIM/codes")" "00 41 *"
	lcd '\033[Lf'
	registers_are "the normal font" tall_font=0
	like "automatic glyphs return" "$(cat "$SIM/codes")" "00 0[1-7] *"
}
on p8x1 tall_ks0070b tall_rw1063 -- tall

use p20x2
lcd '\033[LF'
registers_are "two lines have no tall font" tall_font=0
lcd '\033[Ln'
registers_are "it shows once there is one line" tall_font=1

if counted_time "the pace of the bus"; then
	use quick
	mark
	lcd '%s\n' 12345678901234567890
	check "a faster oscillator shortens the waits" \
		test $(($(counter last_ns) - $(counter first_ns))) -lt $((20 * 45000))

	# The same panel with no oscillator-hz shows that the property is what helps.
	no_broken_rules
	use p20x4
	echo 95000 >"$SIM/oscillator_hz"
	lcd '\ftoo fast for this clone'
	like "a clone at half speed needs oscillator-hz" "$(cat "$SIM/rules")" "busy=*"
	echo 190000 >"$SIM/oscillator_hz"
	lcd '\033[LI'
	forgive
fi
