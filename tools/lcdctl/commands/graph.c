// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl graph: the newest numbers as columns. */

#include <string.h>

#include "canvas.h"
#include "commands.h"

struct series {
	double values[MAX_COLUMNS];
	int count;
};

static struct series shown;
static double fixed_low, fixed_high;

static bool add_numbers(struct series *series, int room, const char *text)
{
	while (*(text += strspn(text, "\n "))) {
		if (series->count == room)
			memmove(series->values, series->values + 1,
				--series->count * sizeof(double));
		text = scan_decimal(text, &series->values[series->count++]);
		if (!text)
			return false;
		text += *text == '%';
		if (*text && !strchr("\n ", *text))
			return false;
	}
	return true;
}

/* With no --min or --max, the graph spans the numbers that it shows. */
static const char *draw_graph(struct canvas *canvas, const wchar_t *text)
{
	char *numbers = text_encode(text, wcslen(text));
	struct series longer = shown;
	bool good = add_numbers(&longer, canvas->grid.columns, numbers);
	double low = longer.values[0], high = low;

	free(numbers);
	if (canvas->lines.cut)
		return "it is too long; put each number on a line of its own";
	if (!good)
		return "a graph takes only numbers, such as 40 or -12.5";

	shown = longer;
	for (int i = 0; i < shown.count; i++) {
		low = min(low, shown.values[i]);
		high = max(high, shown.values[i]);
	}
	if (canvas->options->max) {
		high = fixed_high;
		low = low < high ? low : high - 1;
	}
	if (canvas->options->min)
		low = fixed_low;
	layout_graph(&canvas->grid, shown.values, shown.count, low, high);
	return NULL;
}

int command_graph(const struct options *options, char **args)
{
	struct canvas canvas;

	if ((options->min && !parse_decimal(options->min, "%", &fixed_low)) ||
	    (options->max && !parse_decimal(options->max, "%", &fixed_high)))
		errx(EXIT_USAGE, "--min and --max take a number, such as 40 or -12.5");
	if (options->min && options->max && fixed_low >= fixed_high)
		errx(EXIT_USAGE, "--min must be below --max");

	if ((options->col || options->width) && !options->row)
		errx(EXIT_USAGE, "--col and --width need --row");

	canvas_init(&canvas, options, 1);
	canvas.draw = draw_graph;
	canvas.by_lines = true;
	return canvas_run(&canvas, args);
}
