// SPDX-License-Identifier: GPL-2.0-only
/* Temperatures, from thermal zones and hwmon. */

#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "file.h"
#include "host.h"

#define NO_READING	INT_MIN

struct kind {
	const char *dirs, *name_file, *file;
};

static const struct kind zones = { ROOT "/sys/class/thermal/thermal_zone*", "type", "temp" };
static const struct kind hwmons = { ROOT "/sys/class/hwmon/hwmon*", "name", "temp1_input" };

static bool is_processor(const char *dir, const char *name, const char *wanted)
{
	static const char *const patterns[] = { "cpu*", "soc*", "x86_pkg*", "coretemp", "k10temp" };

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		if (!fnmatch(patterns[i], name, FNM_CASEFOLD))
			return true;
	return false;
}

/* A question to a hard disk can keep it from spinning down. */
static bool is_any(const char *dir, const char *name, const char *wanted)
{
	return strcmp(name, "drivetemp");
}

/* All DS18B20s have one name, so the device's own counts too, such as 28-0316a2794aff. */
static bool is_called(const char *dir, const char *name, const char *wanted)
{
	char device[VALUE_SIZE];

	return !strcasecmp(name, wanted) || !strcmp(last_component(dir), wanted) ||
	       (link_name(dir, "device", device) && !strcasecmp(device, wanted));
}

/* Of several sensors, the hottest, in thousandths of a degree */
static int hottest(const struct kind *kind, const char *wanted,
		   bool (*suits)(const char *dir, const char *name, const char *wanted))
{
	int milli, most = NO_READING;
	char text[VALUE_SIZE];
	glob_t dirs = { };

	glob(kind->dirs, 0, NULL, &dirs);
	for (size_t i = 0; i < dirs.gl_pathc; i++)
		if (read_value(dirs.gl_pathv[i], kind->name_file, text) &&
		    suits(dirs.gl_pathv[i], text, wanted) &&
		    read_value(dirs.gl_pathv[i], kind->file, text) &&
		    parse_int(text, -273000, 2000000, &milli))
			most = max(most, milli);
	globfree(&dirs);
	return most;
}

static int find_reading(const char *wanted,
			bool (*suits)(const char *dir, const char *name, const char *wanted))
{
	int milli = hottest(&zones, wanted, suits);

	return milli != NO_READING ? milli : hottest(&hwmons, wanted, suits);
}

/* With no name, the processor's, or else any */
void host_temperature(struct facts *facts, const char *argument, struct value *value)
{
	int milli = find_reading(argument, argument ? is_called : is_processor), degrees;

	if (milli == NO_READING && !argument)
		milli = find_reading(NULL, is_any);
	if (milli == NO_READING)
		return;

	if (facts->fahrenheit)
		milli = milli * 9 / 5 + 32000;
	degrees = (milli + (milli < 0 ? -500 : 500)) / 1000;
	value_number(value, degrees, "%d°%c", degrees, facts->fahrenheit ? 'F' : 'C');
}
