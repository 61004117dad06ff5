// SPDX-License-Identifier: GPL-2.0-only
/*
 * The read and write cycles of the parallel bus on GPIO lines.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/time64.h>

#include "gpio.h"

/*
 * One timing suits every chip at 3 V. The slowest needs a strobe of 500 ns and a gap
 * of 500 ns, in a cycle of 1400 ns. The strobe is longer because a Raspberry Pi 5 can
 * deliver two pin changes closer together than they were made.
 */
#define SETUP_NS	400
#define STROBE_NS	1000
#define GAP_NS		500

/* What the stock driver adds to those; it hides long cables and slow level shifters. */
#define SLOW_SETUP_NS	(20 * NSEC_PER_USEC)
#define SLOW_STROBE_NS	(40 * NSEC_PER_USEC)

/* The chip latches at the end of a strobe, so one may begin this long before it is ready. */
#define LEAD_NS		(200 * NSEC_PER_USEC)

/* Four messages of two bytes, if the expander is on I2C at 100 kHz */
#define EXPANDER_BYTE_NS	(800 * NSEC_PER_USEC)

#define LEVELS_UNKNOWN	(~0UL)

static struct textlcd_gpio *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

/* Only the array call reports errors on every kernel. */
static int set_line(struct gpio_desc *line, bool level)
{
	unsigned long levels = level;

	return line ? gpiod_set_array_value_cansleep(1, &line, NULL, &levels) : 0;
}

/*
 * A write can be posted, so read the pin to start the delay at the edge. A latch
 * cannot be read, and that is no error.
 */
static void delay_after_edge(struct gpio_desc *line, u32 ns)
{
	if (!gpiod_cansleep(line))
		gpiod_get_value(line);
	if (ns)
		ndelay(ns);
}

static int set_edge(struct gpio_desc *line, bool level, u32 delay_ns)
{
	int ret = set_line(line, level);

	delay_after_edge(line, delay_ns);

	return ret;
}

/* Like RS, chip select must precede the start of a strobe. */
static int select_chip(struct textlcd_gpio *gpio)
{
	return gpio->cs ? set_edge(gpio->cs, true, SETUP_NS) : 0;
}

/* Most hosts write one pin at a time, so set only those that change. @strobe starts too. */
static int set_lines(struct textlcd_gpio *gpio, unsigned long levels, struct gpio_desc *strobe)
{
	unsigned long all = GENMASK(gpio->bus.width, 0);
	unsigned long changed = gpio->levels == LEVELS_UNKNOWN ? all : gpio->levels ^ levels;
	struct gpio_desc *lines[ARRAY_SIZE(gpio->lines) + 1];
	unsigned long values = 0;
	unsigned int i, count = 0;
	int ret;

	for_each_set_bit(i, &changed, ARRAY_SIZE(gpio->lines)) {
		values |= (levels >> i & 1) << count;
		lines[count++] = gpio->lines[i];
	}
	if (strobe) {
		__set_bit(count, &values);
		lines[count++] = strobe;
	}

	ret = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	gpio->levels = ret ? LEVELS_UNKNOWN : levels;

	return ret;
}

/* Data need only precede the end of the strobe, but RS must precede its start. */
static int begin_strobe(struct textlcd_gpio *gpio, struct gpio_desc *strobe, bool rs, u8 data)
{
	/* The stock driver's long strobes are for lines that could be faster. */
	bool slowed = gpio->bus.slow_edges && !gpiod_cansleep(strobe);
	unsigned int width = gpio->bus.width;
	unsigned long levels = data | rs << width;
	int ret;

	if (gpio->levels >> width == rs && !slowed) {
		ret = set_lines(gpio, levels, strobe);
		delay_after_edge(strobe, STROBE_NS);
		return ret;
	}

	ret = set_lines(gpio, levels, NULL);
	if (ret)
		return ret;

	delay_after_edge(strobe, SETUP_NS);
	if (!slowed)
		return set_edge(strobe, true, STROBE_NS);

	textlcd_bus_hold(&gpio->bus, SLOW_SETUP_NS + SLOW_STROBE_NS);
	textlcd_bus_wait(&gpio->bus, SLOW_STROBE_NS);
	ret = set_edge(strobe, true, STROBE_NS);
	textlcd_bus_hold(&gpio->bus, SLOW_STROBE_NS);

	return ret;
}

/* The strobe begins while the chip may be busy, and ends when it is ready, even after an error. */
static int write_cycle(struct textlcd_gpio *gpio, const struct textlcd_byte *byte, u8 data)
{
	struct gpio_desc *strobe = gpio->strobes[byte->chip];
	int ret = begin_strobe(gpio, strobe, byte->rs, data);

	textlcd_bus_wait(&gpio->bus, 0);

	return set_edge(strobe, false, 0) ?: ret;
}

static int write_byte(struct textlcd_gpio *gpio, const struct textlcd_byte *byte)
{
	unsigned int width = gpio->bus.width;
	int ret;

	textlcd_bus_wait(&gpio->bus, LEAD_NS);
	ret = write_cycle(gpio, byte, byte->value >> (BITS_PER_BYTE - width));
	if (!ret && width == 4 && !byte->nibble) {
		ndelay(GAP_NS);
		ret = write_cycle(gpio, byte, byte->value & 0x0f);
	}
	textlcd_bus_hold(&gpio->bus, byte->wait_ns);
	ndelay(GAP_NS);

	return ret;
}

static int turn_to_write(struct textlcd_gpio *gpio)
{
	unsigned int i;
	int ret;

	if (!gpio->reading)
		return 0;

	ret = set_line(gpio->rw, false);
	for (i = 0; !ret && i < gpio->bus.width; i++)
		ret = gpiod_direction_output(gpio->lines[i], 0);
	gpio->levels = LEVELS_UNKNOWN;
	gpio->reading = ret;

	return ret;
}

static int turn_to_read(struct textlcd_gpio *gpio)
{
	unsigned int i;
	int ret = 0;

	gpio->reading = true;
	for (i = 0; !ret && i < gpio->bus.width; i++)
		ret = gpiod_direction_input(gpio->lines[i]);

	return ret ?: set_line(gpio->rw, true);
}

static int textlcd_gpio_write(struct textlcd_bus *bus, const struct textlcd_byte *bytes,
			      unsigned int count)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	unsigned int i;
	int ret;

	ret = turn_to_write(gpio);
	if (!ret)
		ret = select_chip(gpio);
	for (i = 0; !ret && i < count; i++)
		ret = write_byte(gpio, &bytes[i]);

	return set_line(gpio->cs, false) ?: ret;
}

static int read_cycle(struct textlcd_gpio *gpio, struct gpio_desc *strobe, unsigned long *data)
{
	int ret;

	ndelay(SETUP_NS);
	ret = set_edge(strobe, true, STROBE_NS);
	if (!ret)
		ret = gpiod_get_array_value_cansleep(gpio->bus.width, gpio->lines, NULL, data);

	return set_edge(strobe, false, GAP_NS) ?: ret;
}

static int textlcd_gpio_read(struct textlcd_bus *bus, unsigned int chip, bool rs, u8 *byte)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	struct gpio_desc *strobe = gpio->rd ?: gpio->strobes[chip];
	unsigned long first = 0, second = 0;
	int ret;

	ret = turn_to_read(gpio);
	if (!ret)
		ret = set_line(gpio->lines[bus->width], rs);
	if (!ret)
		ret = select_chip(gpio);
	if (ret)
		return ret;

	textlcd_bus_wait(bus, 0);
	ret = read_cycle(gpio, strobe, &first);
	if (!ret && bus->width == 4)
		ret = read_cycle(gpio, strobe, &second);
	*byte = bus->width == 4 ? first << 4 | second : first;

	return set_line(gpio->cs, false) ?: ret;
}

/* The strobes come first, so that the chip ignores what the other lines do. */
static int textlcd_gpio_idle(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	struct gpio_desc *controls[] = {
		gpio->strobes[0], gpio->strobes[1], gpio->rd, gpio->rw, gpio->cs,
	};
	unsigned int i;
	int ret = 0;

	gpio->levels = LEVELS_UNKNOWN;
	for (i = 0; !ret && i < ARRAY_SIZE(controls); i++)
		ret = textlcd_line_restore(controls[i], false);
	for (i = 0; !ret && i <= bus->width; i++)
		ret = textlcd_line_restore_both(gpio->lines[i]);

	return ret;
}

/* Low by voltage if @parked, else inactive */
static int park_line(struct gpio_desc *line, bool parked)
{
	if (!line)
		return 0;

	return parked ? gpiod_direction_output_raw(line, 0) : gpiod_direction_output(line, 0);
}

/*
 * The active-low strobes are asserted while they are parked. They go low last and
 * come back first, and the data lines are left to a chip that sees RD.
 */
static int textlcd_gpio_park(struct textlcd_bus *bus, bool parked)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	struct gpio_desc *controls[] = {
		gpio->cs, gpio->rd, gpio->strobes[0], gpio->strobes[1], gpio->rw,
		gpio->lines[bus->width],
	};
	unsigned int i;
	int ret = 0;

	for (i = 0; !parked && i < ARRAY_SIZE(controls); i++)
		ret = park_line(controls[i], false) ?: ret;

	for (i = 0; i < bus->width; i++) {
		if (parked && gpio->rd)
			gpiod_direction_input(gpio->lines[i]);
		else
			ret = park_line(gpio->lines[i], parked) ?: ret;
	}

	for (i = ARRAY_SIZE(controls); parked && i--;)
		ret = park_line(controls[i], true) ?: ret;

	return ret;
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.idle = textlcd_gpio_idle,
	.park = textlcd_gpio_park,
	.write = textlcd_gpio_write,
};

static const struct textlcd_bus_ops textlcd_gpio_read_ops = {
	.idle = textlcd_gpio_idle,
	.park = textlcd_gpio_park,
	.write = textlcd_gpio_write,
	.read = textlcd_gpio_read,
};

void textlcd_gpio_init_cycles(struct textlcd_gpio *gpio, bool readable)
{
	gpio->bus.ops = readable ? &textlcd_gpio_read_ops : &textlcd_gpio_ops;
	if (gpiod_cansleep(gpio->lines[0]) || gpiod_cansleep(gpio->strobes[0]))
		gpio->bus.byte_ns = EXPANDER_BYTE_NS;
}
