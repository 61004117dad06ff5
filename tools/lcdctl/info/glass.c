// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts a screen on the display. It writes only the rows' sysfs files, so the driver scrolls
 * what is too long, and the other rows stay free.
 */

#include <errno.h>
#include <string.h>

#include "info.h"
#include "lib/page.h"

/* A marquee's last cells must be read too. */
#define READING_MS	1000

/* The user may have given the row a left end. */
static int row_width(const struct display *lcd, int row, enum textlcd_rom rom)
{
	char text[LINE_SIZE];
	wchar_t *cells;
	int used;

	if (row_read(lcd, row, "_left", text) <= 1)
		return lcd->columns;
	cells = text_cells_of(text, rom);
	used = wcscspn(cells, L"\n");
	free(cells);
	return max(lcd->columns - used, 0);
}

/* The row as one text, which fills @columns or is longer */
wchar_t *glass_join(const struct line *line, int columns)
{
	const wchar_t *right = line->right ?: L"";
	size_t left = wcslen(line->left ?: L""), ends = left + wcslen(right);
	size_t length = max_t(size_t, ends + (left && *right), columns);
	wchar_t *cells = wmemset(zeroes((length + 1) * sizeof(*cells)), ' ', length);

	wmemcpy(cells, line->left ?: L"", left);
	wmemcpy(cells + length - wcslen(right), right, wcslen(right));
	return cells;
}

/* It takes the first rows in a run that are ours. What large digits cannot show is plain text. */
static void render_big(struct info *info, const struct template *template, enum textlcd_rom rom,
		       struct line lines[MAX_ROWS])
{
	const bool *foreign = info->screens.foreign;
	struct line line = template_render(template, &info->facts, 0, rom);
	wchar_t *text = glass_join(&line, 0);
	int first = 0, rows = 0;
	struct grid grid;

	while (first < info->lcd.rows && foreign[first])
		first++;
	while (first + rows < info->lcd.rows && !foreign[first + rows])
		rows++;

	grid_init(&grid, info->lcd.columns, rows);
	if (rows < 2 || layout_big(&grid, text))
		layout_marquees(&grid, text, ALIGN_CENTER);
	for (int row = 0; row < rows; row++)
		lines[first + row].left = copy_cells(grid.cells[row]);
	free(text);
	line_free(&line);
}

/* The lines of a file go to the rows that are ours. @turn is NULL for a blank display. */
void glass_render(struct info *info, const struct turn *turn, struct line lines[MAX_ROWS])
{
	const struct screen *screen = turn ? turn->screen : NULL;
	const char *text = turn && !screen ? turn->text : "";
	enum textlcd_rom rom = display_rom(&info->lcd);

	memset(lines, 0, MAX_ROWS * sizeof(*lines));
	if (screen)
		info->facts.max_age = screen->max_age;
	if (screen && screen->big)
		render_big(info, screen->big, rom, lines);

	for (int row = 0; row < info->lcd.rows; row++) {
		if (info->screens.foreign[row] || lines[row].left)
			continue;
		if (screen && screen->rows[row] && !screen->big) {
			lines[row] = template_render(screen->rows[row], &info->facts,
						     row_width(&info->lcd, row, rom), rom);
		} else {
			lines[row] = line_of_text(text, rom);
			text = strchrnul(text, '\n');
			text += !!*text;
		}
	}
}

/* Each store wakes the light, so this stores only new text, or text that someone has replaced. */
static int update(struct info *info, int row, bool right, const wchar_t *cells)
{
	struct row_file *file = &(right ? info->glass.right : info->glass.text)[row];
	const char *end = right ? "_right" : "";
	char now[LINE_SIZE];
	int error;

	row_read(&info->lcd, row, end, now);
	if (file->stored && !wcscmp(file->stored, cells) && !strcmp(file->read_back, now))
		return 0;

	error = row_store(&info->lcd, row, end, cells);
	free(file->stored);
	file->stored = copy_cells(cells);
	row_read(&info->lcd, row, end, file->read_back);
	return error;
}

/* Returns an error, but -EIO only if there is no other. */
static int worse(int error, int other)
{
	return error && error != -EIO ? error : other ?: error;
}

static wchar_t *after_a_space(wchar_t *cells)
{
	return glass_join(&(struct line){ L"", cells }, wcslen(cells) + 1);
}

/* A row that fits is one store, and so one frame. A right end would outlast a later "echo". */
static int show_row(struct info *info, int row, const struct line *line)
{
	int width = info->lcd.columns, error;
	wchar_t *text = line->left, *end = NULL, *joined = NULL;
	char align[LINE_SIZE];

	if (line->right && *line->right) {
		width = row_width(&info->lcd, row, display_rom(&info->lcd));
		joined = glass_join(line, width);
		row_read(&info->lcd, row, "_align", align);
		if (info->glass.lasting ||
		    ((int)wcslen(joined) == width && starts_with(align, "left")))
			text = joined;
		else
			end = after_a_space(line->right);
	}

	info->glass.overhang = max_t(int, info->glass.overhang, wcslen(joined ?: text) - width);
	error = update(info, row, true, end ?: L"");
	error = worse(error, update(info, row, false, text));
	free(joined);
	free(end);
	return error;
}

int glass_empty_row(struct info *info, int row)
{
	return show_row(info, row, &(struct line){ L"", NULL });
}

int glass_show(struct info *info, const struct turn *turn)
{
	struct line lines[MAX_ROWS];
	int error = 0;

	glass_render(info, turn, lines);
	info->glass.overhang = 0;
	for (int row = 0; row < MAX_ROWS; row++) {
		if (lines[row].left)
			error = worse(error, show_row(info, row, &lines[row]));
		line_free(&lines[row]);
	}
	return error;
}

/* How long the screen takes to show all of its text once */
long long glass_scroll_ms(const struct info *info)
{
	long long step = info->glass.overhang ? read_number(info->lcd.dir, "scroll_step_ms") : 0;

	if (!step)
		return 0;
	return read_number(info->lcd.dir, "scroll_pause_ms") + (info->glass.overhang + 1) * step +
	       READING_MS;
}

void glass_free(struct glass *glass)
{
	for (int row = 0; row < MAX_ROWS; row++) {
		free(glass->text[row].stored);
		free(glass->right[row].stored);
	}
}
