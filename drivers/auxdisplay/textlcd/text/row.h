/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The text of a line's row files: two ends that stay, and between them a middle
 * that moves as a marquee if it is too long.
 */
#ifndef TEXTLCD_ROW_H
#define TEXTLCD_ROW_H

#include <linux/bits.h>
#include <linux/types.h>

#include "screen.h"

#define TEXTLCD_ROW_MAX_BYTES	1024

/* Blank cells between a marquee's end and its start */
#define TEXTLCD_MARQUEE_GAP	4

/* The parts of a row, and also the places where a middle that fits can be */
enum textlcd_place {
	TEXTLCD_LEFT,
	TEXTLCD_MIDDLE,
	TEXTLCD_RIGHT,
	TEXTLCD_PLACES
};

/**
 * struct textlcd_text - one part of a row
 * @room: the most cells that @cells can hold
 * @count: cells in @cells
 * @cells: the text
 */
struct textlcd_text {
	u16 room;
	u16 count;
	u32 cells[];
};

/**
 * struct textlcd_row - one line's files; all zeroes is their start
 * @parts: NULL is an empty part
 * @offset: the middle's cell that shows first
 * @align: an enum textlcd_place
 */
struct textlcd_row {
	struct textlcd_text *parts[TEXTLCD_PLACES];
	u16 offset;
	u8 align;
};

struct textlcd_text *textlcd_text_alloc(size_t bytes);
const char *textlcd_text_decode(struct textlcd_text *text, const struct textlcd_screen *s,
				const u8 *bytes, size_t len);

bool textlcd_row_set_middle(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line,
			    struct textlcd_text *text);
void textlcd_row_set_end(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line,
			 enum textlcd_place end, struct textlcd_text *text,
			 struct textlcd_text *spare);
void textlcd_row_align(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line,
		       enum textlcd_place align);
void textlcd_row_step(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line);
void textlcd_rows_freeze(struct textlcd_row *rows, struct textlcd_screen *s, bool frozen);
void textlcd_rows_free(struct textlcd_row *rows, unsigned int keep);

size_t textlcd_row_read(const struct textlcd_row *row, const struct textlcd_screen *s,
			unsigned int line, enum textlcd_place part, char *text, size_t size);
size_t textlcd_screen_read(const struct textlcd_screen *s, char *text, size_t size);

#endif /* TEXTLCD_ROW_H */
