// SPDX-License-Identifier: GPL-2.0-only
/* Shows a pattern, asks what the person sees, and corrects the plan from the answer. */

#include <string.h>
#include <unistd.h>

#include "setup.h"

/* On a page, no other program writes over the pattern, and it goes when setup ends. */
static int page = -1;

/* Returns false if the panel does not answer. */
bool review_begin(const struct display *lcd)
{
	page = display_open(lcd);
	if (page < 0)
		display_failed(lcd, page);
	return dprintf(page, NEW_PAGE "%s", ruler_escapes(lcd)) >= 0 && !fsync(page);
}

void review_end(void)
{
	if (page >= 0)
		close(page);
	page = -1;
}

static void try_setting(struct plan *plan, const struct display *lcd, const char *name,
			const char *value)
{
	if (!value_is(lcd->dir, name, value) && !complain(attribute_set(lcd, name, value)))
		plan_set(plan, name, value);
}

static void try_contrast(struct plan *plan, const struct display *lcd)
{
	int last = read_number(lcd->dir, "max_contrast"), contrast;
	const char *now = phrase("%d", read_number(lcd->dir, "contrast"));

	while (!parse_int(ask_line(phrase("Try which contrast, from 0 to %d?", last), now), 0, last,
			  &contrast))
		puts("That is not one of them.");
	try_setting(plan, lcd, "contrast", phrase("%d", contrast));
}

/* The other chips have one ROM, or the driver chooses it. */
static bool rom_is_in_doubt(const struct plan *plan)
{
	static const char *const chips[] = {
		"hd44780", "hd44780u", "hd66710", "ks0070b", "rw1063", "s6a0071",
	};

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcmp(chips[i], plan_chip(plan)))
			return true;
	return false;
}

static void ask_rom(struct plan *plan, const struct display *lcd)
{
	const char *choices[MAX_CHOICES];
	int count, choice;

	/* TEXTLCD_ROM_ASCII, "none of these", comes last. */
	for (count = 0; count < TEXTLCD_ROMS; count++)
		choices[count] = rom_telltales((count + 1) % TEXTLCD_ROMS);

	display_write(page, "\f" ROM_TELLTALES);
	choice = ask_choice("The display now shows four symbols. Which line has the same four?",
			    choices, count);
	try_setting(plan, lcd, "rom", textlcd_rom_name((choice + 1) % TEXTLCD_ROMS));
}

enum sight { EXACT, SIZE, HALF, FAINT, WIRING, DARK, ELSEWHERE, OTHER, SIGHTS };

static enum sight ask_sight(const struct plan *plan, const struct display *lcd)
{
	bool has_contrast = attribute_exists(lcd, "contrast", WRITABLE);
	const char *sights[SIGHTS] = {
		[EXACT] = "Exactly this",
		[SIZE] = "The size differs: cells are empty, or rows are cut or out of place",
		[OTHER] = "Something else; I will choose another kind of display",
	};

	if (lcd->rows == 1)
		sights[HALF] = "Only the left half of the row";
	if (has_contrast)
		sights[FAINT] = "Nothing, faint text or dark blocks; try another contrast";
	if (!plan_is_i2c(plan) && !plan_get(plan, "no_rs"))
		sights[WIRING] = "Nothing, a row of blocks or wrong letters; try other pins";
	if (plan_is_pcf8574(plan)) {
		sights[WIRING] = "Nothing, blocks or wrong letters; try another kind of backpack";
		sights[DARK] = "The right text, but the light is off";
	}
	if (plan_is_i2c(plan))
		sights[ELSEWHERE] = "Another chip may have this address; try another address";

	puts("\nThe display should now show this:");
	print_framed(ruler_text(lcd), lcd->columns);
	if (!has_contrast)
		puts("If it has a contrast trimmer (a small screw), turn that from end to end.");
	return ask_choice("What do you see?", sights, SIGHTS);
}

static void invert_light(struct plan *plan)
{
	/* mjkdz sets the flag itself, so there it has to be cleared. */
	const char *inverted = plan_get(plan, "mjkdz") ? "0" : "";

	plan_set(plan, "bl_active_low", plan_get(plan, "bl_active_low") ? NULL : inverted);
}

static void correct(struct plan *plan, enum sight sight)
{
	struct size size = plan_size(plan);

	if (sight == SIZE) {
		choose_size(plan);
	} else if (sight == HALF) {
		size.split = !size.split;
		plan_set_size(plan, size);
	} else if (sight == WIRING && plan_is_i2c(plan)) {
		choose_pin_map(plan);
	} else if (sight == WIRING) {
		choose_pins(plan);
	} else if (sight == DARK) {
		invert_light(plan);
	} else {
		suggest_next_address(plan);
	}
}

enum verdict review(struct plan *plan, const struct display *lcd)
{
	enum sight sight;

	while ((sight = ask_sight(plan, lcd)) == FAINT)
		try_contrast(plan, lcd);

	if (sight == OTHER)
		return OTHER_DISPLAY;
	if (sight != EXACT) {
		correct(plan, sight);
		return CORRECTED;
	}
	if (rom_is_in_doubt(plan))
		ask_rom(plan, lcd);
	return RIGHT;
}
