// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: a number or a time in large digits. */

#include "canvas.h"
#include "commands.h"

static const char *draw_big(struct canvas *canvas, const wchar_t *text)
{
	int needed = layout_big(&canvas->grid, text);
	static char problem[VALUE_SIZE];

	canvas->cut = needed > 0;
	if (needed <= 0)
		return needed ? "big shows only " BIG_TAKES : NULL;
	snprintf(problem, sizeof(problem), "that needs %d columns, and %s has %d", needed,
		 canvas->page.lcd.name, canvas->grid.columns);
	return problem;
}

int command_big(const struct options *options, char **args)
{
	struct canvas canvas;

	canvas_init(&canvas, options, 2);
	canvas.draw = draw_big;
	return canvas_run(&canvas, args);
}
