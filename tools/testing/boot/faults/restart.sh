# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The start-up sequence works from any state, at probe and at resume.
#
# debug: soak, because make test has no time for it

start_states() {
	remember
	for state in 8bit 4bit "half 0" "half 2" "half 3" "half 15"; do
		unbind
		fault "state-$state"
		rebind
		check "the same start from state-$state" unchanged
	done
	put refresh_ms 0
}
each_panel start_states

# Unbind turns a panel off as suspend does, which tells when that is over.
cut_power_in_suspend() {
	mark
	unbind
	strobes=$(counter strobes)
	rebind
	put refresh_ms 0
	lcd '\f\033[LG00e1115111b110e00;\0 Жук\nresume\033[LC'
	remember
	mark
	fault brown-out "after=$strobes"
}
returned() {
	counters_are "the power was cut" faults=1
	check "the screen returns at resume" unchanged
}
each_panel cut_power_in_suspend
check "the system suspends" suspend_devices
each_panel returned

# Each suspend begins a little later, so that one of them meets a repair that is just due.
draws_after_suspends() {
	for ms in $(seq 700 4 900); do
		lcd '\033[LI'
		usleep "${ms}000"
		suspend_devices
		timeout -s KILL 5 sh -c "echo $ms >$SYS/row0" || return
	done
}
if counted_time "a suspend at any moment"; then
	use hd44780u
	put refresh_ms 1000
	check "it still draws after a suspend at any moment" draws_after_suspends
fi
