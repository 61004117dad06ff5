/* SPDX-License-Identifier: GPL-2.0-only */
/* The C library's own calls, by the names that the linker gives them. */
#ifndef LCDCTL_STAND_INS_H
#define LCDCTL_STAND_INS_H

#include <poll.h>
#include <signal.h>
#include <sys/utsname.h>
#include <time.h>

int __real_fsync(int fd);
int __real_ioctl(int fd, unsigned long request, void *argument);
int __real_poll(struct pollfd *files, nfds_t count, int timeout);
int __real_ppoll(struct pollfd *files, nfds_t count, const struct timespec *timeout,
		 const sigset_t *mask);
int __real_clock_gettime(clockid_t clock, struct timespec *time);
int __real_uname(struct utsname *kernel);

#endif
