// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl test and lcdctl rom: patterns for a person to compare with the glass. */

#include <stdio.h>
#include <stdlib.h>

#include "lcdctl.h"

#define CLEAR_AND_LIGHT	"\f\033[LD\033[L+"
#define GOTO_ROW	"\033[%d;1H"
#define ROM_CODE	"\033[LX%02x;"

#define FIRST_CODE	0x10	/* lower codes are the user's glyphs */
#define LAST_CODE	0xff

/* A row is its letter, the last digit of each column's number, and an end mark. */
static void draw_ruler(char *text, int row, int columns)
{
	for (int column = 0; column < columns; column++)
		text[column] = '0' + (column + 1) % 10;
	text[columns - 1] = '>';
	text[0] = 'A' + row;
	text[columns] = '\n';
}

/* The test pattern, as one line for each row. */
char *ruler_text(const struct display *lcd)
{
	size_t length = lcd->rows * (lcd->columns + 1);
	char *text = resize(NULL, length + 1);

	for (int row = 0; row < lcd->rows; row++)
		draw_ruler(text + row * (lcd->columns + 1), row, lcd->columns);
	text[length] = '\0';
	return text;
}

/* The same for the display. It leaves the cursor at home. */
char *ruler_escapes(const struct display *lcd)
{
	const char *text = ruler_text(lcd), *escapes = CLEAR_AND_LIGHT;

	for (int row = 0; row < lcd->rows; row++)
		escapes = format("%s" GOTO_ROW "%.*s", escapes, row + 1, lcd->columns,
				 text + row * (lcd->columns + 1));
	return format("%s" GOTO_ROW, escapes, 1);
}

int command_test(const struct options *options, char **args)
{
	struct display lcd;

	display_find(&lcd, options->display);
	display_send(&lcd, "%s", ruler_escapes(&lcd));

	printf("%s should show exactly this:\n", lcd.name);
	print_framed(ruler_text(&lcd), lcd.columns);
	puts("If you see                               The cause or the cure\n"
	     "No > at the right edge, or an empty row  display_width or display_height is wrong\n"
	     "One row that stops half way              the display needs split_row\n"
	     "Rows out of order or indented            correct the width, or give row0_addr etc.\n"
	     "Digits out of order, or wrong letters    data pins are swapped or loose\n"
	     "Nothing, or a row of blocks              turn the trimmer; check RS, E and RW");
	return EXIT_SUCCESS;
}

static void show_telltales(const struct display *lcd)
{
	display_send(lcd, CLEAR_AND_LIGHT ROM_TELLTALES);
	printf("%s now shows four symbols (codes b2 b6 e0 e2). Find them in this list:\n",
	       lcd->name);
	for (const struct rom *rom = roms; rom->name; rom++)
		printf("  %s  rom=%s\n", rom->telltales, rom->name);
	printf("Add that rom= to your dtoverlay line. To try it now: lcdctl -d %s set rom NAME\n",
	       lcd->name);
}

/* Shows one screen of codes from @code on, and returns the code that follows it. */
static int show_page(const struct display *lcd, int code)
{
	/* Rows that start at round numbers are easier to count along. */
	int width = lcd->columns >= 16 ? 16 : lcd->columns >= 8 ? 8 : lcd->columns;

	display_send(lcd, "\f");
	for (int row = 0; row < lcd->rows && code <= LAST_CODE; row++) {
		char text[16 * sizeof(ROM_CODE)], *end = text;
		int first = code;

		for (; code < first + width && code <= LAST_CODE; code++)
			end += sprintf(end, ROM_CODE, code);
		display_send(lcd, GOTO_ROW "%s", row + 1, text);
		printf("  row %d: %02x-%02x\n", row + 1, first, code - 1);
	}
	return code;
}

static bool wants_more(void)
{
	int answer, c;

	puts("Press Enter to see more of the ROM, or type q to stop.");
	fflush(stdout);
	answer = getchar();
	for (c = answer; c != '\n' && c != EOF; c = getchar())
		;
	return answer != EOF && answer != 'q';
}

int command_rom(const struct options *options, char **args)
{
	int code = FIRST_CODE;
	struct display lcd;

	display_find(&lcd, options->display);
	show_telltales(&lcd);
	while (code <= LAST_CODE && wants_more())
		code = show_page(&lcd, code);
	return EXIT_SUCCESS;
}
