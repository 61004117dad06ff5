# SPDX-License-Identifier: GPL-2.0-only
#
# Adds the Python module's targets to those of report.awk.

BEGIN {
	python_job["full"] = "a full screen"
	python_most_ms["full"] = 40
	python_job["digit"] = "one changed digit"
	python_most_ms["digit"] = 10
}

$2 == "python" {
	verdict($5 / 1e6 <= python_most_ms[$4],
		sprintf("Backpack, 100 kHz, %s from Python's %s: %.1f ms; the most is %d ms",
			python_job[$4], $3, $5 / 1e6, python_most_ms[$4]))
}
