// SPDX-License-Identifier: GPL-2.0-only
/* Patterns for a person to compare with the glass. */

#include "pattern.h"

/* What ROM_TELLTALES shows on a ROM */
char *rom_telltales(enum textlcd_rom rom)
{
	wchar_t signs[] = { 0xb2, 0xb6, 0xe0, 0xe2 };

	if (rom == TEXTLCD_ROM_ASCII)
		return copy_string("none of these");
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		signs[i] = textlcd_rom_char(rom, signs[i]);
	return text_encode(signs, ARRAY_SIZE(signs));
}

/* A row is its letter, the last digit of each column's number, and an end mark. */
static void draw_ruler(FILE *out, int row, int columns)
{
	putc('A' + row, out);
	for (int column = 2; column <= columns; column++)
		putc(column < columns ? '0' + column % 10 : '>', out);
}

/* The test pattern, as one line for each row */
char *ruler_text(const struct display *lcd)
{
	struct string text;

	string_begin(&text);
	for (int row = 0; row < lcd->rows; row++) {
		draw_ruler(text.out, row, lcd->columns);
		putc('\n', text.out);
	}
	return string_end(&text);
}

/* The same for the display. It leaves the cursor at home. */
char *ruler_escapes(const struct display *lcd)
{
	struct string text;

	fputs(CLEAR_AND_LIGHT, string_begin(&text));
	for (int row = 0; row < lcd->rows; row++) {
		fprintf(text.out, GOTO, row + 1, 1);
		draw_ruler(text.out, row, lcd->columns);
	}
	fprintf(text.out, GOTO, 1, 1);
	return string_end(&text);
}
