/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display: a screen that writers change, a panel, and the flusher that makes
 * the one match the other.
 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/atomic.h>
#include <linux/cdev.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/miscdevice.h>
#include <linux/rtmutex.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../panel/panel.h"
#include "../text/page.h"
#include "../text/row.h"
#include "../text/screen.h"

/* sysfs keeps the last byte of its page. */
#define TEXTLCD_MAX_SHOW	(PAGE_SIZE - 1)

/**
 * struct textlcd_schedule - what happens by itself; only schedule.c changes it
 * @refresh_ms: the period of repair, or 0
 * @scroll_step_ms: the period of the marquees, or 0
 * @scroll_pause_ms: how long a marquee rests at its start
 * @backlight_timeout_s: the time from the last write until the light goes off, or 0
 * @retry_ms: the time from one try of an unreachable panel to the next
 * @rewritten_at: when a repair or a restart last ended, well or not
 * @rewrite_took: how long that one took
 * @rewrite_began: when the present one, or the last one, began
 * @repairing: a repair has slices left
 * @overtaken: a change has gone ahead of the next slice
 * @stepped_at: when the marquees last moved
 * @rests_since: when each line's marquee last came to its start
 * @written_at: when the last write came
 * @flash_ends_at: until when the light is on, whatever its setting
 *
 * The moments are in jiffies_64.
 */
struct textlcd_schedule {
	unsigned int refresh_ms;
	unsigned int scroll_step_ms;
	unsigned int scroll_pause_ms;
	unsigned int backlight_timeout_s;
	unsigned int retry_ms;
	u64 rewritten_at;
	unsigned long rewrite_took;
	u64 rewrite_began;
	bool repairing;
	bool overtaken;
	u64 stepped_at;
	u64 rests_since[TEXTLCD_MAX_LINES];
	u64 written_at;
	u64 flash_ends_at;
};

/**
 * struct textlcd_flusher - belongs to the work item, or to whoever has stopped it
 * @snapshot: the screen that is being drawn, or was drawn last; it changes under the lock
 * @picture: the same as a picture
 * @last: the frame before that
 * @bridge: a picture to draw between the two
 * @wishes: work space for a frame
 * @bus_rests_until: when the next frame may be drawn, unless somebody waits for it
 * @cpu_rests_until: when it may be drawn even then
 * @frames: pictures drawn
 * @errors: pictures that failed
 */
struct textlcd_flusher {
	struct textlcd_screen snapshot;
	struct textlcd_picture picture;
	struct textlcd_frame last;
	struct textlcd_picture bridge;
	struct textlcd_wishes wishes;
	ktime_t bus_rests_until;
	ktime_t cpu_rests_until;
	unsigned long frames;
	unsigned long errors;
};

/**
 * struct textlcd - one display
 * @dev: the class device; its reference count keeps this alive for open files
 * @cdev: /dev/lcdN
 * @misc: /dev/lcd, if this display has it
 * @debugfs: its counters
 * @lock: guards all from here to @gone but @shown, @hurry and @has_misc. It
 *        is never held during I/O, and lends a waiter's priority to a writer that
 *        floods the display.
 * @screen: the shared screen
 * @pages: the screens in front of it
 * @settings: what sysfs has set in the chip
 * @light_level: the brightness of the light's LED
 * @steady_level: the same, leaving out the times when a trigger switched it off
 * @light_color: the light's colour, 0xrrggbb
 * @rows: the row files of each line of @screen
 * @shutdown_message: the text to leave on the glass, or NULL
 * @reboot_message: the text that replaces it at a reboot, or NULL
 * @schedule: what happens by itself
 * @changes: counts changes to the screen in front and to @settings
 * @shown: the last of @changes that has reached the glass
 * @gather_until: when the flusher stops waiting for more changes
 * @dirty: there is a change that the flusher has not taken
 * @hurry: somebody waits for it
 * @restart: the next picture starts with the start-up sequence
 * @unreachable: the last picture failed
 * @registered: user space can see the display
 * @stopped: the flusher must not run
 * @has_misc: @misc is registered
 * @gone: the hardware has left for good, and @panel with it
 * @wait: wakes for @hurry, @shown, @unreachable and @gone
 * @work: the flusher
 * @flusher: its state
 * @panel: the hardware, which is the flusher's too; its facts never change
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	struct miscdevice misc;
	struct dentry *debugfs;

	struct rt_mutex lock;
	struct textlcd_screen screen;
	struct textlcd_pages pages;
	struct textlcd_settings settings;
	unsigned int light_level;
	unsigned int steady_level;
	u32 light_color;
	struct textlcd_row rows[TEXTLCD_MAX_LINES];
	char *shutdown_message;
	char *reboot_message;
	struct textlcd_schedule schedule;
	u64 changes;
	atomic64_t shown;
	ktime_t gather_until;
	bool dirty;
	bool hurry;
	bool restart;
	bool unreachable;
	bool registered;
	bool stopped;
	bool has_misc;
	bool gone;
	wait_queue_head_t wait;

	struct delayed_work work;
	struct textlcd_flusher flusher;
	struct textlcd_panel panel;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

/* lock.c */
int textlcd_lock(struct textlcd *lcd);
int textlcd_bad_store(struct device *dev, const struct device_attribute *attr, const char *why);
int textlcd_parse_store(struct device *dev, const struct device_attribute *attr,
			const struct textlcd_range *range, const char *buf, unsigned long *value);
int textlcd_lock_for_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   unsigned long *value);
void textlcd_unlock(struct textlcd *lcd);
int textlcd_unlock_and_wait(struct textlcd *lcd);
int textlcd_unlock_and_sync(struct textlcd *lcd);
void textlcd_end_text(struct textlcd *lcd);

/* rows.c */
extern const struct attribute_group textlcd_rows_group;

/* message.c */
extern const struct attribute_group textlcd_message_group;
int textlcd_put_boot_message(struct textlcd *lcd);
bool textlcd_put_shutdown_message(struct textlcd *lcd);

/* schedule.c */
extern const struct attribute_group textlcd_schedule_group;
void textlcd_schedule_init(struct textlcd *lcd);
void textlcd_schedule_keep_lit(struct textlcd *lcd);
void textlcd_schedule_flash(struct textlcd *lcd);
void textlcd_schedule_marquee(struct textlcd *lcd, unsigned int line);
enum textlcd_action textlcd_schedule_tick(struct textlcd *lcd, u64 now, u32 *budget_ns);
void textlcd_schedule_done(struct textlcd *lcd, enum textlcd_action action, u64 began, int result);
bool textlcd_schedule_light(const struct textlcd *lcd, u64 now);
u64 textlcd_schedule_next(const struct textlcd *lcd, u64 now);

/* flush.c */
int textlcd_flush_init(void);
void textlcd_flush_exit(void);
void textlcd_flusher_init(struct textlcd *lcd);
void textlcd_changed(struct textlcd *lcd);
int textlcd_sync(struct textlcd *lcd, u64 change, long timeout);
void textlcd_flush(struct textlcd *lcd);
void textlcd_start(struct textlcd *lcd);
void textlcd_stop(struct textlcd *lcd, bool for_good);

/* chardev.c */
extern const struct file_operations textlcd_fops;

/* sysfs.c */
extern const struct attribute_group textlcd_group;

/* light.c */
extern const struct attribute_group textlcd_light_group;
int textlcd_add_led(struct textlcd *lcd);

/* controls.c */
int textlcd_make_controls(struct textlcd *lcd);

#endif /* TEXTLCD_DISPLAY_H */
