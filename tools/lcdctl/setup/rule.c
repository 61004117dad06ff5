// SPDX-License-Identifier: GPL-2.0-only
/*
 * The udev rules that make a display with new_device whenever its bus appears. A bus
 * may have another number at the next boot, so they know it by its place and its name.
 */

#include <ctype.h>
#include <string.h>

#include "setup.h"

#define ON_ADD(subsystem)	"ACTION==\"add\", SUBSYSTEM==\"" subsystem "\""

/* In a pattern, each character that udev might give a meaning to matches any character. */
static char *literal(const char *text)
{
	char *pattern = copy_string(text);

	for (char *c = pattern; *c; c++)
		if (!isalnum((unsigned char)*c) && !strchr(" +,-./:@_()", *c))
			*c = '?';
	keep(pattern);
	return pattern;
}

/* A HID device, such as 0003:10C4:EA90.0001, is numbered in the order of plugging in. */
static const char *path_pattern(int bus)
{
	const char *adapter = keep(realpath(adapter_dir(bus), NULL));
	const char *top = keep(realpath(ROOT "/sys", NULL));
	char *path, *parent;
	int length = 0;

	if (!adapter || !top)
		err(EXIT_FAILURE, "%s", adapter_dir(bus));
	path = literal(adapter + strlen(top));
	*strrchr(path, '/') = '\0';

	parent = strrchr(path, '/');
	if (parent && sscanf(parent, "/%*4x:%*4x:%*4x.%n", &length) != EOF && length)
		memset(parent + length, '?', strlen(parent + length));
	return phrase("%s/i2c-*", path);
}

/* The name of an adapter on USB may end with such a number too. */
static const char *name_pattern(int bus)
{
	static const char *const endings[] = { " at bus ", " on hidraw" };
	char name[VALUE_SIZE], *pattern;

	read_value(adapter_dir(bus), "name", name);
	pattern = literal(name);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		char *ending = strstr(pattern, endings[i]);

		if (ending)
			return phrase("%.*s*", (int)(ending - pattern), pattern);
	}
	return pattern;
}

const char *rule_lines(const struct plan *plan)
{
	const char *path = path_pattern(plan_bus(plan)), *name = name_pattern(plan_bus(plan));
	struct string lines, settings;

	fprintf(string_begin(&lines), ON_ADD("i2c") ", DEVPATH==\"%s\"", path);
	fprintf(lines.out, ", ATTR{name}==\"%s\", ATTR{new_device}=\"%s 0x%02x\"\n", name,
		plan_module(plan)->name, plan_address(plan));

	string_begin(&settings);
	for (const char *const *file = live_parameters; *file; file++)
		if (plan_get(plan, *file))
			fprintf(settings.out, ", ATTR{%s}=\"%s\"", *file,
				literal(plan_get(plan, *file)));
	if (*keep(string_end(&settings))) {
		fprintf(lines.out, ON_ADD("textlcd") ", DEVPATH==\"%s/*-%04x/*\"",
			path, plan_address(plan));
		fprintf(lines.out, ", ATTRS{name}==\"%s\"%s\n", name, settings.text);
	}
	return keep(string_end(&lines));
}
