# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The KUnit suites of the driver and of the simulator.
#
# timeout: 600

for module in textlcd-test textlcd-sim-test; do
	check "$module loads" modprobe $module
	for suite in /sys/kernel/debug/kunit/*; do
		kunit_suite "${suite##*/}"
	done
	rmmod $module
done
