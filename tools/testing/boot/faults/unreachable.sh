# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: never, because it measures the period of the retries
#
# Panels that do not answer, and how they come back. Repair is off throughout.

no_repairs

EIO="Input/output error"

# say TEXT [FLAG]: as lcd, but it reports the error.
say() {
	printf '\f%s' "$1" | dd of="$LCD" bs=4096 iflag=fullblock status=none ${2:+"$2"}
}

# say_twice TEXT: an outage fails only a file's first write.
say_twice() {
	{ printf x || printf '\f%s' "$1"; } >"$LCD" 2>/dev/null
}

# A second, and the restart's own time
await_retry() {
	usleep 1200000
}

# one_line WHAT PATTERN: the kernel has logged that about the panel, and no more.
one_line() {
	lines=$(said)
	forget_said
	like "$1" "$(echo "$lines" | wc -l) $lines" "1 *$2*"
}

dmesg >boot.log
for name in width_0 width_1000 height_0 height_1000; do
	find_panel $name
	is "probe fails" "$LCD" /no/display
	check "and names the property" \
		grep -q " ${DEVICE##*/}: .*display-${name%_*}-chars must be" boot.log
done

use elsewhere
check "a panel that is missing at probe is unreachable" state_is unreachable
sleep 10
one_line "one line has its address and a hint" "0x27*i2cdetect"
unbind

use stray_rd
check "a read with only RD on an expander fails, and the kernel does not warn" state_is unreachable
unbind

# goes_and_returns FAULT CURE
goes_and_returns() {
	say before
	forget_said
	pollfile "$SYS/state" >states &
	sleep 1

	fault "$1"
	refuses "$1: fsync reports the loss" "$EIO" say "in the middle" conv=fsync
	check "state says so" state_is unreachable
	refuses "so does a new file's write" "$EIO" say refused
	file_is "which takes nothing" "$LCD" "in the middle"
	say_twice latest
	refuses "a store reports the loss too" "$EIO" store row1 "stored"
	file_is "the text is kept" "$LCD" latest stored

	before=$(driver_counter errors)
	sleep 1
	like "it is tried often at first" $(($(driver_counter errors) - before)) "[3-6]"
	sleep 2
	before=$(driver_counter errors)
	sleep 10
	tries=$(($(driver_counter errors) - before))
	check "and then every second" [ $((tries >= 8 && tries <= 10)) = 1 ]
	one_line "one line says that it went" "no answer"

	fault "$2"
	await_retry
	glass_is "the latest text returns by itself" latest stored
	one_line "one line says that it is back" "again"
	file_is "poll() reported both" states ok unreachable ok
	kill $!
	forgive
	check "write succeeds again" say after conv=fsync
	glass_is "and shows" after
}

for name in backpack native readable no_flag; do
	use $name || continue
	goes_and_returns unplug plug
	goes_and_returns "unplug after=5" plug
done
use readable && goes_and_returns stuck-busy free-busy

# mends FAULT
mends() {
	say before
	forget_said
	mark
	fault "$1"
	check "$1 does not reach the writer" say "0123456789" conv=fsync
	glass_is "the text shows" 0123456789
	counters_are "with no blank" faults=1 blanks=0
	is "and no line in the log" "$(said)" ""
	forgive
}
use backpack && mends "nak after=7"
use native && mends "nak after=7"
use serial && mends "spi-error after=3"
use readable && mends "fail-call after=9"

use backpack
fault unplug
say "soon back" conv=fsync 2>/dev/null
fault plug
usleep 150000
glass_is "a short dropout is over long before a second" "soon back"
forgive

# Out of step, bit 3 of the address counter is read as the busy flag.
use readable
for glitch in lost-strobe "stray-strobe 0x10 0" "stray-strobe 0x80 0" "stray-strobe 0x40 1"; do
	say 123456789
	fault "$glitch"
	check "$glitch is no error on a bus that can be read" say glitch conv=fsync
done
put refresh_ms 1000
sleep 1
put refresh_ms 0
glass_is "and the glass is right within refresh_ms" glitch
forgive

use backpack
fault unplug
unbind
check "a panel that is unplugged still probes" rebind
say_twice "plugged in late"
fault plug
await_retry
glass_is "and shows its text once it is there" "plugged in late"

for bytes in 0 1 2 3 4 5 6; do
	fault nak after=$bytes
	unbind
	is "unbind turns the display off though its message breaks at byte $bytes" \
		"$(register display) $(cat "$SIM/light")" "0 0"
	rebind
done
forgive
