# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Who gets /dev/lcd: the first display to probe, unless the stock driver has it.
#
# debug: soak, because device.sh covers the alias there
# autoload: no

modprobe textlcd-sim
usleep 50000
modprobe hd44780
check "the stock driver has /dev/lcd" test -c /dev/lcd
coldplug
use second
like "the log says that it is taken" "$(said)" "*/dev/lcd is taken*${LCD}*"
lcd ours
glass_is "the display works beside the stock driver" ours
printf '\fstock' >/dev/lcd
file_is "/dev/lcd is still the stock driver's" "$SIMS/stock/text" stock

rmmod hd44780
# The stock driver counts its waits in jiffies, which can be too short.
find_panel stock
forgive
on first second -- unbind
check "with no display there is no /dev/lcd" test ! -e /dev/lcd
for name in second first; do
	find_panel $name
	rebind
done
is "/dev/lcd is misc minor 156" "$(stat -c %t:%T /dev/lcd)" a:9c
echo alias >/dev/lcd
use second
glass_is "it is the first display to probe" alias
is "which is also lcd0" "$LCD" /dev/lcd0
use first
glass_is "the next has only its number" hd44780u 16x2
is "which is 1" "$LCD" /dev/lcd1
