// SPDX-License-Identifier: GPL-2.0-only
/*
 * filecheck CASE
 *
 * The parts of /dev/lcdN's contract that a shell cannot check, since it closes a
 * descriptor after each command and hides errors. LCD, SIM and DEVICE in the
 * environment name a 16x2 panel. A case that fails says where, and exits with 1.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define COLUMNS		16
#define SCREEN_BYTES	(2 * (COLUMNS + 1))
#define ATOMIC_BYTES	4096
#define MS		1000000LL

#define EXPECT(condition)	expect(condition, #condition, __LINE__)
#define FAILS(call, error) \
	expect((call) < 0 && errno == (error), #call " gives " #error, __LINE__)

static void expect(bool condition, const char *text, int line)
{
	if (!condition)
		errx(1, "line %d: expected %s (errno is %d)", line, text, errno);
}

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * 1000 * MS + time.tv_nsec;
}

static int open_in(const char *variable, const char *name, int flags)
{
	char path[256];
	int file;

	snprintf(path, sizeof(path), "%s%s", getenv(variable) ?: variable, name);
	file = open(path, flags);
	if (file < 0)
		err(1, "%s", path);

	return file;
}

static int open_lcd(int flags)
{
	return open_in("LCD", "", flags);
}

static bool put(int file, const char *text)
{
	return write(file, text, strlen(text)) == (ssize_t)strlen(text);
}

static void store(const char *variable, const char *name, const char *text)
{
	int file = open_in(variable, name, O_WRONLY);

	EXPECT(put(file, text));
	close(file);
}

static const char *load(const char *variable, const char *name)
{
	int file = open_in(variable, name, O_RDONLY);
	static char text[4096];
	ssize_t n = read(file, text, sizeof(text) - 1);

	EXPECT(n >= 0);
	text[n] = '\0';
	close(file);

	return text;
}

static long long number_after(const char *text, const char *key)
{
	text = strstr(text, key);
	if (!text)
		errx(1, "there is no %s", key);

	return atoll(text + strlen(key));
}

static long long counter(const char *key)
{
	return number_after(load("SIM", "/counters"), key);
}

static bool has_rows(const char *text, const char *top, const char *bottom)
{
	char rows[SCREEN_BYTES + 1];

	snprintf(rows, sizeof(rows), "%-16.16s\n%-16.16s\n", top, bottom);

	return !strcmp(text, rows);
}

static bool glass_is(const char *top, const char *bottom)
{
	return has_rows(load("SIM", "/text"), top, bottom);
}

static bool screen_is(const char *top, const char *bottom)
{
	return has_rows(load("LCD", ""), top, bottom);
}

static void start_from(const char *text)
{
	store("LCD", "", text);
	usleep(20000);
	store("SIM", "/reset", "counters");
}

/* These four judge times, and so need the counted kernel. */

static void follows(void)
{
	int file = open_lcd(O_WRONLY);
	long long start;

	start_from("\f");
	start = now();
	EXPECT(put(file, "one\ntwo"));
	EXPECT(counter("strobes=") == 0);
	EXPECT(screen_is("one", "two"));
	usleep(100000);
	EXPECT(glass_is("one", "two"));
	EXPECT(counter("first_ns=") - start <= 10 * MS);
}

static void follows_a_stream(void)
{
	int file = open_lcd(O_WRONLY);
	long long start;

	start_from("\f");
	start = now();
	for (int i = 0; i < 30; i++) {
		EXPECT(put(file, i % 2 ? "\rodd" : "\reven"));
		usleep(1000);
	}
	EXPECT(counter("strobes=") > 0);
	EXPECT(counter("first_ns=") - start <= 10 * MS);
}

static void one_frame(void)
{
	int file = open_lcd(O_WRONLY);

	start_from("\fone\ntwo");
	EXPECT(put(file, "\f"));
	usleep(1000);
	EXPECT(put(file, "one\n"));
	usleep(1000);
	EXPECT(put(file, "twO"));
	usleep(100000);
	EXPECT(glass_is("one", "twO"));
	EXPECT(counter("data=") == 1);
}

static void at_once(void)
{
	int (*const calls[])(int) = { fsync, fdatasync, close };
	int file = open_lcd(O_WRONLY);
	long long start;

	for (int i = 0; i < 3; i++) {
		start_from("\f");
		start = now();
		EXPECT(put(file, "now"));
		EXPECT(calls[i](file) == 0);
		EXPECT(counter("strobes=") > 0);
		EXPECT(counter("first_ns=") - start < MS);
	}
}

static void waits(void)
{
	int file = open_lcd(O_WRONLY), other = open_lcd(O_RDONLY);

	EXPECT(put(file, "\ffsync\n0123456789abcdef") && fsync(file) == 0);
	EXPECT(glass_is("fsync", "0123456789abcdef"));
	EXPECT(put(file, "\fanother's fsync\nfedcba9876543210") && fsync(other) == 0);
	EXPECT(glass_is("another's fsync", "fedcba9876543210"));
	EXPECT(put(file, "\fclose\n0123456789abcdef") && close(file) == 0);
	EXPECT(glass_is("close", "0123456789abcdef"));
	EXPECT(put(open_lcd(O_WRONLY | O_SYNC), "\fO_SYNC\nfedcba9876543210"));
	EXPECT(glass_is("O_SYNC", "fedcba9876543210"));
	EXPECT(put(open_lcd(O_WRONLY | O_DSYNC), "\fO_DSYNC\n0123456789abcdef"));
	EXPECT(glass_is("O_DSYNC", "0123456789abcdef"));
}

static void snapshot(void)
{
	int file = open_lcd(O_RDWR);
	char text[2 * SCREEN_BYTES] = "";
	size_t size = 0;

	EXPECT(put(file, "\fone\ntwo"));
	while (size < SCREEN_BYTES) {
		EXPECT(read(file, text + size++, 1) == 1);
		EXPECT(put(file, "\fthree\nfour"));
	}
	EXPECT(has_rows(text, "one", "two"));
	EXPECT(read(file, text, sizeof(text)) == 0);

	EXPECT(lseek(file, 0, SEEK_SET) == 0);
	EXPECT(read(file, text, sizeof(text)) == SCREEN_BYTES);
	EXPECT(has_rows(text, "three", "four"));

	EXPECT(put(file, "\ffive"));
	EXPECT(pread(file, text, sizeof(text), 0) == SCREEN_BYTES);
	EXPECT(has_rows(text, "five", ""));
	FAILS(pwrite(file, "x", 1, 0), ESPIPE);
}

/* One write clears and then fills the top row, with its letters spread over 4 KiB. */
static void fill_for_ever(char letter)
{
	static char text[ATOMIC_BYTES];
	struct iovec halves[] = { { text, 1000 }, { text + 1000, sizeof(text) - 1000 } };
	int file = open_lcd(O_WRONLY);

	memset(text, '\030', sizeof(text));
	text[0] = '\f';
	for (int i = 1; i <= COLUMNS; i++)
		text[i * ATOMIC_BYTES / COLUMNS - 1] = letter;

	for (;;) {
		EXPECT(write(file, text, sizeof(text)) == sizeof(text));
		EXPECT(writev(file, halves, 2) == sizeof(text));
		usleep(100);
	}
}

static void end(pid_t child)
{
	int status;

	kill(child, SIGKILL);
	EXPECT(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
}

static void atomic(void)
{
	int file = open_lcd(O_RDONLY), changes = 0;
	char text[SCREEN_BYTES + 1] = "", last[2] = "a";
	pid_t writers[3];
	bool whole = true;

	start_from("\faaaaaaaaaaaaaaaa");
	for (int i = 0; i < 3; i++) {
		writers[i] = fork();
		if (!writers[i])
			fill_for_ever('a' + i);
	}

	while (whole && changes < 40) {
		usleep(50);
		EXPECT(pread(file, text, SCREEN_BYTES, 0) == SCREEN_BYTES);
		changes += text[0] != last[0];
		last[0] = text[0];
		whole = text[0] != ' ' && strspn(text, last) == COLUMNS;
	}

	for (int i = 0; i < 3; i++)
		end(writers[i]);
	if (!whole)
		errx(1, "a reader saw half a write:\n%s", text);
}

static void any_cut(void)
{
	static const char text[] =
		"\f\033[2;3Hb\033]0;title\a\033[Lx0y0;\xef\xbb\xbf\xd0\xa0\033[1mc";
	int file = open_lcd(O_WRONLY | O_SYNC);

	for (size_t cut = 1; cut < sizeof(text) - 1; cut++) {
		EXPECT(write(file, text, cut) == (ssize_t)cut && put(file, text + cut));
		EXPECT(glass_is("Pc", "  b"));
	}
}

static void bad_address(void)
{
	long size = sysconf(_SC_PAGESIZE);
	char *page = mmap(NULL, 2 * size, PROT_READ | PROT_WRITE,
			  MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	char *hole = page + size;
	int file = open_lcd(O_RDWR);

	EXPECT(mprotect(hole, size, PROT_NONE) == 0);
	EXPECT(put(file, "\fkept"));
	FAILS(write(file, hole, 4), EFAULT);
	FAILS(read(file, hole, 4), EFAULT);
	EXPECT(screen_is("kept", ""));

	memcpy(hole - 4, " too", 4);
	EXPECT(write(file, hole - 4, 100) == 4);
	EXPECT(screen_is("kept too", ""));
}

static void empty_write(void)
{
	EXPECT(write(open_lcd(O_WRONLY), "", 0) == 0);
}

static long long free_kib(void)
{
	return number_after(load("/proc", "/meminfo"), "MemFree:");
}

static void endless(void)
{
	static const char *const escapes[][2] = {
		{ "\033]0;", "\a" }, { "\033P", "\033\\" }, { "\033[", "m" }, { "\033[LG0", ";" },
		{ "\033[Lx", "x1;" },
	};
	static char digits[512 * 1024];
	int file = open_lcd(O_WRONLY);
	long long before;

	memset(digits, '9', sizeof(digits));
	for (size_t i = 0; i < sizeof(escapes) / sizeof(*escapes); i++) {
		EXPECT(put(file, "\f<") && put(file, escapes[i][0]));
		before = free_kib();
		EXPECT(write(file, digits, sizeof(digits)) == sizeof(digits));
		EXPECT(before - free_kib() < 256);
		EXPECT(put(file, escapes[i][1]) && put(file, ">"));
		EXPECT(screen_is("<>", ""));
	}
}

/* The write is of 1 GiB, which would take far longer than the test may. */
static void killable(void)
{
	static char text[1024 * 1024];
	static struct iovec pieces[1024];
	pid_t writer;

	memset(text, 'k', sizeof(text));
	for (int i = 0; i < 1024; i++)
		pieces[i] = (struct iovec){ text, sizeof(text) };

	start_from("\f");
	writer = fork();
	if (!writer)
		exit(writev(open_lcd(O_WRONLY), pieces, 1024) < 0);

	while (!glass_is("kkkkkkkkkkkkkkkk", ""))
		usleep(1000);
	end(writer);
	start_from("\fnext");
	EXPECT(glass_is("next", ""));
}

/* This one needs a bus that can tell that the panel is missing. */
static void unplugged(void)
{
	int file = open_lcd(O_WRONLY), drawn = open_lcd(O_WRONLY | O_SYNC);
	int sync = open_lcd(O_WRONLY | O_SYNC), late;

	EXPECT(put(drawn, "\fbefore"));
	store("SIM", "/fault", "unplug");

	/* The write that finds the outage has taken its bytes, so only close() reports it. */
	EXPECT(put(sync, "\fs"));
	FAILS(write(sync, "12", 2), EIO);
	FAILS(close(sync), EIO);
	EXPECT(put(file, "t"));

	/* Only a new file's first write fails. It takes nothing, and nothing is skipped later. */
	late = open_lcd(O_WRONLY);
	FAILS(write(late, "o", 1), EIO);
	EXPECT(put(late, "or"));
	late = open_lcd(O_WRONLY);
	FAILS(write(late, "x", 1), EIO);
	EXPECT(put(late, "ed"));
	EXPECT(screen_is("stored", ""));

	FAILS(fsync(file), EIO);
	FAILS(close(file), EIO);
	EXPECT(close(drawn) == 0);
}

static void unbound(void)
{
	int file = open_lcd(O_RDWR);
	char text[SCREEN_BYTES];

	/* It ends with half a character, which the file still holds when it is closed. */
	EXPECT(put(file, "\fbefore\xc3") && fsync(file) == 0);
	store("DEVICE", "/driver/unbind", strrchr(getenv("DEVICE"), '/') + 1);
	FAILS(write(file, "x", 1), ENODEV);
	FAILS(read(file, text, sizeof(text)), ENODEV);
	FAILS(fsync(file), ENODEV);
	EXPECT(close(file) == 0);
	FAILS(open(getenv("LCD"), O_RDONLY), ENOENT);
}

#define CASE(function)	{ #function, function }

static const struct {
	const char *name;
	void (*run)(void);
} cases[] = {
	CASE(follows), CASE(follows_a_stream), CASE(one_frame), CASE(at_once), CASE(waits),
	CASE(snapshot), CASE(atomic), CASE(any_cut), CASE(bad_address), CASE(empty_write),
	CASE(endless), CASE(killable), CASE(unplugged), CASE(unbound),
};

int main(int argc, char **argv)
{
	for (size_t i = 0; argc == 2 && i < sizeof(cases) / sizeof(*cases); i++) {
		if (!strcmp(argv[1], cases[i].name)) {
			cases[i].run();
			return 0;
		}
	}

	errx(2, "usage: filecheck CASE");
}
