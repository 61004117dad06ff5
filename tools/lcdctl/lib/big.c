// SPDX-License-Identifier: GPL-2.0-only
/* Large digits, made of the block characters in the driver's font. */

#include <errno.h>
#include <string.h>
#include <wctype.h>

#include "layout.h"

#define DIGIT_WIDTH	3

static const wchar_t figures[] = L"0123456789-°:. ,%CF";

/* What each sign in the fonts stands for */
static const char signs[] = "#^_*o,% ";
static const wchar_t blocks[] = L"█▀▄•°,% ";

/* By the number of rows: the figures in their order, each ended by a |. */
static const char *const fonts[][MAX_ROWS] = {
	[2] = {
		"#^#|_# |^^#|^##|# #|##^|#__|^^#|_##|#^#|__|o|*| | | | |#^^|#^^|",
		"#_#| # |##_|__#|^^#|__#|#_#| # |#_#|^^#|  | |*|*| |,|%|#__|#^ |",
	},
	[3] = {
		"#^#|_# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|  |o|*| | | |^ _|#^^|#^^|",
		"# #| # |#^^|^^#|^^#|^^#|#^#|  #|#^#|^^#|^^| | | | | | # |#  |#^ |",
		"#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  | |*|*| |,|^ _|#__|#  |",
	},
	[4] = {
		"#^#|_# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|  |#^#| | | | |^  |#^^|#^^|",
		"# #| # |__#|__#|#_#|#__|#__|  #|#_#|#_#|__|^^^|*| | | | _^|#  |#_ |",
		"# #| # |#  |  #|  #|  #|# #|  #|# #|  #|  |   |*| | | |_^ |#  |#  |",
		"#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  |   | |*| |,|  _|#__|#  |",
	},
};

static const char *find_figure(const char *font_row, wchar_t c)
{
	for (const wchar_t *figure = figures; *figure != c; figure++)
		font_row = strchr(font_row, '|') + 1;
	return font_row;
}

/* These have room at their sides already, and so 12:34 fits in 16 columns. */
static bool is_narrow(wchar_t c)
{
	return wcschr(L":., ", c);
}

/* Returns the row's width, and fills as much of @cells as a display can have. */
static int draw_row(wchar_t cells[MAX_COLUMNS], const char *font_row, const wchar_t *text,
		    size_t length, bool spaced, bool padded)
{
	int width = padded ? DIGIT_WIDTH + spaced : 0;

	wmemset(cells, ' ', MAX_COLUMNS);
	for (size_t i = 0; i < length; i++) {
		width += spaced && i && !is_narrow(text[i - 1]) && !is_narrow(text[i]);
		for (const char *sign = find_figure(font_row, text[i]); *sign != '|'; sign++)
			if (width++ < MAX_COLUMNS)
				cells[width - 1] = blocks[strchr(signs, *sign) - signs];
	}
	return width;
}

/*
 * Centres the text in a grid of at least two rows. Returns 0, -EINVAL for a character that
 * the font lacks, or the columns that it would need: a number that was cut would be wrong.
 */
int layout_big(struct grid *grid, const wchar_t *text)
{
	const char *const *font = fonts[grid->rows];
	wchar_t cells[MAX_COLUMNS];
	size_t length;
	int width = 0;

	text += wcsspn(text, L"\n ");
	length = wcslen(text);
	while (length && wcschr(L"\n ", text[length - 1]))
		length--;
	if (wcsspn(text, figures) < length)
		return -EINVAL;

	/* 9:59 gets room for another digit, so that it ends where 10:00 does. */
	for (int padded = iswdigit(text[0]) && text[1] == ':'; padded >= 0; padded--) {
		for (int spaced = 1; spaced >= 0; spaced--) {
			width = draw_row(cells, font[0], text, length, spaced, padded);
			if (width > grid->columns)
				continue;

			for (int row = 0; row < grid->rows; row++) {
				draw_row(cells, font[row], text, length, spaced, padded);
				wmemcpy(wmemset(grid->cells[row], ' ', grid->columns) +
					(grid->columns - width) / 2, cells, width);
			}
			return 0;
		}
	}
	return width;
}
