# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The three encodings on three of the ROMs. The simulator shows a glyph as U+FFFD.
#
# debug: soak, because KUnit runs the same code there

# codes_are WHAT STREAM CODES: the first cells after a reset; 0? is any glyph slot.
codes_are() {
	lcd "\\033c$2"
	like "$1" "$(cat "$SIM/codes")" "$3 20*"
}

on_any_rom() {
	file_is "the ROM is known" "$SYS/rom" "$PANEL"
	file_is "the default is UTF-8" "$SYS/encoding" utf-8
	codes_are "utf-8: stray bytes are ROM codes" '\200\377\303(\355\240\200\300\257' \
		"80 ff c3 28 ed a0 80 c0 af"
	codes_are "utf-8: control bytes and zero-width characters show nothing" \
		'a\016\021\037\177\342\200\213\342\200\215\357\270\217b' "61 62"

	for encoding in latin1 raw utf-8; do
		put encoding $encoding
		file_is "$encoding can be chosen" "$SYS/encoding" $encoding
		codes_are "$encoding: LX prints any ROM code" '\033[LXc3;\033[LXA4;\033[LX1b;' "c3 a4 1b"
		codes_are "$encoding: ANSI works" 'abc\033[31m\033[2Dx\033[K' "61 78"
	done

	put encoding raw
	codes_are "raw: each byte is its code" '\\~\177\021\303\244\337' "5c 7e 7f 11 c3 a4 df"
	lcd '\fone\r\ntwo'
	glass_is "raw: CRLF blanks the row, as for stock" "" two

	put encoding latin1
	lcd '\f\200\344\223\351\224\r\n\303\244'
	file_is "latin1: bytes are Windows-1252, and CRLF a newline" "$LCD" '€ä“é”' "Ã¤"
	cat "$SIM/visible" >latin1
	put encoding utf-8
	lcd '\f€ä“é”\nÃ¤'
	is "and look as they do in UTF-8" "$(cat "$SIM/visible")" "$(cat latin1)"

	refuses "an unknown encoding" "Invalid argument" store encoding utf-16
	refuses "an unknown ROM" "Invalid argument" store rom a01
	is "neither changes anything" "$(cat "$SYS/encoding" "$SYS/rom")" "utf-8$NL$PANEL"
}

for rom in a00 a02 ascii; do
	use $rom && on_any_rom
done

use a00
codes_are "the ROM's own characters" '¥→←°·äñöü÷π█ｱ' "5c 7e 7f df a5 e1 ee ef f5 fd f7 ff b1"
codes_are "its look-alikes" "Рßµ—’ア" "50 e2 e4 2d 27 b1"
codes_are "the font for the rest" '\\~éЖ' "0? 0? 0? 0?"
exec 3>"$LCD"
printf '\f\303' >&3
glass_is "a lead byte shows as its code" ﾃ
printf '\244!' >&3
glass_is "until the next write completes it" 'ä!'
exec 3>&-
lcd '\fä'
put rom a02
like "a new ROM redraws the text" "$(cat "$SIM/codes")" "e4 20*"

use a02
codes_are "the ROM's own characters" '\\~°éÄЖЯπ♥→' "5c 7e b0 e9 c4 82 ad 93 9d 1a"
codes_are "the font for the rest" '█€ø' "0? 0? 0?"

use ascii
codes_are "only plain ASCII is trusted" '[]}\\~°ä' "5b 5d 0? 0? 0? 0? 0?"
codes_are "a slot that the chip lacks is a space" '\033[LG51f;\033[LG61f;\005\006\007.' "05 20 20 2e"

use tall
lcd '\fé'
glass_is "a glyph from the font" �
lcd '\033[LF'
glass_is "is suspended by the tall font" e
lcd '\033[Lf'
glass_is "and comes back" �
