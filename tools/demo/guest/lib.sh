# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the guest's scripts share.

export LCD=/sys/class/textlcd/lcd0
export SIM=/sys/kernel/debug/textlcd-sim/panel0

# Chips differ in the range of their contrast register, in its direction, and in
# the value that suits the glass. The first value seen is taken to be that one.
note_contrast() {
	[ -z "${CONTRAST_MAX:-}" ] && [ -e "$LCD/max_contrast" ] || return 0
	read -r CONTRAST_MAX <"$LCD/max_contrast"
	read -r CONTRAST_START <"$LCD/contrast"
	read -r REGISTER_START <"$SIM/contrast"
	DIRECTION=$((REGISTER_START == CONTRAST_START ? 1 : -1))
}

# strength: how far the chip's contrast is above its start, in percent of its range.
strength() {
	read -r register <"$SIM/contrast"
	echo $((DIRECTION * 100 * (register - REGISTER_START) / CONTRAST_MAX))
}

# frame: the glass, in the form that the host draws.
frame() (
	cd "$SIM" || exit
	if [ -n "${CONTRAST_MAX:-}" ]; then
		grep -H '' contrast
		echo "strength:$(strength)"
	fi
	case $(cat /demo/hardware) in
	us2066-* | ssd1311-* | ws0010-*) echo oled: ;;
	esac
	[ ! -e "$LCD/backlight_color" ] || grep -H '' color
	grep '' light icons violations dots dots_blink
	echo end:
)

# Why there is no display
explain() {
	[ -d "$SIM" ] || echo "The simulator has no such panel. Does the chip have that bus?"
	dmesg | grep -i lcd
}

note_contrast
