// SPDX-License-Identifier: GPL-2.0-only
/* The driver's tables of chips and of modules by name. */

#include <string.h>

#include "file.h"
#include "modules.h"

#define TEXTLCD_PRODUCT(_name, _vendor, _chip, _bus, _address, _columns, _rows, _light,	\
		       _light_address, _title, ...)					\
	{										\
		.vendor = _vendor, .name = _name, .chip = #_chip, .bus = #_bus,		\
		.address = _address, .columns = _columns, .rows = _rows,		\
		.light = #_light, .light_address = _light_address, .title = _title,	\
		.properties = #__VA_ARGS__,						\
	},

const struct module modules[] = {
#include "products/table.h"
	{ }
};

const struct module *module_find(const char *name)
{
	for (const struct module *module = modules; module->name; module++)
		if (!strcasecmp(module->name, name))
			return module;
	return NULL;
}

#define TEXTLCD_CHIP(_name, _vendor) { .name = #_name, .vendor = _vendor },

static const struct chip {
	const char *name;
	const char *vendor;
} chips[] = {
#include "controllers/list.h"
};

/* The vendor of the chip or module with exactly this name, or NULL. */
static const char *vendor_of(const char *name)
{
	const struct module *module = module_find(name);

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcmp(name, chips[i].name))
			return chips[i].vendor;
	return module && !strcmp(name, module->name) ? module->vendor : NULL;
}

static bool is_ours(const char *compatible)
{
	const char *comma = strchr(compatible, ',');
	const char *vendor = comma ? vendor_of(comma + 1) : NULL;

	return vendor && starts_with(compatible, vendor) && compatible + strlen(vendor) == comma;
}

/* Whether a file holds a list of compatible strings with one of ours in it */
static bool is_compatible(const char *dir, const char *file)
{
	char list[LINE_SIZE];
	long length = read_file(dir, file, list, sizeof(list));

	for (long at = 0; at < length; at += strlen(list + at) + 1)
		if (is_ours(list + at))
			return true;
	return false;
}

/* @node is its directory in the device tree. */
bool is_our_node(const char *node)
{
	return is_compatible(node, "compatible");
}

/* @device is its directory in sysfs. */
bool is_panel(const char *device)
{
	char alias[VALUE_SIZE];

	read_value(device, "modalias", alias);
	return is_compatible(device, "of_node/compatible") ||
	       (starts_with(alias, "i2c:") && vendor_of(alias + strlen("i2c:")));
}
