# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A person at lcdctl setup, who reads each question before answering it.

CONFIG=/boot/firmware/config.txt
mkdir -p /run /etc/udev/rules.d /etc/default

# raspberry_pi: a boot partition with the overlays, and config.txt from standard input.
raspberry_pi() {
	mkdir -p /boot/firmware/overlays
	rm -f $CONFIG* /run/*
	for overlay in backpack gpio i2c spi; do
		: >/boot/firmware/overlays/textlcd-$overlay.dtbo
	done
	cat >$CONFIG
}

# start ARGUMENT...: lcdctl setup, in the background.
start() {
	rm -f answers
	mkfifo answers
	: >dialogue
	seen=0
	lcdctl setup "$@" <answers >dialogue 2>&1 &
	setup=$!
	exec 5>answers
}

# Sets $said to what it has printed since the last answer.
is_waiting() {
	said=$(tail -c +$((seen + 1)) dialogue)
	case $said in
	*': ') ;;
	*) ! kill -0 "$setup" 2>/dev/null ;;
	esac
}

# asks PATTERN: the next question.
asks() {
	wait_for is_waiting
	like "it asks: $1" "$said" "*$1*: "
}

answer() {
	seen=$(wc -c <dialogue)
	(echo "$1" >&5)
}

# pick TEXT: answers with the number of the choice that has this text.
pick() {
	answer "$(echo "$said" | grep -F -- "$1" | sed -n 's/^ *\([0-9][0-9]*\)  .*/\1/p')"
}

# ends STATUS PATTERN
ends() {
	wait_for is_waiting
	exec 5>&-
	wait "$setup"
	like "it ends: $2" "$? $(tail -c +$((seen + 1)) dialogue)" "$1 *$2*"
}

# A condition: the glass is as the picture in the last question.
glass_matches() {
	[ "$(echo "$said" | sed -n 's/^|\(.*\)|$/\1/p')" = "$(cat "$SIM/text")" ]
}

# sees_wrong WHAT ANSWER
sees_wrong() {
	asks "What do you see?"
	if glass_matches; then
		fail "the glass shows $1"
	else
		pass "the glass shows $1"
	fi
	pick "$2"
}

sees_right() {
	asks "What do you see?"
	check "the glass shows the pattern" glass_matches
	pick "Exactly this"
}

reads_signs() {
	asks "shows four symbols"
	pick "$(head -n 1 "$SIM/text" | tr -d ' ')"
}
