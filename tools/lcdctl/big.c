// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl big: numbers as high as the display. They are made of block characters
 * from the driver's font, so the user's glyphs stay as they are.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define MAX_PITCH	4	/* the widest figure, and the space before it */

static const wchar_t figures[] = L"0123456789-°:. ";

/* What each sign in the fonts stands for */
static const char signs[] = "#^_*o ";
static const wchar_t blocks[] = L"█▀▄•° ";

/* By the number of rows: the figures in their order, each ended by a |. */
static const char *const fonts[][MAX_ROWS] = {
	[2] = {
		"#^#|_# |^^#|^##|# #|##^|#__|^^#|_##|#^#|__|o|*| | |",
		"#_#| # |##_|__#|^^#|__#|#_#| # |#_#|^^#|  | |*|*| |",
	},
	[3] = {
		"#^#|_# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|  |o|*| | |",
		"# #| # |#^^|^^#|^^#|^^#|#^#|  #|#^#|^^#|^^| | | | |",
		"#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  | |*|*| |",
	},
	[4] = {
		"#^#|_# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|  |#^#| | | |",
		"# #| # |__#|__#|#_#|#__|#__|  #|#_#|#_#|__|^^^|*| | |",
		"# #| # |#  |  #|  #|  #|# #|  #|# #|  #|  |   |*| | |",
		"#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  |   | |*| |",
	},
};

static const char *find_figure(const char *font_row, wchar_t c)
{
	for (const wchar_t *figure = figures; *figure != c; figure++) {
		if (!figure[1])
			errx(EXIT_USAGE, "big shows only digits, spaces and : . - °");
		while (*font_row++ != '|')
			;
	}
	return font_row;
}

/* These have room at their sides already, and so 12:34 fits in 16 columns. */
static bool is_narrow(wchar_t c)
{
	return c == ':' || c == '.' || c == ' ';
}

static struct span draw_row(const char *font_row, const wchar_t *text)
{
	size_t size = (wcslen(text) + 1) * MAX_PITCH * sizeof(wchar_t);
	wchar_t *row = resize(NULL, size), *end = row;

	for (size_t i = 0; text[i]; i++) {
		if (i && !is_narrow(text[i - 1]) && !is_narrow(text[i]))
			*end++ = ' ';
		for (const char *sign = find_figure(font_row, text[i]); *sign != '|'; sign++)
			*end++ = blocks[strchr(signs, *sign) - signs];
	}
	return (struct span){ row, end - row, end - row };
}

int command_big(const struct options *options, char **args)
{
	struct canvas canvas;
	const wchar_t *text;
	const char *line;

	canvas_init(&canvas, options);
	if (canvas.lcd.rows < 2)
		errx(EXIT_FAILURE, "big needs two rows, and %s has one", canvas.lcd.name);

	line = input_line(args);
	text = text_decode(line, strlen(line));
	for (int row = 0; row < canvas.height; row++)
		canvas.spans[row] = draw_row(fonts[canvas.height][row], text);

	/* A number that was cut would be a wrong one. */
	if (canvas.spans[0].cells > canvas.lcd.columns)
		errx(EXIT_FAILURE, "that needs %d columns, and %s has %d", canvas.spans[0].cells,
		     canvas.lcd.name, canvas.lcd.columns);

	canvas.center = true;
	canvas_show(&canvas);
	return EXIT_SUCCESS;
}
