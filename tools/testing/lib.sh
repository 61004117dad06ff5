# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the scripts on the host share. Set TOP to the checkout and source this:
#
#	set -eu
#	TOP=$(cd "$(dirname "$0")/../.." && pwd)
#	. "$TOP/tools/testing/lib.sh"
#
# The functions rely on set -e, which the shell suspends inside a condition:
# call those that fetch or build as plain commands, not after "if" or before "||".

CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
BUILD=$TOP/.build
JOBS=${JOBS:-$(nproc)}
PATH=$PATH:/usr/sbin:/sbin
export LC_ALL=C.UTF-8
# A calling make's options and variables are not meant for the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL
mkdir -p "$CACHE" "$BUILD"

. "$TOP/tools/testing/results.sh"

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

# digest: a short hash of the standard input.
digest() {
	sha256sum | cut -c 1-12
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# quietly COMMAND...: show the command's output only if it fails.
quietly() (
	output=$("$@" 2>&1) && exit
	say "$output"
	exit 1
)

# locked NAME COMMAND...: run in a subshell, one at a time across all checkouts.
locked() (
	exec 9>"$CACHE/$1.lock"
	flock 9
	shift
	"$@" 9>&-
)

# cached NAME COMMAND...: make sure that $CACHE/NAME is complete. If it is not,
# the command runs in that directory, emptied, and fills it.
cached() {
	[ -e "$CACHE/$1/.complete" ] || locked "$1" fill_cache "$@"
}

fill_cache() {
	cache_entry=$CACHE/$1
	shift
	[ ! -e "$cache_entry/.complete" ] || return 0
	rm -rf "$cache_entry"
	mkdir "$cache_entry"
	(cd "$cache_entry" || exit; "$@") >&2
	touch "$cache_entry/.complete"
}

# need_debian amd64|any: stop on a system whose packages these scripts do not know.
need_debian() {
	[ -z "${TEXTLCD_ANY_SYSTEM:-}" ] || return 0
	os_release=${TEXTLCD_OS_RELEASE:-/etc/os-release}
	# shellcheck disable=SC1090 # the system's file
	case $([ ! -r "$os_release" ] || { . "$os_release" && echo "${ID:-} ${VERSION_ID:-}"; }) in
	'debian 12' | 'debian 13') [ "$1" = any ] || [ "$(dpkg --print-architecture)" = "$1" ] ;;
	*) false ;;
	esac && return

	needed="Debian 12 or 13"
	[ "$1" = any ] || needed="$needed on an x86-64 machine"
	say "This needs $needed. Nothing was installed."
	say "Run the same command in such a container or virtual machine."
	say "To try on this system all the same, set TEXTLCD_ANY_SYSTEM=1."
	exit 1
}

# need_packages PACKAGE...: install those of Debian's packages that are missing.
need_packages() {
	have_packages "$@" || locked apt install_packages "$@"
}

have_packages() {
	[ "$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>/dev/null |
		grep -cx installed)" -ge $# ]
}

install_packages() {
	! have_packages "$@" || return 0
	need_debian any
	say "Installing $*"
	# Another repository's failure is no reason to stop: the install decides.
	quietly as_root apt-get update || :
	quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y \
		--no-install-recommends -o DPkg::Lock::Timeout=600 -o Acquire::Retries=3 "$@"
}

# Packages of any suite and architecture, fetched and unpacked but never
# installed. The system's own apt state is left alone, and root is not needed.

# apt_mirror LABEL: where this machine's apt finds "Debian" or "Debian-Security".
apt_mirror() {
	# shellcheck disable=SC2016 # apt expands it
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | head -n 1
}

apt_sources() {
	need_debian any
	[ -n "$(apt_mirror Debian)" ] || locked apt quietly as_root apt-get update || :
	mirror=$(apt_mirror Debian)
	security=$(apt_mirror Debian-Security)
	[ -n "$mirror" ] || die "apt is not set up with a Debian mirror"
	options="[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"
	echo "deb $options $mirror $1 main"
	case $1 in
	*-*) ;;
	*) [ -z "$security" ] || echo "deb $options $security $1-security main" ;;
	esac
}

# private_apt SUITE ARCH apt-get|apt-cache ARGUMENT...
private_apt() (
	state=$CACHE/apt/$1-$2
	arch=$2
	tool=$3
	shift 3
	"$tool" -o Dir::State::Lists="$state/lists" -o Dir::State::Status=/dev/null \
		-o Dir::Cache="$state" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=- \
		-o APT::Architecture="$arch" -o APT::Architectures="$arch" \
		-o APT::Sandbox::User="$(id -un)" -o Acquire::Languages=none \
		-o Acquire::Retries=3 "$@"
)

refresh_index() {
	state=$CACHE/apt/$1-$2
	[ -z "$(find "$state/updated" -mmin -720 2>/dev/null)" ] || return 0
	mkdir -p "$state/lists/partial" "$state/archives/partial"
	apt_sources "$1" >"$state/sources.list"
	quietly private_apt "$1" "$2" apt-get update --error-on=any
	touch "$state/updated"
}

# deb_apt SUITE ARCH apt-get|apt-cache ARGUMENT...: apt as that system sees it.
deb_apt() {
	locked "apt-$1-$2" refresh_index "$1" "$2"
	private_apt "$@"
}

# deb_field SUITE ARCH PACKAGE FIELD: such as the Version of the newest package.
deb_field() {
	deb_apt "$1" "$2" apt-cache show --no-all-versions "$3" | sed -n "s/^$4: //p"
}

# deb_depends SUITE ARCH PACKAGE: the names of what it depends on, one a line.
deb_depends() {
	deb_field "$@" Depends | tr ',' '\n' | awk '{ print $1 }'
}

# deb_unpack SUITE ARCH DIRECTORY PACKAGE...: their files, without dependencies.
deb_unpack() (
	suite=$1
	arch=$2
	mkdir -p "$3"
	target=$(cd "$3" && pwd)
	shift 3
	say "Fetching $* ($suite, $arch)"
	downloads=$(mktemp -d)
	trap 'rm -rf "$downloads"' EXIT
	cd "$downloads" || exit
	locked "apt-$suite-$arch" refresh_index "$suite" "$arch"
	quietly private_apt "$suite" "$arch" apt-get download "$@"
	for deb in *.deb; do
		dpkg-deb -x "$deb" "$target"
	done
)

# boot_test NAME: its path, in whichever subject's folder it is.
boot_test() {
	printf '%s\n' "$TOP"/tools/testing/boot/*/"$1.sh"
}
