/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pages: screens that each belong to one writer, in front of the shared screen.
 */
#ifndef TEXTLCD_PAGE_H
#define TEXTLCD_PAGE_H

#include <linux/bits.h>
#include <linux/list.h>
#include <linux/types.h>

#include "parser.h"
#include "screen.h"

/* What a write has reached */
#define TEXTLCD_WROTE_SHARED	BIT(0)
#define TEXTLCD_WROTE_FRONT	BIT(1)

/**
 * struct textlcd_pages - all the screens of a display
 * @shared: the screen behind all pages
 * @list: the writers that have a page, the newest first
 * @serial: of the newest page's screen
 */
struct textlcd_pages {
	struct textlcd_screen *shared;
	struct hlist_head list;
	u32 serial;
};

/**
 * struct textlcd_writer - one stream; all zeroes is its start
 * @parser: its half-read escape or character
 * @node: in &textlcd_pages.list while its page is open
 * @page: its page
 */
struct textlcd_writer {
	struct textlcd_parser parser;
	struct hlist_node node;
	struct textlcd_screen page;
};

void textlcd_pages_init(struct textlcd_pages *pages, struct textlcd_screen *shared);
struct textlcd_screen *textlcd_front(const struct textlcd_pages *pages);
void textlcd_pages_follow(struct textlcd_pages *pages);
void textlcd_pages_close(struct textlcd_pages *pages);

unsigned int textlcd_write(struct textlcd_pages *pages, struct textlcd_writer *w, const u8 *text,
			   size_t len);
bool textlcd_write_end(struct textlcd_pages *pages, struct textlcd_writer *w);

#endif /* TEXTLCD_PAGE_H */
