// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the tests' build of lcdctl has in place of some calls, through the linker's --wrap.
 *
 * With $CLOCK, the seconds since 1970, time stands still. The service then reads from file 5
 * how many milliseconds may pass, and writes a line to file 6 when they have and it is idle.
 */

#include <errno.h>
#include <linux/input.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "lib/util.h"
#include "stand-ins.h"

#define ORDERS		5
#define REPORTS		6
#define CHILD_MS	2000

static long long elapsed, allowed;

/* The tests' device is a pipe or /dev/null. */
int __wrap_fsync(int fd)
{
	return __real_fsync(fd) && errno != EINVAL ? -1 : 0;
}

/* The tests' input devices are FIFOs. As with a real one, only one open file can grab it. */
int __wrap_ioctl(int fd, unsigned long request, void *argument)
{
	if (request == EVIOCGRAB)
		return flock(fd, LOCK_EX | LOCK_NB);
	return __real_ioctl(fd, request, argument);
}

int __wrap_uname(struct utsname *kernel)
{
	int error = __real_uname(kernel);

	if (getenv("RELEASE"))
		snprintf(kernel->release, sizeof(kernel->release), "%s", getenv("RELEASE"));
	return error;
}

int __wrap_clock_gettime(clockid_t clock, struct timespec *time)
{
	const char *start = getenv("CLOCK");

	if (!start)
		return __real_clock_gettime(clock, time);
	time->tv_sec = strtoll(start, NULL, 10) + elapsed / MS_PER_S;
	time->tv_nsec = elapsed % MS_PER_S * 1000000;
	return 0;
}

static void take_order(void)
{
	char order[VALUE_SIZE] = "";

	if (write(REPORTS, "\n", 1) < 0 || read(ORDERS, order, sizeof(order) - 1) <= 0)
		raise(SIGTERM);
	allowed += strtoll(order, NULL, 10);
}

/* A child's answer takes no time, unless it is never going to come. */
int __wrap_poll(struct pollfd *files, nfds_t count, int timeout)
{
	static int late = -1;
	struct stat file;
	bool child;
	int ready;

	if (!getenv("CLOCK"))
		return __real_poll(files, count, timeout);

	child = count && !fstat(files->fd, &file) && S_ISFIFO(file.st_mode);
	ready = __real_poll(files, count, child && files->fd != late ? CHILD_MS : 0);
	if (child && (!ready || files->fd == late))
		late = ready ? -1 : files->fd;
	return ready;
}

/* Only the service waits with this. */
int __wrap_ppoll(struct pollfd *files, nfds_t count, const struct timespec *timeout,
		 const sigset_t *mask)
{
	long long end = elapsed + timeout->tv_sec * MS_PER_S + timeout->tv_nsec / 1000000;
	const struct timespec none = { };
	int ready;

	if (!getenv("CLOCK"))
		return __real_ppoll(files, count, timeout, mask);

	while (!(ready = __real_ppoll(files, count, &none, mask)) && count && allowed < end) {
		elapsed = allowed;
		take_order();
	}
	if (!ready && count)
		elapsed = end;
	return ready;
}
