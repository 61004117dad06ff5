/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_LINUX_SLAB_H
#define SHIM_LINUX_SLAB_H

#include <stdlib.h>
#include <string.h>

#define kmalloc(size, ...)		malloc(size)
#define kcalloc(count, size, ...)	calloc(count, size)
#define kfree(memory)			free(memory)
#define kmemdup_nul(text, len, ...)	copy_with_nul(text, len)

static inline char *copy_with_nul(const char *text, size_t len)
{
	char *copy = calloc(len + 1, 1);

	return copy ? memcpy(copy, text, len) : NULL;
}

#endif
