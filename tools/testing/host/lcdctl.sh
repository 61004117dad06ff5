#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The tests in tools/lcdctl/tests, or those that are named, under ASan, UBSan and the leak checker.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"

tests=$TOP/tools/lcdctl/tests

need_packages gcc libc6-dev make strace bsdutils
locked "lcdctl-tests-$(echo "$TOP" | digest)" make -s -C "$TOP" lcdctl LCDCTL=.build/sanitized/lcdctl \
	LCDCTL_EXTRA=tools/lcdctl/tests/stand-ins.c CPPFLAGS="-DROOT='\".\"'" \
	CFLAGS='-g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all' \
	LDFLAGS="-static-libasan -static-libubsan \
		$(printf -- '-Wl,--wrap=%s ' fsync ioctl poll ppoll clock_gettime uname)"

begin_test
export TOP PATH="$BUILD/sanitized:$PATH" LC_ALL=C TZ=UTC
export ASAN_OPTIONS="log_path=$SCRATCH/finding" UBSAN_OPTIONS="log_path=$SCRATCH/finding"

# shellcheck disable=SC2046 # a list
[ $# != 0 ] || set -- $(basename -s .sh "$tests"/*.sh | grep -vx lib)
for name; do
	mkdir "$SCRATCH/$name"
	(cd "$SCRATCH/$name" && TEST=$name sh -c '. "$1"; . "$2"; :' sh "$tests/lib.sh" \
		"$tests/$name.sh" </dev/null) || echo "not ok - $name runs to its end"
done
check "the sanitizers find nothing" silent find "$SCRATCH" -maxdepth 1 -name 'finding.*' \
	-exec head -n 30 {} +
