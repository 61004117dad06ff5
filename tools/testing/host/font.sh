#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The font and the character tables stay small, and the font can be looked at.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
begin_test

LIMIT=20480
text=$TOP/drivers/auxdisplay/textlcd/text
out=$BUILD/font

need_packages gcc libc6-dev binutils
mkdir -p "$out"

# Code and data together, optimised as the kernel is.
for name in font forms kana rom stand-in unicode; do
	gcc -O2 -fno-pic -fno-asynchronous-unwind-tables -I"$TOP/tools/include" \
		-c -o "$out/$name.o" "$text/$name.c"
done
bytes=$(size -t "$out"/*.o | awk 'END { print $4 }')
echo "# font and tables: $bytes bytes"
check "font and tables are under 20 KiB" test "$bytes" -lt "$LIMIT"

picture() {
	"$TOP/tools/testing/font/render" "$1" >"$out/$2.pgm"
}

renders() {
	picture P latin && picture Р cyrillic && picture П other &&
		cmp "$out/latin.pgm" "$out/cyrillic.pgm" &&
		! cmp -s "$out/latin.pgm" "$out/other.pgm"
}

check "the renderer draws look-alikes the same and other letters differently" renders
