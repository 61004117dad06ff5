# SPDX-License-Identifier: GPL-2.0-only
#
# From QEMU's trace of the bytes for a PCF8574, the four rows of a 20x4 HD44780.
# A byte has DB7 to DB4 in its high half, and the light, E, RW and RS in its low one.

function digit(text) {
	return index("0123456789abcdef", text) - 1
}

function take(rs, byte) {
	if (rs && !in_cgram) {
		ddram[address++] = sprintf("%c", byte)
		address = address == 40 ? 64 : address == 104 ? 0 : address
	} else if (rs) {
		return
	} else if (byte >= 64) {
		in_cgram = byte < 128
		address = byte % 128
	} else if (byte >= 32) {
		four_bits = byte < 48
	} else if (byte < 4) {
		in_cgram = address = 0
		if (byte == 1)
			split("", ddram)
	}
}

/i2c_send .*addr:0x27/ {
	data = digit(substr($NF, 8, 1))
	lines = digit(substr($NF, 9, 1))
	falls = enable && lines % 8 < 4
	enable = lines % 8 >= 4
	if (!falls)
		next
	if (!four_bits)
		take(lines % 2, data * 16)
	else if (half = !half)
		high = data
	else
		take(lines % 2, high * 16 + data)
}

END {
	split("0 64 20 84", starts)
	for (row = 1; row <= 4; row++) {
		for (at = starts[row]; at < starts[row] + 20; at++)
			printf "%s", at in ddram ? ddram[at] : " "
		print ""
	}
}
