# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Every chip on each of its buses: start-up from every state, the modes that all
# have, sleep, and unbind. No board here has read-enable.
#
# debug: soak, because it has many panels
# timeout: 400

starts() {
	case $PANEL in
	*_one) lines=1 ;;
	*_four | us2066_* | ssd1311_*) lines=4 ;;
	*) lines=2 ;;
	esac
	case $PANEL in
	*_gpio4* | *_wr4 | *_backpack* | *_mcp*) bits=4 ;;
	*) bits=8 ;;
	esac
	set -- "$1" "bits=$bits" half_byte=0 display=1 cursor=0 blink=0
	case $chip in
	s6a0094) set -- "$@" re=0 sleep=0 line_shift=0 line_blink=0 double_height=0 ;;
	*) set -- "$@" "lines=$lines" tall_font=0 increment=1 entry_shift=0 shift=0 ;;
	esac
	# On a 4-bit bus, the first nibbles set all three.
	[ "$chip" != hd66710 ] || set -- "$@" re=0 blink_enable=0 low_power=0
	case $chip in
	st703?) set -- "$@" table=0 double_height=0 booster=1 follower=1 ;;
	us2066 | ssd1311) set -- "$@" re=0 is=0 sd=0 pending=0x00 rom=C fade=0x00 ;;
	ws0010) set -- "$@" graphic=0 converter=1 ;;
	esac
	registers_are "$@"

	read -r rows <"$SYS/rows"
	read -r columns <"$SYS/columns"
	if [ "$rows" = 1 ]; then
		glass_is "$1 with the boot message" "$chip ${columns}x$rows"
	else
		glass_is "$1 with the boot message" "$chip" "${columns}x$rows"
	fi
}

# The half byte may be that of any instruction.
start_states() {
	case $PANEL in
	*_i2c* | *_spi | s6a0094_*8) set -- brown-out ;;
	s6a0094_*) set -- "state-half 0" "state-half 5" ;;
	*_gpio4) set -- state-8bit state-4bit "state-half 0" "state-half 1" "state-half 2" \
		"state-half 3" "state-half 4" "state-half 8" "state-half 15" ;;
	*) set -- state-8bit state-4bit "state-half 0" ;;
	esac
	case $PANEL in
	st703*) set -- "$@" state-table ;;
	us2066_* | ssd1311_*) set -- brown-out state-oled "state-argument 0" "state-argument 5" \
		"state-argument 6" "state-argument 8" ;;
	ws0010_*) set -- "$@" state-graphic ;;
	*_mcp23008) set -- "$@" module-brown-out ;;
	*_mcp23017) set -- "$@" module-brown-out "state-bank 0 0" "state-bank 0 1" "state-bank 1 0" ;;
	esac
	for state; do
		unbind
		fault "$state"
		rebind
		starts "starts from $state"
	done
}

modes() {
	lcd '\fab'
	put cursor 1
	file_is "cursor=1 underlines" "$SIM/cursor" "2 0 line"
	put cursor 0
	put blink 1
	file_is "blink=1 blinks with no underline asked for" "$SIM/cursor" "2 0 blink"
	put blink 0
	file_is "both 0 hide the cursor" "$SIM/cursor" none
	put display 0
	glass_is "display=0 blanks"
	put display 1
	glass_is "display=1 brings the text back" ab
}

sleeps() {
	put power_mode sleep
	lcd c
	glass_is "asleep, the glass is blank"
	[ ! -e "$SYS/backlight" ] || file_is "asleep, the light is off" "$SIM/light" 0
	put power_mode on
	glass_is "text written in sleep shows on waking" abc
	file_is "awake, the light is on" "$SIM/light" 1
}

life() {
	chip=${PANEL%%_*}
	starts "starts from power-on"
	modes
	sleeps
	lcd '\033[LIx'
	glass_is "a restart clears" x
	start_states
	draws_every_cell
	lit=$(ls "$SYS/backlight" 2>/dev/null)
	unbind
	registers_are "unbind turns the display off" display=0
	[ -z "$lit" ] || file_is "unbind turns the light off" "$SIM/light" 0
	counters_are "nothing is ever read without read-enable" reads=0
}

no_repairs
each_panel life
