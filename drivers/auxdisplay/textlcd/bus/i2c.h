/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the two I2C protocols share: a message that is filled and then sent.
 */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include <linux/container_of.h>
#include <linux/types.h>

#include "../panel/bus.h"

struct i2c_client;
struct textlcd_backpack;

/*
 * Some adapters fail past an SMBus block, and do not declare it. Other devices
 * wait for a whole message, and this one takes 3 ms at 100 kHz.
 */
#define TEXTLCD_I2C_MAX_MESSAGE	32

/**
 * struct textlcd_i2c - an I2C panel
 * @bus: the core's view
 * @client: the device
 * @backpack: the expander that the chip is behind, or NULL
 * @hz: the clock, or 0 if the adapter does not say
 * @byte_ns: the least time that a byte takes on the wire
 * @limit: the longest message to send
 * @len: bytes in @message
 * @message: the message being filled
 */
struct textlcd_i2c {
	struct textlcd_bus bus;
	struct i2c_client *client;
	struct textlcd_backpack *backpack;
	u32 hz;
	u32 byte_ns;
	unsigned int limit;
	unsigned int len;
	u8 message[TEXTLCD_I2C_MAX_MESSAGE];
};

static inline struct textlcd_i2c *to_textlcd_i2c(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_i2c, bus);
}

void textlcd_i2c_measure(struct textlcd_i2c *i2c);
int textlcd_i2c_send(struct textlcd_i2c *i2c, u32 wait_ns);

int textlcd_backpack_setup(struct textlcd_i2c *i2c);
int textlcd_add_buttons(struct textlcd_backpack *pack, const char *display);
int textlcd_i2c_native_setup(struct textlcd_i2c *i2c, u32 max_hz);

#endif /* TEXTLCD_I2C_H */
