// SPDX-License-Identifier: GPL-2.0-only
/*
 * The light's level, which is an LED, and its colour.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/leds.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "display.h"

/**
 * struct textlcd_led - the LED lcdN::backlight
 * @cdev: the LED
 * @lcd: its display
 * @triggered: a trigger set the last level
 * @name: its name
 */
struct textlcd_led {
	struct led_classdev cdev;
	struct textlcd *lcd;
	bool triggered;
	char name[sizeof("lcd255::backlight")];
};

static bool has_trigger(const struct led_classdev *cdev)
{
#ifdef CONFIG_LEDS_TRIGGERS
	return READ_ONCE(cdev->trigger);
#else
	return false;
#endif
}

/* A trigger can call this at any time, even in suspend, so it does not wait for the glass. */
static int set_level(struct led_classdev *cdev, enum led_brightness level)
{
	struct textlcd_led *led = container_of(cdev, struct textlcd_led, cdev);
	struct textlcd *lcd = led->lcd;
	bool was_triggered;

	rt_mutex_lock(&lcd->lock);
	was_triggered = led->triggered;
	led->triggered = has_trigger(cdev);

	/* A trigger also switches the light off when it ends, as heartbeat does at shutdown. */
	if (level || !(led->triggered || was_triggered))
		lcd->steady_level = level;
	if (!lcd->gone)
		lcd->light_level = level;
	textlcd_changed(lcd);
	rt_mutex_unlock(&lcd->lock);

	return 0;
}

/* The display must have its name. */
int textlcd_add_led(struct textlcd *lcd)
{
	unsigned int max_level = textlcd_light_max_level(&lcd->panel);
	struct device *dev = lcd->panel.dev;
	struct textlcd_led *led;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !max_level)
		return 0;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	snprintf(led->name, sizeof(led->name), "%s::backlight", dev_name(&lcd->dev));
	led->lcd = lcd;
	led->cdev.name = led->name;
	led->cdev.brightness = max_level;
	led->cdev.max_brightness = max_level;
	led->cdev.brightness_set_blocking = set_level;
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;

	return devm_led_classdev_register(dev, &led->cdev);
}

static ssize_t backlight_color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned long color = READ_ONCE(to_textlcd(dev)->light_color);

	return sysfs_emit(buf, "%06lx\n", color);
}

static ssize_t backlight_color_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long color;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &color);
	if (ret)
		return ret;

	lcd->light_color = color;

	return textlcd_unlock_and_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(backlight_color);

static struct attribute *light_attrs[] = {
	&dev_attr_backlight_color.attr,
	NULL
};

static umode_t light_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct textlcd_light *light = to_textlcd(kobj_to_dev(kobj))->panel.bus->light;

	return light && light->has_colors ? attr->mode : 0;
}

const struct attribute_group textlcd_light_group = {
	.attrs = light_attrs,
	.is_visible = light_is_visible,
};
