# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# read-enable on every parallel chip: pacing by the busy flag, reading RAM back,
# and finding a missing panel. startup.sh shows that nothing is read without it.
#
# debug: soak, because it has many panels
# timeout: 400

# Sets TIME to how long a full screen keeps the bus busy.
time_screens() {
	echo "$1" >"$SIM/oscillator_hz"
	lcd '\f'
	mark
	lcd 'ABCDEFGHIJKLMNOP\nabcdefghijklmnop'
	TIME=$(($(counter last_ns) - $(counter first_ns)))
	glass_is "the text is right at $1 Hz" ABCDEFGHIJKLMNOP abcdefghijklmnop
}

pacing() {
	read -r slowest <"$SIM/oscillator_hz"
	time_screens $((slowest * 3 / 2))
	quick=$TIME
	time_screens $((slowest / 2))
	time_screens "$slowest"
	counted_time "the gain in speed" || return 0
	check "a quicker chip is drawn sooner" test $((quick * 10)) -lt $((TIME * 9))
}

read_back() {
	lcd '\f\033[LC\033[LG0011f0a0e0a1f1104;k\000pt\nas is\033[LL'
	[ ! -e "$SYS/icons" ] || put icons 1,30
	before=$(cat "$SIM/visible")
	count=$(driver_counter repairs)
	mark
	await_repair
	check "RAM is read back" test "$(counter reads)" -ge 144
	# The S6A0094's contrast register cannot be read, so each check writes it.
	like "intact RAM is not rewritten" "$(counter data)" \
		"$([ -e "$SYS/contrast" ] && echo '[1-9]' || echo 0)"
	is "nor counted as a repair" "$(driver_counter repairs)" "$count"
	is "reading changes nothing" "$(cat "$SIM/visible")" "$before"

	case $PANEL in
	s6a0094*) first=$((0x32)) ;;
	*) first=2 ;;
	esac
	for damage in "ddram $first 1" "cgram 3 16"; do
		fault "$damage"
		check "$damage shows" test "$(cat "$SIM/visible")" != "$before"
		await_repair
		is "$damage is found and repaired" "$(cat "$SIM/visible")" "$before"
	done
	is "each took one repair" "$(driver_counter repairs)" $((count + 2))
}

# absent FAULT CURE
absent() {
	no_broken_rules
	fault "$1"
	refuses "after $1, a store fails" "Input/output error" store row0 "$2"
	file_is "and it is unreachable" "$SYS/state" unreachable
	fault "$2"
	allow 2 state_is ok
	file_is "after $2, it answers" "$SYS/state" ok
	glass_is "and shows what was stored" "$2"
	forgive
}

missing_at_probe() {
	unbind
	fault unplug
	forget_said
	rebind
	file_is "missing at probe, it is unreachable" "$SYS/state" unreachable
	like "and the log says so" "$(said)" "*no answer*"
	fault plug
	allow 2 state_is ok
	glass_is "it starts when it comes" "${PANEL%_*}" 16x2
	put refresh_ms 0
	forgive
}

reads() {
	case $PANEL in
	s6a0094* | *_40x4 | *_six) draws_every_cell ;;
	*) pacing ;;
	esac
	read_back
	lcd '\033c'
	absent unplug plug
}
each_panel put refresh_ms 0
each_panel reads
on ks0070b_gpio4 hd66710_gpio8 hd44780u_40x4 -- absent stuck-busy free-busy
on rw1063_gpio8 hd66710_gpio4 s6a0094_wr4 -- missing_at_probe

# Function Set with N=0: the second row is then written, and read back, in another place.
use hd44780u_gpio8
lcd '\f'
fault stray-strobe 0x30 0
sleep 0.1
lcd 'one\ntwo'
await_repair
glass_is "one repair mends text that was written in the wrong mode" one two
forgive

use hd66710_gpio8
put power_mode low
draws_every_cell
mark
await_repair
counters_are "in low power mode too, intact RAM is not rewritten" data=0
registers_are "and the mode stays" low_power=1 shift=0
