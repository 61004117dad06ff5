// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns bytes for the chip into states of an expander's port. Each byte of a message
 * is a new state: two states make a strobe, and a repeated state is a delay.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/math.h>

#include "i2c-backpack.h"

/* For a longer wait, end the message and leave the wire to others. */
#define MAX_PADDING	8

static struct textlcd_backpack *to_backpack(struct textlcd_bus *bus)
{
	return to_textlcd_i2c(bus)->backpack;
}

static int put_on_port(struct textlcd_backpack *pack, unsigned int port, u16 state)
{
	struct textlcd_i2c *i2c = pack->i2c;
	int ret = i2c->len == i2c->limit ? textlcd_i2c_send(i2c, 0) : 0;

	if (ret)
		return ret;

	if (!i2c->len && pack->expander->latches[port])
		i2c->message[i2c->len++] = pack->expander->latches[port];
	i2c->message[i2c->len++] = (state ^ pack->inverted) >> (port * BITS_PER_BYTE);
	pack->state = state;

	return 0;
}

static int put_state(struct textlcd_backpack *pack, u16 state)
{
	return put_on_port(pack, pack->port, state);
}

/* RS must be steady before E rises, and the data until after it has fallen. */
static int put_nibble(struct textlcd_backpack *pack, const struct textlcd_byte *byte, u8 nibble,
		      unsigned int padding)
{
	u16 state = (pack->state & pack->lights) | (byte->rs ? pack->rs : 0);
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(pack->data); i++)
		if (nibble & BIT(i))
			state |= pack->data[i];

	if (!padding && (state ^ pack->state) & (pack->rs | pack->rw))
		padding = 1;
	for (i = 0; !ret && i < padding; i++)
		ret = put_state(pack, state);
	if (!ret)
		ret = put_state(pack, state | pack->enables[byte->chip]);

	return ret ?: put_state(pack, state);
}

static int backpack_write(struct textlcd_bus *bus, const struct textlcd_byte *bytes,
			  unsigned int count)
{
	struct textlcd_backpack *pack = to_backpack(bus);
	unsigned int i, padding = 0;
	int ret = 0;

	for (i = 0; !ret && i < count; i++) {
		const struct textlcd_byte *byte = &bytes[i];
		unsigned int states = DIV_ROUND_UP(byte->wait_ns, pack->i2c->byte_ns);

		ret = put_nibble(pack, byte, byte->value >> 4, padding);
		if (!ret && !byte->nibble)
			ret = put_nibble(pack, byte, byte->value & 0x0f, 0);

		/* The next strobe itself takes two states to reach its falling edge. */
		padding = states > 2 ? states - 2 : 0;
		if (!ret && (padding > MAX_PADDING || i == count - 1)) {
			ret = textlcd_i2c_send(pack->i2c, byte->wait_ns);
			padding = 0;
		}
	}
	if (ret)
		pack->known = false;

	return ret;
}

/* Writes every port at once, with a message for each. */
int textlcd_backpack_set_state(struct textlcd_backpack *pack, u16 state)
{
	unsigned int port;
	int ret = 0;

	for (port = 0; !ret && port < pack->expander->ports; port++) {
		ret = put_on_port(pack, port, state);
		if (!ret)
			ret = textlcd_i2c_send(pack->i2c, 0);
	}
	pack->known = !ret;

	return ret;
}

static int backpack_idle(struct textlcd_bus *bus)
{
	struct textlcd_backpack *pack = to_backpack(bus);
	int ret = pack->expander->idle(pack);

	pack->known = !ret;

	return ret;
}

/* The expander may keep its own supply. The next idle() brings its port to rest. */
static int backpack_park(struct textlcd_bus *bus, bool parked)
{
	return parked ? textlcd_backpack_set_state(to_backpack(bus), 0) : 0;
}

const struct textlcd_bus_ops textlcd_backpack_ops = {
	.idle = backpack_idle,
	.park = backpack_park,
	.write = backpack_write,
};

int textlcd_backpack_set_light(struct textlcd_light *light, u32 rgb, bool repair)
{
	struct textlcd_backpack *pack = container_of(light, struct textlcd_backpack, light);
	unsigned int i;

	pack->state &= ~pack->lights;
	for (i = 0; i < ARRAY_SIZE(pack->colors); i++)
		if (rgb & (0xff0000 >> (i * BITS_PER_BYTE)))
			pack->state |= pack->colors[i];

	if (!pack->known)
		return backpack_idle(&pack->i2c->bus);

	return textlcd_backpack_set_state(pack, pack->state);
}
