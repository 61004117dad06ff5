# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# From the user's PANEL to the simulator's parameter.

WIRINGS="gpio4 gpio8 wr4 wr8 backpack pcf8574 mcp23008 mcp23017 i2c spi"

# The driver gets only the module's name.
describe_module() {
	"$TOP/tools/lists" modules | awk -F '|' -v name="$1" '$1 == name {
		printf "%s-%s:%sx%s", $7, $4 == "gpio" ? "gpio4" : $4, $5, $6
		if ($3 != "0")
			printf ":i2c-address=%s", $3
		if (name ~ /-5v$/)
			printf ":vdd-microvolt=5000000"
		sub(/dfrobot_v11/, "sn3193", $8)
		gsub(/_/, "-", $8)
		if ($9 != "0")
			printf ":light-chip=%s:light-address=%s", $8, $9
		print $11 ":compatible=" $1
	}'
}

# describe_panel PANEL: prints nothing if it is neither a chip on a wiring nor a module.
describe_panel() {
	name=${1%%:*}
	case $1 in
	*[!a-z0-9:=,_-]*) return ;;
	esac
	for chip in $(names_of chips); do
		for wiring in $WIRINGS; do
			[ "$name" != "$chip-$wiring" ] || echo "$1"
		done
	done
	describe_module "$1"
}

names_of() {
	"$TOP/tools/lists" "$1" | cut -d '|' -f 1 | xargs
}

list_panels() {
	say "There is no panel '$PANEL'. PANEL is the name of a module, or CHIP-WIRING."
	printf '%s\n\n' '' "Modules: $(names_of modules)" "Chips: $(names_of chips)" \
		"Wirings: $WIRINGS" | tail -n +2 | fold -s >&2
	say "A size and properties may follow CHIP-WIRING:"
	say "  hd44780u-backpack:20x4:character-rom=a02"
}
