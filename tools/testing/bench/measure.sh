# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck disable=SC2016 # timed expands its argument
#
# The benchmark's guest. It asserts on the glass and the rules, and leaves each
# measurement as a note for report.awk: "figure PANEL DRIVER JOB KEY=VALUE...".
# Nothing forks between frames, which would add page faults to the next one.
#
# debug: never, because it measures time
# shell: bash
# autoload: no
# timeout: 900

FRAMES=10
WRITES=3

# wanted PANEL: the kernel's command line may name only some, as in panels=a,b.
wanted() {
	[[ ,${panels:-$1}, == *,$1,* ]]
}

# Clocks and counters

mkfifo never
exec {never}<>never

rest() {
	read -rt "$1" -u "$never" || :
}

# number VARIABLE FILE REGEX: the number that follows the regular expression.
number() {
	[[ $(<"$2") =~ $3\ *([0-9]+) ]] || { fail "$2 has $3"; exit; }
	printf -v "$1" %s "${BASH_REMATCH[-1]}"
}

count() {
	number "$1" "$SIM/counters" "(^|$NL)$2="
}

idle_time() {
	number "$1" /proc/timer_list 'idle_sleeptime *:'
}

# timed CODE: sets BEGAN and TOOK, and BUSY to all of TOOK that the processor was
# not idle, whichever task or interrupt had it. All are in nanoseconds. The guest
# has no real-time clock, so bash's clock reads the same as the simulator's.
timed() {
	local start end idle_before idle_after

	idle_time idle_before
	eval "{ start=\$EPOCHREALTIME; $1; end=\$EPOCHREALTIME; }"
	idle_time idle_after

	BEGAN=$((10#${start/./} * 1000))
	TOOK=$((10#${end/./} * 1000 - BEGAN))
	BUSY=$((TOOK - idle_after + idle_before))
}

figure() {
	note "figure $PANEL $DRIVER $*"
}

# Jobs. Each sets ROWS and TEXT for frame number $1.

full() {
	local letters=ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 y

	ROWS=()
	for ((y = 0; y < HEIGHT; y++)); do
		ROWS[y]=${letters:$1+y*5:WIDTH}
	done
	printf -v TEXT '%s\n' "${ROWS[@]}"
	TEXT=$'\e[H'${TEXT%"$NL"}
}

clock() {
	ROWS=("Time 12:34:5$(($1 % 10))" "Thu 24 December" "Load 0.42 0.37" "Up 3 days")
	ROWS=("${ROWS[@]:0:HEIGHT}")
	printf -v TEXT '%s\n' "${ROWS[@]}"
	TEXT=$'\f'${TEXT%"$NL"}
}

glass_is_right() {
	local expected

	printf -v expected "%-${WIDTH}s\n" "${ROWS[@]}"
	[ "$(<"$SIM/text")$NL" = "$expected" ]
}

# frames JOB: the mean of FRAMES frames, after one that is not counted.
frames() {
	local i last bytes wire time=0 cpu=0 all_bytes=0 all_wire=0 wrong=0 late=0

	"$1" 0
	lcd %s "$TEXT"
	for ((i = 1; i <= FRAMES; i++)); do
		"$1" "$i"
		# Start at another point between two timer ticks each time.
		rest "0.0$((20000 + i * 1700))"
		echo counters >"$SIM/reset"
		timed 'printf %s "$TEXT" >"$LCD"'
		rest 0.02

		count last last_ns
		count bytes bytes
		count wire wire_bytes
		glass_is_right || ((++wrong))
		((BEGAN < last && last < BEGAN + TOOK + 1000)) || ((++late))
		((time += last - BEGAN, cpu += BUSY, all_bytes += bytes, all_wire += wire))
	done

	is "$DRIVER, $1: no frame is wrong on the glass" "$wrong" 0
	is "$DRIVER, $1: all bus activity is within the command" "$late" 0
	figure "$1 time=$((time / FRAMES)) cpu=$((cpu / FRAMES)) bytes=$((all_bytes / FRAMES))" \
		"wire=$((all_wire / FRAMES)) rules=$(<"$SIM/violations")"
	judge_rules "$1"
}

# judge_rules WHEN: ours must break none; the stock driver's are only reported.
judge_rules() {
	local line

	if [ "$DRIVER" = ours ]; then
		is "ours, $1: no rule is broken" "$(<"$SIM/rules")" ""
	else
		while read -r line; do
			[[ ! $line =~ ^[a-z-]+=[0-9]+$ ]] || note "broken $PANEL $1 $line"
		done <"$SIM/rules"
	fi
	forgive
}

# One write() of a whole screen to an open file, less the same to /dev/null
write_call() {
	local i time=0 wrong=0

	for ((i = 1; i <= WRITES; i++)); do
		full "$i"
		printf -v TEXT '\e[Lx0y%d;%s' 0 "${ROWS[0]}" 1 "${ROWS[1]}" 2 "${ROWS[2]}" 3 "${ROWS[3]}"
		timed 'printf %s "$TEXT"' >/dev/null
		((time -= TOOK))
		timed 'printf %s "$TEXT"' >"$LCD"
		((time += TOOK))
		glass_is_right || ((++wrong))
	done

	is "$DRIVER, write: no frame is wrong on the glass" "$wrong" 0
	figure "write time=$((time / WRITES))"
	judge_rules write
}

# What the kernel's allocators hold, in KiB
kernel_memory() {
	local slab vmalloc

	number slab /proc/meminfo Slab:
	number vmalloc /proc/meminfo VmallocUsed:
	MEMORY=$((slab + vmalloc))
}

# long_file KIB: cat of a log, once for its time and once for its peak of memory.
long_file() {
	local before peak

	full "$(($1 % 7))"
	yes 'a line of some long log, at 23°C' | head -c $(($1 * 1024 - ${#TEXT} - 1)) >log
	printf '\n%s' "$TEXT" >>log
	is "the file has $1 KiB" "$(wc -c <log)" $(($1 * 1024))
	timed 'cat log >"$LCD"'
	check "cat of $1 KiB ends with the right glass" glass_is_right

	kernel_memory
	before=$MEMORY peak=$MEMORY
	cat log >"$LCD" &
	while kill -0 $! 2>/dev/null; do
		kernel_memory
		((MEMORY < peak)) || peak=$MEMORY
		rest 0.0005
	done
	figure "cat$1 time=$TOOK cpu=$BUSY memory=$((peak - before))"
	judge_rules cat
}

# Damage a cell, and let one periodic repair put it right.
repair() {
	local first last bytes before repairs=/sys/kernel/debug/textlcd/${LCD##*/}/repairs

	before=$(<"$repairs")
	fault ddram 0
	forgive
	echo counters >"$SIM/reset"
	store refresh_ms 1000
	for _ in {1..20}; do
		[ "$(<"$repairs")" = "$before" ] || break
		rest 0.1
	done
	store refresh_ms 0

	is "there was one repair" "$(<"$repairs")" $((before + 1))
	check "the repair puts the glass right" glass_is_right
	count first first_ns
	count last last_ns
	count bytes bytes
	figure "repair time=$((last - first)) bytes=$bytes"
	judge_rules repair
}

long_files() {
	long_file 100
	long_file 1024
}

# Another device on the bus, while whole frames are drawn and repairs run
neighbour() {
	local adapter longest i=0 meter

	adapter=$(echo "/sys/devices/platform/$PANEL"/i2c-*)
	[ "$DRIVER" = stock ] || store refresh_ms 1000
	meter neighbour "/dev/${adapter##*/}" 0x68 >longest &
	meter=$!
	while kill -0 $meter 2>/dev/null; do
		full $((i++ % 9))
		lcd %s "$TEXT"
		rest 0.1
	done
	[ "$DRIVER" = stock ] || store refresh_ms 0

	check "$DRIVER: the neighbour is measured" wait $meter
	check "$DRIVER: the glass is right beside a neighbour" glass_is_right
	figure "neighbour time=$(<longest)"
	judge_rules neighbour
}

# One new digit at a time, while repairs follow each other closely
echo_in_repair() {
	local longest before

	before=$(driver_counter repairs)
	store refresh_ms 250
	longest=$(meter echo "$LCD") || fail "the echoes are measured"
	store refresh_ms 0

	check "many repairs ran meanwhile" [ "$(driver_counter repairs)" -gt $((before + 50)) ]
	figure "echo time=$longest"
	judge_rules echo
}

flood() {
	local wire frames

	frames=$(driver_counter frames)
	store refresh_ms 2000
	echo counters >"$SIM/reset"
	timed 'meter flood "$LCD" >last'
	count wire wire_ns
	store refresh_ms 0

	is "a flood ends on its last screen" "$(<"$SIM/text")" "$(<last)"
	figure "flood time=$TOOK cpu=$BUSY wire=$wire frames=$(($(driver_counter frames) - frames))"
	judge_rules flood
}

# Four marquees that never pause, as fast as they can go
marquees() {
	local wire y

	for y in 0 1 2 3; do
		store "row$y" ABCDEFGHIJKLMNOPQRSTUVWXYZ
	done
	store scroll_pause_ms 0
	store scroll_step_ms 1
	store refresh_ms 10000
	echo counters >"$SIM/reset"
	timed 'rest 30'
	count wire wire_ns
	store refresh_ms 0
	lcd '\f'

	figure "marquees time=$TOOK wire=$wire"
	judge_rules marquees
}

# What a writer that never pauses leaves to another process
shares() {
	lcd '\f%s' "$(printf 'Съешь же ещё этих\nмягких французских\nбулок, да выпей\nчаю')"
	figure "same $(meter share "$LCD" $'\r')"
	figure "changing $(meter share "$LCD" $'\e[LC' $'\e[Lc')"
	lcd '\f\e[Lc'
	judge_rules shares
}

idle_minute() {
	local messages

	echo counters >"$SIM/reset"
	rest 60
	count messages messages
	figure "idle messages=$messages"
}

exit_with_pages() {
	timed 'pages leave "$LCD" 1000'
	figure "exit time=$TOOK"
}

# A page that differs from the screen in every cell, from its write and from its close
page() {
	local fd behind shown shown_bytes last bytes

	full 0
	lcd %s "$TEXT"
	behind=("${ROWS[@]}")
	full 1
	exec {fd}>"$LCD"
	rest 0.1

	echo counters >"$SIM/reset"
	timed 'printf "\e[LP%s" "$TEXT" >&"$fd"'
	rest 0.1
	check "the page shows" glass_is_right
	count last last_ns
	count shown_bytes bytes
	shown=$((last - BEGAN))

	echo counters >"$SIM/reset"
	timed "exec $fd>&-"
	rest 0.1
	ROWS=("${behind[@]}")
	check "the screen returns" glass_is_right
	count last last_ns
	count bytes bytes
	figure "page shown=$shown shown_bytes=$shown_bytes left=$((last - BEGAN)) left_bytes=$bytes"
	judge_rules page
}

# The growth of the kernel's memory, sysfs and debugfs included, as many displays
# bind. None answers, which takes no less memory. The first fill the slabs' gaps.
display_memory() {
	local adapter address client before bound=0

	wanted crowd || return 0
	PANEL=crowd DRIVER=ours
	adapter=$(echo /sys/devices/platform/crowd/i2c-*)
	for address in {8..107}; do
		echo pcf8574-lcd2004 "$address" >"$adapter/new_device"
	done
	for client in "$adapter"/*-00??; do
		((bound != 20)) || { kernel_memory; before=$MEMORY; }
		echo "${client##*/}" >/sys/bus/i2c/drivers/textlcd-i2c/bind && ((++bound))
	done
	kernel_memory

	is "every display binds" "$bound" 100
	figure "memory bytes=$(((MEMORY - before) * 1024 / 80))"
}

# Drivers. The stock one has a single global display, so panels bind one at a time.

stock() {
	wanted "$1" || return 0
	DRIVER=stock WIDTH=20 HEIGHT=4
	find_panel "$1"
	echo "${DEVICE##*/}" >/sys/bus/platform/drivers/hd44780/bind
	LCD=/dev/lcd
	[ -c "$LCD" ] || { fail "the stock driver binds"; return; }
	judge_rules start

	frames clock
	frames full
	write_call
	[[ $1 != pcf857x_* ]] || neighbour
	unbind
	forgive
}

# ours PANEL [JOB...]: whole frames, and then these jobs
ours() {
	local driver job

	wanted "$1" || return 0
	DRIVER=ours
	find_panel "$1"
	for driver in "$DEVICE"/subsystem/drivers/textlcd-{gpio,i2c,spi}; do
		[ ! -d "$driver" ] || echo "${DEVICE##*/}" >"$driver/bind"
	done
	use "$1" || return
	WIDTH=$(<"$SYS/columns") HEIGHT=$(<"$SYS/rows")
	store refresh_ms 0
	judge_rules start

	frames clock
	frames full
	for job in "${@:2}"; do
		[ -n "${only_frames:-}" ] || $job
	done
	unbind
}

modprobe textlcd-sim
for bus in platform i2c spi; do
	echo 0 >"/sys/bus/$bus/drivers_autoprobe"
done
modprobe -a hd44780 textlcd-gpio textlcd-i2c textlcd-spi
rest 0.1

for panel in stock4 stock8 pcf857x_100 pcf857x_400; do
	stock "$panel"
done
ours gpio4 write_call repair long_files flood page shares
ours read4 repair flood
ours backpack_100 write_call repair long_files neighbour echo_in_repair flood page marquees \
	exit_with_pages
ours mcp23017 repair neighbour echo_in_repair idle_minute
for panel in backpack_400 pcf857x_{100,400} rw1063_{100,400}; do
	ours "$panel" write_call repair neighbour
done
for panel in gpio8 stock{4,8} rw1063_spi s6a0094_spi; do
	ours "$panel" write_call repair
done
ours backpack_10 neighbour
for panel in small mcp23008 aip31068_{100,400} st7032_{100,400,spi} st7036_{100,spi} \
	us2066_{100,400,spi}; do
	ours "$panel" repair
done
display_memory
