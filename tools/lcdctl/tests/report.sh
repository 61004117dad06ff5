# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# lcdctl report, and what status reads in the kernel's log.

# shellcheck source=tools/lcdctl/tests/pi/lib.sh
. "$TOP/tools/lcdctl/tests/pi/lib.sh"

# logged LINE...
logged() {
	printf '%s\n' "$@" | awk '{ print "3," NR ",0,-;" $0 }' >dev/kmsg
}

like "status names a /sys that is not mounted" "$(lcdctl status)" "*/sys is not mounted*"

raspberry_pi 'tftp_ip=192.0.2.1' "$BACKPACK" dtparam=rom=a02
like "with no display and no log" "$(lcdctl report; echo $?)" "lcdctl = [0-9]*DKMS = --*try sudo*${NL}0"

display lcd0 16 2
ln -sf /dev/null dev/lcd0
put etc/hostname attic-pi
put etc/os-release 'PRETTY_NAME="Some Linux 13"'
mkdir -p var/lib/dkms/textlcd
ln -s 9.8.7/release/machine "var/lib/dkms/textlcd/kernel-$(uname -r)-$(uname -m)"
put sys/kernel/debug/textlcd/lcd0/errors 41
for file in screen row0 row0_left row1_right shutdown_message reboot_message; do
	put "$SYS/$file" 'Door code 4711'
done
logged 'Kernel command line: ip=192.0.2.7 textlcd.boot_message=Door' 'systemd[1]: Hostname set to <attic-pi>.' \
	'textlcd-i2c 1-0027: the panel answers again'
like "it has versions, the board, the line, settings, counters and the log" "$(lcdctl report)" \
	"*= 9.8.7$NL*$(uname -r)*Some Linux 13*Pi 4 Model B*line 2 = *lcd1602,rom=a02*refresh_ms = 10000*errors = 41*again"
is "and no host name, IP address or text from the glass" \
	"$(lcdctl report | grep -v '^kernel = ' | grep -e attic-pi -e "= $(uname -n)\$" -e 192.0.2 -e Door)" ""

device=sys/bus/i2c/devices/1-003e
put $device/name grove-rgb-v4
put $device/modalias i2c:grove-rgb-v4
mkdir -p sys/bus/i2c/drivers/textlcd-i2c
ln -s "$PWD/$device" "$SYS/device"
logged 'textlcd-i2c 1-003e: no answer from the backlight at address 0x62 (-ENXIO)'
like "status names a light that does not answer" "$(lcdctl -d lcd0 status)" "*not answer at address 0x62*grove-rgb-v5*"
put $device/name grove-rgb-v5
is "but not an earlier module's" "$(lcdctl -d lcd0 status | grep -c 'not answer at address')" 0

rm -r "$SYS"
said='textlcd-i2c 1-003e: error -EINVAL:'
logged "$said icons is wrong" 'textlcd-i2c 1-003e: the panel answers again'
like "an error outside a probe is no cause of a missing display" "$(lcdctl status)" "*log does not say why*"
for summary in 'textlcd-i2c 1-003e: probe with driver textlcd-i2c' 'textlcd-i2c: probe of 1-003e'; do
	logged "$said too wide" "$summary failed with error -22" "$said icons is wrong"
	like "one of a probe is: $summary" "$(lcdctl status)" "*last said: error -EINVAL: too wide*"
done
