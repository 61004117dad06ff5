// SPDX-License-Identifier: GPL-2.0-only
/*
 * How the device file and sysfs begin and end a change to a display.
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "../text/export.h"
#include "display.h"

/* Returns 0, -EINTR if the caller was killed, or -ENODEV if the panel has been removed. */
int textlcd_lock(struct textlcd *lcd)
{
	if (rt_mutex_lock_killable(&lcd->lock))
		return -EINTR;
	if (!lcd->gone)
		return 0;

	textlcd_unlock(lcd);

	return -ENODEV;
}

void textlcd_unlock(struct textlcd *lcd)
{
	rt_mutex_unlock(&lcd->lock);
}

/* Waits for the glass to show every change so far. Returns as textlcd_sync(). */
int textlcd_unlock_and_wait(struct textlcd *lcd)
{
	u64 change = lcd->changes;

	textlcd_unlock(lcd);

	return textlcd_sync(lcd, change, MAX_SCHEDULE_TIMEOUT);
}

/* Ends a change, and waits for the glass to show it. */
int textlcd_unlock_and_sync(struct textlcd *lcd)
{
	textlcd_changed(lcd);

	return textlcd_unlock_and_wait(lcd);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_unlock_and_sync);

/* Logs why a store is refused, and returns -EINVAL. @why never holds the user's text. */
int textlcd_bad_store(struct device *dev, const struct device_attribute *attr, const char *why)
{
	dev_notice_ratelimited(dev->parent, "%s/%s: %s\n", dev_name(dev), attr->attr.name, why);

	return -EINVAL;
}

/* As textlcd_value_parse(), and logs what is allowed if the value is bad. */
int textlcd_parse_store(struct device *dev, const struct device_attribute *attr,
			const struct textlcd_range *range, const char *buf, unsigned long *value)
{
	char why[96] = "must be ";

	if (!textlcd_value_parse(range, buf, value))
		return 0;

	textlcd_range_describe(range, why + strlen(why), sizeof(why) - strlen(why));

	return textlcd_bad_store(dev, attr, why);
}

/* Parses a store to a file in the table of ranges, and locks the display if the value is good. */
int textlcd_lock_for_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   unsigned long *value)
{
	int ret = textlcd_parse_store(dev, attr, textlcd_find_range(attr->attr.name), buf, value);

	if (ret)
		return ret;

	return textlcd_lock(to_textlcd(dev));
}

/* An unreachable panel gets a frame anyway, so that the writer hears of the outage. */
static bool needs_frame(const struct textlcd *lcd)
{
	const struct textlcd_flusher *f = &lcd->flusher;

	return lcd->dirty || lcd->restart || lcd->unreachable ||
	       f->picture.modes.light != textlcd_schedule_light(lcd, get_jiffies_64()) ||
	       !textlcd_screen_looks_like(textlcd_front(&lcd->pages), &f->snapshot);
}

/*
 * Acts on what the text asked for, frees the rows that it overwrote, and wakes the
 * flusher unless nothing has changed. What a screen behind a page asks for waits
 * until that screen is in front.
 */
void textlcd_end_text(struct textlcd *lcd)
{
	struct textlcd_screen *front = textlcd_front(&lcd->pages);

	lockdep_assert_held(&lcd->lock);

	/* A panel that does not answer gets its restart with the next retry. */
	if (front->requests & TEXTLCD_REQUEST_RESTART && !lcd->unreachable)
		lcd->restart = true;
	if (front->requests & TEXTLCD_REQUEST_FLASH)
		textlcd_schedule_flash(lcd);
	front->requests = 0;

	textlcd_rows_free(lcd->rows, lcd->screen.intact);
	if (needs_frame(lcd))
		textlcd_changed(lcd);
}
