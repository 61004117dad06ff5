// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a device's name to its chip. The name of a product also stands for a set
 * of properties. They become the device's secondary firmware node, so the rest of
 * the driver reads them like any others, and the device's own node overrides them.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../controllers/controllers.h"
#include "products.h"
#include "lights.h"

#define MAX_COMPATIBLES		8
#define MAX_OWN_PROPERTIES	4

#define FLAG(name)		PROPERTY_ENTRY_BOOL(name)
#define NUMBER(name, value)	PROPERTY_ENTRY_U32(name, value)
#define CELLS(_name, ...) {						\
	.name = _name,							\
	.length = sizeof((u32[]) { __VA_ARGS__ }),			\
	.type = DEV_PROP_U32,						\
	.pointer = (const u32[]) { __VA_ARGS__ },			\
}

#define TEXTLCD_PRODUCT(name, vendor, chip, bus, address, columns, rows, light, light_address, \
			title, ...)								\
	{ name, vendor, &textlcd_##chip, #bus, address, columns, rows, #light, light_address,	\
	  title, { __VA_ARGS__ } },

/* table.h describes the fields. */
static const struct product {
	const char *name;
	const char *vendor;
	const struct textlcd_controller *controller;
	const char *bus;
	u8 address;
	u8 columns;
	u8 rows;
	const char *light;
	u8 light_address;
	const char *title;
	struct property_entry properties[MAX_OWN_PROPERTIES];
} products[] = {
#include "table.h"
};

/**
 * struct product_node - a product's properties on one device
 * @node: the firmware node
 * @properties: the size, the backpack, the light chip's two, the product's own, and the end
 */
struct product_node {
	struct software_node node;
	struct property_entry properties[5 + MAX_OWN_PROPERTIES + 1];
};

static bool has_backpack(const struct product *product)
{
	static const char *const plain_buses[] = { "gpio", "i2c", "spi" };

	return match_string(plain_buses, ARRAY_SIZE(plain_buses), product->bus) < 0;
}

static void list_properties(const struct product *product, struct property_entry *next)
{
	*next++ = NUMBER("display-width-chars", product->columns);
	*next++ = NUMBER("display-height-chars", product->rows);
	if (has_backpack(product))
		*next++ = PROPERTY_ENTRY_STRING("backpack", product->bus);
	if (product->light_address) {
		*next++ = PROPERTY_ENTRY_STRING(TEXTLCD_LIGHT_CHIP, product->light);
		*next++ = NUMBER(TEXTLCD_LIGHT_ADDRESS, product->light_address);
	}
	memcpy(next, product->properties, sizeof(product->properties));
}

static void remove_properties(void *dev)
{
	device_remove_software_node(dev);
}

static int add_properties(struct device *dev, const struct product *product)
{
	struct product_node *own = devm_kzalloc(dev, sizeof(*own), GFP_KERNEL);
	int ret;

	if (!own)
		return -ENOMEM;

	list_properties(product, own->properties);
	own->node.properties = own->properties;
	ret = device_add_software_node(dev, &own->node);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the properties of %s\n", product->name);

	return devm_add_action_or_reset(dev, remove_properties, dev);
}

static const struct textlcd_controller *find_by_name(struct device *dev, const char *name)
{
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(products); i++) {
		if (!strcmp(products[i].name, name)) {
			ret = add_properties(dev, &products[i]);
			return ret ? ERR_PTR(ret) : products[i].controller;
		}
	}

	return textlcd_find_controller(name);
}

/**
 * textlcd_identify() - find a device's chip, and give a product its properties
 * @dev: the device, which is being probed
 * @name: its name in the bus's table of IDs, or NULL if it matched by a compatible
 *
 * Return: the controller, or an error pointer.
 */
const struct textlcd_controller *textlcd_identify(struct device *dev, const char *name)
{
	const struct textlcd_controller *controller = name ? find_by_name(dev, name) : NULL;
	const char *compatibles[MAX_COMPATIBLES];
	int i, count, ret;

	count = device_property_read_string_array(dev, "compatible", compatibles, MAX_COMPATIBLES);
	for (i = 0; !controller && i < count; i++) {
		name = strchr(compatibles[i], ',');
		if (name)
			controller = find_by_name(dev, name + 1);
	}
	if (IS_ERR_OR_NULL(controller))
		return controller ?: ERR_PTR(-ENODEV);

	ret = textlcd_refuse_foreign_properties(dev, controller);

	return ret ? ERR_PTR(ret) : controller;
}
EXPORT_SYMBOL_GPL(textlcd_identify);
