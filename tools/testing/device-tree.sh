# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The device tree of a guest. Source lib.sh and kernel/lib.sh first.

# What dts/panel.dtsi needs to know of each chip
chip_macros() {
	"$TOP/tools/lists" chips | while IFS='|' read -r chip compatible address; do
		cat <<-EOF
			#define COMPATIBLE_$chip "$compatible"
			#define I2C_$chip reg = <$address>;
			#ifndef PINS_$chip
			#define PINS_$chip(id)
			#endif
			#ifndef SPI_$chip
			#define SPI_$chip
			#endif
		EOF
	done
}

# compile_tree OUT.dtb CPUS [NODES.dts]
compile_tree() {
	{
		echo '#include "virt.dtsi"'
		echo '#include "panel.dtsi"'
		chip_macros
		[ -z "${3-}" ] || echo "#include \"$3\""
	} | cpp -nostdinc -undef -x assembler-with-cpp -DCPUS="$2" \
		-I "$TOP/tools/testing/dts" -I "$LINUX/include" -o "${1%b}s" -
	dtc -q -@ -o "$1" "${1%b}s"
}
