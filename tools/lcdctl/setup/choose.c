// SPDX-License-Identifier: GPL-2.0-only
/* The questions about what was bought and how it is wired. */

#include <ctype.h>
#include <string.h>

#include "setup.h"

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

/* Lists the plan's GPIOs or a backpack's bits, with RS first. The list ends with NULL. */
static void list_pins(const struct plan *plan, const char *kind, const struct parameter **list)
{
	bool controls_first = plan_is(plan, "gpio");

	for (int pass = 0; pass < 2; pass++)
		for (const struct parameter *pin = parameters; pin->name; pin++)
			if (!strcmp(pin->overlay, plan->overlay) && strstr(pin->property, kind) &&
			    plan_pin(plan, pin->name) >= 0 &&
			    pass == !(controls_first && has_word("pin_rs pin_en", pin->name)))
				*list++ = pin;
	*list = NULL;
}

/* As a module's board has it */
static void print_label(FILE *out, const struct parameter *pin)
{
	const char *name = pin->name + strlen("pin_");

	putc(' ', out);
	if (!strcmp(name, "bl"))
		fputs("light", out);
	else if (starts_with(name, "en"))
		fprintf(out, "E%s", name + strlen("en"));
	else
		while (*name)
			putc(toupper(*name++), out);
}

/* Changes the plan only if the answer has a different number for each pin. */
static bool take_pins(struct plan *plan, const struct parameter **list, int last,
		      const char *answer)
{
	unsigned long long taken = 0;
	struct plan changed = *plan;
	char words[LINE_SIZE];
	const char *word;

	snprintf(words, sizeof(words), "%s", answer);
	for (word = strtok(words, " ,;"); *list; word = strtok(NULL, " ,;"), list++) {
		const struct parameter *pin = *list;
		bool is_optional = pin->fragment && strstr(pin->property, "gpios");
		int number;

		if (!word || !parse_int(word, 0, last, &number) || taken & 1ULL << number)
			return false;
		taken |= 1ULL << number;
		if (number != plan_pin(plan, pin->name))
			plan_set_number(&changed, pin->name, number, is_optional ? -1 : pin->usual);
	}
	if (!word)
		*plan = changed;
	return !word;
}

/* It suggests the pins of @offer. */
static void ask_pins(struct plan *plan, const struct plan *offer, const char *kind, int last)
{
	const struct parameter *list[MAX_WORDS];
	struct string question, numbers;

	list_pins(plan, kind, list);
	if (!list[0])
		return;
	if (last != LAST_BIT)
		puts("\nPins are GPIO numbers, not positions on the header.");

	fputs(last == LAST_BIT ? "The bits of" : "The pins of", string_begin(&question));
	string_begin(&numbers);
	for (const struct parameter **pin = list; *pin; pin++) {
		print_label(question.out, *pin);
		fprintf(numbers.out, " %d", plan_pin(offer, (*pin)->name));
	}
	keep(string_end(&question));
	keep(string_end(&numbers));
	while (!take_pins(plan, list, last, ask_line(question.text, numbers.text + 1)))
		printf("Give each of them a number of its own, from 0 to %d.\n", last);
}

/* Adds an optional pin, with the overlay's own number for it. */
void plan_add_pin(struct plan *plan, const char *name)
{
	const struct parameter *pin = parameter_find(plan->overlay, name);

	if (pin && !plan_get(plan, name))
		plan_set_number(plan, name, pin->usual, -1);
}

/* It returns only with pins that nothing else has. */
void choose_pins(struct plan *plan)
{
	if (!strcmp(plan_chip(plan), "s6a0094"))
		plan_add_pin(plan, "pin_reset");
	do {
		struct plan offer = *plan;

		if (pins_are_taken(plan)) {
			if (!move_to_free_pins(&offer))
				give_up();
			puts("To move a wire, type q and switch the Pi off first.");
		}
		ask_pins(plan, &offer, "gpios", PINS - 1);
	} while (pins_clash(plan));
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
		ask_pins(plan, plan, "backpack", LAST_BIT);
		return;
	}
	for (const struct parameter *pin = parameters; pin->name; pin++)
		if (strstr(pin->property, "backpack"))
			plan_set(plan, pin->name, NULL);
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
	const char *now = phrase("%dx%d", size.columns, size.rows);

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

static bool is_at_5_volts(void)
{
	static const char *const voltages[] = { "3.3 V", "5 V" };

	return ask_choice("Which supply is the display wired to?", voltages, ARRAY_SIZE(voltages));
}

/* For --module. One that is sold for both supplies has a name for each. */
const struct module *choose_module_version(const char *name, bool yes)
{
	const struct module *low = module_find(phrase("%s-3v3", name));
	const struct module *high = module_find(phrase("%s-5v", name));

	if (module_find(name))
		return module_find(name);
	if (!low)
		errx(EXIT_USAGE, "no module is called '%s'; 'lcdctl modules' lists them",
		     plain(name));
	if (yes)
		errx(EXIT_USAGE, "the name must give the supply: %s%s%s", low->name,
		     high ? " or " : "", high ? high->name : "");
	if (!is_at_5_volts())
		return low;
	if (!high)
		errx(EXIT_FAILURE, "only %s is known; at 5 V, run setup without --module",
		     low->name);
	return high;
}

/* Asks what the plan does not say. A wrong guess at either of these could damage the chip. */
void choose_supply(struct plan *plan, bool yes)
{
	static const char *const drives[] = {
		"internal", "external-vout", "external-v0", "external",
	};
	static const char *const pins[ARRAY_SIZE(drives)] = {
		"Only VDD; the chip makes the others", "VDD and VOUT", "VDD and V0",
		"VDD, and V0 to V4",
	};
	const struct module *module = plan_module(plan);

	if (yes || plan_get(plan, "booster") || plan_get(plan, "no_booster"))
		return;
	if (module && strstr(module->properties, "sitronix,booster") &&
	    !strstr(module->name, "-3v3") && is_at_5_volts()) {
		puts("\nThis module is for 3.3 V only. Switch off now, because 5 V can damage it.");
		give_up();
	}
	if (!module && starts_with(plan_chip(plan), "st703"))
		plan_set(plan, is_at_5_volts() ? "no_booster" : "booster", "");
	if (!strcmp(plan_chip(plan), "s6a0094") && !plan_get(plan, "lcd_drive"))
		plan_set(plan, "lcd_drive",
			 drives[ask_choice("Which of the chip's supply pins does its board feed?",
					   pins, ARRAY_SIZE(pins))]);
}

static void choose_chip(struct plan *plan, const struct wiring *wiring)
{
	const char *question = "Which controller chip does its datasheet name?";
	int chip;

	plan_parse(plan, wiring->overlay);
	if (plan_is(plan, "gpio"))
		question = phrase("%s If you do not know, take the first.", question);

	chip = ask_choice(question, wiring->chips, MAX_CHOICES);
	if (chip)
		plan_set(plan, "chip", wiring->chips[chip]);

	/* On SPI, these two take RS as a part of each message. */
	if (plan_is(plan, "spi") &&
	    (!strcmp(plan_chip(plan), "us2066") || !strcmp(plan_chip(plan), "ssd1311")))
		plan_set(plan, "no_rs", "");
	choose_supply(plan, false);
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
