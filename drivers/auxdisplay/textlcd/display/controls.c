// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs files for struct textlcd_settings: power_mode, and one for each entry
 * in the controller's table of controls.
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/sysfs.h>

#include "display.h"

/**
 * struct control_file - a control on one display
 * @attr: the file
 * @range: its values on this panel
 * @offset: of its value in struct textlcd_settings
 */
struct control_file {
	struct device_attribute attr;
	struct textlcd_range range;
	size_t offset;
};

/**
 * struct control_files - all of a display's controls
 * @groups: for its device
 * @group: the one entry in @groups
 * @power_modes: the choices of power_mode
 * @files: power_mode, and then the controller's
 */
struct control_files {
	const struct attribute_group *groups[2];
	struct attribute_group group;
	const char *power_modes[TEXTLCD_POWER_OWN + 1];
	struct control_file files[];
};

static const struct control_file *to_file(struct device_attribute *attr)
{
	return container_of(attr, struct control_file, attr);
}

static ssize_t fact_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_file(attr)->range.limit);
}

static ssize_t control_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct control_file *file = to_file(attr);
	struct textlcd *lcd = to_textlcd(dev);
	ssize_t ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = textlcd_value_format(&file->range, (void *)&lcd->settings + file->offset, buf,
				   TEXTLCD_MAX_SHOW);
	textlcd_unlock(lcd);

	return ret;
}

static ssize_t control_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	const struct control_file *file = to_file(attr);
	struct textlcd *lcd = to_textlcd(dev);
	const struct textlcd_controller_ops *ops = lcd->panel.controller->ops;
	struct textlcd_screen *screen = &lcd->screen;
	u8 features = lcd->panel.shape.features;
	struct textlcd_settings settings;
	const char *conflict = NULL;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	settings = lcd->settings;
	ret = textlcd_parse_store(dev, attr, &file->range, buf, (void *)&settings + file->offset);
	if (!ret && ops->conflict)
		conflict = ops->conflict(&lcd->panel, screen, &settings);
	if (conflict)
		ret = textlcd_bad_store(dev, attr, conflict);
	if (ret) {
		textlcd_unlock(lcd);
		return ret;
	}

	lcd->settings = settings;
	if (settings.power == TEXTLCD_POWER_OWN)
		features &= ~lcd->panel.own_mode_lacks;
	textlcd_screen_set_features(screen, features);
	textlcd_pages_follow(&lcd->pages);

	return textlcd_unlock_and_sync(lcd) ?: count;
}

static struct attribute *name_file(struct control_file *file, const char *name, bool fact)
{
	sysfs_attr_init(&file->attr.attr);
	file->attr.attr.name = name;
	file->attr.attr.mode = fact ? 0444 : 0644;
	file->attr.show = fact ? fact_show : control_show;
	file->attr.store = fact ? NULL : control_store;

	return &file->attr.attr;
}

static struct attribute *make_power_file(struct control_files *all, const char *own_mode)
{
	struct control_file *file = &all->files[0];

	all->power_modes[TEXTLCD_POWER_ON] = "on";
	all->power_modes[TEXTLCD_POWER_SLEEP] = "sleep";
	all->power_modes[TEXTLCD_POWER_OWN] = own_mode;
	file->range.kind = TEXTLCD_CHOICE;
	file->range.choices = all->power_modes;
	file->range.limit = ARRAY_SIZE(all->power_modes) - !own_mode;
	file->offset = offsetof(struct textlcd_settings, power);

	return name_file(file, "power_mode", false);
}

static size_t value_size(const struct textlcd_range *range)
{
	return BITS_TO_LONGS(range->kind == TEXTLCD_LIST ? range->limit : 1) * sizeof(long);
}

/* The files appear when the display's device is added. */
int textlcd_make_controls(struct textlcd *lcd)
{
	const struct textlcd_panel *panel = &lcd->panel;
	const struct textlcd_control *controls = panel->controller->controls;
	struct control_files *all;
	struct attribute **attrs;
	unsigned int i, count = 0;

	while (controls && controls[count].name)
		count++;

	all = devm_kzalloc(panel->dev, struct_size(all, files, count + 1), GFP_KERNEL);
	attrs = devm_kcalloc(panel->dev, count + 2, sizeof(*attrs), GFP_KERNEL);
	if (!all || !attrs)
		return -ENOMEM;

	all->group.attrs = attrs;
	all->groups[0] = &all->group;
	lcd->dev.groups = all->groups;

	*attrs++ = make_power_file(all, panel->own_power_mode);
	for (i = 0; i < count; i++) {
		struct control_file *file = &all->files[i + 1];

		file->range = controls[i].range;
		file->offset = controls[i].offset;
		if (controls[i].fit)
			controls[i].fit(panel, &file->range);
		if (WARN_ON(file->offset + value_size(&file->range) > sizeof(panel->defaults)))
			return -EINVAL;
		if (file->range.limit || file->range.kind == TEXTLCD_FLAG)
			*attrs++ = name_file(file, controls[i].name, controls[i].fact);
	}

	return 0;
}
