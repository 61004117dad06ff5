// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl watch: mirrors the screen in a terminal. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

#define PERIOD_US	100000
#define EXTRA_LINES	3	/* two edges and the state */

struct frame {
	char screen[SCREEN_SIZE];
	char state[VALUE_SIZE];
};

int command_watch(const struct options *options, char **args)
{
	bool in_place = isatty(STDOUT_FILENO);
	struct frame shown = { }, now;
	struct display lcd;

	display_find(&lcd, options->display);
	for (;; usleep(PERIOD_US)) {
		if (read_file(lcd.dir, "screen", now.screen, sizeof(now.screen)) < 0 ||
		    !read_value(lcd.dir, "state", now.state))
			errx(EXIT_FAILURE, "%s %s", lcd.name, errno != EACCES ? "has gone away" :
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
	}
}
