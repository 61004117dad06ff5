/* SPDX-License-Identifier: GPL-2.0-only */
/* What goes into which cell. These functions do no I/O, and take text from text_cells(). */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "text.h"
#include "text/row.h"

#define MAX_COLUMNS	80
#define MAX_ROWS	4

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/*
 * A screen, or a part of one. Each row is a string that fills its columns. One that
 * is longer is a marquee.
 */
struct grid {
	int columns;
	int rows;
	wchar_t cells[MAX_ROWS][TEXTLCD_ROW_MAX_BYTES + 1];
};

void grid_init(struct grid *grid, int columns, int rows);
bool row_is_blank(const wchar_t *row);

/* layout.c. The first two return the text that is left over. */
const wchar_t *layout_words(struct grid *grid, const wchar_t *text, enum align align);
const wchar_t *layout_marquees(struct grid *grid, const wchar_t *text, enum align align);
void layout_log(struct grid *grid, const wchar_t *text);
void layout_field(wchar_t *cells, int width, const wchar_t *text, size_t length, enum align align);

/* chart.c */
void layout_bar(wchar_t *cells, int width, double percent);
void layout_labelled_bar(wchar_t *cells, int width, double percent, const wchar_t *label);
void layout_graph(struct grid *grid, const double *values, int count, double low, double high);

/* big.c */
#define BIG_TAKES	"digits, spaces and : . , - ° % C F"

int layout_big(struct grid *grid, const wchar_t *text);

#endif
