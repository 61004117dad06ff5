# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
# autoload: no
#
# lcdctl status where the device tree has no panel.


refuses "no overlay" "add a line such as*dtoverlay=textlcd-*/boot/firmware/config.txt" lcdctl status

mkdir -p /boot/firmware/overlays
printf 'dtoverlay=vc4-kms-v3d\n#dtoverlay=textlcd-gpio\n' >/boot/firmware/config.txt
refuses "a comment and another overlay do not count" "add a line such as" lcdctl status

printf 'dtoverlay=textlcd-spi,cs=1\r\n' >>/boot/firmware/config.txt
refuses "an overlay that is not installed" "no /boot/firmware/overlays/textlcd-spi.dtbo" lcdctl status

: >/boot/firmware/overlays/textlcd-spi.dtbo
refuses "an overlay that was not applied" "textlcd-spi, but it was not applied. Reboot" lcdctl status

mv /boot/firmware/* /boot
refuses "the older place of config.txt" "was not applied" lcdctl status

mount -t tmpfs none /sys/firmware
refuses "no device tree" "no device tree*new_device" lcdctl status

modprobe textlcd-sim panel=hd44780u-backpack:no-client
echo pcf8574-lcd1602 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
refuses "a device from new_device with no module" "0-0027 (pcf8574-lcd1602)*modprobe textlcd-i2c" \
	lcdctl status
coldplug
like "with it, all is well" "$(lcdctl status; echo $?)" "lcd0: * 16x2 on * (0-0027): ok${NL}0"

bus=/sys/bus/i2c/devices/i2c-0
for name in pcf8574-lcd1620 lcd1602 PCF8574-LCD1602; do
	echo 0x27 >$bus/delete_device
	echo $name 0x27 >$bus/new_device
	refuses "the wrong name $name gets the right ones" \
		"0-0027 ($name)*delete_device*pcf8574-lcd1602*grove-lcd" lcdctl status
done
is "and no earlier device's message" "$(lcdctl status | grep 'last said')" ""
echo 0x27 >$bus/delete_device
echo pcf8574-lcd1602 0x27 >$bus/new_device
echo 24c02 0x50 >$bus/new_device
check "another kind of device is no fault" lcdctl status
