# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Pages. Descriptors 3 and 4 stay open, and each printf to one waits for the glass.

no_repairs

# to DESCRIPTOR FORMAT
to() {
	# shellcheck disable=SC2059 # the caller's format
	printf "$2" >&"$1"
}

frames() {
	driver_counter frames
}

use pack
exec 3>"$LCD" 4>"$LCD"
to 3 '\033[LPpop-up'
glass_is "a page covers the boot message" pop-up
to 3 '\033[Lp'
glass_is "which then shows again" hd44780u 16x2

lcd '\fVolume is\nshared\033[LC\033[L-'
remember
mark
to 3 '\033[L'
to 3 'PVolume 40\nshared'
glass_is "an escape that is cut in two opens a page" "Volume 40" shared
counters_are "only the cells that differ are sent" data=2 clears=0 blanks=0
file_is "a page is lit" "$SIM/light" 1
file_is "and has no cursor" "$SIM/cursor" none
file_is "the device reads as the page" "$LCD" "Volume 40" shared
to 3 '\033[Ld\033[?7h\033[LB'
is "sysfs shows none of it" \
	"$(cd "$SYS" && cat row0 screen display wrap blink cursor backlight | xargs)" \
	"Volume is Volume is shared 1 0 0 1 0"
to 3 '\033[Lp'
check "text, cursor and light are as before the page" unchanged

to 3 '\033[LPfirst'
before=$(frames)
lcd '\fbehind'
put row1 stored
check "fsync does not wait for a page" sh -c "printf ! | dd of=$LCD conv=fsync status=none"
is "what is written behind a page costs no frame" "$(frames)" "$before"
file_is "it reaches the shared screen" "$SYS/screen" 'behind!' stored
to 4 '\033[LPsecond'
to 3 ' page'
glass_is "the newest page is in front" second
exec 4>&-
glass_is "its last close uncovers the next" "first page"
put row1 'abcdefghijklmnopqrstuvwxyz'
eventually "a marquee goes on behind a page" eval "! grep -q abc $SYS/screen"
glass_is "unseen" "first page"
put row1 ''
exec 3>&-
glass_is "and then the shared screen shows" 'behind!'

sh -c 'printf "\033[LPkilled"; exec sleep 1000' >"$LCD" &
eventually "a program shows a page" shows killed
kill -KILL $!
eventually "and leaves nothing when it is killed" shows 'behind!'

lcd '\033c\033[LG11f001f001f001f00;\001éàç'
remember
exec 3>"$LCD"
mark
to 3 '\033[LP\033[LG11111111111111111;x\001ЖЩЮЯЛДБ'
is "a page has all the slots" "$(slots_shown)" 8
cell_is "and its own glyphs" dots 1 0 '#...# #...# #...# #...# #...# #...# #...# #...#'
to 3 '\033[Lp'
check "the glyphs behind it come back" unchanged
counters_are "and no cell flashes" glyph_flashes=0

to 3 '\033[LP°'
put rom a02
is "a page follows rom" "$(code 0 0)" b0
put rom a00
put encoding latin1
to 3 '\344'
glass_is "and encoding" ﾟä
put encoding utf-8

restarts=$(driver_counter restarts)
lcd '\033[LIrestarted'
is "a restart behind a page waits" "$(driver_counter restarts)" "$restarts"
to 3 '\033[Lp'
is "until the page goes" "$(driver_counter restarts)" $((restarts + 1))
to 3 '\033[LP\033[LIown'
is "a page can restart the chip" "$(driver_counter restarts)" $((restarts + 2))
to 3 '\033[Lp'
glass_is "and that clears the page alone" restarted

put backlight 1
put backlight_timeout_s 1
eventually "the light times out" holds "$SIM/light" 0
to 3 '\033[LPalert'
sleep 2
file_is "but not while a page shows" "$SIM/light" 1
put power_mode sleep
file_is "sleep still wins" "$SIM/light" 0
put power_mode on
glass_is "and the page outlasts it" alert
to 3 '\033[L-'
file_is "a page can switch the light off" "$SIM/light" 0
to 3 '\033[L+'
to 3 '\033[Lp'
file_is "a display that was dark is dark again" "$SIM/light" 0
put backlight_timeout_s 0

to 3 '\033[LPaway'
fault unplug
to 3 '!'
wait_for state_is unreachable
refuses "a write behind a page hears of a missing panel" "Input/output error" \
	sh -c "printf x | dd of=$LCD conv=fsync"
refuses "so does a store" "Input/output error" store row1 x
fault plug
eventually "the page comes back with the panel" shows 'away!'
forgive

is "TIOCGWINSZ gives the size, and is the only ioctl" "$(pages ioctls "$LCD" 2>&1)" 16x2

unbind
check "a page outlives unbind" rebind
refuses "as a dead file" "No such device" sh -c 'echo x >&3'
exec 3>&-
glass_is "whose close leaves the new display alone" hd44780u 16x2
no_repairs

use shifting
exec 3>"$LCD"
to 3 '\033[LPslow\033[LL'
glass_is "a page can shift" low
put power_mode low
to 3 '\033[LL'
glass_is "until a setting takes that from the chip" slow
put power_mode on
to 3 '\033[LL'
glass_is "and again afterwards" low
exec 3>&-

# shows_plainly SETTING VALUE USUAL
shows_plainly() {
	lcd '\fBattery\nlow'
	cat "$SIM/visible" >plain
	put "$1" "$2"
	remember
	exec 3>"$LCD"
	to 3 '\033[LPBattery\nlow'
	check "a page shows without $1" cmp -s plain "$SIM/visible"
	exec 3>&-
	check "and the shared screen gets it back" unchanged
	check "which looks different" not cmp -s plain "$SIM/visible"
	put "$1" "$3"
}
not() {
	! "$@"
}
shows_plainly pixel_shift 3 0
on doubled effects -- shows_plainly rows_double_height 0 ''
shows_plainly rows_blink 1 ''
shows_plainly line_shift 2 0

put row2 🌡💧⏰
put row3 🔔🔓📶
put row0 '🔒 21°C'
like "the lines on the glass get the slots first" "$(code 4 0)" '0?'
put line_shift 2
is "also after a line shift" "$(slots_shown)" 6

use pack
lcd '\f\033[L-'
exec 3>"$LCD"
to 3 '\033[LP\033[L-'
lcd '\033[L*'
exec 3>&-
file_is "a flash from behind a page comes when the page's file closes" "$SIM/light" 1

lcd '\fshared'
before=$(frames)
pages leave "$LCD" 1000
glass_is "an exit takes 1,000 pages away" shared
if counted_time "how many frames that takes"; then
	check "and does not draw each of them" [ "$(frames)" -lt $((before + 10)) ]
fi

use shifting
lcd '\fshared'
check "1,000 pages can be open, and close in any order" pages stack "$LCD" 1000
glass_is "and leave nothing" shared

if [ "$KERNEL" = debug ]; then
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	check "with no memory, a write gives ENOMEM and can be repeated" pages starve "$LCD"

	group=/sys/fs/cgroup/pages
	mount -t cgroup2 none /sys/fs/cgroup
	echo +memory >/sys/fs/cgroup/cgroup.subtree_control
	mkdir $group
	check "pages are charged to their opener" pages charge "$LCD" $group
fi
