// SPDX-License-Identifier: GPL-2.0-only
/* Text, bars, big numbers and icons, as characters. The kernel draws those that the ROM lacks. */

#include <stdlib.h>
#include <string.h>

#include "driver.h"
#include "lcdd.h"
#include "text.h"

/* The shapes that the kernel's font lacks, by their slots. TOP and BOTTOM are also bits. */
enum glyph { TOP = 1, BOTTOM, TOP_AND_BOTTOM, OPEN_HEART, GLYPHS };

static const char *const glyphs[GLYPHS] = {
	[TOP]		 = "1f1f000000000000",
	[BOTTOM]	 = "0000000000001f1f",
	[TOP_AND_BOTTOM] = "1f1f000000001f1f",
	[OPEN_HEART]	 = "000a15110a040000",
};

static const struct icon {
	int number;
	wchar_t character;
} icons[] = {
	{ 0x100, L'█' }, { 0x108, OPEN_HEART }, { 0x109, L'♥' },
	{ 0x110, L'↑' }, { 0x111, L'↓' }, { 0x112, L'←' }, { 0x113, L'→' },
	{ 0x120, L'□' }, { 0x121, L'✓' }, { 0x122, L'▒' },
	{ 0x128, L'▶' }, { 0x129, L'◀' }, { 0x130, L'…' },
	{ 0x200, L'■' }, { 0x201, L'⏸' }, { 0x202, L'▶' }, { 0x203, L'◀' },
	{ 0x204, L'»' }, { 0x205, L'«' }, { 0x206, L'⏭' }, { 0x207, L'⏮' },
	{ 0x208, L'●' },
	{ }
};

/* Seven segments by their usual letters: a is the top, b to f go clockwise, and g is the middle. */
static const char *const digits[] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
};

static void put_cell(int x, int y, wchar_t character)
{
	if (character < GLYPHS)
		frame_define(character, glyphs[character]);
	frame_put(x, y, &character, 1);
}

void textlcd_string(struct driver *driver, int x, int y, const char *bytes)
{
	size_t length = strlen(bytes);
	wchar_t *text = calloc(length, sizeof(*text));

	if (text)
		frame_put(x, y, text, text_decode(bytes, length, text));
	free(text);
}

void textlcd_chr(struct driver *driver, int x, int y, char byte)
{
	wchar_t character;

	frame_put(x, y, &character, text_decode(&byte, 1, &character));
}

/* @parts has a character for each number of dots in a cell, from one up. */
static void put_bar(int x, int y, int right, int up, int cells, int per_mille, const wchar_t *parts)
{
	int size = wcslen(parts);
	/* LCDd rounded the client's number of dots down to get @per_mille. */
	long long dots = ((long long)cells * per_mille * size + 500) / 1000;

	for (int i = 0; i < cells && dots > 0; i++, dots -= size)
		put_cell(x + i * right, y - i * up, parts[(dots < size ? dots : size) - 1]);
}

void textlcd_hbar(struct driver *driver, int x, int y, int cells, int per_mille, int options)
{
	put_bar(x, y, 1, 0, cells, per_mille, L"▎▍▋▉█");
}

void textlcd_vbar(struct driver *driver, int x, int y, int cells, int per_mille, int options)
{
	put_bar(x, y, 0, 1, cells, per_mille, L"▁▂▃▄▅▆▇█");
}

/* Clients leave no column between two digits, so the sides are at their cells' inner edges. */
static void put_digit(int x, int rows, const char *segments)
{
	int middle = (rows + 1) / 2;

	for (int y = 1; y <= rows; y++) {
		int bars = 0;

		if (y == 1 && strchr(segments, 'a'))
			bars |= TOP;
		if ((y == middle && strchr(segments, 'g')) || (y == rows && strchr(segments, 'd')))
			bars |= BOTTOM;

		put_cell(x, y, strchr(segments, y <= middle ? 'f' : 'e') ? L'▐' : ' ');
		put_cell(x + 1, y, bars ? bars : ' ');
		put_cell(x + 2, y, strchr(segments, y <= middle ? 'b' : 'c') ? L'▍' : ' ');
	}
}

void textlcd_num(struct driver *driver, int x, int digit)
{
	int rows = textlcd_height(driver);

	if (digit < 0 || digit > NUM_COLON || x > textlcd_width(driver))
		return;

	if (rows == 1) {
		put_cell(x, 1, L"0123456789:"[digit]);
	} else if (digit == NUM_COLON) {
		put_cell(x, rows / 2, L'•');
		put_cell(x, (rows + 1) / 2 + 1, L'•');
	} else {
		put_digit(x, rows, digits[digit]);
	}
}

/* Returns -1 for an icon that is not known here, and LCDd then draws its own stand-in. */
int textlcd_icon(struct driver *driver, int x, int y, int icon)
{
	for (const struct icon *known = icons; known->number; known++) {
		if (known->number == icon) {
			put_cell(x, y, known->character);
			return 0;
		}
	}

	return -1;
}
