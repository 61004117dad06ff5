/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_LINUX_KERNEL_H
#define SHIM_LINUX_KERNEL_H

#include <limits.h>
#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#define BUILD_BUG_ON(wrong)	((void)sizeof(char[(wrong) ? -1 : 1]))
#define noinline_for_stack

#define __stringify_1(...)	#__VA_ARGS__
#define __stringify(...)	__stringify_1(__VA_ARGS__)

#define struct_size(head, member, count)	offsetof(typeof(head[0]), member[count])

#define BIT(bit)		(1UL << (bit))
#define GENMASK(high, low)	((BIT(high) << 1) - BIT(low))
#define hweight8(byte)		__builtin_popcount(byte)
#define __ffs(word)		__builtin_ctzl(word)

#define max(a, b)		({ __auto_type a_ = (a); __auto_type b_ = (b); a_ > b_ ? a_ : b_; })
#define min(a, b)		({ __auto_type c_ = (a); __auto_type d_ = (b); c_ < d_ ? c_ : d_; })
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define clamp_t(type, value, low, high)	min_t(type, max_t(type, value, low), high)

#define kstrtoul(s, base, res)	_kstrtoul(s, base, res)

int _kstrtoul(const char *s, unsigned int base, unsigned long *res);
int kstrtouint(const char *s, unsigned int base, unsigned int *res);
int scnprintf(char *text, size_t size, const char *format, ...);

#endif
