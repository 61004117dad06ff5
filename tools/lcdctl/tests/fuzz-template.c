// SPDX-License-Identifier: GPL-2.0-only
/* Any template, condition or text gives cells with no control in them, and fills its grid. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "lib/template.h"

static void check_cells(const wchar_t *cells)
{
	for (; cells && *cells; cells++)
		assert(*cells >= ' ' && (*cells < 0x7f || *cells > 0x9f));
}

static void check_grid(const struct grid *grid)
{
	for (int row = 0; row < grid->rows; row++) {
		assert(wcslen(grid->cells[row]) >= (size_t)grid->columns);
		check_cells(grid->cells[row]);
	}
}

static void lay_out(const char *text, int columns)
{
	wchar_t *cells = text_cells_of(text, TEXTLCD_ROM_A00);
	static struct grid grid;

	grid_init(&grid, columns, 2 + columns % 3);
	layout_words(&grid, cells, columns % 3);
	check_grid(&grid);
	layout_log(&grid, cells);
	check_grid(&grid);
	layout_big(&grid, cells);
	check_grid(&grid);
	layout_labelled_bar(grid.cells[0], columns, strlen(text), cells);
	check_grid(&grid);
	layout_marquees(&grid, cells, columns % 3);
	check_grid(&grid);
	free(cells);
}

/* The input is also the value of {file:a}. The fields that would start a child are not asked. */
static void evaluate(char *text, int columns)
{
	struct folder folder = { .entries = { { .name = "a", .text = text } }, .count = 1 };
	bool slow = strcasestr(text, "temp") || strcasestr(text, "disk") ||
		    strcasestr(text, "free") || strcasestr(text, "wifi") || strcasestr(text, "ip");
	struct facts facts = { .files = &folder };
	char *why = NULL, *why_not = NULL;
	struct template *template = template_parse(text, &why);
	struct condition *condition = condition_parse(text, &why_not);

	assert(!template != !why && !condition != !why_not);
	if (template && !slow) {
		struct line line = template_render(template, &facts, columns, TEXTLCD_ROM_A00);

		check_cells(line.left);
		check_cells(line.right);
		line_free(&line);
	}
	if (condition && !slow)
		condition_holds(condition, &facts);

	template_free(template);
	condition_free(condition);
	free(why);
	free(why_not);
}

int fuzz_one(const char *bytes, size_t size)
{
	char *text = memcpy(zeroes(size + 1), bytes, size);
	int columns = 1 + size % MAX_COLUMNS;

	lay_out(text, columns);
	evaluate(text, columns);
	free(text);
	return 0;
}
