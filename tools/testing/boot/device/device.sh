# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The contract of /dev/lcdN, as Documentation/device.md has it.
#
# autoload: no

export LCD SIM DEVICE

# in_c WHAT CASE: a case of guest/filecheck.c
in_c() {
	if why=$(filecheck "$2" 2>&1); then
		pass "$1"
	else
		fail "$1" "$why"
	fi
}

modprobe -a textlcd-gpio textlcd-sim
eventually "the first display comes" find_panel first
modprobe textlcd-i2c
eventually "the second comes" find_panel second

use second
put refresh_ms 0
put row1 row
glass_is "a row erases the boot message" "" row

use first
put refresh_ms 0
glass_is "the boot message names the controller and size" ks0070b 16x2
file_is "and can be read" "$LCD" ks0070b 16x2
: >"$LCD"
in_c "a write of nothing succeeds" empty_write
put backlight 1
glass_is "opening, reading and setting a mode leave the boot message" ks0070b 16x2
lcd 'a'
glass_is "the first write erases it" a
printf b >"$LCD"
printf c >>"$LCD"
glass_is "> and >> are the same, and the cursor outlives close" abc

is "/dev/lcd is misc minor 156" "$(stat -c %t:%T /dev/lcd)" a:9c
printf 'd\033[LC' >/dev/lcd
glass_is "/dev/lcd is the first display" abcd
file_is "the modes outlive close" "$SIM/cursor" "4 0 line"
file_is "and the other display is untouched" "$SIMS/second/text" "" row

lcd '\033c\033[LG11f;1é\001\033[LXe1;\033[LXf8;\nb'
is "read gives full-width rows of UTF-8" "$(cat "$LCD" && echo .)" \
	"1é�ä�           ${NL}b               $NL."
check "screen is the same" cmp "$LCD" "$SYS/screen"
lcd '\033cone\033[LL'
glass_is "a shift moves the glass" ne
file_is "and read ignores it" "$LCD" one
in_c "a read is a snapshot, and a seek takes a new one" snapshot

in_c "fsync, close, O_SYNC and O_DSYNC wait for the glass" waits
if counted_time "when a frame is drawn"; then
	in_c "write does not wait, and the glass follows within 10 ms" follows
	in_c "a stream of writes does not hold the glass back" follows_a_stream
	in_c "writes close together are one frame" one_frame
	in_c "fsync and close draw at once" at_once

	lcd '\fone\ntwo'
	mark
	bash -c "printf '\\fone\\ntwo' >$LCD"
	is "bash's two writes of the same screen send nothing" "$(counter bytes)" 0
fi

lcd '\fTime 12:00:00\nLoad 0.42'
mark
# The shell would send a write a line, which a slow kernel draws as two frames.
printf '\fTime 12:00:01\nLoad 0.42' >frame
cat frame >"$LCD"
glass_is "one digit changes" "Time 12:00:01" "Load 0.42"
is "for an address and one byte" "$(counter commands) $(counter data)" "1 1"
lcd '\f'
is "and a clear blanks no more than the text" "$(counter clears) $(counter blanks)" "0 0"

exec 3>"$LCD" 4>"$LCD" 5>/dev/lcd
printf a >&3
printf b >&4
printf c >&5
glass_is "several openers share the cursor" abc
printf '\033[2;' >&3
printf '\033[L' >&5
printf '1H' >&4
printf '3Hd' >&3
printf 'Ce' >&5
glass_is "a half-read escape belongs to its file" abc1H "  de"
printf '\f\033[Lc\303' >&3
printf '\244' >&4
file_is "a half-read character too" "$LCD" "ﾃ､"
printf '\266' >&3
glass_is "and its own file can still complete it" "ö､"
printf '\f\033]0;never ended' >&3
exec 3>&- 4>&- 5>&-
lcd whole
glass_is "a file's unfinished escape ends with it" whole
in_c "a stream may be cut at any byte" any_cut
in_c "a write of 4 KiB is atomic" atomic
in_c "a bad address gives EFAULT, or a short write" bad_address

for escape in '\033' '\033[' '\033[12;' '\033]0;title' '\033P' '\033(' '\033[L' '\033[Lx1' \
	'\033[LG0ff' '\033[LXe'; do
	lcd "\\fa$escape\\nb"
	glass_is "a newline ends $escape" a b
done
lcd '\f\033[4294967297;18446744073709551617Hz'
glass_is "huge numbers stop at the edges" "" "               z"
lcd '\f\033[Lx4294967296;a\033[Lx0y18446744073709551616;b\033[Hc'
glass_is "and do not wrap round in a goto" c
if counted_time "an escape of any length"; then
	in_c "an escape of any length takes constant memory" endless
fi
in_c "a write of any size can be killed" killable

put rom a02
put encoding raw
head -c 1024 /dev/zero | tr '\0' '\230' >bells
cat bells >"$SYS/row0"
is "a row that reads back as more than a page is cut" "$(wc -c <"$SYS/row0")" $((1023 * 4 + 1))
put encoding utf-8

use second
in_c "with no panel, write stores the text; fsync and close give EIO" unplugged
fault plug
eventually "and the text shows when the panel is back" shows stored
forgive

use first
in_c "after unbind, an open file gives ENODEV" unbound
check "/dev/lcd goes with its display" test ! -e /dev/lcd
check "the panel binds again" rebind
printf back >/dev/lcd
glass_is "and is /dev/lcd again" back
