# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Types the shell blocks of each users' page in order, on a new display.
#
# lcdctl: yes
# packages: ncurses-bin libtinfo6 libc-bin
# debug: soak, because it runs little of the driver

# The dots of new text in both phases of blinking. Icons may stay on.
new_text() {
	lcd '\fReady 123\nfor more.'
	cat "$SIM/dots" "$SIM/dots_blink" "$SIM/light" | grep -v '^icons'
}

# A display that has just been probed is lcd0, and has its default settings.
plug() {
	[ -z "$PANEL" ] || unbind
	find_panel "$1"
	rebind || fail "binds"
	usable=$(new_text)
	echo /tmp >/tmp/folder
}

# What bash does with a block. An error ends it, and a cd lasts until the next block.
cat >/tmp/shell <<'END'
trap 'stopped=yes' TERM
trap '[ -n "$stopped" ] || exit 1; stopped=' ERR
set -o pipefail
cd "$(cat /tmp/folder)"
. "$1"
pwd >/tmp/folder
END

# type_block FILE: a command that says "Ctrl-C" is stopped after 20 s. Any other must end.
type_block() {
	setsid bash /tmp/shell "$1" </dev/null >/dev/null 2>/tmp/output &
	typing=$!
	(
		for _ in $(seq "$(grep -c Ctrl-C "$1")"); do
			sleep 20
			kill -TERM "-$typing"
		done
		sleep 20
		kill -KILL "-$typing"
	) 2>/dev/null &
	wait "$typing"
	status=$?
	kill $!
	grep -v Terminated /tmp/output >/tmp/errors
	return $status
}

try_page() {
	page=${1##*/}
	fresh=
	for block in "$1"/*; do
		[ -e "$block" ] || return 0
		name=${block##*/}
		what="$page.md:${name%%-*}"
		if grep -qE '(^|\| )(sudo |make |pip |tools/)' "$block"; then
			(no_panel && skip "$what needs a whole system")
			continue
		fi

		for panel in "${name#*-}" "$page" usual; do
			[ -n "$panel" ] && [ -d "$SIMS/$panel" ] && break
		done
		[ "$panel" = "$fresh" ] || plug "$panel"
		fresh=$panel

		check "$what runs" type_block "$block"
		file_is "$what prints no error" /tmp/errors
		is "$what leaves the display usable" "$(new_text)" "$usable"
	done
}

export PATH="$PATH:/debian/usr/bin" TERMINFO=/tmp/terminfo GCONV_PATH=/data
# tic takes a file from the first second of 1970 for an error.
date -s 2030-01-01 >/dev/null
tic -x -o $TERMINFO /data/textlcd.terminfo

# The files that the examples name
mkdir -p /run/textlcd/screens /run/textlcd/alerts
printf 'one\ntwo\n' >note.txt
printf 'one\rtwo\r' >old-mac.txt
printf '\377\376o\0n\0e\0\r\0\n\0' >windows.txt

each_panel unbind
for folder in /data/pages/*; do
	try_page "$folder"
done
