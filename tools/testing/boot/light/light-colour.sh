# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The light as an LED, its colour, and the light chips.

no_repairs

led() {
	echo "/sys/class/leds/${LCD##*/}::backlight"
}

# shines WHAT COLOUR: a store to an LED does not wait for the light.
shines() {
	eventually "$1" holds "$SIM/color" "$2"
}

# switches MAX-BRIGHTNESS WHITE
switches() {
	file_is "max_brightness" "$(led)/max_brightness" "$1"
	file_is "it starts at its brightest" "$(led)/brightness" "$1"
	shines "and shines" "$2"
	echo 0 >"$(led)/brightness"
	shines "level 0 is dark" 000000
	file_is "though backlight is on" "$SYS/backlight" 1
	put backlight 0
	echo "$1" >"$(led)/brightness"
	sleep 0.1
	file_is "a level does not light it while backlight is off" "$SIM/color" 000000
	put backlight 1
	shines "both together do" "$2"
}
on gpio backpack plate -- switches 1 ffffff
on pca9633 sn3193 dfrobot -- switches 255 ffffff
on sgm31323 -- switches 255 c0c0c0

has_no_color() {
	check "one colour has no backlight_color" [ ! -e "$SYS/backlight_color" ]
}
on gpio backpack sn3193 unlit -- has_no_color
use unlit
check "no light, no LED" [ ! -e "$(led)" ]

use gpio
echo timer >"$(led)/trigger"
shines "a trigger turns it off" 000000
shines "and on" ffffff
echo none >"$(led)/trigger"
echo 1 >"$(led)/brightness"

dims() {
	file_is "the colour starts white" "$SYS/backlight_color" ffffff
	put backlight_color '#FF8002'
	file_is "a colour reads back" "$SYS/backlight_color" ff8002
	file_is "and shows" "$SIM/color" ff8002
	echo 128 >"$(led)/brightness"
	shines "the level dims it" 804102
}
on pca9633 dfrobot -- dims
use pca9633
rejects backlight_color fff 0xffff 1234567 red '' +fffff
use sgm31323
put backlight_color ff0080
file_is "the current stays within its limit, and a dark channel is off" "$SIM/color" c00061
use sn3193
echo 64 >"$(led)/brightness"
shines "one colour dims too" 404040
use plate
put backlight_color 807f00
file_is "a channel that cannot dim is on from 80h" "$SIM/color" ff0000
put backlight_color 0080ff
file_is "green and blue are on different ports" "$SIM/color" 00ffff

restored() {
	remember
	fault light-brown-out
	check "a light that lost its power is dark" changed
	await_repair
	check "repair restores it" unchanged
	put power_mode sleep
	file_is "it is dark in sleep" "$SIM/color" 000000
	put power_mode on
	unbind
	file_is "and after unbind" "$SIM/color" 000000
	check "it binds again" rebind
	put refresh_ms 0
}
on pca9633 sgm31323 sn3193 dfrobot -- restored

use missing
draws_every_cell
put backlight_color 123456
await_repair
file_is "a light that does not answer is no error" "$SYS/state" ok
is "and costs one line in the log" "$(said | grep -c .)" 1
like "which gives its address" "$(said)" "*backlight*0x62*"
