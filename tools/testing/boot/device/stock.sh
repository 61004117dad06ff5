# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Linux's own hd44780 driver and ours take turns on one panel, with the same
# random stream. SEED and STEPS on the kernel's command line give other streams.
#
# debug: never, because it measures the flash of the light
# autoload: no

DRIVERS=/sys/bus/platform/drivers

modprobe textlcd-sim
echo 0 >/sys/bus/platform/drivers_autoprobe
modprobe -a hd44780 textlcd-gpio
sleep 0.1
seed=${SEED:-1}
steps=${STEPS:-80}

# compare PANEL COLUMNS ROWS BUFFER_WIDTH
compare() {
	find_panel "$1"
	shift
	seed=$((seed + 1))

	# Stock's wait after Clear can be far too short, so it gets a chip that is never busy.
	echo 100000000 >"$SIM/oscillator_hz"
	echo "${PANEL}_lcd" >$DRIVERS/hd44780/bind
	sleep 5 # It starts with a flash of the light.
	dialect /dev/lcd "$SIM" "$@" $seed "$steps" >stock || fail "stock takes the stream"
	unbind
	echo 190000 >"$SIM/oscillator_hz"
	forgive

	echo "${PANEL}_lcd" >$DRIVERS/textlcd-gpio/bind
	use "$PANEL" || return
	put refresh_ms 0
	dialect /dev/lcd "$SIM" "$@" $seed "$steps" >ours || fail "we take the stream"
	unbind

	if [ -s stock ] && cmp -s stock ours; then
		pass "same glass, cursor and light as stock (seed $seed)"
	else
		fail "same glass, cursor and light as stock (seed $seed)" \
			"$(diff -U 16 stock ours | head -n 32)"
	fi
}

compare p8x1 8 1 40
compare p16x1 16 1 40
compare p16x2 16 2 40
compare p40x2 40 2 40
compare p16x4 16 4 16
compare p20x4 20 4 20
compare narrow 16 4 20

# The differences that Documentation/stock-driver.md lists, on a 16x2

# send STREAM: from a known state. VALUE gets the rows, each ended by a bar.
send() {
	# shellcheck disable=SC2059 # the stream is a format
	printf "\n\033[LI\f\033[Lb\033[Lc$1" >/dev/lcd
	get "$SIM/text"
	VALUE=$(echo "$VALUE" | tr '\n' '|')
}

# differences FUNCTION: calls it with WHAT, STREAM, and what each driver shows.
differences() {
	$1 "an unknown escape" '\033[31mred\nnext' '|next|' 'red|next|'
	$1 "an ANSI move" 'one\033[2;3Htwo' 'one|' 'one|  two|'
	$1 "a long escape" '\033[Lx00000000000000000000001;a' '01;a|' ' a|'
	$1 "a restart" '\nabc\033[LIone\ntwo' 'two|' 'one|two|'
	$1 "backspace after a full row" '0123456789abcdef\bX' '0123456789abcdXf|' \
		'0123456789abcdeX|'
	$1 "left after a full row" '0123456789abcdef\033[LlX' '0123456789abcdXf|' \
		'0123456789abcdeX|'
	$1 "a goto below the last row" 'one\033[Lx0y5;two' 'one|two|' 'one|'
	$1 "a row written in one-line mode" '\033[Ln\ntwo\033[LN' '|' '|two|'
}

as_stock() {
	send "$2"
	is "stock: $1" "$VALUE" "$3"
}

as_ours() {
	send "$2"
	is "$1" "$VALUE" "$4"
}

find_panel p16x2
echo 100000000 >"$SIM/oscillator_hz"
echo p16x2_lcd >$DRIVERS/hd44780/bind
differences as_stock
calls /dev/lcd >stock

echo p20x4_lcd >$DRIVERS/textlcd-gpio/bind
use p20x4
lcd 'beside stock'
glass_is "works while stock has /dev/lcd" "beside stock"
like "and says so" "$(dmesg | tail -n 3)" "*/dev/lcd is taken*$LCD*"
unbind

find_panel p16x2
unbind
echo 190000 >"$SIM/oscillator_hz"
forgive
echo p16x2_lcd >$DRIVERS/textlcd-gpio/bind
use p16x2
file_is "the light starts on" "$SIM/light" 1
file_is "a stock node is raw" "$SYS/encoding" raw
differences as_ours

# Call by call: only what stock refuses may differ.
calls /dev/lcd >ours
is "the same calls were made" "$(cut -d : -f 1 ours)" "$(cut -d : -f 1 stock)"
grep -vxFf ours stock >only-stock
grep -vxFf stock ours >only-ours
file_is "stock refuses these" only-stock \
	"open_and_write(O_RDWR): EPERM" 'print_with("a+"): EPERM' \
	"open_and_write(O_WRONLY | O_NOCTTY): EBUSY" "lseek(fd, 0, SEEK_SET): ESPIPE" \
	"lseek(fd, 0, SEEK_CUR): ESPIPE" "lseek(fd, 0, SEEK_END): ESPIPE" "epolled(fd): EPERM" \
	"fsync(fd): EINVAL"
file_is "and here they succeed" only-ours \
	"open_and_write(O_RDWR): 0" 'print_with("a+"): 0' \
	"open_and_write(O_WRONLY | O_NOCTTY): 0" "lseek(fd, 0, SEEK_SET): 0" \
	"lseek(fd, 0, SEEK_CUR): 0" "lseek(fd, 0, SEEK_END): 0" "epolled(fd): 4" "fsync(fd): 0"
