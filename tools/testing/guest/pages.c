// SPDX-License-Identifier: GPL-2.0-only
/*
 * pages ioctls LCD		prints the size, and tries other ioctls
 * pages stack LCD COUNT	opens that many pages, and closes them at random
 * pages starve LCD		fails each allocation of a write that opens a page
 * pages charge LCD CGROUP	joins the group, and sees it pay for pages
 */

#include "helper.h"

#include <sys/ioctl.h>
#include <termios.h>

#define MAX_PAGES	1000

/* A page holds 160 cells of four bytes. A sanitizer's margins come on top. */
#define PAGE_LEAST	640
#define PAGE_MOST	4096

static const char *lcd;
static int files[MAX_PAGES];

static int open_lcd(void)
{
	int fd = open(lcd, O_RDWR);

	if (fd < 0)
		err(2, "%s", lcd);

	return fd;
}

static char *front(char *text, size_t size)
{
	return get("", lcd, text, size);
}

static void ioctls(void)
{
	struct termios modes;
	struct winsize size;
	int fd = open_lcd();

	if (!ioctl(fd, TIOCGWINSZ, NULL) || errno != EFAULT)
		err(1, "TIOCGWINSZ with no address");
	if (ioctl(fd, TIOCGWINSZ, &size) || size.ws_xpixel || size.ws_ypixel)
		err(1, "TIOCGWINSZ");
	if (!ioctl(fd, TIOCSWINSZ, &size) || errno != ENOTTY)
		err(1, "TIOCSWINSZ");
	if (!tcgetattr(fd, &modes) || errno != ENOTTY || isatty(fd))
		err(1, "it passes for a terminal");
	printf("%ux%u\n", size.ws_col, size.ws_row);
}

static void open_files(int count)
{
	int i;

	for (i = 0; i < count; i++)
		files[i] = open_lcd();
}

static void open_pages(int count)
{
	char text[32];
	int i;

	for (i = 0; i < count; i++)
		if (write(files[i], text, sprintf(text, "\033[LP%d", i)) < 0)
			err(1, "page %d", i);
}

static void stack(int count)
{
	unsigned long long seed = 1;
	int top = count - 1;
	char text[1024];

	if (count > MAX_PAGES)
		errx(2, "too many pages");

	open_files(count);
	open_pages(count);
	while (top >= 0) {
		int i = draw(&seed, top + 1);

		if (files[i] < 0)
			continue;
		if (atoi(front(text, sizeof(text))) != top)
			errx(1, "page %d should be in front of:\n%s", top, text);

		close(files[i]);
		files[i] = -1;
		while (top >= 0 && files[top] < 0)
			top--;
	}
}

static void starve(void)
{
	static const char text[] = "x\033[LPpage";
	int control = open("/proc/self/fail-nth", O_WRONLY);
	char before[1024], after[1024];
	int nth, fd = open_lcd();

	front(before, sizeof(before));
	for (nth = 1; ; nth++) {
		int error, len = sprintf(after, "%d", nth);

		if (write(control, after, len) < 0)
			err(2, "fail-nth");
		error = write(fd, text, strlen(text)) < 0 ? errno : 0;
		if (write(control, "0", 1) < 0)
			err(2, "fail-nth");

		front(after, sizeof(after));
		if (!error)
			break;
		if (error != ENOMEM || strcmp(before, after))
			errx(1, "allocation %d: %s, and the screen is\n%s", nth, strerror(error),
			     after);
	}

	if (nth < 2 || strncmp(after, "page ", 5))
		errx(1, "after %d failures the screen is\n%s", nth - 1, after);
}

static void charge(const char *group)
{
	long before, each;

	errno = put(group, "cgroup.procs", "0");
	if (errno)
		err(2, "%s", group);

	before = get_number(group, "memory.current");
	open_files(MAX_PAGES);
	open_pages(MAX_PAGES);
	each = (get_number(group, "memory.current") - before) / MAX_PAGES;
	if (each < PAGE_LEAST || each > PAGE_MOST)
		errx(1, "a page is charged as %ld bytes", each);
}

/* Each page differs from the next in every cell. Nothing is closed before the exit. */
static void leave(int count)
{
	static const char *const texts[] = { "aaaaaaaaaaaaaaaa", "bbbbbbbbbbbbbbbb" };
	int i;

	open_files(count);
	for (i = 0; i < count; i++)
		if (dprintf(files[i], "\033[LP%s", texts[i % 2]) < 0)
			err(1, "page %d", i);
}

int main(int argc, char **argv)
{
	lcd = argc > 2 ? argv[2] : NULL;

	if (argc == 3 && !strcmp(argv[1], "ioctls"))
		ioctls();
	else if (argc == 4 && !strcmp(argv[1], "stack"))
		stack(atoi(argv[3]));
	else if (argc == 4 && !strcmp(argv[1], "leave"))
		leave(atoi(argv[3]));
	else if (argc == 3 && !strcmp(argv[1], "starve"))
		starve();
	else if (argc == 4 && !strcmp(argv[1], "charge"))
		charge(argv[3]);
	else
		errx(2, "usage: pages ioctls|stack|leave|starve|charge LCD [COUNT|CGROUP]");

	return 0;
}
