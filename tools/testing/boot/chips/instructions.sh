# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: soak, because it sends long streams
#
# Whatever is written to the device, the chip gets only the instructions that
# drawing needs. The kernel's command line can set seed and streams.

no_repairs

DRAWING='display o(n|ff)|cmd (.. [cd][gd]ram-address|0[89a-f] display-control|02 home|1[8c] shift)'

# The settings that no byte stream may reach
guarded() {
	grep -E '^(bits|increment|entry_shift|low_power|six_dots|cursor_invert|dot_scroll)=' \
		"$SIM/registers"
	sed -n '/^oscillator=/,$p' "$SIM/registers"
}

# only_sends PATTERN
only_sends() {
	before=$(guarded)
	for encoding in raw utf-8; do
		put encoding $encoding
		noise "${seed:-1}" "${streams:-20}" "$LCD" "$SIM" >sent
		is "takes noise as $encoding" $? 0
		check "which reaches the chip" [ "$(wc -l <sent)" -gt 10 ]
		is "as no instruction but those of drawing" "$(grep -Evx "$1" sent)" ""
	done
	is "the guarded settings are as they were" "$(guarded)" "$before"
}

use hd44780u && only_sends "$DRAWING|cmd 2[048c] function-set"
use rw1063 && only_sends "$DRAWING|cmd 3[048c] function-set"
use hd66710 && only_sends "$DRAWING|cmd (3[02468ace] function-set|80 segram-address)"

# Contrast and the test register lie below the first address of DDRAM, B0h.
use s6a0094 && only_sends \
	'display o(n|ff)|cmd (3. display-control|[b-f]. ddram-address|[89a]. cgram-address)'
