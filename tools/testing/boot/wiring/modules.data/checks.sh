# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What each module must do, however it got its name. The figures are those of its
# maker's start-up sequence, and not the driver's. /data/table lists the modules.

# use_below PANEL: as use, for a display whose node has any name, or that has none.
# shellcheck disable=SC2034 # they are for the library
use_below() {
	PANEL=$1
	SIM=$SIMS/$1
	root=/sys/devices/platform/$1
	for class in "$root"_lcd/textlcd/lcd* "$root"/i2c-*/*/textlcd/lcd* \
		"$root"/spi_master/*/*/textlcd/lcd*; do
		SYS=/sys/class/textlcd/${class##*/}
		LCD=/dev/${class##*/}
		[ ! -c "$LCD" ] || return 0
	done
	fail "has a display" "$(dmesg | grep -i lcd | tail -n 5)"
}

# supply_is GAIN CONTRAST
supply_is() {
	registers_are "has its supply settings" booster=1 follower=1 bias=5 "gain=$1" "contrast=$2"
}

# supply_at_5v_is BIAS GAIN CONTRAST
supply_at_5v_is() {
	registers_are "has its settings for 5 V" booster=0 "bias=$1" "gain=$2" "contrast=$3"
}

has_its_settings() {
	case $1 in
	aqm0802a) supply_is 4 32 ;;
	aqm1602-3v3) supply_is 4 35 ;;
	mccog21605-3v3) supply_is 7 4 ;;
	nhd-c0216ciz | dogm162-3v3) supply_is 5 24 ;;
	nhd-c0220biz) supply_is 5 40 ;;
	dogm081-3v3) supply_is 5 28 ;;
	dogm163-3v3) supply_is 6 18 ;;
	aqm1602-5v) supply_at_5v_is 5 4 19 ;;
	dogm081-5v) supply_at_5v_is 4 2 20 ;;
	dogm162-5v) supply_at_5v_is 4 1 36 ;;
	dogm163-5v) supply_at_5v_is 4 4 12 ;;
	dfrobot-lcd-v11)
		registers_are "lights three channels at 10 mA" light.03=0x04 light.04=0xff \
			light.05=0xff light.06=0xff light.1d=0x07
		;;
	so1602a)
		registers_are "keeps the chip's own settings" contrast=127 phase_length=0x78 \
			segment_config=0x10 deselect_level=0x20 function_c=0x02
		;;
	nhd-0216cw | nhd-0420cw)
		registers_are "has Newhaven's settings" contrast=127 phase_length=0xf1 \
			segment_config=0x10 deselect_level=0x40 function_c=0x00
		;;
	esac
}

switches_its_light() {
	file_is "starts lit" "$SIM/light" 1
	put backlight 0
	file_is "goes dark" "$SIM/light" 0
	put backlight 1
}

# A light chip may scale a colour to its own limit, so ask only which channel shines.
shows_colours() {
	for colour in ff0000:[89a-f]?0000 00ff00:00[89a-f]?00 0000ff:0000[89a-f]?; do
		put backlight_color "${colour%:*}"
		get "$SIM/color"
		like "shines in ${colour%:*}" "$VALUE" "${colour#*:}"
	done
}

has_its_light() {
	case $1 in
	*-rgb | *-rgb-v? | adafruit-plate)
		switches_its_light
		shows_colours
		return
		;;
	pcf8574-* | mcp23008-* | plate-clone | waveshare-lcd | dfrobot-lcd-v11)
		switches_its_light
		;;
	esac
	check "offers no colours" [ ! -e "$SYS/backlight_color" ]
}

# is_right NAME. A size that is wrong leaves cells of the glass empty or cut off.
is_right() {
	put refresh_ms 0
	draws_every_cell
	has_its_settings "$1"
	has_its_light "$1"
}

# works NAME PANEL
works() {
	use_below "$2" && is_right "$1"
}

# each_module COMMAND: runs it with NAME, PANEL, ADDRESS and BUS.
each_module() {
	while IFS='|' read -r name _ address bus _; do
		panel=$name
		while [ "$panel" != "${panel#*-}" ]; do
			panel=${panel%%-*}_${panel#*-}
		done
		"$1" "$name" "$panel" "$address" "$bus"
	done </data/table
	no_panel
}
