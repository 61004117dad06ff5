# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
#
# lcdctl info, where the driver matters. tools/lcdctl/tests has the fields and the turns.

ctl() {
	lcdctl -d "$LCD" "$@"
}

use four
hostname "$(printf '\033[2J\t{ip}%%n\f')"
ctl info '{host}'
glass_is "a host's name is only text" ' {ip}%n'
hostname pi.example.org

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
default_is "four rows" "pi *--°C${NL}no address${NL}up *m *??:??${NL}mem *% *disk *%"
use two
default_is "two rows" "pi *--°C${NL}no address"
use one
default_is "one row" "no address"
use narrow
ctl info
is "narrow rows" "$(cat "$SYS/row0" "$SYS/row1")" "pi${NL}no address"

use two
ctl info 'a\tb'
put row0 mine
glass_is "a run that has ended leaves no right end behind" mine 'no address'

date -s '2027-03-04 05:06:00' >/dev/null
printf '[front]\ninfo0 = {oops}\ninfo1 = {date}\n[lcd9]\ninfo1 = other\n' >/etc/textlcd.conf
like "a bad template in the file is reported" "$(ctl info 2>&1)" "*textlcd.conf:2: *"
default_is "that row keeps its default, and the next has the file's" "pi *--°C${NL}2027-03-04"

chmod 755 / /etc
chmod 600 /etc/textlcd.conf
like "a file that the user cannot read gets a message, and the default rows" \
	"$(su user -c 'lcdctl -d front info --print' 2>&1 | sort -r)" \
	"|pi *|$NL|no address *|${NL}lcdctl: /etc/textlcd.conf cannot be read: Permission denied*"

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

# Screens

mkdir -p /run/textlcd/screens /run/textlcd/alerts
printf 'info0 = {host}\ninfo1 = {bar:file:level}\n' >settings
lcdctl -d front info --follow --config settings &
follower=$!
eventually "a value that is missing" shows back
echo 50 >/run/textlcd/level
eventually "a value from a file" shows back ████████
printf 'A title that is too long for the row\t12:34\n' >/run/textlcd/screens/song
eventually "a long line scrolls beside its right end" shows 'or the row 12:34'
echo Door >/run/textlcd/alerts/door
eventually "an alert flashes the light" holds "$SIM/light" 0
glass_is "and shows" Door
eventually "and leaves it on" holds "$SIM/light" 1
kill -HUP $follower
wait $follower
glass_is "a hang-up empties the rows"
lcd '\f\nyours'

lcdctl -d front info --follow '{host}' 2>error &
follower=$!
eventually "it starts again" shows back yours
unbind
wait $follower
like "it fails when the display goes" "$? $(cat error)" "1 lcdctl: *"
