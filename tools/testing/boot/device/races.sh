# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# counted: never, because it needs two processors and the sanitizers
# kmemleak: yes
# autoload: no
# timeout: 400
#
# What needs the sanitizers, in one boot because that is slow. The kernel's command
# line can choose parts (joined by +), and set seed, rounds, cycles and every.

MODULES=/lib/modules/$(uname -r)

load_driver() {
	for module in textlcd textlcd-gpio textlcd-i2c textlcd-spi; do
		insmod "$MODULES/$module.ko" || return 1
	done
}

works() {
	put power_mode on
	if [ -e "$SYS/line_shift" ]; then
		put line_shift 0
		put rows_double_height ""
	fi
	lcd '\033c\033[LN\033[LD\f%s' "$1"
	glass_is "works after the $1" "$1"
}

part_race() {
	set --
	for name in parallel serial backpack; do
		use $name || return
		set -- "$@" "$DEVICE"
	done
	no_panel
	if tally=$(race "${seed:-1}" "${rounds:-2}" "$SIM" "$@" 2>&1); then
		pass "writers, pages, readers, stores, marquees, suspend and unbind race"
		note "races $tally"
	else
		fail "the race ends with no strange error" "$tally"
	fi

	use backpack
	fault cancel
	# The race may leave repair on, which here is a restart that blanks the glass.
	no_repairs
	eventually "recovers from the last bus error" state_is ok
	forgive
	each_panel works race
}

is_dead() {
	! echo text 2>error >&3 || return
	read -r why <error && [ "${why##*: }" = "No such device" ]
}

open_files() {
	use "$1" && exec 3>"$LCD" 4<"$SYS/screen" && printf '\033[LPopen\033[' >&3
}

cycle() {
	open_files "$1" && unbind && is_dead && rebind && is_dead
}

is_held() {
	rmmod textlcd 2>&1 | grep -q 'Resource temporarily unavailable'
}

# The files outlive their bus's module.
reload_bus() {
	open_files "$1" && rmmod "$2" && is_dead && insmod "$MODULES/$2.ko" && is_dead
}

# The core stays for as long as a file is open.
reload_core() {
	open_files serial && rmmod textlcd-gpio textlcd-i2c textlcd-spi &&
		is_held && is_dead && exec 3>&- 4<&- && rmmod textlcd && load_driver
}

part_cycles() {
	n=0
	set -- serial:spi backpack:i2c parallel:gpio
	while [ $n -lt "${cycles:=6}" ] && cycle "${1%:*}"; do
		case $((n % 50)) in
		1) reload_core || break ;;
		*) reload_bus "${1%:*}" "textlcd-${1#*:}" || break ;;
		esac
		n=$((n + 1))
		set -- "$2" "$3" "$1"
	done
	exec 3>&- 4<&-
	no_repairs
	no_panel
	is "$cycles cycles of unbind, bind and module reload, with files open" $n "$cycles"
	each_panel works cycles
}

part_flood() {
	use backpack && floods
	rebind
}

part_probes() {
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	if [ "${every:-no}" = yes ]; then
		each_panel failing_probes allocation call
	else
		use parallel && failing_probes allocation
		use backpack && failing_probes call
	fi
}

echo 5 >/proc/sys/kernel/printk
insmod "$MODULES/textlcd-sim.ko" && load_driver
for part in $(echo "${parts:-flood+cycles+race+probes}" | tr + ' '); do
	no_repairs
	"part_$part"
done
