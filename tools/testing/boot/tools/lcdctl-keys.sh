# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# lcdctl key and lcdctl menu, with the buttons of two plates. This kernel has no other keys:
# tools/lcdctl/tests/keys.sh has those.
#
# lcdctl: yes
# debug: never, because it measures how long a button is held

ctl() {
	lcdctl -d "$LCD" "$@"
}

waits() {
	grep -qs '^do_sys_poll\|^poll_schedule' "/proc/$job/wchan"
}

# start ARGUMENT...: lcdctl, until it waits for a key. Its input is the file "items".
start() {
	lcdctl -d "$LCD" "$@" <items >output 2>&1 &
	job=$!
	wait_for waits || fail "lcdctl $* waits"
}

# ends WHAT STATUS [LINE...]
ends() {
	what=$1
	wait $job
	echo "status $?" >>output
	status=$2
	shift 2
	file_is "$what" output "$@" "status $status"
}

# hold PANEL BUTTON SECONDS
hold() {
	echo "$2" >"$SIMS/$1/buttons"
	sleep "$3"
	echo none >"$SIMS/$1/buttons"
	sleep 0.2
}

press() {
	for button; do
		hold plate "$button" 0.2
	done
}

event_of() {
	echo "/dev/input/$(basename "$DEVICE"/input/input*/event*)"
}

: >items
use other
other=$(event_of)
use plate
plate=$(event_of)
read -r name <"/sys/class/input/${plate##*/}/device/name"

for key in up down left right select=enter; do
	start key
	press "${key%=*}"
	ends "key prints ${key#*=}" 0 "${key#*=}"
done

start key --timeout 3
hold other up 0.2
ends "another display's buttons do not count, and the timeout is silent" 1

while ctl key --timeout 2; do :; done >output &
job=$!
sleep 0.5
hold plate select 1
ends "a loop sees a button that is held only once" 0 enter

cat "$plate" >events &
listener=$!
start key
refuses "a second command is told who has the keys" "another program has taken" ctl key
echo up >"$SIM/buttons"
ends "the first gets the key" 0 up
is "and no other reader does" "$(wc -c <events)" 0
press none down
check "until the command has ended" [ -s events ]
kill $listener

use bare
refuses "a display with no buttons points to --keys" "--keys" ctl key
refuses "a name that no device has" "no input device is called 'knob'" ctl key --keys knob
refuses "a path that is not there" "/dev/input/event9" ctl key --keys /dev/input/event9
refuses "a file that is no input device" "not an input device" ctl key --keys /dev/null
refuses "a user who may not read the keys" "you may not read" su user -c "lcdctl key --keys $plate"
refuses "a bad timeout" "takes seconds" ctl key --keys "$plate" --timeout soon

ln -s "$other" link
for keys in "$other" "$plate --keys $other" "$other --keys ./link"; do
	# shellcheck disable=SC2086 # a list
	start key --keys $keys
	hold other left 0.2
	ends "--keys $keys" 0 left
done
start menu --keys "${name%??}*" --keys "$plate" one two three four five
press down down
hold other down 0.2
hold other down 0.2
glass_is "a pattern takes both plates, and the list scrolls" ' two' ' three' ' four' →five
press up
glass_is "but not while the arrow can move" ' two' ' three' →four ' five'
press right
ends "right chooses" 0 four

use plate
lcd '\fidle'
start menu Heat 'Fan * speed' 'A light with a long name'
glass_is "a menu" →Heat ' Fan * speed'
press up
glass_is "up goes round, and a long item is cut" ' Fan * speed' '→A light with a'
lcd '\fnews'
press down down select
ends "select prints the item" 0 'Fan * speed'
glass_is "the page goes, and what was written behind it shows" news

start menu Heat
press down left
ends "left gives up" 1
start menu --timeout 1 Heat
ends "and so does the timeout" 1
start menu Heat
kill -KILL $job
wait $job
eventually "the page goes with a menu that is killed" shows news

start menu "$(printf '\033[L-\033[31mRed\033[0m\f')" "$(printf 'two\nlines')" '%s\n'
glass_is "escapes in an item do nothing" '→-Red' ' two lines'
file_is "so the light stays on" "$SIM/light" 1
press select
ends "and the item is printed as it was given" 0 "$(printf '\033[L-\033[31mRed\033[0m\f')"

refuses "a menu needs items" "no items" ctl menu
seq 20000 >items
refuses "but not too many" "up to 64 KiB" ctl menu <items
printf '\357\273\277Tea\r\n\r\n \r\nCafé au lait\r\n' >items
start menu
press down select
ends "items come from standard input, without blank lines" 0 'Café au lait'

seq 100 >items
start menu --timeout 2
hold plate down 0.4
glass_is "a short press moves once" ' 1' →2
hold plate down 3.1
glass_is "a long one repeats after 0.5 s, each 0.15 s, and defers the timeout" ' 20' →21
sleep 1
press select
ends "it stops when the button is let go" 0 21

start menu --keys "$plate" --keys "$other" Heat
use other
unbind
ends "keys that go away end a menu" 1 "lcdctl: the keys have gone away: No such device"
use plate
glass_is "and its page" news

use bare
start menu --keys "$plate" Heat Fan
unbind
press down
ends "a display that goes away ends it at the next key" 1 \
	"lcdctl: $LCD: No such device; 'lcdctl status' says more"
