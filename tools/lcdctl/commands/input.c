// SPDX-License-Identifier: GPL-2.0-only
/* The text that a command takes. These exit if it cannot be read. */

#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input.h"

#define PATIENCE_MS	2000

/* Someone who forgot --follow would see a blank display for ever. This is when to tell them. */
long long hint_time(void)
{
	struct stat input;

	if (!isatty(STDERR_FILENO) || fstat(STDIN_FILENO, &input) || !S_ISFIFO(input.st_mode))
		return NEVER;
	return now_ms() + PATIENCE_MS;
}

static size_t read_some(int fd, const char *name, char *buf, size_t size, long long *hint_at)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };
	long length;

	if (*hint_at != NEVER && (!poll(&input, 1, ms_until(*hint_at)) || now_ms() > *hint_at)) {
		warnx("waiting for the pipe to end; with --follow, each line shows as it comes");
		*hint_at = NEVER;
	}
	length = read(fd, buf, size);
	if (length < 0)
		err(EXIT_FAILURE, "%s", name);
	return length;
}

wchar_t *input_arguments(char **args)
{
	struct string line;
	wchar_t *text;

	for (string_begin(&line); *args; args++)
		fprintf(line.out, "%s%s", *args, args[1] ? " " : "");
	string_end(&line);
	text = text_decode(line.text, line.length);
	free(line.text);
	if (!text)
		errx(EXIT_FAILURE, "the text " NOT_UTF8);
	return text;
}

/* Reads up to INPUT_SIZE bytes, and sets @more if there are more. */
wchar_t *input_file(int fd, const char *name, long long hint_at, bool *more)
{
	static char bytes[INPUT_SIZE + 1];
	size_t size = 0, length;
	wchar_t *text;

	do {
		length = read_some(fd, name, bytes + size, sizeof(bytes) - size, &hint_at);
		size += length;
		*more = size > INPUT_SIZE;
	} while (length && !*more);

	text = text_decode(bytes, *more ? text_whole_length(bytes, INPUT_SIZE) : size);
	if (!text)
		errx(EXIT_FAILURE, "%s " NOT_UTF8, name);
	return text;
}

static wchar_t *end_line(struct lines *lines)
{
	size_t length = lines->length;

	lines->number++;
	lines->length = 0;
	lines->cut = length > INPUT_LINE_SIZE;
	if (lines->cut)
		length = text_whole_length(lines->line, INPUT_LINE_SIZE);
	return text_decode(lines->line, length);
}

/*
 * Reads standard input once, and gives @take each line that is complete, or NULL for one that
 * is not UTF-8. A \r ends a line too, as in a progress meter. Returns false at the end.
 */
bool input_lines(struct lines *lines, void (*take)(void *user, wchar_t *line), void *user)
{
	char bytes[INPUT_LINE_SIZE];
	size_t size = read_some(STDIN_FILENO, STANDARD_INPUT, bytes, sizeof(bytes),
				&lines->hint_at);

	for (size_t i = 0; i < size; i++) {
		char c = bytes[i];

		if (c != '\r' && c != '\n') {
			if (lines->length < sizeof(lines->line))
				lines->line[lines->length++] = c;
		} else if (lines->length || (c == '\n' && !lines->after_return)) {
			take(user, end_line(lines));
		} else if (c == '\r') {
			continue;
		}
		lines->after_return = c == '\r';
	}
	if (!size && lines->length)
		take(user, end_line(lines));
	return size;
}
