# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A writer against signals, suspend, the scheduler and another user of its bus.
#
# debug: soak, because make test has no time for it

no_repairs

use shared
bus=${DEVICE##*/}
bus=/dev/i2c-${bus%-*}
if counted_time "another user holds the bus"; then
	check "a killed writer ends while the bus is held" contend killed "$LCD" "$bus" 0x68
	eventually "its text shows afterwards" shows killed
	check "so does one that exits" contend exiting "$LCD" "$bus" 0x68
	eventually "and its text shows too" shows "left open"
fi
unbind

use one
check "a signal cuts only a very long write short" contend signalled "$LCD"
check "SIGSTOP stops a long write" contend stopped "$LCD"
if counted_time "a flood at nice 19"; then
	check "a real-time writer does not wait for a flood's turn" contend priority "$LCD"
fi

lcd '\f'
flood "$LCD" >flood.out &
eventually "a write of 1 GiB is under way" shows begin
suspend_devices
wait $!
file_is "suspend cuts it short" flood.out "cut short"

# bind_both: at the same moment
bind_both() {
	for name in one other; do
		(find_panel $name || rebind) &
	done
	wait
}

wrong=0
rounds=40
[ "$KERNEL" = counted ] || rounds=8
for round in $(seq $rounds); do
	on one other -- unbind
	bind_both
	printf '\f%s' "$round" >/dev/lcd
	holds /dev/lcd0 "$round" || wrong=$((wrong + 1))
done
no_panel
is "/dev/lcd is lcd0 when two displays bind at once" $wrong 0
