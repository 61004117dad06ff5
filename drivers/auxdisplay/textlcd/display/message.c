// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the glass shows before the first write, and after the system has stopped.
 */

#include <linux/kernel.h>
#include <linux/lockdep.h>
#include <linux/module.h>
#include <linux/moduleparam.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/message.h"
#include "display.h"

static char *boot_message;
module_param(boot_message, charp, 0644);
MODULE_PARM_DESC(boot_message,
		 "Text to show until the first write; \\n starts a row (default: controller and size)");

static char *make_boot_message(const struct textlcd_panel *panel)
{
	const struct textlcd_shape *shape = &panel->shape;
	char *text;

	kernel_param_lock(THIS_MODULE);
	if (boot_message)
		text = kstrdup(boot_message, GFP_KERNEL);
	else
		text = kasprintf(GFP_KERNEL, "%s%c%ux%u", panel->controller->name,
				 shape->rows > 1 ? '\n' : ' ', shape->columns, shape->rows);
	kernel_param_unlock(THIS_MODULE);

	return text;
}

int textlcd_put_boot_message(struct textlcd *lcd)
{
	char *text = make_boot_message(&lcd->panel);

	if (!text)
		return -ENOMEM;

	textlcd_message_show(&lcd->screen, text);
	lcd->screen.placeholder = true;
	kfree(text);

	return 0;
}

/* The display must be stopped for good. Returns false if the panel is to be turned off instead. */
bool textlcd_put_shutdown_message(struct textlcd *lcd)
{
	char *text = lcd->shutdown_message;

	lockdep_assert_held(&lcd->lock);

	if (system_state == SYSTEM_RESTART && lcd->reboot_message)
		text = lcd->reboot_message;
	if (!text || lcd->panel.controller->must_stop)
		return false;

	textlcd_pages_close(&lcd->pages);
	textlcd_message_show(&lcd->screen, text);

	lcd->settings.power = TEXTLCD_POWER_ON;
	lcd->settings.view = (struct textlcd_view) { };
	lcd->light_level = lcd->steady_level;
	textlcd_schedule_keep_lit(lcd);
	lcd->restart |= lcd->unreachable;

	return true;
}

static ssize_t show_message(struct textlcd *lcd, char *const *message, char *buf)
{
	ssize_t ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = sysfs_emit(buf, "%s\n", *message ?: "");
	textlcd_unlock(lcd);

	return ret;
}

static int store_message(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t len, char **message)
{
	const char *wrong = textlcd_message_check(buf, &len);
	struct textlcd *lcd = to_textlcd(dev);
	char *text = NULL;
	int ret;

	if (wrong)
		return textlcd_bad_store(dev, attr, wrong);

	if (len) {
		text = kmemdup_nul(buf, len, GFP_KERNEL);
		if (!text)
			return -ENOMEM;
	}

	ret = textlcd_lock(lcd);
	if (!ret) {
		swap(text, *message);
		textlcd_unlock(lcd);
	}
	kfree(text);

	return ret;
}

static ssize_t shutdown_message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_message(to_textlcd(dev), &to_textlcd(dev)->shutdown_message, buf);
}

static ssize_t shutdown_message_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	return store_message(dev, attr, buf, count, &to_textlcd(dev)->shutdown_message) ?: count;
}
static DEVICE_ATTR_ADMIN_RW(shutdown_message);

static ssize_t reboot_message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_message(to_textlcd(dev), &to_textlcd(dev)->reboot_message, buf);
}

static ssize_t reboot_message_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	return store_message(dev, attr, buf, count, &to_textlcd(dev)->reboot_message) ?: count;
}
static DEVICE_ATTR_ADMIN_RW(reboot_message);

static struct attribute *message_attrs[] = {
	&dev_attr_shutdown_message.attr,
	&dev_attr_reboot_message.attr,
	NULL
};

const struct attribute_group textlcd_message_group = {
	.attrs = message_attrs,
};
