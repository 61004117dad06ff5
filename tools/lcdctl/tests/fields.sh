# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The fields of templates, and conditions. host/lcdctl-address.sh has {ip}.

# says WHAT TEMPLATE TEXT
says() {
	lcdctl info "$2"
	is "$1" "$(cat "$SYS/row0")" "$3"
}

# zone NUMBER TYPE MILLIDEGREES
zone() {
	put "sys/class/thermal/thermal_zone$1/type" "$2"
	put "sys/class/thermal/thermal_zone$1/temp" "$3"
}

hwmon() {
	put "sys/class/hwmon/hwmon$1/name" "$2"
	put "sys/class/hwmon/hwmon$1/temp1_input" "$3"
}

display lcd0 20 2
says "what is not known" '{temp} {load} {mem} {cpu} {wifi} {temp:x} [{file:x}]' \
	'--°C -- --% --% --% --°C []'

hwmon 0 drivetemp 35000
says "a hard disk is left asleep" '{temp} {temp:drivetemp}' '--°C 35°C'
hwmon 1 my_board -4600
says "any other sensor will do" '{temp}' -5°C
zone 0 acpitz 16000
zone 1 acpitz 51000
says "of two zones, the hotter" '{temp}' 51°C
zone 2 cpu-thermal 47600
says "but the processor's comes first" '{TEMP} {temp:ACPITZ} {temp:my_board}' '48°C 51°C -5°C'
mkdir sys/28-0123
ln -s ../../../28-0123 sys/class/hwmon/hwmon1/device
says "a sensor by its device" '{temp:28-0123}' -5°C

put proc/loadavg '0.42 0.10 0.05 1/50 99'
put proc/meminfo "MemTotal: 1000 kB${NL}MemFree: 100 kB${NL}MemAvailable: 630 kB"
put proc/stat 'cpu  20 0 5 70 5 0 0 0 0 0'
put proc/net/wireless "Inter-| sta-|   Quality$NL face | tus | link level$NL wlan0: 0000   49.  -61.  -256"
says "from /proc" '{load} {mem} {cpu} {wifi} {{x}}' '0.42 37% 25% 70% {x}'
for case in '59 0m' '3720 1h 2m' '266400 3d 2h'; do
	put proc/uptime "${case%% *}.50 1.00"
	says "${case%% *} seconds of uptime" '{uptime}' "${case#* }"
done
CLOCK=$(date -d '2027-03-04 05:06' +%s) \
	says "the clock" '{date} {time} {time:%a %H:%M|-10}|' '2027-03-04 05:06 Thu 05:06 |'

# Other programs change a real disk meanwhile, so one of a few tries must agree.
agrees_with_df() {
	for _ in 1 2 3 4 5; do
		lcdctl info "{disk:$PWD} {free:$PWD}"
		[ "$(cat "$SYS/row0")" != "$(df -h --output=pcent,avail . | tail -n 1 | xargs)" ] || return 0
	done
	return 1
}
check "a disk's figures are df's" agrees_with_df
put etc/fstab "/dev/sda1 $PWD/ ext4 nofail 0 2"
says "a disk that is not mounted, and a folder on it" "{disk:$PWD} {free:$PWD/sys} {disk:/nothing}" '-- -- --'
put proc/self/mounts "/dev/sda1 $PWD ext4 rw 0 0"
check "once it is mounted" agrees_with_df

put run/textlcd/song "old$NL {host}$(printf '\t\033[2J')%n $NL$NL"
put run/textlcd/level 12500
put run/textlcd/half '50 %'
says "a file's last line is only text" '[{file:song}]' '[{host} %n]'
says "widths" '[{mem|5}][{mem|-5}][{file:level|4}]' '[  37%][37%  ][125→]'
says "a bar takes the room that is left" 'Tank {bar:file:half}\tend' 'Tank █████▋      end'
says "two share it" '{bar:file:half}|{bar:file:level}|{bar:temp:x|3}' '███▋   |████████|-- '
put "$SYS/row0_left" '>>'
says "a row's left end is the user's" 'a\tb' 'a                b'
put "$SYS/row0_left" ''
is "a run that ends leaves no right end" "$(cat "$SYS/row0_right")" ""

refuses "an unknown field" "use one of: {host} {ip} {ip:NAME}*" lcdctl info '{hots}'
refuses "an open one" "unknown field" lcdctl info '{host'
refuses "a file elsewhere" "only the name of a file" lcdctl info '{file:/etc/shadow}'
refuses "too many rows" "rows 0 to 1" lcdctl info 1 2 3

# Conditions

put run/textlcd/zero 0.0
put run/textlcd/size 1.2T
put run/textlcd/door open
put run/textlcd/title '12 Monkeys'
put run/textlcd/old 95
touch -d '2 hours ago' run/textlcd/old

# truth CONDITION...: a letter for each.
truth() {
	for condition; do
		printf '[screen %s]\nwhen = %s\n' "$((number += 1))" "$condition"
	done >etc/textlcd.conf
	lcdctl info --print | sed -n 's/^\[screen.*skipped.*/F/p; s/^\[screen.*/T/p' | tr -d '\n'
}
is "a field alone" "$(truth '{file:door}' '{file:zero}' '{file:none}' '{temp}' '{temp:x}')" TFFTF
is "numbers" "$(truth '{temp} > 47' '{temp}>48' '{temp} >= 48' '{temp} < 100' '{temp} <= 9' \
	'{temp} = 48.0' '{mem} != 37%' '{temp:my_board} < -4')" TFTTFTFT
is "sizes" "$(truth '{file:size} > 900G' '{file:size} < 1228G' '{file:size} < 2TB')" TFT
is "texts" "$(truth '{file:door} = open' '{file:door} != "open"' '{file:door} > 5' '{file:door} != 5' \
	'{file:title} = 12 Angry Men' '{file:title} = 12 Monkeys' '{file:title} > 11')" TFFTFTT
is "what is not known" "$(truth '{temp:x} < 5' '{temp:x} != 5' '{temp:x} = --' '{temp} = --' \
	'{temp} != --' '{file:old} > 90' '{file:old} = --')" FFTFTFT
is "a long unit" "$(truth '{temp} > 40 degrees' '{mem} < 30 percent')" TF
is "a number with a space before it" "$(CLOCK=3600 truth '{time:%e} = 1' '{time:%k} < 9')" TT
for case in '{temp} > 70 or {temp} < 5:one field' '{file:rpm} > 1,000:1000 or 1.5' '{free} < 10%:such as 50G' \
	'{free} < 50 GB:such as 50G' '{free} < 50g:such as 50G' '{uptime} < 5m:seconds'; do
	put etc/textlcd.conf "[screen a]${NL}alert = ${case%:*}"
	refuses "${case%:*} would mislead" ":2: *${case##*:}" lcdctl info --print
done

put etc/textlcd.conf "nigth = 23:00-07:00${NL}contrast = 3${NL}[lcd0]${NL}wrap = 1${NL}seconds = 3"
is "--print finds a name that is no setting" "$(lcdctl info --print 2>&1 >/dev/null | cut -d : -f 3 | xargs)" "1 5"

# big_time FORMAT
big_time() {
	put etc/textlcd.conf "[screen a]${NL}big = {time:$1}"
	CLOCK=32400 lcdctl info --print
}
is "a space before large digits does not move them" "$(big_time %l:%M)" "$(big_time 9:%M)"

# A bad settings file leaves the address on the display.

rm etc/textlcd.conf
lcdctl info
usual=$(rows)
for case in "printf 'info1 = a\\0b\\n' >" "head -c 70000 /dev/zero | tr '\\0' '#' >" mkdir\  \
	"printf 'info1 = %01100d' 0 >" "echo 'info1 = {oops}' >" 'ln -s textlcd.conf '; do
	rm -rf etc/textlcd.conf
	eval "${case}etc/textlcd.conf"
	display lcd0 20 2
	like "$case" "$(lcdctl info 2>&1; echo "$? $(rows)")" "lcdctl: ./etc/textlcd.conf*0 $usual"
done

rm etc/textlcd.conf
rm -r sys/class/textlcd
put run/textlcd/song 'Blue Monday'
put run/textlcd/alerts/door 'Door is open'
is "version 2 of the settings file, with no display" \
	"$(CLOCK=43200 lcdctl info --print --config "$TOP/tools/lcdctl/tests/version-2.conf" 2>&1 | grep -v '^| *|$')" \
	"[screen home]
|118°F          12:00|
[screen Clock]
|  ▄█  ▀▀█ █▀█ █▀█   |
|   █  ▄▄█•█ █ █ █   |
|   █  █  •█ █ █ █   |
|  ▄█▄ █▄▄ █▄█ █▄█   |
[screen hot] (an alert now)
|CPU  118°F          |
[screen music]
|♪ Blue Monday       |
[screen stale] (skipped now)
|--                  |
./run/textlcd/alerts/door (an alert now)
|Door is open        |"
