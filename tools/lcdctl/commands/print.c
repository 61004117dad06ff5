// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print and lcdctl clear */

#include "canvas.h"
#include "commands.h"

static const char *draw_text(struct canvas *canvas, const wchar_t *text)
{
	const struct options *options = canvas->options;
	enum align align = ALIGN_LEFT;

	if (options->center || options->right)
		align = options->center ? ALIGN_CENTER : ALIGN_RIGHT;
	if (options->marquee)
		canvas->cut = *layout_marquees(&canvas->grid, text, align);
	else
		canvas->cut = *layout_words(&canvas->grid, text, align);
	return NULL;
}

int command_print(const struct options *options, char **args)
{
	bool field = options->col || options->width;
	struct canvas canvas;

	if (options->center && options->right)
		errx(EXIT_USAGE, "choose one of --center and --right");
	if (field && !options->row)
		errx(EXIT_USAGE, "--col and --width need --row");
	if (options->marquee && (field || options->for_))
		errx(EXIT_USAGE, "--marquee uses the row files, so it does not go with %s",
		     field ? "--col or --width" : "--for");

	canvas_init(&canvas, options, 1);
	if (options->marquee)
		need_sysfs(&canvas.page.lcd);
	canvas.draw = draw_text;
	return canvas_run(&canvas, args);
}

int command_clear(const struct options *options, char **args)
{
	struct display lcd;

	need_display(&lcd, options->display);
	send_or_exit(&lcd, "\f");
	return EXIT_SUCCESS;
}
