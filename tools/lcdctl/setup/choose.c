// SPDX-License-Identifier: GPL-2.0-only
/* The questions about what was bought and how it is wired. */

#include <stdlib.h>
#include <string.h>

#include "setup.h"

#define LAST_GPIO	53
#define LAST_BIT	7

static const struct wiring {
	const char *title;
	const char *overlay;
	const char *chips[MAX_CHOICES];		/* the first is the overlay's default */
} wirings[] = {
	{ "Another display on GPIO pins", "textlcd-gpio",
	  { "hd44780u", "ks0070b", "s6a0071", "hd66710", "rw1063", "s6a0094", "st7032", "st7036",
	    "ws0010" } },
	{ "Another display on SPI", "textlcd-spi",
	  { "rw1063", "s6a0094", "st7032", "st7036", "us2066", "ssd1311" } },
	{ "Another display on I2C, with no backpack", "textlcd-i2c",
	  { "rw1063", "aip31068", "st7032", "st7036", "us2066", "ssd1311" } },
};

/* A list of these ends with an empty one. */
struct pin {
	const char *parameter;
	const char *label;
	int usual;		/* the overlay's default; negative if it has to be given */
};

static const struct pin gpio_pins[] = {
	{ "pin_rs", "RS", 20 }, { "pin_en", "E", 21 }, { "pin_d4", "D4", 6 },
	{ "pin_d5", "D5", 13 }, { "pin_d6", "D6", 19 }, { "pin_d7", "D7", 26 },
	{ "pin_en2", "E2", -1 }, { "pin_reset", "RESET", -1 }, { }
};

static const struct pin spi_pins[] = {
	{ "pin_rs", "RS", 25 }, { "pin_reset", "RESET", -1 }, { }
};

static const struct pin backpack_bits[] = {
	{ "pin_rs", "RS", 0 }, { "pin_rw", "RW", 1 }, { "pin_en", "E", 2 },
	{ "pin_bl", "light", 3 }, { "pin_d4", "D4", 4 }, { "pin_d5", "D5", 5 },
	{ "pin_d6", "D6", 6 }, { "pin_d7", "D7", 7 }, { }
};

static bool is_used(const struct plan *plan, const struct pin *pin)
{
	return plan_number(plan, pin->parameter, pin->usual) >= 0;
}

/* Changes the plan only if the answer has a different number for each pin. */
static bool take_pins(struct plan *plan, const struct pin *pin, int last, char *answer)
{
	const char *word = strtok(answer, " ,;");
	unsigned long long taken = 0;
	struct plan changed = *plan;

	for (; pin->parameter; pin++) {
		int number;

		if (!is_used(plan, pin))
			continue;
		if (!word || !parse_int(word, 0, last, &number) || taken & 1ULL << number)
			return false;
		taken |= 1ULL << number;
		plan_set_number(&changed, pin->parameter, number, pin->usual);
		word = strtok(NULL, " ,;");
	}
	if (!word)
		*plan = changed;
	return !word;
}

static void ask_pins(struct plan *plan, const char *question, const struct pin *pins, int last)
{
	const char *now = "";

	for (const struct pin *pin = pins; pin->parameter; pin++) {
		if (!is_used(plan, pin))
			continue;
		question = format("%s %s", question, pin->label);
		now = format("%s %d", now, plan_number(plan, pin->parameter, pin->usual));
	}
	while (!take_pins(plan, pins, last, ask_line(question, now + 1)))
		printf("Give each of them a number of its own, from 0 to %d.\n", last);
}

/* For a display on GPIO or SPI. */
void choose_pins(struct plan *plan)
{
	bool spi = plan_is(plan, "spi");

	if (!strcmp(plan_chip(plan), "s6a0094") && !plan_get(plan, "pin_reset"))
		plan_set(plan, "pin_reset", "24");
	if (plan_get(plan, "no_rs"))
		return;
	puts("\nPins are GPIO numbers, not positions on the header.");
	ask_pins(plan, "The pins of", spi ? spi_pins : gpio_pins, LAST_GPIO);
}

void choose_pin_map(struct plan *plan)
{
	enum { USUAL, MJKDZ, OTHER };
	static const char *const maps[] = {
		[USUAL] = "The usual wiring, as on most backpacks",
		[MJKDZ] = "The wiring of boards marked mjkdz or GY-I2CLCD",
		[OTHER] = "Another wiring, which I will type",
	};
	int map = ask_choice("Backpacks are wired in different ways. Which should be tried?",
			     maps, ARRAY_SIZE(maps));

	plan_set(plan, "mjkdz", map == MJKDZ ? "" : NULL);
	if (map == OTHER) {
		ask_pins(plan, "The bits of", backpack_bits, LAST_BIT);
		return;
	}
	for (const struct pin *pin = backpack_bits; pin->parameter; pin++)
		plan_set(plan, pin->parameter, NULL);
	plan_set(plan, "bl_active_low", NULL);
}

/* Takes 20x4, 20 x 4, 20×4, 4x20 and 2004. */
static bool parse_size(const char *text, struct size *size)
{
	int first, second, end = 0;

	if (strlen(text) == 4 && parse_int(text, 100, 9999, &first)) {
		second = first % 100;
		first /= 100;
	} else if (sscanf(text, "%2d%*[ xX*×]%2d%n", &first, &second, &end) != 2 || text[end]) {
		return false;
	}

	size->columns = first > second ? first : second;
	size->rows = first > second ? second : first;
	return size->columns <= MAX_COLUMNS && size->rows >= 1 && size->rows <= MAX_ROWS;
}

void choose_size(struct plan *plan)
{
	struct size size = plan_size(plan);
	const char *now = format("%dx%d", size.columns, size.rows);

	while (!parse_size(ask_line("\nHow many characters wide and high is it?", now), &size))
		printf("Type a size such as 16x2 or 20x4, with at most %d columns and %d rows.\n",
		       MAX_COLUMNS, MAX_ROWS);

	/* Most 16x1 panels are wired as two halves. */
	size.split = size.columns == 16 && size.rows == 1;
	plan_set_size(plan, size);
}

static void choose_module(struct plan *plan, bool has_overlays)
{
	const char *question = "Type its name from the first column, or q to stop";
	const struct module *module;

	putchar('\n');
	for (module = modules; module->name; module++)
		if (has_overlays || module->address)
			print_module(module);

	while (!(module = module_find(ask_line(question, NULL))))
		puts("That name is not in the list.");
	plan_for_module(plan, module);
}

/* A wrong guess at either of these could damage the chip. */
static void choose_supply(struct plan *plan)
{
	static const char *const voltages[] = { "3.3 V", "5 V" };
	static const char *const drives[] = { "internal", "external-vout", "external-v0", "external" };
	static const char *const pins[ARRAY_SIZE(drives)] = {
		"Only VDD; the chip makes the others", "VDD and VOUT", "VDD and V0",
		"VDD, and V0 to V4",
	};

	if (starts_with(plan_chip(plan), "st703"))
		plan_set(plan, ask_choice("Which supply is the display wired to?", voltages,
					  ARRAY_SIZE(voltages)) ? "no_booster" : "booster", "");
	if (!strcmp(plan_chip(plan), "s6a0094"))
		plan_set(plan, "lcd_drive",
			 drives[ask_choice("Which of the chip's supply pins does its board feed?",
					   pins, ARRAY_SIZE(pins))]);
}

static void choose_chip(struct plan *plan, const struct wiring *wiring)
{
	const char *question = "Which controller chip does its datasheet name?";
	int chip;

	*plan = (struct plan){ .overlay = wiring->overlay };
	if (plan_is(plan, "gpio"))
		question = format("%s If you do not know, take the first.", question);

	chip = ask_choice(question, wiring->chips, MAX_CHOICES);
	if (chip)
		plan_set(plan, "chip", wiring->chips[chip]);

	/* On SPI, these two take RS as a part of each message. */
	if (plan_is(plan, "spi") &&
	    (!strcmp(plan_chip(plan), "us2066") || !strcmp(plan_chip(plan), "ssd1311")))
		plan_set(plan, "no_rs", "");
	choose_supply(plan);
}

void choose_display(struct plan *plan, bool has_overlays)
{
	enum { BACKPACK, MODULE, WIRINGS };
	const char *choices[WIRINGS + ARRAY_SIZE(wirings)] = {
		[BACKPACK] = "An LCD with a small I2C board on its back (a PCF8574 backpack)",
		[MODULE] = "A module from Adafruit, Seeed, Waveshare or another well-known maker",
	};
	int choice;

	for (size_t i = 0; has_overlays && i < ARRAY_SIZE(wirings); i++)
		choices[WIRINGS + i] = wirings[i].title;

	choice = ask_choice("Which display do you have?", choices, ARRAY_SIZE(choices));
	if (choice == MODULE) {
		choose_module(plan, has_overlays);
		return;
	}

	if (choice == BACKPACK)
		plan_for_module(plan, module_find("pcf8574-lcd1602"));
	else
		choose_chip(plan, &wirings[choice - WIRINGS]);
	choose_size(plan);
}
