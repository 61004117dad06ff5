# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: never, because it runs none of the driver
# autoload: no
# lcdctl: yes
#
# The installed scripts on copies of each system's layout. The systems' own hooks
# are imitated here. make test-install has DKMS, udev and systemd.

# This test empties /boot, so it must stop anywhere but in its guest.
cp -R /data/root/. / || exit
PATH=$PATH:/usr/bin:/usr/libexec/textlcd
ours=$(ls /usr/share/textlcd/overlays)

# layout FOLDER...: a boot partition with a config.txt, and a stock overlay in each folder.
layout() {
	rm -rf /boot/firmware /boot/overlays /boot/config.txt
	rm -rf /lib/firmware /etc/kernel/*.d/zz-* /etc/kernel/*.d/zzz-*
	mkdir -p /boot/firmware
	: >/boot/firmware/config.txt
	for folder; do
		mkdir -p "$folder"
		: >"$folder/stock.dtbo"
	done
}

has_ours() {
	for folder; do
		for overlay in $ours; do
			cmp "/usr/share/textlcd/overlays/$overlay" "$folder/$overlay" || return
		done
	done
}

# hook PATH COMMANDS
hook() {
	printf '#!/bin/sh\n%s\n' "$2" >"$1"
	chmod +x "$1"
}

# removes WHAT STOCK-OVERLAYS-LEFT
removes() {
	activate off
	is "$1" "$(find /boot /lib/firmware -name '*.dtbo' 2>/dev/null | sed 's|.*/||' | uniq -c | xargs)" \
		"$2 stock.dtbo"
}

layout /boot/firmware/overlays
is "Raspberry Pi OS: no warning" "$(activate on 2>&1)" ""
check "the overlays are in place" has_ours /boot/firmware/overlays
removes "and only ours are removed" 1

layout /boot/overlays
mv /boot/firmware/config.txt /boot
activate on
check "a boot partition on /boot" has_ours /boot/overlays

layout
like "config.txt and no place is a warning" "$(activate on 2>&1; echo $?)" "Warning: *no folder*${NL}0"
rm -r /boot/firmware
is "another computer gets none" "$(activate on 2>&1; echo $?)" 0

layout
echo '# /etc/default/raspi-firmware, /etc/default/raspi-firmware-custom or' >/boot/firmware/config.txt
activate on
check "Debian's own image gets the folder" has_ours /boot/firmware/overlays

layout /boot/firmware/overlays
hook /etc/kernel/postinst.d/zzz-copy-new-files 'rm -r /boot/firmware/overlays; mkdir /boot/firmware/overlays'
cp /etc/kernel/postinst.d/zzz-copy-new-files /etc/kernel/postrm.d/zzz-remove-old-files
activate on
run-parts /etc/kernel/postinst.d
check "Armbian: they survive a new kernel" has_ours /boot/firmware/overlays
run-parts /etc/kernel/postrm.d
check "and the removal of an old one" has_ours /boot/firmware/overlays

# shellcheck disable=SC2016 # the hook expands it
hook /bin/flash-kernel 'rm -rf /boot/firmware/new; mkdir /boot/firmware/new
	cp -R "$(ls -d /lib/firmware/*/device-tree/overlays | tail -n 1)" /boot/firmware/new'
layout /boot/firmware/current/overlays /boot/firmware/new/overlays /lib/firmware/6.17/device-tree/overlays
cp /bin/flash-kernel /etc/kernel/postinst.d/zz-flash-kernel
is "Ubuntu: no warning" "$(activate on 2>&1)" ""
check "they are in current and in new" has_ours /boot/firmware/current/overlays /boot/firmware/new/overlays
flash-kernel
check "they survive flash-kernel alone" has_ours /boot/firmware/new/overlays
mkdir -p /lib/firmware/6.18/device-tree/overlays
mv /lib/firmware/6.17/device-tree/overlays/stock.dtbo /lib/firmware/6.18/device-tree/overlays
run-parts /etc/kernel/postinst.d
check "and a new kernel" has_ours /boot/firmware/new/overlays
flash-kernel
check "also if flash-kernel runs last" has_ours /boot/firmware/new/overlays
is "the folder of a kernel that has gone is not kept" "$(ls /lib/firmware)" 6.18
removes "removal finds every copy" 3

# A card with kernels for several models. DKMS has built for the first, and fails for the last.
# shellcheck disable=SC2016 # the stand-in expands them
hook /bin/dkms 'case $1:$4 in
	status:*v8) echo "$2, $4, aarch64: installed" ;;
	install:*) echo "$*" >>/tmp/built; [ "$4" != 6.12-rpi-v9 ] ;;
	esac'
mkdir -p /lib/modules/6.12-rpi-v8/build /lib/modules/6.12-rpi-2712/build /lib/modules/6.12-rpi-v9/build \
	/lib/modules/6.6-old
ln -s /gone /lib/modules/6.6-old/build
is "one kernel that fails is only a warning" "$(activate on 2>&1; echo $?)" \
	"The modules were not built for 6.12-rpi-v9.${NL}0"
version=$(lcdctl --version | cut -d ' ' -f 2)
file_is "every other kernel with headers gets the modules" /tmp/built \
	"install textlcd/$version -k 6.12-rpi-2712" "install textlcd/$version -k 6.12-rpi-v9"

# The kernel's headers

printf '\177ELF\002' >/usr/bin/dpkg
refuses "missing headers are named" "apt install linux-headers-$(uname -r)" lcdctl headers
printf 'BOARD=rpi4b\nLINUXFAMILY=bcm2711\nBRANCH=current\n' >/etc/armbian-release
refuses "Armbian has its own name for them" "apt install linux-headers-current-bcm2711" lcdctl headers
rm /etc/armbian-release

printf '\177ELF\001' >/usr/bin/dpkg
refuses "a 32-bit system under a 64-bit kernel" "Use the 64-bit system*arm_64bit=0" lcdctl headers
is "is not told to install them" "$(lcdctl headers | grep apt)" ""
mkdir "/lib/modules/$(uname -r)/build"
check "with headers, all is well" lcdctl headers

# Completion

# offers WORD...: what bash offers for the last word.
offers() {
	# shellcheck disable=SC2016 # bash expands them
	bash -c '. /usr/share/bash-completion/completions/lcdctl
		COMP_WORDS=(lcdctl "$@") COMP_CWORD=$#
		_lcdctl lcdctl
		echo "${COMPREPLY[*]}"' bash "$@"
}

# shellcheck disable=SC2016 # a label that must stay text
modprobe textlcd-sim 'panel=hd44780u-gpio4:label=$(id)+s6a0094-spi:label=front'
coldplug
is "completion offers commands" "$(offers b)" "bar big"
is "a command's options" "$(offers -d front print --c)" "--col --center"
is "displays" "$(offers --display = l) $(offers -d f)" "lcd0 lcd1 front"
is "modules" "$(offers setup --module dogm1)" "dogm162-3v3 dogm162-5v dogm163-3v3 dogm163-5v"
is "a label as text" "$(offers -d '$')" '\$\(id\)'
is "and the settings of the chosen display" "$(offers -d front set con)" "contrast controller"

# The manual page

for command in $(offers ''); do
	grep -Eq "^\.BI? \"?$command\b" /usr/share/man/man1/lcdctl.1 || missing="$missing $command"
done
for option in $(lcdctl --help | grep -o -- '--[a-z][a-z]*' | cut -c 3-); do
	grep -Fq "\\-\\-$option" /usr/share/man/man1/lcdctl.1 || missing="$missing --$option"
done
is "the manual page has every command and option" "${missing-}" ""
