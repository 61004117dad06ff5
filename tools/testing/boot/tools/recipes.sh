# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The scripts of Documentation/recipes.md, as they stand on that page.
#
# packages: libc-bin python3.11-minimal libpython3.11-minimal libexpat1 zlib1g
# debug: soak, because it runs little of the driver

# start RECIPE [ARGUMENT...]: in a process group of its own, which stop ends.
start() {
	recipe=$1
	shift
	setsid "$interpreter" "/data/$recipe" "$@" 2>>errors &
	groups="$groups -$!"
}

stop() {
	# shellcheck disable=SC2086 # a list
	kill -TERM $groups && wait
	groups=
}

status_screen() {
	hostname kitchen
	start status-screen
	sleep 1
	like "$interpreter: the status screen" "$(cat "$SIM/text")" \
		"kitchen *${NL}[0-9].[0-9][0-9]   [0-9][0-9][0-9] MiB*"
	hostname garage
	sleep 2
	like "$interpreter: it follows a change" "$(cat "$SIM/text")" "garage  *MiB*"
	stop
}

clock_and_song() {
	echo 'Björk - Jóga' >song
	date -s '2030-03-09 23:59:58' >/dev/null
	start clock
	start now-playing
	sleep 0.5
	glass_is "$interpreter: the song and the clock" "� Björk - J�ga" "09 Mar  23:59:58"
	echo 'Miles Davis - So What (Kind of Blue)' >song
	echo player >events
	sleep 2.9
	glass_is "$interpreter: a long title scrolls, and the clock goes on" \
		"s Davis - So Wha" "10 Mar  00:00:01"
	stop
}

player() {
	lcd '\f'
	echo 'Miles Davis - So What' >song
	date -s '2030-03-09 20:14:58' >/dev/null
	start player
	sleep 0.5
	glass_is "$interpreter: a sign, a title and the time" "�Miles Dav 20:14"
	echo mixer >events
	sleep 1
	glass_is "$interpreter: the volume pops up" "� volume: 40%"
	sleep 1.4
	glass_is "$interpreter: title and time have gone on behind it" "�Davis - S 20:15"
	stop
}

alert() {
	: >door
	start alert door 'Door is open'
	sleep 0.5
	lcd '\fa service'
	glass_is "$interpreter: an alert stays in front of a writer" "� Alert" "Door is open"
	{ printf '\033[LPa pop-up' && sleep 1 && cat "$SIM/text" >seen; } >"$LCD"
	file_is "$interpreter: and comes back over a pop-up" seen "� Alert" "Door is open"
	rm door
	wait
	groups=
	glass_is "$interpreter: until its cause has gone" "a service"
}

press() {
	echo "$1" >"$SIM/buttons"
	sleep 0.2
	echo none >"$SIM/buttons"
	sleep 0.2
}

menu() {
	lcd '\fidle'
	"$interpreter" /data/menu /dev/input/event0 Heat 'Fan * speed' Light >choice 2>>errors &
	sleep 0.5
	glass_is "$interpreter: a menu" →Heat ' Fan * speed'
	press up
	glass_is "$interpreter: up goes round to the last item" →Light ' Heat'
	press down
	press down
	press left
	glass_is "$interpreter: down moves on, and left does nothing" '→Fan * speed' ' Light'
	press select
	file_is "$interpreter: select prints the item" choice 'Fan * speed'
	glass_is "$interpreter: and the menu goes" idle
}

# countdown LANGUAGE COMMAND...
countdown() {
	language=$1
	shift
	lcd '\fidle'
	"$@" 2>>errors &
	eventually "$language: the first screen shows" shows "Tea at 80ﾟC" "             3 s"
	eventually "$language: and the last" shows "Tea at 80ﾟC" "             1 s"
	wait
	glass_is "$language: the page goes with the program" idle
}

progress_bar() {
	seq 0 10 50 | "$interpreter" /data/progress-bar 2>>errors
	glass_is "$interpreter: half a bar" "Copying  50%" ████████
	for step in '2 #....' '3 ##...' '4 ###..' '5 ####.' '7 #####'; do
		echo "${step% *}" | "$interpreter" /data/progress-bar 2>>errors
		like "$interpreter: ${step% *}% is ${step#* }" "$(dots 0 1)" "${step#* } *"
	done
	echo 100 | "$interpreter" /data/progress-bar 2>>errors
	glass_is "$interpreter: a full bar" "Copying 100%" ████████████████
}

log_tail() {
	seq 20 | sed 's/^/line /' >log
	start log-tail log
	sleep 2
	glass_is "$interpreter: the end of a log" "line 19" "line 20"
	printf '\033[1;31merror\033[0m: the disk is full\n' >>log
	sleep 2
	glass_is "$interpreter: a new line, wrapped and plain" "error: the disk " "is full"
	stop
	put wrap 0
	put scroll 0
}

# A stand-in for the music player's client
mkfifo events
cat >/bin/mpc <<'END'
#!/bin/sh
case $1 in
current) cat /tmp/song ;;
idle) cat /tmp/events ;;
idleloop) while cat /tmp/events; do :; done ;;
volume) echo 'volume: 40%' ;;
esac
END
chmod +x /bin/mpc
ln -s /debian/usr/bin/getconf /bin

use panel
is "every recipe is tested" "$(cd /data && echo *)" \
	"alert c clock log-tail menu now-playing player progress-bar python status-screen"
for interpreter in sh bash; do
	progress_bar
	counted_time "$interpreter: the recipes that go on running" || continue
	status_screen
	clock_and_song
	player
	alert
	menu
	log_tail
done
countdown Python /debian/usr/bin/python3.11 -BS /data/python
countdown C /data/c
file_is "no recipe complains" errors
