# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Japanese, Russian, Greek and signs on each ROM. The simulator shows a glyph as U+FFFD.
#
# debug: soak, because KUnit runs the same code there

VOICED=$(printf '\343\202\231')
CONTINUATION=$(printf '\200-\277')

# characters FILE: one character on each line.
characters() {
	tr -d '\n' <"$1" | sed "s/[^$CONTINUATION]/\\n&/g" | sed 1d
	echo
}

# The driver's table of a ROM and the simulator's were written apart.
tables_agree() {
	: >pairs
	for first in 16 48 80 112 144 176 208 224; do
		# shellcheck disable=SC2046 # a word each
		codes=$(printf '\033[LX%02x;' $(seq $first $((first + 15))))$NL
		# shellcheck disable=SC2046
		codes=$codes$(printf '\033[LX%02x;' $(seq $((first + 16)) $((first + 31))))
		lcd '\f%s' "$codes"
		characters "$LCD" >driver
		characters "$SIM/text" >glass

		# What the driver takes the codes for must show the same when it is written as text.
		get "$LCD"
		lcd '\f%s' "$VALUE"
		characters "$SIM/text" >again
		paste driver glass again >>pairs
	done
	is "every code was compared" "$(wc -l <pairs)" 256

	# A ROM has one shape for the two characters of each of these pairs.
	is "the driver and the simulator agree on each character" "$(awk -F '\t' '
		function differ(a, b) { return a != b && !index(" °ﾟ ·･ μµ 🔔⍾ ", " " a b " ") }
		$1 != "�" && (differ($1, $2) || differ($1, $3))' pairs)" ""
}

kana() {
	lcd '\fボタン デモ\nおはよう'
	glass_is "voiced kana take two cells, and hiragana is katakana" 'ﾎﾞﾀﾝ ﾃﾞﾓ' 'ｵﾊﾖｳ'
	file_is "they read as written" "$LCD" 'ボタン デモ' 'おはよう'
	lcd '\f%s' "ホ${VOICED}タン テ${VOICED}モ"
	glass_is "the same when not composed" 'ﾎﾞﾀﾝ ﾃﾞﾓ'
	file_is "which also reads as written" "$SYS/screen" "ホ${VOICED}タン テ${VOICED}モ"

	put scroll_step_ms 0
	put row0 がぎぐげござじず
	glass_is "eight voiced kana fill a row" ｶﾞｷﾞｸﾞｹﾞｺﾞｻﾞｼﾞｽﾞ
	put row0 がぎぐげござじずぜ
	file_is "a ninth is kept for the marquee" "$SYS/row0" がぎぐげござじずぜ
	put scroll_step_ms 350
	eventually "which moves by cells" shows ﾞｷﾞｸﾞｹﾞｺﾞｻﾞｼﾞｽﾞｾ

	put wrap 1
	lcd '\f0123456789abcdeガス'
	glass_is "wrap keeps a letter with its mark" 0123456789abcde ｶﾞｽ
	put wrap 0
}

# drawn WHAT CHARACTER...: each has a glyph, and no two are alike.
drawn() {
	what=$1
	shift
	lcd '\f%s' "$(printf %s "$@")"
	is "$what" "$(slots_shown)" $#
}

no_repairs
on a00 a02 european cyrillic sitronix -- tables_agree
on a00 sitronix -- kana

use a00
lcd '\fガス'
put rom a02
file_is "a change of ROM keeps kana readable" "$LCD" ガス
put rom a00
glass_is "and they come back with their ROM" ｶﾞｽ

weather="Облачно, дождь${NL}Ветер южный"
lcd '\f%s' "$weather"
glass_is "Russian has no transliterated letter" 'O6�a�Ho, �o���' 'BeTep ��H��'
file_is "and reads as written" "$LCD" "$weather"
is "the eight slots are all in use" "$(slots_shown)" 8
remember
lcd '\f\nВетер южный'
lcd '\033[HОблачно, дождь'
check "the order of writing makes no difference" unchanged

use cyrillic
lcd '\f%s' "$weather"
glass_is "the Cyrillic ROM needs no glyph" 'Oблaчнo, дoждь' 'Beтep южный'
put rom ascii
lcd '\f{|}'
glass_is "ascii draws the braces that this ROM lacks" ���
is "the bar is a bar" "$(dots 1 0 | cut -d ' ' -f 1,4,7)" "..#.. ..#.. ..#.."

use a02
lcd '\f%s' "$weather"
glass_is "small letters fall back to the ROM's capitals" 'O��aЧ�o, �oЖ��' 'Be�ep ЮЖ���'

use big
lcd '\f%s\n' "$weather"
lcd 'Настройки Выход'
glass_is "a menu below two rows of Russian" \
	'O6�a�Ho, �o��b' 'BeTep ��H��' 'HacTpo�K� B�xo�'
lcd '\fΡυθμίσεις\nΓλώσσα και ώρα\nΦωτεινότητα\n'
lcd 'Έξοδος'
glass_is "and one below Greek" 'Puθμ�σεic' '��Ωσσα kαi Ωρα' '�ΩTεiv�TnTα' '��o�oc'

drawn "signs for appliances are drawn" 🔔 🔊 🔇 🔋 📶 🌡 💧 🔒
drawn "so is the weather" ⏰ ☀ ☁ ⛅ ❄
drawn "and a player's keys" ⏮ ⏭ ⏺ ↻ ⚠
drawn "capitals with accents differ" Î Õ Ő Ű Å Á Â Й

no_flashes() {
	is "no glyph has changed while on show" "$(counter glyph_flashes)" 0
}
each_panel no_flashes
