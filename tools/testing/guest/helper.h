/* SPDX-License-Identifier: GPL-2.0-only */
/* What the helpers that provoke faults share: small files, time and seeded chance. */
#ifndef HELPER_H
#define HELPER_H

#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

/* Uniform enough below a limit, and the same with every C library */
static inline unsigned int draw(unsigned long long *seed, unsigned int limit)
{
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;

	return (*seed >> 33) % limit;
}

static inline long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static inline int open_in(const char *directory, const char *name, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", directory, name);

	return open(path, flags);
}

/* Returns 0 or an errno. */
static inline int put(const char *directory, const char *name, const char *text)
{
	int error, fd = open_in(directory, name, O_WRONLY);

	if (fd < 0)
		return errno;
	error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	close(fd);

	return error;
}

/* The file must be there, and fit. */
static inline char *get(const char *directory, const char *name, char *text, size_t size)
{
	int fd = open_in(directory, name, O_RDONLY);
	ssize_t len = fd < 0 ? -1 : read(fd, text, size);

	if (len < 0 || (size_t)len == size)
		err(2, "cannot read %s/%s", directory, name);
	text[len] = '\0';
	close(fd);

	return text;
}

static inline long get_number(const char *directory, const char *name)
{
	char text[32];

	return atol(get(directory, name, text, sizeof(text)));
}

#endif /* HELPER_H */
