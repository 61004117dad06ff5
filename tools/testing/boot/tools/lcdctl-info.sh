# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
#
# lcdctl info. This kernel has no network: host/lcdctl-address.sh has {ip}.


ctl() {
	lcdctl -d "$LCD" "$@"
}

# says WHAT TEMPLATE TEXT
says() {
	ctl info "$2"
	file_is "$1" "$SYS/row0" "$3"
}

# pretend FILE TEXT: in place of a file of /proc.
pretend() {
	echo "$2" >"/tmp/${1##*/}"
	mount -o bind "/tmp/${1##*/}" "$1"
}

# zone NUMBER TYPE MILLIDEGREES
zone() {
	mkdir -p "/sys/class/thermal/thermal_zone$1"
	echo "$2" >"/sys/class/thermal/thermal_zone$1/type"
	echo "$3" >"/sys/class/thermal/thermal_zone$1/temp"
}

use four
says "a machine with no sensor and no network" '{temp} {ip}' '--°C no address'

# This kernel has no thermal class either, so /sys/class becomes a folder that can hold one.
mkdir class
for display in /sys/class/textlcd/*; do
	ln -s "$(realpath "$display")" class
done
mount -t tmpfs none /sys/class
mv class /sys/class/textlcd

zone 0 battery 20000
says "any sensor will do" '{temp}' 20°C
zone 1 cpu-thermal 47600
says "but the processor's comes first" '{TEMP}' 48°C

hostname pi.example.org
date -s '2027-03-04 05:06:00' >/dev/null
says "the name, the date and the time" '{host} {date} {time}' 'pi 2027-03-04 05:06'
pretend /proc/loadavg '0.42 0.10 0.05 1/50 99'
pretend /proc/meminfo "MemTotal: 1000 kB${NL}MemFree: 100 kB${NL}MemAvailable: 630 kB"
says "the load and the memory" '{load} {mem} {{x}}' '0.42 37% {x}'
ctl info '{disk}'
like "the disk" "$(cat "$SYS/row0")" '*[0-9-]%'
pretend /proc/uptime '59.99 1.00'
for case in '59 0m' '3720 1h 2m' '266400 3d 2h'; do
	echo "${case%% *}.50 1.00" >/tmp/uptime
	says "${case%% *} seconds of uptime" '{uptime}' "${case#* }"
done

hostname "$(printf '\033[L-\t{ip}%%n\f')"
says "a host's name is only text" '{host}' '[L- {ip}%n'
says "and an interface's name is no path" '{ip:../../x}' 'no address'
hostname pi

refuses "an unknown field" "use one of: {host} {ip} *{ip:NAME}" ctl info '{hots}'
refuses "an open one" "unknown field" ctl info '{host'
refuses "too many rows" "rows 0 to 3" ctl info 1 2 3 4 5

lcd '\fa\nb\nc\nd'
ctl info '' '{host}'
glass_is "an empty or missing template leaves its row" a pi c d

# The defaults

# default_is WHAT PATTERN
default_is() {
	ctl info
	get "$SYS/screen"
	like "$1" "$VALUE" "$2"
}
default_is "four rows" "pi *48°C${NL}no address${NL}up 3d 2h *05:0?${NL}mem 37% *disk *%"
use two
default_is "two rows" "pi *48°C${NL}no address"
use one
default_is "one row" "no address"
use narrow
ctl info
is "narrow rows" "$(cat "$SYS/row0" "$SYS/row1")" "pi${NL}no address"

use two
printf '[front]\ninfo0 = {oops}\ninfo1 = {date}\n[lcd9]\ninfo1 = other\n' >/etc/textlcd.conf
like "a bad template in the file is reported" "$(ctl info 2>&1)" "*textlcd.conf:2: *"
default_is "that row keeps its default, and the next has the file's" "pi *48°C${NL}2027-03-04"

# --follow

printf '[front]\ninfo0 = {host}\ninfo1 =\n' >settings
lcd '\f\nmine'
lcdctl -d front info --follow --config settings 2>error &
follower=$!
eventually "--follow shows its row" shows pi mine
hostname changed
allow 2 shows changed mine
glass_is "it follows a change within 2 s" changed mine

put backlight_timeout_s 2
eventually "with no change it lets the light go out" holds "$SIM/light" 0
put backlight_timeout_s 0

lcd '\f\nyours'
eventually "it comes back after a clear" shows changed yours

fault unplug
hostname away
eventually "a panel goes" state_is unreachable
fault plug
hostname back
eventually "it goes on when the panel returns" shows back yours
forgive

kill $follower
wait $follower
is "a signal is a clean end" "$? $(cat error)" "0 "
glass_is "which empties its own rows" '' yours

lcdctl -d front info --follow '{host}' 2>error &
follower=$!
eventually "it starts again" shows back yours
unbind
wait $follower
like "it fails when the display goes" "$? $(cat error)" "1 lcdctl: *"
