# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A kernel tree that holds this checkout as drivers/auxdisplay/textlcd. Source
# ../lib.sh and lib.sh first.

# link_folder FOLDER: makes it a real folder of ./linux, with links to its entries.
link_folder() {
	rm -f "linux/$1"
	mkdir "linux/$1"
	ln -s "$LINUX/$1"/* "linux/$1"
}

# copy_entry PATH: replaces a link with a copy.
copy_entry() {
	rm "linux/$1"
	cp -R "$LINUX/$1" "linux/$1"
}

# The top Makefile and kunit.py find the tree from their real paths, so they are copies.
link_tree() {
	mkdir linux
	ln -s "$LINUX"/* linux
	for folder in drivers tools tools/testing; do
		link_folder $folder
	done
	for entry in Makefile drivers/auxdisplay tools/testing/kunit; do
		copy_entry $entry
	done
	echo 'source "drivers/auxdisplay/textlcd/Kconfig"' >>linux/drivers/auxdisplay/Kconfig
	echo 'obj-y += textlcd/' >>linux/drivers/auxdisplay/Makefile
}

enter_tree() {
	cd "$CACHE/$1" || exit
	shift
	copy_sources linux/drivers/auxdisplay/textlcd
	"$@"
}

# in_kernel_tree NAME COMMAND...: run in $CACHE/NAME, where the tree is ./linux.
in_kernel_tree() {
	need_packages rsync
	need_linux
	cached "$1" link_tree
	locked "$1" enter_tree "$@"
}
