/* SPDX-License-Identifier: GPL-2.0-only */
/* Puts a grid on a display: on its shared screen, or on a page in front of that. */
#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "display.h"

struct page {
	struct display lcd;
	int row, column;	/* where the grid's top left cell goes */
	bool is_part;		/* the rest of the screen stays, and so does the cursor */
	bool in_front;
	int fd;			/* -1 until it is needed, and after the display has gone */
};

void page_init(struct page *page, const struct display *lcd, bool in_front);
int page_show(struct page *page, const struct grid *grid);
int page_set_light(struct page *page, bool on);
void page_close(struct page *page);

long row_read(const struct display *lcd, int row, const char *end, char text[LINE_SIZE]);
int row_store(const struct display *lcd, int row, const char *end, const wchar_t *cells);

#endif
