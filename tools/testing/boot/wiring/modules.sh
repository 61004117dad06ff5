# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: soak, because it has many panels
# timeout: 400
#
# Every module works by its name alone: as a compatible, and through new_device.

# shellcheck source=modules.data/checks.sh
. /data/checks.sh

no_repairs
check "the table has modules" [ -s /data/table ]
each_module works

by_new_device() {
	case $4 in
	gpio | spi) return ;;
	esac
	for adapter in "/sys/devices/platform/$2_new"/i2c-*; do
		echo "$1 $3" >"$adapter/new_device"
	done
	works "$1" "$2_new"
	echo "$3" >"$adapter/delete_device"
	check "delete_device takes it away" [ ! -e "$LCD" ]
}
each_module by_new_device

on at_5v larger rewired -- draws_every_cell
use at_5v
registers_are "the node's supply settings win" booster=0 bias=4 gain=1 contrast=36
use rewired
switches_its_light
