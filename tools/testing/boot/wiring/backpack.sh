# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The boards that carry a PCF8574, the names for I2C's new_device, and a node
# written for the stock driver on gpio-pcf857x.
#
# debug: soak, because it draws on many slow buses

works() {
	file_is "the light starts on" "$SIM/light" 1
	draws_every_cell

	lcd '\033[L-'
	lcd '\fdark'
	await_repair
	glass_is "text shows with the light off" dark
	file_is "the light stays off through text and a repair" "$SIM/light" 0
	lcd '\033[L+'
	file_is "the light comes on with no text written" "$SIM/light" 1

	unbind
	file_is "unbind turns the light off" "$SIM/light" 0
	rebind
	lcd again
	glass_is "it starts with the port as it was left" again
	counters_are "nothing is read" reads=0
}
on usual robot mjkdz dual pcf8574a expander -- works

use expander
file_is "a stock node takes bytes as stock does" "$SYS/encoding" raw

use elsewhere
sleep 5
file_is "at another address, it is unreachable" "$SYS/state" unreachable
is "one log line says so" "$(said | wc -l)" 1
like "it names the address and i2cdetect" "$(said)" "*0x27*i2cdetect*"

# by_name NAME ADDRESS CONTROLLER SIZE
by_name() {
	PANEL=$(echo "$1" | tr - _)
	SIM=$SIMS/$PANEL
	adapter=$(grep -lx "textlcd-sim-$PANEL" /sys/bus/i2c/devices/i2c-*/name)
	adapter=${adapter%/name}
	echo "$1 $2" >"$adapter/new_device"
	SYS=$(echo "$adapter"/*-00*/textlcd/lcd*)
	LCD=/dev/${SYS##*/}
	glass_is "new_device knows the chip and the size" "$3" "$4"
	draws_every_cell
	echo "$2" >"$adapter/delete_device"
	glass_is "delete_device blanks it"
	check "delete_device removes the display" test ! -e "$LCD"
}
by_name pcf8574-lcd1602 0x27 hd44780u 16x2
by_name pcf8574-lcd2004 0x27 hd44780u 20x4
by_name rw1063-lcd0802 0x3c rw1063 8x2
by_name rw1063-lcd1602 0x3c rw1063 16x2
by_name rw1063-lcd2004 0x3c rw1063 20x4
