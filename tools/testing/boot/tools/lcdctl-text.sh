# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
#
# lcdctl print, clear, bar, big and run, where the driver matters. tools/lcdctl/tests has the rest.

ctl() {
	lcdctl -d "$LCD" "$@"
}

# from FORMAT ARGUMENT...: lcdctl with that on its standard input.
from() {
	# shellcheck disable=SC2059 # the caller's format
	printf -- "$1" >input
	shift
	ctl "$@" <input
}

# The simulator cannot name a character that is drawn from the font.
screen_is() {
	what=$1
	shift
	file_is "$what" "$SYS/screen" "$@"
}

# print

use two
lcd 'old\nold'
is "print says nothing if the text fits" "$(ctl print Backup is complete now 2>&1)" ""
glass_is "it breaks the line between words" 'Backup is' 'complete now'
ctl print Hello
echo World >"$LCD"
glass_is "it replaces the screen, and leaves the cursor on the next row" Hello World
ctl print '0123456789 12345 next'
glass_is "a row may be exactly full" '0123456789 12345' next
from '0123456789123456\nnext\n' print
glass_is "and its line end then costs no row" 0123456789123456 next
ctl print Donaudampfschifffahrt
glass_is "a word longer than the row is split" Donaudampfschiff fahrt
like "what does not fit is mentioned" "$(ctl print one two three four five six seventeen 2>&1)" \
	"*cut to fit 16x2*"
glass_is "and cut" 'one two three' 'four five six se'
like "endless input is cut too" "$(yes | ctl print 2>&1)" "*cut to fit*"
ctl print --center "$(printf '21°C\n  Cafe\314\201')"
screen_is "--center counts cells" '      21°C' '      Café'
ctl print -5°C '- cold'
screen_is "a minus is no option" '-5°C - cold'
ctl print -- --center
glass_is "nor is anything after --" --center

lcd '\fone\ntw'
ctl print --row 0 --centre mid
lcd o
glass_is "--row leaves the other rows and the cursor" '      mid' two
put row1_left '<'
put row1_right '>'
put row1_align right
ctl print --row 1 two
glass_is "it replaces the row's ends too, and overrules its alignment" '      mid' two
put row1_align left
for row in 2 -1 x ''; do
	refuses "row '$row'" "rows 0 to 1" ctl print --row "$row" text
done
for seconds in 0 -1 soon 1e9 nan 1.2.3; do
	refuses "--for $seconds" "takes seconds" ctl print --for "$seconds" text
done
glass_is "a refusal changes nothing" '      mid' two

lcd '\fbehind'
ctl print --for 5 'Backup done' &
eventually "--for shows a page" shows 'Backup done'
lcd '\nmore'
glass_is "which stays in front" 'Backup done'
wait
glass_is "and then the screen is back, with what was written meanwhile" behind more
lcdctl -d "$LCD" bar --for 60 100 &
eventually "a bar on a page" shows '' ████████████████
kill -KILL $!
eventually "goes when lcdctl is killed" shows behind more

refuses "input that cannot be read" "Is a directory" ctl print </tmp

from 'a\033[L-\fb\b\001%%s%%n\n\302\233c\033c' print
glass_is "no text acts as an escape or a format" 'a-b%s%n' c
file_is "and the light is still on" "$SIM/light" 1

# lcdctl must count cells as the driver does: it then fills the row, and loses no |.
kana=$(awk 'BEGIN { for (c = 12353; c < 12544; c++) if (c < 12439 || c > 12440)
	printf "%c%c%c\n", 227, 128 + int(c / 64) % 64, 128 + c % 64 }')
for rom in a00 sitronix a02; do
	put rom $rom
	miscounted=
	for letters in $(echo "$kana" | xargs -n 6 | tr -d ' '); do
		ctl print "$letters|||||||||||||||||"
		[ "$(tr -cd '|' <"$SYS/screen" | wc -c)" = 17 ] && [ "$(code 15 0)" != 20 ] ||
			miscounted="$miscounted $letters"
	done
	is "every kana has the driver's width on $rom" "$miscounted" ""
done
put rom a00
ctl print "0123456789abcde$(printf 'カ\343\202\231')"
glass_is "a kana and its mark stay on one row" 0123456789abcde ｶﾞ

put encoding latin1
ctl print 'Grüße 5€'
screen_is "on a latin1 display the text is the same" 'Grüße 5€'
put encoding raw
ctl print 'Grüße 5€'
screen_is "and on a raw one" 'Grüße 5€'
ctl print --row 0 Köln
ctl bar 50
screen_is "where a row and a bar work too" Köln ████████
put encoding utf-8

ctl print --row 0 'Tank level: 12500' 2>/dev/null
ctl print --row 1 "$(printf 'a 👨\342\200\215👩 b')"
screen_is "a number that is cut ends in an arrow, and a family takes one cell" \
	'Tank level: 125→' 'a 👨 b'

ctl clear
glass_is "clear"

# bar

dark_dots() {
	sed -n "$(($1 * 9 + 1))p" "$SIM/dots" | tr -cd '#' | wc -c
}

ctl print Volume
widths=
for percent in 0 1.25 2,5 3.75% '5 %' 6.25 51 100; do
	ctl bar "$percent"
	widths="$widths $(dark_dots 1)"
done
is "a bar is exact to one column of dots" "$widths" " 0 1 2 3 4 5 41 80"
screen_is "it takes the last row" Volume '████████████████'
from '25\r\n' bar --row 0
screen_is "or another, and reads standard input" '████' '████████████████'
for percent in -1 half nan ''; do
	refuses "a bar of '$percent'" "from 0 to 100" ctl bar "$percent"
done

# big

lcd '\033[LG7%s;' 1f00000000000000
ctl big 12:34
screen_is "big on two rows" '▄█  ▀▀█•▀██ █ █' ' █  ██▄•▄▄█ ▀▀█'
lcd '\f\007'
is "it leaves the user's glyphs alone" "$(sed -n 8p "$SIM/cgram")" "1f 00 00 00 00 00 00 00"
use three
from '-5.6°\n' big
screen_is "on three rows" '     █▀▀ █▀▀ °' '  ▀▀ ▀▀█ █▀█' '     ▄▄█•█▄█'
use four
ctl big 7890
screen_is "on four rows" \
	'  ▀▀█ █▀█ █▀█ █▀█' '    █ █▄█ █▄█ █ █' '    █ █ █   █ █ █' '    █ █▄█ ▄▄█ █▄█'
use one
refuses "one row is too low" "needs two rows" ctl big 1

# run

use four
lcd '\f'
# shellcheck disable=SC2016 # the inner shell expands them
said=$(ctl run sh -c 'echo "$TERM $COLUMNS $LINES $1"; echo problem >&2; exit 7' sh --help 2>&1)
is "run passes on the status and the errors" "$? $said" "7 problem"
glass_is "and the program has the size and its own options" 'textlcd 20 4 --help'
refuses "a program that is missing" "nothing: No such file" ctl run nothing

fault unplug
refuses "a panel that does not answer is an error" "Input/output error" ctl print Hello
store row1_right end 2>/dev/null
refuses "for one row too" "Input/output error" ctl print --row 1 World
fault plug
eventually "the text shows when it returns" shows Hello World
forgive
