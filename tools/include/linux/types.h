/* SPDX-License-Identifier: GPL-2.0-only */
/* These headers stand in for the kernel's, so that text/ builds in user space. */
#ifndef SHIM_LINUX_TYPES_H
#define SHIM_LINUX_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

typedef __s16 s16;
typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;

#endif
