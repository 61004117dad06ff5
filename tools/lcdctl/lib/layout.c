// SPDX-License-Identifier: GPL-2.0-only
/* Text in rows: broken between its words, cut to a field, or left long for a marquee. */

#include "layout.h"

void grid_init(struct grid *grid, int columns, int rows)
{
	grid->columns = columns;
	grid->rows = rows;
	for (int row = 0; row < rows; row++)
		wmemset(grid->cells[row], ' ', columns)[columns] = 0;
}

static const wchar_t *skip_spaces(const wchar_t *text)
{
	return text + wcsspn(text, L" ");
}

bool row_is_blank(const wchar_t *row)
{
	return !*skip_spaces(row);
}

static const wchar_t *skip_blank_lines(const wchar_t *text)
{
	while (*skip_spaces(text) == '\n')
		text = skip_spaces(text) + 1;
	return text;
}

static size_t without_trailing_spaces(const wchar_t *text, size_t length)
{
	while (length && text[length - 1] == ' ')
		length--;
	return length;
}

/* How much of the first line fits in @width cells */
static size_t fitting(const wchar_t *text, size_t width)
{
	size_t length = 0;

	while (length < width && text[length] && text[length] != '\n')
		length++;
	return length - (length && text[length] == SECOND_HALF);
}

/* Fills exactly @width cells. A number that is cut ends in an arrow, as in the driver. */
void layout_field(wchar_t *cells, int width, const wchar_t *text, size_t length, enum align align)
{
	size_t count = fitting(text, min_t(size_t, length, width));
	size_t spare = width - count;

	wmemset(cells, ' ', width);
	cells += align == ALIGN_LEFT ? 0 : align == ALIGN_RIGHT ? spare : spare / 2;
	wmemcpy(cells, text, count);
	if (count && count < length) {
		u32 last = cells[count - 1];

		textlcd_mark_cut(&last, text[count]);
		cells[count - 1] = last;
	}
}

/* A word that would be cut goes to the next row, unless it is the row's only one. */
static size_t whole_words(const wchar_t *text, size_t width)
{
	size_t first_word = skip_spaces(text) - text, length = fitting(text, width), end = length;

	if (!text[end] || text[end] == '\n' || text[end] == ' ')
		return length;
	while (end > first_word && text[end - 1] != ' ')
		end--;
	return end > first_word ? end : length;
}

/* Returns where the next row starts, if this one shows @length cells of @text. */
static const wchar_t *next_row(const wchar_t *text, size_t length)
{
	text = skip_spaces(text + length);
	return text + (*text == '\n');
}

const wchar_t *layout_words(struct grid *grid, const wchar_t *text, enum align align)
{
	text = skip_blank_lines(text);
	for (int row = 0; row < grid->rows; row++) {
		bool last = row == grid->rows - 1;
		size_t length, shown;

		if (align != ALIGN_LEFT)
			text = skip_spaces(text);

		/* The last row has no next one, so it shows all that it can. */
		length = last ? fitting(text, grid->columns) : whole_words(text, grid->columns);
		shown = without_trailing_spaces(text, last ? wcscspn(text, L"\n") : length);
		layout_field(grid->cells[row], grid->columns, text, shown, align);
		text = next_row(text, length);
	}
	return skip_spaces(skip_blank_lines(text));
}

/* A line for each row, however long it is */
const wchar_t *layout_marquees(struct grid *grid, const wchar_t *text, enum align align)
{
	text = skip_blank_lines(text);
	for (int row = 0; row < grid->rows; row++) {
		size_t length = fitting(text, TEXTLCD_ROW_MAX_BYTES);
		size_t shown = without_trailing_spaces(text, length);
		int width = max_t(int, shown, grid->columns);

		layout_field(grid->cells[row], width, text, shown, align);
		grid->cells[row][width] = 0;
		text = next_row(text, length);
	}
	return skip_spaces(skip_blank_lines(text));
}

/* Moves the rows up, and adds @text at the bottom. */
void layout_log(struct grid *grid, const wchar_t *text)
{
	for (text = skip_blank_lines(text); !row_is_blank(text); text = skip_blank_lines(text)) {
		size_t length = whole_words(text, grid->columns);

		for (int row = 1; row < grid->rows; row++)
			wmemcpy(grid->cells[row - 1], grid->cells[row], grid->columns);
		layout_field(grid->cells[grid->rows - 1], grid->columns, text, length, ALIGN_LEFT);
		text = next_row(text, length ?: 1);
	}
}
