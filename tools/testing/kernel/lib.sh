# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The kernels that the tests boot, and building the modules for any kernel.
# Source ../lib.sh first.

LINUX=$CACHE/linux
ARM64="ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-"
export KBUILD_BUILD_USER=textlcd KBUILD_BUILD_HOST=textlcd
export CCACHE_DIR="$CACHE/ccache" CCACHE_MAXSIZE=1G
export CCACHE_SLOPPINESS=include_file_ctime,include_file_mtime

MODULE_TOOLS="ccache gcc kmod libelf-dev make perl rsync"

# need_toolchain: all that it takes to build an arm64 kernel.
need_toolchain() {
	# shellcheck disable=SC2086 # a list
	need_packages $MODULE_TOOLS bc bison flex gcc-aarch64-linux-gnu libc6-dev \
		libc6-dev-arm64-cross libssl-dev xz-utils
}

# unpack_source SUITE PACKAGE: a kernel's source, into the current directory.
unpack_source() {
	deb_unpack "$1" amd64 .deb "$2"
	tar -x -I 'xz -T0' --strip-components=1 --no-same-owner -f ".deb/usr/src/$2.tar.xz"
	rm -r .deb
}

# need_linux: the source of the test kernels, in $LINUX.
need_linux() {
	need_packages xz-utils
	cached linux unpack_source bookworm linux-source-6.12
}

wanted_options() {
	grep -h '^CONFIG_' "$TOP/tools/testing/kernel/common.config" \
		"$TOP/tools/testing/kernel/$1.config"
}

# shellcheck disable=SC2086 # $ARM64 is a list
build_kernel() {
	say "Building the $1 kernel, once: this takes some minutes"
	wanted_options "$1" >wanted.config
	quietly make -C "$LINUX" O="$PWD" $ARM64 KCONFIG_ALLCONFIG="$PWD/wanted.config" allnoconfig
	! grep -vxFf .config wanted.config || die "the $1 kernel refused the options above"
	quietly make -s -j"$JOBS" $ARM64 DTC_FLAGS=-@ Image modules broadcom/bcm2837-rpi-3-b.dtb
}

# need_kernel counted|debug: sets KERNEL_DIR to its build directory.
need_kernel() {
	case $1 in
	counted | debug) ;;
	*) die "no kernel is called $1: there are counted and debug" ;;
	esac
	need_toolchain
	need_linux
	KERNEL_DIR=$CACHE/$1-$({ head -n 5 "$LINUX/Makefile"; wanted_options "$1"; } | digest)
	cached "${KERNEL_DIR##*/}" build_kernel "$1"
}

# copy_sources DIRECTORY: bring a copy up to date, keeping what was built in it.
copy_sources() {
	# With p, these do not keep a folder that has gone from the source.
	rsync -r --checksum --delete -f '-p *.cmd' -f '-p *.ko' -f '-p *.mod' -f '-p *.mod.c' \
		-f '-p *.[oa]' -f '-p modules.order' \
		"$TOP/Kbuild" "$TOP/Kconfig" "$TOP/drivers" "$1"
}

# build_modules NAME KDIR [MAKE-ARGUMENT...]: leaves them in $BUILD/modules/NAME.
# Any message from the build is a failure.
#
# All checkouts take turns to build in one directory of the cache. ccache's keys
# hold the path, so this lets a new clone reuse what another one compiled.
build_modules() {
	stamp=$BUILD/modules/$1/inputs
	inputs=$({
		echo "$*"
		cd "$TOP" && find Kbuild drivers tools/testing/kernel/lib.sh "$2/.config" -type f |
			sort | xargs -d '\n' sha1sum
	} | digest)
	grep -qsx "$inputs" "$stamp" || locked "modules-$1" build_modules_locked "$@"
}

build_modules_locked() {
	name=$1
	kdir=$2
	shift 2
	work=$CACHE/modules/$name
	mkdir -p "$work" "$BUILD/modules/$name"
	copy_sources "$work"

	# W=1 would run kernel-doc on each file for each kernel; the linter does it once.
	# A kernel in the cache may be from before an upgrade of the compiler.
	status=0
	output=$(PATH=/usr/lib/ccache:$PATH make -s -k -j"$JOBS" -C "$kdir" M="$work" \
		W=1 KCFLAGS='-Werror -g0' cmd_checkdoc= DEBIAN_KERNEL_NO_CC_VERSION_CHECK=y \
		"$@" modules 2>&1) || status=$?
	if [ "$status" != 0 ] || [ -n "$output" ]; then
		printf '%s\n' "$output" | sed "s|$work/||g" >&2
		# Or make would not repeat a mere warning next time.
		rm -r "$work"
		die "the modules do not build cleanly for $name"
	fi

	# Depending on the kernel, the list is of .o or .ko files, and may be relative.
	modules=$(sed 's/\.o$/.ko/' "$work/modules.order")
	[ -n "$modules" ] || die "no module was built for $name"
	# shellcheck disable=SC2086 # a list
	(
		flock 8
		rm -f "$BUILD/modules/$name"/*
		cd "$work" && cp $modules "$BUILD/modules/$name"
	) 8<"$BUILD/modules"
	echo "$inputs" >"$stamp"
}

# need_modules counted|debug: as need_kernel, then all our modules for it.
need_modules() {
	need_kernel "$1"
	# shellcheck disable=SC2086 # a list
	build_modules "$1" "$KERNEL_DIR" $ARM64 TEXTLCD_KUNIT=1
}
