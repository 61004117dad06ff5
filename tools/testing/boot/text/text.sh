# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What people echo and cat, on every controller. The simulator shows a glyph as
# U+FFFD, and the A00 ROM's degree sign as U+FF9F.
#
# debug: soak, because KUnit runs the same code there

# first COUNT WORD...: that many of the words, joined.
first() {
	left=$1
	while shift && [ $((left -= 1)) -ge 0 ]; do
		printf %s "$1"
	done
}

# say TEXT: echo it to a display that has been reset.
say() {
	lcd '\033c%s\n' "$1"
}

# by_rom WHAT A00 ASCII: the glass, by the panel's ROM.
by_rom() {
	if [ "$rom" = a00 ]; then
		glass_is "$1" "$2"
	else
		glass_is "$1" "$3"
	fi
}

characters() {
	say '48.3°C'
	by_rom "a degree sign takes one cell" 48.3ﾟC 48.3�C
	lcd '\f30\337C'
	is "a byte that is no UTF-8 is a ROM code" "$(code 2 0) $(code 3 0)" "df 43"
	exec 3>"$LCD"
	printf '\f30\337' >&3
	is "a lead byte shows at once, with the file open" "$(code 2 0)" df
	exec 3>&-

	say 'äöü ÄÖÜ'
	by_rom "umlauts come from the ROM or the font" "äöü ���" "��� ���"
	say 'C:\x ~ ¥'
	by_rom "so do a backslash, a tilde and a yen" "C:�x � ¥" "C:�x � �"
	is "the backslash is one" "$(dots 2 0)" "..... #.... .#... ..#.. ...#. ....# ..... ....."
	say 'ПРИВЕТ'
	glass_is "Cyrillic uses Latin look-alikes" "�P�BET"
	is "and two slots" "$(slots_shown)" 2
	file_is "and reads back as written" "$LCD" ПРИВЕТ
	say 'ờ漢😀!'
	glass_is "the rest is a plain letter or a question mark, in one cell" 'o??!'

	say '███▌ ▁▃▅▇'
	by_rom "a bar and a sparkline" "███� ����" "���� ����"
	like "the bar ends in half a cell" "$(dots 2 0)|$(dots 3 0)" \
		"##### ##### ##### ##### ##### ##### ##### #####|##?.. ##?.. * ##?.."
	is "the sparkline rises" "$(for x in 5 6 7 8; do dots $x 0; done | sed 's/##### */1/g; s/[. ]//g')" \
		"1${NL}111${NL}11111${NL}1111111"

	exec 3>"$LCD"
	printf '\033cA' >&3
	for piece in '\033' '[L' G0 1f 11 0a04 0 00a 1115 ';'; do
		printf %b "$piece" >&3
	done
	printf 'B\000' >&3
	exec 3>&-
	glass_is "a glyph is defined in ten writes" "AB�"
	is "with its dots" "$(dots 2 0)" "##### #...# .#.#. ..#.. ..... .#.#. #...# #.#.#"
}

slots() {
	set -- à á â è é ê ì í î
	say "$(first "$slots" "$@")"
	before=$(dots 1 0)
	lcd '\033[1;%dHú' $((slots + 1))
	glyphs=$(first "$slots" � � � � � � � � �)
	glass_is "one letter more than there are slots is plain" "${glyphs}u"
	is "and those on show do not change" "$(slots_shown) $(dots 1 0)" "$slots $before"
	lcd '\033[Hx'
	glass_is "it gets its glyph when a slot comes free" "x$glyphs"
	late=$(dots "$slots" 0)
	say ú
	is "and that is its own" "$late" "$(dots 0 0)"

	say "$(first "$slots" "$@")"
	say "$(first "$slots" Ж Щ Ю Я Д Л Ф Ц Ч)"
	glass_is "all slots are reused at once" "$glyphs"
	lcd '\033c\033[LG11f;\033[LG31f;\001\003%s' "$(first "$slots" "$@")"
	like "the slots of the user's glyphs are not taken" "$(code 0 0) $(dots 1 0)" '01 ##### .....*'
	is "and the font gets the others" "$(slots_shown)" "$slots"
	lcd '\f%s' "$(first "$slots" "$@")"
	glass_is "or all, once no cell shows those glyphs" "$glyphs"
	is "no glyph has changed while on show" "$(counter glyph_flashes)" 0
}

files() {
	say "Café 1${NL}b c"
	glass_is "a clean file" "Caf� 1" "b c"
	cat "$SIM/visible" >clean
	for file in '\357\273\277Café 1\r\nb c\r\n' 'Cafe\314\201\t1\nb\302\240c'; do
		lcd '\033c'
		# shellcheck disable=SC2059 # it has escapes
		printf "$file" >saved
		cat saved >"$LCD"
		cat "$SIM/visible" >seen
		check "$file looks like the clean file" cmp -s seen clean
	done
}

# play TERM PROGRAM: after that terminal's clear.
play() {
	cat "/data/$1.clear" "/data/$1.$2" >"$LCD"
}

programs() {
	for term in xterm-256color linux tmux-256color; do
		lcd '\fold\ntext'
		cat /data/$term.clear >"$LCD"
		echo Hello >"$LCD"
		glass_is "$term: clear, then echo" Hello
		play $term grep
		glass_is "$term: coloured grep" "disk ERROR here"
		play $term ls
		glass_is "$term: coloured ls, with links" "a.tar, dir, run"
		play $term styles
		glass_is "$term: tput's styles" ABCDE
		play $term moves
		glass_is "$term: tput's moves" "one two" "gate    aBc"
		play $term cnorm
		file_is "$term: tput cnorm" "$SIM/cursor" "0 0 line"
		play $term reset
		glass_is "$term: tput's reset" fresh
	done

	lcd '\fCopying\n'
	for n in 100 50 7; do
		lcd '\r%d%%\033[K' $n
		glass_is "a percentage updates in place" Copying $n%
	done
}

flow() {
	put scroll 1
	lcd '\f'
	for n in 1 2 3 4 5 6; do
		echo "line $n" >"$LCD"
	done
	glass_is "scroll keeps the last lines in order" "$(seq $((7 - rows)) 6 | sed 's/^/line /')"
	put scroll 0

	row=$(printf "%.${columns}s" abcdefghijklmnopqrstuvwxyz)
	lcd '\f%s12345' "$row"
	glass_is "a long line is cut" "$row"
	put wrap 1
	lcd '\f%s12345' "$row$row"
	if [ "$rows" -gt 2 ]; then
		glass_is "wrap goes on in the next rows" "$row" "$row" 12345
	else
		glass_is "wrap goes on in the next rows" "12345${row#abcde}" "$row"
	fi
	lcd '\f%s\nmore' "$row"
	glass_is "and a full row with a newline wastes none" "$row" more
	put wrap 0
}

marquee() {
	title='The quick brown fox jumps over the lazy dog, twice over.'
	lcd '\f'
	put row0 "$title"
	put row1 12:00
	glass_is "a long row starts at its beginning" "$(printf "%.${columns}s" "$title")" 12:00
	sleep 2.2
	put row1 12:01
	glass_is "and moves alone, a cell each 350 ms" \
		"$(printf "%.${columns}s" "${title#The }")" 12:01
	put row0 "$row"
	sleep 1.5
	glass_is "a row that just fits stays still" "$row" 12:01
}

scenarios() {
	read -r rows <"$SYS/rows"
	read -r columns <"$SYS/columns"
	rom=a00 slots=8
	case $PANEL in
	s6a0094) rom=ascii slots=6 ;;
	s6a0071) rom=ascii ;;
	esac

	if [ "$rows" = 1 ]; then
		echo hello >"$LCD"
		glass_is "echo stays visible on one row" hello
		return
	fi
	characters
	slots
	files
	programs
	flow
	counted_time "the marquee" && marquee
}

# Repairs have their own tests, and here would only take time.
no_repairs
each_panel scenarios
