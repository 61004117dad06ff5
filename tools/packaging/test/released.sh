# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # guest.sh sets them
#
# A part of guest.sh: an upgrade of the released version, as its owner has set it up.

modprobe_file=/etc/modprobe.d/textlcd.conf
old_kernel=5.15.0-old

screen_has() {
	grep -q "$1" "$sys/screen"
}

# upgrade_with COMMAND
upgrade_with() {
	printf '[lcd0]\r\nscroll_step_ms = 123\r\ninfo2 = café\r\ninfo3 =\r\nrow3 = from the file\r\n' >/srv/settings
	iconv -f UTF-8 -t WINDOWS-1252 /srv/settings >/etc/textlcd.conf
	echo 'options textlcd boot_message=Mine' >>$modprobe_file
	plug_in_at_boot "insmod $simulator panel=hd44780u-backpack:20x4"
	systemctl start panel.service
	systemctl enable --now "$service"
	check "the released service reads Windows-1252" soon screen_has café

	mkdir /lib/modules/$old_kernel
	cp -P "/lib/modules/$(uname -r)/build" /lib/modules/$old_kernel
	check "the upgrade succeeds" as owner "{ $1; } >said 2>&1 || ! cat said"
	check "it does not complain of Linux 5.15" sh -c '! grep "not built" /home/owner/said'
	check "for which DKMS builds nothing" sh -c "! dkms status textlcd | grep $old_kernel"
	rm -r /lib/modules/$old_kernel

	check "DKMS has only the new version" sh -c '! dkms status textlcd | grep 1.1.0'
	check "the settings file is now UTF-8" settings_are_kept
	check "the service is still enabled" systemctl is-enabled "$service"
	check "with no broken link" sh -c '! find /etc/systemd/system -name "*textlcd*" -xtype l | grep .'
	check "/run/textlcd is there before a reboot" as owner 'test -w /run/textlcd/alerts'
	# The service would put its row back over a plain print.
	as owner 'lcdctl print --for 10 Both' &
	check "the new lcdctl works with the old driver" soon row_is 0 Both
	wait
}

upgrade_after_reboot() {
	check "after a reboot, the service is on" soon row_is 0 "$(uname -n) .*"
	check "the settings mean what they meant" soon screen_has café
	check "the owner's modprobe file applies" grep -x Mine /sys/module/textlcd/parameters/boot_message
	check "and does not hide ours" sh -c 'modprobe -c | grep "^softdep hd44780 pre: textlcd.gpio"'
	systemctl disable --now "$service"
	rmmod textlcd-sim
}
