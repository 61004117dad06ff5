# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Every time from one edge to the next is a wait that the driver states. None
# depends on how long a GPIO call takes. lpj= makes each delay 100 times longer.
#
# debug: never, because its GPIO calls take longer than the stretched delays
# cmdline: lpj=25000000

keeps_times() {
	lcd '\fone\ntwo'
	lcd '\033[Hsix'
	glass_is "draws" six two
}

is "every panel takes the mode" "$(dmesg | grep -c gpio-instant)" 0
no_repairs
each_panel keeps_times
