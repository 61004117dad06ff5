// SPDX-License-Identifier: GPL-2.0-only
/* Where a plan's display is connected, and which device the kernel makes of it. */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define HEADER_BUS	1	/* on pins 3 and 5 of a Raspberry Pi */

bool plan_is_i2c(const struct plan *plan)
{
	return plan_is(plan, "i2c") || plan_is(plan, "backpack");
}

char *adapter_dir(int bus)
{
	return format(I2C_DEVICES "/i2c-%d", bus);
}

static int by_value(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

/* Returns how many I2C buses there are, and leaves their numbers in @buses, in order. */
int adapter_list(int **buses)
{
	int count = 0;
	glob_t dirs;

	*buses = NULL;
	if (glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &dirs))
		return 0;

	*buses = resize(NULL, dirs.gl_pathc * sizeof(**buses));
	for (size_t i = 0; i < dirs.gl_pathc; i++)
		count += parse_int(basename(dirs.gl_pathv[i]) + strlen("i2c-"), 0, INT_MAX,
				   *buses + count);
	globfree(&dirs);
	qsort(*buses, count, sizeof(**buses), by_value);
	return count;
}

/* The path of a bus's node in the device tree, or "". */
static const char *node_of(int bus)
{
	char *node = realpath(format("%s/of_node", adapter_dir(bus)), NULL);

	return node && starts_with(node, DEVICE_TREE) ? node + strlen(DEVICE_TREE) : "";
}

/* -1 for a path that is no bus now. */
int plan_bus(const struct plan *plan)
{
	const char *path = plan_get(plan, "i2c-path");
	int *buses;

	if (!path)
		return plan_number(plan, "bus", HEADER_BUS);
	for (int count = adapter_list(&buses); count--;)
		if (!strcmp(node_of(buses[count]), path))
			return buses[count];
	return -1;
}

/* bus= names a hardware bus, even where a bit-banged one has taken its number. */
void plan_set_bus(struct plan *plan, int bus)
{
	bool bit_banged = value_is(adapter_dir(bus), "of_node/compatible", "i2c-gpio");

	plan_set(plan, "i2c-path", bit_banged ? node_of(bus) : NULL);
	plan_set_number(plan, "bus", bit_banged ? HEADER_BUS : bus, HEADER_BUS);
}

/* The one that the overlay takes if it is given none. */
int plan_usual_address(const struct plan *plan)
{
	const struct module *module = plan_module(plan);

	if (module && module->address)
		return module->address;
	if (plan_is(plan, "backpack"))
		return plan_is_pcf8574(plan) ? 0x27 : 0x20;

	for (module = modules; module->name; module++)
		if (!strcmp(module->bus, "i2c") && !strcmp(module->chip, plan_chip(plan)))
			return module->address;
	return 0x3c;
}

int plan_address(const struct plan *plan)
{
	return plan_number(plan, "addr", plan_usual_address(plan));
}

void plan_set_address(struct plan *plan, int address)
{
	bool is_usual = address == plan_usual_address(plan);

	if (address != plan_address(plan))
		plan_set(plan, "addr", is_usual ? NULL : format("0x%02x", address));
}

/* Its directory in sysfs. Two plans with the same one cannot both be in use. */
char *plan_device(const struct plan *plan)
{
	const char *node = plan_get(plan, "node");

	if (plan_is_i2c(plan))
		return format(I2C_DEVICES "/%d-%04x", plan_bus(plan), plan_address(plan));
	if (plan_is(plan, "spi"))
		return format("/sys/bus/spi/devices/spi%d.%d", plan_number(plan, "bus", 0),
			      plan_number(plan, "cs", 0));
	return format("/sys/bus/platform/devices/%s", node ? node : "auxdisplay");
}
