# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The RW1063's own I2C and the backpack, on adapters that limit the length of a
# message, cap it without saying so, or speak only SMBus; at 100 and 400 kHz.
#
# debug: soak, because it draws on many slow buses

works() {
	file_is "answers from the start" "$SYS/state" ok
	draws_every_cell
	lcd '\f\033[LG00102040810080402;\000ok'
	cell_is "a glyph arrives" dots 0 0 ....\# ...\#. ..\#.. .\#... \#.... .\#... ..\#.. ...\#.
	mark
	await_repair
	counters_are "a repair neither blanks nor reads" blanks=0 clears=0 reads=0
	is "the log has no complaint" "$(said | grep -c 'no answer')" 0
}

each_panel works
