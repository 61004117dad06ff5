// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl watch: mirrors in a terminal what is in front on the display. */

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"

#define PERIOD_MS	100
#define EXTRA_LINES	3	/* two edges and the state */

struct frame {
	char screen[SCREEN_SIZE];
	char state[VALUE_SIZE];
};

int command_watch(const struct options *options, char **args)
{
	struct pollfd output = { .fd = STDOUT_FILENO };
	bool in_place = isatty(STDOUT_FILENO);
	struct frame shown = { }, now;
	struct display lcd;

	need_display(&lcd, options->display);
	need_sysfs(&lcd);

	/* The wait ends early if nobody reads the output any more, as after "watch | head". */
	do {
		long length = display_read(&lcd, now.screen);

		if (length < 0 || !read_value(lcd.dir, "state", now.state))
			errx(EXIT_FAILURE, "%s %s", lcd.name, length != -EACCES ? "has gone away" :
			     "may be read only by root and the group video");
		if (!strcmp(now.screen, shown.screen) && !strcmp(now.state, shown.state))
			continue;

		if (in_place && shown.screen[0])
			printf("\r\033[%dA\033[J", lcd.rows + EXTRA_LINES);
		print_framed(now.screen, lcd.columns);
		printf("%s: %s\n", lcd.name, now.state);
		if (fflush(stdout))
			err(EXIT_FAILURE, "standard output");
		shown = now;
	} while (poll(&output, 1, PERIOD_MS) <= 0);
	return EXIT_SUCCESS;
}
