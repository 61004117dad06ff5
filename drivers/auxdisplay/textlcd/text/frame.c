// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses a code for each cell: from the ROM, else a glyph from the font in a
 * slot, else a stand-in. The slots go to the characters with the worst stand-ins.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "export.h"
#include "frame.h"

#define NO_PICK	TEXTLCD_MAX_SLOTS

/*
 * A line gets only the slots that the lines of a higher rank do not need. So a
 * marquee cannot change the letters of a row that stands still.
 */
enum line_rank { LINE_HIDDEN, LINE_MOVING, LINE_STILL };

static unsigned int cell_count(const struct textlcd_screen *s)
{
	return s->shape.lines * s->shape.columns;
}

static bool is_tall(const struct textlcd_screen *s)
{
	return s->modes.tall && !s->modes.two_lines;
}

/* The slot that a code shows, or -1 for a code of the ROM */
static int code_slot(const struct textlcd_screen *s, u8 code)
{
	bool aliases = s->shape.features & TEXTLCD_TEXT_ALIASES;

	return code < (aliases ? 2 * TEXTLCD_MAX_SLOTS : s->shape.slots) ?
	       code % TEXTLCD_MAX_SLOTS : -1;
}

/* A glyph of the user's holds its slot only while a cell shows it. */
static u8 render_code(const struct textlcd_screen *s, struct textlcd_frame *frame, u8 code)
{
	int slot = code_slot(s, code);

	if (slot < 0 || is_tall(s))
		return code;
	if (!(s->user_slots & BIT(slot)))
		return ' ';

	frame->user_slots |= BIT(slot);

	return code;
}

/* The slots that the font may use */
static u8 font_slots(const struct textlcd_screen *s, const struct textlcd_frame *frame)
{
	return (BIT(s->shape.slots) - 1) & ~frame->user_slots;
}

static int find_glyph(const struct textlcd_frame *frame, u8 slots, const u8 *rows)
{
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_MAX_SLOTS; slot++)
		if (slots & BIT(slot) && !memcmp(frame->glyphs[slot], rows, TEXTLCD_GLYPH_ROWS))
			return slot;

	return -1;
}

static struct textlcd_wish *find_wish(const struct textlcd_screen *s, struct textlcd_wishes *w,
				      u32 cell)
{
	unsigned int i;

	for (i = 0; i < w->count; i++)
		if (s->cells[w->all[i].cell] == cell)
			return &w->all[i];

	return NULL;
}

/* Gives the cell its stand-in. Among equal losses, a glyph that is on show keeps its slot. */
static struct textlcd_wish *add_wish(const struct textlcd_screen *s,
				     const struct textlcd_frame *last, struct textlcd_frame *next,
				     struct textlcd_wishes *w, unsigned int cell)
{
	u32 ch = textlcd_cell_char(s->cells[cell]);
	struct textlcd_stand_in stand_in = textlcd_stand_in(s->rom, ch);
	struct textlcd_wish *wish = &w->all[w->count++];
	u8 rows[TEXTLCD_GLYPH_ROWS];

	next->codes[cell] = stand_in.code;
	*wish = (struct textlcd_wish) { .cell = cell, .pick = NO_PICK };
	if (textlcd_font_glyph(ch, rows)) {
		wish->need = 2 * stand_in.loss;
		if (find_glyph(last, last->shown_slots & font_slots(s, next), rows) >= 0)
			wish->need++;
	}

	return wish;
}

static enum line_rank rank_of(const struct textlcd_screen *s, unsigned int line)
{
	if (s->hidden & BIT(line))
		return LINE_HIDDEN;

	return textlcd_row_moves(s, line) ? LINE_MOVING : LINE_STILL;
}

/* Gives a cell its code from the ROM, or else notes the wish for a glyph. */
static void render_character(const struct textlcd_screen *s, const struct textlcd_frame *last,
			     struct textlcd_frame *next, struct textlcd_wishes *w,
			     unsigned int cell)
{
	struct textlcd_wish *wish = find_wish(s, w, s->cells[cell]);

	if (!wish) {
		int code = textlcd_rom_code(s->rom, textlcd_cell_char(s->cells[cell]));

		if (code >= 0) {
			next->codes[cell] = code;
			return;
		}
		wish = add_wish(s, last, next, w, cell);
	}
	wish->rank = max_t(u8, wish->rank, rank_of(s, cell / s->shape.columns));
}

static bool is_needier(const struct textlcd_wish *a, const struct textlcd_wish *b)
{
	if (a->need && b->need && a->rank != b->rank)
		return a->rank > b->rank;

	return a->need > b->need;
}

/* Picks the neediest character for a slot. Returns false if none needs one. */
static bool pick_next(const struct textlcd_screen *s, struct textlcd_wishes *w)
{
	struct textlcd_wish *wish, *end = &w->all[w->count], *best = w->all;
	u32 picked, like;

	for (wish = w->all; wish < end; wish++)
		if (is_needier(wish, best))
			best = wish;
	if (!best->need)
		return false;

	picked = textlcd_cell_char(s->cells[best->cell]);
	like = textlcd_lookalike(picked);
	for (wish = w->all; wish < end; wish++) {
		u32 ch = textlcd_cell_char(s->cells[wish->cell]);
		unsigned int need = 0;

		if (!wish->need)
			continue;
		if (textlcd_lookalike(ch) != like)
			need = 2 * textlcd_borrowing_loss(ch, picked) + wish->need % 2;
		if (need < wish->need) {
			wish->need = need;
			wish->pick = w->pick_count;
		}
	}
	w->picks[w->pick_count++] = picked;

	return true;
}

/* Gives each pick a slot. Glyphs that are loaded stay where they are. */
static void load_picks(const struct textlcd_screen *s, const struct textlcd_frame *last,
		       struct textlcd_frame *next, const struct textlcd_wishes *w, int *slots)
{
	u8 rows[TEXTLCD_MAX_SLOTS][TEXTLCD_GLYPH_ROWS];
	u8 free = font_slots(s, next);
	unsigned int i;

	for (i = 0; i < w->pick_count; i++) {
		textlcd_font_glyph(w->picks[i], rows[i]);
		slots[i] = find_glyph(last, free & last->shown_slots, rows[i]);
		if (slots[i] < 0)
			slots[i] = find_glyph(last, free, rows[i]);
		if (slots[i] >= 0)
			free &= ~BIT(slots[i]);
	}

	for (i = 0; i < w->pick_count; i++) {
		/* A slot that is off the glass already needs no bridge. */
		u8 idle = free & ~last->shown_slots;

		if (slots[i] < 0) {
			slots[i] = __ffs(idle ? idle : free);
			free &= ~BIT(slots[i]);
			memcpy(next->glyphs[slots[i]], rows[i], TEXTLCD_GLYPH_ROWS);
		}
		next->shown_slots |= BIT(slots[i]);
	}
}

/* So far, only the first cell of each wish has a code, which is its stand-in. */
static void grant_wishes(const struct textlcd_screen *s, const struct textlcd_frame *last,
			 struct textlcd_frame *next, struct textlcd_wishes *w)
{
	unsigned int i, room = hweight8(font_slots(s, next));
	int slots[TEXTLCD_MAX_SLOTS];
	const struct textlcd_wish *wish;

	while (w->pick_count < room && pick_next(s, w))
		;
	load_picks(s, last, next, w, slots);

	for (wish = w->all; wish < &w->all[w->count]; wish++) {
		u8 code = wish->pick == NO_PICK ? next->codes[wish->cell] : slots[wish->pick];

		for (i = wish->cell; i < cell_count(s); i++)
			if (s->cells[i] == s->cells[wish->cell])
				next->codes[i] = code;
	}
}

/* @last is the frame on the glass. */
void textlcd_frame_render(const struct textlcd_screen *s, const struct textlcd_frame *last,
			  struct textlcd_frame *next, struct textlcd_wishes *w)
{
	unsigned int i, cells = cell_count(s);

	*next = *last;
	next->serial = s->serial;

	/* A tall glyph spans two slots, and no slot holds anything but the user's. */
	next->user_slots = is_tall(s) ? BIT(s->shape.slots) - 1 : 0;
	for (i = 0; i < cells; i++)
		if (s->cells[i] & TEXTLCD_CELL_CODE)
			next->codes[i] = render_code(s, next, s->cells[i] & 0xff);

	next->shown_slots = next->user_slots;
	for (i = 0; i < s->shape.slots; i++)
		if (next->user_slots & BIT(i))
			memcpy(next->glyphs[i], s->glyphs[i], TEXTLCD_GLYPH_ROWS);

	w->count = 0;
	w->pick_count = 0;
	for (i = 0; i < cells; i++) {
		if (textlcd_is_plain(s->cells[i]))
			next->codes[i] = s->cells[i];
		else if (!(s->cells[i] & TEXTLCD_CELL_CODE))
			render_character(s, last, next, w, i);
	}
	if (w->count)
		grant_wishes(s, last, next, w);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_frame_render);

/*
 * Loading a glyph changes every cell that shows its slot, so those cells would
 * flash the wrong character. The bridge is a frame to draw between @last and
 * @next, which has stand-ins in place of such slots. The user's own glyphs do
 * change in place, which is how they are animated, but another screen's are other
 * glyphs. Returns false, and leaves @bridge alone, if no bridge is needed.
 */
bool textlcd_frame_bridge(const struct textlcd_screen *s, const struct textlcd_frame *last,
			  const struct textlcd_frame *next, struct textlcd_frame *bridge)
{
	u8 animated = last->serial == next->serial ? last->user_slots & next->user_slots : 0;
	u8 fixed = last->shown_slots & ~animated;
	unsigned int i;
	u8 reused = 0;

	for (i = 0; fixed >> i; i++)
		if (fixed & BIT(i) && memcmp(last->glyphs[i], next->glyphs[i], TEXTLCD_GLYPH_ROWS))
			reused |= BIT(i);
	if (!reused)
		return false;

	*bridge = *next;
	bridge->shown_slots &= ~reused;
	for (i = 0; i < TEXTLCD_MAX_SLOTS; i++)
		if (reused & BIT(i))
			memcpy(bridge->glyphs[i], last->glyphs[i], TEXTLCD_GLYPH_ROWS);

	for (i = 0; i < cell_count(s); i++) {
		int slot = code_slot(s, next->codes[i]);
		u32 ch = textlcd_cell_char(s->cells[i]);

		if (slot < 0 || !(reused & BIT(slot)))
			continue;
		if (s->cells[i] & TEXTLCD_CELL_CODE)
			bridge->codes[i] = ' ';
		else
			bridge->codes[i] = textlcd_stand_in(s->rom, ch).code;
	}

	return true;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_frame_bridge);
