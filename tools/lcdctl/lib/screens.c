// SPDX-License-Identifier: GPL-2.0-only
/* What the settings file says that lcdctl info shows. A bad line is noted, and changes nothing. */

#include <stdlib.h>
#include <string.h>

#include "screens.h"

#define WIDE		16	/* from here on, a row has room for a right end */
#define USUAL_MAX_AGE	3600
#define MAX_SECONDS	(366 * 86400)

static const struct screen new_screen = { .seconds = USUAL_SECONDS, .max_age = USUAL_MAX_AGE };

static const char *default_template(const struct display *lcd, int row)
{
	static const char *const narrow[] = { "{host}", "{ip}", "{temp}", "{time}" };
	static const char *const wide[] = {
		"{host}\t{temp}", "{ip}", "up {uptime}\t{time}", "mem {mem}\tdisk {disk}",
	};

	if (lcd->rows == 1)
		return lcd->columns >= 2 * WIDE ? "{host} {ip}\t{temp}" : "{ip}";
	return lcd->columns >= WIDE ? wide[row] : narrow[row];
}

/* The row that a setting such as info0 is the template of, or -1 */
static int row_of(const struct setting *setting)
{
	int row;

	if (starts_with(setting->name, "info") &&
	    parse_int(setting->name + strlen("info"), 0, MAX_ROWS - 1, &row))
		return row;
	return -1;
}

/* Every other setting is the name of a file in sysfs. */
bool setting_is_for_info(const struct setting *setting)
{
	return setting->in_screen || row_of(setting) >= 0 ||
	       has_word("night idle units", setting->name);
}

/* The take_*() functions return a mistake from malloc(), or NULL. */

static char *take_template(struct template **place, const char *text)
{
	char *why = NULL;
	struct template *template = template_parse(text, &why);

	if (template) {
		template_free(*place);
		*place = template;
	}
	return why;
}

static char *take_condition(struct condition **place, const char *text)
{
	char *why = NULL;
	struct condition *condition = condition_parse(text, &why);

	if (condition) {
		condition_free(*place);
		*place = condition;
	}
	return why;
}

static char *take_seconds(int *seconds, const struct setting *setting)
{
	if (parse_int(setting->value, 0, MAX_SECONDS, seconds))
		return NULL;
	return format("%s takes a whole number of seconds", setting->name);
}

/* Returns what follows a time such as 7:00, or NULL. */
static const char *scan_time(const char *text, int *minute_of_day)
{
	unsigned int hour, minute;
	int length = 0;

	if (sscanf(text, " %2u:%2u %n", &hour, &minute, &length) != 2 || hour > 24 || minute > 59 ||
	    (hour == 24 && minute))
		return NULL;
	*minute_of_day = hour * 60 + minute;
	return text + length;
}

static char *take_night(struct screens *screens, const char *text)
{
	int start = 0, end = 0;

	if (*text) {
		text = scan_time(text, &start);
		if (text && (*text == '-' || starts_with(text, "–")))
			text = scan_time(text + (*text == '-' ? 1 : strlen("–")), &end);
		else
			text = NULL;
	}
	if (!text || *text)
		return copy_string("night takes two times, such as 23:00-07:00");
	screens->night_start = start;
	screens->night_end = end;
	return NULL;
}

static char *take_units(struct screens *screens, const char *text)
{
	if (strcasecmp(text, "celsius") && strcasecmp(text, "fahrenheit"))
		return copy_string("units takes celsius or fahrenheit");
	screens->fahrenheit = strcasecmp(text, "celsius");
	return NULL;
}

/* A line for every display may name a row that this one lacks. */
static char *take_for_display(struct screens *screens, const struct setting *setting,
			      const struct display *lcd, bool *has_rows)
{
	int row = row_of(setting);
	char *why;

	if (!strcmp(setting->name, "night"))
		return take_night(screens, setting->value);
	if (!strcmp(setting->name, "idle"))
		return take_seconds(&screens->idle, setting);
	if (!strcmp(setting->name, "units"))
		return take_units(screens, setting->value);
	if (row >= lcd->rows && !setting_is_for_all(setting))
		return format("%s has rows 0 to %d", lcd->name, lcd->rows - 1);

	why = take_template(&screens->all[0].rows[row], setting->value);
	if (!why)
		screens->foreign[row] = !setting->value[0];
	*has_rows |= setting->value[0] && row < lcd->rows;
	return why;
}

static struct screen *find_screen(struct screens *screens, const char *name)
{
	struct screen *screen = &screens->all[1];

	for (; screen < screens->all + screens->count; screen++)
		if (!strcasecmp(screen->name, name))
			return screen;
	if (screens->count > MAX_SCREENS)
		return NULL;
	screens->count++;
	*screen = new_screen;
	screen->name = copy_string(name);
	return screen;
}

static char *take_for_screen(struct screen *screen, const struct setting *setting,
			     const struct display *lcd)
{
	const char *name = setting->name, *value = setting->value;

	if (!screen)
		return format("there can be up to %d screens", MAX_SCREENS);
	if (row_of(setting) >= 0)
		return take_template(&screen->rows[row_of(setting)], value);
	if (!strcmp(name, "big"))
		return take_template(&screen->big, value);
	if (!strcmp(name, "when"))
		return take_condition(&screen->when, value);
	if (!strcmp(name, "alert"))
		return take_condition(&screen->alert, value);
	if (!strcmp(name, "seconds"))
		return take_seconds(&screen->seconds, setting);
	if (!strcmp(name, "max_age"))
		return take_seconds(&screen->max_age, setting);
	if (strcmp(name, "display"))
		return format("a screen takes only %s; other settings go under [lcd0] or [*]",
			      "info0 to info3, big, seconds, when, alert, max_age and display");
	screen->left_out = strcmp(value, "*") && !display_is_called(lcd, value);
	return NULL;
}

/* It has the usual screen, with blank rows. */
void screens_init(struct screens *screens)
{
	*screens = (struct screens){ .all = { new_screen }, .count = 1 };
}

/* A row with a bad template keeps its default: a machine with no monitor must show its address. */
void screens_read(struct screens *screens, struct settings *settings, const struct display *lcd)
{
	bool has_rows = false;

	screens_init(screens);
	for (int row = 0; row < lcd->rows; row++)
		free(take_template(&screens->all[0].rows[row], default_template(lcd, row)));

	for (size_t i = 0; i < settings->count; i++) {
		const struct setting *setting = &settings->all[i];
		char *why = NULL;

		if (setting->in_screen)
			why = take_for_screen(find_screen(screens, setting->section), setting, lcd);
		else if (setting_is_for_info(setting) && setting_is_for(setting, lcd))
			why = take_for_display(screens, setting, lcd, &has_rows);
		if (why)
			settings_note(settings, setting->line, why);
	}

	for (int i = 1; i < screens->count; i++)
		screens->all[0].left_out |= !screens->all[i].left_out && !has_rows;
}

void screens_free(struct screens *screens)
{
	for (int i = 0; i < screens->count; i++) {
		struct screen *screen = &screens->all[i];

		for (int row = 0; row < MAX_ROWS; row++)
			template_free(screen->rows[row]);
		template_free(screen->big);
		condition_free(screen->when);
		condition_free(screen->alert);
		free(screen->name);
	}
	screens->count = 0;
}
