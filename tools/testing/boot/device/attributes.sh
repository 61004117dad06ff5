# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Which sysfs files each chip has, what they hold at first, and bad values.
#
# debug: soak, because make test has no time for it

ALL="blink cursor display encoding power_mode reboot_message refresh_ms rom row0 scroll
	scroll_pause_ms scroll_step_ms shutdown_message wrap"
FACTS="bus columns controller glyph_slots rows screen state"
LIGHT="backlight backlight_timeout_s"

# files_are WRITABLE READ_ONLY: those beyond what every display has.
files_are() {
	writable=
	for name in $ALL $1; do
		case $name in
		row[0-4]) name="$name ${name}_left ${name}_right ${name}_align" ;;
		esac
		writable="$writable $name"
	done
	# shellcheck disable=SC2086 # lists
	is "it has its files and no others" \
		"$(cd "$SYS" && stat -c '%A %n' -- * | grep '^-' | grep -v ' dev$\| uevent$' | sort)" \
		"$({ printf -- '-rw-r--r-- %s\n' $writable; printf -- '-r--r--r-- %s\n' $FACTS $2; } |
			sed -E '/ (screen|row[0-4](_left|_right)?|.*_message)$/s/r--r-- /------ /' | sort)"
}

# values_are FILE=VALUE...
values_are() {
	got=
	for pair; do
		read -r value <"$SYS/${pair%%=*}"
		got="${got:+$got }${pair%%=*}=$value"
	done
	is "they start as $1 and so on" "$got" "$*"
}

use hd44780u
files_are "$LIGHT row1 row2 row3" label
values_are controller=hd44780u bus=pcf8574 "label=front door" rows=4 columns=20 glyph_slots=8 \
	rom=a02 state=ok encoding=utf-8 display=1 cursor=0 blink=0 backlight=1 power_mode=on \
	wrap=0 scroll=0 scroll_step_ms=350 refresh_ms=10000 backlight_timeout_s=0
use ks0070b
files_are "$LIGHT row1"
values_are controller=ks0070b bus=gpio rom=a00 refresh_ms=10000
use rw1063
files_are row1
values_are controller=rw1063 bus=i2c rom=a00
use s6a0071
files_are
values_are controller=s6a0071 rows=1 columns=24 rom=ascii
use hd66710
files_are "$LIGHT row1 icons icons_blink pixel_shift cursor_invert" icon_count
values_are controller=hd66710 rom=a00 refresh_ms=60000 icons= icons_blink= pixel_shift=0 \
	cursor_invert=0
use s6a0094
files_are "$LIGHT row1 row2 row3 row4 contrast icons icons_blink icon_blink_style rows_blink
	rows_double_height line_shift" "icon_count max_contrast"
values_are controller=s6a0094 bus=spi rows=2 rom=ascii refresh_ms=10000 rows_blink= \
	rows_double_height= line_shift=0

use ks0070b
put refresh_ms 0
for flag in display cursor blink backlight; do
	rejects $flag 2 10 -1 maybe ''
done
rejects power_mode low off 1 ''
rejects backlight_timeout_s -1 4294967296 1s
rejects refresh_ms -1 4294967296 soon
rejects shutdown_message "$(printf '%01025d' 0)"

for pair in yes=1 OFF=0 01=1 00=0 +1=1 n=0; do
	put blink "${pair%=*}"
	file_is "blink takes ${pair%=*}" "$SYS/blink" "${pair#*=}"
done
put power_mode ON
put encoding Latin1
file_is "a choice has any letter case" "$SYS/encoding" latin1
put encoding UTF-8

use s6a0094
put icons 1,100
put icons +2-3
put icons -100
file_is "a list can be added to and taken from" "$SIM/icons" 1-3
put icons_blink 0-14
put icons_blink -7
file_is "and loses a whole group" "$SIM/icons_blink" 0-4,10-14

# refusal FILE VALUE: prints what the kernel logs.
refusal() {
	forget_said
	store "$@" 2>/dev/null
	said | sed 's/^[^:]*: //'
}

# The limit is ten lines in five seconds.
if counted_time "the reasons in the log"; then
	bad=$(printf '%%s%%n secret\n%01025d' 0)
	for file in $(cd "$SYS" && find . -maxdepth 1 -type f -perm -200 ! -name uevent); do
		sleep 6
		file=${file#./}
		line=$(refusal "$file" "$bad")
		case $line in
		*secret* | *"$NL"*) fail "$file logs one line, without the text" "$line" ;;
		*) like "$file says what it takes" "$line" "${LCD##*/}/$file: must be *" ;;
		esac
	done
	like "a range is named" "$(refusal contrast 32)" "*: must be from 0 to 31"
	like "so are choices" "$(refusal rom x)" "*: must be one of ascii, a00, *, sitronix"

	use hd66710
	put pixel_shift 1
	like "and a conflict" "$(refusal power_mode low)" "*: the text cannot be shifted in low *"

	sleep 6
	forget_said
	for try in $(seq 50); do
		store wrap "$((try + 1))" 2>/dev/null
	done
	is "a flood of refusals logs ten lines" "$(said | wc -l)" 10
fi

use ks0070b
frames=$(driver_counter frames)
bytes=$(driver_counter bytes)
mark
lcd counted
is "debugfs counts a frame" "$(driver_counter frames)" $((frames + 1))
is "and the bytes that the chip got" "$(driver_counter bytes)" $((bytes + $(counter bytes)))
is "and no error" "$(driver_counter errors)" 0
