# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Running tests side by side, for "make test" and "make soak". Source lib.sh and
# kernel/lib.sh first, and set RESULTS to a directory.
#
# A job is a line with a name and a command in tools/testing that prints KTAP.

# run_jobs JOBS: each job's output goes to $RESULTS/NAME.
run_jobs() {
	[ -n "$1" ] || die "there is nothing to run"
	rm -rf "$RESULTS"
	mkdir -p "$RESULTS"

	# A job that waited for a kernel would leave a processor idle, or run out of time.
	for kernel in counted debug; do
		case $1 in
		*"-k $kernel"*) need_kernel $kernel ;;
		esac
	done

	echo "$1" | xargs -L 1 -P "$JOBS" "$TOP/tools/testing/run-job" "$RESULTS"
}

# sum_up: prints the last line, and fails if a test did.
sum_up() {
	# shellcheck disable=SC2046 # three numbers
	set -- $(tally "$RESULTS"/*)
	[ "$3" = 0 ] || echo "$3 skipped"
	echo "$1 passed, $2 failed"
	[ "$2" = 0 ]
}

# names boot|host: of the tests of that stage.
names() {
	for file in "$TOP/tools/testing/$1"/*.sh "$TOP/tools/testing/$1"/*/*.sh; do
		[ ! -e "$file" ] || basename "$file" .sh
	done
}

# when_run NAME KERNEL: prints "test" if the boot test runs on that kernel in
# "make test", or else what its header says: "soak" or "never".
when_run() {
	case $(sed -n "s/^# $2: *//p" "$(boot_test "$1")") in
	'') echo test ;;
	'soak, because '?*) echo soak ;;
	'never, because '?*) echo never ;;
	*) die "$1.sh must say '# $2: soak, because ...' or '# $2: never, because ...'" ;;
	esac
}

# boot_jobs WHEN NAME...: a job for each test and kernel whose when_run is in WHEN.
boot_jobs() {
	wanted=$1
	shift
	for kernel in debug counted; do
		for name; do
			when=$(when_run "$name" $kernel)
			case $wanted in
			*"$when"*) echo "boot.$name.$kernel run-guest -k $kernel $name" ;;
			esac
		done
	done
}
