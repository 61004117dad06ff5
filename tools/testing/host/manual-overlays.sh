#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Boots every module through the real overlays, with the line that the manual
# gives for it, and the manual's example of a PWM backlight.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
. "$TOP/tools/testing/kernel/lib.sh"
. "$TOP/tools/testing/device-tree.sh"
. "$TOP/tools/testing/overlays/lib.sh"

# plug PANEL OVERLAY PARAMETERS: the panel's buses and lines stand in for the Pi's.
plug() {
	fdtput -t s "$tree" /__symbols__ gpio "/$1"
	fdtput -t s "$tree" /__symbols__ i2c1 "/$1/i2c"
	fdtput -p -t s "$tree" /aliases spi0 "/$1/spi"
	case $2:$3 in
	gpio:*) pins="node=$1_lcd pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_en=10" ;;
	spi:*no_rs*) pins= ;;
	spi:*) pins=pin_rs=8 ;;
	*) pins= ;;
	esac
	merge "$tree" "$2" "$tree" "$3 $pins"
}

# Each line of the manual's table of modules
plug_modules() {
	# shellcheck disable=SC2016 # Markdown's quotes
	sed -n 's/^|.*`dtoverlay=textlcd-\([a-z0-9]*\),module=\([^`]*\)`.*/\1,\2/p' \
		"$TOP/Documentation/modules.md" | tr , ' ' | while read -r overlay name more; do
		plug "$(echo "$name" | tr - _)" "$overlay" "module=$name $more"
	done
}

# The example's PWM pin, GPIO 18, becomes the simulator's line for the light.
plug_dimmer() {
	plug dimmed gpio ''
	# shellcheck disable=SC2016 # Markdown's fences
	sed -n '/^```dts$/,/^```$/{ /^```/!p }' "$TOP/Documentation/light.md" |
		sed 's/&gpio 18 /\&gpio 16 /; s/auxdisplay/dimmed_lcd/' |
		dtc -@ -o "$work/dimmer.dtbo" -
	fdtoverlay -i "$tree" -o "$tree" "$work/dimmer.dtbo"
}

need_packages cpp
need_linux
overlay_setup manual-overlays
tree=$work/tree.dtb
compile_tree "$tree" 1 "$OVERLAY_TESTS/modules.dts"
plug_modules
plug moved i2c 'addr=0x21 display_height=2 module=mcp23008-lcd2004'
plug oled spi 'chip=us2066 no_rs'
plug unbranded i2c 'chip=us2066 function_c=3 deselect_level=0x30'
plug_dimmer

"$TOP/tools/lists" modules >"$work/table"
exec "$TOP/tools/testing/run-guest" -d "$tree" -f "$work/table" -l "$BUILD/log/manual-overlays.console" \
	-f "$TOP/tools/testing/boot/wiring/modules.data/checks.sh" "$OVERLAY_TESTS/modules.sh"
