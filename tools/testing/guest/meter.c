// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark's jobs for which a shell would be too slow.
 *
 * meter flood LCD		plain writes of whole 20x4 screens, one each 2 ms, for 2 s
 * meter echo LCD		prints the longest that one new digit takes, from open to close
 * meter share LCD TEXT...	writes the texts in turn with O_SYNC, beside a busy process;
 *				prints the percent of the processor for that and for the kernel
 * meter neighbour BUS ADDRESS	prints the longest that another device waits, during 3 s
 */

#include "helper.h"

#include <limits.h>
#include <linux/i2c-dev.h>
#include <signal.h>
#include <sys/ioctl.h>

static long long clock_ns(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static long long now_ns(void)
{
	return clock_ns(CLOCK_MONOTONIC);
}

static int must_open(const char *path)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

static void must_write(int fd, const char *text, size_t len)
{
	if (write(fd, text, len) != (ssize_t)len)
		err(1, "write");
}

/* Any two screens that are fewer than 62 apart differ in every cell. */
static void flood(const char *lcd)
{
	static const char letters[] =
		"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
	int n, cell, fd = must_open(lcd);
	char text[96] = "\033[H";

	for (n = 0; n < 1000; n++) {
		char *next = text + strlen("\033[H");

		for (cell = 0; cell < 80; cell++) {
			if (cell && cell % 20 == 0)
				*next++ = '\n';
			*next++ = letters[(n + cell) % strlen(letters)];
		}
		must_write(fd, text, next - text);
		usleep(2000);
	}
	printf("%s\n", text + strlen("\033[H"));
}

/* The pauses differ, so that the writes meet every part of a repair. */
static void echo(const char *lcd)
{
	long long longest = 0;
	int n;

	for (n = 0; n < 1500; n++) {
		char text[] = { '\r', '0' + n % 10 };
		long long took, began = now_ns();
		int fd = must_open(lcd);

		must_write(fd, text, sizeof(text));
		if (close(fd))
			err(1, "close");

		took = now_ns() - began;
		if (took > longest)
			longest = took;
		usleep(n * 7919 % 20000);
	}
	printf("%lld\n", longest);
}

/* The quickest transfer did not wait at all. */
static void neighbour(const char *bus, const char *address)
{
	long long longest = 0, quickest = LLONG_MAX, end = now_ns() + 3000000000LL;
	int n, fd = must_open(bus);

	if (ioctl(fd, I2C_SLAVE, strtol(address, NULL, 0)))
		err(1, "%s", address);

	for (n = 0; now_ns() < end; n++) {
		long long took, began = now_ns();

		must_write(fd, "", 1);
		took = now_ns() - began;
		if (took > longest)
			longest = took;
		if (took < quickest)
			quickest = took;
		usleep(n * 7919 % 2000);
	}
	printf("%lld\n", longest - quickest);
}

static void share(const char *lcd, char **texts, int count)
{
	long long began = now_ns(), took, own = clock_ns(CLOCK_PROCESS_CPUTIME_ID);
	int n, fd = open(lcd, O_WRONLY | O_SYNC);
	pid_t writer = fork();
	clockid_t writers;

	if (fd < 0 || writer < 0)
		err(1, "%s", lcd);
	for (n = 0; !writer; n = (n + 1) % count)
		must_write(fd, texts[n], strlen(texts[n]));

	while ((took = now_ns() - began) < 500000000)
		;
	own = clock_ns(CLOCK_PROCESS_CPUTIME_ID) - own;
	if (clock_getcpuclockid(writer, &writers))
		errx(1, "the writer has ended");
	printf("left=%lld flusher=%lld\n", 100 * own / took,
	       100 * (took - own - clock_ns(writers)) / took);
	kill(writer, SIGKILL);
}

int main(int argc, char **argv)
{
	if (argc == 3 && !strcmp(argv[1], "flood"))
		flood(argv[2]);
	else if (argc == 3 && !strcmp(argv[1], "echo"))
		echo(argv[2]);
	else if (argc >= 4 && !strcmp(argv[1], "share"))
		share(argv[2], argv + 3, argc - 3);
	else if (argc == 4 && !strcmp(argv[1], "neighbour"))
		neighbour(argv[2], argv[3]);
	else
		errx(2, "usage: meter flood|echo LCD | share LCD TEXT... | neighbour BUS ADDRESS");

	return 0;
}
