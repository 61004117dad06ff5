// SPDX-License-Identifier: GPL-2.0-only
/* The driver's table of modules by name, and lcdctl modules. */

#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define LINE_WIDTH	80

#define TEXTLCD_PRODUCT(_name, _vendor, _chip, _bus, _address, _columns, _rows, _light,	\
		       _light_address, _title, ...)					\
	{										\
		.vendor = _vendor, .name = _name, .chip = #_chip, .bus = #_bus,		\
		.address = _address, .columns = _columns, .rows = _rows,		\
		.light = #_light, .light_address = _light_address, .title = _title,	\
		.properties = #__VA_ARGS__,						\
	},

const struct module modules[] = {
#include "../../drivers/auxdisplay/textlcd/products/table.h"
	{ }
};

const struct module *module_find(const char *name)
{
	for (const struct module *module = modules; module->name; module++)
		if (!strcasecmp(module->name, name))
			return module;
	return NULL;
}

/* Prints the names that I2C's new_device takes, as an indented paragraph. */
void modules_print_i2c_names(void)
{
	int width = 0;

	for (const struct module *module = modules; module->name; module++) {
		if (!module->address)
			continue;
		if (width + strlen(module->name) >= LINE_WIDTH - 1) {
			putchar('\n');
			width = 0;
		}
		width += printf("%s%s", width ? " " : "    ", module->name);
	}
	putchar('\n');
}

void module_print(const struct module *module)
{
	const char *bus = strcmp(module->bus, "spi") ? "GPIO" : "SPI";

	if (module->address)
		bus = format("I2C 0x%02x", module->address);
	printf("%-17s %2dx%d  %-8s  %s\n", module->name, module->columns, module->rows, bus,
	       module->title);
}

int command_modules(const struct options *options, char **args)
{
	for (const struct module *module = modules; module->name; module++)
		module_print(module);
	return EXIT_SUCCESS;
}
