/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From bytes to cells, and from cells to UTF-8.
 */
#ifndef TEXTLCD_ENCODING_H
#define TEXTLCD_ENCODING_H

#include <linux/types.h>

#include "screen.h"

#define TEXTLCD_UTF8_MAX	4

/* The most cells that one character takes */
#define TEXTLCD_MAX_WIDTH	2

int textlcd_utf8_decode(const u8 *bytes, size_t len, u32 *ch);
u32 textlcd_byte_cell(enum textlcd_encoding encoding, unsigned int slots, u8 byte);
bool textlcd_cell_is_mark(u32 cell);
bool textlcd_cell_shows(u32 cell);
unsigned int textlcd_cell_expand(enum textlcd_rom rom, u32 cell, u32 cells[TEXTLCD_MAX_WIDTH]);
size_t textlcd_cells_text(enum textlcd_rom rom, const u32 *cells, size_t count, char *text,
			  size_t size);

#endif /* TEXTLCD_ENCODING_H */
