/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The screen: what users wrote. It does no I/O and takes no lock.
 *
 * A row is on the glass, and a line is in the chip's memory. Row N shows line N,
 * and some chips have more lines than rows.
 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset.h"

#define TEXTLCD_MAX_DISPLAYS	256
#define TEXTLCD_MAX_LINES	5
#define TEXTLCD_MAX_CELLS	160
#define TEXTLCD_MAX_SLOTS	8
#define TEXTLCD_GLYPH_ROWS	8

/* Numbers in escapes, and with them the cursor's coordinates, saturate here. */
#define TEXTLCD_MAX_NUMBER	9999

/* A multiple of every length that a line can have: 16, 20, 40, 64, 80 or 128 cells */
#define TEXTLCD_SHIFT_PERIOD	640

/* A cell holds a Unicode character, or this flag and one of the chip's codes. */
#define TEXTLCD_CELL_CODE	0x80000000U

/*
 * A voiced kana takes two cells: its letter, and then its mark. This flag on the
 * mark says that the two were written as one character, and so must read as one.
 */
#define TEXTLCD_CELL_SPLIT	0x40000000U

/* What a chip can do for the escapes, and how its codes reach the glyphs */
#define TEXTLCD_TEXT_SHIFT	BIT(0)	/* it rotates its lines */
#define TEXTLCD_TEXT_LINES	BIT(1)	/* it has one- and two-line modes */
#define TEXTLCD_TEXT_TALL	BIT(2)	/* it has a tall font in one-line mode */
#define TEXTLCD_TEXT_ALIASES	BIT(3)	/* codes 8-15 show the glyphs as 0-7 do */

/* Actions that an escape asks of the screen's owner */
#define TEXTLCD_REQUEST_RESTART	BIT(0)
#define TEXTLCD_REQUEST_FLASH	BIT(1)

struct textlcd_parser;

enum textlcd_encoding {
	TEXTLCD_ENCODING_RAW,
	TEXTLCD_ENCODING_UTF8,
	TEXTLCD_ENCODING_LATIN1,
};

/**
 * struct textlcd_shape - the facts about a panel that text depends on
 * @rows: rows on the glass
 * @columns: cells in a row
 * @lines: lines of memory, at least @rows; the cursor reaches only the rows
 * @slots: glyphs that the chip can hold
 * @features: TEXTLCD_TEXT_* flags
 * @two_lines: the panel is wired for two-line mode
 */
struct textlcd_shape {
	u8 rows;
	u8 columns;
	u8 lines;
	u8 slots;
	u8 features;
	bool two_lines;
};

/**
 * struct textlcd_modes - the chip's modes that escapes can set
 * @display: the text is shown
 * @cursor: the cursor is an underline
 * @blink: the cursor blinks
 * @light: the backlight is on
 * @tall: the tall font is chosen; it shows in one-line mode only
 * @two_lines: two-line mode
 * @shift: cells by which the lines are rotated left, modulo TEXTLCD_SHIFT_PERIOD
 */
struct textlcd_modes {
	bool display;
	bool cursor;
	bool blink;
	bool light;
	bool tall;
	bool two_lines;
	u16 shift;
};

/**
 * struct textlcd_cursor - where the next character goes
 * @x: column; text is cut while it is past the last one
 * @y: row; text is dropped while it is below the last one
 * @saved_x: @x at the last save
 * @saved_y: @y at the last save
 * @return_x: @x before a carriage return, until the cursor next moves; else 0
 * @parked: text has just filled the row, so the cursor shows on its last cell
 * @joinable: the cell to the left was just written and can take an accent
 * @below: the cursor is on a blank row that has yet to scroll in
 */
struct textlcd_cursor {
	u16 x;
	u16 y;
	u16 saved_x;
	u16 saved_y;
	u16 return_x;
	bool parked;
	bool joinable;
	bool below;
};

/**
 * struct textlcd_screen - all that writers can change
 * @shape: the panel
 * @encoding: how bytes become cells
 * @rom: the chip's character ROM
 * @modes: the chip's modes
 * @cursor: the cursor
 * @wrap: text that is too long goes on in the next row
 * @wrap_default: the value that a reset gives @wrap
 * @scroll: a newline on the last row scrolls up
 * @user_slots: the slots that the user has defined, a bit each
 * @intact: the lines that show their row files, a bit each; any other change clears a bit
 * @too_long: the lines whose row files hold more than fits, a bit each
 * @frozen: such lines do not move
 * @hidden: the lines that are not on the glass, a bit each
 * @requests: TEXTLCD_REQUEST_* flags, for the owner to act on and clear
 * @placeholder: the text is the boot message, which the first text from a user erases
 * @serial: tells a display's screens apart
 * @holder: the parser, if any, whose last write ended in undecided bytes
 * @glyphs: the user's glyphs
 * @cells: the lines, one after another
 */
struct textlcd_screen {
	struct textlcd_shape shape;
	enum textlcd_encoding encoding;
	enum textlcd_rom rom;
	struct textlcd_modes modes;
	struct textlcd_cursor cursor;
	bool wrap;
	bool wrap_default;
	bool scroll;
	u8 user_slots;
	u8 intact;
	u8 too_long;
	bool frozen;
	u8 hidden;
	u8 requests;
	bool placeholder;
	u32 serial;
	struct textlcd_parser *holder;
	u8 glyphs[TEXTLCD_MAX_SLOTS][TEXTLCD_GLYPH_ROWS];
	u32 cells[TEXTLCD_MAX_CELLS];
};

/* The character that a cell without TEXTLCD_CELL_CODE shows */
static inline u32 textlcd_cell_char(u32 cell)
{
	return cell & ~TEXTLCD_CELL_SPLIT;
}

static inline bool textlcd_row_moves(const struct textlcd_screen *s, unsigned int line)
{
	return !s->frozen && s->too_long & s->intact & BIT(line);
}

void textlcd_screen_init(struct textlcd_screen *s, const struct textlcd_shape *shape,
			 enum textlcd_encoding encoding, enum textlcd_rom rom);
void textlcd_screen_reset(struct textlcd_screen *s);
void textlcd_screen_clear(struct textlcd_screen *s);
void textlcd_screen_begin(struct textlcd_screen *s);
void textlcd_screen_set_features(struct textlcd_screen *s, u8 features);
void textlcd_screen_set_scroll(struct textlcd_screen *s, bool scroll);
void textlcd_screen_set_view(struct textlcd_screen *s, unsigned int top_line, u8 doubled_lines);
bool textlcd_screen_looks_like(const struct textlcd_screen *s,
			       const struct textlcd_screen *snapshot);

void textlcd_mark_cut(u32 *last, u32 dropped);
int textlcd_screen_put(struct textlcd_screen *s, u32 cell);
void textlcd_screen_join(struct textlcd_screen *s, u32 mark);
void textlcd_screen_return(struct textlcd_screen *s, bool raw);
void textlcd_screen_newline(struct textlcd_screen *s);
void textlcd_screen_backspace(struct textlcd_screen *s);
void textlcd_screen_erase(struct textlcd_screen *s, unsigned int from, unsigned int to);
void textlcd_screen_erase_line(struct textlcd_screen *s, unsigned int line);

void textlcd_screen_set_x(struct textlcd_screen *s, unsigned int x);
void textlcd_screen_set_y(struct textlcd_screen *s, unsigned int y);
void textlcd_screen_catch_up(struct textlcd_screen *s);

#endif /* TEXTLCD_SCREEN_H */
