// SPDX-License-Identifier: GPL-2.0-only
/* The lines of /etc/textlcd.conf. A bad one is noted as a mistake, and the others are kept. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attribute.h"
#include "settings.h"

#define EVERY_DISPLAY	"*"
#define SCREEN		"screen"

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

static const char *parse_heading(char *line, char **section)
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

/* Takes @mistake over. */
void settings_note(struct settings *settings, int line, char *mistake)
{
	settings->mistakes = make_room(settings->mistakes, settings->mistake_count,
				       sizeof(*settings->mistakes));
	settings->mistakes[settings->mistake_count++] = (struct mistake){ line, mistake };
}

/* In version 1 of the format, [screen home] was the label of a display. It still can be. */
static bool is_screen(const char *heading)
{
	struct display *list;
	bool is_label = false;

	if (strncasecmp(heading, SCREEN, strlen(SCREEN)) ||
	    !isblank((unsigned char)heading[strlen(SCREEN)]))
		return false;
	for (int i = display_list(&list); i--;)
		is_label |= display_is_called(&list[i], heading);
	free(list);
	return !is_label;
}

static const char *take_heading(char *line, struct setting *current)
{
	char *heading;
	const char *problem = parse_heading(line, &heading);

	current->in_screen = heading && is_screen(heading);
	current->section = current->in_screen ? trim(heading + strlen(SCREEN)) : heading;
	return problem;
}

static const char *take_setting(struct settings *settings, char *line, struct setting setting)
{
	const char *problem = parse_setting(line, &setting);

	if (problem || !setting.section) {
		free(setting.name);
		return problem;
	}
	settings->all = make_room(settings->all, settings->count, sizeof(setting));
	settings->all[settings->count++] = setting;
	return NULL;
}

/* Settings for every display go first, so that a display's own win wherever they stand. */
static int by_precedence(const void *a, const void *b)
{
	const struct setting *one = a, *other = b;

	if (setting_is_for_all(one) != setting_is_for_all(other))
		return setting_is_for_all(one) ? -1 : 1;
	return one->line - other->line;
}

/* @settings must be all zeroes, but for its path. */
void settings_parse(struct settings *settings, const char *bytes, size_t size)
{
	struct setting current = { .section = EVERY_DISPLAY };
	wchar_t *text = text_decode(bytes, size);

	if (!text) {
		settings_note(settings, 0, copy_string(NOT_UTF8));
		return;
	}
	text_plain_spaces(text);
	settings->text = text_encode(text, wcslen(text));
	free(text);

	for (char *rest = settings->text; rest;) {
		char *line = trim(strsep(&rest, "\n"));
		const char *problem;

		current.line++;
		if (is_empty(line))
			continue;
		problem = *line == '[' ? take_heading(line, &current) :
					 take_setting(settings, line, current);
		if (problem)
			settings_note(settings, current.line, copy_string(problem));
	}
	if (settings->count)
		qsort(settings->all, settings->count, sizeof(*settings->all), by_precedence);
}

/* With no @path it reads the usual file, which may be missing and must not block a service. */
void settings_read(struct settings *settings, const char *path)
{
	static char bytes[INPUT_SIZE + 1];
	int fd = open(path ?: SETTINGS_PATH, O_RDONLY | O_NOCTTY | (path ? 0 : O_NONBLOCK));
	long size = fd < 0 ? -errno : read_fully(fd, bytes, INPUT_SIZE + 1);

	*settings = (struct settings){ .path = path ?: SETTINGS_PATH };
	if (size > INPUT_SIZE)
		settings_note(settings, 0, format("is larger than %d KiB", INPUT_SIZE / 1024));
	else if (size >= 0)
		settings_parse(settings, bytes, size);
	else if (size != -ENOENT || path)
		settings_note(settings, 0, format("cannot be read: %s", strerror(-size)));
	if (fd >= 0)
		close(fd);
}

void settings_free(struct settings *settings)
{
	for (size_t i = 0; i < settings->count; i++)
		free(settings->all[i].name);
	for (size_t i = 0; i < settings->mistake_count; i++)
		free(settings->mistakes[i].text);
	free(settings->mistakes);
	free(settings->all);
	free(settings->text);
}

bool setting_is_for_all(const struct setting *setting)
{
	return !setting->in_screen && !strcmp(setting->section, EVERY_DISPLAY);
}

bool setting_is_for(const struct setting *setting, const struct display *lcd)
{
	return setting_is_for_all(setting) ||
	       (!setting->in_screen && display_is_called(lcd, setting->section));
}
