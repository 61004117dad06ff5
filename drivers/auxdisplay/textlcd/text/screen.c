// SPDX-License-Identifier: GPL-2.0-only
/*
 * The screen's cells and cursor, and the edits that the parser makes to them.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "export.h"
#include "screen.h"

#define RIGHT_ARROW	0x2192

/* In one-line mode, a chip drives only the first of each two rows. */
#define SECOND_LINES	(BIT(1) | BIT(3))

static void blank(struct textlcd_screen *s, unsigned int line, unsigned int from, unsigned int to)
{
	if (from >= to)
		return;

	memset32(&s->cells[line * s->shape.columns + from], ' ', to - from);
	s->intact &= ~BIT(line);
}

/* The shape has at most TEXTLCD_MAX_LINES lines and TEXTLCD_MAX_CELLS cells. */
void textlcd_screen_init(struct textlcd_screen *s, const struct textlcd_shape *shape,
			 enum textlcd_encoding encoding, enum textlcd_rom rom)
{
	memset(s, 0, sizeof(*s));
	s->shape = *shape;
	s->encoding = encoding;
	s->rom = rom;
	textlcd_screen_reset(s);
	textlcd_screen_set_view(s, 0, 0);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_screen_init);

/* Undoes all that text and escapes can do. The settings from sysfs stay. */
void textlcd_screen_reset(struct textlcd_screen *s)
{
	s->modes = (struct textlcd_modes) {
		.display = true,
		.light = true,
		.two_lines = s->shape.two_lines,
	};
	memset(&s->cursor, 0, sizeof(s->cursor));
	memset(s->glyphs, 0, sizeof(s->glyphs));
	s->user_slots = 0;
	s->wrap = s->wrap_default;
	textlcd_screen_clear(s);
}

void textlcd_screen_clear(struct textlcd_screen *s)
{
	memset32(s->cells, ' ', s->shape.lines * s->shape.columns);
	s->intact = 0;
	s->modes.shift = 0;
	textlcd_screen_set_x(s, 0);
	textlcd_screen_set_y(s, 0);
}

/* Call this before text from a user. */
void textlcd_screen_begin(struct textlcd_screen *s)
{
	if (s->placeholder)
		textlcd_screen_clear(s);
	s->placeholder = false;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_screen_begin);

void textlcd_screen_set_features(struct textlcd_screen *s, u8 features)
{
	s->shape.features = features;
	if (!(features & TEXTLCD_TEXT_SHIFT))
		s->modes.shift = 0;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_screen_set_features);

void textlcd_screen_set_scroll(struct textlcd_screen *s, bool scroll)
{
	s->scroll = scroll;
	if (!scroll && s->cursor.below)
		textlcd_screen_set_y(s, 0);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_screen_set_scroll);

/* Works out which lines the glass shows. */
void textlcd_screen_set_view(struct textlcd_screen *s, unsigned int top_line, u8 doubled_lines)
{
	unsigned int row = 0, line = top_line;

	s->hidden = BIT(s->shape.lines) - 1;
	for (; row < s->shape.rows; line = (line + 1) % s->shape.lines) {
		s->hidden &= ~BIT(line);
		row += doubled_lines & BIT(line) ? 2 : 1;
	}
	if (s->shape.two_lines && !s->modes.two_lines)
		s->hidden |= SECOND_LINES;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_screen_set_view);

/* Returns true only if a new snapshot of @s would give the same glass as @snapshot. */
bool textlcd_screen_looks_like(const struct textlcd_screen *s,
			       const struct textlcd_screen *snapshot)
{
	const struct textlcd_cursor *now = &s->cursor, *then = &snapshot->cursor;

	if (s->holder || s->serial != snapshot->serial || s->user_slots != snapshot->user_slots)
		return false;
	if ((s->modes.cursor || s->modes.blink) &&
	    (now->x - now->parked != then->x - then->parked || now->y != then->y))
		return false;

	return !memcmp(&s->modes, &snapshot->modes, sizeof(s->modes)) &&
	       !memcmp(s->glyphs, snapshot->glyphs, sizeof(s->glyphs)) &&
	       !memcmp(s->cells, snapshot->cells, sizeof(s->cells));
}

/* The column may lie past the last one, as in the stock driver. */
void textlcd_screen_set_x(struct textlcd_screen *s, unsigned int x)
{
	s->cursor.x = x;
	s->cursor.return_x = 0;
	s->cursor.parked = false;
	s->cursor.joinable = false;
}

/* The row may lie below the last one, as in the stock driver. */
void textlcd_screen_set_y(struct textlcd_screen *s, unsigned int y)
{
	s->cursor.y = y;
	s->cursor.return_x = 0;
	s->cursor.below = false;
	s->cursor.parked = false;
	s->cursor.joinable = false;
}

/*
 * A newline on the last row does not scroll at once, or the last row would
 * always be empty. This does the scroll when something needs the new row.
 */
void textlcd_screen_catch_up(struct textlcd_screen *s)
{
	unsigned int columns = s->shape.columns;
	unsigned int last = s->shape.rows - 1;

	if (!s->cursor.below)
		return;

	memmove(s->cells, &s->cells[columns], last * columns * sizeof(*s->cells));
	blank(s, last, 0, columns);
	s->intact &= ~GENMASK(last, 0);
	s->cursor.below = false;
}

static void next_row(struct textlcd_screen *s)
{
	textlcd_screen_catch_up(s);
	textlcd_screen_set_x(s, 0);
	if (s->scroll && s->cursor.y == s->shape.rows - 1)
		s->cursor.below = true;
	else
		textlcd_screen_set_y(s, (s->cursor.y + 1) % s->shape.rows);
}

/* Goes on in the next row for @cell. A kana's mark takes its letter along. */
static void wrap_for(struct textlcd_screen *s, u32 cell)
{
	unsigned int columns = s->shape.columns;
	u32 *last = &s->cells[(s->cursor.y + 1) * columns - 1];
	u32 letter = *last;

	if (columns == 1 || !s->cursor.joinable ||
	    !textlcd_kana_join(letter, textlcd_cell_char(cell))) {
		next_row(s);
		return;
	}

	*last = ' ';
	next_row(s);
	textlcd_screen_catch_up(s);
	s->cells[s->cursor.y * columns] = letter;
	s->cursor.x = 1;
}

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/* Text is cut between the cell @last and @dropped. 12500 must never read as 1250. */
void textlcd_mark_cut(u32 *last, u32 dropped)
{
	u32 next = textlcd_lookalike(dropped);

	if (is_digit(textlcd_lookalike(*last)) && (is_digit(next) || next == '.' || next == ','))
		*last = RIGHT_ARROW;
}

/* Writes at the cursor. Returns the cell's index, or -1 if the cursor was off the glass. */
int textlcd_screen_put(struct textlcd_screen *s, u32 cell)
{
	struct textlcd_cursor *c = &s->cursor;
	unsigned int columns = s->shape.columns;
	int index = -1;

	if (s->wrap && c->x >= columns && c->y < s->shape.rows)
		wrap_for(s, cell);
	textlcd_screen_catch_up(s);

	if (c->x < columns) {
		if (c->y < s->shape.rows) {
			index = c->y * columns + c->x;
			s->cells[index] = cell;
			s->intact &= ~BIT(c->y);
		}
		c->x++;
		c->return_x = 0;
		c->parked = c->x == columns;
	} else if (c->joinable) {
		textlcd_mark_cut(&s->cells[(c->y + 1) * columns - 1], cell);
	}
	c->joinable = index >= 0 && !(cell & TEXTLCD_CELL_CODE);

	return index;
}

/* Adds a combining character to the letter that was just written. */
void textlcd_screen_join(struct textlcd_screen *s, u32 mark)
{
	u32 *cell;

	if (!s->cursor.joinable)
		return;

	cell = &s->cells[s->cursor.y * s->shape.columns + s->cursor.x - 1];
	*cell = textlcd_compose(*cell, mark);
}

/* Blanks the cursor's row from column @from to just before @to, which may lie past its end. */
void textlcd_screen_erase(struct textlcd_screen *s, unsigned int from, unsigned int to)
{
	if (s->cursor.y < s->shape.rows && !s->cursor.below)
		blank(s, s->cursor.y, from, min_t(unsigned int, to, s->shape.columns));
}

void textlcd_screen_erase_line(struct textlcd_screen *s, unsigned int line)
{
	blank(s, line, 0, s->shape.columns);
	if (line == s->cursor.y)
		s->cursor.joinable = false;
}

/*
 * A newline blanks the row from the cursor on, so "\r\n" would blank all of it.
 * Remember the column to prevent that. With @raw, this acts as the stock driver does.
 */
void textlcd_screen_return(struct textlcd_screen *s, bool raw)
{
	unsigned int x = max(s->cursor.x, s->cursor.return_x);

	textlcd_screen_set_x(s, 0);
	if (!raw)
		s->cursor.return_x = x;
}

void textlcd_screen_newline(struct textlcd_screen *s)
{
	textlcd_screen_erase(s, max(s->cursor.x, s->cursor.return_x), s->shape.columns);
	next_row(s);
}

void textlcd_screen_backspace(struct textlcd_screen *s)
{
	unsigned int x = s->cursor.x ? s->cursor.x - 1 : 0;

	textlcd_screen_erase(s, x, x + 1);

	/* The stock driver steps back, prints a space (if it fits) and steps back. */
	textlcd_screen_set_x(s, x < s->shape.columns ? x : x - 1);
}
