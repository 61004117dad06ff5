# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Races with no pauses, each aimed at one use of the display's lock or of its
# flusher; guest/tight.c has the method. The kernel's command line can set scale,
# which multiplies the rounds.
#
# counted: never, because it needs two processors and the sanitizers

# run_race WHAT RACE ROUNDS
run_race() {
	put refresh_ms 0
	if why=$(tight "$2" $(($3 * ${scale:-1})) "$DEVICE" "$LCD" "$SYS" "$SIM" 2>&1); then
		pass "$1"
	else
		fail "$1" "$why"
	fi
}

use parallel
run_race "each of four writers has its row on the glass when fsync returns" fsync 40
run_race "a row reads whole while two others store 1,000 bytes to it" row 200
run_race "no frame shows the middle of a write" snapshot 150
run_race "pages come and go while others read them and change a setting" pages 40
run_race "unbind in the middle of a frame waits for it, and turns the display off" unbind 8
