// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pages: screens that each belong to one writer, in front of the shared screen.
 */

#include <linux/list.h>
#include <linux/string.h>

#include "export.h"
#include "page.h"

void textlcd_pages_init(struct textlcd_pages *pages, struct textlcd_screen *shared)
{
	pages->shared = shared;
	pages->serial = shared->serial;
	INIT_HLIST_HEAD(&pages->list);
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_pages_init);

struct textlcd_screen *textlcd_front(const struct textlcd_pages *pages)
{
	if (hlist_empty(&pages->list))
		return pages->shared;

	return &hlist_entry(pages->list.first, struct textlcd_writer, node)->page;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_front);

/* Call this after a change to the shared screen's encoding, ROM or features. */
void textlcd_pages_follow(struct textlcd_pages *pages)
{
	const struct textlcd_screen *shared = pages->shared;
	struct textlcd_writer *w;

	hlist_for_each_entry(w, &pages->list, node) {
		struct textlcd_screen *s = &w->page;

		if (s->encoding != shared->encoding)
			textlcd_place_held(s);
		s->encoding = shared->encoding;
		s->rom = shared->rom;
		textlcd_screen_set_features(s, shared->shape.features);
	}
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_pages_follow);

/* Uncovers the shared screen for good. The writers may only end after this. */
void textlcd_pages_close(struct textlcd_pages *pages)
{
	while (!hlist_empty(&pages->list))
		hlist_del_init(pages->list.first);
}

static struct textlcd_screen *screen_of(struct textlcd_pages *pages, struct textlcd_writer *w)
{
	return hlist_unhashed(&w->node) ? pages->shared : &w->page;
}

/* Returns true for a byte that may belong to a page escape, or to a choice of UTF-8. */
static bool is_for_writer(const struct textlcd_parser *p, u8 byte)
{
	switch (p->state) {
	case TEXTLCD_IN_ESCAPE:
		return byte == '[' || byte == '%';
	case TEXTLCD_IN_INTERMEDIATE:
		return p->sequence.marker == '%' && (byte == 'G' || byte == '@');
	case TEXTLCD_IN_CSI_START:
		return byte == 'L';
	case TEXTLCD_IN_STOCK:
		return byte == TEXTLCD_OPEN_PAGE || byte == TEXTLCD_CLOSE_PAGE;
	default:
		return byte == TEXTLCD_ESC;
	}
}

static void open_page(struct textlcd_pages *pages, struct textlcd_writer *w)
{
	const struct textlcd_screen *shared = pages->shared;
	struct textlcd_screen *s = &w->page;

	textlcd_screen_init(s, &shared->shape, shared->encoding, shared->rom);
	s->wrap_default = shared->wrap_default;
	s->wrap = shared->wrap_default;
	s->scroll = shared->scroll;
	s->user_slots = shared->user_slots;
	memcpy(s->glyphs, shared->glyphs, sizeof(s->glyphs));
	s->serial = ++pages->serial;
	hlist_add_head(&w->node, &pages->list);
}

/* What the screen in front has asked for is due, even if a turn in the same write covers it. */
static void turn_page(struct textlcd_pages *pages, struct textlcd_writer *w)
{
	u8 requests = textlcd_front(pages)->requests;

	textlcd_front(pages)->requests = 0;
	hlist_del_init(&w->node);
	if (w->parser.turn == TEXTLCD_OPEN_PAGE)
		open_page(pages, w);
	textlcd_front(pages)->requests |= requests;
}

/* Returns TEXTLCD_WROTE_* flags. */
unsigned int textlcd_write(struct textlcd_pages *pages, struct textlcd_writer *w, const u8 *text,
			   size_t len)
{
	u32 serial = textlcd_front(pages)->serial;
	unsigned int wrote = 0;

	while (len) {
		struct textlcd_screen *s = screen_of(pages, w);
		size_t used = len;

		/* Such a byte must not erase the boot message, or keep the light on. */
		if (is_for_writer(&w->parser, *text)) {
			used = 1;
		} else if (s == pages->shared) {
			textlcd_screen_begin(s);
			wrote |= TEXTLCD_WROTE_SHARED;
		}
		if (s == textlcd_front(pages))
			wrote |= TEXTLCD_WROTE_FRONT;

		used = textlcd_parse_to_turn(&w->parser, s, text, used);
		if (w->parser.turn)
			turn_page(pages, w);
		text += used;
		len -= used;
	}

	if (textlcd_front(pages)->serial != serial)
		wrote |= TEXTLCD_WROTE_FRONT;

	return wrote;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_write);

/* Ends a stream, and closes its page. Returns true if that was in front. */
bool textlcd_write_end(struct textlcd_pages *pages, struct textlcd_writer *w)
{
	const struct textlcd_screen *front = textlcd_front(pages);

	textlcd_parse_end(&w->parser, screen_of(pages, w));
	hlist_del_init(&w->node);

	return textlcd_front(pages) != front;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_write_end);
