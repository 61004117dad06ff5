// SPDX-License-Identifier: GPL-2.0-only
/*
 * A driver for LCDproc's LCDd.
 *
 * LCDd clears and draws the whole screen eight times a second. Each such frame
 * is collected as text and escapes, and written only if it differs from the
 * last. The kernel then sends the display only the cells that changed.
 */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device.h"
#include "driver.h"
#include "lcdd.h"
#include "text.h"

/* UTF-8, the display on, and a blank screen */
#define FRAME_START	"\033%G\033[LD\f"

const char *api_version = "0.5", *symbol_prefix = "textlcd_";
int stay_in_foreground, supports_multiple;

static struct device device;

/* LCDd goes on drawing after it has placed the cursor, so that waits for the frame's end. */
static struct {
	FILE *stream;
	char *bytes;
	size_t length;
	int cursor_x, cursor_y, cursor_type;
} frame;

/* The frame that the display has, or NULL */
static char *shown;

static void forget_shown(void)
{
	free(shown);
	shown = NULL;
}

static int start(void)
{
	int ret = text_init();

	if (ret)
		return ret;

	frame.stream = open_memstream(&frame.bytes, &frame.length);
	if (!frame.stream)
		return -errno;

	return device_open(&device);
}

int textlcd_init(struct driver *driver)
{
	const char *path = config_get_string("textlcd", "Device", 0, "/dev/lcd0");
	int ret;

	device = (struct device) { .path = path, .fd = -1, .keys = -1 };
	ret = start();
	if (ret) {
		report(REPORT_ERROR, "textlcd: %s: %s. %s", path, strerror(-ret),
		       ret == -EACCES ? "Run LCDd as a user in the group video." :
					"'lcdctl status' lists the displays for Device=.");
		textlcd_close(driver);
	}

	return ret;
}

void textlcd_close(struct driver *driver)
{
	device_close(&device);
	if (frame.stream)
		fclose(frame.stream);
	free(frame.bytes);
	memset(&frame, 0, sizeof(frame));
	forget_shown();
	text_exit();
}

const char *textlcd_get_info(struct driver *driver)
{
	return "textlcd";
}

int textlcd_width(struct driver *driver)
{
	return device.columns;
}

int textlcd_height(struct driver *driver)
{
	return device.rows;
}

int textlcd_cellwidth(struct driver *driver)
{
	return CELL_WIDTH;
}

int textlcd_cellheight(struct driver *driver)
{
	return CELL_HEIGHT;
}

const char *textlcd_get_key(struct driver *driver)
{
	return device_read_key(&device);
}

/* Returns false if the cell is off the glass. */
static bool move_to(int x, int y)
{
	if (x < 1 || x > device.columns || y < 1 || y > device.rows)
		return false;

	fprintf(frame.stream, "\033[%d;%dH", y, x);

	return true;
}

/* Draws as much of the text as lies on the glass. */
void frame_put(int x, int y, const wchar_t *text, size_t count)
{
	for (; count && x < 1; count--, x++)
		text++;
	if (!move_to(x, y))
		return;

	for (; count && x <= device.columns; count--, x++)
		text_encode(*text++, frame.stream);
}

/* @dots has two hexadecimal digits for each row. */
void frame_define(int slot, const char *dots)
{
	fprintf(frame.stream, "\033[LG%d%s;", slot, dots);
}

void textlcd_clear(struct driver *driver)
{
	rewind(frame.stream);
	fputs(FRAME_START, frame.stream);
	frame.cursor_type = CURSOR_OFF;
}

void textlcd_backlight(struct driver *driver, int on)
{
	fputs(on ? "\033[L+" : "\033[L-", frame.stream);
}

void textlcd_cursor(struct driver *driver, int x, int y, int type)
{
	frame.cursor_x = x;
	frame.cursor_y = y;
	frame.cursor_type = type;
}

/* The type that LCDd calls the default has both the line and the block. */
static void add_cursor(void)
{
	int type = frame.cursor_type;
	bool on = type != CURSOR_OFF && move_to(frame.cursor_x, frame.cursor_y);

	fputs(on && type != CURSOR_BLOCK ? "\033[LC" : "\033[Lc", frame.stream);
	fputs(on && type != CURSOR_LINE ? "\033[LB" : "\033[Lb", frame.stream);
}

void textlcd_flush(struct driver *driver)
{
	add_cursor();
	if (fflush(frame.stream))
		return;

	if (!device_is_open(&device)) {
		device_close(&device);
		forget_shown();
		if (device_open(&device))
			return;
	}

	if (shown && strlen(shown) == frame.length && !memcmp(shown, frame.bytes, frame.length))
		return;

	/* If the write fails, the next flush tries again. */
	forget_shown();
	if (write(device.fd, frame.bytes, frame.length) == (ssize_t)frame.length)
		shown = strndup(frame.bytes, frame.length);
}
