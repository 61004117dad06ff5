// SPDX-License-Identifier: GPL-2.0-only
/* Where a plan's display is connected, and which device the kernel makes of it. */

#include <string.h>

#include "setup.h"

#define HEADER_BUS	1	/* on pins 3 and 5 of a Raspberry Pi */

const char *adapter_dir(int bus)
{
	return phrase(I2C_DEVICES "/i2c-%d", bus);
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
		count += parse_int(last_component(dirs.gl_pathv[i]) + strlen("i2c-"), 0, INT_MAX,
				   *buses + count);
	globfree(&dirs);
	qsort(*buses, count, sizeof(**buses), by_value);
	return count;
}

/* The path of a bus's node in the device tree, or "". */
static const char *node_of(int bus)
{
	const char *node = keep(realpath(phrase("%s/of_node", adapter_dir(bus)), NULL));
	const char *top = keep(realpath(DEVICE_TREE, NULL));

	return node && top && starts_with(node, top) ? node + strlen(top) : "";
}

/* The path that an entry of __symbols__ or aliases gives, or "". Only overlays go by these. */
static const char *named_node(const char *list, const char *name)
{
	char path[VALUE_SIZE] = "";

	if (exists("%s", config_path()))
		read_value(phrase(DEVICE_TREE "/%s", list), name, path);
	return phrase("%s", path);
}

/* The node that the overlay takes for bus=@bus, or for no parameter */
static const char *node_for(int bus)
{
	return named_node(bus == HEADER_BUS ? "__symbols__" : "aliases", phrase("i2c%d", bus));
}

/* A mainline tree has no aliases, so a bus may have any number. -1 for one that is off. */
int plan_bus(const struct plan *plan)
{
	int bus = plan_number(plan, "bus", HEADER_BUS), *buses;
	const char *path = plan_get(plan, "i2c-path") ?: node_for(bus);

	if (!*path)
		return bus;
	if (plan_get(plan, "i2c-path") || exists("%s", adapter_dir(bus)))
		bus = -1;
	for (int count = adapter_list(&buses); count--;)
		if (!strcmp(node_of(buses[count]), path))
			bus = buses[count];
	free(buses);
	return bus;
}

/* bus= takes only a few numbers, and means a hardware bus even where another has that number. */
void plan_set_bus(struct plan *plan, int bus)
{
	const struct parameter *parameter = parameter_find(plan->overlay, "bus");
	const char *node = node_of(bus);
	bool by_path = value_is(adapter_dir(bus), "of_node/compatible", "i2c-gpio");

	if (exists("%s", config_path())) {
		bool is_listed = has_word(parameter->choices, phrase("%d", bus));

		if (*node && !strcmp(node, node_for(HEADER_BUS)))
			bus = HEADER_BUS;
		else if (*node)
			by_path = !is_listed || strcmp(node, node_for(bus));
		else if (!is_listed)
			errx(EXIT_FAILURE, "I2C bus %d is off, or is not in the device tree", bus);
	}
	plan_set(plan, "i2c-path", by_path ? node : NULL);
	plan_set_number(plan, "bus", by_path ? HEADER_BUS : bus, HEADER_BUS);
}

/* Names the bus in a way that the overlay can follow on this board. */
void plan_suit_board(struct plan *plan)
{
	const char *spi = named_node("__symbols__", "spi");

	if (plan_is_i2c(plan) && plan_get(plan, "bus") && !plan_get(plan, "i2c-path") &&
	    plan_bus(plan) >= 0)
		plan_set_bus(plan, plan_bus(plan));

	/* A mainline tree has no spi0. */
	if (plan_is(plan, "spi") && !plan_get(plan, "bus") && !plan_get(plan, "spi-path") && *spi &&
	    !*named_node("aliases", "spi0"))
		plan_set(plan, "spi-path", spi);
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
		plan_set(plan, "addr", is_usual ? NULL : phrase("0x%02x", address));
}

/* Its directory in sysfs. Two plans with the same one cannot both be in use. */
const char *plan_device(const struct plan *plan)
{
	const char *node = plan_get(plan, "node");

	if (plan_is_i2c(plan))
		return phrase(I2C_DEVICES "/%d-%04x", plan_bus(plan), plan_address(plan));
	if (plan_is(plan, "spi"))
		return phrase(ROOT "/sys/bus/spi/devices/spi%d.%d", plan_number(plan, "bus", 0),
			      plan_number(plan, "cs", 0));
	return phrase(ROOT "/sys/bus/platform/devices/%s", node ? node : "auxdisplay");
}

/* Finds the display that runs in the plan's place. */
bool plan_display(const struct plan *plan, struct display *lcd)
{
	glob_t dirs = { };
	bool found = !glob(phrase("%s/textlcd/lcd*", plan_device(plan)), 0, NULL, &dirs) &&
		     display_init(lcd, dirs.gl_pathv[0]) && exists("%s", lcd->node);

	globfree(&dirs);
	return found;
}

const char *plan_describe(const struct plan *plan)
{
	struct size size = plan_size(plan);
	const char *place = plan_is(plan, "spi") ? "on SPI" : "on GPIO pins";

	if (plan_is_i2c(plan))
		place = phrase("at I2C address 0x%02x", plan_address(plan));
	return phrase("the %dx%d display %s", size.columns, size.rows, place);
}
