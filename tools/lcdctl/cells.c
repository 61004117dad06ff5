// SPDX-License-Identifier: GPL-2.0-only
/* How many cells a character takes on a display. */

#include "lcdctl.h"

#define ESCAPE			0x1b
#define ZERO_WIDTH_JOINER	0x200d
#define HIRAGANA_TO_KATAKANA	0x60

struct range {
	wchar_t first, last;
};

/* Accents and the like, which the driver joins to the letter before them */
static const struct range marks[] = {
	{ 0x0300, 0x036f }, { 0x0483, 0x0489 }, { 0x1ab0, 0x1aff }, { 0x1dc0, 0x1dff },
	{ 0x20d0, 0x20ff }, { 0x3099, 0x309a }, { 0xfe20, 0xfe2f }, { }
};

/* Controls, and the characters that only steer how others are drawn */
static const struct range unseen[] = {
	{ 0x0001, 0x001f }, { 0x007f, 0x009f }, { 0x00ad, 0x00ad }, { 0x061c, 0x061c },
	{ 0x180b, 0x180f }, { 0x200b, 0x200f }, { 0x202a, 0x202e }, { 0x2060, 0x206f },
	{ 0xfe00, 0xfe0f }, { 0xfff9, 0xfffb }, { 0x1f3fb, 0x1f3ff }, { 0xe0000, 0xe0fff }, { }
};

/* After a joiner, these are a part of the picture before them. */
static const struct range pictures[] = { { 0x2190, 0x2bff }, { 0x1f000, 0x1faff }, { } };

static const wchar_t voiced_kana[] =
	L"ガギグゲゴザジズゼゾダヂヅデドバビブベボパピプペポヴヷヺヾ";

static bool in_ranges(wchar_t c, const struct range *range)
{
	for (; range->first; range++)
		if (c >= range->first && c <= range->last)
			return true;
	return false;
}

bool display_has_kana(const struct display *lcd)
{
	return value_is(lcd->dir, "rom", "a00") || value_is(lcd->dir, "rom", "sitronix");
}

/* The marks that make カ into ガ, and ハ into パ */
bool is_voicing(wchar_t c)
{
	return c == 0x3099 || c == 0x309a;
}

/* On a ROM with @kana, a voiced kana is its letter and its mark. */
int cells_of(wchar_t c, bool kana)
{
	if (kana && is_voicing(c))
		return 1;
	if (kana && wcschr(voiced_kana, c >= 0x3041 && c < 0x30a0 ? c + HIRAGANA_TO_KATAKANA : c))
		return 2;
	return !in_ranges(c, marks);
}

/* Returns the length of the terminal's colour or erase code at @text, or 0. */
static size_t colour_length(const wchar_t *text)
{
	size_t length = 2;

	if (text[0] != ESCAPE || text[1] != '[')
		return 0;
	while ((text[length] >= '0' && text[length] <= '9') || text[length] == ';')
		length++;
	return text[length] == 'm' || text[length] == 'K' ? length + 1 : 0;
}

/* Leaves only \n and what can be seen, so that no text acts as an escape. */
void drop_controls(wchar_t *text)
{
	wchar_t *end = text;

	while (*text) {
		size_t colour = colour_length(text);

		if (*text == ZERO_WIDTH_JOINER && in_ranges(text[1], pictures))
			text++;
		else if (*text == '\t')
			*end++ = ' ';
		else if (*text == '\n' || !in_ranges(*text, unseen))
			*end++ = *text;
		text += colour ? colour : 1;
	}
	*end = 0;
}
