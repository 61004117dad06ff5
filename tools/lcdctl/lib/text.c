// SPDX-License-Identifier: GPL-2.0-only
/* All text from outside comes in here. What a character takes is asked of the driver's code. */

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"
#include "text/encoding.h"

#define BYTE_ORDER_MARK	0xfeff
#define LAST_CHARACTER	0x10ffff
#define END_OF_FILE	0x1a	/* DOS ended a text file with this */
#define ESCAPE		0x1b

/* Returns how many bytes of @in were left over, and ends @out with a zero of any width. */
static size_t convert(bool decode, const void *in, size_t size, char **out)
{
	static const char *const forms[] = { "UTF-8", "WCHAR_T" };
	static iconv_t coders[ARRAY_SIZE(forms)];
	size_t room = (size + 1) * (decode ? sizeof(wchar_t) : 1);
	char *next = (char *)in, *end = zeroes(room);

	*out = end;
	if (!coders[decode])
		coders[decode] = iconv_open(forms[decode], forms[!decode]);
	iconv(coders[decode], &next, &size, &end, &room);
	return size;
}

static bool ends_line(wchar_t c)
{
	return c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
}

/*
 * Returns NULL unless the bytes are UTF-8 text. Every kind of line end becomes \n.
 * The strings of /proc and of the device tree end with a zero, so one may be there.
 */
wchar_t *text_decode(const char *bytes, size_t size)
{
	wchar_t *text, *end;
	char *decoded;

	size -= size && !bytes[size - 1];
	if (convert(true, bytes, size, &decoded) || memchr(bytes, 0, size)) {
		free(decoded);
		return NULL;
	}

	text = (wchar_t *)decoded;
	end = text;
	for (const wchar_t *c = text; *c; c++) {
		/* A file that went through two conversions has \r\r\n. */
		if (!wcsncmp(c, L"\r\n", 2) || !wcsncmp(c, L"\r\r\n", 3))
			continue;
		if (*c != BYTE_ORDER_MARK && *c != END_OF_FILE && *c <= LAST_CHARACTER)
			*end++ = ends_line(*c) ? '\n' : *c;
	}
	*end = 0;
	return text;
}

/* For UTF-8 that goes on after @size bytes: the length without a character that is cut there. */
size_t text_whole_length(const char *bytes, size_t size)
{
	for (int i = 1; i < TEXTLCD_UTF8_MAX && size && (bytes[size] & 0xc0) == 0x80; i++)
		size--;
	return size;
}

char *text_encode(const wchar_t *text, size_t length)
{
	char *bytes;

	convert(false, text, length * sizeof(*text), &bytes);
	return resize(bytes, strlen(bytes) + 1);
}

/* Word processors and web pages have many kinds of space. */
void text_plain_spaces(wchar_t *text)
{
	for (; *text; text++)
		if (*text == 0xa0 || (*text >= 0x2000 && *text <= 0x200a) || *text == 0x202f ||
		    *text == 0x3000)
			*text = ' ';
}

static const wchar_t *skip_range(const wchar_t *text, wchar_t first, wchar_t last)
{
	while (*text >= first && *text <= last)
		text++;
	return text;
}

/* Returns what follows a terminal's escape (ECMA-48), given what follows its first byte. */
static const wchar_t *skip_escape(const wchar_t *text)
{
	/* A link or a window's title ends with a bell or with another escape. */
	if (*text && wcschr(L"]PX^_", *text))
		return text + wcscspn(text, L"\a\033\n");

	text = *text == '[' ? skip_range(text + 1, ' ', '?') : skip_range(text, ' ', '/');
	return text + (*text >= '0' && *text <= '~');
}

/* Leaves only \n, \t and what can be seen, so that no text acts as an escape. */
void text_clean(wchar_t *text)
{
	wchar_t *end = text, previous = 0;

	text_plain_spaces(text);
	for (const wchar_t *next = text; *next;) {
		wchar_t c = *next++;

		if (c == ESCAPE)
			next = skip_escape(next);
		else if (c == '\n' || c == '\t' || textlcd_cell_is_mark(c) ||
			 (textlcd_cell_shows(c) && !textlcd_is_joined(previous, c)))
			*end++ = c;
		previous = c;
	}
	*end = 0;
}

/* Any string, as one line of UTF-8 that is safe on a display or a terminal. */
char *text_plain(const char *bytes)
{
	wchar_t *text = text_decode(bytes, strlen(bytes));
	char *plain;

	if (!text)
		return copy_string("(not UTF-8)");
	text_clean(text);
	plain = text_encode(text, wcslen(text));
	free(text);
	for (char *c = plain; (c = strpbrk(c, "\t\n"));)
		*c = ' ';
	return plain;
}

wchar_t *copy_cells(const wchar_t *cells)
{
	return wcscpy(zeroes((wcslen(cells) + 1) * sizeof(*cells)), cells);
}

/* Turns clean text into one item for each cell. Line ends stay, and a tab becomes a space. */
wchar_t *text_cells(const wchar_t *text, enum textlcd_rom rom)
{
	wchar_t *cells = resize(NULL, (wcslen(text) * TEXTLCD_MAX_WIDTH + 1) * sizeof(*cells));
	wchar_t *end = cells;
	u32 unused[TEXTLCD_MAX_WIDTH];

	while (*text) {
		wchar_t c = *text++;

		if (textlcd_cell_is_mark(c))
			continue;
		while (textlcd_cell_is_mark(*text))
			c = textlcd_compose(c, *text++);

		*end++ = c == '\t' ? ' ' : c;
		if (textlcd_cell_expand(rom, c, unused) > 1)
			*end++ = SECOND_HALF;
	}
	*end = 0;
	return cells;
}

/* The same for any UTF-8. Other bytes give no cells. */
wchar_t *text_cells_of(const char *bytes, enum textlcd_rom rom)
{
	wchar_t *text = text_decode(bytes, strlen(bytes)) ?: zeroes(sizeof(*text)), *cells;

	text_clean(text);
	cells = text_cells(text, rom);
	free(text);
	return cells;
}
