// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl run: starts a program with the display as its terminal's screen. */

#include <errno.h>
#include <unistd.h>

#include "commands.h"

/* As a shell's */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

static int set_number(const char *name, int number)
{
	char value[VALUE_SIZE];

	snprintf(value, sizeof(value), "%d", number);
	return setenv(name, value, true);
}

int command_run(const struct options *options, char **args)
{
	struct display lcd;
	int fd;

	need_display(&lcd, options->display);
	fd = display_open(&lcd);
	if (fd < 0)
		display_failed(&lcd, fd);
	if (dup2(fd, STDOUT_FILENO) < 0 || setenv("TERM", "textlcd", true) ||
	    set_number("LINES", lcd.rows) || set_number("COLUMNS", lcd.columns))
		err(EXIT_FAILURE, NULL);
	if (fd != STDOUT_FILENO)
		close(fd);

	execvp(args[0], args);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", args[0]);
}
