// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip with an I2C interface of its own. A control byte says whether data or
 * an instruction follows, and whether that is one byte or all that is left of
 * the message. The chip cannot be read, and does not stretch the clock.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/minmax.h>

#include "i2c.h"

#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_DATA		BIT(6)

/* A burst ends its message; for fewer bytes, pairs cost less than a new one. */
#define MIN_BURST		3

/* How many of the bytes can follow one control byte without outrunning the chip */
static unsigned int burst_length(struct textlcd_i2c *i2c, const struct textlcd_byte *bytes,
				 unsigned int count)
{
	unsigned int n = 1;

	count = min(count, i2c->limit - i2c->len - 1);
	while (n < count && bytes[n].rs == bytes[0].rs && bytes[n - 1].wait_ns <= i2c->byte_ns)
		n++;

	return n < MIN_BURST ? 1 : n;
}

static int textlcd_native_write(struct textlcd_bus *bus, const struct textlcd_byte *bytes,
				unsigned int count)
{
	struct textlcd_i2c *i2c = to_textlcd_i2c(bus);
	int ret = 0;

	while (count && !ret) {
		unsigned int i, n = burst_length(i2c, bytes, count);
		u32 wait_ns = bytes[n - 1].wait_ns;
		bool last = n > 1 || n == count || wait_ns > 2 * i2c->byte_ns ||
			    i2c->len + 4 > i2c->limit;

		i2c->message[i2c->len++] = (last ? 0 : CONTROL_ONE_BYTE) |
					   (bytes->rs ? CONTROL_DATA : 0);
		for (i = 0; i < n; i++)
			i2c->message[i2c->len++] = bytes[i].value;
		if (last)
			ret = textlcd_i2c_send(i2c, wait_ns);

		bytes += n;
		count -= n;
	}

	return ret;
}

/* A control byte with nothing after it is acknowledged, and does nothing. */
static int textlcd_native_idle(struct textlcd_bus *bus)
{
	struct textlcd_i2c *i2c = to_textlcd_i2c(bus);

	if (i2c_check_functionality(i2c->client->adapter, I2C_FUNC_I2C) ||
	    i2c_check_functionality(i2c->client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		i2c->message[i2c->len++] = 0;

	return textlcd_i2c_send(i2c, 0);
}

static const struct textlcd_bus_ops textlcd_native_ops = {
	.idle = textlcd_native_idle,
	.write = textlcd_native_write,
};

int textlcd_i2c_native_setup(struct textlcd_i2c *i2c, u32 max_hz)
{
	static const char *const refused[] = { TEXTLCD_BACKPACK_PROPERTIES, NULL };
	struct textlcd_bus *bus = &i2c->bus;

	if (i2c->limit < 2)
		return dev_err_probe(bus->dev, -EOPNOTSUPP,
				     "the adapter cannot write two bytes in one message\n");

	/* The clock is the whole bus's, and such a chip often works above its rating. */
	if (i2c->hz > max_hz)
		dev_warn(bus->dev, "the bus's clock-frequency is over this chip's limit of %u\n",
			 max_hz);

	bus->ops = &textlcd_native_ops;
	bus->name = "i2c";
	bus->type = TEXTLCD_BUS_I2C;
	bus->width = 8;
	bus->chip_count = 1;

	return textlcd_refuse(bus->dev, refused, "needs the property backpack");
}
