# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
#
# lcdctl's usage, test, rom, glyph and watch. lcdctl-status.sh has status.

status_of() {
	"$@" >/dev/null 2>&1
	echo $?
}

like "--help lists the commands" "$(lcdctl --help)" "Usage:*status*test*rom*print*glyph*watch*apply*"
like "--version" "$(lcdctl --version)" "lcdctl [0-9]*.[0-9]*"
for words in "" frob "test now" glyph "--frob test" -d "test --center" run; do
	# shellcheck disable=SC2086 # a word each
	is "'lcdctl $words' is a usage error" "$(status_of lcdctl $words)" 2
done
like "a wrong number of arguments gets the command's form" "$(lcdctl set wrap=1 2>&1)" \
	"*the form is: lcdctl set NAME VALUE"
refuses "an unknown display is named" "no display 'back'" lcdctl -d back test

use big
ln -s "$LCD" /dev/lcd-link
for name in "${LCD#/dev/}" "${LCD#/dev/lcd}" "$LCD" front /dev/lcd-link; do
	like "-d $name finds it" "$(lcdctl -d "$name" test)" "${LCD#/dev/} should show*"
done
like "the default is lcd0" "$(lcdctl test)" "lcd0 should show*"

# test

glass_is_as_printed() {
	lcd '\fold\033[Ld'
	is "the glass shows what test prints" \
		"$(lcdctl -d "$LCD" test | sed -n 's/^|\(.*\)|$/\1/p')" "$(cat "$SIM/text")"
}
for name in big small latin six few; do
	use $name && glass_is_as_printed
done

use big
put wrap 1
put scroll 1
put encoding raw
lcdctl -d front test >/dev/null
glass_is "the pattern, whatever the modes" \
	'A234567890123456789>' 'B234567890123456789>' 'C234567890123456789>' 'D234567890123456789>'
put encoding utf-8

use small
lcdctl -d "$LCD" test >/dev/null
echo Hello >"$LCD"
glass_is "text that follows the pattern shows" Hello 'B234567>'

use halves
lcdctl -d "$LCD" test >/dev/null
glass_is "without split-row it stops half way, as test explains" A2345678

# rom

# The advice beside what the glass shows.
advice() {
	lcdctl -d "$LCD" rom </dev/null >advice
	get "$SIM/text"
	grep -F "  $VALUE " advice | sed 's/.* rom=//'
}
use big
is "rom tells an A00" "$(advice)" a00
use latin
is "rom tells an A02" "$(advice)" a02
for name in european cyrillic sitronix; do
	use $name
	is "rom tells the $name ROM on 8x2" "$(advice)" $name
done
use few
is "an unknown ROM matches no line" "$(advice)" ""

use small
like "Enter turns the page" "$(printf '\n\n\n\nq\n\n' | lcdctl -d "$LCD" rom | tail -n 3)" \
	"*row 1: 40-47*row 2: 48-4f*"
glass_is "and q stops there" @ABCDEFG HIJKLMNO
use big
like "the pages end with the ROM" "$(yes '' | lcdctl -d front rom | tail -n 1)" "*row 3: f0-ff"
like "whose last codes are on the glass" "$(sed -n 3p "$SIM/codes")" "f0 f1 f2 * fe ff 20*"

# glyph

# draw SLOT FORMAT
draw() {
	# shellcheck disable=SC2059 # the caller's format
	printf "$2" | lcdctl -d "$LCD" glyph "$1"
}

# slot_is WHAT SLOT BYTES
slot_is() {
	lcd "\\f\\00$2"
	is "$1" "$(sed -n "$(($2 + 1))p" "$SIM/cgram")" "$3"
}

use big
draw 3 '#....\n.#...\n..#..\n...#.\n....#\n#####\n.....\n#.#.#\n' >commands
slot_is "a drawing becomes a glyph" 3 "10 08 04 02 01 1f 00 15"
draw 3 '\357\273\277*\r\n  X \r\n\r\n1_1' >/dev/null
slot_is "a BOM, CRLF, other marks and short lines" 3 "10 04 00 14 00 00 00 00"
lcd '\f'
sh commands
is "the printed commands define it" "$(sed -n 4p "$SIM/cgram")" "10 08 04 02 01 1f 00 15"
like "and show it" "$(cat "$SIM/codes")" "03 20 *"
printf '##\n\n\n\n\n\n\n\n\n\n' >drawing
lcdctl -d front glyph 7 drawing >/dev/null
slot_is "a file, with empty lines at its end" 7 "18 00 00 00 00 00 00 00"

refuses "six dots are too wide" ":2: a glyph is at most 5 dots wide" draw 7 '#\n######\n'
refuses "nine rows are too high" ":9: a glyph is at most 8" draw 7 '#\n#\n#\n#\n#\n#\n#\n#\n#\n'
refuses "another mark" ":1: draw with # and ." draw 7 '#?\n'
refuses "no drawing" "empty" draw 7 ''
refuses "endless zeros" "not UTF-8" lcdctl -d front glyph 7 /dev/zero
refuses "no such file" "No such file" lcdctl -d front glyph 7 nothing
for slot in 8 10 x ''; do
	refuses "slot '$slot'" "slots 0 to 7" draw "$slot" '#'
done
slot_is "a refusal changes nothing" 7 "18 00 00 00 00 00 00 00"

use few
refuses "the S6A0094 has six slots" "slots 0 to 5" draw 6 '#'
use six
draw 0 '#....#\n.#\n' >/dev/null
slot_is "the six-dot font has a sixth dot" 0 "21 10 00 00 00 00 00 00"

# watch

if counted_time "the frames that watch prints"; then
	use small
	lcd '\fone'
	lcdctl -d "$LCD" watch >frames 2>error &
	watcher=$!
	sleep 1
	lcd '\f21°C\ntwo'
	sleep 1
	unbind
	wait $watcher
	is "watch fails when the display goes" "$? $(cat error)" "1 lcdctl: ${LCD#/dev/} has gone away"
	file_is "it printed a frame for each change" frames \
		+--------+ '|one     |' '|        |' +--------+ "${LCD#/dev/}: ok" \
		+--------+ '|21°C    |' '|two     |' +--------+ "${LCD#/dev/}: ok"

	use latin
	# lcdctl.check reads this from the console.
	(sleep 1 && lcd '\fredrawn') &
	timeout 2 lcdctl -d "$LCD" watch >/dev/console

	timeout 1 lcdctl -d "$LCD" watch >/dev/full 2>error
	like "watch stops when its output fails" "$(cat error)" "*No space left*"
fi

use big
fault unplug
refuses "a panel that does not answer is an error" "Input/output error" lcdctl -d front test
fault plug
eventually "it returns" state_is ok
forgive
