// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl apply: stores the settings file's values in the displays that they are for. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

/* A line for every display may name a row or a function that this one lacks. */
static bool apply_setting(const struct display *lcd, const struct setting *setting)
{
	bool for_all = setting_is_for_all(setting);
	int row = setting_info_row(setting);

	if (row >= lcd->rows && !for_all) {
		warnx("%s%s has rows 0 to %d", setting->where, lcd->name, lcd->rows - 1);
		return false;
	}
	if (row >= 0)
		return template_check(setting->value, setting->where);

	if (for_all && attribute_is_known(setting->name) &&
	    !attribute_is_writable(lcd, setting->name))
		return true;
	return attribute_set(lcd, setting->name, setting->value, setting->where);
}

static bool apply_to(const struct display *lcd, const struct config *config, bool *used)
{
	bool good = true;

	for (size_t i = 0; i < config->count; i++) {
		if (setting_is_for(&config->settings[i], lcd)) {
			good &= apply_setting(lcd, &config->settings[i]);
			used[i] = true;
		}
	}
	return good;
}

/* This is no failure, since the display may only be unplugged. */
static void mention_unused(const struct config *config, const bool *used)
{
	for (size_t i = 0; i < config->count; i++) {
		const struct setting *setting = &config->settings[i];

		if (!used[i] && (!i || setting[-1].section != setting->section))
			warnx("%sthere is no display '%s' now", setting->where, setting->section);
	}
}

int command_apply(const struct options *options, char **args)
{
	struct config config;
	struct display lcd;
	bool good = true;
	glob_t dirs;
	bool *used;

	display_find(&lcd, options->display);
	config_read(&config, options->config);
	used = memset(resize(NULL, config.count + 1), 0, config.count);

	/* udev names a display, and for udev a missing file is normal. */
	if (!options->display && !options->config && !exists(CONFIG_PATH))
		warnx("there is no " CONFIG_PATH ", so nothing was changed");

	if (options->display) {
		good = apply_to(&lcd, &config, used);
	} else {
		for (size_t i = 0, count = display_list(&dirs); i < count; i++)
			if (display_init(&lcd, dirs.gl_pathv[i]))
				good &= apply_to(&lcd, &config, used);
		mention_unused(&config, used);
	}
	return good && !config.bad_lines ? EXIT_SUCCESS : EXIT_FAILURE;
}
