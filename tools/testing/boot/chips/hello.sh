# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# echo shows on the glass, for every chip on each of its buses.
#
# debug: soak, because make test has no time for it

hello() {
	echo Hello >"$LCD"
	glass_is "the first echo replaces the boot message" Hello

	# Each panel gets a text of its own, so that crossed wires would show.
	lcd '\f0123456789abcdef\n%s' "${LCD##*/}"
	glass_is "both rows show, to the last column" 0123456789abcdef "${LCD##*/}"
	file_is "read() agrees with the glass" "$LCD" 0123456789abcdef "${LCD##*/}"
}
each_panel hello

# each_panel knows only of the panels that the simulator made.
set -- /sys/firmware/devicetree/base/*/wiring
nodes=$#
set -- /dev/lcd[0-9]*
is "every node has a display" $# $nodes

printf '\fthe first' >/dev/lcd
is "/dev/lcd reaches one panel" "$(cat "$SIMS"/*/text | grep -c '^the first')" 1
