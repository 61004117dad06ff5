# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# shellcheck disable=SC2119 # setup needs no argument here
# debug: soak, because it runs little of the driver
#
# lcdctl setup after a reboot, with a display that the firmware has made.

# shellcheck source=tools/testing/boot/tools/lcdctl-setup.data/person.sh
. /data/person.sh

# check_again LINE
check_again() {
	echo "$1" | raspberry_pi
	start
	asks "has a display already"; pick "Check and correct"
}

use small
line=dtoverlay=textlcd-gpio,node=small_lcd,label=front
check_again $line
sees_wrong "too few cells" "The size differs"
asks "wide and high"; answer 20x4
asks "cannot be tried before a reboot*It replaces*Write it"; answer y
ends 0 "Reboot now"
file_is "the line is corrected, and keeps the rest" $CONFIG $line,display_width=20,display_height=4
start
asks "has a display already"; pick "Check and correct"
ends 0 "cannot be tried before a reboot*stays as it is*Reboot now"

use half
line=dtoverlay=textlcd-gpio,node=half_lcd,display_height=1
check_again $line
sees_wrong "half a row" "left half"
asks "Write it"; answer y
ends 0 "Reboot now"
file_is "the row is split" $CONFIG $line,split_row

use russian
lcd '\fbefore'
line=dtoverlay=textlcd-gpio,node=russian_lcd
check_again $line
sees_right
reads_signs
asks "Write it"; answer n
ends 1 "no file was changed"
file_is "a ROM that is not written down is taken back" "$SYS/rom" a00
check_again $line
sees_right
reads_signs
asks "Write it"; answer y
ends 0 "$LCD is ready"
file_is "another ROM needs no reboot" "$SYS/rom" a02
file_is "and is kept" $CONFIG $line,rom=a02
eventually "the screen is back" shows before

use faint
line=dtoverlay=textlcd-gpio,node=faint_lcd,chip=s6a0094,lcd_drive=internal,display_height=4
check_again $line
asks "What do you see"; pick "another contrast"
asks "from 0 to 31"; answer 25
sees_right
file_is "a contrast is tried at once" "$SIM/contrast" 6
asks "Write it"; answer y
ends 0 "is ready"
file_is "and kept" $CONFIG $line,contrast=25

no_panel
check_again dtoverlay=textlcd-gpio,node=refused_lcd,display_height=9
asks "made no display*The driver last said*Which display"; answer q
ends 1 "no file was changed"

use bits
bus=$(basename "$DEVICE" -0027)
raspberry_pi </dev/null
lcdctl setup --module pcf8574-lcd1602 --bus "$bus" --yes >/dev/null
file_is "a bit-banged bus is named by its path" $CONFIG \
	dtoverlay=textlcd-backpack,module=pcf8574-lcd1602,i2c-path=/bits/i2c
rm /run/*
like "and is found by it" "$(lcdctl setup --module pcf8574-lcd1602 --yes)" \
	"*on I2C bus $bus *stays as it is*$LCD is ready*"
