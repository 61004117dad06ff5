# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # guest.sh sets them
#
# A part of guest.sh: lcdctl setup, the settings file and textlcd-info, across a reboot.

service=textlcd-info@lcd0
setup_rules=/etc/udev/rules.d/61-textlcd-setup.rules
wired=panel=hd44780u-backpack:20x4:i2c-address=0x3f:character-rom=a02:no-client

# soon COMMAND...: an emulated guest on a busy host may take long.
soon() {
	for _ in $(seq 300); do
		"$@" && return
		sleep 0.2
	done
	cat "$glass"
	systemctl --no-pager status $service
	return 1
}

# row_is NUMBER PATTERN: on the simulated glass, from 0.
row_is() {
	sed -n "$(($1 + 1))p" "$glass" | grep -qx "$2 *"
}

simulated_bus() {
	grep -l textlcd-sim /sys/bus/i2c/devices/i2c-*/name | sed 's|.*/i2c-\([0-9]*\)/name|\1|'
}

settings_are_kept() {
	cmp /srv/settings /etc/textlcd.conf
}

service_process() {
	systemctl show --value --property=MainPID $service
}

has_restarted() {
	systemctl is-active $service && [ "$(service_process)" != "$1" ]
}

# confined COMMAND...: with the service's user, groups and view of the files.
confined() {
	process=$(service_process)
	nsenter --mount --target "$process" setpriv --reuid "$(stat -c %u "/proc/$process")" \
		--regid "$(stat -c %g "/proc/$process")" --groups video "$@"
}

cannot_write() {
	as owner "test -w $1" && ! confined test -w "$1"
}

# take_address ADDRESS: it says how long the glass takes to follow.
take_address() {
	ip address flush dev cable
	ip address add "$1/24" dev cable
	start=$(date +%s%3N)
	soon row_is 1 "$1" && echo "@@ # the glass followed after $(($(date +%s%3N) - start)) ms"
}

# An interface that does no ARP would be taken for a VPN.
plug_in_cable() {
	ip link add cable type dummy
	ip link set cable arp on up
}

# plug_in_at_boot COMMAND...
plug_in_at_boot() {
	{
		printf '%s\n' '[Unit]' DefaultDependencies=no Before=systemd-udev-trigger.service \
			'[Install]' WantedBy=sysinit.target '[Service]' Type=oneshot
		printf 'ExecStart=%s\n' "$@"
	} >/etc/systemd/system/panel.service
	systemctl enable panel.service
}

# A service that fails is started again after two seconds.
stays_quiet() {
	state=$(systemctl show --property=StateChangeTimestampMonotonic $service)
	sleep 6
	systemctl show $service | grep -x "$state"
}

# The answers are: the address, "exactly this", the second ROM, and "write it".
set_up_service() {
	modprobe i2c-piix4
	insmod "$simulator" $wired
	simulated_bus >/srv/first-bus
	check "a user's sudo lcdctl setup succeeds" as owner "printf '%s\n' 3f 1 2 y |
		sudo lcdctl setup --module pcf8574-lcd2004 --bus $(simulated_bus)"
	check "udev applies the settings file" soon row_is 3 'from the file'
	check "the service is installed, but off" sh -c "systemctl is-enabled $service | grep -x disabled"

	check "a user turns it on, with no warning" \
		as owner "sudo systemctl enable --now $service 2>said && ! grep -v '^Created symlink' said"
	check "it shows the name" soon row_is 0 "$(uname -n) .*"
	check "and that there is no address" soon row_is 1 'no address'
	plug_in_cable
	check "it shows a new address" take_address 192.0.2.7
	check "and follows a change" take_address 198.51.100.9
	check "a row with an empty template stays" row_is 3 'from the file'

	check "it does not run as root" test "$(stat -c %u "/proc/$(service_process)")" -gt 0
	check "it can write its display's settings" confined test -w "$sys/row0"
	check "but not even its device file" cannot_write /dev/lcd0
	check "systemd rates it as well confined" systemd-analyze security --no-pager --threshold=20 $service

	as owner "lcdctl print --for 20 'Backup done'" &
	check "print --for shows in front of it" soon row_is 0 'Backup done'
	wait
	check "and then the address is back" soon row_is 1 198.51.100.9

	rmmod textlcd-sim
	check "with its display gone, the service ends" soon sh -c "[ \$(systemctl is-active $service) = inactive ]"
	check "and is not started again and again" stays_quiet
	insmod "$simulator" $wired
	check "and it comes back with the bus" soon row_is 1 198.51.100.9

	# At the next boot one more bus comes before the panel's, which so has another number.
	plug_in_at_boot 'modprobe i2c-stub chip_addr=0x3f' "insmod $simulator $wired"
}

service_after_reboot() {
	check "after a reboot, the service shows the name" soon row_is 0 "$(uname -n) .*"
	check "though the bus has another number" test "$(simulated_bus)" != "$(cat /srv/first-bus)"
	check "and no other bus got a device" test "$(echo /sys/bus/i2c/devices/*-003f | wc -w)" = 1
	check "the ROM that setup found is set" grep -x a02 "$sys/rom"
	check "so are the settings" grep -x 123 "$sys/scroll_step_ms"
	plug_in_cable
	check "it shows the address" take_address 203.0.113.5
	check "no datasheet rule is broken" grep -x 0 "${glass%/*}/violations"
}

after_removal() {
	check "the service has stopped" sh -c "! systemctl is-active $service"
	check "and has taken the address away" row_is 1 ''
	check "the removal keeps the settings file" settings_are_kept
	check "and what setup wrote" test -s $setup_rules
	rm /etc/textlcd.conf $setup_rules
}
