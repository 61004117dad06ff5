# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2119 # config.txt starts empty
#
# The lines that setup writes from a person's answers, applied to the real overlays.

# shellcheck source=tools/lcdctl/tests/pi/lib.sh
. "$TOP/tools/lcdctl/tests/pi/lib.sh"

# Takes the line out of config.txt, and notes it with the address that setup asked about.
record() {
	address=$(sed -n 's/.*address 0x\(..\) on I2C.*/\1/p' said | tail -n 1)
	echo "${address:-none} $(sed 's/^dtparam=/,/' $CONFIG | tr -d '\n')" >>lines
	: >$CONFIG
}

# writes WHAT ANSWERS LINE...
writes() {
	answers "$2" >said
	what=$1
	shift 2
	has "$what" "$@"
	[ ! -s $CONFIG ] || record
}

raspberry_pi
writes "a 16x1 is split" '1;16x1;y;y' dtoverlay=textlcd-backpack,module=pcf8574-lcd1601
writes "a 40x4 has two chips" '1;40x4;y;y' \
	dtoverlay=textlcd-backpack,module=pcf8574-lcd1602,display_width=40,display_height=4,dual_enable
writes "a module from the list" '2;grove;Grove-RGB-V5;y;y;y' dtoverlay=textlcd-i2c,module=grove-rgb-v5
writes "GPIO as in the manual" '3;1;;;y' dtoverlay=textlcd-gpio
writes "GPIO with other pins" '3;1;20x4;7 8 25 24 23 18;y' \
	dtoverlay=textlcd-gpio,display_width=20,display_height=4,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24 \
	dtparam=pin_d6=23,pin_d7=18
writes "an S6A0094 has its supplies and a reset pin" '4;2;3;16x4;;y' \
	dtoverlay=textlcd-spi,chip=s6a0094,lcd_drive=external-v0,display_height=4,pin_reset=24
writes "a US2066 has no RS pin" '4;5;;y' dtoverlay=textlcd-spi,chip=us2066,no_rs
writes "an ST7032 at 3.3 V" '5;3;1;8x2;y;y' dtoverlay=textlcd-i2c,chip=st7032,booster,display_width=8
writes "and at 5 V" '5;3;2;;y;y' dtoverlay=textlcd-i2c,chip=st7032,no_booster
writes "no is no" '1;;y;n'
writes "and so is the end of input" '1;;y'

for module in $(lcdctl modules | cut -d ' ' -f 1); do
	add "$module" >said
	record
done
for wiring in 3 4 5; do
	for chip in $(answers $wiring | sed '1,/Which controller/d' | grep '^ ' | cut -c 1-3); do
		answers "$wiring;$chip;1;;;y;y" >said
		record
	done
done

# Leaves the chip or module of each merged tree in the file "made".
# shellcheck disable=SC2154 # overlay_setup sets $work
all_apply() (
	# shellcheck source=/dev/null
	. "$TOP/tools/testing/lib.sh" && . "$TOP/tools/testing/overlays/lib.sh"
	overlay_setup setup-lines
	while IFS=' ,' read -r address overlay parameters; do
		merge "$work/board.dtb" "${overlay#*-}" tree.dtb "$(echo "$parameters" | tr , ' ')" ||
			echo "in $overlay,$parameters"
		dtc -q -O dts tree.dtb | sed -n 's/.*compatible = "[a-z]*,\([a-z0-9-]*\).*/\1/p' >>made
		[ "$address" = none ] || [ "$(fdtget -t x tree.dtb /i2c@1/lcd reg)" = "$address" ] ||
			echo "$overlay,$parameters is not at $address"
	done <lines
)
is "the overlays take every line, at the address that setup asked about" "$(all_apply)" ""

# The stock driver's name for the HD44780U is the one that is not offered.
is "and those lines reach every chip and every module" \
	"$({ "$TOP/tools/lists" chips; "$TOP/tools/lists" modules; } | cut -d '|' -f 1 | grep -vxFf made)" hd44780

for overlay in backpack gpio i2c spi; do
	is "lcdctl knows the parameters of textlcd-$overlay" \
		"$("$TOP/dts/parameters" | grep "textlcd-$overlay" | cut -d '"' -f 4 | sort)" \
		"$(fdtget -p "$TOP/.build/overlays/textlcd-$overlay.dtbo" /__overrides__ | sort)"
done

rm "$BOOT"/overlays/*
like "a missing overlay is mentioned" "$(add dogm163-3v3)" "*has no textlcd-spi.dtbo*"
