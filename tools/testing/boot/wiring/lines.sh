# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# GPIO lines that can sleep, and expanders that forget their directions.

no_repairs
each_panel draws_every_cell

repairs_unseen() {
	lcd '\fhealthy'
	mark
	await_repair
	glass_is "a repair leaves a healthy panel alone" healthy
	counters_are "and never blanks it" blanks=0 clears=0
}
each_panel repairs_unseen
no_broken_rules

loses_power() {
	fault module-brown-out
	sleep 0.1
	check "a loss of power blanks the glass" shows
	put refresh_ms 300
	eventually "a repair brings the text back" shows healthy
	eventually "and the light" holds "$SIM/light" 1
	put refresh_ms 0

	# A line that floats can read as it should, so once is no proof.
	for round in 1 2 3 4; do
		fault module-brown-out
		lcd '\033[LI\033crestart %d' $round
		glass_is "and so does a restart" "restart $round"
	done
	forgive
}
on pcf8574 pca9554 mcp23008 mcp23017 -- loses_power
