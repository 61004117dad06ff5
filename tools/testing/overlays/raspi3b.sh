# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
#
# In the guest of ../host/raspi3b.sh. No panel is on the pins, so this reads
# them back from the BCM2835's registers.

SYS=/sys/class/textlcd/lcd0
pins=$(echo /sys/kernel/debug/pinctrl/3f200000.gpio*/pins)

# pin NUMBER: such as "gpio_out hi".
pin() {
	sed -n "s/^pin $1 .* function \([^ ]*\) in \([hilo]*\).*/\1 \2/p" "$pins"
}

is "the driver binds to /auxdisplay" "$(readlink -f $SYS/device/driver) $(readlink -f $SYS/device)" \
	"/sys/bus/platform/drivers/textlcd-gpio /sys/devices/platform/auxdisplay"
like "qp5519 selects the chip" "$(tr '[:upper:]' '[:lower:]' <$SYS/controller)" "*ks0070b"
file_is "the label arrives" $SYS/label front

check "echo succeeds" sh -c 'echo Hello >/dev/lcd'
file_is "the screen has the text" $SYS/screen Hello

for number in 6 13 19 26 16; do
	like "GPIO $number is an output" "$(pin $number)" "gpio_out *"
done
is "E rests low" "$(pin 21)" "gpio_out lo"
like "the default RS pin is left alone" "$(pin 20)" "gpio_in *"

mkdir -p /boot/firmware
: >/boot/firmware/config.txt
refuses "lcdctl setup sees who has a pin in this kernel" "GPIO 6 is used by data*GPIO 21 is used by enable" \
	lcdctl setup --module weh001602 --yes
echo dtoverlay=textlcd-gpio,module=qp5519,pin_bl=12,pin_rs=16 >/boot/firmware/config.txt
like "but they are no clash for the display that has them" "$(lcdctl status; echo $?)" "lcd0*: ok${NL}0"
echo dtoverlay=textlcd-i2c,pin_reset=14 >>/boot/firmware/config.txt
refuses "the serial port's are" "GPIO 14 is used by *.serial" lcdctl status

# With the cursor shown, a frame ends by sending its address: 0x80 + the column.
data_pins() {
	echo "$(pin 26) $(pin 19) $(pin 13) $(pin 6)" | sed 's/gpio_out //g'
}
printf '\033[LC' >/dev/lcd
printf '\033[Lx3y0;' >/dev/lcd
is "DB7 to DB4 carry 3" "$(data_pins)" "lo lo hi hi"
printf '\033[Lx5y0;' >/dev/lcd
is "DB7 to DB4 carry 5" "$(data_pins)" "lo hi lo hi"

is "the light starts on" "$(pin 12)" "gpio_out hi"
put backlight 0
is "the light goes off" "$(pin 12)" "gpio_out lo"
