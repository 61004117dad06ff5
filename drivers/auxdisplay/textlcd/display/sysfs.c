// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs files for a display's facts and modes.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/sysfs.h>

#include "../text/parser.h"
#include "display.h"

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_textlcd(dev)->panel.controller->name);
}
static DEVICE_ATTR_RO(controller);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_textlcd(dev)->panel.bus->name);
}
static DEVICE_ATTR_RO(bus);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_textlcd(dev)->panel.label);
}
static DEVICE_ATTR_RO(label);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->panel.shape.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->panel.shape.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t glyph_slots_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->panel.shape.slots);
}
static DEVICE_ATTR_RO(glyph_slots);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	return sysfs_emit(buf, "%s\n", READ_ONCE(lcd->unreachable) ? "unreachable" : "ok");
}
static DEVICE_ATTR_RO(state);

static int store_mode(struct device *dev, struct device_attribute *attr, const char *buf,
		      bool *mode)
{
	unsigned long on;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &on);
	if (ret)
		return ret;

	*mode = on;

	return textlcd_unlock_and_sync(to_textlcd(dev));
}

static ssize_t display_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->screen.modes.display));
}

static ssize_t display_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	return store_mode(dev, attr, buf, &to_textlcd(dev)->screen.modes.display) ?: count;
}
static DEVICE_ATTR_RW(display);

static ssize_t cursor_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->screen.modes.cursor));
}

static ssize_t cursor_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_mode(dev, attr, buf, &to_textlcd(dev)->screen.modes.cursor) ?: count;
}
static DEVICE_ATTR_RW(cursor);

static ssize_t blink_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->screen.modes.blink));
}

static ssize_t blink_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	return store_mode(dev, attr, buf, &to_textlcd(dev)->screen.modes.blink) ?: count;
}
static DEVICE_ATTR_RW(blink);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->screen.modes.light));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long on;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &on);
	if (ret)
		return ret;

	lcd->screen.modes.light = on;
	textlcd_schedule_keep_lit(lcd);

	return textlcd_unlock_and_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t wrap_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->screen.wrap));
}

static ssize_t wrap_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long on;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &on);
	if (ret)
		return ret;

	lcd->screen.wrap = on;
	lcd->screen.wrap_default = on;

	return textlcd_unlock_and_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(wrap);

static ssize_t scroll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->screen.scroll));
}

static ssize_t scroll_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long on;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &on);
	if (ret)
		return ret;

	textlcd_screen_set_scroll(&lcd->screen, on);

	return textlcd_unlock_and_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(scroll);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const char *const *names = textlcd_find_range(attr->attr.name)->choices;

	return sysfs_emit(buf, "%s\n", names[READ_ONCE(to_textlcd(dev)->screen.encoding)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long encoding;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &encoding);
	if (ret)
		return ret;

	textlcd_place_held(&lcd->screen);
	lcd->screen.encoding = encoding;
	textlcd_pages_follow(&lcd->pages);

	return textlcd_unlock_and_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", textlcd_rom_name(READ_ONCE(to_textlcd(dev)->screen.rom)));
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	const char *names[TEXTLCD_ROMS];
	struct textlcd_range range = { TEXTLCD_CHOICE, TEXTLCD_ROMS, names };
	unsigned long rom;
	int ret;

	textlcd_list_roms(names);
	ret = textlcd_parse_store(dev, attr, &range, buf, &rom);
	if (ret)
		return ret;
	if (lcd->panel.refused_roms & BIT(rom))
		return textlcd_bad_store(dev, attr, "this chip cannot have that ROM");

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	lcd->screen.rom = rom;
	textlcd_pages_follow(&lcd->pages);

	return textlcd_unlock_and_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(rom);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_controller.attr,
	&dev_attr_bus.attr,
	&dev_attr_label.attr,
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_glyph_slots.attr,
	&dev_attr_state.attr,
	&dev_attr_display.attr,
	&dev_attr_cursor.attr,
	&dev_attr_blink.attr,
	&dev_attr_backlight.attr,
	&dev_attr_wrap.attr,
	&dev_attr_scroll.attr,
	&dev_attr_encoding.attr,
	&dev_attr_rom.attr,
	NULL
};

static umode_t textlcd_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct textlcd_panel *panel = &to_textlcd(kobj_to_dev(kobj))->panel;

	if (attr == &dev_attr_label.attr && !panel->label)
		return 0;
	if (attr == &dev_attr_backlight.attr && !textlcd_panel_has_light(panel))
		return 0;

	return attr->mode;
}

const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = textlcd_is_visible,
};
