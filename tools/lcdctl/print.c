// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print and lcdctl clear: text, broken into rows between its words. */

#include <err.h>
#include <stdlib.h>
#include <wctype.h>

#include "lcdctl.h"

/* A row's file takes 1,024 bytes, so a letter cannot have any number of accents. */
#define MAX_ROW_LENGTH	200

static const wchar_t *skip_spaces(const wchar_t *text)
{
	return text + wcsspn(text, L" ");
}

static const wchar_t *skip_blank_lines(const wchar_t *text)
{
	while (*skip_spaces(text) == '\n')
		text = skip_spaces(text) + 1;
	return text;
}

/* As much of the first line of @text as fits. */
static struct span fit(const wchar_t *text, int columns, bool kana)
{
	struct span span = { .text = text };

	while (text[span.length] && text[span.length] != '\n' && span.length < MAX_ROW_LENGTH) {
		int cells = span.cells + cells_of(text[span.length], kana);

		/* A kana does not take the last cell if its mark needs one too. */
		if (cells + (kana && is_voicing(text[span.length + 1])) > columns)
			break;
		span.cells = cells;
		span.length++;
	}
	return span;
}

/* Gives a word that was cut to the next row, unless it is the row's only one. */
static void keep_whole_words(struct span *span, bool kana)
{
	const wchar_t *first_word = skip_spaces(span->text), *end = span->text + span->length;
	struct span shorter = *span;

	if (!*end || *end == '\n' || *end == ' ')
		return;
	while (end > first_word && end[-1] != ' ') {
		shorter.cells -= cells_of(*--end, kana);
		shorter.length--;
	}
	if (end > first_word)
		*span = shorter;
}

/* @next is the first character that does not show. 12500 must never read as 1250. */
static void mark_cut(wchar_t *next)
{
	if (iswdigit(next[-1]) && (iswdigit(*next) || *next == '.' || *next == ','))
		next[-1] = L'→';
}

/* Returns the text that is left over. */
static const wchar_t *lay_out(struct canvas *canvas, wchar_t *input)
{
	const wchar_t *text = skip_blank_lines(input);
	bool kana = display_has_kana(&canvas->lcd);

	for (int row = 0; row < canvas->height; row++) {
		struct span span = fit(canvas->center ? skip_spaces(text) : text,
				       canvas->lcd.columns, kana);

		/* The last row has no next one, so it shows all that it can. */
		if (row < canvas->height - 1)
			keep_whole_words(&span, kana);
		else if (span.length)
			mark_cut(input + (span.text - input) + span.length);

		text = skip_spaces(span.text + span.length);
		text += *text == '\n';
		while (span.length && span.text[span.length - 1] == ' ') {
			span.length--;
			span.cells--;
		}
		canvas->spans[row] = span;
	}
	return skip_spaces(skip_blank_lines(text));
}

int command_print(const struct options *options, char **args)
{
	struct canvas canvas;
	bool more;

	canvas_init(&canvas, options);
	if (*lay_out(&canvas, input_text(args, &more)) || more)
		warnx("the text was cut to fit %dx%d cells", canvas.lcd.columns, canvas.height);
	canvas_show(&canvas);
	return EXIT_SUCCESS;
}

int command_clear(const struct options *options, char **args)
{
	struct display lcd;

	display_find(&lcd, options->display);
	display_send(&lcd, "\f");
	return EXIT_SUCCESS;
}
