// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl get and lcdctl set: a display's own sysfs files. */

#include <string.h>

#include "commands.h"
#include "lib/attribute.h"

int command_set(const struct options *options, char **args)
{
	char *name, *value;
	struct display lcd;
	bool failed;

	need_display(&lcd, options->display);
	need_sysfs(&lcd);
	name = attribute_name(args[0]);
	value = attribute_step(&lcd, name, args[1]);
	failed = complain(attribute_set(&lcd, name, value));
	free(value);
	free(name);
	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

static bool print_one(const struct display *lcd, const char *name)
{
	char value[ATTRIBUTE_SIZE + 1];
	long length;

	if (!attribute_exists(lcd, name, READABLE))
		return !complain(attribute_why_missing(lcd, name, READABLE));
	length = read_file(lcd->dir, name, value, sizeof(value));
	if (length < 0)
		warnx("%s/%s: %s", lcd->dir, name, strerror(-length));
	fputs(value, stdout);
	return length >= 0;
}

int command_get(const struct options *options, char **args)
{
	struct display lcd;
	char *name;
	bool good;

	need_display(&lcd, options->display);
	need_sysfs(&lcd);
	if (!args[0]) {
		print_attributes(&lcd, true);
		return EXIT_SUCCESS;
	}

	name = attribute_name(args[0]);
	good = print_one(&lcd, name);
	free(name);
	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
