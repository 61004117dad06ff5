// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl test: a pattern that reveals a wrong size or wiring. */

#include "commands.h"
#include "lib/pattern.h"

int command_test(const struct options *options, char **args)
{
	struct display lcd;
	char *ruler;

	need_display(&lcd, options->display);
	ruler = ruler_escapes(&lcd);
	send_or_exit(&lcd, ruler);
	free(ruler);

	printf("%s should show exactly this:\n", lcd.name);
	ruler = ruler_text(&lcd);
	print_framed(ruler, lcd.columns);
	free(ruler);
	puts("If you see                               The cause or the cure\n"
	     "No > at the right edge, or an empty row  display_width or display_height is wrong\n"
	     "One row that stops half way              the display needs split_row\n"
	     "Rows out of order or indented            correct the width, or give row0_addr etc.\n"
	     "Digits out of order, or wrong letters    data pins are swapped or loose\n"
	     "Nothing, or a row of blocks              turn the trimmer; check RS, E and RW");
	return EXIT_SUCCESS;
}
