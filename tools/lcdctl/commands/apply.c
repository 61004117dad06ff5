// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl apply and lcdctl reset: they store the settings file's values in the displays. */

#include <string.h>

#include "commands.h"
#include "lib/attribute.h"
#include "lib/screens.h"

/* Each such mistake lists all the names, so a file of nothing else gets only so many. */
#define MAX_REFUSALS	100

/* A line for every display may name a function that this one lacks. */
static void apply_to(const struct display *lcd, struct settings *settings)
{
	static struct screens screens;
	int refusals = 0;

	screens_read(&screens, settings, lcd);
	screens_free(&screens);

	for (size_t i = 0; i < settings->count; i++) {
		const struct setting *line = &settings->all[i];
		char *why;

		if (setting_is_for_info(line) || !setting_is_for(line, lcd))
			continue;
		if (!attribute_exists(lcd, line->name, WRITABLE)) {
			if (setting_is_for_all(line) && attribute_is_known(line->name))
				continue;
			if (++refusals > MAX_REFUSALS) {
				settings_note(settings, line->line, copy_string("no such setting"));
				continue;
			}
		}
		why = attribute_set(lcd, line->name, line->value);
		if (why)
			settings_note(settings, line->line, why);
	}
}

/* With no @lcd, to all displays */
static int apply(const char *path, const struct display *lcd)
{
	struct settings settings;
	struct display *list;
	bool good;

	settings_read(&settings, path);
	if (lcd) {
		apply_to(lcd, &settings);
	} else {
		int count = display_list(&list);

		for (int i = 0; i < count; i++)
			apply_to(&list[i], &settings);
		free(list);
		mention_absent_displays(&settings);
	}
	good = print_mistakes(&settings);
	settings_free(&settings);
	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}

int command_apply(const struct options *options, char **args)
{
	struct display lcd;

	need_display(&lcd, options->display);
	need_sysfs(&lcd);

	/* udev names a display, and for udev a missing file is normal. */
	if (!options->display && !options->config && !exists(SETTINGS_PATH))
		warnx("there is no " SETTINGS_PATH ", so nothing was changed");
	return apply(options->config, options->display ? &lcd : NULL);
}

static bool reset_light(const struct display *lcd)
{
	char led[VALUE_SIZE], full[VALUE_SIZE];
	int error = 0;

	if (!display_led(lcd, led) || !read_value(led, "max_brightness", full))
		return true;
	if (exists("%s/trigger", led))
		error = write_file(led, "trigger", "none");
	if (!error)
		error = write_file(led, "brightness", full);
	if (error)
		warnx("%s: %s", led, strerror(-error));
	return !error;
}

int command_reset(const struct options *options, char **args)
{
	/* In an order that every chip takes */
	static const char *const usual[][2] = {
		{ "power_mode", "on" }, { "line_shift", "0" }, { "pixel_shift", "0" },
		{ "rows_blink", "" }, { "rows_double_height", "" }, { "wrap", "0" },
		{ "scroll", "0" }, { "backlight_color", "ffffff" },
	};
	struct display lcd;
	bool good = true;

	need_display(&lcd, options->display);
	need_sysfs(&lcd);
	for (size_t i = 0; i < ARRAY_SIZE(usual); i++)
		if (attribute_exists(&lcd, usual[i][0], WRITABLE))
			good &= !complain(attribute_set(&lcd, usual[i][0], usual[i][1]));
	good &= reset_light(&lcd);

	/* This undoes all that escapes can do, such as a shift, and clears the screen. */
	send_or_exit(&lcd, "\033c");
	return apply(options->config, &lcd) == EXIT_SUCCESS && good ? EXIT_SUCCESS : EXIT_FAILURE;
}
