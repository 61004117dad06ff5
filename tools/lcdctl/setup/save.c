// SPDX-License-Identifier: GPL-2.0-only
/* Shows what will change in the boot files, asks, and writes them. */

#include <string.h>
#include <unistd.h>

#include "setup.h"

#define SPI_FUNCTION	"9-11=a0"

/* Takes the number of @lcd, or else that of @plan. -1 if it is taken, or if there is none. */
static int keep_number(bool *taken, const struct plan *plan, const struct display *lcd)
{
	int number = plan_number(plan, "number", -1);

	if (lcd)
		parse_int(lcd->name + strlen("lcd"), 0, INT_MAX, &number);
	if (number < 0 || number >= TEXTLCD_MAX_DISPLAYS || taken[number])
		return -1;
	taken[number] = true;
	return number;
}

static int free_number(bool *taken)
{
	int number = 0;

	while (number < TEXTLCD_MAX_DISPLAYS - 1 && taken[number])
		number++;
	taken[number] = true;
	return number;
}

static bool lacks_number(const struct entry *entry, const char *device)
{
	return !entry->goes && strcmp(entry->device, device) && !plan_get(&entry->plan, "number");
}

/* Two displays with no numbers may swap at a reboot. Those that run now choose first. */
static void give_numbers(struct bootfile *file, struct plan *plan, const struct display *running)
{
	bool taken[TEXTLCD_MAX_DISPLAYS] = { }, several = false;
	const char *device = plan_device(plan);
	struct entry *entry;
	struct display lcd;

	if (file->place && !plan_get(plan, "number"))
		plan_set(plan, "number", plan_get(&file->place->plan, "number"));
	keep_number(taken, plan, NULL);
	for (entry = file->entries; entry < entries_end(file); entry++) {
		if (!entry->goes)
			keep_number(taken, &entry->plan, NULL);
		several |= !entry->goes && strcmp(entry->device, device);
	}
	if (!several)
		return;

	if (!plan_get(plan, "number"))
		plan_set_number(plan, "number", keep_number(taken, plan, running), -1);
	for (entry = file->entries; entry < entries_end(file); entry++)
		if (lacks_number(entry, device) && plan_display(&entry->plan, &lcd))
			entry->new_number = keep_number(taken, &entry->plan, &lcd);

	/* A stock overlay cannot be given one, so a number is only left free for it. */
	for (entry = file->entries; entry < entries_end(file); entry++) {
		if (lacks_number(entry, device) && entry->new_number < 0)
			entry->new_number = free_number(taken);
		if (entry->is_stock)
			entry->new_number = -1;
	}
	if (!plan_get(plan, "number"))
		plan_set_number(plan, "number", free_number(taken), -1);
}

/* The second file's displays get the numbers that they have in the first. */
static void copy_numbers(struct bootfile *file, const struct bootfile *first)
{
	for (int i = 0; i < file->count; i++)
		for (int j = 0; j < first->count; j++)
			if (!strcmp(file->entries[i].device, first->entries[j].device) &&
			    !plan_get(&file->entries[i].plan, "number"))
				file->entries[i].new_number = first->entries[j].new_number;
}

/*
 * Up to the Pi 4, Debian's own kernel lets the clocks of I2C and SPI follow the core's, so they
 * may run too fast. The core's goes from 250 to 400 MHz, or from 200 to 500 MHz on a Pi 4.
 * Only a backpack is slow enough to leave its chip a margin.
 */
static const char *clock_lines(const struct boot *boot, const struct plan *plan)
{
	const char *most = config_value(&boot->files[0].config, "core_freq");
	const char *least = config_value(&boot->files[0].config, "core_freq_min");
	const struct module *module = plan_module(plan);
	bool pi4 = board_matches("pi4");

	if (boot->count == 1 || board_matches("pi5") ||
	    (most && (least || !strcmp(most, pi4 ? "200" : "250"))))
		return "";
	if (!plan_is(plan, "spi") &&
	    !(plan_is(plan, "i2c") && (!module || !strcmp(module->bus, "i2c"))))
		return "";
	if (most || least)
		return phrase("%s=%ld\n", most ? "core_freq_min" : "core_freq",
			      strtol(most ?: least, NULL, 10));
	return pi4 ? "[pi4]\ncore_freq=500\ncore_freq_min=500\n[all]\n" : "core_freq=250\n";
}

/* A mainline tree does not give SPI its pins. The kernel takes the chip select by itself. */
static const char *spi_lines(const struct config *config, const struct plan *plan)
{
	const char *path = plan_get(plan, "spi-path");

	if (!path || !value_is(DEVICE_TREE "/__symbols__", "spi", path) ||
	    exists(DEVICE_TREE "%s/pinctrl-0", path))
		return "";
	for (int i = 0; i < config->count; i++)
		if (line_is(&config->lines[i], "gpio") &&
		    !strcmp(config->lines[i].value, SPI_FUNCTION))
			return "";
	return "gpio=" SPI_FUNCTION "\n";
}

static void propose(const struct bootfile *file, const struct plan *plan, const char *more)
{
	int index = file->place && !file->is_rules ? file->config.lines[file->place->line].file :
						     file->target;

	putchar('\n');
	if (plan)
		printf("This goes into %s:\n%s%s", plain(file->config.files[index].path), more,
		       bootfile_lines(file, plan));
	if (strstr(more, "core_freq"))
		puts("The fixed core_freq keeps the bus's clock from outrunning the display.");

	for (const struct entry *entry = file->entries; entry < entries_end(file); entry++)
		if (entry->goes)
			printf("It %s %s\n", plan ? "replaces" : "removes",
			       entry_text(file, entry));
		else if (entry->new_number >= 0)
			printf("So that the displays never swap, number=%d is added to %s\n",
			       entry->new_number, entry_text(file, entry));
}

static void save(const struct boot *boot, const struct plan *plan, const char *more, bool yes)
{
	const char *texts[ARRAY_SIZE(boot->files)][CONFIG_FILES] = { };
	bool any = false;
	int lock;

	for (int i = 0; i < boot->count; i++) {
		const struct bootfile *file = &boot->files[i];
		bool changes = false;

		for (int j = 0; j < file->config.file_count; j++) {
			texts[i][j] = bootfile_edit(file, j, plan, more);
			if (!strcmp(texts[i][j], file->config.files[j].text ?: ""))
				texts[i][j] = NULL;
			changes |= !!texts[i][j];
		}
		if (changes)
			propose(file, plan, more);
		else if (plan)
			printf("\n%s has this display already, so it stays as it is.\n",
			       file->config.files[0].path);
		any |= changes;
	}
	if (!any)
		return;
	if (!yes && !ask_yes("Write it?"))
		give_up();

	fflush(stdout);
	lock = lock_boot_files(boot);
	stop_if_interrupted();
	for (int i = 0; i < boot->count; i++)
		for (int j = 0; j < CONFIG_FILES; j++)
			if (texts[i][j])
				replace_file(&boot->files[i].config.files[j], texts[i][j]);
	close(lock);
}

/* @running is the display that the trial has made, or NULL. */
void save_display(struct boot *boot, const struct entry *old, struct plan *plan,
		  const struct display *running, bool yes)
{
	for (int i = 0; i < boot->count; i++)
		bootfile_mark(&boot->files[i], old, plan);
	if (boot->has_overlays)
		give_numbers(&boot->files[0], plan, running);
	if (boot->count > 1)
		copy_numbers(&boot->files[1], &boot->files[0]);
	save(boot, plan,
	     phrase("%s%s", clock_lines(boot, plan), spi_lines(&boot->files[0].config, plan)), yes);
}

void save_without(struct boot *boot, const struct entry *old, bool yes)
{
	for (int i = 0; i < boot->count; i++)
		bootfile_mark(&boot->files[i], old, NULL);
	save(boot, NULL, "", yes);
}
