// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl rom: pages through the character ROM, so that a person can tell which it is. */

#include <string.h>

#include "commands.h"
#include "lib/pattern.h"

#define FIRST_CODE	0x10	/* lower codes are the user's glyphs */
#define LAST_CODE	0xff

static void print_telltales(enum textlcd_rom rom)
{
	char *signs = rom_telltales(rom);

	printf("  %s  rom=%s\n", signs, textlcd_rom_name(rom));
	free(signs);
}

static void show_telltales(const struct display *lcd)
{
	send_or_exit(lcd, CLEAR_AND_LIGHT ROM_TELLTALES);
	printf("%s now shows four symbols (codes b2 b6 e0 e2). Find them in this list:\n",
	       lcd->name);
	for (int rom = TEXTLCD_ROM_ASCII + 1; rom < TEXTLCD_ROMS; rom++)
		print_telltales(rom);
	print_telltales(TEXTLCD_ROM_ASCII);
	printf("Add that rom= to your dtoverlay line. To try it now: lcdctl -d %s set rom NAME\n",
	       lcd->name);
}

/* Shows one screen of codes from @code on, and returns the code that follows it. */
static int show_page(const struct display *lcd, int code)
{
	/* Rows that start at round numbers are easier to count along. */
	int width = lcd->columns >= 16 ? 16 : lcd->columns >= 8 ? 8 : lcd->columns;
	struct string screen;

	putc('\f', string_begin(&screen));
	for (int row = 0; row < lcd->rows && code <= LAST_CODE; row++) {
		int first = code;

		fprintf(screen.out, GOTO, row + 1, 1);
		for (; code < first + width && code <= LAST_CODE; code++)
			fprintf(screen.out, ROM_CODE, code);
		printf("  row %d: %02x-%02x\n", row + 1, first, code - 1);
	}
	send_or_exit(lcd, string_end(&screen));
	free(screen.text);
	return code;
}

/* What is too long to be an answer stops it too. */
static bool wants_more(void)
{
	char answer[VALUE_SIZE];

	puts("Press Enter to see more of the ROM, or type q to stop.");
	fflush(stdout);
	return fgets(answer, sizeof(answer), stdin) && strchr(answer, '\n') && answer[0] != 'q';
}

int command_rom(const struct options *options, char **args)
{
	int code = FIRST_CODE;
	struct display lcd;

	need_display(&lcd, options->display);
	show_telltales(&lcd);
	while (code <= LAST_CODE && wants_more())
		code = show_page(&lcd, code);
	return EXIT_SUCCESS;
}
