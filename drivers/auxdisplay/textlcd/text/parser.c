// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text and control bytes; escapes go on to ansi.c and stock.c.
 *
 * A write can end in bytes whose meaning is still open: DFh is a degree sign,
 * or the start of a UTF-8 character. The parser holds such bytes back, and only
 * snapshots show them. So they appear at once, and yet the screen does not
 * depend on how a stream was cut into writes.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "encoding.h"
#include "export.h"
#include "parser.h"

static enum textlcd_encoding encoding_of(const struct textlcd_parser *p,
					 const struct textlcd_screen *s)
{
	return p->utf8 ? TEXTLCD_ENCODING_UTF8 : s->encoding;
}

static void print(struct textlcd_screen *s, u32 cell)
{
	u32 cells[TEXTLCD_MAX_WIDTH];
	unsigned int i, width;

	/* Most text takes this short way. */
	if (textlcd_is_plain(cell)) {
		textlcd_screen_put(s, cell);
		return;
	}

	width = textlcd_cell_expand(s->rom, cell, cells);
	for (i = 0; i < width; i++)
		textlcd_screen_put(s, cells[i]);
	if (!width && textlcd_cell_is_mark(cell))
		textlcd_screen_join(s, cell);
}

static void print_byte(const struct textlcd_parser *p, struct textlcd_screen *s, u8 byte)
{
	print(s, textlcd_byte_cell(encoding_of(p, s), s->shape.slots, byte));
}

static void print_held(const struct textlcd_parser *p, struct textlcd_screen *s)
{
	unsigned int i;

	for (i = p->lead_placed; i < p->held_count; i++)
		print_byte(p, s, p->held[i]);
}

static void drop_held(struct textlcd_parser *p)
{
	p->state = TEXTLCD_IN_TEXT;
	p->held_count = 0;
	p->lead_placed = false;
}

static void abandon(struct textlcd_parser *p, struct textlcd_screen *s)
{
	print_held(p, s);
	drop_held(p);
}

/*
 * If another writer came between the character's bytes, its first byte already
 * has a cell. Use that cell, unless it has been overwritten since.
 */
static void finish_character(struct textlcd_parser *p, struct textlcd_screen *s, u32 ch)
{
	bool joined = textlcd_is_joined(p->previous, ch);

	p->previous = ch;
	if (p->lead_placed && p->lead_index < 0)
		return;

	if (p->lead_placed && s->cells[p->lead_index] == (TEXTLCD_CELL_CODE | p->held[0]) &&
	    !(s->intact & BIT(p->lead_index / s->shape.columns)))
		s->cells[p->lead_index] = textlcd_cell_shows(ch) && !joined ? ch : ' ';
	else if (!joined)
		print(s, ch);
}

static bool parse_utf8(struct textlcd_parser *p, struct textlcd_screen *s, u8 byte)
{
	int size;
	u32 ch;

	if (encoding_of(p, s) != TEXTLCD_ENCODING_UTF8)
		return false;

	p->held[p->held_count] = byte;
	size = textlcd_utf8_decode(p->held, p->held_count + 1, &ch);
	if (size < 0)
		return false;

	if (size) {
		finish_character(p, s, ch);
		drop_held(p);
	} else {
		p->held_count++;
		p->state = TEXTLCD_IN_UTF8;
	}

	return true;
}

/*
 * A stock escape has gone wrong. If its ';' follows soon, all up to there was
 * the escape. If not, the ';' was forgotten and the rest is text.
 */
static bool parse_malformed(struct textlcd_parser *p, u8 byte)
{
	if (byte == ';') {
		drop_held(p);
		return true;
	}
	if (byte < ' ' || byte > '~' || p->held_count == TEXTLCD_MAX_HELD)
		return false;

	p->state = TEXTLCD_IN_MALFORMED;
	p->held[p->held_count++] = byte;

	return true;
}

/* Returns false if the byte ends the sequence and must be read again, as text. */
static bool parse_sequence(struct textlcd_parser *p, struct textlcd_screen *s, u8 byte)
{
	switch (p->state) {
	case TEXTLCD_IN_UTF8:
		return parse_utf8(p, s, byte);
	case TEXTLCD_IN_STOCK:
	case TEXTLCD_IN_GOTO:
	case TEXTLCD_IN_SLOT:
	case TEXTLCD_IN_GLYPH:
	case TEXTLCD_IN_CODE:
		return textlcd_parse_stock(p, s, byte) || parse_malformed(p, byte);
	case TEXTLCD_IN_MALFORMED:
		return parse_malformed(p, byte);
	default:
		return textlcd_parse_ansi(p, s, byte);
	}
}

static void parse_text(struct textlcd_parser *p, struct textlcd_screen *s, u8 byte)
{
	if (byte < 0x80)
		p->previous = 0;

	switch (byte) {
	case TEXTLCD_ESC:
		memset(&p->sequence, 0, sizeof(p->sequence));
		p->state = TEXTLCD_IN_ESCAPE;
		break;
	case '\b':
		textlcd_screen_backspace(s);
		break;
	case '\f':
		textlcd_screen_clear(s);
		break;
	case '\r':
		textlcd_screen_return(s, encoding_of(p, s) == TEXTLCD_ENCODING_RAW);
		break;
	case '\n':
		textlcd_screen_newline(s);
		break;
	default:
		if (p->line_drawing && textlcd_line_drawing(byte))
			print(s, textlcd_line_drawing(byte));
		else if (byte < 0x80 || !parse_utf8(p, s, byte))
			print_byte(p, s, byte);
		break;
	}
}

/*
 * Stops after a page escape, and returns how many bytes it has used. The screen
 * may keep a pointer to @p, so @p must live until textlcd_parse_end().
 */
size_t textlcd_parse_to_turn(struct textlcd_parser *p, struct textlcd_screen *s, const u8 *text,
			     size_t len)
{
	size_t i;

	if (s->holder != p)
		textlcd_place_held(s);

	p->turn = 0;
	for (i = 0; i < len && !p->turn; i++) {
		if (p->state != TEXTLCD_IN_TEXT) {
			if (parse_sequence(p, s, text[i]))
				continue;
			abandon(p, s);
		}
		parse_text(p, s, text[i]);
	}

	s->holder = p->held_count ? p : NULL;

	return i;
}

/* Writes to one screen, and ignores the page escapes. */
void textlcd_parse(struct textlcd_parser *p, struct textlcd_screen *s, const u8 *text, size_t len)
{
	size_t used = 0;

	while (used < len)
		used += textlcd_parse_to_turn(p, s, text + used, len - used);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_parse);

/* Ends a stream. Its held bytes become text, so the snapshot does not change. */
void textlcd_parse_end(struct textlcd_parser *p, struct textlcd_screen *s)
{
	if (s->holder == p) {
		print_held(p, s);
		s->holder = NULL;
	}
	drop_held(p);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_parse_end);

/* Writes a whole stream, whatever the screen's encoding. */
void textlcd_parse_utf8(struct textlcd_screen *s, const u8 *text, size_t len)
{
	struct textlcd_parser p = { .utf8 = true };

	textlcd_parse(&p, s, text, len);
	textlcd_parse_end(&p, s);
}

/*
 * Call this before any change that does not come from the last writer. It puts
 * that writer's held bytes on the screen while the cursor is still theirs. Half
 * a character takes one cell, which the writer can still complete.
 */
void textlcd_place_held(struct textlcd_screen *s)
{
	struct textlcd_parser *p = s->holder;

	if (!p)
		return;

	s->holder = NULL;
	if (p->state != TEXTLCD_IN_UTF8) {
		abandon(p, s);
	} else if (!p->lead_placed) {
		p->lead_index = textlcd_screen_put(s, TEXTLCD_CELL_CODE | p->held[0]);
		p->lead_placed = true;
	}
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_place_held);

/* Copies a screen as it should look now, with any held bytes shown as text. */
void textlcd_snapshot(const struct textlcd_screen *s, struct textlcd_screen *copy)
{
	*copy = *s;
	copy->holder = NULL;
	if (s->holder)
		print_held(s->holder, copy);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_snapshot);
