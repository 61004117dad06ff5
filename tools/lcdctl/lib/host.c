// SPDX-License-Identifier: GPL-2.0-only
/* The facts about this machine that /proc and the clock give. */

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>

#include "file.h"
#include "host.h"

#define PROC	ROOT "/proc"

#define CPU_FIRST_MS	100
#define CPU_PERIOD_MS	900

/* The kernel's wireless stack gives a link's quality out of this. */
#define BEST_LINK	70

void host_name(struct facts *facts, const char *argument, struct value *value)
{
	struct utsname names;

	uname(&names);
	value_text(value, "%.*s", (int)strcspn(names.nodename, "."), names.nodename);
}

void host_load(struct facts *facts, const char *argument, struct value *value)
{
	char text[VALUE_SIZE];

	if (read_value(PROC, "loadavg", text))
		value_number(value, strtod(text, NULL), "%.*s", (int)strcspn(text, " "), text);
}

/* A condition compares the number that shows. */
static void put_percent(struct value *value, double share)
{
	int percent = clamp_t(double, share, 0, 1) * 100 + 0.5;

	value_number(value, percent, "%d%%", percent);
}

static void sample_cpu(struct facts *facts)
{
	enum { IDLE = 3, IOWAIT, COLUMNS = 8 };
	char line[LINE_SIZE], *next = line + strlen("cpu");
	double busy = 0, total = 0;

	if (read_file(PROC, "stat", line, sizeof(line)) < (long)strlen("cpu"))
		return;
	for (int column = 0; column < COLUMNS; column++) {
		double ticks = strtod(next, &next);

		total += ticks;
		busy += column == IDLE || column == IOWAIT ? 0 : ticks;
	}
	if (total > facts->cpu.total)
		facts->cpu.share = (busy - facts->cpu.busy) / (total - facts->cpu.total);
	facts->cpu.busy = busy;
	facts->cpu.total = total;
	facts->cpu.at = now_ms();
}

/* The use since it was last asked for */
void host_cpu(struct facts *facts, const char *argument, struct value *value)
{
	if (!facts->cpu.at) {
		sample_cpu(facts);
		if (!facts->cpu.at)
			return;
		poll(NULL, 0, CPU_FIRST_MS);
		sample_cpu(facts);
	} else if (now_ms() - facts->cpu.at >= CPU_PERIOD_MS) {
		sample_cpu(facts);
	}
	put_percent(value, facts->cpu.share);
}

static double memory_figure(const char *meminfo, const char *name)
{
	const char *line = strstr(meminfo, name);

	return line ? strtod(line + strlen(name), NULL) : 0;
}

void host_memory(struct facts *facts, const char *argument, struct value *value)
{
	char meminfo[LINE_SIZE];
	double total;

	read_file(PROC, "meminfo", meminfo, sizeof(meminfo));
	total = memory_figure(meminfo, "MemTotal:");
	if (total > 0)
		put_percent(value, 1 - memory_figure(meminfo, "MemAvailable:") / total);
}

/* The best of the interfaces that are connected */
void host_wifi(struct facts *facts, const char *argument, struct value *value)
{
	char text[LINE_SIZE];
	int link, best = 0;

	read_file(PROC, "net/wireless", text, sizeof(text));
	for (const char *colon = text; (colon = strchr(colon, ':')); colon++)
		if (sscanf(colon, ": %*x %d", &link) == 1)
			best = max(best, link);
	if (best)
		put_percent(value, (double)best / BEST_LINK);
}

/* Its number is in seconds. */
void host_uptime(struct facts *facts, const char *argument, struct value *value)
{
	int seconds = read_number(PROC, "uptime"), minutes = seconds / 60, hours = minutes / 60;

	if (hours >= 24)
		value_number(value, seconds, "%dd %dh", hours / 24, hours % 24);
	else if (hours)
		value_number(value, seconds, "%dh %dm", hours, minutes % 60);
	else
		value_number(value, seconds, "%dm", minutes);
}

/* time() may lag a tick behind, and localtime() notices a new time zone. */
const struct tm *host_now(void)
{
	struct timespec clock;

	clock_gettime(CLOCK_REALTIME, &clock);
	return localtime(&clock.tv_sec);
}

void host_time(struct facts *facts, const char *argument, struct value *value)
{
	char text[VALUE_SIZE];

	if (strftime(text, sizeof(text), argument ?: "%H:%M", host_now()))
		value_parse(value, text);
}

void host_date(struct facts *facts, const char *argument, struct value *value)
{
	host_time(facts, "%Y-%m-%d", value);
}
