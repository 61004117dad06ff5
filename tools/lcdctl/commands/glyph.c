// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl glyph: turns a text drawing into one of the user's glyphs. */

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "input.h"

#define GLYPH_ROWS	8
#define NARROW		5
#define WIDE		6	/* the HD66710's six-dot font */

#define DARK		L"#*@Xx1"
#define CLEAR		L". _-0"

/* The leftmost dot is the highest of @width bits. */
static unsigned int parse_row(const wchar_t *text, int width, const char *name, int line)
{
	int length = wcscspn(text, L"\n");
	unsigned int dots = 0;

	while (length && wcschr(L" \t", text[length - 1]))
		length--;

	for (int i = 0; i < length; i++) {
		if (!wcschr(DARK CLEAR, text[i]))
			errx(EXIT_FAILURE, "%s:%d: draw with # and . only", name, line);
		if (i == width)
			errx(EXIT_FAILURE, "%s:%d: a glyph is at most %d dots wide",
			     name, line, width);
		if (wcschr(DARK, text[i]))
			dots |= 1U << (width - 1 - i);
	}
	if (length && line > GLYPH_ROWS)
		errx(EXIT_FAILURE, "%s:%d: a glyph is at most %d dots high",
		     name, line, GLYPH_ROWS);
	return dots;
}

static void read_drawing(const char *name, int width, unsigned int rows[GLYPH_ROWS])
{
	bool named = name && strcmp(name, "-"), more;
	int fd = named ? open(name, O_RDONLY) : STDIN_FILENO;
	wchar_t *drawing, *text;

	if (fd < 0)
		err(EXIT_FAILURE, "%s", name);
	if (!named)
		name = STANDARD_INPUT;
	drawing = input_file(fd, name, NEVER, &more);
	if (more || !*drawing)
		errx(EXIT_FAILURE, "%s: the drawing is %s", name, more ? "too long" : "empty");

	text_plain_spaces(drawing);
	text = drawing;
	for (int line = 0; *text; line++) {
		unsigned int dots = parse_row(text, width, name, line + 1);

		if (line < GLYPH_ROWS)
			rows[line] = dots;
		text += wcscspn(text, L"\n");
		text += !!*text;
	}
	free(drawing);
}

static int parse_slot(const struct display *lcd, const char *text)
{
	int slots = read_number(lcd->dir, "glyph_slots");

	if (text[0] < '0' || text[0] >= '0' + slots || text[1])
		errx(EXIT_USAGE, "%s has slots 0 to %d", lcd->name, slots - 1);
	return text[0] - '0';
}

int command_glyph(const struct options *options, char **args)
{
	char hex[2 * GLYPH_ROWS + 1], escape[VALUE_SIZE];
	unsigned int rows[GLYPH_ROWS] = { };
	struct display lcd;
	int slot, width;

	need_display(&lcd, options->display);
	need_sysfs(&lcd);
	slot = parse_slot(&lcd, args[0]);
	width = exists("%s/device/of_node/hit,six-dot-font", lcd.dir) ? WIDE : NARROW;
	read_drawing(args[1], width, rows);

	for (int row = 0; row < GLYPH_ROWS; row++)
		snprintf(hex + 2 * row, 3, "%02x", rows[row] & 0xff);
	snprintf(escape, sizeof(escape), "\033[LG%d%s;", slot, hex);
	send_or_exit(&lcd, escape);

	printf("printf '\\033%s' >%s  # defines it, as was just done\n", escape + 1, lcd.node);
	printf("printf '\\%03o' >%s  # shows it\n", slot, lcd.node);
	return EXIT_SUCCESS;
}
