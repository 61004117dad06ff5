// SPDX-License-Identifier: GPL-2.0-only
/*
 * The rig, and the rules for its screens and frames. This file also builds in user space.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "rig.h"

#define FEATURES	(TEXTLCD_TEXT_SHIFT | TEXTLCD_TEXT_LINES | TEXTLCD_TEXT_TALL | \
			 TEXTLCD_TEXT_ALIASES)

static const struct textlcd_shape shapes[RIG_PANELS] = {
	/* rows, columns, lines, slots, features, two_lines */
	[RIG_8X3] = { 3, 8, 3, 8, FEATURES, true },
	[RIG_20X4] = { 4, 20, 4, 8, FEATURES, true },
	[RIG_16X1] = { 1, 16, 1, 8, FEATURES, false },
	[RIG_40X4] = { 4, 40, 4, 8, FEATURES, true },
	[RIG_16X2_BARE] = { 2, 16, 5, 6, 0, true },
	[RIG_16X2] = { 2, 16, 2, 8, FEATURES, true },
	[RIG_16X2_NO_SLOTS] = { 2, 16, 2, 0, 0, true },
	[RIG_1X1] = { 1, 1, 1, 8, FEATURES, false },
};

void rig_free(struct rig *rig)
{
	unsigned int i;

	for (i = 0; rig->pages.shared && i < RIG_WRITERS; i++)
		rig_close(rig, i);
	textlcd_rows_free(rig->rows, 0);
}

void rig_init(struct rig *rig, enum rig_panel panel, enum textlcd_encoding encoding,
	      enum textlcd_rom rom)
{
	rig_free(rig);
	textlcd_screen_init(&rig->screen, &shapes[panel], encoding, rom);
	textlcd_pages_init(&rig->pages, &rig->screen);
	memset(rig->rows, 0, sizeof(rig->rows));
	rig->drawn = 0;
	memset(&rig->glass, 0, sizeof(rig->glass));
	memset(rig->glass.codes, ' ', sizeof(rig->glass.codes));
}

/* Any two bytes choose a display. */
void rig_init_any(struct rig *rig, u8 panel, u8 settings)
{
	rig_init(rig, panel % RIG_PANELS, settings / 4 % 3, settings / 12 % TEXTLCD_ROMS);
	rig->screen.wrap_default = settings & BIT(0);
	rig->screen.wrap = settings & BIT(0);
	textlcd_screen_set_scroll(&rig->screen, settings & BIT(1));
}

static unsigned int cell_count(const struct textlcd_screen *s)
{
	return s->shape.lines * s->shape.columns;
}

static bool is_tall(const struct textlcd_screen *s)
{
	return s->modes.tall && !s->modes.two_lines;
}

static bool same_dots(const u8 *a, const u8 *b)
{
	return !memcmp(a, b, TEXTLCD_GLYPH_ROWS);
}

/* The slot that the chip shows for a code, as a mask; 0 for a code of its ROM. */
static u8 slot_bit(const struct textlcd_screen *s, u8 code)
{
	if (code < s->shape.slots || (code < 16 && s->shape.features & TEXTLCD_TEXT_ALIASES))
		return BIT(code % 8);

	return 0;
}

static u8 slots_on_show(const struct textlcd_screen *s, const struct textlcd_frame *frame)
{
	unsigned int i;
	u8 slots = 0;

	for (i = 0; i < cell_count(s); i++)
		slots |= slot_bit(s, frame->codes[i]);

	return slots;
}

static const char *check_screen(const struct textlcd_screen *s)
{
	const struct textlcd_cursor *c = &s->cursor;
	unsigned int i;

	if (c->x > TEXTLCD_MAX_NUMBER || c->y > TEXTLCD_MAX_NUMBER)
		return "the cursor is out of range";
	if (c->parked && c->x != s->shape.columns)
		return "the cursor is parked away from the end of a row";
	if (c->joinable && (!c->x || c->x > s->shape.columns || c->y >= s->shape.rows))
		return "an accent would land off the glass";
	if (c->below && (!s->scroll || c->y != s->shape.rows - 1))
		return "a scroll is due away from the last row";
	if (s->modes.shift >= TEXTLCD_SHIFT_PERIOD)
		return "the shift is out of range";
	if (s->user_slots >> s->shape.slots || s->intact >> s->shape.lines)
		return "a slot or a line that the chip lacks is in use";

	for (i = cell_count(s); i < TEXTLCD_MAX_CELLS; i++)
		if (s->cells[i])
			return "a cell past the last line was written";

	return NULL;
}

/* What read() says of one cell, or 0 if that is not one visible character. */
static u32 read_cell(const struct textlcd_screen *s, unsigned int i)
{
	u8 text[TEXTLCD_UTF8_MAX];
	size_t len = textlcd_cells_text(s->rom, &s->cells[i], 1, (char *)text, sizeof(text));
	u32 ch = text[0];

	if (ch < 0x80 ? len != 1 : textlcd_utf8_decode(text, len, &ch) != (int)len)
		return 0;

	return ch < ' ' || textlcd_is_invisible(ch) || textlcd_is_combining(ch) ? 0 : ch;
}

static const char *check_code(const struct textlcd_screen *s, const struct textlcd_frame *frame,
			      unsigned int i, u32 ch)
{
	u8 code = s->cells[i] & 0xff, slot = slot_bit(s, code);

	if (s->cells[i] != (TEXTLCD_CELL_CODE | code) || ch != textlcd_rom_char(s->rom, code))
		return "a code reads as something else";

	/* An undefined slot shows nothing, as a space or as a blank glyph. */
	if (slot && !(s->user_slots & slot) && frame->codes[i] == ' ')
		return NULL;
	if (frame->codes[i] != code)
		return "a code is drawn as another";
	if (slot && !same_dots(frame->glyphs[code % 8], s->glyphs[code % 8]))
		return "the user's slot shows another glyph";

	return NULL;
}

static bool keeps_slot(const struct rig *rig, const u8 *dots)
{
	u8 slots = slots_on_show(&rig->seen, &rig->glass);
	unsigned int slot;

	slots &= ~(rig->glass.user_slots | rig->next.user_slots);
	for (slot = 0; slot < rig->seen.shape.slots; slot++)
		if (slots & BIT(slot) && same_dots(rig->glass.glyphs[slot], dots))
			return true;

	return false;
}

/* What a loss in cell @i weighs: a still line outweighs a marquee, and that a hidden line. */
static unsigned int weigh(const struct textlcd_screen *s, unsigned int i, unsigned int loss)
{
	unsigned int line = i / s->shape.columns;

	if (s->hidden & BIT(line))
		return loss;

	return loss + (textlcd_row_moves(s, line) ? 1 : 2) * TEXTLCD_MAX_LOSS;
}

/* The heaviest loss that a slot saves one of the characters on show */
static unsigned int slot_worth(const struct rig *rig, u8 slot)
{
	const struct textlcd_screen *s = &rig->seen;
	unsigned int i, worth = 0;

	for (i = 0; i < cell_count(s); i++)
		if (rig->next.codes[i] == slot && !(s->cells[i] & TEXTLCD_CELL_CODE))
			worth = max(worth, weigh(s, i, textlcd_stand_in(s->rom, s->cells[i]).loss));

	return worth;
}

/* A character with this weighed @loss and these @dots has no slot, so all must be better used. */
static const char *check_slots_deserved(const struct rig *rig, unsigned int loss, const u8 *dots)
{
	unsigned int slot;

	for (slot = 0; slot < rig->seen.shape.slots; slot++) {
		unsigned int worth;

		if (rig->next.user_slots & BIT(slot))
			continue;
		worth = slot_worth(rig, slot);
		if (worth < loss)
			return "a slot is free, or went to a character with a better stand-in";
		if (worth == loss && keeps_slot(rig, dots) &&
		    same_dots(rig->glass.glyphs[slot], dots))
			return "a glyph on show lost its slot to an equal";
	}

	return NULL;
}

/* What @ch loses by showing the glyph that another character has in @slot */
static unsigned int borrowing_loss(const struct rig *rig, u32 ch, u8 slot)
{
	unsigned int i, loss = TEXTLCD_MAX_LOSS;
	u8 dots[TEXTLCD_GLYPH_ROWS];

	for (i = 0; i < cell_count(&rig->seen); i++)
		if (rig->next.codes[i] == slot && textlcd_font_glyph(rig->seen.cells[i], dots) &&
		    same_dots(rig->next.glyphs[slot], dots))
			loss = min(loss, textlcd_borrowing_loss(ch, rig->seen.cells[i]));

	return loss;
}

static const char *check_character(const struct rig *rig, unsigned int i, u32 ch)
{
	const u8 code = rig->next.codes[i];
	const struct textlcd_screen *s = &rig->seen;
	int rom_code = textlcd_rom_code(s->rom, ch);
	struct textlcd_stand_in stand_in;
	u8 dots[TEXTLCD_GLYPH_ROWS];
	unsigned int loss;

	if (rom_code >= 0)
		return code == rom_code ? NULL : "a character of the ROM is not drawn from it";

	stand_in = textlcd_stand_in(s->rom, ch);
	if (is_tall(s) || !textlcd_font_glyph(ch, dots))
		return code == stand_in.code ? NULL : "a character has the wrong stand-in";

	if (code >= s->shape.slots) {
		if (code != stand_in.code)
			return "a character has the wrong stand-in";
		return check_slots_deserved(rig, weigh(s, i, stand_in.loss), dots);
	}

	if (rig->next.user_slots & BIT(code))
		return "the user's slot was taken";
	if (same_dots(rig->next.glyphs[code], dots))
		return NULL;

	loss = borrowing_loss(rig, ch, code);

	return loss < stand_in.loss ? check_slots_deserved(rig, weigh(s, i, loss), dots) :
				      "a glyph has wrong dots";
}

/* A kana's mark has a cell of its own, which alone reads as the mark's spacing form. */
static bool is_voicing(u32 cell, u32 ch)
{
	return textlcd_is_voicing(textlcd_cell_char(cell)) && ch == textlcd_cell_char(cell) + 2;
}

/* The slots of the user's glyphs that a cell shows */
static u8 user_slots_on_show(const struct textlcd_screen *s)
{
	unsigned int i;
	u8 slots = 0;

	for (i = 0; i < cell_count(s); i++)
		if (s->cells[i] & TEXTLCD_CELL_CODE)
			slots |= slot_bit(s, s->cells[i] & 0xff);

	return slots & s->user_slots;
}

static const char *check_frame(const struct rig *rig)
{
	const struct textlcd_screen *s = &rig->seen;
	const char *fault = NULL;
	unsigned int i;

	if (!is_tall(s) && rig->next.shown_slots != slots_on_show(s, &rig->next))
		return "the frame does not say which slots it shows";
	if (!is_tall(s) && rig->next.user_slots != user_slots_on_show(s))
		return "a user's glyph holds its slot, but not exactly while a cell shows it";

	for (i = 0; i < cell_count(s) && !fault; i++) {
		u32 ch = read_cell(s, i);

		if (!ch)
			fault = "a cell does not read as one character";
		else if (s->cells[i] & TEXTLCD_CELL_CODE)
			fault = check_code(s, &rig->next, i, ch);
		else if (ch != s->cells[i] && !is_voicing(s->cells[i], ch))
			fault = "a character reads as another";
		else
			fault = check_character(rig, i, ch);
	}

	return fault;
}

/* A frame's glyphs reach the chip before its codes, while the old codes still show. */
static bool flashes(const struct textlcd_screen *s, const struct textlcd_frame *from,
		    const struct textlcd_frame *to, u8 may_change)
{
	u8 slots = slots_on_show(s, from) & ~may_change;
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_MAX_SLOTS; slot++)
		if (slots & BIT(slot) && !same_dots(from->glyphs[slot], to->glyphs[slot]))
			return true;

	return false;
}

static bool same_look(const struct textlcd_screen *s, const struct textlcd_frame *a,
		      const struct textlcd_frame *b, unsigned int i)
{
	u8 code = a->codes[i];

	return code == b->codes[i] &&
	       (!slot_bit(s, code) || same_dots(a->glyphs[code % 8], b->glyphs[code % 8]));
}

static const char *check_change(const struct rig *rig, bool turned)
{
	const struct textlcd_frame *between = rig->bridged ? &rig->bridge : &rig->next;
	const struct textlcd_screen *s = &rig->seen;
	u8 animated = turned ? 0 : rig->glass.user_slots & rig->next.user_slots;
	unsigned int i;

	if (flashes(s, &rig->glass, between, animated) || flashes(s, between, &rig->next, 0))
		return "a glyph changed while it was on show";

	for (i = 0; i < cell_count(s); i++) {
		if (same_look(s, between, &rig->next, i))
			continue;
		if (same_look(s, &rig->glass, &rig->next, i))
			return "the bridge disturbs a cell that does not change";
		if (between->codes[i] != ' ' &&
		    between->codes[i] != textlcd_stand_in(s->rom, s->cells[i]).code)
			return "the bridge shows neither the cell nor a stand-in";
	}

	return NULL;
}

/* Do what the flusher does, and check the screen and every frame. */
const char *rig_draw(struct rig *rig)
{
	const struct textlcd_screen *front = textlcd_front(&rig->pages);
	int writer = rig_front_writer(rig);
	unsigned int opened = writer < 0 ? 0 : rig->opened[writer];
	const char *fault;

	textlcd_snapshot(front, &rig->seen);
	fault = check_screen(&rig->screen) ?: check_screen(front) ?: check_screen(&rig->seen);
	if (fault)
		return fault;

	textlcd_frame_render(&rig->seen, &rig->glass, &rig->next, &rig->wishes);
	rig->bridged = textlcd_frame_bridge(&rig->seen, &rig->glass, &rig->next, &rig->bridge);
	fault = check_frame(rig) ?: check_change(rig, opened != rig->drawn);
	rig->glass = rig->next;
	rig->drawn = opened;

	return fault;
}
