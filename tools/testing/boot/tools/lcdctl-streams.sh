# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: never, because it follows a page's time
#
# lcdctl's streams and fields, and lcdctl in a container.

# stream ARGUMENT...: lcdctl in the background, which reads what goes to file 5.
stream() {
	rm -f lines
	mkfifo lines
	lcdctl "$@" <lines 2>said &
	reader=$!
	exec 5>lines
}

ends() {
	exec 5>&-
	wait $reader
	is "$1" "$? $(cat said)" "0 "
}

use two
lcd '\fT:      H:\nab'
put wrap 1
put scroll 1
lcdctl print --row 0 --col 2 --width 5 --right 21.5
lcdctl print --row 0 --col 10 40%
lcdctl bar --row 1 --col 12 100
lcd c
glass_is "fields leave the rest, and the cursor, whatever the modes" 'T: 21.5 H:40%' 'abc         ████'
put wrap 0
put scroll 0

lcdctl print --marquee --row 1 'A title that is too long for the row'
eventually "--marquee scrolls to its end" shows 'T: 21.5 H:40%' 'long for the row'

stream log
printf 'first\n\033[Ldsecond line of the log\n' >&5
eventually "log shows lines as they come" shows 'dsecond line of' 'the log'
ends "it ends with its input"
is "and has changed no setting" "$(cat "$SYS/wrap" "$SYS/scroll" "$SYS/display" | xargs)" "0 0 1"

stream print --follow
echo one >&5
eventually "--follow shows a line" shows one
fault unplug
echo two >&5
eventually "a panel goes" state_is unreachable
echo three >&5
fault plug
eventually "the newest line shows when it returns" shows three
forgive
unbind
echo four >&5
sleep 2
rebind
eventually "also if the display itself was gone" shows four
ends "neither ends the stream"

lcd '\fbehind'
stream print --follow --for 2
echo up >&5
sleep 1.5
echo more >&5
sleep 1.5
glass_is "with --for, each line keeps the page up" more
sleep 1
glass_is "and it goes after the last" behind
echo again >&5
eventually "the next line brings it back" shows again
ends "it waits for its page at the end"
glass_is "which is gone then" behind

lcdctl print --for 3 --flash Alarm &
for light in 0 1 0; do
	eventually "--flash makes the light $light" holds "$SIM/light" $light
done
wait
file_is "and leaves it as it was" "$SIM/light" 1

# A container

# contained SETUP ARGUMENT...: lcdctl with only /dev/lcd, after a command that changes /sys.
contained() {
	# shellcheck disable=SC2016 # the inner shell expands them
	unshare -m sh -c 'mount -t tmpfs none /mnt && cp -a /dev/lcd /mnt && mount -o bind /mnt /dev &&
		$0 && exec lcdctl "$@"' "$@"
}

mkdir -p /mnt
for setup in 'mount -t tmpfs none /sys' 'mount -o remount,bind,ro /sys'; do
	contained "$setup" big 1
	contained "$setup" clear
	contained "$setup" print --row 0 Köln
	contained "$setup" bar 50
	glass_is "after '$setup', rows and bars work" Köln ████████
done
refuses "with no /sys, the rest names the cause" "mount /sys" contained 'mount -t tmpfs none /sys' info
for command in info 'set wrap 1' status; do
	# shellcheck disable=SC2086 # a word each
	like "with a read-only one, $command does" "$(contained "$setup" $command 2>&1)" "*[Rr]ead-only*"
done
