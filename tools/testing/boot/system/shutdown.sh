# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# boot_message, shutdown_message and reboot_message. shutdown.check sees what the
# reboot leaves.
#
# cmdline: textlcd.boot_message=Wait\nplease
# debug: soak, because make test has no time for it

use gpio
glass_is "boot_message shows from the command line" Wait please
put cursor 1
glass_is "a store that is not text leaves it" Wait please
lcd x
glass_is "the first write erases it" x
printf '%s' '21°C, and more than fits' >/sys/module/textlcd/parameters/boot_message
unbind
rebind
glass_is "a later probe takes the parameter as it is then" "21ﾟC, and more t"

file_is "shutdown_message starts empty" "$SYS/shutdown_message"

prepare() {
	lcd '\f\033[LC\033[LBrunning\033[LR'
	put shutdown_message "Safe to${NL}unplug"
}
each_panel prepare
use i2c
file_is "shutdown_message reads back" "$SYS/shutdown_message" "Safe to" unplug
glass_is "it does not show yet" " running"
put row1 "a row that is long enough to move"
on st7032 us2066 -- put rows_double_height 0
on backpack -- lcd '\033[Ln'
use asleep
put power_mode sleep
use gpio
put shutdown_message 'Safe to\nunplug'
file_is "an escape reads back as it was stored" "$SYS/shutdown_message" 'Safe to\nunplug'
use beating
echo heartbeat >"/sys/class/leds/${LCD##*/}::backlight/trigger"
use dark
echo 0 >"/sys/class/leds/${LCD##*/}::backlight/brightness"
use restarting
file_is "reboot_message starts empty" "$SYS/reboot_message"
put reboot_message 'Back\nC:\dos \e[LPsoon'
use spi
setsid sh -c 'printf "\033[LPa page\033[L-"; exec sleep 1000' >"$LCD" &
eventually "a page is in front at the end" shows "a page"
on blank_gpio blank_backpack s6a0094_gpio -- put shutdown_message ''
