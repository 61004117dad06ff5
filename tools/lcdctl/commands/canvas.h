/* SPDX-License-Identifier: GPL-2.0-only */
/* What print, bar, big, graph and log share: where their cells go, when, and for how long. */
#ifndef LCDCTL_CANVAS_H
#define LCDCTL_CANVAS_H

#include "input.h"
#include "lib/page.h"

struct canvas {
	const struct options *options;
	struct page page;
	struct grid grid;
	enum textlcd_rom rom;

	/* Fills the grid from cells of text. Returns NULL, or what is wrong with the text. */
	const char *(*draw)(struct canvas *canvas, const wchar_t *text);
	bool by_lines;		/* each line of input is drawn, even with no --follow */
	bool follow;
	bool cut;		/* the text did not fit */

	struct lines lines;
	bool drawn;		/* the grid has something that the display lacks */
	bool was_shown;
	bool had_bad_line;
};

void canvas_init(struct canvas *canvas, const struct options *options, int height);
int canvas_run(struct canvas *canvas, char **args);

#endif
