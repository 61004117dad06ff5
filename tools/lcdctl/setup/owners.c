// SPDX-License-Identifier: GPL-2.0-only
/* What has the pins, the address or the chip select that a plan asks for. */

#include <string.h>

#include "lib/process.h"
#include "setup.h"

static struct bootfile *file;
static const struct entry *old;

/* The kernel's are read once, before a trial can hold any pin. */
static struct pins kernel, others;

void owners_init(struct bootfile *boot_file)
{
	file = boot_file;
	pins_from_kernel(&kernel);
}

/* @entry is being corrected, so what it has is free. */
void owners_correct(const struct entry *entry)
{
	old = entry;
}

static bool stays(const struct entry *entry, const struct plan *plan)
{
	return !entry->goes && (entry->is_stock || strcmp(entry->device, plan_device(plan)));
}

static void gather(const struct plan *plan)
{
	struct pins running = { };

	pins_free(&others);
	others = (struct pins){ };
	pins_from_config(&others, &file->config);
	pins_copy(&running, &kernel);

	bootfile_mark(file, old, plan);
	for (const struct entry *entry = file->entries; entry < entries_end(file); entry++)
		if (stays(entry, plan))
			pins_from_plan(&others, &entry->plan,
				       phrase("the display %s", entry_text(file, entry)));
		else
			pins_release(&running, &entry->plan);
	pins_copy(&others, &running);
	pins_free(&running);
}

/* With no config.txt, the board is no Raspberry Pi. */
bool pins_clash(const struct plan *plan)
{
	gather(plan);
	return !file->is_rules && *keep(pins_clashes(&others, plan));
}

/* Returns true after naming their owners. */
bool pins_are_taken(const struct plan *plan)
{
	if (!pins_clash(plan))
		return false;
	printf("\nThe display needs pins that something else has:\n%s",
	       keep(pins_clashes(&others, plan)));
	return true;
}

/* -1 if there is none. The pins that I2S and SPI1 may come to need are the last. */
static int free_pin(const struct plan *plan)
{
	static const int header[] = {
		5, 6, 16, 17, 22, 23, 24, 25, 26, 27, 12, 13, 4, 20, 21, 19, 18,
	};
	struct pins own = { };
	int found = -1;

	pins_from_plan(&own, plan, "");
	for (size_t i = 0; i < ARRAY_SIZE(header) && found < 0; i++)
		if (!pins_owner(&others, header[i]) && !pins_owner(&own, header[i]))
			found = header[i];
	pins_free(&own);
	return found;
}

/* Returns false, after saying why, if that does not end every clash. */
bool move_to_free_pins(struct plan *plan)
{
	gather(plan);
	for (const struct parameter *pin = parameters; pin->name; pin++) {
		int number = strcmp(pin->overlay, plan->overlay) ? -1 : plan_pin(plan, pin->name);

		if (number < 0 || number >= PINS || !strstr(pin->property, "gpios") ||
		    !pins_owner(&others, number))
			continue;
		number = free_pin(plan);
		if (number < 0) {
			puts("There are not enough free pins.");
			return false;
		}
		plan_set_number(plan, pin->name, number, -1);
		printf("GPIO %d is free for %s.\n", number, pin->name);
	}
	if (!*keep(pins_clashes(&others, plan)))
		return true;

	puts("The pins of a bus are fixed. Move the other device, or use another bus.");
	if (free_pin(plan) >= 0)
		printf("GPIO %d is free.\n", free_pin(plan));
	return false;
}

/* A chip's own name in new_device makes no display, and the device is not setup's to delete. */
static bool is_display(const char *device, const char *name)
{
	return is_panel(device) && (exists("%s/of_node", device) || module_find(name));
}

static const char *address_owner(const struct plan *plan, int address)
{
	const char *device = phrase(I2C_DEVICES "/%d-%04x", plan_bus(plan), address);
	bool is_light = address != plan_address(plan);
	char name[VALUE_SIZE];

	for (const struct entry *entry = file->entries; entry < entries_end(file); entry++)
		if (!strcmp(entry->device, device) && stays(entry, plan))
			return entry_text(file, entry);
		else if (!strcmp(entry->device, device) && entry->is_stock)
			return NULL;
	if (plan_is_on_header_bus(plan) && others.addresses[address])
		return others.addresses[address];

	/* The driver holds a light's address with a device that is called dummy. */
	if (!read_value(device, "name", name) ||
	    (is_light ? !strcmp(name, "dummy") && is_panel(plan_device(plan)) :
			is_display(device, name)))
		return NULL;
	return plain(name);
}

static bool address_is_taken(const struct plan *plan, int address)
{
	const char *owner = address ? address_owner(plan, address) : NULL;

	if (owner)
		printf("\nAnother device has address 0x%02x: %s\n", address, owner);
	return owner;
}

/* Returns true after naming what has the address or the chip select. */
bool place_is_taken(const struct plan *plan)
{
	const struct module *module = plan_module(plan);
	const char *device = plan_device(plan);
	char name[VALUE_SIZE];

	if (plan_is(plan, "spi") && read_value(device, "modalias", name) && !is_panel(device) &&
	    strcmp(name, "spi:spidev")) {
		printf("\nAnother device has the chip select of %s: %s\n", last_component(device),
		       plain(name));
		return true;
	}
	if (!plan_is_i2c(plan))
		return false;

	gather(plan);
	if (!address_is_taken(plan, plan_address(plan)))
		return module && address_is_taken(plan, module->light_address);
	explain_wrong_name(device);
	return true;
}

/* Linux cannot tell which address a program uses, and does not keep it from the display's. */
void confirm_bus_users(const struct plan *plan, bool yes)
{
	static const char *confirmed = "";
	const char *node, *users;

	if (plan_is_i2c(plan))
		node = phrase(ROOT "/dev/i2c-%d", plan_bus(plan));
	else if (plan_is(plan, "spi"))
		node = phrase(ROOT "/dev/spidev%s",
			      last_component(plan_device(plan)) + strlen("spi"));
	else
		return;

	users = keep(process_holders(node));
	if (!*users || !strcmp(users, confirmed))
		return;
	printf("\nThese programs have %s open: %s\n"
	       "If one of them writes to the display, its text will be garbled. End it first.\n",
	       node, users);
	if (yes)
		puts("If they use only other chips, run setup without --yes.");
	if (yes || !ask_yes("Go on?"))
		give_up();
	confirmed = users;
}
