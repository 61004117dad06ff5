# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: never, because it measures how soon each fault is repaired
#
# Random faults in random traffic; guest/campaign.c has the method. The kernel's
# command line can set seed, faults (for each panel) and panels (a pattern).

no_repairs

: "${seed:=1}" "${faults:=2}"
number=0
for twin in "$SIMS"/*_twin; do
	twin=${twin##*/}
	number=$((number + 1))
	# shellcheck disable=SC2254 # it is a pattern
	case ${twin%_twin} in
	${panels:-*}) ;;
	*) continue ;;
	esac

	use "$twin" || continue
	set -- "$LCD" "$SYS" "$SIM"
	use "${twin%_twin}" || continue
	output=$(campaign $((seed * 1000 + number)) "$faults" "$LCD" "$SYS" "$SIM" "$@" 2>&1)
	is "is repaired after each of $faults faults" $? 0
	note "$output"
done
