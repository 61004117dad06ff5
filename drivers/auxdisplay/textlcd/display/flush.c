// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each display has one flusher. It copies the screen and sends the differences,
 * so writers never touch the bus.
 */

#include <linux/compiler.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/limits.h>
#include <linux/lockdep.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sysfs.h>

#include "display.h"
#include "../text/export.h"
#include "../text/parser.h"

/* Changes that come this close together are drawn as one frame. */
#define GATHER_MS	6

/* After a frame, the bus rests for this much of the frame's time, so a flood gets under half. */
#define REST_PERCENT	120

/* A deadline further away than a timer reaches is approached in steps. */
#define MAX_DELAY	(3600 * HZ)

static struct workqueue_struct *textlcd_wq;

static void take_snapshot(struct textlcd *lcd, struct textlcd_screen *snapshot, u64 now)
{
	struct textlcd_picture *picture = &lcd->flusher.picture;
	const struct textlcd_cursor *cursor = &snapshot->cursor;

	lockdep_assert_held(&lcd->lock);

	textlcd_snapshot(textlcd_front(&lcd->pages), snapshot);
	picture->settings = lcd->settings;
	picture->rom = snapshot->rom;
	picture->light_level = lcd->light_level;
	picture->light_color = lcd->light_color;
	picture->modes = snapshot->modes;
	picture->modes.light = textlcd_schedule_light(lcd, now);
	picture->cursor_x = cursor->x - cursor->parked;
	picture->cursor_y = cursor->y;
	if (cursor->y >= snapshot->shape.rows) {
		picture->cursor_y = 0;
		picture->modes.cursor = false;
		picture->modes.blink = false;
	}
}

/* Inlined, this and the snapshot would be too much for one stack frame on 32 bits. */
static noinline_for_stack int draw(struct textlcd *lcd, const struct textlcd_screen *snapshot,
				   enum textlcd_action action)
{
	struct textlcd_flusher *f = &lcd->flusher;
	struct textlcd_picture bridge;
	struct textlcd_frame last;
	int ret;

	/* The chip's RAM keeps the last frame through sleep, so keep it here too. */
	if (f->picture.settings.power == TEXTLCD_POWER_SLEEP)
		return textlcd_panel_show(&lcd->panel, &f->picture, action);

	last = f->picture.frame;
	textlcd_frame_render(snapshot, &last, &f->picture.frame);

	bridge = f->picture;
	if (action != TEXTLCD_RESTART &&
	    textlcd_frame_bridge(snapshot, &last, &f->picture.frame, &bridge.frame)) {
		ret = textlcd_panel_show(&lcd->panel, &bridge, action);
		if (ret)
			return ret;
		action = TEXTLCD_DRAW;
	}

	return textlcd_panel_show(&lcd->panel, &f->picture, action);
}

static void set_state(struct textlcd *lcd, int error)
{
	struct textlcd_panel *panel = &lcd->panel;

	lockdep_assert_held(&lcd->lock);

	if (lcd->unreachable == !!error)
		return;

	lcd->unreachable = error;
	if (!error)
		dev_info(panel->dev, "the panel answers again\n");
	else if (panel->bus->address)
		dev_err(panel->dev,
			"no answer from the panel at address 0x%02x; check the wiring and the address with i2cdetect (%pe)\n",
			panel->bus->address, ERR_PTR(error));
	else
		dev_err(panel->dev, "no answer from the panel; check the wiring (%pe)\n",
			ERR_PTR(error));

	if (lcd->registered)
		sysfs_notify(&lcd->dev.kobj, NULL, "state");
}

static void arm(struct textlcd *lcd, u64 then)
{
	u64 next = textlcd_schedule_next(lcd, then), now = get_jiffies_64();

	/* This does nothing if a change has queued the work meanwhile. */
	if (!lcd->stopped && next != U64_MAX)
		queue_delayed_work(textlcd_wq, &lcd->work,
				   next > now ? min_t(u64, next - now, MAX_DELAY) : 0);
}

/* Does all that is due. The caller is the work item, or has stopped it. */
void textlcd_flush(struct textlcd *lcd)
{
	struct textlcd_screen snapshot;
	enum textlcd_action action;
	u64 change, now;
	int ret;

	rt_mutex_lock(&lcd->lock);
	now = get_jiffies_64();
	action = textlcd_schedule_tick(lcd, now);
	change = lcd->changes;
	lcd->flusher.picture.is_new = lcd->dirty;
	lcd->dirty = false;
	lcd->restart = false;

	if (!lcd->unreachable || action == TEXTLCD_RESTART) {
		take_snapshot(lcd, &snapshot, now);
		rt_mutex_unlock(&lcd->lock);
		ret = draw(lcd, &snapshot, action);
		rt_mutex_lock(&lcd->lock);

		if (ret) {
			lcd->flusher.errors++;
		} else {
			/* A repair counts once, with its last slice. */
			if (lcd->flusher.picture.is_new || !lcd->panel.queue.unfinished)
				lcd->flusher.frames++;
			atomic64_set(&lcd->shown, change);
		}
		textlcd_schedule_done(lcd, action, now, ret);
		set_state(lcd, ret);
	}

	arm(lcd, now);
	rt_mutex_unlock(&lcd->lock);
	wake_up_all(&lcd->wait);
}

/* A frame can also wait for a chip's supply. The bus is free meanwhile, so that earns no rest. */
static void plan_rest(struct textlcd *lcd, ktime_t began, unsigned long bytes)
{
	s64 most_on_the_wire = 2LL * bytes * textlcd_panel_byte_ns(&lcd->panel);
	ktime_t now = ktime_get();
	s64 took = min(ktime_sub(now, began), most_on_the_wire);

	lcd->flusher.rest_until = ktime_add(now, div_s64(took * REST_PERCENT, 100));
}

static void textlcd_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, work.work);
	unsigned long sent = lcd->panel.queue.sent;
	ktime_t until = 0, began;

	rt_mutex_lock(&lcd->lock);
	if (lcd->dirty)
		until = lcd->gather_until;
	if (lcd->dirty && !lcd->schedule.repairing)
		until = max(until, lcd->flusher.rest_until);
	rt_mutex_unlock(&lcd->lock);

	/* Delayed work would be too coarse for this where a jiffy is 10 ms. */
	began = ktime_get();
	if (ktime_before(began, until) && !READ_ONCE(lcd->hurry)) {
		wait_event_hrtimeout(lcd->wait, READ_ONCE(lcd->hurry), ktime_sub(until, began));
		began = ktime_get();
	}

	textlcd_flush(lcd);
	plan_rest(lcd, began, lcd->panel.queue.sent - sent);
}

void textlcd_changed(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->changes++;
	if (lcd->dirty)
		return;

	lcd->dirty = true;
	lcd->gather_until = ktime_add_ms(ktime_get(), GATHER_MS);
	WRITE_ONCE(lcd->hurry, false);
	if (!lcd->stopped)
		mod_delayed_work(textlcd_wq, &lcd->work, 0);
}

/* Makes the flusher draw now, without waiting for more changes or resting. */
static void hurry(struct textlcd *lcd)
{
	WRITE_ONCE(lcd->hurry, true);
	wake_up_all(&lcd->wait);
}

/* Returns 1 while the change is still on its way. */
static int outcome(struct textlcd *lcd, u64 change)
{
	if ((u64)atomic64_read(&lcd->shown) >= change)
		return 0;
	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	return READ_ONCE(lcd->unreachable) ? -EIO : 1;
}

/**
 * textlcd_sync() - draw at once, and wait for the glass
 * @lcd: the display, not locked
 * @change: the value of @lcd->changes to wait for
 * @timeout: the longest wait, in jiffies
 *
 * Return: 0, -EIO if the panel does not answer, -ENODEV if it has been removed,
 * or -EINTR if the caller was killed or the time ran out.
 */
int textlcd_sync(struct textlcd *lcd, u64 change, long timeout)
{
	int ret = outcome(lcd, change);

	if (ret <= 0)
		return ret;

	hurry(lcd);
	wait_event_killable_timeout(lcd->wait, (ret = outcome(lcd, change)) <= 0, timeout);

	return ret > 0 ? -EINTR : ret;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_sync);

/* Restarts the panel, and lets the flusher run again. */
void textlcd_start(struct textlcd *lcd)
{
	u64 now = get_jiffies_64();

	rt_mutex_lock(&lcd->lock);
	lcd->restart = true;
	rt_mutex_unlock(&lcd->lock);

	textlcd_flush(lcd);

	rt_mutex_lock(&lcd->lock);
	lcd->stopped = false;
	if (lcd->dirty)
		queue_delayed_work(textlcd_wq, &lcd->work, 0);
	else
		arm(lcd, now);
	rt_mutex_unlock(&lcd->lock);
}

/* Takes the panel over from the flusher. With @for_good, users get -ENODEV from now on. */
void textlcd_stop(struct textlcd *lcd, bool for_good)
{
	rt_mutex_lock(&lcd->lock);
	lcd->stopped = true;
	lcd->gone |= for_good;
	rt_mutex_unlock(&lcd->lock);

	hurry(lcd);
	cancel_delayed_work_sync(&lcd->work);
}

void textlcd_flusher_init(struct textlcd *lcd)
{
	init_waitqueue_head(&lcd->wait);
	INIT_DELAYED_WORK(&lcd->work, textlcd_work);
	lcd->stopped = true;
}

int __init textlcd_flush_init(void)
{
	/* A flusher sleeps between bytes, and a late wake-up is time lost on the bus. */
	textlcd_wq = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI | WQ_FREEZABLE, 0);

	return textlcd_wq ? 0 : -ENOMEM;
}

void textlcd_flush_exit(void)
{
	destroy_workqueue(textlcd_wq);
}
