// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup: from a wired panel to one that works at every boot. */

#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

#define RULES_FOLDER	"/etc/udev/rules.d"
#define RULES		RULES_FOLDER "/61-textlcd-setup.rules"

/* Debian's own images make config.txt anew at each upgrade, with this file at its end. */
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

struct setup {
	const struct options *options;
	bool yes;
	bool has_overlays;
	struct bootfile files[2];
	int file_count;
	const struct plan *old;		/* in the boot file, and being corrected; or NULL */
	struct plan plan;
};

static void read_files(struct setup *setup)
{
	const char *config = format("%s/config.txt", boot_folder());
	struct bootfile *first = &setup->files[setup->file_count++];

	setup->has_overlays = exists("%s", config);
	if (!setup->has_overlays && !exists(RULES_FOLDER))
		errx(EXIT_FAILURE, "there is no config.txt, and no " RULES_FOLDER " for udev");

	bootfile_read(first, setup->has_overlays ? config : RULES, !setup->has_overlays);
	if (first->text && strstr(first->text, basename(DEBIAN_CUSTOM)))
		bootfile_read(&setup->files[setup->file_count++], DEBIAN_CUSTOM, false);
}

static void take_place_options(const struct options *options, struct plan *plan)
{
	int number;

	if (options->bus && !parse_int(options->bus, 0, INT_MAX, &number))
		errx(EXIT_USAGE, "--bus takes the number of an I2C bus");
	if (options->bus)
		plan_set_bus(plan, number);

	if (options->address && !parse_address(options->address, &number))
		errx(EXIT_USAGE, "--address takes 0x%02x to 0x%02x", FIRST_ADDRESS, LAST_ADDRESS);
	if (options->address)
		plan_set_address(plan, number);
}

/* If the boot file has this module already, its corrections are kept. */
static void take_module(struct setup *setup)
{
	const struct options *options = setup->options;
	const struct module *module = module_find(options->module);

	if (!module)
		errx(EXIT_USAGE, "no module is called '%s'; 'lcdctl modules' lists them",
		     text_plain(options->module));
	if ((options->bus || options->address) && !module->address)
		errx(EXIT_USAGE, "--bus and --address are for a display on I2C");

	plan_for_module(&setup->plan, module);
	take_place_options(options, &setup->plan);
	for (int i = 0; i < setup->files[0].count && !setup->old; i++) {
		const struct plan *old = &setup->files[0].entries[i].plan;
		struct plan placed = *old;

		if (plan_module(old) != module)
			continue;
		take_place_options(options, &placed);
		if (!strcmp(plan_device(old), plan_device(&placed)))
			setup->old = old;
	}
}

static char *describe(const struct plan *plan)
{
	struct size size = plan_size(plan);
	const char *place = plan_is(plan, "spi") ? "on SPI" : "on GPIO pins";

	if (plan_is_i2c(plan))
		place = format("at I2C address 0x%02x", plan_address(plan));
	return format("the %dx%d display %s\n     (%s)", size.columns, size.rows, place,
		      text_plain(plan_text(plan)));
}

static void choose_old(struct setup *setup)
{
	const struct bootfile *file = &setup->files[0];
	const char **choices = resize(NULL, (file->count + 1) * sizeof(*choices));
	int choice;

	for (int i = 0; i < file->count; i++)
		choices[i] = format("Check and correct %s", describe(&file->entries[i].plan));
	choices[file->count] = "Set up another display";

	choice = ask_choice(format("%s has a display already. What do you want to do?", file->path),
			    choices, file->count + 1);
	if (choice < file->count)
		setup->old = &file->entries[choice].plan;
}

static void explain_no_overlays(void)
{
	puts("\nWith no config.txt, only the I2C modules of 'lcdctl modules' can be set up,");
	puts("with no change. This display needs a device-tree node: see device-tree.md.");
}

/* With no config.txt, setup can do nothing but add a device to an I2C bus. */
static void need_bus(void)
{
	struct display lcd;
	int *buses;

	if (adapter_list(&buses))
		return;
	if (display_find(&lcd, NULL))
		warnx("%s is set up already, and needs nothing more", lcd.name);
	errx(EXIT_FAILURE,
	     "this machine has no I2C bus for a new display; turn one on, or plug one in");
}

/* The questions that are left once the kind of display is known. */
static void settle_wiring(struct setup *setup, bool is_new)
{
	struct plan *plan = &setup->plan;

	if (plan_is_i2c(plan))
		take_place_options(setup->options, plan);
	if (!setup->has_overlays && !plan_fits_new_device(plan)) {
		explain_no_overlays();
		give_up();
	}

	if (!setup->has_overlays && !setup->options->bus)
		confirm_bus(plan, setup->yes);
	if (!setup->has_overlays && !exists("%s", adapter_dir(plan_bus(plan))))
		errx(EXIT_FAILURE, "this machine has no I2C bus %d", plan_bus(plan));
	if (!plan_is_i2c(plan) && is_new && !setup->yes)
		choose_pins(plan);
}

static void choose_first(struct setup *setup)
{
	if (setup->options->module)
		take_module(setup);
	if (!setup->has_overlays)
		need_bus();
	if (!setup->options->module && setup->files[0].count)
		choose_old(setup);

	if (setup->old)
		setup->plan = *setup->old;
	else if (!setup->options->module)
		choose_display(&setup->plan, setup->has_overlays);
	settle_wiring(setup, !setup->old);
}

/* Returns true, after saying so, if a driver of something else has the address. */
static bool address_is_taken(const struct plan *plan)
{
	const char *device = plan_device(plan);
	char name[VALUE_SIZE];

	if (!read_value(device, "name", name) || is_panel(device))
		return false;
	printf("\nAnother device has address 0x%02x: %s\n", plan_address(plan), text_plain(name));
	return true;
}

static void explain_silence(const struct plan *plan)
{
	if (plan_is_i2c(plan))
		printf("\nNothing answers at 0x%02x. Check its wires, or try another address.\n",
		       plan_address(plan));
	else
		puts("\nThe panel does not answer. Check its power and its wires.");
}

static enum verdict after_failure(struct setup *setup, bool try_elsewhere)
{
	if (setup->yes)
		give_up();

	if (!try_elsewhere)
		return OTHER_DISPLAY;
	if (plan_is_i2c(&setup->plan))
		suggest_next_address(&setup->plan);
	else
		choose_pins(&setup->plan);
	return CORRECTED;
}

/* One try of the plan. If it cannot be tried before a reboot, it is taken to be right. */
static enum verdict try_plan(struct setup *setup, struct display *lcd, bool *running)
{
	struct plan *plan = &setup->plan;
	enum outcome outcome;

	if (plan_is_i2c(plan)) {
		confirm_addresses(plan, setup->yes);
		if (address_is_taken(plan))
			return after_failure(setup, true);
	}

	outcome = trial_start(plan, lcd);
	*running = outcome == RUNNING;
	if (outcome == NOT_TRIED && setup->has_overlays) {
		puts("\nThis cannot be tried before a reboot.");
		return RIGHT;
	}
	if (outcome != RUNNING) {
		puts("\nThe driver made no display of this.");
		diagnose_unbound();
		return after_failure(setup, false);
	}
	if (!review_begin(lcd)) {
		explain_silence(plan);
		return after_failure(setup, true);
	}
	return setup->yes ? RIGHT : review(plan, lcd);
}

/* Returns whether the display runs now, as @lcd. */
static bool try_until_right(struct setup *setup, struct display *lcd)
{
	for (;;) {
		struct plan before = setup->plan;
		bool running = false;
		enum verdict verdict = try_plan(setup, lcd, &running);

		if (verdict == RIGHT)
			return running;

		if (verdict == OTHER_DISPLAY) {
			choose_display(&setup->plan, setup->has_overlays);
			settle_wiring(setup, true);
		} else if (!setup->has_overlays && !plan_fits_new_device(&setup->plan)) {
			explain_no_overlays();
			plan_set_address(&before, plan_address(&setup->plan));
			setup->plan = before;
		}
	}
}

/* Returns the file's new text, or NULL if it stays as it is. */
static const char *propose(const struct setup *setup, const struct bootfile *file)
{
	const char *text = bootfile_with(file, setup->old, &setup->plan);

	if (file->text && !strcmp(text, file->text)) {
		printf("\n%s has this display already, so it stays as it is.\n", file->path);
		return NULL;
	}

	printf("\nThis goes into %s:\n%s", file->path, bootfile_lines(file, &setup->plan));
	for (int i = 0; i < file->count; i++)
		if (entry_gives_way(&file->entries[i], setup->old, &setup->plan))
			printf("It replaces %s\n", text_plain(plan_text(&file->entries[i].plan)));
	return text;
}

static void save(const struct setup *setup)
{
	const char *texts[ARRAY_SIZE(setup->files)];
	bool changes = false;

	for (int i = 0; i < setup->file_count; i++) {
		texts[i] = propose(setup, &setup->files[i]);
		changes |= !!texts[i];
	}
	if (changes && !setup->yes && !ask_yes("Write it?"))
		give_up();

	stop_if_interrupted();
	fflush(stdout);
	for (int i = 0; i < setup->file_count; i++)
		if (texts[i])
			replace_file(setup->files[i].path, setup->files[i].text, texts[i]);
}

int command_setup(const struct options *options, char **args)
{
	struct setup setup = { .options = options, .yes = options->yes };
	struct display lcd;
	bool running;

	if (options->yes && !options->module)
		errx(EXIT_USAGE, "--yes needs --module; 'lcdctl modules' lists them");
	if (geteuid())
		errx(EXIT_FAILURE, "setup needs root: sudo lcdctl setup");

	ask_catch_signals();
	read_files(&setup);
	choose_first(&setup);
	trial_init(setup.old, setup.has_overlays);
	running = try_until_right(&setup, &lcd);
	save(&setup);

	if (setup.has_overlays && !overlay_is_installed(setup.plan.overlay))
		warnx("%s has no %s.dtbo, so the line will do nothing; install textlcd again",
		      boot_folder(), text_plain(setup.plan.overlay));
	if (trial_keep(&setup.plan, running))
		printf("\n%s is ready. To show this machine's name, IP address and temperature:\n"
		       "  sudo systemctl enable --now textlcd-info@%s\n", lcd.node, lcd.name);
	else if (running)
		puts("\nIt works. Reboot, so that the display of the old line goes away.");
	else
		puts("\nReboot now. Then run 'sudo lcdctl setup' again, to check the display.");
	if (running)
		check_device_files(&lcd);
	return EXIT_SUCCESS;
}
