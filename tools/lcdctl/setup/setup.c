// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup: from a wired panel to one that works at every boot. */

#include <string.h>
#include <unistd.h>

#include "setup.h"

struct setup {
	const struct options *options;
	bool yes;
	struct boot boot;
	struct bootfile *file;		/* the first */
	const struct entry *old;	/* the one that is being corrected, or NULL */
	bool is_another;		/* the person has said that it is none of the file's */
	struct plan plan;
};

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

static bool options_name(const struct options *options, const struct module *module,
			 const struct entry *entry)
{
	struct plan placed = entry->plan;

	if (module && module != plan_module(&entry->plan))
		return false;
	if (!plan_is_i2c(&placed))
		return !options->bus && !options->address;
	take_place_options(options, &placed);
	return !strcmp(entry->device, plan_device(&placed));
}

/* It keeps the pins that the stock overlay was given. */
static void offer_take_over(struct setup *setup, const struct entry *entry)
{
	printf("\nRaspberry Pi's own overlay has this display: %s\n",
	       entry_text(setup->file, entry));
	if (setup->yes) {
		puts("To take it over, run setup without --yes.");
		give_up();
	}
	setup->is_another = !ask_yes("Take it over?");
	if (setup->is_another)
		return;

	setup->old = entry;
	for (const struct parameter *pin = parameters; pin->name; pin++)
		if (*pin->property && !strcmp(pin->overlay, setup->plan.overlay))
			plan_set(&setup->plan, pin->name, plan_get(&entry->plan, pin->name));
}

/* If the boot file has this module already, its corrections are kept. */
static void take_module(struct setup *setup)
{
	const struct options *options = setup->options;
	const struct module *module = choose_module_version(options->module, setup->yes);
	const struct entry *entries = setup->file->entries, *end = entries_end(setup->file);

	if ((options->bus || options->address) && !module->address)
		errx(EXIT_USAGE, "--bus and --address are for a display on I2C");

	for (const struct entry *entry = entries; entry < end; entry++) {
		if (options_name(options, module, entry)) {
			setup->old = entry;
			setup->plan = entry->plan;
			return;
		}
	}

	plan_for_module(&setup->plan, module);
	take_place_options(options, &setup->plan);
	for (const struct entry *entry = entries; entry < end && !setup->old; entry++)
		if (entry->is_stock && !strcmp(entry->device, plan_device(&setup->plan)))
			offer_take_over(setup, entry);
}

static const char *describe(const struct bootfile *file, const struct entry *entry)
{
	return phrase("%s\n     %s", plan_describe(&entry->plan), entry_text(file, entry));
}

static void choose_old(struct setup *setup)
{
	const struct bootfile *file = setup->file;
	const char **choices = zeroes((file->count + 1) * sizeof(*choices));
	int choice;

	for (int i = 0; i < file->count; i++)
		choices[i] = phrase("%s %s",
				    file->entries[i].is_stock ? "Take over" : "Check and correct",
				    describe(file, &file->entries[i]));
	choices[file->count] = "Set up another display";

	choice = ask_choice(phrase("%s has a display already. What do you want to do?",
				   file->config.files[0].path), choices, file->count + 1);
	free(choices);
	setup->is_another = choice == file->count;
	if (setup->is_another)
		return;
	setup->old = &file->entries[choice];
	setup->plan = setup->old->plan;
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
	int *buses, count = adapter_list(&buses);

	free(buses);
	if (count)
		return;
	if (display_find(&lcd, NULL))
		warnx("%s is set up already, and needs nothing more", lcd.name);
	errx(EXIT_FAILURE,
	     "this machine has no I2C bus for a new display; turn one on, or plug one in");
}

/* Two overlays with one node make one display. Both stock overlays have the usual node. */
static bool node_is_taken(const struct setup *setup)
{
	const struct bootfile *file = setup->file;

	for (const struct entry *entry = file->entries; entry < entries_end(file); entry++)
		if (entry != setup->old &&
		    (entry->is_stock ? !plan_get(&setup->plan, "node") :
				       (setup->old || setup->is_another) &&
				       !strcmp(entry->device, plan_device(&setup->plan))))
			return true;
	return false;
}

/* The questions that are left once the kind of display is known. */
static void settle_wiring(struct setup *setup, bool is_new)
{
	struct plan *plan = &setup->plan;

	plan_suit_board(plan);
	if (plan_is_i2c(plan))
		take_place_options(setup->options, plan);
	if (!setup->boot.has_overlays && !plan_fits_new_device(plan)) {
		explain_no_overlays();
		give_up();
	}
	choose_supply(plan, setup->yes);

	if (!setup->boot.has_overlays && !setup->options->bus)
		confirm_bus(plan, setup->yes);
	if (!setup->boot.has_overlays && !exists("%s", adapter_dir(plan_bus(plan))))
		errx(EXIT_FAILURE, "this machine has no I2C bus %d", plan_bus(plan));
	for (int i = 2; is_new && plan_is(plan, "gpio") && node_is_taken(setup); i++)
		plan_set(plan, "node", phrase("auxdisplay%d", i));
	if (!plan_is_i2c(plan) && is_new && !setup->yes)
		choose_pins(plan);
}

static void choose_first(struct setup *setup)
{
	if (setup->options->module)
		take_module(setup);
	if (!setup->boot.has_overlays)
		need_bus();
	if (!setup->options->module && setup->file->count)
		choose_old(setup);
	if (!setup->options->module && !setup->old)
		choose_display(&setup->plan, setup->boot.has_overlays);

	owners_correct(setup->old);
	settle_wiring(setup, !setup->old);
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

static enum verdict offer_untried(struct setup *setup, enum outcome outcome)
{
	printf("\nThe dtoverlay command %s. Its older versions cannot apply every\n"
	       "parameter, so the line may still work at boot.\n",
	       outcome == NO_DEVICE ? "ran, but made no device" : "refused this line");
	if (setup->yes)
		puts("To write it untried, run setup without --yes.");
	else if (ask_yes("Go on without a trial?"))
		return RIGHT;
	return after_failure(setup, false);
}

/* Nothing is sent, and no pin is driven, unless this is true. */
static bool may_try(struct setup *setup)
{
	struct plan *plan = &setup->plan, moved = *plan;

	if (setup->yes && pins_are_taken(plan)) {
		if (move_to_free_pins(&moved))
			puts("To use other pins, run setup without --yes.");
		give_up();
	}
	if (!setup->yes && pins_clash(plan))
		choose_pins(plan);

	if (plan_is_i2c(plan))
		confirm_addresses(plan, setup->yes);
	if (place_is_taken(plan))
		return false;
	confirm_bus_users(plan, setup->yes);
	return true;
}

/* One try of the plan. If it cannot be tried before a reboot, it is taken to be right. */
static enum verdict try_plan(struct setup *setup, struct display *lcd, bool *running)
{
	struct plan *plan = &setup->plan;
	enum outcome outcome;

	if (!may_try(setup))
		return after_failure(setup, plan_is_i2c(plan));

	outcome = trial_start(plan, lcd);
	*running = outcome == RUNNING;
	if (outcome == LINE_REFUSED || outcome == NO_DEVICE)
		return offer_untried(setup, outcome);
	if (outcome == NOT_TRIED && setup->boot.has_overlays) {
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
	if (!check_light(lcd, trial_log_start()) &&
	    (setup->yes || ask_yes("Choose another module?")))
		return after_failure(setup, false);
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
			choose_display(&setup->plan, setup->boot.has_overlays);
			settle_wiring(setup, true);
		} else if (!setup->boot.has_overlays && !plan_fits_new_device(&setup->plan)) {
			explain_no_overlays();
			plan_set_address(&before, plan_address(&setup->plan));
			setup->plan = before;
		}
	}
}

static int add_display(struct setup *setup)
{
	bool running, ready;
	const char *number;
	struct display lcd;

	owners_init(setup->file);
	choose_first(setup);
	trial_init(setup->old, setup->boot.has_overlays);
	running = try_until_right(setup, &lcd);
	save_display(&setup->boot, setup->old, &setup->plan, running ? &lcd : NULL, setup->yes);
	ready = trial_keep(&setup->plan, running);
	number = plan_get(&setup->plan, "number");

	if (setup->boot.has_overlays && !overlay_is_installed(setup->plan.overlay))
		warnx("%s has no %s.dtbo, so the line will do nothing; install textlcd again",
		      config_folder(), plain(setup->plan.overlay));
	else if (ready && number && strcmp(number, lcd.name + strlen("lcd")))
		printf("\nIt works. Reboot, so that it becomes lcd%s.\n", plain(number));
	else if (ready)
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

static int remove_display(struct setup *setup)
{
	const struct bootfile *file = setup->file;
	const char *name = setup->options->module;
	const struct module *module = name ? choose_module_version(name, true) : NULL;
	const char **choices = zeroes(file->count * sizeof(*choices));
	int count = 0, choice = 0;

	for (int i = 0; i < file->count; i++) {
		if (!options_name(setup->options, module, &file->entries[i]))
			continue;
		choices[i] = describe(file, &file->entries[i]);
		choice = i;
		count++;
	}
	if (count > 1 && !setup->yes)
		choice = ask_choice("Which display is to be removed?", choices, file->count);
	free(choices);
	if (!count)
		errx(EXIT_FAILURE, "%s has no such display", file->config.files[0].path);
	if (count > 1 && setup->yes)
		errx(EXIT_USAGE, "there are %d displays; name one with --module or --address",
		     count);

	save_without(&setup->boot, &file->entries[choice], setup->yes);
	puts(take_down(file, &file->entries[choice]) ? "\nThe display is removed." :
	     "\nThe display is removed. Reboot before you use its pins or its address again.");
	return EXIT_SUCCESS;
}

int command_setup(const struct options *options, char **args)
{
	/* A trial is taken back at the exit, and needs this until then. */
	static struct setup setup;

	if (options->yes && !options->module && !options->remove)
		errx(EXIT_USAGE, "--yes needs --module; 'lcdctl modules' lists them");
	if (geteuid() && access(ROOT "/", W_OK))
		errx(EXIT_FAILURE, "setup needs root: sudo lcdctl setup");

	setup.options = options;
	setup.yes = options->yes;
	setup.file = &setup.boot.files[0];
	ask_catch_signals();
	boot_read(&setup.boot);
	return options->remove ? remove_display(&setup) : add_display(&setup);
}
