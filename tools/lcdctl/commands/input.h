/* SPDX-License-Identifier: GPL-2.0-only */
/* The text that a command takes: its arguments, a whole file, or lines as they come. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include "cli/cli.h"

#define STANDARD_INPUT	"standard input"

/* The most that is used of one line */
#define INPUT_LINE_SIZE	4096

struct lines {
	char line[INPUT_LINE_SIZE + 1];	/* the one that is not complete yet */
	size_t length;
	unsigned long number;
	bool cut;			/* the last one was too long */
	bool after_return;
	long long hint_at;
};

long long hint_time(void);
wchar_t *input_arguments(char **args);
wchar_t *input_file(int fd, const char *name, long long hint_at, bool *more);
bool input_lines(struct lines *lines, void (*take)(void *user, wchar_t *line), void *user);

#endif
