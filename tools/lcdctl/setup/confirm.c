// SPDX-License-Identifier: GPL-2.0-only
/*
 * A write can harm another I2C chip, and a read can hang an AiP31068. So setup
 * never scans: it uses only the bus and the addresses that the person confirms here.
 */

#include <ctype.h>
#include <string.h>

#include "setup.h"

/* The person has confirmed these; they are on this bus. */
static bool confirmed[LAST_ADDRESS + 1];
static int confirmed_bus = -1;

/* Takes 0x27, 27h and 27, which is how i2cdetect prints it. */
bool parse_address(const char *text, int *address)
{
	char *end;
	long number = strtol(text, &end, 16);

	if (!isxdigit((unsigned char)*text) || (*end && strcasecmp(end, "h")) ||
	    number < FIRST_ADDRESS || number > LAST_ADDRESS)
		return false;
	*address = number;
	return true;
}

static const char *describe_bus(int bus)
{
	char name[VALUE_SIZE];

	if (bus < 0)
		return "an I2C bus that is not on yet";
	if (!read_value(adapter_dir(bus), "name", name))
		return phrase("I2C bus %d", bus);
	return phrase("I2C bus %d (%s)", bus, plain(name));
}

/* For a machine that is no Raspberry Pi, where no bus is the usual one. */
void confirm_bus(struct plan *plan, bool yes)
{
	int *buses, count = adapter_list(&buses);
	const char **names;

	if (!count)
		errx(EXIT_FAILURE, "the I2C bus has gone away");
	if (count > 1 && yes)
		errx(EXIT_USAGE, "this machine has %d I2C buses; name one with --bus", count);

	names = resize(NULL, count * sizeof(*names));
	for (int i = 0; i < count; i++)
		names[i] = describe_bus(buses[i]);
	plan_set_bus(plan, buses[count > 1 ? ask_choice("Which bus is it on?", names, count) : 0]);
	free(names);
	free(buses);
}

static void explain_addresses(const struct plan *plan)
{
	static bool explained;

	if (explained)
		return;
	explained = true;

	puts("\nNothing is sent to an I2C address until you confirm it, because that could harm");
	puts("another chip at that address. If only the display is connected, trying is safe.");
	if (plan_is_pcf8574(plan))
		puts("Most backpacks are at 0x27 or 0x3f. If you do not know, try both.");
}

static void ask_address(struct plan *plan)
{
	int address;

	explain_addresses(plan);
	for (;;) {
		const char *answer;

		address = plan_address(plan);
		printf("Is the display at address 0x%02x on %s?\n", address,
		       describe_bus(plan_bus(plan)));
		answer = ask_line("Type y, n, another address, or q to stop", NULL);
		if (is_yes(answer) || parse_address(answer, &address))
			break;
		if (is_no(answer))
			suggest_next_address(plan);
		if (address == plan_address(plan))
			printf("Type its address in hexadecimal, from 0x%02x to 0x%02x.\n",
			       FIRST_ADDRESS, LAST_ADDRESS);
	}
	plan_set_address(plan, address);
}

/* The text then works, through the name of a like module that has no chip for its light. */
static void do_without_light(struct plan *plan, const struct module *module)
{
	for (const struct module *other = modules; other->name; other++) {
		if (other->light_address || strcmp(other->chip, module->chip) ||
		    other->address != module->address || other->columns != module->columns ||
		    other->rows != module->rows)
			continue;
		printf("It will be set up as %s, and its light may stay off.\n", other->name);
		plan_set(plan, "module", other->name);
		return;
	}
	give_up();
}

static void confirm_light(struct plan *plan, bool yes)
{
	const struct module *module = plan_module(plan);

	if (!module || !module->light_address || confirmed[module->light_address])
		return;

	printf("Its light has a chip of its own, at address 0x%02x.\n", module->light_address);
	if (yes || ask_yes("May that address be used too?"))
		confirmed[module->light_address] = true;
	else
		do_without_light(plan, module);
}

/* With @yes, the command line has confirmed them. */
void confirm_addresses(struct plan *plan, bool yes)
{
	int address = plan_address(plan);

	if (address < FIRST_ADDRESS || address > LAST_ADDRESS)
		errx(EXIT_FAILURE, "addr=%s is no I2C address", plain(plan_get(plan, "addr")));
	if (confirmed_bus != plan_bus(plan))
		memset(confirmed, 0, sizeof(confirmed));
	confirmed_bus = plan_bus(plan);

	if (yes)
		printf("Using address 0x%02x on %s.\n", address, describe_bus(confirmed_bus));
	else if (!confirmed[address])
		ask_address(plan);
	confirmed[plan_address(plan)] = true;
	confirm_light(plan, yes);
}

/* The next of the addresses that such boards are sold with. Both have to be confirmed anew. */
void suggest_next_address(struct plan *plan)
{
	static const int backpack[] = { 0x27, 0x3f, 0x20, 0x38 }, native[] = { 0x3c, 0x3d };
	const int *usual = plan_is_pcf8574(plan) ? backpack : native;
	int count = plan_is_pcf8574(plan) ? ARRAY_SIZE(backpack) : ARRAY_SIZE(native);
	int at = 0;

	confirmed[plan_address(plan)] = false;
	while (at < count && usual[at] != plan_address(plan))
		at++;
	if (at < count)
		plan_set_address(plan, usual[(at + 1) % count]);
	else
		plan_set_address(plan, plan_usual_address(plan));
	confirmed[plan_address(plan)] = false;
}
