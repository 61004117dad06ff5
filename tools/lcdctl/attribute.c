// SPDX-License-Identifier: GPL-2.0-only
/* A display's own sysfs files: lcdctl get and lcdctl set, and why a value was refused. */

#include <ctype.h>
#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcdctl.h"

#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789_"
#define PAGE_SIZE	4096

#define BOOLEAN		"0 or 1"
#define LIST		"a list such as 0,2-3"
#define ICONS		"a list such as 0,2-3 or +1 or -1"
#define ONE_LINE	"one line of text, up to 1024 bytes"

/* The driver decides what it takes. This only explains a refusal. */
static const struct rule {
	const char *pattern;
	const char *allowed;
	const char *limit;	/* the file that has its limit */
} rules[] = {
	{ "backlight", BOOLEAN, NULL },
	{ "backlight_color", "a colour as rrggbb, such as ff8000", NULL },
	{ "backlight_timeout_s", "a whole number of seconds; 0 is never", NULL },
	{ "blink", BOOLEAN, NULL },
	{ "contrast", "a whole number from 0 to max_contrast", "max_contrast" },
	{ "cursor", BOOLEAN, NULL },
	{ "cursor_invert", BOOLEAN, NULL },
	{ "display", BOOLEAN, NULL },
	{ "encoding", "utf-8, latin1 or raw", NULL },
	{ "icon_blink_style", "normal or reverse", NULL },
	{ "icons", ICONS ", of numbers below icon_count", "icon_count" },
	{ "icons_blink", ICONS ", of numbers below icon_count", "icon_count" },
	{ "line_shift", "0 to 3", NULL },
	{ "pixel_shift", "0 to 5, and only 0 in low power mode", NULL },
	{ "power_mode", "on or sleep; an HD66710 that is not shifted also takes low", NULL },
	{ "reboot_message", "text of up to 1024 bytes", NULL },
	{ "refresh_ms", "a whole number of milliseconds", NULL },
	{ "rom", "a00, a02, european, cyrillic, sitronix or ascii", NULL },
	{ "row[0-4]", ONE_LINE, NULL },
	{ "row[0-4]_align", "left, center or right", NULL },
	{ "row[0-4]_left", ONE_LINE, NULL },
	{ "row[0-4]_right", ONE_LINE, NULL },
	{ "rows_blink", LIST ", of rows", NULL },
	{ "rows_double_height", LIST ", of rows that this chip can double", NULL },
	{ "scroll", BOOLEAN, NULL },
	{ "scroll_pause_ms", "a whole number of milliseconds", NULL },
	{ "scroll_step_ms", "a whole number of milliseconds", NULL },
	{ "shutdown_message", "text of up to 1024 bytes", NULL },
	{ "wrap", BOOLEAN, NULL },
};

static const struct rule *find_rule(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(rules); i++)
		if (!fnmatch(rules[i].pattern, name, 0))
			return &rules[i];
	return NULL;
}

/* Whether any kind of display has such a setting. */
bool attribute_is_known(const char *name)
{
	return find_rule(name);
}

/* A name as people type it, such as Backlight-Timeout-S, as sysfs spells it. */
char *attribute_name(const char *typed)
{
	char *name = format("%s", typed);

	for (char *c = name; *c; c++)
		*c = *c == '-' || *c == ' ' ? '_' : tolower((unsigned char)*c);
	return name;
}

/* A name is never a path, a link, or one of the files that every device has. */
static bool has_attribute(const struct display *lcd, const char *name, mode_t access)
{
	struct stat file;
	char *path;
	bool found;

	if (name[strspn(name, NAME_LETTERS)] || !strcmp(name, "uevent") || !strcmp(name, "dev"))
		return false;

	path = format("%s/%s", lcd->dir, name);
	found = !lstat(path, &file) && S_ISREG(file.st_mode) && (file.st_mode & access);
	free(path);
	return found;
}

bool attribute_is_writable(const struct display *lcd, const char *name)
{
	return has_attribute(lcd, name, 0200);
}

/* The names of the files with that access, in order. The list ends with NULL. */
static const char **list_names(const struct display *lcd, mode_t access)
{
	struct dirent **entries;
	int count = scandir(lcd->dir, &entries, NULL, alphasort), found = 0;
	const char **names;

	if (count < 0)
		err(EXIT_FAILURE, "%s", lcd->dir);
	names = resize(NULL, (count + 1) * sizeof(*names));
	for (int i = 0; i < count; i++)
		if (has_attribute(lcd, entries[i]->d_name, access))
			names[found++] = entries[i]->d_name;
	names[found] = NULL;
	return names;
}

static void refuse_name(const struct display *lcd, const char *name, mode_t access,
			const char *where)
{
	char *list = format("%s", "");

	for (const char **other = list_names(lcd, access); *other; other++)
		list = format("%s %s", list, *other);

	if (has_attribute(lcd, name, 0400))
		warnx("%s%s can only be read; these can be set:%s", where, name, list);
	else
		warnx("%s%s has no setting '%s'; it has:%s", where, lcd->name, text_plain(name),
		      list);
}

static void refuse_value(const struct display *lcd, const char *name, const char *value,
			 const char *where)
{
	const struct rule *rule = find_rule(name);
	const char *limit = "";

	if (rule && rule->limit)
		limit = format(", which is %d", read_number(lcd->dir, rule->limit));
	warnx("%s%s cannot be '%.40s'; %s%s%s", where, name, text_plain(value),
	      rule ? "it takes " : "dmesg says why", rule ? rule->allowed : "", limit);
}

/* Returns 0 or an error number. */
int attribute_store(const struct display *lcd, const char *name, const char *value)
{
	return strlen(value) < PAGE_SIZE ? write_file(lcd->dir, name, value) : EINVAL;
}

/* Stores a value whose name came from outside. If that fails, it says why, after @where. */
bool attribute_set(const struct display *lcd, const char *name, const char *value,
		   const char *where)
{
	int error;

	if (!attribute_is_writable(lcd, name)) {
		refuse_name(lcd, name, 0200, where);
		return false;
	}

	error = attribute_store(lcd, name, value);
	if (error == EINVAL || error == ERANGE)
		refuse_value(lcd, name, value, where);
	else if (error == EIO)
		warnx("%s%s is stored, but %s does not answer", where, name, lcd->name);
	else if (error)
		warnx("%s%s: %s; 'lcdctl status' says more", where, name, strerror(error));
	return !error;
}

int command_set(const struct options *options, char **args)
{
	struct display lcd;

	display_find(&lcd, options->display);
	return attribute_set(&lcd, attribute_name(args[0]), args[1], "") ? EXIT_SUCCESS :
									   EXIT_FAILURE;
}

static char *read_attribute(const struct display *lcd, const char *name)
{
	static char value[PAGE_SIZE + 1];

	if (read_file(lcd->dir, name, value, sizeof(value)) < 0)
		err(EXIT_FAILURE, "%s/%s", lcd->dir, name);
	return value;
}

/* One line each, with \n for a line's end as the settings file has it. */
static void print_all(const struct display *lcd)
{
	for (const char **name = list_names(lcd, 0400); *name; name++) {
		char *rest;

		/* The text is only for root and the group video. */
		if (!strcmp(*name, "screen") || access(format("%s/%s", lcd->dir, *name), R_OK))
			continue;
		rest = read_attribute(lcd, *name);
		printf("%s = %s", *name, text_plain(strsep(&rest, "\n")));
		while (rest && *rest)
			printf("\\n%s", text_plain(strsep(&rest, "\n")));
		putchar('\n');
	}
}

int command_get(const struct options *options, char **args)
{
	struct display lcd;
	const char *name;

	display_find(&lcd, options->display);
	if (!args[0]) {
		print_all(&lcd);
		return EXIT_SUCCESS;
	}

	name = attribute_name(args[0]);
	if (!has_attribute(&lcd, name, 0400)) {
		refuse_name(&lcd, name, 0400, "");
		return EXIT_FAILURE;
	}
	fputs(read_attribute(&lcd, name), stdout);
	return EXIT_SUCCESS;
}
