# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For the tests of lcdctl on the host. Each runs in an empty folder, which this build of lcdctl
# takes for the root of the system. tools/testing/host/lcdctl.sh builds it and runs them.

# shellcheck source=../../testing/guest/lib/assertions.sh
. "$TOP/tools/testing/guest/lib/assertions.sh"

# shellcheck disable=SC2034 # for the tests
NL='
'

pass() {
	printf 'ok - %s: %s\n' "$TEST" "$1"
}

# fail WHAT DETAIL...
fail() {
	printf 'not ok - %s: %s\n' "$TEST" "$1"
	shift
	printf '%s\n' "$@" | sed 's/^/# /'
}

# put FILE TEXT: with its folder.
put() {
	mkdir -p "$(dirname "$1")"
	printf '%s\n' "$2" >"$1"
}

# display NAME COLUMNS ROWS: plain files in place of a display's. Its device is standard output.
display() {
	SYS=sys/class/textlcd/$1
	mkdir -p dev etc "$SYS"
	ln -sf /dev/stdout "dev/$1"
	for setting in columns="$2" rows="$3" rom=a00 state=ok glyph_slots=8 backlight=1 display=1 \
		wrap=0 refresh_ms=10000 backlight_timeout_s=0 scroll_step_ms=350 scroll_pause_ms=1000 \
		shutdown_message=; do
		echo "${setting#*=}" >"$SYS/${setting%%=*}"
	done
	for row in $(seq 0 $(($3 - 1))); do
		echo | tee "$SYS/row$row" "$SYS/row${row}_left" >"$SYS/row${row}_right"
		echo left >"$SYS/row${row}_align"
	done
}

# rows: what the row files hold, each with its right end, and with a | after each.
rows() {
	for file in "$SYS"/row[0-3]; do
		{ IFS= read -r text <"$file" && IFS= read -r end <"${file}_right"; } || :
		printf '%s%s|' "$text" "$end"
	done
}

# frames ARGUMENT...: what lcdctl sends to the device, with | for each move and no other escape.
frames() {
	lcdctl "$@" | sed 's/\x1b\[[0-9]*;[0-9]*H/|/g; s/\x1b%G//g; s/\x1b[78]//g; s/\x1b\[LP//g; s/\f//g'
}

# bounded COMMAND...: for endless input. It fails if the command is still running after a while.
bounded() {
	ASAN_OPTIONS=$ASAN_OPTIONS:hard_rss_limit_mb=200 timeout 30 "$@"
}
