// SPDX-License-Identifier: GPL-2.0-only
/* Puts rows of text where --row, --center and --for say. print, bar and big end here. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "lcdctl.h"

#define GOTO		"\033[%d;%dH"
#define MAX_SECONDS	86400

void canvas_init(struct canvas *canvas, const struct options *options)
{
	struct display *lcd = &canvas->lcd;

	*canvas = (struct canvas){ .row = -1, .center = options->center };
	if (options->seconds && (!parse_decimal(options->seconds, "s", &canvas->seconds) ||
				 canvas->seconds <= 0 || canvas->seconds > MAX_SECONDS))
		errx(EXIT_USAGE, "--for takes seconds, above 0 and up to %d", MAX_SECONDS);

	display_find(lcd, options->display);
	if (options->row && !parse_int(options->row, 0, lcd->rows - 1, &canvas->row))
		errx(EXIT_USAGE, "%s has rows 0 to %d", lcd->name, lcd->rows - 1);
	canvas->height = options->row ? 1 : lcd->rows;
}

static int indent(const struct canvas *canvas, const struct span *span)
{
	return canvas->center ? (canvas->lcd.columns - span->cells) / 2 : 0;
}

/* A panel that does not answer is left for the store of the row's text to report. */
static void empty_end(const struct canvas *canvas, const char *side)
{
	char *file = format("row%d_%s", canvas->row, side), value[VALUE_SIZE];

	if (read_value(canvas->lcd.dir, file, value) && value[0])
		write_file(canvas->lcd.dir, file, "");
	free(file);
}

/* Through the row's file, which leaves the cursor to others. The padding overrules rowN_align. */
static void show_row(const struct canvas *canvas)
{
	const struct span *span = &canvas->spans[0];
	int before = indent(canvas, span), after = canvas->lcd.columns - span->cells - before;
	char *text = text_encode(span->text, span->length);
	char *padded = format("%*s%s%*s", before, "", text, after, "");
	char *file = format("row%d", canvas->row);
	int error;

	empty_end(canvas, "left");
	empty_end(canvas, "right");
	error = write_file(canvas->lcd.dir, file, padded);
	if (error)
		errx(EXIT_FAILURE, "%s/%s: %s; 'lcdctl status' says more", canvas->lcd.dir, file,
		     strerror(error));
	free(file);
	free(padded);
	free(text);
}

/* All in one string, so that it is one frame. It leaves the cursor at the start of the next row. */
static char *compose(const struct canvas *canvas)
{
	int first = canvas->row < 0 ? 0 : canvas->row, next = 0;
	char *screen = format("%s", canvas->seconds ? NEW_PAGE : "\f");

	for (int i = 0; i < canvas->height; i++) {
		const struct span *span = &canvas->spans[i];
		char *text = text_encode(span->text, span->length), *start = screen;

		screen = format("%s" GOTO "%s", start, first + i + 1, indent(canvas, span) + 1,
				text);
		if (span->length)
			next = (first + i + 1) % canvas->lcd.rows;
		free(start);
		free(text);
	}
	return format("%s" GOTO, screen, next + 1, 1);
}

static void wait_seconds(double seconds)
{
	struct timespec left = { .tv_sec = seconds };

	left.tv_nsec = (seconds - left.tv_sec) * 1e9;
	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void canvas_show(const struct canvas *canvas)
{
	int fd;

	if (canvas->row >= 0 && !canvas->seconds) {
		show_row(canvas);
		return;
	}

	/* A page goes with its file, even if this program is killed. */
	fd = display_open(&canvas->lcd);
	display_write(&canvas->lcd, fd, compose(canvas));
	if (canvas->seconds) {
		wait_seconds(canvas->seconds);
		display_write(&canvas->lcd, fd, "\033[Lp");
	}
	close(fd);
}
