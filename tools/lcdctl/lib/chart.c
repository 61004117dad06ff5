// SPDX-License-Identifier: GPL-2.0-only
/* Bars and graphs, made of the block characters in the driver's font. */

#include "layout.h"

#define CELL_WIDTH	5
#define CELL_HEIGHT	8

/* What a bar keeps if its label is long */
#define SHORTEST_BAR	3

/* It is exact to one column of dots. */
void layout_bar(wchar_t *cells, int width, double percent)
{
	static const wchar_t blocks[CELL_WIDTH + 1] = L" ▏▍▋▊█";
	int dots = clamp_t(double, percent, 0, 100) * width * CELL_WIDTH / 100 + 0.5;

	for (int i = 0; i < width; i++)
		cells[i] = blocks[clamp_t(int, dots - i * CELL_WIDTH, 0, CELL_WIDTH)];
}

/* The number has room for 100%, so the bar keeps its length. It goes if the row is too short. */
void layout_labelled_bar(wchar_t *cells, int width, double percent, const wchar_t *label)
{
	wchar_t number[VALUE_SIZE];
	int right = swprintf(number, ARRAY_SIZE(number), L"%3.0f%%", percent), left;

	if (right < 0 || right + SHORTEST_BAR > width)
		right = 0;
	left = clamp_t(int, wcslen(label), 0, max(width - right - SHORTEST_BAR - 1, 0));
	layout_field(cells, left, label, wcslen(label), ALIGN_LEFT);
	if (left)
		cells[left++] = ' ';
	layout_bar(cells + left, width - left - right, percent);
	wmemcpy(cells + width - right, number, right);
}

/* A column for each value, the last at the right edge. Even the lowest is one dot high. */
void layout_graph(struct grid *grid, const double *values, int count, double low, double high)
{
	static const wchar_t blocks[CELL_HEIGHT + 1] = L" ▁▂▃▄▅▆▇█";

	for (int i = 0; i < count; i++) {
		double share = high > low ? (values[i] - low) / (high - low) : 0;
		int dots = 1.5 + clamp_t(double, share, 0, 1) * (grid->rows * CELL_HEIGHT - 1);

		for (int row = grid->rows - 1; row >= 0; row--, dots -= CELL_HEIGHT)
			grid->cells[row][grid->columns - count + i] =
				blocks[clamp_t(int, dots, 0, CELL_HEIGHT)];
	}
}
