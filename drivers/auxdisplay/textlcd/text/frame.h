/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A frame: a screen's cells as the chip's codes, with the glyphs that they need.
 */
#ifndef TEXTLCD_FRAME_H
#define TEXTLCD_FRAME_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_frame - what the chip's RAM should hold; all zeroes comes before the first
 * @codes: one code for each of the screen's cells
 * @glyphs: every slot; one that is not in use keeps its last glyph
 * @shown_slots: the slots that a cell shows, a bit each
 * @user_slots: those among them that hold the user's glyphs
 * @serial: of the screen that those glyphs belong to
 */
struct textlcd_frame {
	u8 codes[TEXTLCD_MAX_CELLS];
	u8 glyphs[TEXTLCD_MAX_SLOTS][TEXTLCD_GLYPH_ROWS];
	u8 shown_slots;
	u8 user_slots;
	u32 serial;
};

/**
 * struct textlcd_wish - a character on the screen that the ROM lacks
 * @cell: the first cell that holds it
 * @pick: the entry of &textlcd_wishes.picks whose glyph it shows, if any
 * @rank: the highest rank among the lines of its cells
 * @need: how much it would gain from a slot; 0 if it has one or cannot use one
 */
struct textlcd_wish {
	u8 cell;
	u8 pick:4;
	u8 rank:4;
	u16 need;
};

/**
 * struct textlcd_wishes - the work space for sharing out the slots
 * @count: entries in @all
 * @pick_count: entries in @picks
 * @picks: the characters that get a slot
 * @all: each character once
 */
struct textlcd_wishes {
	unsigned int count;
	unsigned int pick_count;
	u32 picks[TEXTLCD_MAX_SLOTS];
	struct textlcd_wish all[TEXTLCD_MAX_CELLS];
};

void textlcd_frame_render(const struct textlcd_screen *s, const struct textlcd_frame *last,
			  struct textlcd_frame *next, struct textlcd_wishes *w);
bool textlcd_frame_bridge(const struct textlcd_screen *s, const struct textlcd_frame *last,
			  const struct textlcd_frame *next, struct textlcd_frame *bridge);

#endif /* TEXTLCD_FRAME_H */
