/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_LINUX_STRING_HELPERS_H
#define SHIM_LINUX_STRING_HELPERS_H

#include <linux/kernel.h>

#define UNESCAPE_SPACE		BIT(0)
#define UNESCAPE_OCTAL		BIT(1)
#define UNESCAPE_HEX		BIT(2)
#define UNESCAPE_SPECIAL	BIT(3)

int string_unescape(char *src, char *dst, size_t size, unsigned int flags);

static inline int string_unescape_any_inplace(char *text)
{
	return string_unescape(text, text, 0, GENMASK(3, 0));
}

#endif
