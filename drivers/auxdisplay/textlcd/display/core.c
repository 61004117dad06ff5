// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character LCDs: a display's life from probe to removal, and the kernel module.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "display.h"
#include "probe.h"

static dev_t textlcd_devt;
static DEFINE_IDA(textlcd_ida);
static struct dentry *textlcd_debugfs;

static const struct attribute_group *textlcd_groups[] = {
	&textlcd_group,
	&textlcd_light_group,
	&textlcd_message_group,
	&textlcd_rows_group,
	&textlcd_schedule_group,
	NULL
};

static struct class textlcd_class = {
	.name = "textlcd",
	.dev_groups = textlcd_groups,
};

static void textlcd_free(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	textlcd_rows_free(lcd->rows, 0);
	kfree(lcd->shutdown_message);
	kfree(lcd->reboot_message);
	kfree(lcd);
}

static void textlcd_put(void *data)
{
	struct textlcd *lcd = data;

	put_device(&lcd->dev);
}

static struct textlcd *textlcd_alloc(struct device *parent)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	rt_mutex_init(&lcd->lock);
	textlcd_flusher_init(lcd);
	cdev_init(&lcd->cdev, &textlcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = parent;
	lcd->dev.release = textlcd_free;
	device_initialize(&lcd->dev);
	device_set_pm_not_required(&lcd->dev);

	return devm_add_action_or_reset(parent, textlcd_put, lcd) ? NULL : lcd;
}

static void textlcd_set_defaults(struct textlcd *lcd)
{
	const struct textlcd_panel *panel = &lcd->panel;

	lcd->settings = panel->defaults;
	lcd->light_level = textlcd_light_max_level(panel);
	lcd->steady_level = lcd->light_level;
	lcd->light_color = TEXTLCD_WHITE;
	textlcd_schedule_init(lcd);
	textlcd_screen_init(&lcd->screen, &panel->shape,
			    panel->controller->raw ? TEXTLCD_ENCODING_RAW : TEXTLCD_ENCODING_UTF8,
			    panel->rom);
	textlcd_pages_init(&lcd->pages, &lcd->screen);
}

static void textlcd_turn_off(struct textlcd *lcd)
{
	textlcd_stop(lcd, true);
	textlcd_panel_off(&lcd->panel, &lcd->flusher.picture, !lcd->unreachable);
}

static void textlcd_add_counters(struct textlcd *lcd)
{
	struct dentry *dir = debugfs_create_dir(dev_name(&lcd->dev), textlcd_debugfs);

	debugfs_create_ulong("frames", 0444, dir, &lcd->flusher.frames);
	debugfs_create_ulong("bytes", 0444, dir, &lcd->panel.queue.sent);
	debugfs_create_ulong("errors", 0444, dir, &lcd->flusher.errors);
	debugfs_create_ulong("mended", 0444, dir, &lcd->panel.mended);
	debugfs_create_ulong("repairs", 0444, dir, &lcd->panel.repairs);
	debugfs_create_ulong("restarts", 0444, dir, &lcd->panel.restarts);
	lcd->debugfs = dir;
}

/* lcd0 is also /dev/lcd, unless another driver has that. */
static void textlcd_add_misc(struct textlcd *lcd)
{
	int ret;

	lcd->misc.minor = LCD_MINOR;
	lcd->misc.name = "lcd";
	lcd->misc.fops = &textlcd_fops;
	lcd->misc.parent = lcd->panel.dev;

	ret = misc_register(&lcd->misc);
	if (ret)
		dev_notice(lcd->panel.dev, "/dev/lcd is taken (%pe); this display is /dev/%s\n",
			   ERR_PTR(ret), dev_name(&lcd->dev));
	lcd->has_misc = !ret;
}

static void textlcd_unregister(struct textlcd *lcd)
{
	/* First, because removing sysfs files waits for stores that wait for the glass. */
	textlcd_stop(lcd, true);

	if (lcd->has_misc)
		misc_deregister(&lcd->misc);
	debugfs_remove(lcd->debugfs);
	cdev_device_del(&lcd->cdev, &lcd->dev);
	ida_free(&textlcd_ida, MINOR(lcd->dev.devt));
}

static void textlcd_remove(void *data)
{
	struct textlcd *lcd = data;

	if (lcd->registered)
		textlcd_unregister(lcd);
	textlcd_turn_off(lcd);
}

/* Returns the N of lcdN: the one that the node asks for, or else the next free one. */
static int textlcd_take_number(const struct textlcd_panel *panel)
{
	int id = ida_alloc_range(&textlcd_ida, panel->number, TEXTLCD_MAX_DISPLAYS - 1, GFP_KERNEL);

	if (id == -ENOSPC)
		id = ida_alloc_max(&textlcd_ida, TEXTLCD_MAX_DISPLAYS - 1, GFP_KERNEL);
	if (id >= 0 && id != panel->number && device_property_present(panel->dev, "device-number"))
		dev_warn(panel->dev, "device-number %u is taken; this display is lcd%d\n",
			 panel->number, id);

	return id;
}

static int textlcd_register(struct textlcd *lcd)
{
	int id, ret;

	id = textlcd_take_number(&lcd->panel);
	if (id < 0)
		return id;

	lcd->dev.devt = MKDEV(MAJOR(textlcd_devt), id);
	ret = dev_set_name(&lcd->dev, "lcd%d", id);
	if (!ret)
		ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret) {
		ida_free(&textlcd_ida, id);
		return ret;
	}

	rt_mutex_lock(&lcd->lock);
	lcd->registered = true;
	rt_mutex_unlock(&lcd->lock);

	textlcd_add_counters(lcd);
	if (id == 0)
		textlcd_add_misc(lcd);

	return textlcd_add_led(lcd);
}

/**
 * textlcd_create() - the first half of a probe, which claims all that can defer it
 * @bus: the way to the panel; it must last until its device is unbound
 * @controller: the panel's chip
 *
 * Return: a display that does nothing yet, or an error pointer.
 */
struct textlcd *textlcd_create(struct textlcd_bus *bus,
			       const struct textlcd_controller *controller)
{
	struct textlcd *lcd = textlcd_alloc(bus->dev);
	int ret;

	if (!lcd)
		return ERR_PTR(-ENOMEM);

	ret = textlcd_panel_init(&lcd->panel, bus, controller);

	return ret ? ERR_PTR(ret) : lcd;
}
EXPORT_SYMBOL_GPL(textlcd_create);

/**
 * textlcd_add() - the second half, which starts the panel and shows it to user space
 * @lcd: the display; its bus has its light by now
 *
 * This takes the device's driver data. Unbinding undoes it all. A panel that
 * does not answer is no error: it is tried until it does.
 *
 * Return: 0 or an error.
 */
int textlcd_add(struct textlcd *lcd)
{
	struct device *dev = lcd->panel.dev;
	int ret;

	textlcd_set_defaults(lcd);
	ret = textlcd_put_boot_message(lcd);
	if (ret)
		return ret;

	ret = textlcd_make_controls(lcd);
	if (ret)
		return ret;

	dev_set_drvdata(dev, lcd);
	textlcd_start(lcd);
	ret = devm_add_action_or_reset(dev, textlcd_remove, lcd);
	if (ret)
		return ret;

	return textlcd_register(lcd);
}
EXPORT_SYMBOL_GPL(textlcd_add);

/* Both halves, for a bus that makes no device between them */
int textlcd_probe(struct textlcd_bus *bus, const struct textlcd_controller *controller)
{
	struct textlcd *lcd = textlcd_create(bus, controller);

	return IS_ERR(lcd) ? PTR_ERR(lcd) : textlcd_add(lcd);
}
EXPORT_SYMBOL_GPL(textlcd_probe);

const char *textlcd_name(const struct textlcd *lcd)
{
	return dev_name(&lcd->dev);
}
EXPORT_SYMBOL_GPL(textlcd_name);

/* The bus has found out that the panel was without power. */
void textlcd_lost_power(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	rt_mutex_lock(&lcd->lock);
	lcd->restart = true;
	textlcd_changed(lcd);
	rt_mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(textlcd_lost_power);

/* Leaves the shutdown message on the glass, or turns the panel off. */
void textlcd_shutdown(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);
	bool message;

	textlcd_stop(lcd, true);

	rt_mutex_lock(&lcd->lock);
	message = textlcd_put_shutdown_message(lcd);
	rt_mutex_unlock(&lcd->lock);

	if (message)
		textlcd_flush(lcd);
	else
		textlcd_turn_off(lcd);
}
EXPORT_SYMBOL_GPL(textlcd_shutdown);

static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	textlcd_stop(lcd, false);
	textlcd_panel_off(&lcd->panel, &lcd->flusher.picture, !lcd->unreachable);

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	textlcd_start(dev_get_drvdata(dev));

	return 0;
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};
EXPORT_SYMBOL_GPL(textlcd_pm_ops);

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_flush_init();
	if (ret)
		return ret;

	ret = alloc_chrdev_region(&textlcd_devt, 0, TEXTLCD_MAX_DISPLAYS, "textlcd");
	if (ret)
		goto flush_exit;

	ret = class_register(&textlcd_class);
	if (ret)
		goto unregister_region;

	textlcd_debugfs = debugfs_create_dir("textlcd", NULL);

	return 0;

unregister_region:
	unregister_chrdev_region(textlcd_devt, TEXTLCD_MAX_DISPLAYS);
flush_exit:
	textlcd_flush_exit();

	return ret;
}
subsys_initcall(textlcd_init);

static void __exit textlcd_exit(void)
{
	debugfs_remove(textlcd_debugfs);
	class_unregister(&textlcd_class);
	unregister_chrdev_region(textlcd_devt, TEXTLCD_MAX_DISPLAYS);
	textlcd_flush_exit();
	ida_destroy(&textlcd_ida);
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("Character LCD core and controllers");
MODULE_LICENSE("GPL");
