// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines on an expander that may have lost its power. Its pins are inputs then,
 * and its driver does not know. Many such drivers skip a write that their cache
 * says is not needed, so only a change of level and of direction reaches the chip.
 */

#include <linux/export.h>
#include <linux/gpio/consumer.h>

#include "bus.h"

/* Drives @line, which may be NULL. A line that reads back right sees no glitch. */
int textlcd_line_restore(struct gpio_desc *line, bool value)
{
	int ret;

	if (!line)
		return 0;

	ret = gpiod_direction_output(line, value);
	if (ret || !gpiod_cansleep(line) || gpiod_get_value_cansleep(line) != !value)
		return ret;

	gpiod_set_value_cansleep(line, !value);
	gpiod_direction_input(line);

	return gpiod_direction_output(line, value);
}
EXPORT_SYMBOL_GPL(textlcd_line_restore);

/* For a line that may change freely. An input can read right at one level, but not at both. */
int textlcd_line_restore_both(struct gpio_desc *line)
{
	int ret = gpiod_cansleep(line) ? textlcd_line_restore(line, true) : 0;

	return ret ?: textlcd_line_restore(line, false);
}
EXPORT_SYMBOL_GPL(textlcd_line_restore_both);
