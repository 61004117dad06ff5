// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar: a percentage as a bar across a row, exact to one column of dots. */

#include <err.h>
#include <stdlib.h>

#include "lcdctl.h"

#define CELL_DOTS	5

/* The blocks that the driver's font draws 0 to 5 dots wide */
static const wchar_t blocks[] = L" ▏▍▋▊█";

int command_bar(const struct options *options, char **args)
{
	wchar_t text[MAX_COLUMNS];
	struct canvas canvas;
	double percent;
	int columns, dots;

	canvas_init(&canvas, options);
	if (!parse_decimal(input_line(args), "%", &percent) || percent > 100)
		errx(EXIT_USAGE, "a bar takes a number from 0 to 100");

	columns = canvas.lcd.columns;
	dots = percent * columns * CELL_DOTS / 100 + 0.5;
	for (int i = 0; i < columns; i++) {
		int here = dots < CELL_DOTS ? dots : CELL_DOTS;

		text[i] = blocks[here];
		dots -= here;
	}

	if (canvas.row < 0)
		canvas.row = canvas.lcd.rows - 1;
	canvas.height = 1;
	canvas.spans[0] = (struct span){ text, columns, columns };
	canvas_show(&canvas);
	return EXIT_SUCCESS;
}
