# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The driver for LCDd, in Debian 12's and Debian 13's own LCDd, with their clients.
#
# debug: never, because that kernel has no network

no_repairs
ip link set lo up
chgrp user /dev/lcd* /dev/input/*
chmod g+rw /dev/lcd* /dev/input/*

# debian PROGRAM: prints the command that runs that program of $suite.
debian() {
	echo "/data/$suite/ld-linux-aarch64.so.1 --library-path /data/$suite /data/$suite/$1"
}

# configure DEVICE: the settings as they are shipped, but with no heart that beats.
configure() {
	sed "s|^#Device=.*|Device=$1|; s/^WaitTime=.*/WaitTime=600\nHeartbeat=off/" /data/LCDd.conf >conf
}

# serve: as an ordinary user, on the panel in use.
serve() {
	configure "$LCD"
	su user -c "exec $(debian LCDd) -f -c conf" 2>log &
	server=$!
	sleep 1
}

# end PROCESS...
end() {
	kill "$@"
	wait "$@" 2>/dev/null
}

# client PROGRAM ARGUMENT...: one of Debian's.
client() {
	program=$1
	shift
	$(debian "$program") -f "$@" >client.log 2>&1 &
	client=$!
	sleep 2
}

# say COMMAND...: as a client, and then LCDd draws.
say() {
	printf '%b\n' "$@" >&3
	sleep 0.5
}

connect() {
	rm -f commands
	mkfifo commands
	nc 127.0.0.1 13666 <commands >replies &
	client=$!
	exec 3>commands
	say hello 'screen_add s'
}

# draw 'TYPE ARGUMENTS'...: a new screen with these widgets.
draw() {
	n=0
	printf 'screen_del s\nscreen_add s\n' >&3
	for widget; do
		n=$((n + 1))
		printf 'widget_add s %s %s\nwidget_set s %s %b\n' $n "${widget%% *}" $n "${widget#* }" >&3
		# Or nc could cut a line in two, and LCDd loses such a line.
		usleep 1000
	done
	sleep 0.5
}

press() {
	for button; do
		echo "$button" >"$SIM/buttons"
		sleep 0.1
		echo none >"$SIM/buttons"
		sleep 0.4
	done
}

# dark COLUMN ROW: how many dots of the cell are dark.
dark() {
	dots "$1" "$2" | tr -cd '#' | wc -c
}

# figures: the glass with a sign for each shape of the big numbers.
figures() {
	awk '!NF { for (x = 1; x <= n; x++) { printf "%s", sign(cell[x]); cell[x] = "" } print ""; next }
		{ n = NF; for (x = 1; x <= n; x++) cell[x] = cell[x] $x }
		function sign(dots) {
			if (dots !~ /#/) return " "
			if (dots ~ /^(\.\.\.##)+$/ || dots ~ /^(##\.\.\.)+$/) return "|"
			if (dots ~ /^#####/) return dots ~ /#####$/ ? "=" : "^"
			return dots ~ /#####$/ ? "_" : "o"
		}' "$SIM/dots" /tmp/blank >figures
}
echo >/tmp/blank

text() {
	like "LCDd knows the size" "$(cat replies)" "*wid 20 hgt 4 cellwid 5 cellhgt 8*"

	draw 'string 1 1 "Gr\0374\0337e 23\0260C"' 'string 3 2 "Grüße Жук"' 'string 1 3 "\0260C caf\0351"'
	file_is "Latin-1 and UTF-8 both show" "$LCD" "Grüße 23°C" "  Grüße Жук" "°C café"
	draw 'string 1 1 "\0226ук \0320"'
	file_is "half a character at either end is dropped" "$LCD" "ук"
	draw 'string 1 1 "a\033[2J\f\b\0233b"' 'string 16 2 "12345678"' 'string 1 9 below' \
		'scroller 0 3 30 3 h 1 "<12345678901234567890123"' 'icon 21 1 PLAY' 'num 2147483647 8'
	glass_is "text is never an escape, and is cut at the edges" "a [2J   b" "               12345" \
		12345678901234567890

	draw 'scroller 1 1 10 1 m 1 "Съешь же ещё этих булок "'
	for _ in $(seq 50); do
		head -n 1 "$LCD"
		sleep 0.125
	done | sort -u >steps
	check "a scroller moves UTF-8" [ "$(wc -l <steps)" -gt 15 ]
	is "and shows no wrong sign" "$(grep -vxE '( |С|ъ|е|ш|ь|ж|щ|ё|э|т|и|х|б|у|л|о|к)*' steps)" ""
}

bars() {
	draw 'hbar 1 1 1' 'hbar 2 2 12' 'hbar 3 3 43' 'hbar 18 4 9999'
	file_is "horizontal bars have whole cells and a part" "$LCD" "▎" " ██▍" "  ████████▋" \
		"                 ███"
	is "which is exact to a dot" "$(dark 0 0) $(dark 3 1) $(dark 10 2)" "8 16 24"

	draw 'vbar 1 4 1' 'vbar 2 4 2' 'vbar 3 4 3' 'vbar 4 4 4' 'vbar 5 4 5' 'vbar 6 4 6' \
		'vbar 7 4 7' 'vbar 8 4 8' 'vbar 9 4 19' 'vbar 10 2 9999'
	file_is "vertical bars grow upward" "$LCD" "         █" "        ▃█" "        █" "▁▂▃▄▅▆▇██"
	is "each exact to a dot" "$(for x in 0 1 2 3 4 5 6 7; do dark $x 3; done | xargs)" \
		"5 10 15 20 25 30 35 40"
}

numbers() {
	draw 'num 1 0' 'num 4 1' 'num 7 10' 'num 8 2' 'num 11 3' 'num 14 4' 'num 19 5'
	figures
	file_is "big numbers fill four rows" figures \
		"|^|  |  ^| ^|| |  |^" \
		"| |  |o _| _||_|  |_" \
		"| |  |o|    |  |" \
		"|_|  | |_  _|  |   _"
}

icons() {
	set --
	for name in BLOCK_FILLED HEART_FILLED ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT CHECKBOX_OFF \
		CHECKBOX_ON CHECKBOX_GRAY SELECTOR_AT_LEFT SELECTOR_AT_RIGHT ELLIPSIS STOP PAUSE PLAY \
		PLAYR FF FR NEXT PREV; do
		set -- "$@" "icon $(($# + 1)) 1 $name"
	done
	draw "$@" 'icon 1 2 REC'
	file_is "each icon has a character" "$LCD" "█♥↑↓←→□✓▒▶◀…■⏸▶◀»«⏭⏮" "●"
	draw 'icon 1 1 HEART_OPEN'
	cell_is "and the open heart has a glyph" dots 0 0 ..... .#.#. '#.#.#' '#...#' .#.#. ..#.. ..... .....
}

modes() {
	draw 'string 1 1 steady'
	for cursor in 'under line' 'block blink' 'on line+blink'; do
		say "screen_set s -cursor ${cursor% *} -cursor_x 3 -cursor_y 2"
		file_is "the cursor '${cursor% *}' shows" "$SIM/cursor" "2 1 ${cursor#* }"
	done
	say 'screen_set s -cursor off -backlight off'
	is "the cursor and the light go off" "$(cat "$SIM/cursor" "$SIM/light")" "none${NL}0"
	say 'screen_set s -backlight on'
	file_is "and the light comes on" "$SIM/light" 1

	lcd '\fmine'
	mark
	sleep 5
	counters_are "nothing is sent while nothing changes" messages=0
	glass_is "nor even written" mine
}

outages() {
	fault unplug
	draw 'string 1 1 unplugged'
	fault plug
	eventually "the screen returns with the cable" shows unplugged
	forgive

	unbind
	sleep 1
	fault unplug
	rebind
	chown user "$LCD"
	sleep 1
	fault plug
	eventually "and after the display was removed" shows unplugged
	forgive
	no_repairs
}

# The keys are those of the shipped settings. Up from the first item goes to the last.
menu() {
	cat >lcdexec.conf <<-EOF
		[lcdexec]
		DisplayName=Jobs
		[MainMenu]
		Entry=First
		Entry=Second
		[First]
		Exec="echo first >/tmp/job"
		[Second]
		Exec="echo second >/tmp/job"
	EOF
	rm -f job
	client lcdexec -c lcdexec.conf -a 127.0.0.1
	press left
	like "$suite: the left button opens the menu" "$(cat "$LCD")" "*Menu*Options*"
	press down up up select
	like "$suite: up, down and select reach lcdexec's" "$(cat "$LCD")" "*First*"
	press down select
	file_is "$suite: which runs its command" job second
	end $client
}

suite=bookworm
use wide
serve
is "it listens on 127.0.0.1 alone" "$(netstat -ltn 2>/dev/null | awk '/LISTEN/ { print $4 }')" 127.0.0.1:13666
connect
for part in text bars numbers icons modes outages; do
	$part
done
end $client $server

use plate
serve
connect
draw 'num 1 5' 'num 4 6' 'num 7 10' 'num 8 7' 'num 11 8' 'num 14 9'
figures
file_is "big numbers fill two rows" figures "|= |= o ^||=||=|" " _||_|o  ||_| _|"
say 'client_add_key Right'
press right
like "a client gets a key" "$(tail -n 2 replies)" "*key Right*"
draw 'string 1 1 one'
say 'screen_add t' 'widget_add t 1 string' 'widget_set t 1 1 1 two'
for step in 'down *two*' 'up *one*' 'select *one*Hold*'; do
	press "${step% *}"
	like "${step% *} acts on the screens" "$(cat "$LCD")" "${step#* }"
done
end $client $server

use line
serve
connect
draw 'num 1 9' 'num 4 10' 'num 5 0'
glass_is "on one row, big numbers are digits" "9  :0"
end $client $server

printf '[%s]\nActive=false\n' About CPU Iface Load Memory TimeDate >lcdproc.conf
date -s '2030-01-01 12:34:00' >/dev/null
for suite in bookworm trixie; do
	use wide
	serve
	client lcdproc -c lcdproc.conf -s 127.0.0.1 M
	like "$suite: lcdproc shows the memory" "$(cat "$LCD")" "* MEM ████ SWAP *Totl*Free*"
	end $client
	client lcdproc -c lcdproc.conf -s 127.0.0.1 K
	figures
	like "$suite: and a big clock" "$(cat figures)" "  | ^|*$NL  | _|*$NL  ||  *$NL  ||_ *"
	end $client $server
	like "$suite: LCDd's farewell stays" "$(cat "$SIM/text")" "*Thanks for using*"

	use plate
	serve
	menu
	end $server
done

no_panel
sed -i '/^Device=/d' conf
printf '\f' >/dev/lcd0
timeout 1 su user -c "exec $(debian LCDd) -f -c conf" 2>log
like "the default is the first display" "$(cat /dev/lcd0)" "*LCDproc*"

chmod 0 /dev/lcd0
refuses "a user outside the group is told what to do" "in the group video" \
	timeout 1 su user -c "exec $(debian LCDd) -f -c conf"
for device in /dev/lcd9 /dev/console /tmp/job; do
	configure $device
	refuses "$device is refused" "'lcdctl status' lists" timeout 1 sh -c "exec $(debian LCDd) -f -c conf"
done
