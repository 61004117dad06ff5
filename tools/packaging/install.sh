#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh install|install-tools|uninstall: make runs it, from the top of the
# source tree. With DESTDIR the files are only copied, as for the Debian package.
#
# It replaces and removes only the files that it installed and nobody has changed.
# All that is likely to fail comes before the installed version is touched.
set -eu

PATH=$PATH:/usr/sbin:/sbin
package=textlcd/$TEXTLCD_VERSION
trial=/var/cache/textlcd
umask 022

. tools/packaging/record.sh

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
	[ "$1" = uninstall ] || "$LCDCTL" --version >/dev/null ||
		die "$LCDCTL was built for another machine. Give its root folder as DESTDIR."
	if [ "$1" = install ]; then
		command -v dkms >/dev/null || die "This needs DKMS: sudo apt install dkms"
		"$LCDCTL" headers >&2
	fi
}

say_stays() {
	echo "$1 is yours, or you have changed it, so it stays as it is." >&2
}

# Prints the paths to write. The new version cannot do without its programs and its source.
choose_files() {
	while read -r sum path; do
		if ! exists "$path" || is_listed "$work/old" "$path"; then
			echo "$path"
			continue
		fi
		case $sum$path in
		-*) die "$path is in the way, so nothing was changed. Move it, and try again." ;;
		*/usr/src/textlcd-*)
			die "$DESTDIR/usr/src/textlcd-$TEXTLCD_VERSION has files of yours, such as" \
				"${path##*/}, so nothing was changed. Move that folder, and try again."
			;;
		esac
		cmp -s "$work/root$path" "$DESTDIR$path" || say_stays "$path"
	done <"$work/new"
}

# A full or read-only disk shows here, while the old files are still in place.
# The programs that read these folders skip a name with this ending.
copy_beside() {
	while read -r path; do
		mkdir -p "$DESTDIR${path%/*}"
		cp "$work/root$path" "$DESTDIR$path.dpkg-new"
	done <"$work/chosen"
}

move_into_place() {
	while read -r path; do
		mv -f "$DESTDIR$path.dpkg-new" "$DESTDIR$path"
	done <"$work/chosen"
	: >"$work/chosen"
}

# remove_file PATH: and the folders of ours that it leaves empty.
remove_file() {
	rm -f "$DESTDIR$1"
	folder=${1%/*}
	while :; do
		case $folder in
		*/textlcd* | */lcdproc | */sysinit.target.d) ;;
		*) break ;;
		esac
		rmdir "$DESTDIR$folder" 2>/dev/null || break
		folder=${folder%/*}
	done
}

# remove_files RECORD
remove_files() {
	cut -d ' ' -f 2- "$1" | while read -r path; do
		if is_listed "$1" "$path"; then
			remove_file "$path"
		elif exists "$path"; then
			say_stays "$path"
		fi
	done
}

clean_up() {
	while read -r path; do
		[ ! -e "$DESTDIR$path.dpkg-new" ] || remove_file "$path.dpkg-new"
	done <"$work/chosen"
	rm -rf "$work"
}

# DKMS cannot hold two builds of one version. So build in a tree apart, for the running
# kernel and each that has the driver now. A failure leaves its log there.
build_apart() {
	rm -rf $trial
	mkdir -p $trial
	cp -R "$work/root/usr/src/textlcd-$TEXTLCD_VERSION" $trial
	for kernel in $({
		uname -r
		dkms status textlcd | awk -F ', ' '/: installed/ { print $2 }'
	} | sort -u); do
		[ ! -d "/lib/modules/$kernel/build" ] ||
			dkms build --sourcetree $trial --dkmstree $trial "$package" -k "$kernel" ||
			die "This version does not build, so nothing was changed."
	done
}

# A version that the owner gave to DKMS is not in the record.
remove_from_dkms() {
	sed -n 's|^[^ ]* /usr/src/textlcd-\(.*\)/dkms\.conf$|\1|p' "$work/old" | sort -u |
		while read -r version; do
			[ ! -d "/var/lib/dkms/textlcd/$version" ] || dkms remove "textlcd/$version" --all
		done
}

# DKMS finds the modules built, each kernel's in a folder that is named after it.
add_to_dkms() {
	dkms add "$package"
	cp -R "$trial/$package"/[0-9]* "/var/lib/dkms/$package"
	rm -r $trial
	dkms install "$package"
}

work=$(mktemp -d)
: >"$work/chosen"
trap clean_up EXIT
trap 'exit 1' HUP INT TERM

[ -n "$DESTDIR" ] || check_system "$1"
read_record >"$work/old"

if [ "$1" = uninstall ]; then
	if [ -z "$DESTDIR" ]; then
		activate=$(sed -n 's|^[^ ]* \(.*/libexec/textlcd/activate\)$|\1|p' "$work/old" | head -n 1)
		[ ! -x "$activate" ] || "$activate" off
		remove_from_dkms
		rm -rf $trial
	fi
	remove_files "$work/old"
	remove_file "${record#"$DESTDIR"}"
	exit
fi

tools/packaging/stage "$1" "$work/root"
list_files "$work/root" >"$work/new"
without "$work/old" "$work/new" >"$work/others"
choose_files >"$work/chosen"
[ "$1$DESTDIR" != install ] || build_apart
copy_beside

# With both versions in the record, a run that is cut short can be repeated.
save_record "$work/old" "$work/new"
[ "$1$DESTDIR" != install ] || remove_from_dkms
move_into_place
if [ "$1" = install ]; then
	remove_files "$work/others"
	: >"$work/others"
fi
save_record "$work/new" "$work/others"

if [ "$1$DESTDIR" = install ]; then
	add_to_dkms
	"$PREFIX/libexec/textlcd/activate" on
	echo "textlcd $TEXTLCD_VERSION is installed. To add a display, run: sudo lcdctl setup"
fi
