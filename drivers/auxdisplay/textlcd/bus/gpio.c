// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels on GPIO lines.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../products/products.h"
#include "../display/probe.h"
#include "gpio.h"

static int get_line(struct device *dev, const char *name, unsigned int index, bool required,
		    struct gpio_desc **line)
{
	*line = devm_gpiod_get_index_optional(dev, name, index, GPIOD_ASIS);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "cannot get %s-gpios\n", name);
	if (!*line && required)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is required\n", name);

	return 0;
}

static int get_6800_strobes(struct textlcd_gpio *gpio)
{
	static const char *const refused[] = { "rd-gpios", NULL };
	struct device *dev = gpio->bus.dev;
	int i, ret;

	if (gpiod_count(dev, "enable") > TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");

	ret = textlcd_refuse(dev, refused, "needs wr-gpios in place of enable-gpios");
	if (ret)
		return ret;

	for (i = 0; i < TEXTLCD_MAX_CHIPS; i++) {
		ret = get_line(dev, "enable", i, i == 0, &gpio->strobes[i]);
		if (ret)
			return ret;
	}
	gpio->bus.type = TEXTLCD_BUS_6800;
	gpio->bus.chip_count = gpio->strobes[1] ? 2 : 1;

	return get_line(dev, "rw", 0, false, &gpio->rw);
}

static int get_8080_strobes(struct textlcd_gpio *gpio)
{
	static const char *const refused[] = { "enable-gpios", "rw-gpios", NULL };
	struct device *dev = gpio->bus.dev;
	int ret;

	gpio->bus.type = TEXTLCD_BUS_8080;
	gpio->bus.chip_count = 1;

	ret = textlcd_refuse(dev, refused, "cannot go with wr-gpios; use one kind of strobe");
	if (ret)
		return ret;

	ret = get_line(dev, "wr", 0, true, &gpio->strobes[0]);
	if (ret)
		return ret;

	return get_line(dev, "rd", 0, false, &gpio->rd);
}

static int get_lines(struct textlcd_gpio *gpio)
{
	struct device *dev = gpio->bus.dev;
	int i, ret, width;

	width = gpiod_count(dev, "data");
	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	gpio->bus.width = width;

	ret = gpiod_count(dev, "wr") > 0 ? get_8080_strobes(gpio) : get_6800_strobes(gpio);
	for (i = 0; !ret && i < width; i++)
		ret = get_line(dev, "data", i, true, &gpio->lines[i]);
	if (ret)
		return ret;

	ret = get_line(dev, "rs", 0, true, &gpio->lines[width]);
	if (ret)
		return ret;

	return get_line(dev, "cs", 0, false, &gpio->cs);
}

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	static const char *const refused[] = { TEXTLCD_BACKPACK_PROPERTIES, "backpack", NULL };
	const struct platform_device_id *id = platform_get_device_id(pdev);
	const struct textlcd_controller *controller;
	struct device *dev = &pdev->dev;
	struct textlcd_gpio *gpio;
	bool readable;
	int ret;

	controller = textlcd_identify(dev, id ? id->name : NULL);
	if (IS_ERR(controller))
		return PTR_ERR(controller);

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->bus.dev = dev;
	gpio->bus.name = "gpio";

	ret = textlcd_refuse(dev, refused, "belongs on an I2C node");
	if (ret)
		return ret;

	ret = get_lines(gpio);
	if (ret)
		return ret;

	readable = device_property_present(dev, "read-enable");
	if (readable && !gpio->rw && !gpio->rd)
		return dev_err_probe(dev, -EINVAL, "read-enable needs rw-gpios or rd-gpios\n");
	textlcd_gpio_init_cycles(gpio, readable);

	return textlcd_probe(&gpio->bus, controller);
}

static void textlcd_gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

static const struct of_device_id textlcd_gpio_of_match[] = {
#include "of-ids.h"
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_gpio_of_match);

static const struct platform_device_id textlcd_gpio_ids[] = {
#include "ids.h"
	{ }
};
MODULE_DEVICE_TABLE(platform, textlcd_gpio_ids);

static struct platform_driver textlcd_gpio_driver = {
	.driver = {
		.name = "textlcd-gpio",
		.of_match_table = textlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.probe = textlcd_gpio_probe,
	.shutdown = textlcd_gpio_shutdown,
	.id_table = textlcd_gpio_ids,
};
module_platform_driver(textlcd_gpio_driver);

MODULE_DESCRIPTION("Character LCDs on a parallel GPIO bus");
MODULE_LICENSE("GPL");
