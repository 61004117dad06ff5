// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar: a percentage as a bar across a row. */

#include "canvas.h"
#include "commands.h"

static const char *draw_bar(struct canvas *canvas, const wchar_t *text)
{
	char *number = text_encode(text, wcslen(text));
	struct grid *grid = &canvas->grid;
	double percent;
	bool good = parse_decimal(trim(number), "%", &percent) && percent >= 0;

	free(number);
	if (!good)
		return "a bar takes a number from 0 to 100, such as 40 or 12.5";

	if (canvas->options->label) {
		char *plain = text_plain(canvas->options->label);
		wchar_t *label = text_cells_of(plain, canvas->rom);

		layout_labelled_bar(grid->cells[0], grid->columns, percent, label);
		free(label);
		free(plain);
	} else {
		layout_bar(grid->cells[0], grid->columns, percent);
	}
	return NULL;
}

int command_bar(const struct options *options, char **args)
{
	struct canvas canvas;

	canvas_init(&canvas, options, 1);
	if (!options->row)
		canvas.page.row = canvas.grid.rows - 1;
	canvas.page.is_part = true;
	canvas.grid.rows = 1;
	canvas.draw = draw_bar;
	return canvas_run(&canvas, args);
}
