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

void textlcd_frame_render(const struct textlcd_screen *s, const struct textlcd_frame *last,
			  struct textlcd_frame *next);
bool textlcd_frame_bridge(const struct textlcd_screen *s, const struct textlcd_frame *last,
			  const struct textlcd_frame *next, struct textlcd_frame *bridge);

#endif /* TEXTLCD_FRAME_H */
