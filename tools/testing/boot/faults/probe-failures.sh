# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# debug: soak, because races.sh makes some of the same calls fail there
#
# A bus call that fails in probe. races.sh has the allocations, and looks for leaks.

no_repairs

each_panel failing_probes call
file_is "the supply is left off" /sys/kernel/debug/regulator/*lcd/use_count 0
