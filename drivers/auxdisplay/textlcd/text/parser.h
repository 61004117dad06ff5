/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parser: turns a stream of bytes into edits of a screen.
 */
#ifndef TEXTLCD_PARSER_H
#define TEXTLCD_PARSER_H

#include <linux/types.h>

#include "screen.h"

#define TEXTLCD_ESC		0x1b

/* The letters after "\e[L" that turn the page */
#define TEXTLCD_OPEN_PAGE	'P'
#define TEXTLCD_CLOSE_PAGE	'p'

/* How far the stock driver looks for the ';' after "\e[Lx" */
#define TEXTLCD_MAX_HELD	20

enum textlcd_parser_state {
	TEXTLCD_IN_TEXT,
	TEXTLCD_IN_UTF8,		/* a character's continuation bytes */
	TEXTLCD_IN_ESCAPE,		/* after \e */
	TEXTLCD_IN_INTERMEDIATE,	/* after \e( and the like */
	TEXTLCD_IN_CSI_START,		/* after \e[ */
	TEXTLCD_IN_CSI,
	TEXTLCD_IN_OSC_START,		/* after \e] */
	TEXTLCD_IN_PALETTE,		/* after \e]P */
	TEXTLCD_IN_STRING,		/* a title, a link and the like */
	TEXTLCD_IN_STOCK,		/* after \e[L */
	TEXTLCD_IN_GOTO,		/* after \e[Lx or \e[Ly */
	TEXTLCD_IN_SLOT,		/* after \e[LG */
	TEXTLCD_IN_GLYPH,
	TEXTLCD_IN_CODE,		/* after \e[LX */
	TEXTLCD_IN_MALFORMED,		/* one of those four has gone wrong */
};

/**
 * struct textlcd_parser - the half-read escape or character of one stream
 * @state: what is being read; all zeroes is a parser at the start of a stream
 * @held: bytes that are text unless the next ones say otherwise
 * @held_count: bytes in @held
 * @lead_placed: another writer came between, so @held[0] is on the screen
 * @lead_index: the cell that @held[0] went to, or -1
 * @line_drawing: small letters stand for line-drawing characters
 * @utf8: the stream is UTF-8, whatever the screen's encoding
 * @previous: the character that came last, if it had several bytes; else 0
 * @turn: the letter of the page escape that textlcd_parse_to_turn() stopped after, or 0
 * @sequence: the escape's arguments so far
 * @sequence.numbers: the first two parameters; for a goto, the column and row
 * @sequence.number: the number being read
 * @sequence.count: parameters or digits read
 * @sequence.marker: the private marker or intermediate byte, the goto's axis or the glyph's slot
 * @sequence.seen: the private modes that were named, or the axes
 * @sequence.ignored: the sequence is to be dropped when it ends
 * @sequence.rows: the glyph
 */
struct textlcd_parser {
	enum textlcd_parser_state state;
	u8 held[TEXTLCD_MAX_HELD];
	u8 held_count;
	bool lead_placed;
	s16 lead_index;
	bool line_drawing;
	bool utf8;
	u32 previous;
	u8 turn;
	struct {
		u16 numbers[2];
		u16 number;
		u8 count;
		u8 marker;
		u8 seen;
		bool ignored;
		u8 rows[TEXTLCD_GLYPH_ROWS];
	} sequence;
};

size_t textlcd_parse_to_turn(struct textlcd_parser *p, struct textlcd_screen *s, const u8 *text,
			     size_t len);
void textlcd_parse(struct textlcd_parser *p, struct textlcd_screen *s, const u8 *text, size_t len);
void textlcd_parse_end(struct textlcd_parser *p, struct textlcd_screen *s);
void textlcd_parse_utf8(struct textlcd_screen *s, const u8 *text, size_t len);
void textlcd_place_held(struct textlcd_screen *s);
void textlcd_snapshot(const struct textlcd_screen *s, struct textlcd_screen *copy);

/* The dialects. Each returns false if the byte ends its sequence without being a part of it. */
bool textlcd_parse_ansi(struct textlcd_parser *p, struct textlcd_screen *s, u8 byte);
bool textlcd_parse_stock(struct textlcd_parser *p, struct textlcd_screen *s, u8 byte);

u32 textlcd_line_drawing(u8 byte);

static inline void textlcd_parse_digit(struct textlcd_parser *p, u8 digit)
{
	unsigned int number = p->sequence.number * 10 + digit - '0';

	p->sequence.number = number < TEXTLCD_MAX_NUMBER ? number : TEXTLCD_MAX_NUMBER;
}

#endif /* TEXTLCD_PARSER_H */
