# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: soak, because it sends many frames
# timeout: 400
#
# An I2C wire that loses bytes.

no_repairs
ONE=abcdefghijklmnopqrst
TWO=ABCDEFGHIJKLMNOPQRST

# fill TEXT: every row, with a store that reports an error.
fill() {
	for row in 0 1 2 3; do
		echo "$1" >"$SYS/row$row" || failures=$((failures + 1))
	done
}

use pack
lcd '\f%s\n%s\n%s\n%s' $ONE $ONE $ONE $ONE
fault nak after=200
printf '\f%s\n%s\n%s\n%s' $TWO $TWO $TWO $TWO >two
printf '\f%s\n%s\n%s\n%s' $ONE $ONE $ONE $ONE >one
mark
cat two >"$LCD"
counters_are "one EIO in a long message does not blank" faults=1 blanks=0
glass_is "and the text is right" $TWO $TWO $TWO $TWO
longest=$(counter longest_message)
mark
cat one >"$LCD"
check "messages stay long" [ "$(counter longest_message)" -gt $((longest / 2)) ]
forgive

use capped
cat one >"$LCD"
glass_is "an adapter that fails long messages works" $ONE $ONE $ONE $ONE
is "and none of them fails" "$(driver_counter mended)" 0

lossy() {
	forget_said
	mark
	failures=0
	fault nak-rate 1000 7
	for _ in $(seq 75); do
		fill $ONE
		fill $TWO
	done
	fault cancel

	check "bytes were lost" [ "$(counter faults)" -ge 10 ]
	is "none of 600 stores fails" $failures 0
	counters_are "the glass never blanks" blanks=0
	glass_is "and is right" $TWO $TWO $TWO $TWO
	check "the log has a few lines" [ "$(said | wc -l)" -le 5 ]
	forgive
}
on pack large native -- lossy
