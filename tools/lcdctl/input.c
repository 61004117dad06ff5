// SPDX-License-Identifier: GPL-2.0-only
/* The text that a command shows: its arguments, or standard input if it has none. */

#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

static wchar_t *join(char **args)
{
	char *line = format("%s", *args);
	wchar_t *text;

	while (*++args) {
		char *longer = format("%s %s", line, *args);

		free(line);
		line = longer;
	}
	text = text_decode(line, strlen(line));
	free(line);
	return text;
}

/* Sets @more if there was more input than was read. */
wchar_t *input_text(char **args, bool *more)
{
	wchar_t *text;

	*more = false;
	text = *args ? join(args) : text_read(stdin, "standard input", more);
	drop_controls(text);
	return text;
}

/* The same as UTF-8, without white space at its ends. */
char *input_line(char **args)
{
	bool more;
	wchar_t *text = input_text(args, &more);

	return trim(text_encode(text, wcslen(text)));
}
