// SPDX-License-Identifier: GPL-2.0-only
/* What print, bar, big, graph and log share: where their cells go, when, and for how long. */

#include <errno.h>
#include <poll.h>
#include <unistd.h>

#include "canvas.h"

#define FLASH_MS	400
#define RETRY_MS	1000
#define PIPE_SIZE	65536

static void place_field(struct canvas *canvas, int *width)
{
	const struct options *options = canvas->options;
	const struct display *lcd = &canvas->page.lcd;

	if (options->col && !parse_int(options->col, 0, lcd->columns - 1, &canvas->page.column))
		errx(EXIT_USAGE, "%s has columns 0 to %d", lcd->name, lcd->columns - 1);
	*width = lcd->columns - canvas->page.column;
	if (options->width && !parse_int(options->width, 1, *width, width))
		errx(EXIT_USAGE, "--width takes 1 to %d here", *width);
}

/* The grid is the whole screen, or with --row it is @height rows from there. */
void canvas_init(struct canvas *canvas, const struct options *options, int height)
{
	struct display lcd;
	int width;

	if (options->flash && !options->for_)
		errx(EXIT_USAGE, "--flash needs --for");
	need_seconds("--for", options->for_);
	need_display(&lcd, options->display);
	if (lcd.rows < height)
		errx(EXIT_FAILURE, "that needs two rows, and %s has one", lcd.name);

	*canvas = (struct canvas){
		.options = options,
		.rom = display_rom(&lcd),
		.follow = options->follow,
	};
	page_init(&canvas->page, &lcd, options->for_);
	if (options->row && !parse_int(options->row, 0, lcd.rows - height, &canvas->page.row))
		errx(EXIT_USAGE, "%s has rows 0 to %d%s", lcd.name, lcd.rows - 1,
		     height > 1 ? ", and this takes two" : "");
	canvas->page.is_part = options->row;
	place_field(canvas, &width);
	grid_init(&canvas->grid, width, options->row ? height : lcd.rows);
}

/* Takes @text over. */
static const char *draw(struct canvas *canvas, wchar_t *text)
{
	const char *problem;
	wchar_t *cells;

	text_clean(text);
	cells = text_cells(text, canvas->rom);
	problem = canvas->draw(canvas, cells);
	canvas->drawn |= !problem;
	free(cells);
	free(text);
	return problem;
}

static void take_line(void *user, wchar_t *line)
{
	struct canvas *canvas = user;
	const char *problem = line ? draw(canvas, line) : "it is not UTF-8";

	if (problem)
		warnx("line %lu is skipped: %s", canvas->lines.number, problem);
	canvas->had_bad_line |= !!problem;
}

static void draw_once(struct canvas *canvas, char **args)
{
	bool more = false;
	wchar_t *text = *args ? input_arguments(args) :
				input_file(STDIN_FILENO, STANDARD_INPUT, hint_time(), &more);
	const char *problem = draw(canvas, text);

	if (problem)
		errx(canvas->cut ? EXIT_FAILURE : EXIT_USAGE, "%s", problem);
	if (canvas->cut || more)
		warnx("the text was cut to fit %dx%d cells", canvas->grid.columns,
		      canvas->grid.rows);
}

/* A stream outlives its display. After -EIO the driver has the text, and shows it when it can. */
static void show(struct canvas *canvas)
{
	int error = page_show(&canvas->page, &canvas->grid);
	bool gone = error == -ENODEV || error == -ENOENT || error == -ENXIO;

	/* A display that has come back is root's alone until udev has seen it. */
	canvas->drawn = gone || (error == -EACCES && canvas->was_shown);
	canvas->was_shown |= !error;
	if (error && !(canvas->follow && (canvas->drawn || error == -EIO)))
		display_failed(&canvas->page.lcd, error);
}

/* Draws what a full pipe holds before the glass gets it, so the newest line wins. */
static bool catch_up(struct canvas *canvas, struct pollfd *input)
{
	int reads = PIPE_SIZE / INPUT_LINE_SIZE;

	do {
		if (!input_lines(&canvas->lines, take_line, canvas))
			return false;
	} while (--reads && poll(input, 1, 0) > 0);
	return true;
}

static void run(struct canvas *canvas, bool reading)
{
	long long page_ms = need_seconds("--for", canvas->options->for_);
	long long close_at = NEVER, flash_at = NEVER;
	bool lit = true;

	for (;;) {
		struct pollfd input = { .fd = reading ? STDIN_FILENO : -1, .events = POLLIN };
		long long wake_at;

		if (canvas->drawn) {
			show(canvas);
			canvas->drawn &= !page_ms;
			lit = true;
			close_at = page_ms ? now_ms() + page_ms : NEVER;
			if (canvas->options->flash && flash_at == NEVER)
				flash_at = now_ms() + FLASH_MS;
		}
		if (now_ms() >= close_at) {
			page_close(&canvas->page);
			close_at = NEVER;
			flash_at = NEVER;
		} else if (now_ms() >= flash_at) {
			lit = !lit;
			page_set_light(&canvas->page, lit);
			flash_at += FLASH_MS;
		}
		if (!reading && close_at == NEVER)
			return;

		wake_at = canvas->drawn ? now_ms() + RETRY_MS : min(close_at, flash_at);
		if (poll(&input, 1, ms_until(wake_at)) > 0)
			reading = catch_up(canvas, &input);
	}
}

int canvas_run(struct canvas *canvas, char **args)
{
	if (canvas->follow && *args)
		errx(EXIT_USAGE, "--follow reads standard input, and takes no text");

	canvas->lines.hint_at = canvas->follow ? NEVER : hint_time();
	if (*args || !(canvas->follow || canvas->by_lines))
		draw_once(canvas, args);
	else if (!canvas->follow)
		while (input_lines(&canvas->lines, take_line, canvas))
			;

	run(canvas, canvas->follow);
	page_close(&canvas->page);
	return canvas->had_bad_line && !canvas->follow ? EXIT_FAILURE : EXIT_SUCCESS;
}
