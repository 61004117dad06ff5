/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's lines in the kernel's log. */
#ifndef LCDCTL_LOG_H
#define LCDCTL_LOG_H

char *log_read(long long since, long long *next);

#endif
