// SPDX-License-Identifier: GPL-2.0-only
/*
 * ECMA-48 escapes: those that make sense on a small display are obeyed, and
 * the rest are read to their end and dropped.
 */

#include <linux/bits.h>
#include <linux/build_bug.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "parser.h"

#define BEL		0x07
#define CAN		0x18
#define SUB		0x1a

/* The numbers in "\e[?7h" and "\e[?25h", and their bits in sequence.seen */
#define MODE_WRAP	7
#define MODE_CURSOR	25
#define SEEN_WRAP	BIT(0)
#define SEEN_CURSOR	BIT(1)

/* The Linux console's "\e]Pnrrggbb" has no terminator. */
#define PALETTE_DIGITS	7

/* The parameter of "\e[K" and "\e[J" */
enum { ERASE_TO_END, ERASE_FROM_START, ERASE_ALL };

/* What a byte stands for after "\e(0", as on a VT100 and the Linux console; or 0 */
u32 textlcd_line_drawing(u8 byte)
{
	static const char bytes[] = "+,-.0`afghjklmnopqrstuvwxyz{|}~";
	static const u16 characters[] = {
		0x2192, 0x2190, 0x2191, 0x2193, 0x2588, 0x25c6,	/* →←↑↓█◆ */
		0x2592, 0x00b0, 0x00b1, 0x2591, 0x2518, 0x2510,	/* ▒°±░┘┐ */
		0x250c, 0x2514, 0x253c, 0x23ba, 0x23bb, 0x2500,	/* ┌└┼⎺⎻─ */
		0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534, 0x252c,	/* ⎼⎽├┤┴┬ */
		0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3,	/* │≤≥π≠£ */
		0x00b7,	/* · */
	};
	const char *found = memchr(bytes, byte, strlen(bytes));

	BUILD_BUG_ON(ARRAY_SIZE(bytes) - 1 != ARRAY_SIZE(characters));

	return found ? characters[found - bytes] : 0;
}

static void move_x(struct textlcd_screen *s, int x)
{
	textlcd_screen_set_x(s, clamp_t(int, x, 0, s->shape.columns - 1));
}

static void move_y(struct textlcd_screen *s, int y)
{
	textlcd_screen_set_y(s, clamp_t(int, y, 0, s->shape.rows - 1));
	move_x(s, s->cursor.x);
}

static void save_cursor(struct textlcd_screen *s)
{
	textlcd_screen_catch_up(s);
	s->cursor.saved_x = s->cursor.x;
	s->cursor.saved_y = s->cursor.y;
}

static void restore_cursor(struct textlcd_screen *s)
{
	textlcd_screen_set_x(s, s->cursor.saved_x);
	textlcd_screen_set_y(s, s->cursor.saved_y);
	s->cursor.parked = s->cursor.x == s->shape.columns;
}

static void erase_in_row(struct textlcd_screen *s, unsigned int how)
{
	if (how == ERASE_TO_END)
		textlcd_screen_erase(s, s->cursor.x, s->shape.columns);
	else if (how == ERASE_FROM_START)
		textlcd_screen_erase(s, 0, s->cursor.x + 1);
	else if (how == ERASE_ALL)
		textlcd_screen_erase(s, 0, s->shape.columns);
}

static void erase_in_screen(struct textlcd_screen *s, unsigned int how)
{
	unsigned int row, y = s->cursor.y + s->cursor.below;

	if (how == ERASE_ALL)
		textlcd_screen_clear(s);
	if (how >= ERASE_ALL)
		return;

	erase_in_row(s, how);
	for (row = 0; row < s->shape.rows; row++)
		if (how == ERASE_TO_END ? row > y : row < y)
			textlcd_screen_erase_line(s, row);
}

static void set_private_modes(struct textlcd_screen *s, u8 seen, bool on)
{
	if (seen & SEEN_WRAP)
		s->wrap = on;
	if (seen & SEEN_CURSOR) {
		s->modes.cursor = on;
		s->modes.blink &= on;
	}
}

static void run_csi(struct textlcd_parser *p, struct textlcd_screen *s, u8 final)
{
	int x = min_t(int, s->cursor.x, s->shape.columns);
	int y = min_t(int, s->cursor.y, s->shape.rows);
	int n = max_t(int, p->sequence.numbers[0], 1);

	if (p->sequence.marker == '?' && (final == 'h' || final == 'l'))
		set_private_modes(s, p->sequence.seen, final == 'h');
	if (p->sequence.marker)
		return;

	switch (final) {
	case 'A':
	case 'B':
		textlcd_screen_catch_up(s);
		move_y(s, final == 'A' ? y - n : y + n);
		break;
	case 'C':
		move_x(s, x + n);
		break;
	case 'D':
		move_x(s, x - n);
		break;
	case 'G':
		move_x(s, n - 1);
		break;
	case 'd':
		move_y(s, n - 1);
		break;
	case 'H':
	case 'f':
		move_y(s, n - 1);
		move_x(s, p->sequence.numbers[1] - 1);
		break;
	case 'J':
		erase_in_screen(s, p->sequence.numbers[0]);
		break;
	case 'K':
		erase_in_row(s, p->sequence.numbers[0]);
		break;
	case 'X':
		textlcd_screen_erase(s, x, x + n);
		break;
	case 's':
		save_cursor(s);
		break;
	case 'u':
		restore_cursor(s);
		break;
	}
}

static void end_parameter(struct textlcd_parser *p)
{
	if (p->sequence.count < 2)
		p->sequence.numbers[p->sequence.count++] = p->sequence.number;
	if (p->sequence.number == MODE_WRAP)
		p->sequence.seen |= SEEN_WRAP;
	if (p->sequence.number == MODE_CURSOR)
		p->sequence.seen |= SEEN_CURSOR;
	p->sequence.number = 0;
}

static void parse_csi(struct textlcd_parser *p, struct textlcd_screen *s, u8 byte)
{
	bool first = p->state == TEXTLCD_IN_CSI_START;

	p->state = TEXTLCD_IN_CSI;
	if (first && byte == 'L') {
		p->state = TEXTLCD_IN_STOCK;
	} else if (first && byte >= '<' && byte <= '?') {
		p->sequence.marker = byte;
	} else if (isdigit(byte)) {
		textlcd_parse_digit(p, byte);
	} else if (byte == ';') {
		end_parameter(p);
	} else if (byte < '@') {
		p->sequence.ignored = true;
	} else {
		end_parameter(p);
		if (!p->sequence.ignored)
			run_csi(p, s, byte);
		p->state = TEXTLCD_IN_TEXT;
	}
}

static enum textlcd_parser_state parse_escape(struct textlcd_parser *p, struct textlcd_screen *s,
					      u8 byte)
{
	switch (byte) {
	case '[':
		return TEXTLCD_IN_CSI_START;
	case ']':
		return TEXTLCD_IN_OSC_START;
	case 'P':
	case 'X':
	case '^':
	case '_':
		return TEXTLCD_IN_STRING;
	case '7':
		save_cursor(s);
		break;
	case '8':
		restore_cursor(s);
		break;
	case 'c':
		textlcd_screen_reset(s);
		p->line_drawing = false;
		break;
	}
	if (byte >= '0')
		return TEXTLCD_IN_TEXT;

	p->sequence.marker = byte;

	return TEXTLCD_IN_INTERMEDIATE;
}

/*
 * "\e(0" chooses the line-drawing set, and any other set is taken as ASCII.
 * "\e%G" chooses UTF-8, and "\e%@" the screen's encoding.
 */
static void parse_intermediate(struct textlcd_parser *p, u8 byte)
{
	if (byte < '0') {
		p->sequence.ignored = true;
		return;
	}

	if (p->sequence.marker == '(')
		p->line_drawing = byte == '0' && !p->sequence.ignored;
	if (p->sequence.marker == '%' && !p->sequence.ignored && (byte == 'G' || byte == '@'))
		p->utf8 = byte == 'G';
	p->state = TEXTLCD_IN_TEXT;
}

/* The terminator "\e\\" ends the string as any escape does, and is then dropped. */
static bool parse_string(struct textlcd_parser *p, u8 byte)
{
	bool first = p->state == TEXTLCD_IN_OSC_START;

	if (byte == BEL || byte == CAN || byte == SUB || (first && byte == 'R'))
		p->state = TEXTLCD_IN_TEXT;
	else if (first && byte == 'P')
		p->state = TEXTLCD_IN_PALETTE;
	else
		p->state = TEXTLCD_IN_STRING;

	return byte != TEXTLCD_ESC && byte != '\n';
}

bool textlcd_parse_ansi(struct textlcd_parser *p, struct textlcd_screen *s, u8 byte)
{
	if (p->state == TEXTLCD_IN_OSC_START || p->state == TEXTLCD_IN_STRING)
		return parse_string(p, byte);
	if (byte < ' ' || byte > '~')
		return false;

	switch (p->state) {
	case TEXTLCD_IN_ESCAPE:
		p->state = parse_escape(p, s, byte);
		return true;
	case TEXTLCD_IN_INTERMEDIATE:
		parse_intermediate(p, byte);
		return true;
	case TEXTLCD_IN_PALETTE:
		if (++p->sequence.count == PALETTE_DIGITS)
			p->state = TEXTLCD_IN_TEXT;
		return isxdigit(byte);
	default:
		parse_csi(p, s, byte);
		return true;
	}
}
