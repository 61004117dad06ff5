# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# lcdctl key and lcdctl menu, with FIFOs for the devices that the boot test lcdctl-keys lacks.

EV_KEY=1 EV_REL=2 EV_MSC=4
KEY_A=30 KEY_ENTER=28 KEY_UP=103 KEY_DOWN=108 KEY_OK=352

# device NUMBER NAME: the test holds it open, as the file of that number.
device() {
	put "sys/class/input/event$1/device/name" "$2"
	mkfifo "dev/input/event$1"
	eval "exec $1<>dev/input/event$1"
}

# send NUMBER TYPE CODE VALUE...: a struct input_event for each value.
send() {
	number=$1
	shift
	perl -e '($type, $code) = splice @ARGV, 0, 2;
		print pack "l!2 S2 l", 0, 0, $type, $code, $_ for @ARGV' "$@" >&"$number"
}

# choice KEYS: the digit that a menu prints, after its page.
choice() {
	lcdctl menu --keys "$1" --timeout 20 1 2 3 4 5 6 7 8 9 | tail -c 2
}

display lcd0 16 2
mkdir dev/input
device 3 button@11
device 4 button@1b
device 5 rotary@4
device 6 'IR remote'

for key in 96=enter 352=enter 353=enter 1=back 14=back 158=back 174=back; do
	send 6 $EV_KEY "${key%=*}" 1 0
	is "the key ${key%=*} is ${key#*=}" "$(lcdctl key --keys 'IR*' --timeout 20)" "${key#*=}"
done

send 6 $EV_MSC 4 $KEY_UP
send 6 $EV_KEY $KEY_A 1 0
send 6 $EV_KEY $KEY_DOWN 1 2 2 2 0
send 6 $EV_KEY $KEY_OK 1
is "other keys, scan codes and a device's own repeats do not count" "$(choice 'IR remote')" 2

send 6 $EV_KEY 174 1
is "exit leaves a menu" \
	"$(timeout 20 lcdctl menu --keys 'IR*' one 2>&1 >/dev/null; echo $?)" 1

send 5 $EV_REL 0 1 1 1 1 -1
send 5 $EV_KEY $KEY_ENTER 1
is "a knob moves both ways" "$(choice 'rotary@*')" 4

send 3 $EV_KEY $KEY_UP 1 0 1 0
send 4 $EV_KEY $KEY_ENTER 1
is "a pattern takes a device for each button" "$(choice 'button@*')" 8

send 4 $EV_KEY $KEY_UP 1
is "a device that is named twice is grabbed once" \
	"$(lcdctl key --keys 'button@*' --keys dev/input/event4 --timeout 20)" up

send 5 $EV_REL 0 1
is "a device that does not match is not read" \
	"$(lcdctl key --keys 'button@*' --timeout 0.1 2>&1; echo $?)" 1

# This button is never let go.
send 3 $EV_KEY $KEY_DOWN 1
: >page
seq 99 | timeout 20 lcdctl menu --keys 'button@*' | cat >>page &
until grep -q '→4 ' page || ! kill -0 $!; do sleep 0.05; done
send 4 $EV_KEY $KEY_ENTER 1
wait
check "a button that does not repeat by itself repeats while it is held" grep -q '→4 ' page

exec 3>&-
refuses "one of the devices goes" "keys have gone away" lcdctl key --keys 'button@*' --timeout 20
