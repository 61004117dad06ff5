# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What a frame puts on the wire. Speed is the benchmark's to show; this counts.
# On a kernel in real time, a shell's writes could be drawn as several frames.
#
# debug: never, because it needs writes that are close together in time

traffic() {
	echo "$(counter bytes) bytes, $(counter wire_bytes) on the wire, $(counter messages) messages"
}

# frame WHAT BYTES WIRE-BYTES MESSAGES ROW...
frame() {
	what=$1
	expected="$2 bytes, $3 on the wire, $4 messages"
	shift 4
	mark
	lcd '\f%s\n%s\n%s\n%s' "$@"
	is "$what: $expected" "$(traffic)" "$expected"
	glass_is "$what is on the glass" "$@"
}

# costs PANEL FULL-WIRE-BYTES FULL-MESSAGES CLOCK-WIRE-BYTES CLOCK-MESSAGES
costs() {
	use "$1" || return
	put refresh_ms 0
	lcd '\f'
	rows="abcdefghijklmnopqrst ABCDEFGHIJKLMNOPQRST 01234567890123456789"
	# shellcheck disable=SC2086 # a list
	{
		frame "a full frame" 82 "$2" "$3" Time..........12:345 $rows
		frame "one new digit" 2 "$4" "$5" Time..........12:346 $rows
		frame "the same frame again" 0 0 0 Time..........12:346 $rows
	}
}

# A full frame is 80 characters, and an address for each of the two lines.
costs gpio 0 0 0 0

# Four states of the port a byte, one for each change of RS, and each message's address.
# A message has at most 32 bytes.
costs pack_100 $((11 + 82 * 4 + 4)) 11 $((1 + 2 * 4 + 2)) 1

# A fifth state between bytes, which also serves to change RS. A wire of unknown
# speed is paced as a fast one.
costs pack_400 $((13 + 82 * 5)) 13 $((1 + 2 * 5)) 1
costs pack_unknown $((13 + 82 * 5)) 13 $((1 + 2 * 5)) 1

# Each message also names the register.
costs mcp23008 $((11 * 2 + 82 * 4 + 4)) 11 $((2 + 2 * 4 + 2)) 1
costs mcp23017 $((11 * 2 + 82 * 4 + 4)) 11 $((2 + 2 * 4 + 2)) 1

# Through gpio-pcf857x, each state is a message with its own address.
costs expander $((2 * (82 * 4 + 4))) $((82 * 4 + 4)) $((2 * (2 * 4 + 2))) $((2 * 4 + 2))

# One control byte for a run of characters; at 400 kHz, one each
costs i2c_100 $((4 * 2 + 2 * 2 + 80)) 4 $((1 + 2 * 2)) 1
costs i2c_400 $((6 + 82 * 2)) 6 $((1 + 2 * 2)) 1

# One transfer for each level of RS
costs spi 82 4 2 2

# repair_costs PANEL MOST-BYTES: what is not in use is not rewritten.
repair_costs() {
	use "$1" || return
	lcd '\fno glyph'
	mark
	await_repair
	check "a repair has at most $2 bytes" [ "$(counter bytes)" -le "$2" ]
	check "none of its messages is long" [ "$(counter longest_message)" -le 32 ]
}
repair_costs pack_100 100
repair_costs mcp23017 100
repair_costs small 50

use pack_10
put refresh_ms 0
mark
draws_every_cell
counters_are "a slow clock has messages of the same length" longest_message=32

# A change that comes in the middle of a repair does not wait for the rest of it.
use pack_10
lcd '\f1'
sleep 5
mark
put refresh_ms 4000
sleep 0.05
lcd '\r2'
glass_is "a change shows during a repair" 2
check "most of that repair is still to come" [ "$(counter data)" -le 40 ]
put refresh_ms 0
check "and it is not lost" [ "$(counter data)" -ge 80 ]

# Every close waits for the glass, even that of a child or of ">&3". So from here on
# the display is the standard output of a whole function, in which nothing forks.
mkfifo never
exec 4<>never

pause() {
	# shellcheck disable=SC3045 # busybox has it
	read -rt "$1" _ <&4
}

# 200 screens in a second. Each differs from the last 25 in every cell.
many_screens() {
	for _ in 1 2 3 4 5 6 7 8; do
		for c in a b c d e f g h i j k l m n o p q r s t u v w x y; do
			row=$c$c$c$c$c
			row=$row$row$row$row
			printf '\033[H%s\n%s\n%s\n%s' $row $row $row $row
			pause 0.005
		done
	done
	pause 0.2
	read -r top <"$SIM/text"
}

# floods_bus WHEN: a frame takes 31 ms, so a bus that never rested would carry 32 of them.
floods_bus() {
	lcd '\f'
	mark
	many_screens >"$LCD"
	is "$1, a flood ends on its last screen" "$top" "$row"
	check "and the bus rests between its frames" [ "$(counter data)" -le $((17 * 80)) ]
}

use pack_100
floods_bus "with a steady light"
led=/sys/class/leds/${LCD##*/}::backlight
echo timer >"$led/trigger"
echo 10 | tee "$led/delay_on" >"$led/delay_off"
floods_bus "with a blinking light"
echo none >"$led/trigger"

# A flood goes ahead of a repair's slices, but must not starve them.
flood_one_row() {
	for n in $(seq 1000); do
		[ "$n" != 100 ] || echo ddram 19 >"$SIM/fault"
		printf '\033[4;1H%04d%04d%04d%04d%04d' "$n" "$n" "$n" "$n" "$n"
		pause 0.001
	done
	read -r top <"$SIM/text"
}
lcd '\fabcdefghijklmnopqrst'
mark
put refresh_ms 500
flood_one_row >"$LCD"
counters_are "a cell is damaged during a flood" faults=1
is "and a repair ends before the flood does" "$top" abcdefghijklmnopqrst
put refresh_ms 0

for row in 0 1 2 3; do
	put row$row abcdefghijklmnopqrstuvwxyz
done
put scroll_pause_ms 0
put scroll_step_ms 1
mark
sleep 1
check "marquees let the bus rest too" [ "$(counter data)" -le $((16 * 80)) ]
check "but they move" [ "$(counter data)" -ge $((8 * 80)) ]

lcd '\fГрузовик едет\nпо широкой улице'
put row3 same
before=$(driver_counter frames)
for text in '\r' '\033[H' '\033[HГрузовик' '\033[1m' '\033%%G'; do
	lcd "$text"
	put row3 same
done
is "a write that changes nothing wakes no flusher" "$(driver_counter frames)" "$before"

write_and_look() {
	printf '\fawake'
	pause 0.02
	read -r top <"$SIM/text"
}

# This chip's supplies need a long time to start, in which the bus is free.
use supplied
put refresh_ms 0
put power_mode sleep
put power_mode on
write_and_look >"$LCD"
is "the bus needs no rest after a wake-up" "$top" awake
