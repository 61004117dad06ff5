# SPDX-License-Identifier: GPL-2.0-only
#
# Turns targets.txt and the benchmark's results into tables and verdicts.

BEGIN {
	CAT_MS = 100		# for 100 KiB
	DISPLAY_KIB = 32
	NEIGHBOUR_MS = 4	# at 100 kHz and above
	REPAIR_BYTES = 100
	ECHO_MS = 20
	FLOOD_SHARE = 0.5	# of the wire
	GPIO_CPU_MS = 3
	LEFT_PERCENT = 40	# of the processor, beside a writer that changes nothing
	EXIT_MS = 1000
}

FILENAME ~ /targets.txt$/ {
	if (/^#/)
		next
	jobs++
	panel[jobs] = $1; job[jobs] = $2; limit[jobs] = $3 * $4
	goal[jobs] = $5; rival[jobs] = $6; faster[jobs] = $7; cheaper[jobs] = $8
	title[$1] = $9
	for (i = 10; i <= NF; i++)
		title[$1] = title[$1] " " $i
	next
}

$2 == "figure" {
	ran[$3, $4, $5] = 1
	for (i = 6; i <= NF; i++) {
		split($i, pair, "=")
		value[$3, $4, $5, pair[1]] = pair[2] + 0
	}
}

$2 == "broken" { broken = broken sprintf("  %s, %s: %s\n", title[$3], $4, $5) }
$2 == "module" { modules = modules sprintf("  %-24s%6.1f KiB\n", $3, $4 / 1024) }
$2 == "structure" { own += slab_size($4) }

function slab_size(bytes,    size) {
	for (size = 8; size < bytes; size *= 2)
		;
	return size
}

function ours(n, key) { return value[panel[n], "ours", job[n], key] }
function stock(n, key) { return value[rival[n], "stock", job[n], key] }
function has_ours(n) { return (panel[n], "ours", job[n]) in ran }
function has_stock(n) { return (rival[n], "stock", job[n]) in ran }
function dash(count) { return count ? count : "-" }
function ms(ns) { return sprintf(ns < 1e7 ? "%.3f" : "%.1f", ns / 1e6) }
function time_of(p, who, what) { return (p, who, what) in ran ? ms(value[p, who, what, "time"]) : "-" }
function times(a, b) { return sprintf(a < 10 * b ? "%.2fx" : "%.0fx", a / b) }

function verdict(met, text) {
	verdicts = verdicts sprintf("  %-8s%s\n", met ? "met" : "MISSED", text)
	targets++
	missed += !met
}

function floor_verdict(n, key, wanted, words) {
	if (wanted != "-" && has_stock(n))
		verdict(stock(n, key) >= wanted * ours(n, key),
			sprintf("%s, %s: %s %s; the floor is %sx", title[panel[n]], job[n],
				times(stock(n, key), ours(n, key)), words, wanted))
}

function frame_row(bus, what, driver, time, cpu, bytes, wire, rules, speed, load, bound, over) {
	printf "%-25s%-6s%-6s%8s%8s%6s%6s%6s%8s%9s%8s%9s\n", bus, what, driver, time, cpu,
	       bytes, wire, rules, speed, load, bound, over
}

function frames(    n) {
	print "One frame, from the command to the last bus activity; times in ms\n"
	frame_row("Bus", "Job", "", "Time", "CPU", "Bytes", "Wire", "Rules", "Faster", "Less CPU",
		  "Limit", "To limit")
	for (n = 1; n <= jobs; n++) {
		if (!has_ours(n))
			continue
		if (has_stock(n))
			frame_row(title[panel[n]], job[n], "stock", ms(stock(n, "time")),
				  ms(stock(n, "cpu")), stock(n, "bytes"), dash(stock(n, "wire")),
				  stock(n, "rules"), "", "", "", times(stock(n, "time"), limit[n]))
		frame_row(title[panel[n]], job[n], "ours", ms(ours(n, "time")), ms(ours(n, "cpu")),
			  ours(n, "bytes"), dash(ours(n, "wire")), ours(n, "rules"),
			  has_stock(n) ? times(stock(n, "time"), ours(n, "time")) : "-",
			  has_stock(n) ? times(stock(n, "cpu"), ours(n, "cpu")) : "-",
			  ms(limit[n]), times(ours(n, "time"), limit[n]))

		floor_verdict(n, "time", faster[n], "faster")
		floor_verdict(n, "cpu", cheaper[n], "less processor time")
		if (goal[n] != "-")
			verdict(ours(n, "time") <= goal[n] * limit[n],
				sprintf("%s, full: %.3fx the limit; the goal is %sx", title[panel[n]],
					ours(n, "time") / limit[n], goal[n]))
	}
	printf "\nRules that the stock driver broke:%s", broken ? "\n" broken : " none\n"
}

function writes_and_repairs(    n, p, format) {
	format = "%-25s%16s%16s%12s%14s\n"
	printf "\n" format, "In ms", "write(), stock", "write(), ours", "One repair", "Its bytes"
	for (n = 1; n <= jobs; n++) {
		p = panel[n]
		if (job[n] == "full" && (p, "ours", "repair") in ran)
			printf format, title[p],
			       time_of(rival[n], "stock", "write"),
			       time_of(p, "ours", "write"), ms(value[p, "ours", "repair", "time"]),
			       value[p, "ours", "repair", "bytes"]
	}
}

function cat_row(format, p, name, key) {
	printf format, title[p], name, ms(value[p, "ours", key, "time"]),
	       ms(value[p, "ours", key, "cpu"]), value[p, "ours", key, "memory"]
}

function long_files(    n, p, format, headed, took) {
	format = "%-25s%-9s%10s%10s%24s\n"
	for (n = 1; n <= jobs; n++) {
		p = panel[n]
		if (job[n] != "full" || !((p, "ours", "cat100") in ran))
			continue
		if (!headed++)
			printf "\n" format, "cat", "File", "Time, ms", "CPU, ms", "Growth of memory, KiB"
		cat_row(format, p, "100 KiB", "cat100")
		cat_row(format, p, "1 MiB", "cat1024")
		took = value[p, "ours", "cat100", "time"]
		verdict(took < CAT_MS * 1e6, sprintf("%s, cat of 100 KiB: %s ms; the most is %d ms",
						     title[p], ms(took), CAT_MS))
	}
}

function at_most(p, what, got, most, unit) {
	verdict(got <= most, sprintf("%s, %s: %.3g%s; the most is %s%s", title[p], what, got, unit,
				     most, unit))
}

function share(p, key) { return value[p, "ours", "flood", key] / value[p, "ours", "flood", "time"] }

function sharing(    n, p, format) {
	format = "%-25s%16s%16s%14s%14s%14s\n"
	printf "\n" format, "In ms", "Neighbour, stock", "Neighbour, ours", "echo, repairs",
	       "Flood, wire", "Flood, CPU"
	for (n = 1; n <= jobs; n++) {
		p = panel[n]
		if (job[n] != "full" || !((p, "ours", "neighbour") in ran || (p, "ours", "flood") in ran))
			continue
		printf format, title[p], time_of(rival[n], "stock", "neighbour"),
		       time_of(p, "ours", "neighbour"), time_of(p, "ours", "echo"), percent(p, "wire"),
		       percent(p, "cpu")
		if ((p, "ours", "neighbour") in ran)
			at_most(p, "a neighbour's wait", value[p, "ours", "neighbour", "time"] / 1e6,
				NEIGHBOUR_MS * (p == "backpack_10" ? 10 : 1), " ms")
		if ((p, "ours", "echo") in ran)
			at_most(p, "an echo during repairs", value[p, "ours", "echo", "time"] / 1e6,
				ECHO_MS, " ms")
	}

	p = "backpack_100"
	if ((p, "ours", "flood") in ran) {
		at_most(p, "a flood's share of the wire", 100 * share(p, "wire"), 100 * FLOOD_SHARE, "%")
		at_most(p, "a repair", value[p, "ours", "repair", "bytes"], REPAIR_BYTES, " bytes")
		page(p)
		at_most(p, "the marquees' share of the wire", 100 * value[p, "ours", "marquees", "wire"] / \
			value[p, "ours", "marquees", "time"], 100 * FLOOD_SHARE, "%")
		at_most(p, "an exit with 1,000 pages", value[p, "ours", "exit", "time"] / 1e6, EXIT_MS, " ms")
	}
	if (("mcp23017", "ours", "idle") in ran)
		at_most("mcp23017", "messages in an idle minute",
			value["mcp23017", "ours", "idle", "messages"], 0, "")

	p = "gpio4"
	if ((p, "ours", "flood") in ran) {
		at_most(p, "processor time", value[p, "ours", "full", "cpu"] / 1e6, GPIO_CPU_MS, " ms")
		page(p)
		verdict(value[p, "ours", "same", "left"] >= LEFT_PERCENT,
			sprintf("%s, a writer that changes nothing leaves %d%% of the processor; the least is %d%%",
				title[p], value[p, "ours", "same", "left"], LEFT_PERCENT))
		at_most(p, "the flusher's processor time for a writer that never pauses",
			value[p, "ours", "changing", "flusher"], 50, "%")
	}
}

function percent(p, key) {
	return (p, "ours", "flood") in ran && share(p, key) ? sprintf("%.0f%%", 100 * share(p, key)) : "-"
}

function page(p,    frame, shown, left) {
	frame = value[p, "ours", "full", "bytes"]
	shown = value[p, "ours", "page", "shown_bytes"]
	left = value[p, "ours", "page", "left_bytes"]
	verdict(shown <= frame && left <= frame,
		sprintf("%s, a page: shown in %d bytes and %s ms, left in %d and %s; a frame has %d",
			title[p], shown, ms(value[p, "ours", "page", "shown"]), left,
			ms(value[p, "ours", "page", "left"]), frame))
}

function memory(    whole) {
	print "\nMemory a display, on a backpack"
	printf "  %-52s%6.1f KiB\n", "the driver's own structures, as the slab rounds them", own / 1024
	if (("crowd", "ours", "memory") in ran) {
		whole = value["crowd", "ours", "memory", "bytes"] / 1024
		printf "  %-52s%6.1f KiB\n", "with the kernel's for its sysfs, debugfs, /dev files", whole
		verdict(whole <= DISPLAY_KIB, sprintf("a display's whole memory: %.1f KiB; the most is %d KiB",
						      whole, DISPLAY_KIB))
	}
	printf "\nModules: code and data, for arm64\n%s", modules
}

END {
	print "Simulated panels in QEMU, at one instruction a nanosecond. Every frame was right on"
	print "the glass. Documentation/performance.md has the method.\n"
	frames()
	writes_and_repairs()
	long_files()
	sharing()
	memory()
	printf "\nTargets\n%s\n%d met, %d missed\n", verdicts, targets - missed, missed
}
