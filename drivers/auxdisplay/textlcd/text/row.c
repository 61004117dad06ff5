// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text of a line's row files: two ends that stay, and between them a middle
 * that moves as a marquee if it is too long.
 *
 * Any other change to the line clears its bit in the screen's "intact". Its
 * parts count as empty from then on, and textlcd_rows_free() frees them.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/stringify.h>

#include "encoding.h"
#include "export.h"
#include "parser.h"
#include "row.h"

#define TOO_LONG	"must be at most " __stringify(TEXTLCD_ROW_MAX_BYTES) " bytes"

/* One cell per byte is always enough. */
struct textlcd_text *textlcd_text_alloc(size_t bytes)
{
	size_t room = min_t(size_t, bytes, TEXTLCD_ROW_MAX_BYTES);
	struct textlcd_text *text = kmalloc(struct_size(text, cells, room), GFP_KERNEL);

	if (text) {
		text->room = room;
		text->count = 0;
	}

	return text;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_text_alloc);

static bool moves_cursor(u8 byte)
{
	return byte == TEXTLCD_ESC || byte == '\b' || byte == '\f' || byte == '\n' || byte == '\r';
}

static bool append(struct textlcd_text *text, enum textlcd_rom rom, u32 cell)
{
	u32 cells[TEXTLCD_MAX_WIDTH], *end = &text->cells[text->count];
	unsigned int width = textlcd_cell_expand(rom, cell, cells);

	if (text->count + width > text->room)
		return false;

	if (!width && textlcd_cell_is_mark(cell) && text->count && !(end[-1] & TEXTLCD_CELL_CODE))
		end[-1] = textlcd_compose(end[-1], cell);
	memcpy(end, cells, width * sizeof(*cells));
	text->count += width;

	return true;
}

/* Reads UTF-8 for the chip of @s, and drops one line end. Returns NULL, or what is wrong. */
const char *textlcd_text_decode(struct textlcd_text *text, const struct textlcd_screen *s,
				const u8 *bytes, size_t len)
{
	u32 cell, previous = 0;
	size_t i = 0;

	if (len && bytes[len - 1] == '\n')
		len--;
	if (len && bytes[len - 1] == '\r')
		len--;
	if (len > TEXTLCD_ROW_MAX_BYTES)
		return TOO_LONG;

	while (i < len) {
		int size = textlcd_utf8_decode(&bytes[i], len - i, &cell);

		if (moves_cursor(bytes[i]))
			return "must be one line, with no escape, backspace or form feed";

		if (size <= 0) {
			cell = textlcd_byte_cell(TEXTLCD_ENCODING_UTF8, s->shape.slots, bytes[i]);
			size = 1;
		}
		if (!textlcd_is_joined(previous, cell) && !append(text, s->rom, cell))
			return TOO_LONG;
		previous = cell;
		i += size;
	}

	return NULL;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_text_decode);

static unsigned int length(const struct textlcd_row *row, enum textlcd_place part)
{
	return row->parts[part] ? row->parts[part]->count : 0;
}

static unsigned int period(const struct textlcd_row *row)
{
	return length(row, TEXTLCD_MIDDLE) + TEXTLCD_MARQUEE_GAP;
}

/* Copies @count cells of a part, from its start. */
static void copy_part(const struct textlcd_row *row, enum textlcd_place part, u32 *cells,
		      unsigned int count)
{
	if (!count)
		return;

	memcpy(cells, row->parts[part]->cells, count * sizeof(*cells));
	if (count < length(row, part))
		textlcd_mark_cut(&cells[count - 1], row->parts[part]->cells[count]);
}

static u32 marquee_cell(const struct textlcd_row *row, unsigned int x)
{
	unsigned int i = (row->offset + x) % period(row);

	return i < length(row, TEXTLCD_MIDDLE) ? row->parts[TEXTLCD_MIDDLE]->cells[i] : ' ';
}

/* Returns true if the middle does not fit, and has some room to move in. */
static bool show_middle(struct textlcd_row *row, u32 *cells, unsigned int width, bool frozen)
{
	unsigned int x, count = length(row, TEXTLCD_MIDDLE);

	if (count <= width) {
		row->offset = 0;
		if (row->align == TEXTLCD_MIDDLE)
			cells += (width - count) / 2;
		else if (row->align == TEXTLCD_RIGHT)
			cells += width - count;
		copy_part(row, TEXTLCD_MIDDLE, cells, count);
		return false;
	}

	for (x = 0; x < width; x++)
		cells[x] = marquee_cell(row, x);
	if (width && frozen)
		textlcd_mark_cut(&cells[width - 1], marquee_cell(row, width));

	return width;
}

static void show_row(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line)
{
	unsigned int columns = s->shape.columns;
	unsigned int right = min(length(row, TEXTLCD_RIGHT), columns);
	unsigned int left = min(length(row, TEXTLCD_LEFT), columns - right);
	u32 *cells = &s->cells[line * columns];

	textlcd_screen_erase_line(s, line);
	copy_part(row, TEXTLCD_LEFT, cells, left);
	if (show_middle(row, cells + left, columns - left - right, s->frozen))
		s->too_long |= BIT(line);
	else
		s->too_long &= ~BIT(line);
	copy_part(row, TEXTLCD_RIGHT, cells + columns - right, right);
	s->intact |= BIT(line);
}

static void replace(struct textlcd_row *row, enum textlcd_place part, struct textlcd_text *text)
{
	kfree(row->parts[part]);
	row->parts[part] = text;
}

static void free_row(struct textlcd_row *row)
{
	unsigned int part;

	for (part = 0; part < TEXTLCD_PLACES; part++)
		replace(row, part, NULL);
	row->offset = 0;
}

/*
 * Takes @text over. Returns true if a marquee starts again. Text of the same length
 * keeps its place, or a counter in it would hold the marquee at its start.
 */
bool textlcd_row_set_middle(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line,
			    struct textlcd_text *text)
{
	bool starts;

	if (!(s->intact & BIT(line)))
		free_row(row);

	starts = text->count != length(row, TEXTLCD_MIDDLE);
	if (starts)
		row->offset = 0;
	replace(row, TEXTLCD_MIDDLE, text);
	show_row(row, s, line);

	return starts;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_row_set_middle);

static unsigned int without_padding(const u32 *cells, unsigned int count)
{
	while (count && (cells[count - 1] == ' ' || cells[count - 1] == (TEXTLCD_CELL_CODE | ' ')))
		count--;

	return count;
}

/*
 * Takes @text and @spare over. Text that came through the device becomes the
 * middle, as which it reads already; @spare has room for a line of it.
 */
void textlcd_row_set_end(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line,
			 enum textlcd_place end, struct textlcd_text *text,
			 struct textlcd_text *spare)
{
	const u32 *cells = &s->cells[line * s->shape.columns];

	if (s->intact & BIT(line)) {
		kfree(spare);
	} else if (text->count) {
		free_row(row);
		spare->count = without_padding(cells, min_t(u16, s->shape.columns, spare->room));
		memcpy(spare->cells, cells, spare->count * sizeof(*cells));
		replace(row, TEXTLCD_MIDDLE, spare);
	} else {
		kfree(spare);
		kfree(text);
		return;
	}

	replace(row, end, text);
	show_row(row, s, line);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_row_set_end);

void textlcd_row_align(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line,
		       enum textlcd_place align)
{
	row->align = align;
	if (s->intact & BIT(line))
		show_row(row, s, line);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_row_align);

void textlcd_row_step(struct textlcd_row *row, struct textlcd_screen *s, unsigned int line)
{
	row->offset = (row->offset + 1) % period(row);
	show_row(row, s, line);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_row_step);

/* Stops all marquees where they are, or lets them go on. */
void textlcd_rows_freeze(struct textlcd_row *rows, struct textlcd_screen *s, bool frozen)
{
	unsigned int line;

	s->frozen = frozen;
	for (line = 0; line < s->shape.lines; line++)
		if (s->intact & BIT(line))
			show_row(&rows[line], s, line);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_rows_freeze);

/* Frees the text of all TEXTLCD_MAX_LINES rows, except those with a bit in @keep. */
void textlcd_rows_free(struct textlcd_row *rows, unsigned int keep)
{
	unsigned int line;

	for (line = 0; line < TEXTLCD_MAX_LINES; line++)
		if (!(keep & BIT(line)))
			free_row(&rows[line]);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_rows_free);

/*
 * Writes a part's whole text as one line, and returns its length. The middle of
 * a line that is not intact is all that the line shows. Only ends keep trailing spaces.
 */
size_t textlcd_row_read(const struct textlcd_row *row, const struct textlcd_screen *s,
			unsigned int line, enum textlcd_place part, char *text, size_t size)
{
	const struct textlcd_text *stored = row->parts[part];
	struct textlcd_screen now;
	size_t len = 0;

	if (!size)
		return 0;

	textlcd_snapshot(s, &now);
	if (now.intact & BIT(line) && stored)
		len = textlcd_cells_text(s->rom, stored->cells, stored->count, text, size - 1);
	else if (!(now.intact & BIT(line)) && part == TEXTLCD_MIDDLE)
		len = textlcd_cells_text(s->rom, &now.cells[line * s->shape.columns],
					 s->shape.columns, text, size - 1);

	while (part == TEXTLCD_MIDDLE && len && text[len - 1] == ' ')
		len--;
	text[len++] = '\n';

	return len;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_row_read);

/* Writes a full-width line for each row, and returns the length. */
size_t textlcd_screen_read(const struct textlcd_screen *s, char *text, size_t size)
{
	unsigned int y, columns = s->shape.columns;
	struct textlcd_screen now;
	size_t len = 0;

	textlcd_snapshot(s, &now);
	for (y = 0; y < s->shape.rows && len < size; y++) {
		len += textlcd_cells_text(s->rom, &now.cells[y * columns], columns, text + len,
					  size - len - 1);
		text[len++] = '\n';
	}

	return len;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_screen_read);
