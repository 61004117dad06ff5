# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A part of install.sh: the record of which files are ours. A line has a checksum
# and a path. In place of a checksum, "-" takes any contents.

record=$DESTDIR/var/lib/textlcd/installed

checksum() {
	sha256sum | cut -d ' ' -f 1
}

# list_files FOLDER: as a record. An image's builder may strip the programs later.
list_files() {
	(cd "$1" && find . -type f -exec sha256sum {} +) |
		sed -E 's|  \./| /|; s,^[^ ]*( .*/(bin/lcdctl|textlcd\.so))$,-\1,' | LC_ALL=C sort -k 2
}

exists() {
	[ -e "$DESTDIR$1" ] || [ -L "$DESTDIR$1" ]
}

# is_listed RECORD PATH: the file is there, and is as that record says.
is_listed() {
	[ -f "$DESTDIR$2" ] && [ ! -L "$DESTDIR$2" ] &&
		grep -Fqx -e "- $2" -e "$(checksum <"$DESTDIR$2") $2" "$1"
}

# without RECORD OTHER: its lines whose paths the other record lacks.
without() {
	awk '{ path = substr($0, length($1) + 2) }
		FILENAME == ARGV[1] { other[path]; next }
		!(path in other)' "$2" "$1"
}

save_record() {
	mkdir -p "${record%/*}"
	cat "$@" >"$record.new"
	mv "$record.new" "$record"
}

# released_file START-OF-CHECKSUM PATH
released_file() {
	[ -f "$DESTDIR$2" ] || return 0
	case $(sed -E "s,$PREFIX/(libexec|bin/lcdctl),@PREFIX@/\1," "$DESTDIR$2" | checksum) in
	"$1"*) echo "$(checksum <"$DESTDIR$2") $2" ;;
	*) echo "edited $2" ;;
	esac
}

# Version 1.1.0 kept no record, so its files are known by their places and checksums.
list_released() {
	case $PREFIX in
	/usr) system=/usr/lib terminals=/usr/share/terminfo ;;
	*) system=/etc terminals=/etc/terminfo ;;
	esac
	for path in bin/lcdctl share/man/man1/lcdctl.1 share/bash-completion/completions/lcdctl \
		libexec/textlcd/activate libexec/textlcd/build-modules libexec/textlcd/overlays; do
		echo "- $PREFIX/$path"
	done
	for overlay in backpack gpio i2c spi; do
		echo "- $PREFIX/share/textlcd/overlays/textlcd-$overlay.dtbo"
	done
	echo "- $terminals/t/textlcd"
	released_file 866d992c120370e8 $system/udev/rules.d/60-textlcd.rules
	released_file ddb91888b3e5a1b3 $system/modprobe.d/textlcd.conf
	released_file 469fb73d4cac4b42 $system/systemd/system/textlcd-info@.service
	released_file e46f0e3e26568bbd /etc/kernel/postinst.d/zzzz-textlcd
	released_file e46f0e3e26568bbd /etc/kernel/postrm.d/zzzz-textlcd

	source=/usr/src/textlcd-1.1.0
	[ -d "$DESTDIR$source" ] || return 0
	case $(list_files "$DESTDIR$source" | checksum) in
	29f36e96d43c351e*) list_files "$DESTDIR$source" | sed "s| | $source|" ;;
	*) echo "edited $source/dkms.conf" ;;
	esac
}

read_record() {
	if [ -e "$record" ]; then
		cat "$record"
	elif exists "$PREFIX/libexec/textlcd/activate"; then
		list_released
	fi
}
