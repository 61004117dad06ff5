// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl log: the newest lines of standard input. */

#include "canvas.h"
#include "commands.h"

static const char *draw_line(struct canvas *canvas, const wchar_t *text)
{
	layout_log(&canvas->grid, text);
	return NULL;
}

int command_log(const struct options *options, char **args)
{
	struct canvas canvas;

	canvas_init(&canvas, options, 1);
	canvas.draw = draw_line;
	canvas.follow = true;
	return canvas_run(&canvas, args);
}
