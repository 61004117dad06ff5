/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_LINUX_BITMAP_H
#define SHIM_LINUX_BITMAP_H

#include <linux/kernel.h>

#define BITS_PER_LONG			(8 * sizeof(long))
#define BITS_TO_LONGS(bits)		(((bits) + BITS_PER_LONG - 1) / BITS_PER_LONG)
#define DECLARE_BITMAP(name, bits)	unsigned long name[BITS_TO_LONGS(bits)]

#define bitmap_zero(map, bits)		memset(map, 0, BITS_TO_LONGS(bits) * sizeof(long))
#define __clear_bit(bit, map)		__assign_bit(bit, map, false)

int bitmap_parselist(const char *buf, unsigned long *maskp, int nmaskbits);

static inline bool test_bit(unsigned int bit, const unsigned long *map)
{
	return map[bit / BITS_PER_LONG] & BIT(bit % BITS_PER_LONG);
}

static inline void __assign_bit(unsigned int bit, unsigned long *map, bool value)
{
	if (test_bit(bit, map) != value)
		map[bit / BITS_PER_LONG] ^= BIT(bit % BITS_PER_LONG);
}

static inline void bitmap_set(unsigned long *map, unsigned int start, unsigned int count)
{
	while (count--)
		__assign_bit(start++, map, true);
}

#endif
