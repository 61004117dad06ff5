# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
#
# The terminfo entry, with Debian's own tic, tput, watch and ncurses.
#
# packages: ncurses-bin libtinfo6 libncursesw6 procps libc-bin
# debug: soak, because it starts many programs and runs little of the driver

no_repairs
BIN=/debian/usr/bin
export TERMINFO=/tmp/terminfo

# tic takes a file from the first second of 1970 for an error.
date -s 2030-01-01 >/dev/null
is "tic takes the entry with no complaint" \
	"$($BIN/tic -x -o $TERMINFO /data/textlcd.terminfo 2>&1; ls $TERMINFO/t)" textlcd

run() {
	lcdctl -d "$LCD" run "$@"
}

# t CAPABILITY [NUMBER...]
t() {
	echo "$1" >>tried
	$BIN/tput -T textlcd "$@"
}

# does 'COMMANDS' ROW...: from the middle of a full screen, the commands leave these rows.
does() {
	commands=$1
	shift
	{
		printf '\033cabcdef\nghijkl\nmnopqr\nstuvwx\033[2;3H'
		eval "$commands"
	} >"$LCD"
	file_is "$commands" "$SYS/screen" "$@"
}

# moves 'COMMANDS' CURSOR: from there, they leave this cursor and change no text.
moves() {
	does "printf '\033[LC'; $1" abcdef ghijkl mnopqr stuvwx
	file_is "$1 leaves the cursor at $2" "$SIM/cursor" "$2"
}

use large
does 't clear; printf x' x
does 't ed' abcdef gh
does 't el' abcdef gh mnopqr stuvwx
does 't el1' abcdef '   jkl' mnopqr stuvwx
does 't ech 2' abcdef 'gh  kl' mnopqr stuvwx
does 't rs1'
moves 't cr' '0 1 line'
moves 't home' '0 0 line'
moves 't cup 3 19' '19 3 line'
moves 't hpa 7; t vpa 2' '7 2 line'
moves 't cuu1; t cuf1' '3 0 line'
moves 't cud1; t cub1' '1 2 line'
moves 't cud 2; t cuf 5' '7 3 line'
moves 't cud 2; t cuu 3; t cub 2' '0 0 line'
moves 't sc; t home; t rc' '2 1 line'
moves 't civis' none
moves 't civis; t cvvis' '2 1 line+blink'
moves 't cvvis; t cnorm' '2 1 line'
does 't clear; t smam; t hpa 19; printf ab' '                   a' b
does 't clear; t smam; t rmam; t hpa 19; printf ab' '                   a'
does 't clear; t smacs; printf q; t rmacs; printf q; t smacs; t sgr0; printf q' ─qq
moves "t smcup; printf page; cat $LCD >page; t rmcup" '2 1 line'
file_is "smcup shows a page" page page

# Each pair of acsc, drawn in turn, against the dots of a question mark
lcd '\f?'
unknown=$(dots 0 0)
pairs=$(t acsc)
drawn='' missing=''
while [ -n "$pairs" ]; do
	rest=${pairs#??}
	pair=${pairs%"$rest"}
	lcd '\f\033(0%s' "${pair#?}"
	drawn=$drawn$(cat "$SYS/row0")
	[ "$(dots 0 0)" != "$unknown" ] || missing=$missing$pair
	pairs=$rest
done
is "acsc has the line-drawing characters" "$drawn" '→←↑↓█◆▒°±░┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·'
is "and the glass can draw each" "$missing" ''

does 'printf "\033[L-"; t flash; t clear'
file_is "flash lights the display" "$SIM/light" 1
is "the keys are a terminal's arrows" "$(t kcuu1; t kcud1; t kcuf1; t kcub1)" \
	"$(printf '\033[%s' A B C D)"
is "the size is 16x2 unless a program is told" "$(t cols </dev/null 2>&1; t lines </dev/null 2>&1)" \
	"16${NL}2"
lcd '\f'
run $BIN/tput cols
glass_is "lcdctl run tells it" 20
check "the flags are set" eval 't npc && t xenl && t U8 >/dev/null'
is "every capability has been tried" "$(sort -u tried)" \
	"$($BIN/infocmp -x -1 textlcd | sed -n 's/^\t\([^=#,]*\).*/\1/p' | sort)"

# menu LIBRARY LOCALE
menu() {
	lcd '\033cbehind'
	if why=$(LC_ALL=$2 run "/data/menu-$1" "$LCD" "$SIM" 60 2>&1 </dev/null); then
		pass "$1, $2: each frame of a scrolling menu is right"
	else
		fail "$1, $2: each frame of a scrolling menu is right" "$why"
	fi
	glass_is "$1, $2: it leaves the screen as it was" behind
}

watches() {
	lcd '\033cbehind'
	echo start >value
	lcdctl -d "$LCD" run $BIN/watch -t -n 0.2 cat value </dev/null &
	eventually "watch shows its command" shows start
	for value in 95/921 98/921 "98/922${NL}aaaaaaaaab" "1${NL}a        c" "0123456789abcdef"; do
		echo "$value" >value
		allow 0.5 shows "$value"
		glass_is "and then '${value%%"$NL"*}'" "$value"
	done
	kill -KILL $!
	eventually "and leaves nothing when it is killed" shows behind
}

programs() {
	mark
	menu ncurses C
	put wrap 1
	put scroll 1
	menu ncursesw C.UTF-8
	watches
	counters_are "no glyph flashes" glyph_flashes=0
}
each_panel programs
