#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every list of chips or modules that is not derived must agree with the driver's
# two. The overlays and the demo are derived, and their own tests check them.
# The manual's links must agree with its pages.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
begin_test
cd "$TOP"

BINDINGS=Documentation/devicetree/bindings/auxdisplay
chips=$SCRATCH/chips
modules=$SCRATCH/modules

# same EXPECTED-COMMAND COMMAND...: both print the same lines, in any order.
same() {
	"$1" | sort >"$SCRATCH/expected"
	shift
	[ -s "$SCRATCH/expected" ] && "$@" | sort | diff "$SCRATCH/expected" -
}

chip_compatibles() {
	cut -d '|' -f 2 "$chips"
}

module_compatibles() {
	cut -d '|' -f 2 "$modules"
}

all_compatibles() {
	chip_compatibles
	module_compatibles
}

# bound BINDING...: the compatibles that they are for.
bound() {
	awk '/^ ? ?[^ ]/ { inside = /^  compatible:/ } inside && /(const:|-) [^ ]+,[^ ]+$/ { print $NF }' "$@"
}

# A module in another chip's binding would be held to the wrong limits.
misfiled_modules() {
	for binding in "$BINDINGS"/*.yaml; do
		bound "$binding" | awk -F '|' '
			FILENAME == "-" { here[$0]; sub(/.*,/, ""); here[$0]; next }
			$2 in here && !($7 in here) { print $1 }' - "$modules"
	done
}

# The rows of the manual's table, as they must be written.
module_rows() {
	awk -F '|' '{
		direct = $4 ~ /^(gpio|spi|i2c)$/
		printf "| %s | %sx%s | %s | %s | `dtoverlay=textlcd-%s,module=%s` |\n", $10, $5, $6,
			$7 (direct ? "" : ", " $4),
			$3 == "0" ? "none" : $3 ($9 == "0" ? "" : ", " $9),
			direct ? $4 : "backpack", $1
	}' "$modules"
}

# first_column FILE: the compatibles in the first column of its tables.
first_column() {
	# shellcheck disable=SC2016 # Markdown's quotes
	sed -n 's/^| `\([^|]*\)` |.*/\1/p' "$1" | grep -oE '[a-z0-9-]+,[a-z0-9]+'
}

# Each chip's page gives its compatible, and the README links that page.
chips_with_no_page() {
	grep -oE 'Documentation/controllers/[a-z0-9-]+\.md' README.md | xargs cat >"$SCRATCH/pages"
	chip_compatibles | while read -r compatible; do
		grep -qF "\`$compatible\`" "$SCRATCH/pages" || echo "$compatible"
	done
}

# unnamed FILE: the chips that it leaves out. A name also stands for the same name
# with a letter more, as HD44780 does for HD44780U.
unnamed() {
	cut -d '|' -f 1 "$chips" | while read -r chip; do
		grep -qiF "${chip%[a-z]}" "$1" || echo "$chip"
	done
}

# Names that the manual gives in examples, and that the driver does not have
unknown_names() {
	cut -d '|' -f 1 "$chips" "$modules" >"$SCRATCH/names"
	grep -rhoE --include='*.md' '(,chip=|,module=|--module )[a-z][a-z0-9-]*' README.md Documentation |
		sed 's/.*[= ]//' | grep -vxFf "$SCRATCH/names" || :
}

# The names of a page's headings, as links have them
anchors() {
	awk '/^```/ { code = !code } !code && sub(/^#+ /, "") {
		gsub(/[^A-Za-z0-9 _-]/, ""); gsub(/ /, "-"); print tolower($0) }' "$1"
}

broken_links() {
	grep -roE --include='*.md' '\]\([^):]+\)' README.md Documentation | sed 's/:](/ /; s/)$//' |
		while read -r page link; do
			case $link in
			'#'*) target=$page ;;
			*) target=$(dirname "$page")/${link%#*} ;;
			esac
			case $link in
			*'#'*) anchors "$target" | grep -qxF "${link#*#}" ;;
			*) [ -e "$target" ] ;;
			esac || echo "$page: $link"
		done
}

unlinked_pages() {
	find Documentation -name '*.md' | while read -r page; do
		grep -qF "($page)" README.md || echo "$page"
	done
}

need_packages cpp
tools/lists chips >"$chips"
tools/lists modules >"$modules"

check "the bindings have the driver's chips and modules" same all_compatibles bound "$BINDINGS"/*.yaml
check "each module is in its own chip's binding" silent misfiled_modules
check "the manual's table of modules is the driver's" \
	same module_rows grep '^|.*,module=' Documentation/modules.md
check "the manual's table of chips is the driver's" \
	same chip_compatibles first_column Documentation/device-tree.md
check "the README links a page for each chip" silent chips_with_no_page
check "and every other page" silent unlinked_pages
check "the README names each chip" silent unnamed README.md
check "the manual's examples use no unknown name" silent unknown_names
check "the manual's links lead to its pages and headings" silent broken_links
check "the tests have a panel for each chip" silent unnamed tools/testing/dts/every-panel.dtsi
check "so has the fault campaign" silent unnamed tools/testing/boot/faults/campaign.dts
check "lcdctl setup offers each chip" silent unnamed tools/lcdctl/setup/choose.c
check "the tests have the hardware of each module" same module_compatibles \
	sed -n 's/^ON_[A-Z0-9]*([^"]*"\([^"]*\)".*/\1/p' tools/testing/dts/every-module.dtsi
