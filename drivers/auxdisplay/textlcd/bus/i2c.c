// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels on I2C: a chip with that interface, or any other behind a backpack.
 */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../products/products.h"
#include "../products/lights.h"
#include "../compat.h"
#include "../display/probe.h"
#include "../panel/controller.h"
#include "i2c.h"

static const struct i2c_device_id textlcd_i2c_ids[] = {
#include "ids.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static int textlcd_i2c_probe(struct i2c_client *client)
{
	static const char *const refused[] = { TEXTLCD_PARALLEL_PROPERTIES, "rs-gpios", NULL };
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);
	const struct textlcd_controller *controller;
	struct device *dev = &client->dev;
	struct textlcd_i2c *i2c;
	struct textlcd *lcd;
	int ret;

	controller = textlcd_identify(dev, id ? id->name : NULL);
	if (IS_ERR(controller))
		return PTR_ERR(controller);

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->client = client;
	i2c->bus.dev = dev;
	i2c->bus.address = client->addr;
	textlcd_i2c_measure(i2c);

	ret = textlcd_refuse(dev, refused, "does not belong on an I2C node");
	if (ret)
		return ret;

	if (device_property_present(dev, "backpack"))
		ret = textlcd_backpack_setup(i2c);
	else
		ret = textlcd_i2c_native_setup(i2c,
					       controller->i2c_max_hz ?: I2C_MAX_FAST_MODE_FREQ);
	if (ret)
		return ret;

	lcd = textlcd_create(&i2c->bus, controller);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	/* Binding a child restarts the deferred probes, so this one must be past deferring. */
	ret = textlcd_add_light_chip(&i2c->bus, client);
	if (ret)
		return ret;

	ret = textlcd_add(lcd);
	if (ret)
		return ret;

	return i2c->backpack ? textlcd_add_buttons(i2c->backpack, textlcd_name(lcd)) : 0;
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static const struct of_device_id textlcd_i2c_of_match[] = {
#include "of-ids.h"
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static struct i2c_driver textlcd_i2c_driver = {
	.driver = {
		.name = "textlcd-i2c",
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.textlcd_i2c_probe_member = textlcd_i2c_probe,
	.shutdown = textlcd_i2c_shutdown,
	.id_table = textlcd_i2c_ids,
};
module_i2c_driver(textlcd_i2c_driver);

MODULE_DESCRIPTION("Character LCDs on I2C, native or behind an expander");
MODULE_LICENSE("GPL");
