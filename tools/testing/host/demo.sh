#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "make demo". With no terminal, the tour passes on a good panel and only there.
# In a terminal, a person can do the README's three jobs.

set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
begin_test

log=$BUILD/demo.log

# demo PANEL passes|fails
demo() {
	outcome=passes
	make -s -C "$TOP" demo PANEL="$1" >"$log" 2>&1 </dev/null || outcome=fails
	cat "$log"
	[ $outcome = "$2" ]
}

unlisted() {
	{ "$TOP/tools/lists" chips && "$TOP/tools/lists" modules; } | while IFS='|' read -r name _; do
		grep -qwF "$name" "$log" || echo "$name"
	done
}

# green COLUMN FRAME-LINE...: that pixel's green, in the middle row of a picture of one dot.
# The picture has 40 by 40 pixels. Column 20 is in the dot, and column 10 is bare glass.
green() {
	column=$1
	shift
	printf '%s\n' "$@" 'dots:#' end: | "$SCRATCH/glass" ppm |
		tail -c $((3 * (40 * 20 - column) - 1)) | od -A n -N 1 -t u1 | tr -d ' '
}

terminal() {
	tmux -u -S "$SCRATCH/terminal" -f /dev/null "$@"
}

# sees PATTERN: waits for the terminal to show it.
sees() {
	for _ in $(seq 600); do
		terminal capture-pane -p -J >"$SCRATCH/seen" || break
		! grep -q "$1" "$SCRATCH/seen" || return 0
		sleep 0.2
	done
	cat "$SCRATCH/seen"
	terminal kill-server
	return 1
}

# after PATTERN LINE: waits for the one, and types the other.
after() {
	sees "$1" && terminal send-keys -l "$2" && terminal send-keys Enter
}

# The panel is not at the usual address.
sets_up() {
	after '^/# *$' 'sudo lcdctl setup' &&
		after 'Which display' 1 &&
		after 'wide and high' 20x4 &&
		after 'at address 0x27' y &&
		after 'at address 0x3f' y &&
		after 'What do you see' 1 &&
		after 'four symbols' 1 &&
		after 'Write it' y &&
		sees '/dev/lcd0 is ready' &&
		! grep 'modprobe:' "$SCRATCH/seen"
}

# glass_after LINE ROW TEXT: types the line, and waits for that row of the simulated glass.
glass_after() {
	after . "$1" &&
		after . "clear; until sed -n $(($2 + 1))p \$SIM/text | grep '$3'; do sleep 0.1; done" &&
		sees "^$3"
}

check "an unknown panel is refused" demo ks0070b-usb fails
check "the refusal lists every chip and module" silent unlisted

check "the tour passes on Debian's kernel" demo s6a0094-spi passes
check "the tour prints the glass in dots" grep -q '^│ .*█.*│$' "$log"

# Nothing turns this panel's supply on, which a write-only bus cannot notice.
check "the tour fails on a dark panel" demo ks0070b-gpio4:vdd-switched fails
check "the failure names the glass" grep -qx 'not ok - the text is on the glass' "$log"

check "the tour passes on a module by its name" demo grove-rgb-v4 passes
check "the glass has the light's colour" grep -q 'light 00ff00' "$log"

need_packages tmux
new_panel=$(sed -n 's/^make demo PANEL=\(.*no-client\)$/\1/p' "$TOP/Documentation/demo.md")
terminal new-session -d -x 130 -y 100 -c "$TOP" "make demo PANEL=$new_panel; echo ended \$?; read -r _"
check "in a terminal, lcdctl setup finds the manual's new panel" sets_up
after . 'sudo systemctl enable --now textlcd-info@lcd0' || :
check "systemctl says what stands in for the service" sees '^  lcdctl info --follow &'
check "that shows the address" glass_after 'lcdctl info --follow &' 1 192.0.2.7
check "a message shows in front of it" glass_after "lcdctl print --for 600 'Backup done' &" 0 'Backup done'
check "the name and temperature are back when it ends" glass_after 'kill $!' 0 'demo  *42.*C'
check "a file is an alert" glass_after 'echo Door is open >/run/textlcd/alerts/door' 0 'Door is open'
after . exit || :
check "exit ends the demo, with a job still running" sees '^ended 0'
terminal kill-server 2>/dev/null || :

cc -O1 -o "$SCRATCH/glass" "$TOP"/tools/demo/glass/*.c
check "a green light makes the glass greener than a red one" \
	[ "$(green 10 light:1 color:00ff00)" -gt "$(green 10 light:1 color:ff0000)" ]
check "less contrast makes an LCD's dot paler" \
	[ "$(green 20 light:1 strength:-40)" -gt "$(green 20 light:1 strength:0)" ]
check "less contrast makes an OLED's dot dimmer" \
	[ "$(green 20 oled: strength:-40)" -lt "$(green 20 oled: strength:0)" ]
