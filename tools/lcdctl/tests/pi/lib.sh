# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A Raspberry Pi made of plain files, on which setup can try nothing.

BOOT=boot/firmware
CONFIG=$BOOT/config.txt
TREE=sys/firmware/devicetree/base
# shellcheck disable=SC2034 # for the tests
BACKPACK=dtoverlay=textlcd-backpack,module=pcf8574-lcd1602

# setup gets only these programs, so it cannot reach this machine's modprobe or dtoverlay.
mkdir bin
LCDCTL=$(command -v lcdctl)
ALONE="env PATH=$PWD/bin $LCDCTL"

# raspberry_pi LINE...: a new Pi 4 with this config.txt.
raspberry_pi() {
	rm -rf boot dev etc proc run sys bin/*
	mkdir -p $BOOT/overlays $TREE dev etc/default run sys/class
	for overlay in backpack gpio i2c spi; do
		: >$BOOT/overlays/textlcd-$overlay.dtbo
	done
	board "4 Model B Rev 1.4"
	{ [ $# = 0 ] || printf '%s\n' "$@"; } >$CONFIG
	cp $CONFIG before
}

board() {
	printf 'Raspberry Pi %s\0' "$1" >$TREE/model
}

# add MODULE OPTION...
add() {
	$ALONE setup --yes --module "$@" 2>&1
}

# answers 'ANSWER;ANSWER...' OPTION...
answers() {
	_answers=$1
	shift
	echo "$_answers" | tr ';' '\n' | $ALONE setup "$@" 2>&1
}

# has WHAT LINE...: config.txt is just that.
has() {
	_has=$1
	shift
	is "$_has" "$(cat $CONFIG)" "$(printf '%s\n' "$@")"
}

# stops WHAT MESSAGE COMMAND...: it fails, and has neither changed config.txt nor left a file.
stops() {
	_stops=$1
	_message=$2
	shift 2
	like "$_stops" "$("$@" 2>&1; echo "status $?"; cmp before $CONFIG && echo $CONFIG*)" \
		"*$_message*status [12]$NL$CONFIG"
}

# stand_in PROGRAM COMMANDS
stand_in() {
	printf '#!/bin/sh\nPATH=%s\n%s\n' "'$PATH'" "$2" >"bin/$1"
	chmod +x "bin/$1"
}

# i2c_bus NUMBER NODE
i2c_bus() {
	mkdir -p "sys/bus/i2c/devices/i2c-$1" "$TREE$2"
	ln -s "$PWD/$TREE$2" "sys/bus/i2c/devices/i2c-$1/of_node"
}
