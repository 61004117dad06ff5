// SPDX-License-Identifier: GPL-2.0-only
/*
 * From bytes to cells, and from cells to UTF-8.
 *
 * The kernel's own UTF-8 helpers need CONFIG_NLS and cannot tell a character
 * that is cut short from one that is wrong, which a stream has to.
 */

#include <linux/errno.h>

#include "encoding.h"
#include "export.h"

/* Hiragana, the voicing marks and katakana */
#define FIRST_KANA	0x3041
#define LAST_KANA	0x30ff

/*
 * Reads one character of two bytes or more. Returns its length, 0 if more bytes
 * could still complete it, or -EILSEQ.
 */
int textlcd_utf8_decode(const u8 *bytes, size_t len, u32 *ch)
{
	u8 lead = bytes[0], low = 0x80, high = 0xbf;
	size_t i, size = 2 + (lead >= 0xe0) + (lead >= 0xf0);

	if (lead < 0xc2 || lead > 0xf4)
		return -EILSEQ;

	/* After four of the lead bytes, the second byte has a narrower range. */
	if (lead == 0xe0)
		low = 0xa0;	/* no overlong forms */
	else if (lead == 0xf0)
		low = 0x90;
	else if (lead == 0xed)
		high = 0x9f;	/* no surrogates */
	else if (lead == 0xf4)
		high = 0x8f;	/* nothing past U+10FFFF */

	*ch = lead & (0x7f >> size);
	for (i = 1; i < size; i++) {
		if (i == len)
			return 0;
		if (bytes[i] < low || bytes[i] > high)
			return -EILSEQ;
		*ch = *ch << 6 | (bytes[i] & 0x3f);
		low = 0x80;
		high = 0xbf;
	}

	return size;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_utf8_decode);

/* Returns the character's length, or 0 if it does not fit. */
static size_t utf8_encode(u32 ch, char *text, size_t size)
{
	size_t i, len = 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	if (len > size)
		return 0;

	for (i = len - 1; i > 0; i--) {
		text[i] = 0x80 | (ch & 0x3f);
		ch >>= 6;
	}
	/* A lead byte starts with as many ones as the character has bytes. */
	text[0] = len == 1 ? ch : (0xf00 >> len | ch) & 0xff;

	return len;
}

/* What a byte means if it neither moves the cursor nor is a part of a longer character */
u32 textlcd_byte_cell(enum textlcd_encoding encoding, unsigned int slots, u8 byte)
{
	if (byte == '\t' || (byte >= slots && byte < TEXTLCD_MAX_SLOTS))
		return ' ';
	if (encoding == TEXTLCD_ENCODING_RAW || byte < TEXTLCD_MAX_SLOTS)
		return TEXTLCD_CELL_CODE | byte;
	if (byte < 0x80)
		return byte;

	return encoding == TEXTLCD_ENCODING_LATIN1 ? textlcd_cp1252(byte) :
						     TEXTLCD_CELL_CODE | byte;
}

bool textlcd_cell_is_mark(u32 cell)
{
	return cell >= 0x80 && !(cell & TEXTLCD_CELL_CODE) && textlcd_is_combining(cell);
}

/* Control, zero-width and combining characters take no cell. */
bool textlcd_cell_shows(u32 cell)
{
	if (cell & TEXTLCD_CELL_CODE)
		return true;
	if (cell < 0x80)
		return cell >= ' ' && cell != 0x7f;

	return !textlcd_is_invisible(cell) && !textlcd_is_combining(cell);
}

/*
 * Gives the cells that @cell takes with this ROM, and returns how many: none for
 * a character that does not show, and two for a voiced kana.
 */
unsigned int textlcd_cell_expand(enum textlcd_rom rom, u32 cell, u32 cells[TEXTLCD_MAX_WIDTH])
{
	cells[0] = cell;
	if (cell >= FIRST_KANA && cell <= LAST_KANA && textlcd_rom_has_kana(rom)) {
		if (!textlcd_kana_split(cell, &cells[0], &cells[1]))
			return 1;
		cells[1] |= TEXTLCD_CELL_SPLIT;
		return 2;
	}

	return textlcd_cell_shows(cell);
}

/* What cell @i reads as, or 0 for a mark that is read as a part of its letter */
static u32 read_cell(enum textlcd_rom rom, const u32 *cells, size_t count, size_t i)
{
	u32 ch = textlcd_cell_char(cells[i]);

	if (ch & TEXTLCD_CELL_CODE)
		return textlcd_rom_char(rom, ch & 0xff);

	if (textlcd_is_voicing(ch)) {
		/* Without its letter, a mark reads as the form that stands alone. */
		if (!i || !textlcd_kana_join(cells[i - 1], ch))
			return textlcd_lookalike(ch);
		return cells[i] & TEXTLCD_CELL_SPLIT ? 0 : ch;
	}

	if (i + 1 < count && cells[i + 1] & TEXTLCD_CELL_SPLIT)
		return textlcd_kana_join(ch, textlcd_cell_char(cells[i + 1])) ?: ch;

	return ch;
}

/* Writes as many whole characters of UTF-8 as fit, with no terminator. Returns the length. */
size_t textlcd_cells_text(enum textlcd_rom rom, const u32 *cells, size_t count, char *text,
			  size_t size)
{
	size_t i, len = 0;

	for (i = 0; i < count; i++) {
		u32 ch = read_cell(rom, cells, count, i);
		size_t added;

		if (!ch)
			continue;
		added = utf8_encode(ch, text + len, size - len);
		if (!added)
			break;
		len += added;
	}

	return len;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_cells_text);
