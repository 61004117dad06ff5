// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display, and writing to its device. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"

#define SELECT_UTF8	"\033%G"

static bool has_size(const struct display *lcd)
{
	return lcd->columns >= 1 && lcd->columns <= MAX_COLUMNS &&
	       lcd->rows >= 1 && lcd->rows <= MAX_ROWS;
}

/* Whether /dev/lcd is this display's */
bool display_has_first_node(const struct display *lcd)
{
	char ours[VALUE_SIZE], its[VALUE_SIZE];

	return exists(FIRST_NODE) && link_name(lcd->dir, "device", ours) &&
	       link_name(ROOT "/sys/class/misc/lcd", "device", its) && !strcmp(ours, its);
}

/* Fails if the display has gone away. */
bool display_init(struct display *lcd, const char *dir)
{
	snprintf(lcd->dir, sizeof(lcd->dir), "%s", dir);
	snprintf(lcd->name, sizeof(lcd->name), "%s", last_component(dir));
	snprintf(lcd->node, sizeof(lcd->node), ROOT "/dev/%s", lcd->name);
	lcd->columns = read_number(dir, "columns");
	lcd->rows = read_number(dir, "rows");

	/* A container may have been given only that name. */
	if (!exists("%s", lcd->node) && display_has_first_node(lcd))
		snprintf(lcd->node, sizeof(lcd->node), FIRST_NODE);
	return has_size(lcd);
}

static int by_number(const void *a, const void *b)
{
	return strverscmp(((const struct display *)a)->name, ((const struct display *)b)->name);
}

/* Returns how many there are. Free @list. */
int display_list(struct display **list)
{
	glob_t dirs = { };
	int count = 0;

	glob(DISPLAYS "/lcd*", 0, NULL, &dirs);
	*list = zeroes(dirs.gl_pathc * sizeof(**list));
	for (size_t i = 0; i < dirs.gl_pathc; i++)
		count += display_init(&(*list)[count], dirs.gl_pathv[i]);
	globfree(&dirs);
	qsort(*list, count, sizeof(**list), by_number);
	return count;
}

/* By its name or its label, in any letter case */
bool display_is_called(const struct display *lcd, const char *name)
{
	char label[VALUE_SIZE];

	return !strcasecmp(name, lcd->name) ||
	       (read_value(lcd->dir, "label", label) && !strcasecmp(name, label));
}

static bool matches(const struct display *lcd, const char *wanted)
{
	struct stat ours, theirs;

	if (!strcmp(wanted, lcd->name) || !strcmp(wanted, lcd->name + strlen("lcd")) ||
	    value_is(lcd->dir, "label", wanted))
		return true;
	if (!strcmp(wanted, FIRST_NODE))
		return display_has_first_node(lcd);

	/* A path, perhaps one of udev's links */
	return !stat(wanted, &theirs) && S_ISCHR(theirs.st_mode) &&
	       !stat(lcd->node, &ours) && ours.st_rdev == theirs.st_rdev;
}

/* For a container with no sysfs. The device tells its size, and is no terminal. */
static bool find_by_node(struct display *lcd, const char *wanted)
{
	struct winsize size = { };
	int fd;

	*lcd = (struct display){ };
	if (wanted && strchr(wanted, '/'))
		snprintf(lcd->node, sizeof(lcd->node), "%s", wanted);
	else if (wanted)
		snprintf(lcd->node, sizeof(lcd->node), FIRST_NODE "%s",
			 wanted + (starts_with(wanted, "lcd") ? strlen("lcd") : 0));
	else
		snprintf(lcd->node, sizeof(lcd->node), FIRST_NODE "%s",
			 exists(FIRST_NODE) ? "" : "0");
	snprintf(lcd->name, sizeof(lcd->name), "%s", last_component(lcd->node));

	fd = open(lcd->node, O_WRONLY | O_NOCTTY | O_NONBLOCK);
	if (fd < 0)
		return false;
	if (!isatty(fd))
		ioctl(fd, TIOCGWINSZ, &size);
	close(fd);
	lcd->columns = size.ws_col;
	lcd->rows = size.ws_row;
	return has_size(lcd);
}

/* With no @wanted it finds the first, and in a container the first whose device is there. */
bool display_find(struct display *lcd, const char *wanted)
{
	struct display *list;
	int count = display_list(&list), found = wanted || !count ? -1 : 0;

	for (int i = count - 1; i >= 0; i--)
		if (wanted ? matches(&list[i], wanted) : exists("%s", list[i].node))
			found = i;
	if (found >= 0)
		*lcd = list[found];
	free(list);
	return found >= 0 || (!exists(ROOT "/sys/class") && find_by_node(lcd, wanted));
}

/* The sysfs directory of its light's LED, if there is one */
bool display_led(const struct display *lcd, char dir[VALUE_SIZE])
{
	snprintf(dir, VALUE_SIZE, ROOT "/sys/class/leds/%s::backlight", lcd->name);
	return exists("%s", dir);
}

/* Nearly all displays have the A00, so it stands for one that cannot be asked. */
enum textlcd_rom display_rom(const struct display *lcd)
{
	char name[VALUE_SIZE];

	read_value(lcd->dir, "rom", name);
	for (int rom = 0; rom < TEXTLCD_ROMS; rom++)
		if (!strcmp(name, textlcd_rom_name(rom)))
			return rom;
	return TEXTLCD_ROM_A00;
}

/* Returns a file that takes UTF-8, or -ENOTTY if an ordinary file has the device's name. */
int display_open(const struct display *lcd)
{
	int fd, error = 0;

	if (is_ordinary_file(lcd->node))
		return -ENOTTY;
	fd = open(lcd->node, O_WRONLY);
	if (fd < 0)
		return -errno;

	/* During an outage the first write fails. A later fsync() reports that. */
	for (int tries = 2; tries--;) {
		if (write(fd, SELECT_UTF8, strlen(SELECT_UTF8)) >= 0)
			return fd;
		error = -errno;
	}
	close(fd);
	return error;
}

/* Returns once the glass shows the text. After -EIO, it shows when the panel answers again. */
int display_write(int fd, const char *text)
{
	return write(fd, text, strlen(text)) < 0 || fsync(fd) ? -errno : 0;
}

/* Reads what is in front, which is a page if there is one. */
long display_read(const struct display *lcd, char screen[SCREEN_SIZE])
{
	int fd = open(lcd->node, O_RDONLY | O_CLOEXEC);
	long length;

	if (fd < 0)
		return -errno;
	length = read_fully(fd, screen, SCREEN_SIZE - 1);
	close(fd);
	screen[max(length, 0L)] = '\0';
	return length;
}
