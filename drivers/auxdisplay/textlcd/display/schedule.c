// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a display does by itself, and when: repair, retry, marquees and light.
 * Nothing here ticks; the flusher sleeps until the next deadline, if there is one.
 */

#include <linux/jiffies.h>
#include <linux/limits.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/sysfs.h>

#include "display.h"

#define NEVER			U64_MAX
#define DEFAULT_REFRESH_MS	10000
#define BLANKING_REFRESH_MS	60000
#define DEFAULT_STEP_MS		350
#define DEFAULT_PAUSE_MS	1000
#define FIRST_RETRY_MS		20
#define LAST_RETRY_MS		1000
#define FLASH_SECONDS		4

/* A repair goes in slices of this length, so that no change waits long. */
#define SLICE_NS		(8 * NSEC_PER_MSEC)

/* A timer can be late by its delay divided by this. */
#define TIMER_SLACK		8

void textlcd_schedule_init(struct textlcd *lcd)
{
	lcd->schedule.refresh_ms = lcd->panel.fragile ? BLANKING_REFRESH_MS : DEFAULT_REFRESH_MS;
	lcd->schedule.scroll_step_ms = DEFAULT_STEP_MS;
	lcd->schedule.scroll_pause_ms = DEFAULT_PAUSE_MS;
}

void textlcd_schedule_keep_lit(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->schedule.written_at = get_jiffies_64();
}

void textlcd_schedule_flash(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->schedule.flash_ends_at = get_jiffies_64() + FLASH_SECONDS * HZ;
}

/* When a line is ready for its next step */
static u64 rest_ends(const struct textlcd *lcd, unsigned int line)
{
	const struct textlcd_schedule *schedule = &lcd->schedule;

	if (!textlcd_row_moves(&lcd->screen, line))
		return NEVER;
	if (lcd->rows[line].offset)
		return 0;

	return schedule->rests_since[line] + msecs_to_jiffies(schedule->scroll_pause_ms);
}

/* A marquee has started. All marquees step together, so only the first one sets the beat. */
void textlcd_schedule_marquee(struct textlcd *lcd, unsigned int line)
{
	unsigned int other;

	lockdep_assert_held(&lcd->lock);

	lcd->schedule.rests_since[line] = get_jiffies_64();
	for (other = 0; other < TEXTLCD_MAX_LINES; other++)
		if (other != line && rest_ends(lcd, other) != NEVER)
			return;

	lcd->schedule.stepped_at = lcd->schedule.rests_since[line];
}

static bool is_asleep(const struct textlcd *lcd)
{
	return lcd->settings.power == TEXTLCD_POWER_SLEEP;
}

/*
 * A fault that strikes just after a repair has begun must be gone within refresh_ms.
 * That time must hold the rest of this repair, a pause, and all of the next repair.
 * A chip that has just got its power back misses a repair, so its waking counts too.
 * If the time is too short for all that, the pause is still as long as a repair.
 */
static unsigned long pause_between_repairs(const struct textlcd *lcd)
{
	const struct textlcd_schedule *schedule = &lcd->schedule;
	unsigned int lost_ms = schedule->refresh_ms / TIMER_SLACK + lcd->panel.power_up_ms;
	unsigned long period = msecs_to_jiffies(max(schedule->refresh_ms, lost_ms) - lost_ms);
	unsigned long repair = schedule->rewrite_took;

	return period > 3 * repair ? period - 2 * repair : repair;
}

/* When the next retry, repair or slice of a repair is due */
static u64 rewrite_due(const struct textlcd *lcd)
{
	const struct textlcd_schedule *schedule = &lcd->schedule;

	if (lcd->unreachable)
		return schedule->rewritten_at + msecs_to_jiffies(schedule->retry_ms);
	if (schedule->repairing)
		return 0;
	if (!schedule->refresh_ms || is_asleep(lcd))
		return NEVER;

	return schedule->rewritten_at + pause_between_repairs(lcd);
}

static u64 next_beat(const struct textlcd_schedule *schedule)
{
	return schedule->stepped_at + msecs_to_jiffies(schedule->scroll_step_ms);
}

static u64 step_due(const struct textlcd *lcd)
{
	u64 ready = NEVER;
	unsigned int line;

	if (!lcd->screen.modes.display || is_asleep(lcd) || lcd->unreachable ||
	    lcd->schedule.repairing)
		return NEVER;

	for (line = 0; line < TEXTLCD_MAX_LINES; line++)
		ready = min(ready, rest_ends(lcd, line));

	return max(ready, next_beat(&lcd->schedule));
}

static u64 timeout_due(const struct textlcd *lcd)
{
	unsigned int seconds = lcd->schedule.backlight_timeout_s;

	if (!seconds || textlcd_front(&lcd->pages) != &lcd->screen)
		return NEVER;

	return lcd->schedule.written_at + (u64)seconds * HZ;
}

static void step_marquees(struct textlcd *lcd, u64 now)
{
	struct textlcd_schedule *schedule = &lcd->schedule;
	u64 due = step_due(lcd);
	unsigned int line;

	if (now < due)
		return;

	/* Keep the pace through a late timer, but do not make up for a longer stop. */
	schedule->stepped_at = due;
	if (next_beat(schedule) <= now)
		schedule->stepped_at = now;

	for (line = 0; line < TEXTLCD_MAX_LINES; line++) {
		if (rest_ends(lcd, line) > schedule->stepped_at)
			continue;

		textlcd_row_step(&lcd->rows[line], &lcd->screen, line);
		if (!lcd->rows[line].offset)
			schedule->rests_since[line] = schedule->stepped_at;
	}
}

/* Moves the marquees. Returns what is due for the panel, and the time that it may take. */
enum textlcd_action textlcd_schedule_tick(struct textlcd *lcd, u64 now, u32 *budget_ns)
{
	struct textlcd_schedule *schedule = &lcd->schedule;
	bool due = now >= rewrite_due(lcd);

	lockdep_assert_held(&lcd->lock);

	step_marquees(lcd, now);
	*budget_ns = due ? SLICE_NS : 0;
	if (lcd->restart || (due && lcd->unreachable))
		return TEXTLCD_RESTART;
	if (!schedule->repairing)
		return due ? TEXTLCD_REPAIR : TEXTLCD_DRAW;

	/* A change goes ahead of a repair's next slice, but a flood of them takes turns with it. */
	schedule->overtaken = lcd->dirty && !schedule->overtaken;
	if (!schedule->refresh_ms)
		*budget_ns = TEXTLCD_NO_LIMIT;
	else if (schedule->overtaken)
		*budget_ns = 0;

	return TEXTLCD_DRAW;
}

/* Notes the end of a frame. @result is that of textlcd_panel_show(). */
void textlcd_schedule_done(struct textlcd *lcd, enum textlcd_action action, u64 began, int result)
{
	struct textlcd_schedule *schedule = &lcd->schedule;

	lockdep_assert_held(&lcd->lock);

	if (result < 0 || action != TEXTLCD_DRAW)
		schedule->rewrite_began = began;
	else if (!schedule->repairing)
		return;

	schedule->repairing = result > 0;
	if (schedule->repairing)
		return;

	schedule->rewritten_at = get_jiffies_64();
	schedule->rewrite_took = schedule->rewritten_at - schedule->rewrite_began;
	if (result)
		schedule->retry_ms = clamp_val(2 * schedule->retry_ms, FIRST_RETRY_MS,
					       LAST_RETRY_MS);
	else
		schedule->retry_ms = 0;
}

/* Returns true if the light should be on. */
bool textlcd_schedule_light(const struct textlcd *lcd, u64 now)
{
	lockdep_assert_held(&lcd->lock);

	if (is_asleep(lcd))
		return false;
	if (now < lcd->schedule.flash_ends_at)
		return true;

	return textlcd_front(&lcd->pages)->modes.light && now < timeout_due(lcd);
}

/* Returns the next deadline, or U64_MAX. @now is when the light was last decided. */
u64 textlcd_schedule_next(const struct textlcd *lcd, u64 now)
{
	u64 next = min(rewrite_due(lcd), step_due(lcd));

	lockdep_assert_held(&lcd->lock);

	if (textlcd_light_missed(&lcd->panel))
		next = min(next, now + msecs_to_jiffies(LAST_RETRY_MS));
	if (!textlcd_schedule_light(lcd, now))
		return next;
	if (now < lcd->schedule.flash_ends_at)
		return min(next, lcd->schedule.flash_ends_at);

	return min(next, timeout_due(lcd));
}

static int store_period(struct device *dev, struct device_attribute *attr, const char *buf,
			unsigned int *period)
{
	unsigned long value;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &value);
	if (ret)
		return ret;

	*period = value;

	return textlcd_unlock_and_sync(to_textlcd(dev));
}

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->schedule.refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	return store_period(dev, attr, buf, &to_textlcd(dev)->schedule.refresh_ms) ?: count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->schedule.scroll_step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long ms;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &ms);
	if (ret)
		return ret;

	lcd->schedule.scroll_step_ms = ms;
	textlcd_rows_freeze(lcd->rows, &lcd->screen, !ms);

	return textlcd_unlock_and_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t scroll_pause_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->schedule.scroll_pause_ms));
}

static ssize_t scroll_pause_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	return store_period(dev, attr, buf, &to_textlcd(dev)->schedule.scroll_pause_ms) ?: count;
}
static DEVICE_ATTR_RW(scroll_pause_ms);

static ssize_t backlight_timeout_s_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->schedule.backlight_timeout_s));
}

static ssize_t backlight_timeout_s_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long seconds;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &seconds);
	if (ret)
		return ret;

	lcd->schedule.backlight_timeout_s = seconds;
	textlcd_schedule_keep_lit(lcd);

	return textlcd_unlock_and_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(backlight_timeout_s);

static struct attribute *schedule_attrs[] = {
	&dev_attr_refresh_ms.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_scroll_pause_ms.attr,
	&dev_attr_backlight_timeout_s.attr,
	NULL
};

static umode_t schedule_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	bool has_light = textlcd_panel_has_light(&to_textlcd(kobj_to_dev(kobj))->panel);

	return attr != &dev_attr_backlight_timeout_s.attr || has_light ? attr->mode : 0;
}

const struct attribute_group textlcd_schedule_group = {
	.attrs = schedule_attrs,
	.is_visible = schedule_is_visible,
};
