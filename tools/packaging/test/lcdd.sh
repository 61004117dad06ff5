# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # guest.sh sets them
#
# A part of guest.sh: the service for LCDproc, with the steps of its page in the manual.

lcdd_settings=/etc/textlcd-lcdd.conf

use_lcdd() {
	check "the service for LCDd is installed, but off" \
		sh -c 'systemctl is-enabled textlcd-lcdd | grep -x disabled'
	check "a user turns it on with no display yet" \
		as owner 'sudo systemctl disable --now lcdproc && sudo systemctl enable --now textlcd-lcdd'
	insmod "$simulator" panel=hd44780u-mcp23017:20x4
	check "LCDd shows its screen when the display comes" soon row_is 0 '.*LCDproc Server.*'
	check "it listens on 127.0.0.1 alone" test "$(ss -Hltn | awk '{ print $4 }')" = 127.0.0.1:13666

	echo left >"${glass%/*}/buttons"
	check "a button opens its menu" soon row_is 0 '.*LCDproc Menu.*'
	echo none >"${glass%/*}/buttons"

	sed 's/^ServerScreen=.*/Hello=Mine/' "$(find /usr -path '*/share/textlcd/LCDd.conf')" >$lcdd_settings
	systemctl restart textlcd-lcdd
	check "it reads the owner's copy of the settings" soon row_is 0 'Mine.*'

	systemctl disable --now textlcd-lcdd
	rmmod textlcd-sim
}

lcdd_before_removal() {
	check "the service for LCDd starts" systemctl enable --now textlcd-lcdd
}

lcdd_after_removal() {
	check "LCDd has stopped" sh -c '! pgrep LCDd'
	check "and the owner's settings for it stay" rm $lcdd_settings
}
