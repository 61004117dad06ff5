# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What print, bar, big, graph, log and glyph make of their input, good and bad.

# shows WHAT ROWS ARGUMENT...: the last frame, with a | before each row.
shows() {
	what=$1 expected=$2
	shift 2
	like "$what" "$(frames "$@" 2>said)" "*$expected"
}

# from FORMAT COMMAND...
from() {
	# shellcheck disable=SC2059 # the caller's format
	printf -- "$1" >input
	shift
	"$@" <input
}

display lcd0 12 2

shows "a line is broken between words" '|Backup is   |complete    |' print Backup is complete
shows "a word longer than the row is split" '|Donaudampfsc|hifffahrt   |' print Donaudampfschifffahrt
shows "a number that is cut ends in an arrow" '|a           |level: 1234→|' print "a${NL}level: 1234567"
like "and the cut is mentioned" "$(cat said)" "*cut to fit 12x2*"
shows "--center counts cells" '|    21°C    |    Café    |' print --center "$(printf '21°C\n  Cafe\314\201')"
shows "--right" '|        21°C|            |' print --right 21°C

is "a field fills exactly its cells, and leaves the cursor" \
	"$(lcdctl print --row 1 --col 4 --width 5 --right 21 | cat -v)" '^[%G^[7^[[2;5H   21^[8'
shows "a field goes to the row's end" '|ab ' print --row 0 --col 9 ab
shows "a number is not cut silently in one" '|12→' print --row 0 --width 3 12500
refuses "a field past the edge" "--width takes 1 to 3" lcdctl print --row 0 --col 9 --width 4 x
refuses "a field with no row" "need --row" lcdctl print --col 1 x

lcdctl print --marquee --center "A line that is too long${NL}ok"
is "--marquee leaves a long line to the row's file" "$(rows)" 'A line that is too long|     ok     |'
lcdctl print --marquee --row 1 "$(printf '%02000d' 0 | sed 's/0/ж/g')" 2>said
is "which gets no more than it takes" "$(wc -c <"$SYS/row1") $(grep -c cut said)" "1025 1"
refuses "a page has no marquee" "does not go with --for" lcdctl print --marquee --for 1 x

for case in 'a BOM and CRLF:\357\273\277Grüße\r\n5 €\r\n' 'CR alone:Grüße\r5 €\r' \
	'CR CR LF:Grüße\r\r\n5 €\r\r\n' 'blank lines:\n \nGrüße  \n5\302\240€\n\n \n\n\032' \
	'decomposed letters:Gru\314\210ße\n5\t€' 'a string of the device tree:Grüße\n5 €\0' \
	'colours:\033[1;31mGrüße\033(B\033[m\033[K\n\033[38:5:1m5 €' \
	'moves:\033[2J\033[H\033[?25l\0337Grüße\n5 €\033=\033' \
	'a link and a title:\033]8;;file:///a\033\\Grüße\033]8;;\033\\\n\033]0;title\a5 €'; do
	from "${case#*:}" shows "${case%%:*}" '|Grüße       |5 €         |' print
done
for case in 'Windows-1252:Gr\374\337e' 'Windows-1251:\317\360\350\342\345\362' 'UTF-16:\377\376H\0i\0' \
	'UTF-16 with no mark:H\0i\0' 'a surrogate:\355\240\200' 'half a character:a\303'; do
	from "${case#*:}" refuses "${case%%:*}" "standard input is not UTF-8; save it as UTF-8" lcdctl print
done
refuses "such an argument" "not UTF-8" lcdctl print "$(printf 'Gr\374n')"
yes ж | tr -d '\n' | bounded lcdctl print >/dev/null 2>said
like "endless input is cut, between two characters" "$(cat said)" "*cut to fit*"
# shellcheck disable=SC2046 # a word each
shows "60,000 words" '|1 2 3 4 5 6 |7 8 9 10 11 |' print $(seq 60000)

# bar

lcdctl bar --label Disk 60
like "a bar with a label" "$(rows)" '*|Disk █▊  60%|'
lcdctl bar --label 'A long label' 130
like "a long label is cut, and above 100 is full" "$(rows)" '*|A lo ███130%|'
shows "a bar in a field" '|██  ' bar --col 2 --width 4 50
for number in -1 half nan 1e2 1,000 1.2.3 ''; do
	refuses "a bar of '$number'" "from 0 to 100" lcdctl bar -- "$number"
done
refuses "--for 1,000" "takes seconds" lcdctl print --for 1,000 x
shows "1,5 and 0,125 are numbers" '|▏' bar --width 1 --for 0,001 12,5

# big

display lcd0 16 3
shows "a percent sign" '|    █▀█ ▀ ▄     |    █ █  █      |    █▄█ ▀ ▄     |' big 0%
like "--row leaves the other rows" "$(lcdctl big --row 1 1,5F | cat -v)" '^[%G^[7^[[2;1H*^[[3;1H*^[8'
refuses "and needs two" "this takes two" lcdctl big --row 2 1
display lcd0 16 2
shows "a time" '|▄█  █▀█•█▀█ █▀█ | █  █▄█•█▄█ █▄█ |' big 10:00
shows "one with one digit ends at the same place" '|    ▄██•█▀█ █▀█ |*|' big 8:00
shows "the spacing goes before a text is refused" '|▄█ ▀▀█▀███ ███▀ |*|' big 12345
shows "the other signs" '| ▄█  ██▀ ° █▀▀  |  █ ,▄▄█   █▄▄  |' big 1,5°C
refuses "a number that is too wide" "needs 18 columns" lcdctl big 123456
refuses "a letter" "only digits" lcdctl big 5V
display lcd0 80 2
refuses "a very long one" "needs 3000 columns" lcdctl big "$(printf %01000d 0)"

# graph and log

display lcd0 8 2
shows "a graph spans its numbers" '|      ▁█|     ▁██|' graph -- -10 0 10
from '1\n2\n3\n4\n5\n6\n7\n8\n9 10%%\n' lcdctl graph --row 0 --min 3 --max 10
like "the newest are at the right" "$(rows)" '▁▂▃▄▅▆▇█|*'
from '5\n5\n' lcdctl graph --row 0
like "equal numbers are a flat line" "$(rows)" '      ▁▁|*'
from '0\nn/a\n100\n' refuses "a bad line is named" "line 2 is skipped" lcdctl graph --row 0
like "and the others show" "$(rows)" '      ▁█|*'
lcdctl graph --row 0 --max 100 100 150
like "numbers from --max up are full, also if there are no others" "$(rows)" '      ██|*'
seq -s ' ' 2000 | refuses "a line that would lose its newest numbers" "line 1 is skipped: it is too long" lcdctl graph
refuses "an empty range" "must be below" lcdctl graph --min 1 --max 1 1

from 'one\n' shows "a log starts at the bottom" '|        |one     |' log
from 'one\n\n\033[Ldtwo and three' shows "it breaks lines, and takes a last one with no end" \
	'|dtwo and|three   |' log

# --follow

from '10\r20\r\nbad\n\377\n50' lcdctl bar --follow 2>said
is "a stream ends with its last line, and skips bad ones" "$? $(rows | cut -d '|' -f 2)" "0 ████    "
is "each with a message" "$(cut -d ' ' -f 3 said | xargs)" "3 4"
count=$(seq 100000 | lcdctl print --follow | tee sent | tr -cd '\f' | wc -c)
check "of lines that come fast, most are never sent" [ "$count" -lt 20000 ]
like "but the newest is" "$(tail -c 40 sent)" '*100000*'
{ yes ж | tr -d '\n' | head -c 3000000; printf '\nnext\n'; } >input
shows "a huge line does not hold up the next" '|next    |        |' print --follow <input
like "--flash goes on while lines come" "$(for line in $(seq 10); do echo "$line"; sleep 0.1; done |
	lcdctl print --follow --for 0.5 --flash | cat -v)" '*L-*10*'
mv dev/lcd0 unplugged
is "and never flashes the shared screen of a display that comes back" \
	"$({ echo a; sleep 0.2; mv unplugged dev/lcd0; } | lcdctl print --follow --for 0.5 --flash | grep -v LP)" ""
refuses "--follow with a text" "takes no text" lcdctl print --follow x

# script gives the command a terminal.
hints() {
	script -qec "{ echo a; sleep $1; } | lcdctl print $2 >/dev/null" /dev/null | grep -c 'with --follow'
}
hints 2.5 --follow >followed &
is "a command that waits for a pipe says so once, on a terminal" "$(hints 2.5 '')" 1
wait
is "but not with --follow" "$(cat followed)" 0

# glyph, rom and watch

from '#\r.#\r' shows "a drawing with CR line ends" 'LG01008000000000000;*' glyph 0
yes '' | refuses "endless blank lines" "too long" bounded lcdctl glyph 0
is "rom ends on endless zeros" "$(bounded lcdctl rom </dev/zero | grep -c 'Press Enter')" 1
put "$SYS/screen" text
rm dev/lcd0
put dev/lcd0 front
is "watch shows what is in front, and ends with its reader" \
	"$({ bounded lcdctl watch; echo "$?" >status; } | head -n 2 | tail -n 1) $(cat status)" "|front| 0"

# The manual page

# undescribed FILE MACRO PREFIX
undescribed() {
	sed -n "s/^$2(\\([a-z]*\\).*/\\1/p" "$TOP/tools/lcdctl/$1" | while read -r name; do
		grep -Eq "^\\.B[IR]? .*$3$name\\>" "$TOP/tools/lcdctl/lcdctl.1" || echo "$name"
	done
}
is "the manual page has every command" "$(undescribed commands/list.h COMMAND '\<')" ""
is "every option" "$(undescribed cli/options.h OPTION '\\-\\-')" ""
fields=$(lcdctl info '{}' 2>&1 | sed 's/.*one of://' | grep -o '{[a-z]*')
is "and every field" \
	"$(for field in ${fields:-none}; do grep -qF "$field" "$TOP/tools/lcdctl/lcdctl.1" || echo "$field"; done)" ""
