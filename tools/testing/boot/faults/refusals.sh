# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Each node of refusals.dts fails its probe with one line, which names the
# property and what is allowed, and the panel is left alone.
#
# debug: soak, because make test has no time for it

dmesg | grep -v 'probe .*failed with error' | sed -n 's/^[^]]*] textlcd-[gis][p2][^ ]* //p' >log
for sim in "$SIMS"/*; do
	find_panel "${sim##*/}" && fail "is refused"
	read -r pattern <"$DEVICE/of_node/expect"
	lines=$(sed -n "s/^${DEVICE##*/}: \\(error [^:]*: \\)*//p" log)
	case $lines in
	*"$NL"*) fail "is refused in one line" "$lines" ;;
	*) like "is refused: $lines" "$lines" "$pattern" ;;
	esac
done
no_panel
is "no panel got a byte" "$(cat "$SIMS"/*/counters | grep '^strobes=' | sort -u)" strobes=0
is "there is no display" "$(ls /sys/class/textlcd)" ""
