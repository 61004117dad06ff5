// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends a message in whatever way the adapter can.
 */

#include <linux/dev_printk.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "i2c.h"

/* Eight bits and the acknowledge */
#define CLOCKS_PER_BYTE	9

static u32 clock_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);

	return hz ? clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ) : 0;
}

static unsigned int longest_message(struct i2c_adapter *adapter)
{
	unsigned int limit = 0;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C) ||
	    i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		limit = TEXTLCD_I2C_MAX_MESSAGE;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		limit = 2;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		limit = 1;

	if (adapter->quirks && adapter->quirks->max_write_len)
		limit = min_t(unsigned int, limit, adapter->quirks->max_write_len);

	return limit;
}

/* Finds the adapter's speed and its longest message. */
void textlcd_i2c_measure(struct textlcd_i2c *i2c)
{
	u32 hz = clock_hz(i2c->client->adapter);
	/* An unknown clock is taken to be fast for the chip, and slow for those who wait. */
	u32 fastest_hz = hz ?: I2C_MAX_FAST_MODE_FREQ;
	u32 slowest_hz = hz ?: I2C_MAX_STANDARD_MODE_FREQ;

	i2c->hz = hz;
	i2c->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / fastest_hz);
	i2c->bus.byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / slowest_hz);
	i2c->limit = longest_message(i2c->client->adapter);
}

static int transfer(struct i2c_client *client, const u8 *bytes, unsigned int len)
{
	struct i2c_adapter *adapter = client->adapter;
	int ret;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, len);
		if (ret < 0)
			return ret;

		return ret == len ? 0 : -EIO;
	}

	if (len == 1 && i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return i2c_smbus_write_byte(client, bytes[0]);

	/* A lone byte is a port state, and repeating a port state is harmless. */
	if (len <= 2 && i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[len - 1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], max(len - 1, 1U),
					      len > 1 ? &bytes[1] : bytes);
}

/* Sends the message unless it is empty. The chip needs @wait_ns after it. */
int textlcd_i2c_send(struct textlcd_i2c *i2c, u32 wait_ns)
{
	int ret = 0;

	if (i2c->len) {
		/* The chip latches nothing before the end of the third byte on the wire. */
		textlcd_bus_wait(&i2c->bus, 3 * i2c->byte_ns);
		ret = transfer(i2c->client, i2c->message, i2c->len);
		i2c->len = 0;
	}
	textlcd_bus_hold(&i2c->bus, wait_ns);

	return ret;
}
