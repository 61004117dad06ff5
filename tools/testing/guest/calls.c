// SPDX-License-Identifier: GPL-2.0-only
/* calls LCD: makes each call that a program might, and prints how it went, a line each. */

#include "helper.h"

#include <poll.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/uio.h>

#define CALL(call)	report(#call, call)

static const char *lcd;

static void report(const char *call, long result)
{
	if (result < 0)
		printf("%s: %s\n", call, strerrorname_np(errno));
	else
		printf("%s: %ld\n", call, result);
}

static long open_and_write(int flags)
{
	int fd = open(lcd, flags, 0666);

	return fd < 0 || write(fd, "a", 1) != 1 ? -1 : close(fd);
}

static long print_with(const char *mode)
{
	FILE *file = fopen(lcd, mode);

	return !file || fputs("b", file) < 0 ? -1 : fclose(file);
}

static long polled(int fd)
{
	struct pollfd request = { .fd = fd, .events = POLLOUT };

	return poll(&request, 1, 0) < 0 ? -1 : request.revents;
}

static long epolled(int fd)
{
	struct epoll_event event = { .events = EPOLLOUT };
	int set = epoll_create1(0);

	if (epoll_ctl(set, EPOLL_CTL_ADD, fd, &event) || epoll_wait(set, &event, 1, 0) != 1)
		return -1;

	return event.events;
}

int main(int argc, char **argv)
{
	struct iovec pieces[] = { { "c", 1 }, { "de", 2 } };
	int fd, number;

	if (argc != 2)
		errx(2, "usage: calls LCD");
	lcd = argv[1];

	CALL(open_and_write(O_WRONLY));
	CALL(open_and_write(O_WRONLY | O_CREAT | O_TRUNC));
	CALL(open_and_write(O_WRONLY | O_APPEND));
	CALL(open_and_write(O_WRONLY | O_NONBLOCK));
	CALL(open_and_write(O_WRONLY | O_SYNC));
	CALL(open_and_write(O_WRONLY | O_DIRECT));
	CALL(open_and_write(O_RDWR));
	CALL(print_with("w"));
	CALL(print_with("a"));
	CALL(print_with("a+"));

	fd = open(lcd, O_WRONLY);
	CALL(open_and_write(O_WRONLY | O_NOCTTY));
	CALL(write(fd, "", 0));
	CALL(writev(fd, pieces, 2));
	CALL(write(fd, (void *)sysconf(_SC_PAGESIZE), 1));
	CALL(pwrite(fd, "f", 1, 0));
	CALL(read(fd, &number, 1));
	CALL(lseek(fd, 0, SEEK_SET));
	CALL(lseek(fd, 0, SEEK_CUR));
	CALL(lseek(fd, 0, SEEK_END));
	CALL(polled(fd));
	CALL(epolled(fd));
	CALL(fsync(fd));
	CALL(ftruncate(fd, 0));
	CALL(isatty(fd));
	CALL(ioctl(fd, FIONREAD, &number));
	CALL((long)mmap(NULL, 1, PROT_WRITE, MAP_SHARED, fd, 0));
	CALL(close(fd));

	return 0;
}
