# SPDX-License-Identifier: GPL-2.0-only
#
# Adds the targets of the info service and of a stream to those of report.awk.

function service_most(what, got, most, unit) {
	verdict(got <= most, sprintf("%s: %.4g%s; the most is %d%s", what, got, unit, most, unit))
}

$2 == "service" { service[$3] = $4 }

END {
	if ("cpu_us" in service) {
		service_most("Ten screens, processor time a minute", service["cpu_us"] / 1000, 50, " ms")
		service_most("Ten screens, wake-ups a minute, with " service["children"] " children",
			     service["wakeups"], 150, "")
		service_most("Ten screens, resident memory with the C library",
			     service["peak_kib"], 2048, " KiB")
		# The same blocks lie on more or fewer pages from day to day.
		service_most("Ten screens, its own memory on day 7, against day 1 and 8 KiB",
			     service["week_kib"], service["day_kib"] + 8, " KiB")
		service_most("A new screen's file to the glass", service["screens_us"] / 1000, 1000, " ms")
		service_most("A new alert's file to the glass", service["alerts_us"] / 1000, 1000, " ms")
		# glibc's cache of freed blocks fills in the first frames, and 100 lines are one frame.
		service_most("print --follow, memory for 100,000 lines, against 100 and 8 KiB",
			     service["lines100000_kib"], service["lines100_kib"] + 8, " KiB")
	}
}
