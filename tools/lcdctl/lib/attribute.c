// SPDX-License-Identifier: GPL-2.0-only
/* A display's own sysfs files, and why a value was refused. The driver decides what it takes. */

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "attribute.h"
#include "text/value.h"

#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789_"

static const struct {
	const char *name;
	struct textlcd_range range;
} controls[] = {
#include "controls.h"
};

/* Which of these a display takes depends on its chip. */
static const char *const power_modes[] = { "on", "sleep", "low" };

static const struct textlcd_range *find_range(const char *name)
{
	static const char *rom_names[TEXTLCD_ROMS];
	static const struct textlcd_range rom = { TEXTLCD_CHOICE, TEXTLCD_ROMS, rom_names };
	static const struct textlcd_range power = {
		TEXTLCD_CHOICE, ARRAY_SIZE(power_modes), power_modes
	};

	textlcd_list_roms(rom_names);
	if (!strcmp(name, "rom"))
		return &rom;
	if (!strcmp(name, "power_mode"))
		return &power;
	for (size_t i = 0; i < ARRAY_SIZE(controls); i++)
		if (!strcmp(name, controls[i].name))
			return &controls[i].range;
	return textlcd_find_range(name);
}

/* Whether the file holds text that is, or will be, on the glass */
bool attribute_is_text(const char *name)
{
	return textlcd_name_matches("row#", name) || textlcd_name_matches("row#_left", name) ||
	       textlcd_name_matches("row#_right", name) ||
	       has_word("screen shutdown_message reboot_message", name);
}

/* Whether any kind of display has such a setting */
bool attribute_is_known(const char *name)
{
	return find_range(name) || (attribute_is_text(name) && strcmp(name, "screen"));
}

/* A name as people type it, such as Backlight-Timeout-S, as sysfs spells it. */
char *attribute_name(const char *typed)
{
	char *name = copy_string(typed);

	for (char *c = name; *c; c++)
		*c = *c == '-' || *c == ' ' ? '_' : tolower((unsigned char)*c);
	return name;
}

/* A name is never a path, a link, or one of the files that every device has. */
bool attribute_exists(const struct display *lcd, const char *name, mode_t access)
{
	char path[PATH_MAX];
	struct stat file;

	if (!lcd->dir[0] || name[strspn(name, NAME_LETTERS)] || has_word("uevent dev", name))
		return false;
	snprintf(path, sizeof(path), "%s/%s", lcd->dir, name);
	return !lstat(path, &file) && S_ISREG(file.st_mode) && (file.st_mode & access);
}

/* The names of the files with that access, in order, each after a space */
char *attribute_list(const struct display *lcd, mode_t access)
{
	struct dirent **entries = NULL;
	int count = scandir(lcd->dir, &entries, NULL, alphasort);
	struct string list;

	string_begin(&list);
	for (int i = 0; i < count; i++) {
		if (attribute_exists(lcd, entries[i]->d_name, access))
			fprintf(list.out, " %s", entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
	return string_end(&list);
}

char *attribute_why_missing(const struct display *lcd, const char *name, mode_t access)
{
	char *list = attribute_list(lcd, access), *plain = text_plain(name), *why;

	if (attribute_exists(lcd, name, READABLE))
		why = format("%s can only be read; these can be set:%s", name, list);
	else
		why = format("%s has no setting '%.40s'; it has:%s", lcd->name, plain, list);
	free(plain);
	free(list);
	return why;
}

/* Where chips differ, a file such as max_contrast tells this one's limit. */
static int greatest(const struct display *lcd, const char *name, const struct textlcd_range *range)
{
	char file[VALUE_SIZE];

	snprintf(file, sizeof(file), "max_%s", name);
	return read_number(lcd->dir, file) ?: (int)range->limit;
}

/* Returns the value, from malloc(). For a number, +N and -N step within its range. */
char *attribute_step(const struct display *lcd, const char *name, const char *value)
{
	const struct textlcd_range *range = find_range(name);
	int step;

	if (!range || range->kind != TEXTLCD_NUMBER || (*value != '+' && *value != '-') ||
	    !parse_int(value, INT_MIN, INT_MAX, &step))
		return copy_string(value);
	return format("%lld", clamp_t(long long, (long long)read_number(lcd->dir, name) + step, 0,
				      greatest(lcd, name, range)));
}

static void describe(FILE *out, const struct display *lcd, const char *name,
		     const struct textlcd_range *range)
{
	switch (range->kind) {
	case TEXTLCD_FLAG:
		fputs("0 or 1", out);
		break;
	case TEXTLCD_NUMBER:
		fprintf(out, "a whole number from 0 to %d", greatest(lcd, name, range));
		break;
	case TEXTLCD_CHOICE:
		for (unsigned int i = 0; i < range->limit; i++)
			fprintf(out, "%s%s", !i ? "" : i + 1 < range->limit ? ", " : " or ",
				range->choices[i]);
		break;
	case TEXTLCD_LIST:
		fputs("a list such as 0,2-3 or +1 or -1, of ", out);
		if (starts_with(name, "icons"))
			fprintf(out, "numbers below %d", read_number(lcd->dir, "icon_count"));
		else
			fputs("rows that this chip can do that with", out);
		break;
	case TEXTLCD_COLOR:
		fputs("a colour as rrggbb, such as ff8000", out);
		break;
	}
}

static bool is_in_range(const struct display *lcd, const char *name,
			const struct textlcd_range *range, const char *value)
{
	int number;

	for (unsigned int i = 0; range->kind == TEXTLCD_CHOICE && i < range->limit; i++)
		if (!strcasecmp(value, range->choices[i]))
			return true;
	return range->kind == TEXTLCD_NUMBER &&
	       parse_int(value, 0, greatest(lcd, name, range), &number);
}

static char *why_refused(const struct display *lcd, const char *name, const char *value)
{
	const struct textlcd_range *range = find_range(name);
	char *plain = text_plain(value), chip[VALUE_SIZE];
	struct string why;
	FILE *out = string_begin(&why);

	if (strlen(plain) > 40)
		plain[text_whole_length(plain, 40)] = '\0';
	fprintf(out, "%s cannot be '%s'; ", name, plain);
	free(plain);

	read_value(lcd->dir, "controller", chip);
	if (!range) {
		fprintf(out, "it takes one line of text, up to %d bytes", TEXTLCD_ROW_MAX_BYTES);
	} else if (!is_in_range(lcd, name, range, value)) {
		fputs("it takes ", out);
		describe(out, lcd, name, range);
	} else if (!strcmp(name, "rom")) {
		fprintf(out, "the %s cannot have that ROM, as it is wired", chip);
	} else {
		fprintf(out, "the %s cannot do that, or not with its other settings", chip);
	}
	return string_end(&why);
}

int attribute_store(const struct display *lcd, const char *name, const char *value)
{
	return strlen(value) < ATTRIBUTE_SIZE ? write_file(lcd->dir, name, value) : -EINVAL;
}

char *attribute_set(const struct display *lcd, const char *name, const char *value)
{
	int error;

	if (!attribute_exists(lcd, name, WRITABLE))
		return attribute_why_missing(lcd, name, WRITABLE);

	error = attribute_store(lcd, name, value);
	if (error == -EINVAL || error == -ERANGE)
		return why_refused(lcd, name, value);
	if (error == -EIO)
		return format("%s is stored, but %s does not answer", name, lcd->name);
	return error ? format("%s: %s; 'lcdctl status' says more", name, strerror(-error)) : NULL;
}
