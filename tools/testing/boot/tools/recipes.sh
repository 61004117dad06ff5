# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The settings and scripts of Documentation/recipes.md, as they stand on that page.
#
# lcdctl: yes
# packages: python3.11-minimal libpython3.11-minimal libexpat1 zlib1g
# debug: soak, because it runs little of the driver

# start COMMAND...: in a process group of its own, which stop ends.
start() {
	setsid "$@" 2>>errors &
	groups="$groups -$!"
}

stop() {
	# shellcheck disable=SC2086 # a list
	kill -TERM $groups && wait
	groups=
}

# only PANEL: a recipe names no display, so this one becomes lcd0 and the only one.
only() {
	for panel in small large; do
		! find_panel $panel || unbind
	done
	find_panel "$1"
	rebind
	lcd '\f'
}

serve() {
	rm -rf /run/textlcd
	mkdir -p /run/textlcd/screens /run/textlcd/alerts
	cp "/data/$1.conf" /etc/textlcd.conf
	date -s '2030-03-09 20:14:00' >/dev/null
	start lcdctl info --follow
}

glass_like() {
	like "$1" "$(cat "$SIM/text")" "$2"
}

press() {
	for button; do
		echo "$button" >"$SIM/buttons"
		sleep 0.1
		echo none >"$SIM/buttons"
		sleep 0.1
	done
}

nas() {
	hostname attic
	mkdir /srv
	mount -t tmpfs -o size=1000k none /srv
	dd if=/dev/zero of=/srv/films bs=1k count=500 status=none
	serve nas
	sleep 2
	glass_is "the NAS has a screen with its name" "attic      20:14" "no address"
	sleep 5
	glass_like "one with its load" "CPU*[0-9]%  *--ﾟC${NL}RAM*[0-9]%  *m"
	sleep 5
	glass_is "and one with its disk" "50% full    500K" ████████
	dd if=/dev/zero of=/srv/music bs=1k count=500 status=none
	eventually "a full disk flashes the light" holds "$SIM/light" 0
	sleep 1
	glass_is "and its screen says so" "100% full      0" ████████████████
	stop
}

# playing TITLE
playing() {
	printf '%s' "$1" >song
	echo >player
}

radio() {
	echo 'Blue Monday' >song
	serve radio
	start "$interpreter" /data/radio
	sleep 1
	glass_is "$interpreter: the radio has a title and a clock" "Blue Monday" "�          20:14"
	echo 'volume:100%' >volume
	echo >mixer
	sleep 0.5
	glass_like "$interpreter: the volume pops up" "*${NL}Volume ████*100%"
	playing 'Miles Davis - So What'
	sleep 0.5
	echo 'volume: 50%' >volume
	echo >mixer
	sleep 1.8
	glass_like "$interpreter: and stays while the knob turns" "*${NL}Volume ██* 50%"
	eventually "$interpreter: a long title scrolls" shows " Davis - So What" "�          20:14"
	playing ''
	sleep 1
	cat "$SIM/dots" >clock
	stop
	lcdctl big 20:14
	check "$interpreter: in silence, the clock is large" cmp clock "$SIM/dots"
}

printer() {
	for reading in nozzle=20 bed=60 done=40 left=1h05; do
		echo "${reading#*=}" >"${reading%=*}"
	done
	serve printer
	start "$interpreter" /data/printer
	sleep 2
	for degrees in 140 260; do
		echo $degrees >nozzle
		sleep 5
	done
	glass_like "$interpreter: the printer has four readings" \
		"Nozzle 260ﾟ Bed  60ﾟ$NL 40% ██████  *${NL}Time left       1h05$NL*"
	cell_is "$interpreter: its graph has five of eight dots for 140" dots 18 3 \
		..... ..... ..... '#####' '#####' '#####' '#####' '#####'
	like "$interpreter: and full for 260" "$(cat "$SIM/text")" "*█"
	kill -TERM "${groups##* }"
	groups=${groups% *}
	sleep 62
	glass_like "$interpreter: old readings go" "Nozzle  --ﾟ Bed  --ﾟ*"
	stop
}

log() {
	seq 20 | sed 's/^/line /' >messages
	start "$interpreter" /data/log messages
	eventually "$interpreter: the end of a log" shows "line 19" "line 20"
	printf '\033[1;31merror\033[0m: the disk is full\n' >>messages
	eventually "$interpreter: a new line, broken and plain" shows "error: the disk" "is full"
	stop
}

countdown() {
	lcdctl print --center 'Green tea'
	lcdctl big --row 2 2:58
	cat "$SIM/dots" >expected
	lcd '\fold\nold\nold\nold'
	"$interpreter" /data/countdown 2>>errors &
	sleep 2.5
	check "$interpreter: the countdown is at 2:58, below its caption" cmp expected "$SIM/dots"
	sleep 177
	glass_like "$interpreter: it takes three minutes" "*Green tea*"
	eventually "$interpreter: then it says so" shows "Tea is ready"
	eventually "$interpreter: and flashes" holds "$SIM/light" 0
	wait
	glass_is "$interpreter: and leaves nothing"
}

menu() {
	lcd '\fidle'
	: >asked
	"$interpreter" /data/menu 2>>errors &
	sleep 0.5
	glass_is "$interpreter: a menu" '→Play or pause' ' Next song'
	press down select
	wait
	file_is "$interpreter: select does what the item says" asked next
	"$interpreter" /data/menu 2>>errors
	file_is "$interpreter: with no key, it does nothing" asked next
	glass_is "$interpreter: and the menu goes" idle
}

edit_a_field() {
	lcd '\fKitchen'
	"$interpreter" /data/edit-a-field >choice 2>>errors &
	eventually "$interpreter: a field shows" shows Kitchen 'Heat to 20ﾟC'
	eventually "$interpreter: and blinks" shows Kitchen 'Heat to   ﾟC'
	press up up up down
	glass_is "$interpreter: a change shows at once" Kitchen 'Heat to 22ﾟC'
	press select
	wait
	file_is "$interpreter: select prints it" choice 22
	"$interpreter" /data/edit-a-field >choice 2>&1 &
	press up left
	wait
	file_is "$interpreter: left does not" choice 'Not changed: left'
	glass_is "$interpreter: and empties the row" Kitchen
}

# program LANGUAGE COMMAND...
program() {
	language=$1
	shift
	lcd '\fidle'
	"$@" 2>>errors &
	eventually "$language: the first screen shows" shows "Tea at 80ﾟC" "             3 s"
	eventually "$language: and the last" shows "Tea at 80ﾟC" "             1 s"
	wait
	glass_is "$language: the page goes with the program" idle
}

# Stand-ins for the music player's client and the printer's
mkfifo player mixer
cat >/bin/mpc <<'END'
#!/bin/sh
case $1 in
current) cat /tmp/song ;;
idleloop) while cat "/tmp/$2"; do :; done ;;
volume) cat /tmp/volume ;;
*) echo "$1" >>/tmp/asked ;;
esac
END
cat >/bin/ask <<'END'
#!/bin/sh
cat "/tmp/$1"
END
chmod +x /bin/mpc /bin/ask

is "every recipe is tested" "$(cd /data && echo *)" \
	"c countdown edit-a-field log menu nas.conf printer printer.conf python radio radio.conf"
only small
program Python /debian/usr/bin/python3.11 -BS /data/python
program C /data/c
! counted_time "the NAS" || nas
for interpreter in sh bash; do
	only small
	log
	counted_time "$interpreter: the recipes that keep time" || continue
	radio
	menu
	edit_a_field
	only large
	printer
	countdown
	refuses "$interpreter: with no buttons, the field ends" "has no buttons" \
		"$interpreter" /data/edit-a-field
done
file_is "no recipe complains" errors
