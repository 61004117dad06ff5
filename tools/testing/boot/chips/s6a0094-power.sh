# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The S6A0094's board settings, supplies and contrast. The simulator checks the
# waits between the steps.
#
# debug: never, because it measures the waits between the supplies

on v0 external -- put refresh_ms 0

use internal
registers_are "the defaults" ratio_percent=281 bias=5 option_rom=1 high_power=0 oscillator=1 \
	reverse_com=0 mirror=0 cgram_enable=1 contrast=15
file_is "contrast starts at 16" "$SYS/contrast" 16
use vout
registers_are "its settings" ratio_percent=300 option_rom=2 bias=5
use v0
registers_are "its settings" ratio_percent=327 option_rom=3 bias=4
use external
registers_are "its settings" ratio_percent=350 option_rom=4
use clocked
registers_are "its settings" ratio_percent=0 high_power=1 oscillator=0 contrast=31
use bare_spi
registers_are "with no reset line, every setting is written" ratio_percent=281 bias=5 \
	option_rom=1 reverse_com=0 mirror=0 cgram_enable=1 line_shift=0 line_blink=0 \
	double_height=0 re=0 contrast=0

# The log's events but for those of the clock and the reset line
switched() {
	awk '$2 ~ /^(display|converter|regulator|follower)$/ { printf "%s %s, ", $2, $3 }' "$SIM/log"
}

# cycle UP DOWN: the circuits that Table 14 gives for the board, in their order.
cycle() {
	up="${1}display on, "
	down="display off, $2"
	off="display=0 converter=0 regulator=0 follower=0 oscillator=0 sleep=1"
	is "powers up in order" "$(switched)" "$up"

	lcd '\fone'
	put icons 3
	put contrast 20
	before=$(cat "$SIM/visible" "$SIM/registers" | grep -v ^address)
	mark
	put power_mode sleep
	is "goes to sleep in order" "$(switched)" "$down"
	# shellcheck disable=SC2086 # a list
	registers_are "asleep, all is off" $off

	mark
	put power_mode sleep
	lcd '\fone'
	sleep 30
	counters_are "asleep, it is left alone" bytes=0
	put power_mode on
	is "wakes in order" "$(switched)" "$up"
	case $PANEL in
	v0 | external) counters_are "waking gets a 4-bit bus in step" resets=1 ;;
	*) counters_are "waking needs no reset" resets=0 ;;
	esac
	is "wakes as it was" "$(cat "$SIM/visible" "$SIM/registers" | grep -v ^address)" "$before"

	put power_mode sleep
	put contrast 5
	lcd '\033[LItwo'
	registers_are "a restart does not wake it" display=0 converter=0 regulator=0 follower=0
	put power_mode on
	glass_is "what was written in sleep shows" two
	file_is "a contrast set in sleep holds" "$SIM/contrast" 26

	mark
	lcd '\033[LIthree'
	like "a restart ends with the whole power-up" "$(switched)" "*display off, *$up"
	glass_is "and with the text" three

	mark
	unbind
	is "unbind powers down in order" "$(switched)" "$down"
	# shellcheck disable=SC2086 # a list
	registers_are "unbound, all is off" $off
	mark
	rebind
	is "and the next bind powers up" "$(switched)" "$up"
	put refresh_ms 0
}
on internal clocked bare_spi bare_wr8 -- cycle "converter on, regulator on, follower on, " \
	"regulator off, follower off, converter off, "
on vout -- cycle "regulator on, follower on, " "regulator off, follower off, "
on v0 -- cycle "follower on, " "follower off, "
on external -- cycle "" ""

use internal
events_are "reset comes first, and the oscillator before the converter" \
	"reset on, sleep off, reset off, oscillator on, converter on, regulator on, follower on, display on"
is "the supplies come up at least 1 ms apart" "$(awk '$2 ~ /^(converter|regulator|follower)$/ {
	if (last && $1 - last >= 1000000) n++; last = $1 } END { print n }' "$SIM/log")" 2

file_is "there are 32 steps" "$SYS/max_contrast" 31
got='' expected=''
mark
for step in $(seq 0 31); do
	put contrast "$step"
	read -r file <"$SYS/contrast"
	read -r register <"$SIM/contrast"
	got="$got $file:$register"
	expected="$expected $step:$((31 - step))"
done
is "each step reaches the register, whose 0 is darkest" "$got" "$expected"
counters_are "each is one byte, with nothing switched off" data=32 blanks=0 supply_drops=0
rejects contrast 32 -1 4294967296 1.5 dark ''
lcd '\fafter'
glass_is "text goes to DDRAM afterwards" after

address=/sys/module/textlcd/parameters/s6a0094_contrast_address
file_is "the contrast address is 08h" $address 8
for bad in 0 9 0x0f 0x11 0x30; do
	refuses "the address $bad is refused" "Invalid argument" sh -c "echo $bad >$address"
done
no_broken_rules
echo 0x10 >$address
put contrast 3
like "another address is used" "$(cat "$SIM/rules")" "*nothing at 10 with RE=0*"
forgive
echo 8 >$address
