// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display and writing to it. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcdctl.h"

#define SELECT_UTF8	"\033%%G"

static int by_number(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

size_t display_list(glob_t *dirs)
{
	if (glob("/sys/class/textlcd/lcd*", 0, NULL, dirs))
		return 0;
	qsort(dirs->gl_pathv, dirs->gl_pathc, sizeof(*dirs->gl_pathv), by_number);
	return dirs->gl_pathc;
}

/* Fails if the display has gone away. @dir must outlive @lcd. */
bool display_init(struct display *lcd, const char *dir)
{
	lcd->dir = dir;
	lcd->name = basename(dir);
	snprintf(lcd->node, sizeof(lcd->node), "/dev/%s", lcd->name);
	lcd->columns = read_number(dir, "columns");
	lcd->rows = read_number(dir, "rows");

	return lcd->columns >= 1 && lcd->columns <= MAX_COLUMNS &&
	       lcd->rows >= 1 && lcd->rows <= MAX_ROWS;
}

bool display_matches(const struct display *lcd, const char *wanted)
{
	struct stat ours, theirs;

	if (!wanted || !strcmp(wanted, lcd->name) || !strcmp(wanted, lcd->name + strlen("lcd")))
		return true;
	if (value_is(lcd->dir, "label", wanted))
		return true;

	/* A path, perhaps one of udev's links. */
	return !stat(wanted, &theirs) && S_ISCHR(theirs.st_mode) &&
	       !stat(lcd->node, &ours) && ours.st_rdev == theirs.st_rdev;
}

void display_find(struct display *lcd, const char *wanted)
{
	static glob_t dirs;
	size_t count = display_list(&dirs);

	for (size_t i = 0; i < count; i++)
		if (display_init(lcd, dirs.gl_pathv[i]) && display_matches(lcd, wanted))
			return;

	if (wanted)
		errx(EXIT_FAILURE, "no display '%s'; 'lcdctl status' lists them", wanted);
	errx(EXIT_FAILURE, "no display; 'lcdctl status' says why");
}

static void fail(const struct display *lcd)
{
	errx(EXIT_FAILURE, "%s: %s; 'lcdctl status' says more", lcd->node, strerror(errno));
}

/* root's echo to a display that is not there yet makes a file, and that keeps the name. */
bool is_ordinary_file(const char *path)
{
	struct stat file;

	return !stat(path, &file) && S_ISREG(file.st_mode);
}

int display_open(const struct display *lcd)
{
	int fd;

	if (is_ordinary_file(lcd->node))
		errx(EXIT_FAILURE, "%s is an ordinary file; a reboot removes it", lcd->node);

	fd = open(lcd->node, O_WRONLY);
	if (fd < 0)
		fail(lcd);

	/* During an outage the first write fails. A later fsync() reports that. */
	if (dprintf(fd, SELECT_UTF8) < 0 && dprintf(fd, SELECT_UTF8) < 0)
		fail(lcd);
	return fd;
}

/* Returns once the glass shows the text, and exits if it cannot. */
void display_write(const struct display *lcd, int fd, const char *text)
{
	if (dprintf(fd, "%s", text) < 0 || fsync(fd))
		fail(lcd);
}

/* As display_write(), through a file of its own. */
void display_send(const struct display *lcd, const char *template, ...)
{
	int fd = display_open(lcd);
	va_list args;

	va_start(args, template);
	if (vdprintf(fd, template, args) < 0 || fsync(fd) || close(fd))
		fail(lcd);
	va_end(args);
}

static void print_edge(int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

/* @screen has one full-width line a row. */
void print_framed(const char *screen, int columns)
{
	print_edge(columns);
	while (*screen) {
		int length = strcspn(screen, "\n");

		printf("|%.*s|\n", length, screen);
		screen += length + (screen[length] == '\n');
	}
	print_edge(columns);
}
