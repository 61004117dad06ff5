#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each fuzzer still builds, and a short run from a fixed seed finds nothing.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
begin_test

RUNS=10000
export FUZZ_DIR="$BUILD/fuzz-check"

# short_run COMMAND...
short_run() {
	"$@" -seed=1 -runs=$RUNS -len_control=0 -max_len=200 \
		>"$FUZZ_DIR/log" 2>&1 && grep -q "^Done $RUNS runs" "$FUZZ_DIR/log" && return
	tail -n 40 "$FUZZ_DIR/log"
	return 1
}

rm -rf "$FUZZ_DIR"
mkdir "$FUZZ_DIR"
check "$RUNS fuzzed inputs break no rule" short_run "$TOP/tools/testing/fuzz/run"
for name in $("$TOP/tools/testing/fuzz/lcdctl" --list); do
	check "nor in lcdctl's $name" short_run "$TOP/tools/testing/fuzz/lcdctl" "$name"
done
