// SPDX-License-Identifier: GPL-2.0-only
/* Reading files with a limit, and the small files of sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"

/* Reads until @buf is full or the file ends, and returns the length. */
long read_fully(int fd, char *buf, size_t size)
{
	size_t done = 0;

	while (done < size) {
		long length = read(fd, buf + done, size - done);

		if (length < 0)
			return -errno;
		if (!length)
			break;
		done += length;
	}
	return done;
}

bool exists(const char *template, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, template);
	vsnprintf(path, sizeof(path), template, args);
	va_end(args);
	return !access(path, F_OK);
}

bool is_ordinary_file(const char *path)
{
	struct stat file;

	return !stat(path, &file) && S_ISREG(file.st_mode);
}

static int open_in(const char *dir, const char *file, int flags)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/%s", dir, file);
	fd = open(path, flags | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

/* Returns the length of a small file, which is left terminated in @buf. */
long read_file(const char *dir, const char *file, char *buf, size_t size)
{
	int fd = open_in(dir, file, O_RDONLY);
	long length;

	buf[0] = '\0';
	if (fd < 0)
		return fd;
	length = read_fully(fd, buf, size - 1);
	close(fd);
	buf[max(length, 0L)] = '\0';
	return length;
}

/* The first line of a file; empty if it cannot be read. */
bool read_value(const char *dir, const char *file, char value[VALUE_SIZE])
{
	if (read_file(dir, file, value, VALUE_SIZE) < 0)
		return false;
	value[strcspn(value, "\n")] = '\0';
	return true;
}

int read_number(const char *dir, const char *file)
{
	char value[VALUE_SIZE];

	read_value(dir, file, value);
	return strtol(value, NULL, 10);
}

bool value_is(const char *dir, const char *file, const char *expected)
{
	char value[VALUE_SIZE];

	return read_value(dir, file, value) && !strcmp(value, expected);
}

/* The last component of a link's target; empty if there is no such link. */
bool link_name(const char *dir, const char *link, char name[VALUE_SIZE])
{
	char path[PATH_MAX], target[PATH_MAX];

	name[0] = '\0';
	snprintf(path, sizeof(path), "%s/%s", dir, link);
	if (!realpath(path, target))
		return false;
	snprintf(name, VALUE_SIZE, "%s", last_component(target));
	return true;
}

/* Stores a line in a file that exists, with one write. */
int write_file(const char *dir, const char *file, const char *text)
{
	int fd = open_in(dir, file, O_WRONLY | O_TRUNC | O_NOFOLLOW), error;
	char *line;

	if (fd < 0)
		return fd;
	line = format("%s\n", text);
	error = write(fd, line, strlen(line)) < 0 ? -errno : 0;
	close(fd);
	free(line);
	return error;
}

/* musl has only the basename() that may change its argument. */
const char *last_component(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}
