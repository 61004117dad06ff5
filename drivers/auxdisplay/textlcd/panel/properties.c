// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a panel's description. Whatever cannot be honoured fails with one line
 * that names the property.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "panel.h"

#define MAX_COLUMNS	80
#define MAX_ROWS	4

/* Fails if the device has any of @properties, which ends with NULL. */
int textlcd_refuse(struct device *dev, const char *const *properties, const char *reason)
{
	for (; *properties; properties++)
		if (device_property_present(dev, *properties))
			return dev_err_probe(dev, -EINVAL, "%s %s\n", *properties, reason);

	return 0;
}
EXPORT_SYMBOL_GPL(textlcd_refuse);

/* @value holds the default. A default that is out of range makes the property required. */
int textlcd_property_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if ((device_property_present(dev, name) && device_property_read_u32(dev, name, value)) ||
	    *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be from %u to %u\n", name, min, max);

	return 0;
}

/* Returns the index of the property's word, or @fallback. A negative one makes it required. */
int textlcd_property_choice(struct device *dev, const char *name, const char *const *choices,
			    unsigned int count, int fallback)
{
	struct textlcd_range range = { TEXTLCD_CHOICE, count, choices };
	const char *word;
	char allowed[80];
	int i;

	if (!device_property_present(dev, name) && fallback >= 0)
		return fallback;

	i = device_property_read_string(dev, name, &word) ?: match_string(choices, count, word);
	if (i >= 0)
		return i;

	textlcd_range_describe(&range, allowed, sizeof(allowed));

	return dev_err_probe(dev, -EINVAL, "%s must be %s\n", name, allowed);
}

static const char *bus_advice(unsigned int type)
{
	switch (type) {
	case TEXTLCD_BUS_6800:
		return "has no parallel bus; check compatible and backpack";
	case TEXTLCD_BUS_8080:
		return "takes enable-gpios, not wr-gpios";
	case TEXTLCD_BUS_I2C:
		return "has no I2C; check compatible, or add backpack = \"pcf8574\"";
	default:
		return "has no SPI; check compatible, or use a parallel bus";
	}
}

static int check_bus(const struct textlcd_panel *panel)
{
	const struct textlcd_controller *controller = panel->controller;
	const struct textlcd_bus *bus = panel->bus;

	if (!(controller->buses & bus->type))
		return dev_err_probe(panel->dev, -EINVAL, "the %s %s\n", controller->name,
				     bus_advice(bus->type));

	/* An expander would take the chip's protocol without an error, and show nothing. */
	if (bus->type == TEXTLCD_BUS_I2C &&
	    (bus->address < controller->i2c_first || bus->address > controller->i2c_last))
		return dev_err_probe(panel->dev, -EINVAL,
				     "reg must be from %#x to %#x on the %s, unless it has a backpack\n",
				     controller->i2c_first, controller->i2c_last, controller->name);

	return 0;
}

static int read_facts(struct textlcd_panel *panel)
{
	u32 columns = 0, rows = 0;
	const char *roms[TEXTLCD_ROMS];
	struct device *dev = panel->dev;
	int ret;

	ret = textlcd_property_number(dev, "display-width-chars", 1, MAX_COLUMNS, &columns);
	if (ret)
		return ret;

	ret = textlcd_property_number(dev, "display-height-chars", 1, MAX_ROWS, &rows);
	if (ret)
		return ret;

	panel->shape.columns = columns;
	panel->shape.rows = rows;
	panel->shape.lines = rows;

	textlcd_list_roms(roms);
	ret = textlcd_property_choice(dev, "character-rom", roms, TEXTLCD_ROMS,
				      panel->controller->rom);
	if (ret < 0)
		return ret;
	panel->rom = ret;

	if (device_property_present(dev, "label") &&
	    device_property_read_string(dev, "label", &panel->label))
		return dev_err_probe(dev, -EINVAL, "label must be a string\n");

	return textlcd_property_number(dev, "device-number", 0, TEXTLCD_MAX_DISPLAYS - 1,
				       &panel->number);
}

static int get_board(struct textlcd_panel *panel)
{
	struct device *dev = panel->dev;

	panel->vdd = devm_regulator_get_optional(dev, "vdd");
	if (PTR_ERR(panel->vdd) == -ENODEV)
		panel->vdd = NULL;
	if (IS_ERR(panel->vdd))
		return dev_err_probe(dev, PTR_ERR(panel->vdd), "cannot get vdd-supply\n");

	panel->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_ASIS);
	if (IS_ERR(panel->reset))
		return dev_err_probe(dev, PTR_ERR(panel->reset), "cannot get reset-gpios\n");

	panel->light_gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(panel->light_gpio))
		return dev_err_probe(dev, PTR_ERR(panel->light_gpio),
				     "cannot get backlight-gpios\n");

	panel->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(panel->backlight))
		return dev_err_probe(dev, PTR_ERR(panel->backlight), "cannot get backlight\n");

	return 0;
}

/* All arrays of cells and glyphs rely on this. */
static int check_shape(const struct textlcd_panel *panel)
{
	const struct textlcd_shape *shape = &panel->shape;

	if (shape->lines < shape->rows || shape->lines > TEXTLCD_MAX_LINES ||
	    shape->lines * shape->columns > TEXTLCD_MAX_CELLS || shape->slots > TEXTLCD_MAX_SLOTS)
		return dev_err_probe(panel->dev, -EINVAL,
				     "display-width-chars and display-height-chars are more than the driver can hold\n");

	return 0;
}

/* Reads the properties and claims the resources. @panel is all zeroes. */
int textlcd_panel_init(struct textlcd_panel *panel, struct textlcd_bus *bus,
		       const struct textlcd_controller *controller)
{
	int ret;

	panel->dev = bus->dev;
	panel->bus = bus;
	panel->controller = controller;
	panel->queue.bus = bus;
	panel->light_rgb = TEXTLCD_UNKNOWN;
	panel->backlight_on = TEXTLCD_UNKNOWN;

	ret = check_bus(panel);
	if (ret)
		return ret;

	ret = read_facts(panel);
	if (ret)
		return ret;

	ret = get_board(panel);
	if (ret)
		return ret;

	ret = controller->ops->setup(panel);
	if (ret)
		return ret;

	if (panel->refused_roms & BIT(panel->rom))
		return dev_err_probe(panel->dev, -EINVAL,
				     "character-rom cannot be %s on the %s with %u data lines\n",
				     textlcd_rom_name(panel->rom), controller->name, bus->width);

	return check_shape(panel);
}
