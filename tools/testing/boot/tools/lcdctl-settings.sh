# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
#
# lcdctl get, set, apply and reset, where the driver matters. tools/lcdctl/tests has the file.

chmod 755 /

ctl() {
	lcdctl -d "$LCD" "$@"
}

values() {
	for name; do
		printf '%s|' "$(cat "$SYS/$name")"
	done
}

# get and set

use front
check "set succeeds" ctl set Scroll-Step-MS 123
is "it stores, and get reads" "$(values scroll_step_ms) $(ctl get scroll_step_ms)" "123| 123"
ctl set row0 '-5 outside'
glass_is "a value may start with a minus" '-5 outside'
ctl set row0 ''
glass_is "or be empty"
like "get alone lists all" "$(ctl get)" "backlight = 1${NL}*columns = 20${NL}*wrap = 0"
refuses "a bad value" "wrap cannot be 'maybe'; it takes 0 or 1" ctl set wrap maybe
refuses "a value that sysfs would cut" "up to 1024 bytes" ctl set row0 "$(printf %5000s x)"
refuses "an unknown name" "no setting 'wrab'; it has: backlight * wrap" ctl set wrab 1
refuses "a fact" "rows can only be read" ctl set rows 4
refuses "an unknown name to get" "it has: *columns*" ctl get size
refuses "a user with no right" "Permission denied" su user -c 'lcdctl set wrap 1'

echo kept >/tmp/other
for name in uevent device/uevent ../../../../../../../../../tmp/other subsystem . ''; do
	refuses "'$name' is not the display's own" "has no setting" ctl set "$name" change
done
refuses "nor can get read a path" "has no setting" ctl get device/name

use icons
refuses "a refusal gives the chip's limit" "from 0 to 31" ctl set contrast 32
ctl set contrast +2
ctl set icons +2
ctl set icons +5
is "+N steps a number, and adds to a list" "$(values contrast icons)" "18|2,5|"
for word in never timeout NaN; do
	refuses "'$word' is no flag" "it takes 0 or 1" ctl set wrap $word
done
use oled
refuses "a ROM that the chip cannot have" "ws0010 cannot have that ROM" ctl set rom european

# lcdctl has the range of each file that the driver has.
every_refusal_explains() {
	unexplained=
	files=$(find "$SYS/" -maxdepth 1 -type f -perm -200 ! -name uevent)
	for file in $files; do
		case ${file##*/}:$(ctl set "${file##*/}" "$(printf %2000s x)" 2>&1) in
		row?:* | row?_left:* | row?_right:* | *_message:*) ;;
		*'takes one line of text'*) unexplained="$unexplained ${file##*/}" ;;
		esac
	done
	is "every refusal says what is allowed" "$unexplained" ""
}
each_panel every_refusal_explains

use front
for name in rom encoding; do
	for choice in $(ctl set $name '?' 2>&1 | sed 's/.*it takes //; s/,//g; s/ or / /'); do
		check "$name takes $choice, as the refusal says" ctl set $name "$choice"
	done
done
put rom a00
put encoding utf-8

# apply

printf 'wrap = yes\ncontrast = 20\n[front]\nrow0 = Hello\nscroll = maybe\nrefresh_ms = 99\n' >settings
refuses "a value that the driver refuses" "settings:5: scroll cannot be" ctl apply --config settings
is "the other lines apply" "$(values wrap row0 refresh_ms)" "1|Hello|99|"
use icons
is "-d leaves the other displays alone" "$(values wrap contrast)" "0|18|"
lcdctl apply --config settings 2>/dev/null
is "with no -d, each display gets the lines for all" "$(values wrap contrast)" "1|20|"

use front
printf 'row0 = Grüße\nencoding = latin1\n' >settings
ctl apply --config settings
file_is "text is right whatever the order of the lines" "$SYS/row0" Grüße

# reset

led=/sys/class/leds/${LCD#/dev/}::backlight
echo timer >"$led/trigger"
like "status names a trigger" "$(ctl status)" "*trigger switches the light*lcdctl -d ${LCD#/dev/} reset*"
echo none >"$led/trigger"
like "and the brightness that it leaves" "$(ctl status)" "*brightness is 0*reset*"

left_behind() {
	lcd '\033[LL\033[Ld\033[L-\033[LB\033[Ln'
	for setting in scroll=1 line_shift=2 rows_double_height=0 power_mode=sleep; do
		[ ! -e "$SYS/${setting%=*}" ] || put "${setting%=*}" "${setting#*=}"
	done
	printf 'row0 = One\nrow1 = Two\nscroll_step_ms = 77\n' >/etc/textlcd.conf
	check "reset succeeds" ctl reset
	glass_is "the text of the settings shows, in its place" One Two
	is "with the usual modes" "$(values scroll wrap blink scroll_step_ms)" "0|0|0|77|"
}
each_panel left_behind
use front
eventually "and the light is on again" holds "$SIM/light" 1

{ printf '\033[LP'; sleep 100 & } >"$LCD"
like "status says who has a page in front" "$(ctl status)" "*page is in front*sleep ($!)*"
kill $!
eventually "which goes with it" shows One Two

fault unplug
echo 'row1 = later' >settings
refuses "a panel that does not answer" "row1 is stored, but * does not answer" \
	ctl apply --config settings
fault plug
eventually "it returns" state_is ok
forgive
