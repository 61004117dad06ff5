#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# guest.sh ROUTE BOOT: runs as root in the guest, at its first, second or third boot.
# "owner" is in the group video and may use sudo, as a Raspberry Pi's first user
# does; "stranger" is neither.

exec </dev/null >/dev/ttyS0 2>&1
export DEBIAN_FRONTEND=noninteractive
echo "127.0.0.1 localhost $(uname -n)" >/etc/hosts
sys=/sys/class/textlcd/lcd0
glass=/sys/kernel/debug/textlcd-sim/panel0/text
simulator=/srv/sim/drivers/auxdisplay/textlcd-sim/textlcd-sim.ko
script='import textlcd; textlcd.lcd().lcd_display_string("Python")'

check() {
	what=$1
	shift
	if "$@"; then
		printf '\n@@ ok - %s\n' "$what"
	else
		printf '\n@@ not ok - %s\n' "$what"
	fi
}

as() {
	runuser -l "$1" -c "$2"
}

# denied USER FILE
denied() {
	[ -e "$2" ] && as "$1" "echo 0 >$2" 2>&1 | grep 'Permission denied'
}

# shows USER COMMAND TEXT: on the first row of the simulated glass.
shows() {
	as "$1" "$2" && head -n 1 "$glass" | grep -x "$3 *"
}

our_files() {
	find /boot /etc /run /usr /var/cache /var/lib -xdev -path /var/lib/dpkg -prune -o \
		-path /run/udev -prune -o -path /run/systemd -prune -o \( -name '*textlcd*' -o -name 'lcdctl*' \) -print -prune
}

nothing_is_left() {
	! our_files | grep . && ! modprobe -c | grep textlcd
}

overlays_are_in_place() {
	for overlay in gpio backpack i2c spi; do
		[ -s /boot/firmware/overlays/textlcd-$overlay.dtbo ] || return
	done
}

# first_loaded: of the two drivers, when a hit,hd44780 node appears and the stock one goes first.
first_loaded() {
	modprobe hd44780
	tac /proc/modules | grep -Eo -m 1 '^(hd44780|textlcd_gpio) '
	modprobe -r hd44780
}

modules_are_installed() {
	dkms status textlcd -k "$(uname -r)" | grep ': installed' && modinfo -n textlcd-i2c
}

# shellcheck disable=SC2016 # make expands it
install_broken_version() {
	as owner 'cd textlcd && echo "\$(error broken)" >>Kbuild && sudo make install
		status=$?; git checkout -q Kbuild; exit $status' >/srv/said 2>&1 && return 1
	grep 'nothing was changed' /srv/said && grep broken "$(grep -o '/[^ ]*/make\.log' /srv/said)"
}

install_broken_package() {
	as owner 'sudo dpkg -i /srv/broken.deb' >/srv/said 2>&1 && return 1
	grep 'keeps the driver that it had' /srv/said && grep Kbuild:1 /var/lib/dkms/textlcd/*/build/make.log
}

use_display() {
	check "DKMS has installed the modules for $(uname -r)" modules_are_installed
	check "the overlays are on the boot partition" overlays_are_in_place

	# These make ordinary files, which the display's nodes and link must replace.
	echo Early | tee /dev/lcd /dev/lcd0 /dev/lcd-front
	insmod $simulator panel=hd44780u-mcp23017:20x4:label=front
	udevadm settle
	check "udev loads the driver, and a user's echo shows" shows owner 'echo Hello >/dev/lcd' Hello
	check "through the label's link too" shows owner 'printf "\f21 C" >/dev/lcd-front' "21 C"
	check "and through an attribute" shows owner "echo row >$sys/row0" row
	check "lcdctl finds all well" as owner 'lcdctl status'
	check "the user may dim the light" as owner 'echo 0 >/sys/class/leds/lcd0::backlight/brightness'
	check "a program finds the terminfo entry" shows owner 'lcdctl run sh -c "tput clear && tput cols"' 20
	check "a Python script finds the module" shows owner "python3 -c '$script'" Python
	check "also as root, who leaves compiled files" shows root "python3 -c '$script'" Python
	check "a user outside the group cannot write" denied stranger /dev/lcd0
	check "nor store" denied stranger $sys/backlight
	for file in $sys/screen $sys/row0; do
		check "the group can read ${file##*/}" as owner "grep . $file"
		check "and nobody else" sh -c "runuser -u nobody cat $file 2>&1 | grep 'Permission denied'"
	done
	check "the group can read the buttons" as owner ': </dev/input/lcd0-buttons'
	check "lcdctl names the group to a user outside it" as stranger 'lcdctl status | grep "usermod -aG video"'
	check "uevent stays root's" denied owner $sys/uevent
	check "no datasheet rule is broken" grep -x 0 "${glass%/*}/violations"
	rmmod textlcd-sim
	udevadm settle
	check "no node outlives its display" sh -c '! ls /dev/lcd*'

	insmod $simulator panel=ks0070b-gpio4+s6a0094-spi
	udevadm settle
	check "the GPIO and SPI modules load too" as owner 'lcdctl status | grep -c ": ok$" | grep -x 2'
	# A driver that holds the simulator's GPIO lines has to go first.
	modprobe -r textlcd-gpio textlcd-i2c textlcd-spi
	check "the modules unload" rmmod textlcd-sim
}

# shellcheck source=tools/packaging/test/service.sh
. /srv/service.sh
# shellcheck source=tools/packaging/test/lcdd.sh
. /srv/lcdd.sh
# shellcheck source=tools/packaging/test/screens.sh
. /srv/screens.sh
# shellcheck source=tools/packaging/test/released.sh
. /srv/released.sh

ending=reboot
case $1$2 in
deb1)
	upgrade_with 'sudo apt-get install -y --no-install-recommends /srv/textlcd.deb'
	;;
clone1)
	upgrade_with 'cd textlcd && sudo make install'
	check "the old unit and rule have left /etc" \
		test ! -e /etc/systemd/system/textlcd-info@.service -a ! -e /etc/udev/rules.d/60-textlcd.rules
	;;
deb2 | clone2)
	upgrade_after_reboot
	use_display
	use_lcdd
	set_up_service
	use_screens
	if [ "$1" = clone ]; then
		check "a version that does not build is refused, with its log" install_broken_version
		check "and the installed one stays" modules_are_installed
		before=$(service_process)
		check "a second make install succeeds" as owner 'cd textlcd && sudo make install'
		check "it keeps the settings file" settings_are_kept
		check "and starts the service anew" has_restarted "$before"
	else
		check "a package that does not build fails, with its log" install_broken_package
		check "and the driver stays, for the next boot too" modules_are_installed
	fi
	;;
deb3 | clone3)
	service_after_reboot
	lcdd_before_removal
	if [ "$1" = clone ]; then
		check "make uninstall succeeds" as owner 'cd textlcd && sudo make uninstall'
	else
		check "the package purges" as owner 'sudo apt-get purge -y textlcd-dkms'
	fi
	after_removal
	lcdd_after_removal
	check "so do the modprobe file and the old settings" rm $modprobe_file /etc/textlcd.conf.before-utf8
	if [ "$1" = clone ]; then
		check "make install succeeds with no version before it" as owner 'cd textlcd && sudo make install'
		check "and DKMS has the modules" modules_are_installed
		as owner 'cd textlcd && sudo make uninstall'
		check "the clone's owner can clean up" as owner 'rm -r textlcd/.build'
	fi
	ending=finished
	;;
upgrade1)
	check "the guest runs the newer kernel" sh -c 'uname -r | grep "^6\.12\."'
	check "ours registers before the stock driver" test "$(first_loaded)" = "textlcd_gpio "
	use_display
	check "the package is removed" as owner 'sudo apt-get remove -y textlcd-dkms'
	check "the stock driver then loads alone" test "$(first_loaded)" = "hd44780 "
	check "the package purges" as owner 'sudo apt-get purge -y textlcd-dkms'
	ending=finished
	;;
esac
[ $ending = reboot ] || check "nothing of ours is left" nothing_is_left
check "the kernel gave no warning" sh -c '! dmesg | grep -E "BUG:|WARNING:|Call Trace:"'
echo "@@ $ending"
stty sane </dev/ttyS0
