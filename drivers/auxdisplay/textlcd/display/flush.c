// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each display has one flusher. It copies the screen and sends the differences,
 * so writers never touch the bus.
 */

#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/limits.h>
#include <linux/lockdep.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/sysfs.h>

#include "display.h"
#include "../text/export.h"
#include "../text/parser.h"

/* Changes that come this close together are drawn as one frame. */
#define GATHER_MS	6

/* After a frame, each rests for this much of the time that it worked, and so stays under half. */
#define BUS_REST_PERCENT	120
#define CPU_REST_PERCENT	150

/* A deadline further away than a timer reaches is approached in steps. */
#define MAX_DELAY	(3600 * HZ)

static struct workqueue_struct *textlcd_wq;

static void take_snapshot(struct textlcd *lcd, u64 now)
{
	const struct textlcd_screen *front = textlcd_front(&lcd->pages);
	struct textlcd_screen *snapshot = &lcd->flusher.snapshot;
	struct textlcd_picture *picture = &lcd->flusher.picture;
	const struct textlcd_cursor *cursor = &snapshot->cursor;
	struct textlcd_view *view = &picture->settings.view;

	lockdep_assert_held(&lcd->lock);

	textlcd_snapshot(front, snapshot);
	picture->settings = lcd->settings;
	if (front != &lcd->screen)
		*view = (struct textlcd_view) { };
	textlcd_screen_set_view(snapshot, view->top_line, view->doubled_lines);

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

/* Returns as textlcd_panel_show(). With @changed, a user may be waiting to see exactly this. */
static int draw_snapshot(struct textlcd *lcd, enum textlcd_action action, u32 budget_ns,
			 bool changed)
{
	struct textlcd_flusher *f = &lcd->flusher;
	struct textlcd_frame *frame = &f->picture.frame;
	bool bridged;
	int ret;

	/* The chip's RAM keeps the last frame through sleep, so keep it here too. */
	if (f->picture.settings.power == TEXTLCD_POWER_SLEEP)
		return textlcd_panel_show(&lcd->panel, &f->picture, action, budget_ns);

	f->last = *frame;
	textlcd_frame_render(&f->snapshot, &f->last, frame, &f->wishes);

	f->bridge = f->picture;
	bridged = action != TEXTLCD_RESTART &&
		  textlcd_frame_bridge(&f->snapshot, &f->last, frame, &f->bridge.frame);
	ret = textlcd_panel_show(&lcd->panel, &f->bridge, action, budget_ns);

	/* A slice of a repair leaves the cursor hidden, and a plain draw brings it back. */
	if (ret >= 0 && (bridged || (ret && changed)))
		ret = textlcd_panel_show(&lcd->panel, &f->picture, TEXTLCD_DRAW, 0);

	return ret;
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
	enum textlcd_action action;
	u64 change, now;
	u32 budget_ns;
	bool changed;
	int ret;

	rt_mutex_lock(&lcd->lock);
	now = get_jiffies_64();
	action = textlcd_schedule_tick(lcd, now, &budget_ns);
	change = lcd->changes;
	changed = lcd->dirty;
	lcd->dirty = false;
	lcd->restart = false;

	if (!lcd->unreachable || action == TEXTLCD_RESTART) {
		take_snapshot(lcd, now);
		rt_mutex_unlock(&lcd->lock);
		ret = draw_snapshot(lcd, action, budget_ns, changed);
		rt_mutex_lock(&lcd->lock);

		if (ret < 0) {
			lcd->flusher.errors++;
		} else {
			/* A repair counts once, with its last slice. */
			if (changed || !ret)
				lcd->flusher.frames++;
			atomic64_set(&lcd->shown, change);
		}
		textlcd_schedule_done(lcd, action, now, ret);
		set_state(lcd, min(ret, 0));
	}

	arm(lcd, now);
	rt_mutex_unlock(&lcd->lock);
	wake_up_all(&lcd->wait);
}

static bool is_hurried(const struct textlcd *lcd)
{
	return READ_ONCE(lcd->stopped) || (READ_ONCE(lcd->dirty) && READ_ONCE(lcd->hurry));
}

/* Delayed work would be too coarse for these waits where a jiffy is 10 ms. */
static void wait_for_turn(struct textlcd *lcd)
{
	ktime_t left, until = 0;

	rt_mutex_lock(&lcd->lock);
	if (lcd->dirty)
		until = lcd->gather_until;
	if (!lcd->schedule.repairing)
		until = max(until, lcd->flusher.bus_rests_until);
	rt_mutex_unlock(&lcd->lock);

	left = ktime_sub(until, ktime_get());
	if (left > 0)
		wait_event_hrtimeout(lcd->wait, is_hurried(lcd), left);

	left = ktime_sub(lcd->flusher.cpu_rests_until, ktime_get());
	if (left > 0)
		wait_event_hrtimeout(lcd->wait, READ_ONCE(lcd->stopped), left);
}

static ktime_t end_of_rest(ktime_t now, s64 worked_ns, unsigned int percent)
{
	return ktime_add_ns(now, div_s64(worked_ns * percent, 100));
}

/* The flusher has a high priority and no cgroup, so it must keep itself within bounds. */
static void textlcd_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, work.work);
	unsigned long switches, bytes = lcd->panel.queue.sent;
	s64 on_bus, on_cpu;
	ktime_t began, now;
	u64 runtime;

	wait_for_turn(lcd);

	began = ktime_get();
	runtime = current->se.sum_exec_runtime;
	switches = current->nvcsw + current->nivcsw;
	textlcd_flush(lcd);
	now = ktime_get();

	/* A frame can also wait for a chip's supply, and the bus is free meanwhile. */
	bytes = lcd->panel.queue.sent - bytes;
	on_bus = min_t(u64, ktime_sub(now, began),
		       2ULL * bytes * textlcd_panel_byte_ns(&lcd->panel));
	lcd->flusher.bus_rests_until = end_of_rest(now, on_bus, BUS_REST_PERCENT);

	/* The scheduler's figure is as old as the last switch, so with none the clock's counts. */
	on_cpu = ktime_sub(now, began);
	if (switches != current->nvcsw + current->nivcsw)
		on_cpu = min_t(u64, on_cpu, current->se.sum_exec_runtime - runtime);
	lcd->flusher.cpu_rests_until = end_of_rest(now, on_cpu, CPU_REST_PERCENT);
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

/* Makes the flusher draw now, without waiting for more changes or for the bus's rest. */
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
	/*
	 * A flusher sleeps between bytes, and a late wake-up is time lost on the bus.
	 *
	 * Not WQ_FREEZABLE: suspend cancels the work, and since Linux 6.9 an unbound
	 * workqueue can stall for ever if work is cancelled while it is frozen.
	 */
	textlcd_wq = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);

	return textlcd_wq ? 0 : -ENOMEM;
}

void textlcd_flush_exit(void)
{
	destroy_workqueue(textlcd_wq);
}
