// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MCP23008 and MCP23017. With the register pointer held still, a message is the
 * number of an output latch and then any number of port states. A chip that has lost
 * its power moves the pointer again, so that states land in every register. That is
 * why each repair writes them all, and why the kernel's caching driver would not do.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/kernel.h>

#include "i2c-backpack.h"

/* The MCP23008's registers, which are port A's on an MCP23017 with IOCON_BANK set */
#define IODIR			0x00
#define IPOL			0x01
#define GPINTEN			0x02
#define IOCON			0x05
#define IOCON_BANK		BIT(7)
#define IOCON_HOLD_POINTER	BIT(5)
#define GPPU			0x06
#define GPIO			0x09
#define OLAT			0x0a
#define PORT_B			0x10

/* Where an MCP23017 has it with IOCON_BANK clear */
#define PAIRED_IOCON		0x0a

static int mcp_write(struct textlcd_backpack *pack, u8 reg, u8 value)
{
	struct textlcd_i2c *i2c = pack->i2c;

	i2c->message[i2c->len++] = reg;
	i2c->message[i2c->len++] = value;

	return textlcd_i2c_send(i2c, 0);
}

/* The pull-ups come last, since reading the buttons takes them as a sign that all is set. */
static int set_up_port(struct textlcd_backpack *pack, unsigned int port)
{
	unsigned int i, shift = port * BITS_PER_BYTE;
	u8 buttons = pack->buttons >> shift;
	const u8 writes[][2] = {
		{ IODIR, (u8)(~pack->outputs >> shift) },
		{ GPINTEN, 0 },
		{ IPOL, 0 },
		{ GPPU, buttons },
	};
	int ret = 0;

	/* IPOL and GPPU matter only where there are buttons. */
	for (i = 0; !ret && i < (buttons ? ARRAY_SIZE(writes) : 2); i++)
		ret = mcp_write(pack, port * PORT_B + writes[i][0], writes[i][1]);

	return ret;
}

/* Every pin starts as an input, so the latches get their levels before the directions. */
static int set_up_ports(struct textlcd_backpack *pack)
{
	u16 enables = pack->enables[0] | pack->enables[1];
	unsigned int port;
	int ret;

	ret = textlcd_backpack_set_state(pack, pack->state & ~enables);
	for (port = 0; !ret && port < pack->expander->ports; port++)
		ret = set_up_port(pack, port);
	textlcd_bus_hold(&pack->i2c->bus, STRAY_WRITE_NS);

	return ret;
}

static int mcp23008_idle(struct textlcd_backpack *pack)
{
	return mcp_write(pack, IOCON, IOCON_HOLD_POINTER) ?: set_up_ports(pack);
}

/* The first write clears IOCON_BANK if it is set, and else hits a harmless register. */
static int mcp23017_idle(struct textlcd_backpack *pack)
{
	int ret;

	mutex_lock(&pack->setup_lock);
	ret = mcp_write(pack, IOCON, 0);
	if (!ret)
		ret = mcp_write(pack, PAIRED_IOCON, IOCON_BANK | IOCON_HOLD_POINTER);
	if (!ret)
		ret = set_up_ports(pack);
	mutex_unlock(&pack->setup_lock);

	return ret;
}

/*
 * Returns the buttons that are held, -ESTALE if the chip has lost its set-up, or another
 * error. After a loss of power the port's address is another register's, and most likely
 * every button seems held. So the set-up is read back then, or with @distrust.
 */
int textlcd_mcp_read_buttons(struct textlcd_backpack *pack, bool distrust)
{
	struct i2c_client *client = pack->i2c->client;
	int port, pull_ups = pack->buttons;

	mutex_lock(&pack->setup_lock);
	port = i2c_smbus_read_byte_data(client, GPIO);
	if (port >= 0 && (distrust || ~port & pack->buttons))
		pull_ups = i2c_smbus_read_byte_data(client, GPPU);
	mutex_unlock(&pack->setup_lock);

	if (port < 0 || pull_ups < 0)
		return -EIO;

	return pull_ups == pack->buttons ? ~port & pack->buttons : -ESTALE;
}

/* Adafruit's backpack has RW tied low, and bit 0 free. */
const struct textlcd_expander textlcd_mcp23008 = {
	.name = "mcp23008",
	.ports = 1,
	.latches = { OLAT },
	.pins = { 1, 0, 2, 7, 3, 4, 5, 6 },
	.pin_count = PIN_GREEN,
	.idle = mcp23008_idle,
};

/* Adafruit's Pi plate */
const struct textlcd_expander textlcd_mcp23017 = {
	.name = "mcp23017",
	.ports = 2,
	.latches = { OLAT, PORT_B + OLAT },
	.pins = { 15, 14, 13, 6, 12, 11, 10, 9, 7, 8 },
	.pin_count = PIN_COUNT,
	.light_active_low = true,
	.idle = mcp23017_idle,
};
