// SPDX-License-Identifier: GPL-2.0-only
/* The driver's lines in the kernel's log. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "file.h"
#include "log.h"

#define RECORD_SIZE	8192	/* a smaller read of /dev/kmsg may fail */

/*
 * Returns those from record number @since on, from malloc(), or NULL if the log cannot be read.
 * @next, unless it is NULL, gets the number of the record that will follow.
 */
char *log_read(long long since, long long *next)
{
	int fd = open(ROOT "/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[RECORD_SIZE];
	struct string lines;
	long long number;
	long length;

	if (fd < 0)
		return NULL;

	/* EPIPE: older records were overwritten. */
	string_begin(&lines);
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || (length && errno == EPIPE)) {
		record[max(length, 0L)] = '\0';
		for (char *rest = record, *line; (line = strsep(&rest, "\n"));) {
			const char *text = strchr(line, ';');

			if (!text || sscanf(line, "%*d,%lld,", &number) != 1)
				continue;
			if (next)
				*next = number + 1;
			if (number >= since && starts_with(text + 1, "textlcd"))
				fprintf(lines.out, "%s\n", text + 1);
		}
	}
	close(fd);
	return string_end(&lines);
}
