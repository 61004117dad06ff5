# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The benchmark's guest for the info service and for a stream. It leaves each measurement as a
# note for service.awk: "service KEY VALUE".
#
# packages: libc6
# debug: never, because it measures time
# shell: bash

PATH=/data:$PATH
MINUTES=5
FILES=20
RUN=/run/textlcd
GROUP=/tmp/groups/service

# value FILE KEY: the number after that word.
value() {
	awk -v key="$2" '$1 == key { print $2 }' "$1"
}

# counts: sets CPU_US, SLEEPS and FORKS. It starts no process, so each fork is the service's.
counts() {
	[[ $(<$GROUP/cpu.stat) =~ usage_usec\ ([0-9]+) ]] && CPU_US=${BASH_REMATCH[1]}
	[[ $(<"/proc/$service/status") =~ ${NL}voluntary_ctxt_switches:.([0-9]+) ]] &&
		SLEEPS=${BASH_REMATCH[1]}
	[[ $(</proc/stat) =~ processes\ ([0-9]+) ]] && FORKS=${BASH_REMATCH[1]}
}

mkfifo never lines
exec {never}<>never

rest() {
	read -rt "$1" -u "$never" || :
}

steady() {
	local cpu_us sleeps forks

	counts
	cpu_us=$CPU_US sleeps=$SLEEPS forks=$FORKS
	rest $((MINUTES * 60))
	counts
	note "service cpu_us $(((CPU_US - cpu_us) / MINUTES))"
	note "service children $(((FORKS - forks) / MINUTES))"
	note "service wakeups $(((SLEEPS - sleeps + FORKS - forks) / MINUTES))"
}

# latency FOLDER: the longest from the start of a write until all of the file is on the glass.
# The pauses go from none to a second.
latency() {
	local i text start took longest=0

	for ((i = 0; i < FILES; i++)); do
		rest "0.$((i * 5 / 10))$((i * 5 % 10))1"
		printf -v text 'File %2d, and row %d. \n' $i 0 $i 1 $i 2 $i 3
		start=${EPOCHREALTIME/./}
		printf %s "$text" >"$RUN/$1/$i"
		took=0
		until [ "$(<"$SIM/text")$NL" = "$text" ]; do
			((took < 60000000)) || { fail "a file in $1 shows"; return; }
			rest 0.002
			took=$((${EPOCHREALTIME/./} - start))
		done
		((took < longest)) || longest=$took
		rm "$RUN/$1/$i"
	done
	note "service $1_us $longest"
}

# stream LINES: all of one length, so that only their number differs. 100 fill the buffer of a read.
stream() {
	local reader

	lcdctl print --follow <lines &
	reader=$!
	exec 7>lines
	seq 1000001 $((1000000 + $1)) | sed 's/.*/This is line & of a stream that is long/' >text
	cat text >&7
	eventually "the last of $1 lines shows" shows "This is line $((1000000 + $1))" "of a stream that is" long
	note "service lines$1_kib $(value "/proc/$reader/status" VmHWM:)"
	exec 7>&-
	wait $reader
}

# Where the stack and the libraries lie moves the figures by some pages.
echo 0 >/proc/sys/kernel/randomize_va_space
use backpack
stream 100
stream 100000

# This kernel has no thermal class, so /sys/class becomes a folder that can hold one.
mkdir -p class groups $RUN/screens $RUN/alerts
cp -a /sys/class/textlcd /sys/class/leds /sys/class/misc class
mount -t tmpfs none /sys/class
mv class/* /sys/class
mkdir -p /sys/class/thermal/thermal_zone0
echo cpu-thermal >/sys/class/thermal/thermal_zone0/type
echo 48000 >/sys/class/thermal/thermal_zone0/temp

echo 'Blue Monday' >$RUN/song
echo 210 >$RUN/nozzle
echo 42 >$RUN/done
# shellcheck source=/dev/null
. /data/environment
mount -t cgroup2 none groups
mkdir $GROUP
(echo 0 >$GROUP/cgroup.procs && exec lcdctl info --follow --config /data/textlcd.conf 2>errors) &
service=$!

for ((i = 0; i < 60; i++)); do
	rest 1
	head -n 1 "$SIM/text"
done >seen
for row in 'CPU *[0-9]*%' 'Memory *[0-9]*%' 'Heat *48' 'Data [0-9]*%' 'Blue Monday' 'Nozzle 210'; do
	check "a screen shows $row" grep -q "$row" seen
done
steady
latency screens
latency alerts
note "service peak_kib $(value "/proc/$service/status" VmHWM:)"
kill $service
check "the service ends well" wait $service
file_is "and has not complained" errors
