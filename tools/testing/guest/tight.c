// SPDX-License-Identifier: GPL-2.0-only
/*
 * tight RACE ROUNDS DEVICE LCD SYS SIM
 *
 * Runs one race with no pauses, on a display of 20x4 or more whose repair is off.
 * It counts rounds and not seconds, so a busy host only makes it slower.
 */

#include "helper.h"

#include <pthread.h>
#include <stdatomic.h>

#define ROWS		4
#define COLUMNS		20
#define LONG_ROW	1000
#define LONG_WRITE	512

static const char *device, *lcd, *sys, *sim;
static unsigned int rounds;
static atomic_uint finished;

static int must_open(int fd, const char *name)
{
	if (fd < 0)
		err(2, "%s", name);

	return fd;
}

static int open_lcd(void)
{
	return must_open(open(lcd, O_WRONLY), lcd);
}

static void send(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text))
		err(1, "write");
}

static void must_put(const char *directory, const char *name, const char *text)
{
	errno = put(directory, name, text);
	if (errno)
		err(1, "%s/%s", directory, name);
}

/* One of the simulator's key=value lines */
static long sim_value(const char *file, const char *key)
{
	char text[1024] = "\n", start[32];
	const char *line;

	get(sim, file, text + 1, sizeof(text) - 1);
	sprintf(start, "\n%s=", key);
	line = strstr(text, start);
	if (!line)
		errx(2, "%s has no %s", file, key);

	return atol(line + strlen(start));
}

/* Runs the function in that many threads, and gives each its number. */
static void in_threads(unsigned long count, void *(*function)(void *))
{
	pthread_t threads[count];
	unsigned long i;

	for (i = 0; i < count; i++)
		if (pthread_create(&threads[i], NULL, function, (void *)i))
			errx(2, "cannot start a thread");
	for (i = 0; i < count; i++)
		pthread_join(threads[i], NULL);
}

/* Unbinds as soon as a frame reaches the chip. That frame must end before the chip is off. */
static void race_unbind(void)
{
	const char *name = strrchr(device, '/') + 1;
	char link[PATH_MAX], *driver;
	unsigned int round, row;

	snprintf(link, sizeof(link), "%s/driver", device);
	driver = realpath(link, NULL);
	if (!driver)
		err(2, "%s", link);

	for (round = 0; round < rounds; round++) {
		int unbind = must_open(open_in(driver, "unbind", O_WRONLY), "unbind");
		char text[256] = "\f";
		int fd = open_lcd();
		long bytes;

		for (row = 0; row < ROWS; row++)
			strcat(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!$%&\n");
		must_put(sim, "reset", "counters");
		send(fd, text);
		while (!sim_value("counters", "bytes"))
			;
		send(unbind, name);

		bytes = sim_value("counters", "bytes");
		close(fd);
		close(unbind);
		if (sim_value("registers", "display"))
			errx(1, "round %u: the display is on after unbind", round);
		if (sim_value("counters", "bytes") != bytes)
			errx(1, "round %u: bytes reach the chip after unbind", round);
		must_put(driver, "bind", name);
	}
	free(driver);
}

static void *check_own_row(void *number)
{
	unsigned int round, i, row = (unsigned long)number;
	char text[64], wanted[COLUMNS + 1] = "", glass[1024];
	int fd = open_lcd();
	const char *shown;

	for (round = 0; round < rounds; round++) {
		memset(wanted, 'a' + round % 26, COLUMNS);
		sprintf(text, "\033[%uH%s", row + 1, wanted);
		send(fd, text);
		if (fsync(fd))
			err(1, "fsync");

		shown = get(sim, "text", glass, sizeof(glass));
		for (i = 0; i < row; i++)
			shown = strchr(shown, '\n') + 1;
		if (strncmp(shown, wanted, COLUMNS))
			errx(1, "round %u: row %u is not %s after fsync:\n%s", round, row, wanted,
			     glass);
	}
	close(fd);

	return NULL;
}

static void race_fsync(void)
{
	in_threads(ROWS, check_own_row);
}

/* The part that shows is always the same, so that no store waits for the bus. */
static char *long_row(char *text, char letter)
{
	memset(text, letter, LONG_ROW);
	memset(text, '-', LONG_ROW / 10);
	memcpy(text + LONG_ROW, "\n", 2);

	return text;
}

static void *store_or_read(void *number)
{
	unsigned int round, thread = (unsigned long)number;
	char text[LONG_ROW + 2], got[4096];
	int fd = must_open(open_in(sys, "row0", O_RDWR), "row0");
	ssize_t len;

	if (thread < 2) {
		for (round = 0; round < rounds; round++)
			send(fd, long_row(text, (thread ? 'a' : 'A') + round % 26));
		finished++;
	}
	while (thread == 2 && finished < 2) {
		len = pread(fd, got, sizeof(got), 0);
		if (len < 0)
			err(1, "read");
		if (len != LONG_ROW + 1 || memcmp(got, long_row(text, got[LONG_ROW - 1]), len))
			errx(1, "row0 reads as a text that nobody stored: %.*s", (int)len, got);
	}
	close(fd);

	return NULL;
}

static void race_row(void)
{
	char text[LONG_ROW + 2];

	must_put(sys, "scroll_step_ms", "0");
	must_put(sys, "row0", long_row(text, '-'));
	in_threads(3, store_or_read);
}

static long frames_drawn(void)
{
	char directory[64];

	snprintf(directory, sizeof(directory), "/sys/kernel/debug/textlcd%s", strrchr(lcd, '/'));

	return get_number(directory, "frames");
}

/* The text is wrong from this write's first byte until its last. The cursor asks for frames. */
static void *spoil_and_restore(void *unused)
{
	static const char end[] = "\fwhole\033[Lc";
	char text[LONG_WRITE];
	long last = frames_drawn() + rounds;
	int i, fd = open_lcd();

	memset(text, 'x', sizeof(text));
	text[0] = '\b';
	memcpy(text + sizeof(text) - sizeof(end), end, sizeof(end));
	while (frames_drawn() < last) {
		for (i = 0; i < 8; i++) {
			text[sizeof(text) - 2] = i % 2 ? 'c' : 'C';
			send(fd, text);
		}
	}
	close(fd);

	return unused;
}

/* Every write leaves the screen as it was, so only a copy made during one sends anything. */
static void race_snapshot(void)
{
	int fd = open_lcd();

	send(fd, "\fwhole");
	close(fd);
	must_put(sim, "reset", "counters");
	in_threads(3, spoil_and_restore);
	if (sim_value("counters", "data"))
		errx(1, "%ld cells were drawn from the middle of a write",
		     sim_value("counters", "data"));
}

static void *turn_pages(void *number)
{
	static const char page[] = "\033[LP\033[LG11f;secret\001\337";
	unsigned int round, thread = (unsigned long)number;
	char text[1024];

	for (round = 0; thread < 2 && round < rounds; round++) {
		int fd = open_lcd();

		send(fd, page);
		send(fd, round % 2 ? "\033[Lp" : page);
		close(fd);
	}
	finished += thread < 2;

	while (finished < 2 && thread >= 2) {
		if (thread == 2)
			must_put(sys, "encoding", round++ % 2 ? "utf-8" : "latin1");
		get("", lcd, text, sizeof(text));
		if (strncmp(text, "secret", 6) && strncmp(text, "shared", 6))
			errx(1, "the device reads as no screen:\n%s", text);
		if (strncmp(get(sys, "screen", text, sizeof(text)), "shared", 6))
			errx(1, "sysfs shows a page:\n%s", text);
	}

	return NULL;
}

/* Two threads open and close pages, while two read them and change a setting. */
static void race_pages(void)
{
	int fd = open_lcd();
	char text[1024];

	send(fd, "\fshared");
	close(fd);
	in_threads(4, turn_pages);
	if (strncmp(get(sim, "text", text, sizeof(text)), "shared ", 7))
		errx(1, "a page is left on the glass:\n%s", text);
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} races[] = {
		{ "unbind", race_unbind }, { "fsync", race_fsync },
		{ "row", race_row }, { "snapshot", race_snapshot }, { "pages", race_pages },
	};
	unsigned int i;

	for (i = 0; argc == 7 && i < ARRAY_SIZE(races); i++) {
		if (strcmp(argv[1], races[i].name))
			continue;

		rounds = atoi(argv[2]);
		device = argv[3];
		lcd = argv[4];
		sys = argv[5];
		sim = argv[6];
		races[i].run();

		return 0;
	}

	errx(2, "usage: tight unbind|fsync|row|snapshot|pages ROUNDS DEVICE LCD SYS SIM");
}
