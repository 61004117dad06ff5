// SPDX-License-Identifier: GPL-2.0-only
/* Puts a grid on a display. An error is a negative errno. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "page.h"

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

void page_init(struct page *page, const struct display *lcd, bool in_front)
{
	*page = (struct page){ .lcd = *lcd, .in_front = in_front, .fd = -1 };
}

/* A page goes with its file, so also if the program is killed. */
void page_close(struct page *page)
{
	if (page->fd >= 0)
		close(page->fd);
	page->fd = -1;
}

static int send(struct page *page, const char *text)
{
	int error;

	if (page->fd < 0) {
		int fd = display_open(&page->lcd);

		if (fd < 0)
			return fd;
		page->fd = fd;
	}

	error = display_write(page->fd, text);
	if (error == -ENODEV)
		page_close(page);
	return error;
}

/* A new file would have no page, and would switch the shared screen's light. */
int page_set_light(struct page *page, bool on)
{
	return page->fd < 0 ? -ENODEV : send(page, on ? LIGHT_ON : LIGHT_OFF);
}

/* @end is "" or the rest of the file's name, such as "_left". Returns as read_file(). */
long row_read(const struct display *lcd, int row, const char *end, char text[LINE_SIZE])
{
	char file[VALUE_SIZE];

	snprintf(file, sizeof(file), "row%d%s", row, end);
	text[0] = '\0';
	return lcd->dir[0] ? read_file(lcd->dir, file, text, LINE_SIZE) : 0;
}

/* Stores as much as a row's file takes. */
int row_store(const struct display *lcd, int row, const char *end, const wchar_t *cells)
{
	char *text = text_encode(cells, wcslen(cells)), file[VALUE_SIZE];
	int error;

	if (strlen(text) > TEXTLCD_ROW_MAX_BYTES)
		text[text_whole_length(text, TEXTLCD_ROW_MAX_BYTES)] = '\0';
	snprintf(file, sizeof(file), "row%d%s", row, end);
	error = write_file(lcd->dir, file, text);
	free(text);
	return error;
}

/* A panel that does not answer is left for the store of the row's text to report. */
static void empty_end(const struct display *lcd, int row, const char *end)
{
	char text[LINE_SIZE];

	if (row_read(lcd, row, end, text) > 1)
		row_store(lcd, row, end, L"");
}

/* A row that fills its columns overrules rowN_align. */
static int show_in_row_files(const struct page *page, const struct grid *grid)
{
	int error = 0;

	for (int i = 0; i < grid->rows && (!error || error == -EIO); i++) {
		empty_end(&page->lcd, page->row + i, "_left");
		empty_end(&page->lcd, page->row + i, "_right");
		error = row_store(&page->lcd, page->row + i, "", grid->cells[i]);
	}
	return error;
}

/*
 * One write is one frame. A whole screen leaves the cursor at the start of the row
 * after its text, and a part of one leaves it where it was.
 */
static int show_in_device(struct page *page, const struct grid *grid)
{
	bool whole = !page->is_part && grid->columns == page->lcd.columns;
	struct string frame;
	FILE *out = string_begin(&frame);
	int next = 0, error;

	fputs(page->in_front ? NEW_PAGE : whole ? "\f" : SAVE_CURSOR, out);
	for (int i = 0; i < grid->rows; i++) {
		char *text = text_encode(grid->cells[i], grid->columns);

		fprintf(out, GOTO "%s", page->row + i + 1, page->column + 1, text);
		if (!row_is_blank(grid->cells[i]))
			next = (i + 1) % grid->rows;
		free(text);
	}
	if (whole)
		fprintf(out, GOTO, next + 1, 1);
	else
		fputs(RESTORE_CURSOR, out);

	error = send(page, string_end(&frame));
	free(frame.text);
	return error;
}

static bool has_marquee(const struct grid *grid)
{
	for (int i = 0; i < grid->rows; i++)
		if (grid->cells[i][grid->columns])
			return true;
	return false;
}

/* A container's sysfs cannot be written. */
static bool has_row_files(const struct display *lcd)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/row0", lcd->dir);
	return lcd->dir[0] && !access(path, W_OK);
}

/* Only the row files have marquees. They also leave alone the cursor that a program has saved. */
int page_show(struct page *page, const struct grid *grid)
{
	bool one_row = page->is_part && grid->rows == 1 && grid->columns == page->lcd.columns;

	if (has_marquee(grid) || (one_row && !page->in_front && has_row_files(&page->lcd)))
		return show_in_row_files(page, grid);
	return show_in_device(page, grid);
}
