# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What must hold with nothing set, on a machine that does other work.
#
# debug: soak, because make test has no time for it
# autoload: no
# cmdline: fw_devlink=off
# timeout: 60

modprobe -a textlcd-sim textlcd-gpio textlcd-i2c textlcd-spi
numbers=''
for name in first second third; do
	use $name && numbers="$numbers ${LCD##*/}"
done
no_panel
is "displays get their numbers, in whatever order they come" "$numbers" " lcd0 lcd1 lcd2"
use first
printf '\ffirst' >/dev/lcd
glass_is "number 0 is /dev/lcd" first
use late
is "a number that is taken gives the next free one" "$LCD" /dev/lcd3
like "and the log says so" "$(said)" "*device-number 2 is taken*lcd3*"

use too_fast
like "an I2C clock above 400 kHz gets a warning" "$(said)" "*limit of 400000*"
unbind
forgive
no_repairs

find_panel waiting
like "a probe waits for its supply" "$(cat /sys/kernel/debug/devices_deferred)" "*${DEVICE##*/}*"
events=$(cat /sys/kernel/uevent_seqnum)
sleep 1
is "and makes no device meanwhile" "$(cat /sys/kernel/uevent_seqnum)" "$events"

use first
echo 'Door code 4711' | tee "$SYS/row0" "$SYS/row1_left" "$SYS/row1_right" >"$SYS/reboot_message"
put shutdown_message 4711
is "no file gives the text to other users" "$(su user -c "cat $SYS/* 2>&1" | grep -c 4711)" 0
refuses "they are told why" "Permission denied" su user -c "cat $SYS/screen"

lcd '\fTank level: 12500\n'
glass_is "a cut number does not read as a smaller one" 'Tank level: 125→'

lcd '\033[LG%d1f;' 0 1 2 3 4 5 6 7
lcd '\fC:\\tmp 5€'
is "glyphs that no cell shows leave their slots to the font" "$(slots_shown)" 2

use stock
put row0 Köln
lcd '\033[2H\033%%Gä'
lcd '\341'
glass_is "rows are UTF-8 on a raw display, and so is one file after %G" Köln ää
file_is "which changes no setting" "$SYS/encoding" raw

use lit
fault nak after=1
fault nak after=4
fault nak after=7
put power_mode sleep
counters_are "a light chip loses bytes" faults=3
file_is "and is tried again" "$SIM/light" 0
put power_mode on
fault light-unplug
put backlight_color ff0000
fault light-plug
eventually "also after a longer time, with no repair" holds "$SIM/color" ff0000
forgive
