/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parallel bus on GPIO lines: 4 or 8 bits, with 6800 or 8080 strobes.
 */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include <linux/types.h>

#include "../panel/bus.h"

struct gpio_desc;

/**
 * struct textlcd_gpio - a parallel bus
 * @bus: the core's view
 * @lines: the data lines, then RS
 * @levels: the levels of the data lines and RS, or LEVELS_UNKNOWN
 * @strobes: E for each chip, or WR
 * @rd: the 8080 read strobe, or NULL
 * @rw: the 6800 direction line, or NULL
 * @cs: the chip select, or NULL
 * @reading: the data lines may be inputs
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct gpio_desc *lines[8 + 1];
	unsigned long levels;
	struct gpio_desc *strobes[TEXTLCD_MAX_CHIPS];
	struct gpio_desc *rd;
	struct gpio_desc *rw;
	struct gpio_desc *cs;
	bool reading;
};

void textlcd_gpio_init_cycles(struct textlcd_gpio *gpio, bool readable);

#endif /* TEXTLCD_GPIO_H */
