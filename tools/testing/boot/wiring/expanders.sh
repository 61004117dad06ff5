# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The MCP23008 and MCP23017, and the plate's buttons.
#
# debug: soak, because make test has no time for it

no_repairs

works() {
	draws_every_cell
	put backlight 0
	file_is "the light goes off" "$SIM/light" 0
	put backlight 1
	file_is "and on" "$SIM/light" 1
}
each_panel works
no_broken_rules

# The text that is sent meanwhile lands in all of the expander's registers.
loses_power() {
	fault "$1"
	sleep 0.1
	lcd '\fsome other text\nin every register'
	lcd '\f%s' "$1"
	await_repair
	glass_is "the text is back after $1" "$(printf "%.$(cat "$SYS/columns")s" "$1")"
	file_is "and so is the light" "$SIM/light" 1
	forgive
}
each_panel loses_power expander-brown-out
each_panel loses_power module-brown-out

use adafruit
file_is "bus names the expander" "$SYS/bus" mcp23008
use port_a
check "a board that uses A0 to A4 has no buttons" [ ! -e "$DEVICE/input" ]

use plate
file_is "bus names the expander" "$SYS/bus" mcp23017
mark
sleep 1
counters_are "the buttons are not polled while nobody listens" messages=0

event=$(basename "$DEVICE"/input/input*/event*)
cat "/dev/input/$event" >events &
listener=$!
cat /dev/tty1 >typed &
console=$!
file_is "udev can name the device after its display" "$DEVICE"/input/input*/uniq "${LCD##*/}"

# The key events so far, as CODE:VALUE. An event is 24 bytes, with its type at 16.
keys() {
	od -An -v -w24 -tu2 events | awk '$9 == 1 { printf "%s%s:%s", space, $10, $11; space = " " }'
}

keys_are() {
	[ "$(keys)" = "$1" ]
}

# press BUTTONS EVENTS
press() {
	expected="${expected:+$expected }$2"
	echo "$1" >"$SIM/buttons"
	eventually "holding $1 gives $2" keys_are "$expected"
}

press up 103:1
press none 103:0
press down 108:1
press left '108:0 105:1'
press right '106:1 105:0'
press select '28:1 106:0'
draws_every_cell
await_repair
is "text and repair do not disturb a button that is held" "$(keys)" "$expected"
check "the console is there" kill $console
is "and has got no key" "$(wc -c <typed)" 0

# wakes_buttons SETTING VALUE: nothing else would set the expander up again.
wakes_buttons() {
	press none 28:0
	put "$1" "$2"
	fault module-brown-out
	press select 28:1
}
lcd '\fkept'
wakes_buttons power_mode sleep
file_is "a plate that sleeps stays dark through that" "$SIM/light" 0
put power_mode on
wakes_buttons refresh_ms 0
eventually "and one that is awake gets its text back" shows kept
forgive
press none 28:0

no_broken_rules
fault expander-brown-out
sleep 0.5
is "a loss of power presses nothing" "$(keys)" "$expected"
await_repair
press up 103:1
fault unplug
expected="$expected 103:0"
eventually "unplugging lets go of a held button" keys_are "$expected"
fault plug
sleep 0.1
unbind
wait $listener
forgive
