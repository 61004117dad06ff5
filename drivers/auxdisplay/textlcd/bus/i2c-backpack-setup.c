// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads which expander a backpack has, and how it is wired.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c-backpack.h"

#define STATES_PER_BYTE	4

static const struct textlcd_expander *const expanders[] = {
	&textlcd_pcf8574,
	&textlcd_mcp23008,
	&textlcd_mcp23017,
};

static const struct textlcd_expander *find_expander(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(expanders); i++)
		if (device_property_match_string(dev, "backpack", expanders[i]->name) == 0)
			return expanders[i];

	return NULL;
}

/* A message streams to one port, so only the light can be on another. */
static bool pins_fit(const struct textlcd_expander *expander, const u32 *pins, unsigned int count)
{
	unsigned int i, used = 0;

	for (i = 0; i < count; i++) {
		bool light = i == PIN_LIGHT || i >= PIN_GREEN;

		if (pins[i] >= expander->ports * BITS_PER_BYTE || used & BIT(pins[i]))
			return false;
		if (!light && pins[i] / BITS_PER_BYTE != pins[PIN_RS] / BITS_PER_BYTE)
			return false;
		used |= BIT(pins[i]);
	}

	return true;
}

/* Returns how many there are. */
static int read_pins(struct device *dev, const struct textlcd_expander *expander, u32 *pins)
{
	int count = device_property_count_u32(dev, "backpack-pins");

	if ((count == PIN_GREEN || count == PIN_COUNT) &&
	    !device_property_read_u32_array(dev, "backpack-pins", pins, count) &&
	    pins_fit(expander, pins, count))
		return count;

	if (expander->ports == 1)
		return dev_err_probe(dev, -EINVAL,
				     "backpack-pins must name each of the bits 0 to 7 once\n");

	return dev_err_probe(dev, -EINVAL,
			     "backpack-pins must be 8 or 10 different bits from 0 to 15, with all but the light on one port\n");
}

static void assign_pins(struct textlcd_backpack *pack, const u32 *pins, unsigned int count)
{
	unsigned int i;

	pack->port = pins[PIN_RS] / BITS_PER_BYTE;
	pack->rs = BIT(pins[PIN_RS]);
	pack->enables[0] = BIT(pins[PIN_E]);
	if (device_property_present(pack->i2c->bus.dev, "backpack-dual-enable"))
		pack->enables[1] = BIT(pins[PIN_RW]);
	else
		pack->rw = BIT(pins[PIN_RW]);
	for (i = 0; i < ARRAY_SIZE(pack->data); i++)
		pack->data[i] = BIT(pins[PIN_D4 + i]);

	pack->colors[0] = BIT(pins[PIN_LIGHT]);
	for (i = PIN_GREEN; i < count; i++)
		pack->colors[1 + i - PIN_GREEN] = BIT(pins[i]);
	pack->lights = pack->colors[0] | pack->colors[1] | pack->colors[2];
	pack->light.has_colors = count == PIN_COUNT;

	for (i = 0; i < count; i++)
		pack->outputs |= BIT(pins[i]);
}

static int read_wiring(struct textlcd_backpack *pack)
{
	const struct textlcd_expander *expander = pack->expander;
	struct device *dev = pack->i2c->bus.dev;
	bool active_low = device_property_present(dev, "backlight-active-low");
	u32 pins[PIN_COUNT];
	int count;

	if (device_property_present(dev, "backpack-pins")) {
		count = read_pins(dev, expander, pins);
		if (count < 0)
			return count;
		assign_pins(pack, pins, count);
	} else {
		assign_pins(pack, expander->pins, expander->pin_count);
		active_low |= expander->light_active_low;
	}
	pack->inverted = active_low ? pack->lights : 0;

	return 0;
}

int textlcd_backpack_setup(struct textlcd_i2c *i2c)
{
	struct textlcd_bus *bus = &i2c->bus;
	const struct textlcd_expander *expander = find_expander(bus->dev);
	struct textlcd_backpack *pack;
	int ret;

	if (!expander)
		return dev_err_probe(bus->dev, -EINVAL,
				     "backpack must be \"pcf8574\", \"mcp23008\" or \"mcp23017\"\n");
	if (!i2c->limit)
		return dev_err_probe(bus->dev, -EOPNOTSUPP, "the adapter cannot write bytes\n");
	if (expander->latches[0] && i2c->limit < 2)
		return dev_err_probe(bus->dev, -EOPNOTSUPP,
				     "the adapter cannot write two bytes in one message\n");

	pack = devm_kzalloc(bus->dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	mutex_init(&pack->setup_lock);
	pack->i2c = i2c;
	pack->expander = expander;
	pack->light.set = textlcd_backpack_set_light;
	ret = read_wiring(pack);
	if (ret)
		return ret;

	i2c->backpack = pack;
	bus->ops = &textlcd_backpack_ops;
	bus->light = &pack->light;
	bus->name = expander->name;
	bus->type = TEXTLCD_BUS_6800;
	bus->width = 4;
	bus->byte_ns *= STATES_PER_BYTE;
	bus->chip_count = pack->enables[1] ? 2 : 1;

	if (expander == &textlcd_mcp23017)
		textlcd_find_buttons(pack);

	return 0;
}
