// SPDX-License-Identifier: GPL-2.0-only
/* Reads /etc/textlcd.conf. This is version 1 of its format, which the manual page describes. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define EVERY_DISPLAY	"*"

/* A word processor makes the curly ones. */
static const struct {
	const char *open, *close;
} quotes[] = {
	{ "\"", "\"" }, { "'", "'" }, { "“", "”" }, { "‘", "’" }, { "„", "“" },
};

static bool is_comment(const char *text)
{
	return *text == '#' || *text == ';';
}

static bool is_empty(const char *text)
{
	text += strspn(text, " \t");
	return !*text || is_comment(text);
}

/* A comment after a value has space on both sides of its mark, so "Room #5" is a value. */
static void cut_comment(char *value)
{
	for (char *c = value; *c; c++)
		if (isblank((unsigned char)c[0]) && is_comment(c + 1) &&
		    (!c[2] || isblank((unsigned char)c[2]))) {
			*c = '\0';
			return;
		}
}

/* Returns NULL for a quote that is never closed. */
static char *parse_value(char *text)
{
	char *value = text + strspn(text, " \t");

	for (size_t i = 0; i < ARRAY_SIZE(quotes); i++) {
		const char *close = quotes[i].close;
		char *inside, *end;

		if (!starts_with(value, quotes[i].open))
			continue;
		inside = value + strlen(quotes[i].open);
		if (!strstr(inside, close))
			return NULL;
		for (end = strstr(inside, close); end; end = strstr(end + 1, close))
			if (is_empty(end + strlen(close))) {
				*end = '\0';
				return inside;
			}
	}
	cut_comment(text);
	return trim(text);
}

static bool has_control(const char *text)
{
	for (; *text; text++)
		if (iscntrl((unsigned char)*text) && *text != '\t')
			return true;
	return false;
}

/* These two return what is wrong with a line, or NULL. */

static const char *parse_heading(char *line, const char **section)
{
	char *end = strchr(line, ']');

	/* The lines that follow a bad heading are not meant for the display before it. */
	*section = NULL;
	if (!end || !is_empty(end + 1) || has_control(line))
		return "a heading looks like [lcd0]; the lines below this one are skipped";

	*end = '\0';
	*section = parse_value(line + 1);
	if (!*section || !**section) {
		*section = NULL;
		return "this heading names no display; the lines below it are skipped";
	}
	return NULL;
}

static const char *parse_setting(char *line, struct setting *setting)
{
	size_t length = strcspn(line, "=:");

	if (has_control(line))
		return "this line has a control character in it";
	if (!length || !line[length])
		return "a setting looks like NAME = VALUE";

	line[length] = '\0';
	setting->name = attribute_name(trim(line));
	setting->value = parse_value(line + length + 1);
	return setting->value ? NULL : "the quote is not closed";
}

/* Settings for every display go first, so that a display's own win wherever they stand. */
static void add(struct config *config, const struct setting *setting)
{
	size_t at = config->count++;

	config->settings = resize(config->settings, config->count * sizeof(*setting));
	for (; at && setting_is_for_all(setting) && !setting_is_for_all(&config->settings[at - 1]);
	     at--)
		config->settings[at] = config->settings[at - 1];
	config->settings[at] = *setting;
}

static void parse(struct config *config, const char *path, char *text)
{
	const char *section = EVERY_DISPLAY;

	for (int number = 1; text; number++) {
		struct setting setting = { .section = section };
		char *line = trim(strsep(&text, "\n"));
		const char *problem;

		if (is_empty(line))
			continue;

		setting.where = format("%s:%d: ", path, number);
		problem = *line == '[' ? parse_heading(line, &section) :
					 parse_setting(line, &setting);
		if (problem) {
			warnx("%s%s", setting.where, problem);
			config->bad_lines++;
		} else if (setting.name && section) {
			add(config, &setting);
		}
	}
}

/* Reports each bad line, and keeps the others. With no @path, a missing file is an empty one. */
void config_read(struct config *config, const char *path)
{
	const char *name = path ? path : CONFIG_PATH;
	FILE *file = fopen(name, "r");
	wchar_t *text;
	bool more;

	*config = (struct config){ };
	if (!file && !path && errno == ENOENT)
		return;
	if (!file)
		err(EXIT_FAILURE, "%s", name);

	text = text_read(file, name, &more);
	if (more)
		errx(EXIT_FAILURE, "%s is larger than %d KiB", name, INPUT_SIZE / 1024);
	fclose(file);
	parse(config, name, text_encode(text, wcslen(text)));
	free(text);
}

bool setting_is_for_all(const struct setting *setting)
{
	return !strcmp(setting->section, EVERY_DISPLAY);
}

bool setting_is_for(const struct setting *setting, const struct display *lcd)
{
	char label[VALUE_SIZE];

	return setting_is_for_all(setting) || !strcasecmp(setting->section, lcd->name) ||
	       (read_value(lcd->dir, "label", label) && !strcasecmp(setting->section, label));
}

/* The row that a setting such as info0 is the template of, or -1. */
int setting_info_row(const struct setting *setting)
{
	int row;

	if (starts_with(setting->name, "info") &&
	    parse_int(setting->name + strlen("info"), 0, MAX_ROWS - 1, &row))
		return row;
	return -1;
}
