# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The settings file: its stored versions, the ways in which editors save it, and its mistakes.

samples=$TOP/tools/lcdctl/tests

values() {
	for name; do
		printf '%s|' "$(cat "$SYS/$name")"
	done
}

display lcd0 20 2
put "$SYS/label" front

is "no settings file is normal for udev" "$(lcdctl -d lcd0 apply 2>&1; echo $?)" 0
like "a person is told of it" "$(lcdctl apply 2>&1; echo $?)" "*there is no */etc/textlcd.conf*${NL}0"
refuses "and it is an error if it was named" "nothing cannot be read: No such file" \
	lcdctl apply --config nothing

# applies WHAT: the sample of version 1, in whatever form etc/textlcd.conf now has it.
applies() {
	display lcd0 20 2
	is "$1: no complaint" "$(lcdctl -d front apply 2>&1; echo $?)" 0
	is "$1: the settings" \
		"$(values refresh_ms backlight_timeout_s scroll_step_ms wrap row0 row1 shutdown_message)" \
		'5000|30|200|1|  quoted # text|Room #5: 21°C|Safe to\npower off|'
}

sample=$samples/version-1.conf
cp "$sample" etc/textlcd.conf
applies "version 1"
like "a section for no display is mentioned" "$(lcdctl apply 2>&1; echo $?)" \
	"lcdctl: ./etc/textlcd.conf:21: there is no display 'LCD9' now${NL}0"
printf '[sceen nas]\ninfo0 = a\ninfo1 = b\n[screen b]\ndisplay = frnt\n[screen c]\ndisplay = lcd0\n' >typos
is "info --print mentions a mistyped heading and display" "$(lcdctl info --print --config typos 2>&1 >/dev/null)" \
	"lcdctl: typos:2: there is no display 'sceen nas' now${NL}lcdctl: typos:5: there is no display 'frnt' now"
{ printf '\357\273\277'; sed 's/$/\r/' "$sample"; printf '\032'; } >etc/textlcd.conf
applies "a BOM, CRLF and DOS's end"
tr '\n' '\r' <"$sample" >etc/textlcd.conf
applies "CR alone"
sed 's/"\(.*\)"/“\1”/; s/^/\t/; s/\[front/[ Front /; s/ = /\xc2\xa0= /' "$sample" >etc/textlcd.conf
applies "curly quotes and more space"

for encoding in WINDOWS-1252 UTF-16; do
	iconv -f UTF-8 -t $encoding "$sample" >etc/textlcd.conf
	refuses "$encoding is refused" "textlcd.conf is not UTF-8; save it as UTF-8" lcdctl apply
	"$TOP/tools/packaging/migrate-settings" etc/textlcd.conf >/dev/null 2>&1
	applies "$encoding, after the migration"
done

put "$SYS/label" 'Screen one'
put etc/textlcd.conf "[screen one]${NL}refresh_ms = 7"
is "a label that looks like a screen means what it meant" "$(lcdctl apply 2>&1)$(values refresh_ms)" "7|"

echo kept >other
cat >etc/textlcd.conf <<EOF
[lcd0]
wrap 1
wrab = 1
../../../../other = changed
uevent = remove
row0 = "open
row0 = $(printf '\033[L-')
info0 = {hots}
info3 = {host}
contrast = 3
night = late
idle = 10m
units = kelvin
scroll_step_ms = 77
[other
scroll_step_ms = 88
[screen a]
wrap = 1
when = temp
alert = {temp} >
alert = {temp} => 3
seconds = -1
info0 = {file:../../etc/shadow}
info0 = {disk:srv}
info0 = {host|99}
info0 = $(printf %1025s x | tr ' ' x)
[*]
refresh = 1
contrast = 3
refresh_ms = 99
EOF
display lcd1 16 2
display lcd0 20 2
said=$(lcdctl apply 2>&1)
is "bad lines are a failure" $? 1
is "each is reported with its number" "$(echo "$said" | cut -d : -f 3 | uniq | xargs)" \
	"2 3 4 5 6 7 8 9 10 11 12 13 15 18 19 20 21 22 23 24 25 26 28"
is "a screen's only once for two displays" "$(echo "$said" | grep -c ':19: ')" 1
is "and the others still apply" "$(values scroll_step_ms refresh_ms)" "77|99|"
is "no name is a path" "$(cat other)" kept

{ echo 'refresh_ms = 1234'; yes '#' | head -c $((65536 - 18)); } >settings
check "a file may have 64 KiB" lcdctl apply --config settings
put "$SYS/refresh_ms" 0
echo >>settings
refuses "and no more" "larger than 64 KiB" lcdctl apply --config settings
is "then none of it applies" "$(values refresh_ms)" "0|"
refuses "an endless one" "larger than 64 KiB" bounded lcdctl apply --config /dev/zero

yes x=1 | head -n 15000 >settings
is "a file of nothing but bad names gets a short line for each" \
	"$(bounded lcdctl -d lcd0 apply --config settings 2>&1 | grep -c ': no such setting$')" 14900

# get and set

put "$SYS/contrast" 30
put "$SYS/max_contrast" 63
put "$SYS/line_shift" 1
put "$SYS/icons" 3
steps=
for step in +2 -10 +100 -999 5; do
	lcdctl set contrast $step
	steps="$steps $(lcdctl get contrast)"
done
is "+N and -N step a number within its range" "$steps" " 32 22 63 0 5"
lcdctl set Line-Shift +9
is "which comes from the chip's table" "$(values line_shift)" "3|"
lcdctl set icons +2
is "a list gets its sign" "$(values icons)" "+2|"
like "get alone lists all" "$(lcdctl get)" "backlight = 1${NL}*columns = 20${NL}*wrap = 0"
refuses "an unknown name" "no setting 'wrab'; it has: backlight * wrap" lcdctl set wrab 1
