# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
#
# lcdctl get, set and apply, and the settings file.

chmod 755 / /data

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
refuses "a refusal gives the chip's limit" "max_contrast, which is 31" ctl set contrast 32

# Each file that the driver has needs its line in lcdctl's table.
every_refusal_explains() {
	unexplained=
	files=$(find "$SYS/" -maxdepth 1 -type f -perm -200 ! -name uevent)
	for file in $files; do
		ctl set "${file##*/}" "$(printf %2000s x)" 2>&1 | grep -q '; it takes ' ||
			unexplained="$unexplained ${file##*/}"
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

is "no settings file is normal for udev" "$(ctl apply 2>&1; echo $?)" 0
like "a person is told of it" "$(lcdctl apply 2>&1; echo $?)" "*there is no /etc/textlcd.conf*${NL}0"
refuses "and it is an error if it was named" "nothing: No such file" lcdctl apply --config nothing

# applies WHAT: the sample, in whatever form /etc/textlcd.conf now has it.
applies() {
	use front
	for name in refresh_ms backlight_timeout_s scroll_step_ms wrap row0 row1 shutdown_message; do
		put $name 0
	done
	is "$1: no complaint" "$(ctl apply 2>&1; echo $?)" 0
	like "$1: the settings" \
		"$(values refresh_ms backlight_timeout_s scroll_step_ms wrap row0 row1 shutdown_message)" \
		'5000|30|200|1|  quoted # text|Room #5: 21°C|Safe to*power off|'
}

sample=/data/version-1.conf
cp $sample /etc/textlcd.conf
applies "version 1"
use icons
is "-d leaves the other displays alone" "$(values wrap contrast)" "0|16|"
like "with no -d, a section for no display is mentioned" "$(lcdctl apply 2>&1; echo $?)" \
	"lcdctl: /etc/textlcd.conf:21: there is no display 'LCD9' now${NL}0"
is "and each display gets the lines for all" "$(values wrap contrast scroll_step_ms)" "1|20|100|"

{ printf '\357\273\277'; sed 's/$/\r/' $sample; } >/etc/textlcd.conf
applies "a BOM and CRLF"
sed "s/°/$(printf '\260')/" $sample | tr '\n' '\r' >/etc/textlcd.conf
applies "Windows-1252 and CR"
sed 's/"\(.*\)"/“\1”/; s/^/\t/; s/\[front/[ Front /' $sample >/etc/textlcd.conf
applies "curly quotes and more space"

cat >/etc/textlcd.conf <<EOF
[${LCD#/dev/}]
scroll 1
wrap = maybe
wrab = 1
../../../../../../../../../tmp/other = changed
uevent = remove
row0 = "open
row0 = $(printf '\033[L-')
info0 = {hots}
info3 = {host}
contrast = 3
scroll_step_ms = 77
[other
scroll_step_ms = 88
[*]
refresh = 1
refresh_ms = 99
EOF
said=$(ctl apply 2>&1)
is "bad lines are a failure" $? 1
is "each is reported with its number" "$(echo "$said" | cut -d : -f 3 | sort -n | xargs)" \
	"2 3 4 5 6 7 8 9 10 11 13 16"
is "and the others still apply" "$(values scroll_step_ms refresh_ms)" "77|99|"
file_is "no name is a path" /tmp/other kept

printf 'row0 = Grüße\nencoding = latin1\n' >settings
ctl apply --config settings
file_is "text is right whatever the order of the lines" "$SYS/row0" Grüße

{ echo 'refresh_ms = 1234'; yes '#' | head -c $((65536 - 18)); } >settings
check "a file may have 64 KiB" ctl apply --config settings
put refresh_ms 0
echo >>settings
refuses "and no more" "larger than 64 KiB" ctl apply --config settings
file_is "then none of it applies" "$SYS/refresh_ms" 0

fault unplug
echo 'row1 = later' >settings
refuses "a panel that does not answer" "row1 is stored, but * does not answer" \
	ctl apply --config settings
fault plug
eventually "it returns" state_is ok
forgive
