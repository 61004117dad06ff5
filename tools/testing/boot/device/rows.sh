# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The rowN files, their ends, the marquee, wrap and scroll, and a display's rest.
#
# debug: soak, because make test has no time for it

use panel

# wakes SECONDS: how often the display's worker runs in that time.
wakes() {
	before=$(driver_counter frames)
	sleep "$1"
	echo $(($(driver_counter frames) - before))
}

# stops WHAT STREAM ROW: the stream ends the marquee, and leaves this in its row.
stops() {
	put row0 abcdefghij
	lcd "$2"
	sleep 3
	glass_is "$1 stops the marquee" "$3"
}

is "the defaults" "$(cat "$SYS/wrap" "$SYS/scroll" "$SYS"/scroll_*_ms "$SYS"/row0_* | xargs)" \
	"0 0 1000 350 left"
is "there is a file for each row" "$(cd "$SYS" && echo row?)" "row0 row1 rows"

lcd '\fabcdefgh\nxy'
put row0 '1°'
lcd z
glass_is "a row is padded, and the cursor stays" 1ﾟ xyz
file_is "it reads back" "$SYS/row0" '1°'
printf bare >"$SYS/row0"
put row1 ''
glass_is "it needs no newline, and an empty line blanks it" bare

put scroll_step_ms 0
long=$(printf '%01024d' 7)
check "1,024 bytes fit" store row0 "$long"
file_is "and read back whole" "$SYS/row0" "$long"
put row0 kept
refuses "1,025 do not" "Invalid argument" store row0 "${long}x"
refuses "nor does an escape" "Invalid argument" store row0 "$(printf 'a\033[Hb')"
refuses "nor a second line" "Invalid argument" store row0 "a${NL}b"
refuses "nor a second newline" "Invalid argument" store row0 "a$NL"
for value in 2 -1 maybe ''; do
	refuses "wrap is not '$value'" "Invalid argument" store wrap "$value"
done
refuses "a pace is not negative" "Invalid argument" store scroll_step_ms -1
glass_is "what is refused changes nothing" kept

put row0_left '['
put row0_right ' ]'
put row0 ab
glass_is "a row stands between its ends" '[ab    ]'
put row0_align CENTER
glass_is "in the centre" '[ ab   ]'
put row0_align right
glass_is "or on the right" '[   ab ]'
is "each file reads back alone" "$(cd "$SYS" && cat row0 row0_left row0_right row0_align)" \
	"ab${NL}[$NL ]${NL}right"
put row0_left ガガガガ
glass_is "ends are counted in cells, and the left one is cut first" 'ｶﾞｶﾞｶﾞ ]'
rejects row0_align middle ''
rejects row0_right "$(printf '\033[LP')" "${long}x"
lcd '\033[H*'
is "a write into the row empties its ends" "$(cat "$SYS/row0_left" "$SYS/row0_right")" ''
put row0 ab
glass_is "and leaves its alignment" '      ab'
put row0_align left

if counted_time "the marquee's rest"; then
	# after SECONDS WHAT ROW...
	after() {
		sleep "$1"
		shift
		glass_is "$@"
	}

	put scroll_step_ms 200
	put scroll_pause_ms 1500
	put row0_right '|0'
	put row0 abcdefg
	after 1.4 "a marquee rests at its start" 'abcdef|0'
	after 0.2 "and then moves between its ends" 'bcdefg|0'
	put row0_right '|1'
	after 0.2 "a new end does not restart it" 'cdefg |1'
	after 1.6 "it comes round" ' abcde|1'
	after 1.5 "and rests again" 'abcdef|1'
	after 0.2 "for as long" 'bcdefg|1'
	put scroll_pause_ms 1600
	put row1 0123456789
	after 1.6 "one row rests while another moves" '  abcd|1' 01234567
	after 0.2 "and joins its steps" ' abcde|1' 12345678
	lcd '\f'
	put scroll_step_ms 0
	put scroll_pause_ms 0
fi

if counted_time "the marquee's pace"; then
	put row0 0123456789
	sleep 5
	glass_is "a pace of 0 stops the marquee" 0123456→
	put scroll_step_ms 1000
	put row0 ''
	put row0 abcdefghij
	sleep 0.5
	for expected in abcdefgh bcdefghi cdefghij defghij efghij fghij ghij 'hij    a' 'ij    ab' \
		'j    abc' '    abcd' '   abcde' '  abcdef' ' abcdefg' abcdefgh bcdefghi; do
		glass_is "the marquee shows '$expected'" "$expected"
		put row0 abcdefghij
		sleep 0.99
	done

	put row0 ''
	for count in 1 2 3; do
		put row0 "count $count and more"
		sleep 0.99
	done
	glass_is "a counter does not hold a marquee at its start" "unt 3 an"

	put row0 'ääääääää'
	sleep 3
	glass_is "length is in characters" ääääääää

	stops "a character" '\033[H*' '*bcdefgh'
	stops "an erase" '\033[1;4H\033[K' abc
	stops "a clear" '\f' ''
	put row0 abcdefghij
	sleep 0.5
	lcd '\033[2Hother\033[L-\033[L+'
	sleep 2
	glass_is "text in another row does not" cdefghij other

	put scroll_step_ms 100
	mark
	put row0 'àáâãèéêëìíîïòóôõùúûý'
	sleep 5
	check "a marquee of glyphs loads new ones" test "$(counter data)" -gt 500
	is "and changes none on show" "$(counter glyph_flashes)" 0
fi

put wrap 1
put scroll 1
lcd '\fone\n0123456789abcdef\n'
glass_is "wrap and scroll wait for the next character" 01234567 89abcdef
lcd x
glass_is "and then scroll" 89abcdef x
put scroll 0
lcd '\f\033[?7l01234567xy'
glass_is "an escape turns wrap off" 01234567
file_is "and the file follows" "$SYS/wrap" 0

if counted_time "how often a display wakes"; then
	lcd '\fstill\033[LC\033[LB'
	like "a still display wakes only for its repair" "$(wakes 100)" '1[0-2]'
	put refresh_ms 0
	is "and without that, never" "$(wakes 3600)" 0
	put row0 abcdefghij
	like "a marquee wakes it once a step" "$(wakes 2.05)" 20
	put scroll_pause_ms 10000
	put row0 0123456789x
	is "and not while it rests" "$(wakes 9.9)" 0
	put scroll_step_ms 0
	is "nor when it is stopped" "$(wakes 3600)" 0
	put scroll_step_ms 100
	put power_mode sleep
	is "nor in sleep" "$(wakes 3600)" 0
	put power_mode on
	put row0 short
	is "nor once it is replaced" "$(wakes 3600)" 0
fi
