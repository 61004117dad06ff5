// SPDX-License-Identifier: GPL-2.0-only
/* The light: dark at night and when idle, and flashing and red for an alert. */

#include <string.h>

#include "info.h"
#include "lib/host.h"

#define AWAKE_MS	60000
#define FLASHES		3
#define FLASH_MS	300

#define RED		"ff0000"

/* With a NULL @value, the file gets back what it had. */
static void override(const struct display *lcd, struct override *setting, const char *value)
{
	if (!setting->file || !strcmp(value ?: "", setting->value ?: ""))
		return;
	if (!setting->value)
		read_value(lcd->dir, setting->file, setting->saved);
	setting->value = value;
	write_file(lcd->dir, setting->file, value ?: setting->saved);
}

static bool is_night(const struct screens *screens)
{
	int start = screens->night_start, end = screens->night_end, minute;
	const struct tm *now;

	if (start == end)
		return false;
	now = host_now();
	minute = now->tm_hour * 60 + now->tm_min;
	return start < end ? minute >= start && minute < end : minute >= start || minute < end;
}

/* A display with no light, such as an OLED, goes blank instead. */
void light_start(struct info *info)
{
	const char *dir = info->lcd.dir;
	struct light *light = &info->light;

	*light = (struct light){ .busy_at = now_ms() };
	light->switch_.file = exists("%s/backlight", dir) ? "backlight" : "display";
	if (exists("%s/backlight_color", dir))
		light->color.file = "backlight_color";

	/* A service that was killed in the dark has left it so. */
	if ((info->screens.night_start != info->screens.night_end || info->screens.idle) &&
	    value_is(dir, light->switch_.file, "0"))
		write_file(dir, light->switch_.file, "1");
}

/* Any store to the switch starts backlight_timeout_s again. */
static void keep_lit(const struct display *lcd)
{
	if (read_number(lcd->dir, "backlight_timeout_s") && value_is(lcd->dir, "backlight", "1"))
		write_file(lcd->dir, "backlight", "1");
}

static bool is_within(long long since, long long ms)
{
	return since && now_ms() - since < ms;
}

static bool is_dark(const struct info *info)
{
	const struct light *light = &info->light;
	long long idle_ms = (long long)info->screens.idle * MS_PER_S;

	if (is_within(light->alert_at, AWAKE_MS))
		return false;
	if (idle_ms && !is_within(light->busy_at, idle_ms))
		return true;
	return is_night(&info->screens) && !is_within(light->next_at, AWAKE_MS);
}

/* Returns true if this "next" only wakes the display. */
bool light_take_next(struct info *info)
{
	bool was_dark = is_dark(info);

	info->light.next_at = now_ms();
	info->light.busy_at = now_ms();
	keep_lit(&info->lcd);
	return was_dark;
}

/* Returns when it must be called again, if that is sooner than the next tick. */
long long light_update(struct info *info, struct news news)
{
	const struct turn *turn = info->turns.now;
	struct light *light = &info->light;
	long long phase;

	if (news.new_alert) {
		light->alert_at = now_ms();
		light->busy_at = now_ms();
	} else if (!news.any_alert) {
		light->alert_at = 0;
	}
	override(&info->lcd, &light->color, turn && turn->alert ? RED : NULL);

	if (!is_within(light->alert_at, AWAKE_MS)) {
		override(&info->lcd, &light->switch_, is_dark(info) ? "0" : NULL);
		return NEVER;
	}

	/* It starts lit, so that the flashes count the same from the dark. */
	phase = min_t(long long, (now_ms() - light->alert_at) / FLASH_MS, 2 * FLASHES);
	override(&info->lcd, &light->switch_, phase % 2 ? "0" : "1");
	keep_lit(&info->lcd);
	return phase < 2 * FLASHES ? light->alert_at + (phase + 1) * FLASH_MS : NEVER;
}

void light_stop(struct info *info)
{
	override(&info->lcd, &info->light.color, NULL);
	override(&info->lcd, &info->light.switch_, NULL);
}
