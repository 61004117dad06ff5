#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Validates the bindings, their examples and the merged overlays, and sees that
# bad nodes are refused. The tools exit 0 on findings, so any output is one.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
. "$TOP/tools/testing/kernel/lib.sh"
. "$TOP/tools/testing/overlays/lib.sh"
begin_test

ours=$TOP/Documentation/devicetree/bindings

# Our schemas, beside those of the kernel's that they refer to.
make_schema() {
	mkdir -p "$work/schemas/auxdisplay"
	cp "$ours"/auxdisplay/*.yaml "$work/schemas/auxdisplay"
	(cd "$kernels" && find . -name '*-peripheral-props.yaml' -exec cp --parents -t "$work/schemas" {} +)
	dt-mk-schema -j "$work/schemas" >"$work/schema.json"
}

validate() {
	dt-validate -s "$work/schema.json" "$@"
}

# compile_example BINDING
compile_example() {
	name=$work/examples/$(basename "$1" .yaml)
	dt-extract-example "$1" |
		cpp -nostdinc -undef -x assembler-with-cpp -I "$LINUX/include" - |
		dtc -Wno-avoid_unnecessary_addr_size -o "$name.dtb" -
}

validate_examples() {
	mkdir "$work/examples"
	grep -l ^examples: "$ours"/auxdisplay/*.yaml | while read -r binding; do
		compile_example "$binding"
	done
	validate -m "$work"/examples/*.dtb
}

# The expander in the stock example has a binding, but it is not among ours.
validate_stock_examples() {
	compile_example "$kernels/auxdisplay/hit,hd44780.yaml"
	validate -l auxdisplay "$work/examples/hit,hd44780.dtb"
}

# merge_table TABLE DIRECTORY: a tree for each row, named by its number.
merge_table() {
	mkdir "$2"
	table "$1" | grep -n . | while IFS=':|' read -r row overlay parameters _; do
		merge "$work/board.dtb" "$overlay" "$2/$row.dtb" "$parameters"
	done
}

# Every config.txt line in the manual must fit the firmware's limit, apply and be valid.
validate_manual() {
	mkdir "$work/manual"
	grep -rhoE --include='*.md' 'dtoverlay=textlcd-[^ `]+' "$TOP/README.md" "$TOP/Documentation" |
		while IFS=, read -r overlay parameters; do
			line=$overlay,$parameters
			[ ${#line} -le 98 ] || echo "too long: $line"
			merge "$work/board.dtb" "${overlay#*-}" \
				"$work/manual/$(echo "$line" | tr / _).dtb" "$(echo "$parameters" | tr , ' ')"
		done
	validate -l auxdisplay "$work"/manual/*.dtb
}

# complained ROW TEXT: dt-validate indents the further lines of a complaint.
complained() {
	awk -v file="/bad/$1.dtb:" '/^[^\t]/ { mine = index($0, file) } mine' "$work/complaints" |
		grep -F -- "$2"
}

# Debian 13 has no dt-schema. So take Debian 12's, with the libraries of its time.
need_packages cpp python3-attr python3-libfdt python3-pyrsistent python3-rfc3987 yamllint
cached dt-schema deb_unpack bookworm amd64 . dt-schema python3-jsonschema python3-ruamel.yaml
PATH=$CACHE/dt-schema/usr/bin:$PATH
export PYTHONPATH="$CACHE/dt-schema/usr/lib/python3/dist-packages"
export PYTHONWARNINGS=ignore::SyntaxWarning
need_linux
kernels=$LINUX/Documentation/devicetree/bindings
overlay_setup bindings

check "the bindings pass yamllint" silent yamllint -s -c "$kernels/.yamllint" "$ours"
check "the bindings make a schema" silent make_schema
check "the bindings follow the meta-schema" \
	silent dt-doc-validate -u "$work/schemas" "$work"/schemas/auxdisplay/*.yaml
check "the bindings' examples are valid" silent validate_examples
check "the stock binding's examples are valid" silent validate_stock_examples

merge_table parameters.txt "$work/good"
check "the merged overlays are valid" silent validate -l auxdisplay "$work"/good/*.dtb
check "so are the lines that the manual gives" silent validate_manual

merge_table bad-nodes.txt "$work/bad"
validate -l auxdisplay "$work"/bad/*.dtb >"$work/complaints" 2>&1 || :
table bad-nodes.txt | grep -n . | while IFS=':|' read -r row overlay parameters text; do
	check "the bindings refuse textlcd-$overlay $parameters" complained "$row" "$text"
done
