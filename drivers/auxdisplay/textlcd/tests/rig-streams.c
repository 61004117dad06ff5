// SPDX-License-Identifier: GPL-2.0-only
/*
 * The rig's rules for writes, pages and row files. This file also builds in user space.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/message.h"
#include "rig.h"

/* "\e[L" and a letter, as in &rig.tails */
#define STOCK_ESCAPE(letter)	(0x1b5b4c00 | (letter))

#define NO_MEMORY	"there is no memory"

static bool same_cursor(const struct textlcd_cursor *a, const struct textlcd_cursor *b)
{
	return a->x == b->x && a->y == b->y && a->saved_x == b->saved_x &&
	       a->saved_y == b->saved_y && a->return_x == b->return_x &&
	       a->parked == b->parked && a->joinable == b->joinable && a->below == b->below;
}

static bool same_screen(const struct textlcd_screen *a, const struct textlcd_screen *b)
{
	return same_cursor(&a->cursor, &b->cursor) && a->wrap == b->wrap &&
	       a->user_slots == b->user_slots && a->intact == b->intact &&
	       a->requests == b->requests &&
	       !memcmp(&a->modes, &b->modes, sizeof(a->modes)) &&
	       !memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs)) &&
	       !memcmp(a->cells, b->cells, sizeof(a->cells));
}

static bool looks_as(struct rig *rig, const struct textlcd_screen *s,
		     const struct textlcd_screen *snapshot)
{
	textlcd_snapshot(s, &rig->copies[3]);

	return same_screen(&rig->copies[3], snapshot);
}

/* Returns the writer that opened the newest page, or -1. */
int rig_front_writer(const struct rig *rig)
{
	int i, front = -1;

	for (i = 0; i < RIG_WRITERS; i++)
		if (rig->opened[i] > (front < 0 ? 0 : rig->opened[front]))
			front = i;

	return front;
}

static const char *check_pages(const struct rig *rig)
{
	const struct textlcd_screen *front = textlcd_front(&rig->pages);
	int i, writer = rig_front_writer(rig);

	for (i = 0; i < RIG_WRITERS; i++)
		if (hlist_unhashed(&rig->writers[i].node) != !rig->opened[i])
			return "a page is open or closed, and should not be";
	if (front != (writer < 0 ? &rig->screen : &rig->writers[writer].page))
		return "the newest page is not in front";
	if (front->encoding != rig->screen.encoding || front->rom != rig->screen.rom ||
	    front->shape.features != rig->screen.shape.features)
		return "a page has not followed a setting";
	if (front->modes.shift && !(front->shape.features & TEXTLCD_TEXT_SHIFT))
		return "a screen is shifted on a chip that cannot shift";

	return NULL;
}

const char *rig_write(struct rig *rig, unsigned int writer, const u8 *text, size_t len)
{
	struct textlcd_screen *shared = &rig->copies[0], *front = &rig->copies[1];
	bool within_page = rig->opened[writer];
	unsigned int wrote;
	size_t i;

	for (i = 0; i < len; i++) {
		rig->tails[writer] = rig->tails[writer] << 8 | text[i];
		if (rig->tails[writer] == STOCK_ESCAPE('P'))
			rig->opened[writer] = ++rig->clock;
		if (rig->tails[writer] == STOCK_ESCAPE('p'))
			rig->opened[writer] = 0;
		within_page &= !!rig->opened[writer];
	}

	textlcd_snapshot(&rig->screen, shared);
	textlcd_snapshot(textlcd_front(&rig->pages), front);
	wrote = textlcd_write(&rig->pages, &rig->writers[writer], text, len);

	/* A turn hands these on. */
	shared->requests = rig->screen.requests;
	if (within_page && (wrote & TEXTLCD_WROTE_SHARED || !looks_as(rig, &rig->screen, shared)))
		return "text for a page reached the shared screen";
	if (!(wrote & TEXTLCD_WROTE_FRONT) && !looks_as(rig, textlcd_front(&rig->pages), front))
		return "the screen in front changed, and no frame was asked for";

	return check_pages(rig);
}

void rig_close(struct rig *rig, unsigned int writer)
{
	textlcd_write_end(&rig->pages, &rig->writers[writer]);
	memset(&rig->writers[writer], 0, sizeof(*rig->writers));
	rig->tails[writer] = 0;
	rig->opened[writer] = 0;
}

const char *rig_store(struct rig *rig, unsigned int line, enum textlcd_place part, const u8 *bytes,
		      size_t len)
{
	struct textlcd_text *spare = textlcd_text_alloc(rig->screen.shape.columns);
	struct textlcd_text *text = textlcd_text_alloc(len);
	struct textlcd_screen *s = &rig->screen;
	const char *wrong = NO_MEMORY;

	if (text && spare)
		wrong = textlcd_text_decode(text, s, bytes, len);
	if (wrong) {
		kfree(spare);
		kfree(text);
		return wrong;
	}

	textlcd_screen_begin(s);
	textlcd_place_held(s);
	if (part == TEXTLCD_MIDDLE) {
		textlcd_row_set_middle(&rig->rows[line], s, line, text);
		kfree(spare);
	} else {
		textlcd_row_set_end(&rig->rows[line], s, line, part, text, spare);
	}

	return NULL;
}

/*
 * Write to the first writer of a new rig in pieces, which end at the bits that are
 * set in @cuts, over and over. One write of the whole must give the same screens.
 */
const char *rig_check_cutting(struct rig *rig, const u8 *text, size_t len, u32 cuts)
{
	struct textlcd_screen *shared = &rig->copies[2];
	struct textlcd_writer *whole = &rig->whole;
	struct textlcd_pages pages;
	const char *fault = NULL;
	size_t i, start = 0;

	*shared = rig->screen;
	textlcd_pages_init(&pages, shared);
	memset(whole, 0, sizeof(*whole));
	textlcd_write(&pages, whole, text, len);

	for (i = 1; i <= len && !fault; i++) {
		if (i < len && !(cuts & BIT(i % 32)))
			continue;
		fault = rig_write(rig, 0, text + start, i - start);
		start = i;
	}

	textlcd_snapshot(shared, &rig->copies[0]);
	textlcd_snapshot(textlcd_front(&pages), &rig->copies[1]);
	textlcd_write_end(&pages, whole);
	if (!fault && (!looks_as(rig, &rig->screen, &rig->copies[0]) ||
		       !looks_as(rig, textlcd_front(&rig->pages), &rig->copies[1])))
		fault = "the screen depends on where writes end";

	return fault;
}

/* Whatever came before, "\n\ec" gives the writer a new screen with the same settings. */
const char *rig_check_reset(struct rig *rig)
{
	const char *fault = rig_write(rig, 0, (const u8 *)"\n\ec", 3);
	const struct textlcd_writer *w = &rig->writers[0];
	const struct textlcd_screen *s = rig->opened[0] ? &w->page : &rig->screen;
	struct textlcd_screen *fresh = &rig->copies[0];

	if (fault)
		return fault;

	textlcd_screen_init(fresh, &s->shape, s->encoding, s->rom);
	fresh->wrap = s->wrap_default;
	fresh->requests = s->requests;
	if (!same_screen(s, fresh) || s->holder || w->parser.state != TEXTLCD_IN_TEXT ||
	    w->parser.line_drawing)
		return "a reset leaves something behind";

	return rig_draw(rig);
}

static int count_of(const struct textlcd_row *row, enum textlcd_place part)
{
	return row->parts[part] ? row->parts[part]->count : 0;
}

static bool is_among(u32 cell, const char *plain)
{
	u32 ch = textlcd_lookalike(cell);

	return ch && ch < 0x80 && strchr(plain, ch);
}

/* Cell @i of a part. If it is the @last that shows, and a number goes on, it is an arrow. */
static u32 cell_of(const struct textlcd_text *text, int i, bool last)
{
	if (last && i + 1 < text->count && is_among(text->cells[i], "0123456789") &&
	    is_among(text->cells[i + 1], "0123456789.,"))
		return 0x2192;

	return text->cells[i];
}

/* What a row's files say that column @x shows */
static u32 expected_cell(const struct textlcd_row *row, const struct textlcd_screen *s, int x)
{
	int columns = s->shape.columns, right = max(columns - count_of(row, TEXTLCD_RIGHT), 0);
	int left = count_of(row, TEXTLCD_LEFT), count = count_of(row, TEXTLCD_MIDDLE);
	int spare = right - left - count;
	bool last = x == right - 1;

	if (x >= right)
		return cell_of(row->parts[TEXTLCD_RIGHT], x - right, x == columns - 1);
	if (x < left)
		return cell_of(row->parts[TEXTLCD_LEFT], x, last);

	if (spare < 0)
		x = (x - left + row->offset) % (count + TEXTLCD_MARQUEE_GAP);
	else
		x -= left + spare * row->align / 2;
	if (x < 0 || x >= count)
		return ' ';

	return cell_of(row->parts[TEXTLCD_MIDDLE], x, last && s->frozen);
}

static const char *check_rows(const struct rig *rig)
{
	const struct textlcd_screen *s = &rig->screen;
	unsigned int line, x, columns = s->shape.columns;

	for (line = 0; line < s->shape.lines; line++)
		for (x = 0; s->intact & BIT(line) && x < columns; x++)
			if (s->cells[line * columns + x] != expected_cell(&rig->rows[line], s, x))
				return "a line does not show its row files";

	return NULL;
}

static bool is_lines(const char *text, size_t len, size_t size)
{
	return len <= size && (len ? text[len - 1] == '\n' : !size);
}

/* The buffer is no larger than it is said to be, so that a sanitizer sees an overrun. */
static const char *check_reads(struct rig *rig, unsigned int line, size_t size)
{
	char *text = kmalloc(size, GFP_KERNEL);
	unsigned int part;
	bool good;

	if (!text)
		return NO_MEMORY;

	good = is_lines(text, textlcd_screen_read(textlcd_front(&rig->pages), text, size), size);
	for (part = 0; part < TEXTLCD_PLACES; part++)
		good &= is_lines(text, textlcd_row_read(&rig->rows[line], &rig->screen, line, part,
							text, size), size);
	kfree(text);

	return good ? NULL : "a read does not end with a newline, within its buffer";
}

static const char *show_message(struct rig *rig, const u8 *bytes, size_t len, bool at_boot)
{
	char *text;

	if (textlcd_message_check((const char *)bytes, &len))
		return NULL;

	text = kmemdup_nul((const char *)bytes, len, GFP_KERNEL);
	if (!text)
		return NO_MEMORY;

	textlcd_message_show(&rig->screen, text);
	rig->screen.placeholder = at_boot;
	kfree(text);

	return rig->screen.holder || rig->screen.intact ? "a message leaves old text" : NULL;
}

/* The text before the events from EVENT_LEFT to EVENT_MESSAGE goes to that file too. */
enum event {
	EVENT_LEFT = TEXTLCD_LEFT,
	EVENT_MIDDLE = TEXTLCD_MIDDLE,
	EVENT_RIGHT = TEXTLCD_RIGHT,
	EVENT_MESSAGE,
	EVENT_ALIGN,
	EVENT_STEP,
	EVENT_READ,
	EVENT_SWAP,	/* the next writer takes over */
	EVENT_CLOSE,
	EVENT_ENCODING,
	EVENT_ROM,
	EVENT_SCROLL,
	EVENT_SHIFT,	/* the chip loses or regains that feature */
	EVENT_FREEZE,
	EVENT_DRAW,	/* and all values from here on */
	EVENTS = 16
};

static const char *play_event(struct rig *rig, enum event event, unsigned int value,
			      const u8 *text, size_t len)
{
	struct textlcd_screen *s = &rig->screen;
	unsigned int line = value % s->shape.lines;

	switch (event) {
	case EVENT_LEFT:
	case EVENT_MIDDLE:
	case EVENT_RIGHT:
		rig_store(rig, line, (enum textlcd_place)event, text, len);
		break;
	case EVENT_MESSAGE:
		return show_message(rig, text, len, value % 2);
	case EVENT_ALIGN:
		textlcd_row_align(&rig->rows[line], s, line, value % TEXTLCD_PLACES);
		break;
	case EVENT_STEP:
		while (textlcd_row_moves(s, line) && value--)
			textlcd_row_step(&rig->rows[line], s, line);
		break;
	case EVENT_READ:
		return check_reads(rig, line, value * len);
	case EVENT_SWAP:
		break;
	case EVENT_CLOSE:
		rig_close(rig, value % RIG_WRITERS);
		textlcd_rows_free(rig->rows, s->intact);
		break;
	case EVENT_ENCODING:
		textlcd_place_held(s);
		s->encoding = value % 3;
		break;
	case EVENT_ROM:
		s->rom = value % TEXTLCD_ROMS;
		break;
	case EVENT_SCROLL:
		textlcd_screen_set_scroll(s, value % 2);
		break;
	case EVENT_SHIFT:
		textlcd_screen_set_features(s, s->shape.features ^ TEXTLCD_TEXT_SHIFT);
		break;
	case EVENT_FREEZE:
		textlcd_rows_freeze(rig->rows, s, value % 2);
		break;
	default:
		return rig_draw(rig);
	}
	textlcd_pages_follow(&rig->pages);

	return NULL;
}

/*
 * Play a script: text, in which RIG_EVENT and one more byte end a write and
 * stand for anything else that the driver can do to a screen.
 */
const char *rig_play(struct rig *rig, const u8 *script, size_t len)
{
	unsigned int writer = 0;
	const char *fault;
	const u8 *event;

	while (len && (event = memchr(script, RIG_EVENT, len - 1))) {
		size_t size = event - script;

		fault = rig_write(rig, writer, script, size);
		if (!fault)
			fault = play_event(rig, event[1] % EVENTS, event[1] / EVENTS, script, size);
		if (!fault)
			fault = check_rows(rig);
		if (fault)
			return fault;

		if (event[1] % EVENTS == EVENT_SWAP)
			writer = (writer + 1) % RIG_WRITERS;
		script += size + 2;
		len -= size + 2;
	}

	return rig_write(rig, writer, script, len) ?: rig_draw(rig);
}
