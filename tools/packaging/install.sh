#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh install VERSION | uninstall, from the top of the source tree.
# With DESTDIR the files are only staged, as for the Debian package.
set -eu

: "${DESTDIR=}" "${PREFIX=/usr/local}" "${LCDCTL=.build/lcdctl}" "${LCDD_DRIVER=.build/textlcd.so}"
PATH=$PATH:/usr/sbin:/sbin
here=tools/packaging
umask 022

# The paths that udev, systemd, kmod, ncurses and DKMS read do not follow every PREFIX.
case $PREFIX in
/usr) system=/usr/lib terminals=/usr/share/terminfo ;;
*) system=/etc terminals=/etc/terminfo ;;
esac
terminfo=$DESTDIR$terminals/t/textlcd
rules=$DESTDIR$system/udev/rules.d/60-textlcd.rules
order=$DESTDIR$system/modprobe.d/textlcd.conf
service=$DESTDIR$system/systemd/system/textlcd-info@.service
install_hook=$DESTDIR/etc/kernel/postinst.d/zzzz-textlcd
remove_hook=$DESTDIR/etc/kernel/postrm.d/zzzz-textlcd
program=$DESTDIR$PREFIX/bin/lcdctl
manual=$DESTDIR$PREFIX/share/man/man1/lcdctl.1
completion=$DESTDIR$PREFIX/share/bash-completion/completions/lcdctl
private=$DESTDIR$PREFIX/libexec/textlcd
shared=$DESTDIR$PREFIX/share/textlcd
trial=$DESTDIR/usr/src/textlcd-trial
lcdd_driver=$DESTDIR$PREFIX/lib/lcdproc/textlcd.so
case $PREFIX in
/usr) lcdd_service=$DESTDIR/usr/lib/systemd/system/textlcd-lcdd.service ;;
*) lcdd_service=$DESTDIR/usr/local/lib/systemd/system/textlcd-lcdd.service ;;
esac
# Every Python of Debian reads this folder. Those in /usr/local each serve only one version.
python=$DESTDIR/usr/lib/python3/dist-packages/textlcd

die() {
	echo "$*" >&2
	exit 1
}

check_system() {
	[ "$(id -u)" = 0 ] || die "This needs root: sudo make $1"
	case $(dpkg-query -W -f '${db:Status-Status}' textlcd-dkms 2>/dev/null) in
	'' | not-installed) ;;
	*) die "The package textlcd-dkms is in the way: sudo apt purge textlcd-dkms" ;;
	esac
}

check_tools() {
	command -v dkms >/dev/null || die "This needs DKMS: sudo apt install dkms"
	"$LCDCTL" headers >&2
}

# fill TEMPLATE FILE MODE
fill() {
	sed -e "s|#MODULE_VERSION#|$version|" -e "s|@PREFIX@|$PREFIX|" "$1" |
		install -D -m "$3" /dev/stdin "$2"
}

# copy_source FOLDER: where DKMS looks for sources.
copy_source() {
	source=$1/textlcd-$version

	find drivers/auxdisplay/textlcd -type f \
		\( -name '*.[ch]' -o -name '*.inc' -o -name Makefile \) ! -name '*.mod.c' \
		-exec install -D -m 644 {} "$source/{}" \;
	grep -v CONFIG_TEXTLCD_SIM Kbuild >"$source/Kbuild"
	fill $here/dkms.conf "$source/dkms.conf" 644
}

# An installed driver has to go before DKMS builds this one in its place. So
# build this one elsewhere first. A failure leaves its log there.
try_build() {
	rm -rf "$trial"
	copy_source "$trial"
	dkms build --sourcetree "$trial" --dkmstree "$trial" "textlcd/$version" ||
		die "This version does not build, so the installed one stays as it is."
}

copy_files() {
	copy_source "$DESTDIR/usr/src"
	install -D -m 755 "$LCDCTL" "$program"
	install -D -m 644 tools/lcdctl/lcdctl.1 "$manual"
	install -D -m 644 -t "$shared/overlays" .build/overlays/*.dtbo
	install -D -m 644 tools/lcdctl/completion.bash "$completion"
	install -D -m 644 .build/terminfo/t/textlcd "$terminfo"
	install -D -m 755 -t "$private" $here/activate $here/overlays
	fill $here/build-modules "$private/build-modules" 755
	fill $here/60-textlcd.rules "$rules" 644
	fill $here/textlcd-info@.service "$service" 644
	install -D -m 644 $here/modprobe.conf "$order"
	fill $here/kernel-hook "$install_hook" 755
	fill $here/kernel-hook "$remove_hook" 755
}

# What existing programs need: the Python module, and the driver for LCDd.
copy_for_programs() {
	rm -rf "$python"
	install -D -m 644 -t "$python" tools/python/textlcd/*.py tools/python/textlcd/py.typed
	install -D -m 644 "$LCDD_DRIVER" "$lcdd_driver"
	fill tools/lcdd/LCDd.conf "$shared/LCDd.conf" 644
	fill tools/lcdd/textlcd-lcdd.service "$lcdd_service" 644
}

remove_for_programs() {
	rm -rf "$python"
	rm -f "$lcdd_driver" "$lcdd_service"
	[ ! -d "${lcdd_driver%/*}" ] || rmdir --ignore-fail-on-non-empty "${lcdd_driver%/*}"
}

remove_sources() {
	rm -rf "$trial"
	for source in "$DESTDIR"/usr/src/textlcd-*; do
		# A clone that someone keeps there has no dkms.conf at its top.
		[ -f "$source/dkms.conf" ] || continue
		if [ -z "$DESTDIR" ] && [ -d "/var/lib/dkms/textlcd/${source##*/textlcd-}" ]; then
			dkms remove "textlcd/${source##*/textlcd-}" --all
		fi
		rm -r "$source"
	done
}

# Version 1.0.0 had its hook under this name.
remove_old_hook() {
	rm -f "$DESTDIR/etc/kernel/postinst.d/zz-textlcd"
}

case $1 in
install)
	version=$2
	if [ -z "$DESTDIR" ]; then
		check_system install
		check_tools
		[ -z "$(dkms status textlcd)" ] || try_build
	fi
	remove_sources
	remove_old_hook
	copy_files
	copy_for_programs
	if [ -z "$DESTDIR" ]; then
		dkms add "textlcd/$version"
		dkms install "textlcd/$version"
		"$private/activate" on
	fi
	;;
uninstall)
	if [ -z "$DESTDIR" ]; then
		check_system uninstall
		[ ! -x "$private/activate" ] || "$private/activate" off
	fi
	remove_sources
	remove_old_hook
	remove_for_programs
	rm -rf "$private" "$shared"
	rm -f "$program" "$manual" "$completion" "$terminfo" "$rules" "$service" "$order" \
		"$install_hook" "$remove_hook"
	;;
esac
