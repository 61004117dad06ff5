# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
# autoload: no
#
# Each cause that lcdctl status can name, brought about for real.

chmod 755 / /data
modules=/lib/modules/$(uname -r)

# about HEADING [USER]: the paragraph whose first line starts so.
about() {
	su "${2:-root}" -c 'lcdctl status' |
		awk -v heading="$1" '/^[^ ]/ { mine = index($0, heading) == 1 } mine'
}

# follow HEADING: runs the commands that the paragraph suggests.
follow() {
	about "$1" | sed -n 's/^    //p; s/^  [^ ].*: echo /echo /p' | sed 's/sudo //g' | sh >/dev/null
}

# Before any module

refuses "with no display it fails" "No display." lcdctl status
refuses "the other commands point to it" "'lcdctl status' says why" lcdctl test
like "a module that is not loaded" "$(about wide_lcd)" \
	"wide_lcd (samsung,ks0070b):*textlcd-gpio is not loaded*modprobe textlcd-gpio"

mkdir -p firmware/devicetree firmware/efi/efivars
mount --bind /sys/firmware/devicetree firmware/devicetree
mount --rbind firmware /sys/firmware
secure_boot=firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c
printf '\6\0\0\0\1' >$secure_boot
like "Secure Boot" "$(about wide_lcd)" "*not loaded*key is enrolled*mokutil --import /var/lib/dkms/mok.pub"
printf '\6\0\0\0\0' >$secure_boot
like "but not if it is off" "$(about wide_lcd)" "*modprobe textlcd-gpio"

mv "$modules/modules.dep" /tmp
like "a module that was not built for this kernel" "$(about wide_lcd)" \
	"*not installed for this kernel*linux-headers-$(uname -r)*dkms autoinstall*"
mv /tmp/modules.dep "$modules"
like "a node on a disabled bus" "$(about /idle-bus/lcd@3c)" "*made no device*bus is not enabled*"
is "a disabled node is not mentioned" "$(about /off)" ""

# The stock driver first

modprobe textlcd-sim
modprobe hd44780
like "I2C and SPI name their own modules" "$(lcdctl status)" "*modprobe textlcd-i2c*modprobe textlcd-spi*"
like "the stock driver holds a node" "$(about stock_lcd)" "*own hd44780 driver holds it*"
follow stock_lcd
use stock
# What the stock driver broke is not ours.
forgive
lcd '\fours'
glass_is "the advice hands it over" ours

# Probes that fail

coldplug
no_panel
like "the probe's error comes from the log" "$(about wide_lcd)" "*driver last said:*display-width-chars*"
like "a user who cannot read the log is told so" "$(chmod 600 /dev/kmsg; about wide_lcd user)" \
	"*sudo lcdctl status"
like "a GPIO chip that never comes" "$(about waits)" "*waits for a GPIO chip*"

# Displays

use moved
like "a wrong I2C address" "$(about "${LCD#/dev/}:")" \
	"*: unreachable*address 0x27 on I2C bus $(basename "$DEVICE" -0027).*i2cdetect -y*addr=*"
refuses "is a failure" unreachable lcdctl -d "$LCD" status

use reads
fault stuck-busy
lcd '\fx'
like "a parallel panel that does not answer" "$(about "${LCD#/dev/}:")" "*: unreachable*power and its wiring*"
fault free-busy
eventually "it returns" state_is ok
forgive

use good
name=${LCD#/dev/}
line="$name \"front\": $(cat "$SYS/controller") 16x4 on spi (${DEVICE##*/}): ok"
is "a good display is one line, and a success" "$(lcdctl -d front status; echo $?)" "$line${NL}0"

for setting in "display 0 switched off" "backlight 0 backlight is off" "contrast 0 lightest" \
	"power_mode sleep asleep"; do
	# shellcheck disable=SC2086 # a word each
	set -- $setting
	put "$1" "$2"
	like "$1=$2 is mentioned" "$(about "$name ")" "*${setting#* * }: echo * >$SYS/$1*"
	follow "$name "
	is "and the advice undoes it" "$(about "$name ")" "$line"
done

like "a node that is root's alone" "$(about "$name " user)" "*may not write to $LCD*udev rule*"
echo video:x:44: >>/etc/group
chgrp video "$LCD"
chmod 660 "$LCD"
like "a node of a group that the user is not in" "$(about "$name " user)" "*usermod -aG video*"

unbind
like "an unbound device with nothing in the log" "$(about "${DEVICE##*/} ")" "*log does not say why*"
follow "${DEVICE##*/} "
check "the advice binds it" find_panel good
