// SPDX-License-Identifier: GPL-2.0-only
/*
 * Brings a plan's display up with no reboot, where the system allows that. Raspberry
 * Pi's dtoverlay command can try any plan, and new_device one that needs no property.
 * Neither can take away a node that the firmware made at boot.
 */

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/log.h"
#include "setup.h"

/* It is there while the running displays are not those that the boot file describes. */
#define REBOOT_FLAG	ROOT "/run/textlcd-reboot-needed"

#define LOADED_OVERLAYS	ROOT "/sys/kernel/config/device-tree/overlays"

#define WAIT_STEP_US	50000
#define WAIT_STEPS	100

/* A device that new_device made */
struct named {
	const char *name;
	int bus, address;
};

/* What a display that was there before setup had in its live parameters */
struct saved {
	struct plan plan;
	struct plan settings;
};

const char *const live_parameters[] = { "rom", "contrast", NULL };

static const struct plan *at_boot;
static bool at_boot_is_exact, has_overlays;
static long long log_start;

/* What has to be undone if setup stops */
static const char *loaded_overlay;
static struct named made;
static struct named *set_aside;
static int set_aside_count;
static struct saved *saved;
static int saved_count;

/* new_device takes a name and an address, and no properties. */
bool plan_fits_new_device(const struct plan *plan)
{
	static const char *const others[] = { "module", "addr", "bus", "i2c-path", "number" };
	int count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		count += !!plan_get(plan, others[i]);
	for (const char *const *name = live_parameters; *name; name++)
		count += !!plan_get(plan, *name);
	return count == plan->count && plan_is_i2c(plan) && plan_module(plan);
}

/* The plan without what can be changed on a running display */
static const char *hardware_of(struct plan plan)
{
	for (const char *const *name = live_parameters; *name; name++)
		plan_set(&plan, *name, NULL);
	return keep(plan_text(&plan));
}

/* Returns 0 if it succeeded, -ENOENT if there is no such program, and else -EIO. */
static int run(const char *const *argv)
{
	int status = -1;
	pid_t child;

	fflush(stdout);
	if (posix_spawnp(&child, argv[0], NULL, NULL, (char *const *)argv, environ))
		return -ENOENT;
	while (waitpid(child, &status, 0) < 0 && errno == EINTR)
		;
	return status ? -EIO : 0;
}

static bool create(const struct named *device)
{
	return !write_file(adapter_dir(device->bus), "new_device",
			   phrase("%s 0x%02x", device->name, device->address));
}

static bool delete(const struct named *device)
{
	return !write_file(adapter_dir(device->bus), "delete_device",
			   phrase("0x%02x", device->address));
}

static void store_settings(const struct plan *plan, const struct display *lcd)
{
	for (const char *const *name = live_parameters; *name; name++) {
		const char *value = plan_get(plan, *name);

		if (value && attribute_exists(lcd, *name, WRITABLE) &&
		    !value_is(lcd->dir, *name, value))
			attribute_store(lcd, *name, value);
	}
}

static void save_settings(const struct plan *plan)
{
	struct plan settings = { };
	char value[VALUE_SIZE];
	struct display lcd;

	if (!plan_display(plan, &lcd))
		return;
	for (const char *const *name = live_parameters; *name; name++)
		if (read_value(lcd.dir, *name, value))
			plan_set(&settings, *name, value);
	saved = resize(saved, (saved_count + 1) * sizeof(*saved));
	saved[saved_count++] = (struct saved){ *plan, settings };
}

static void stop(void)
{
	review_end();
	if (loaded_overlay)
		run((const char *[]){ "dtoverlay", "-r", loaded_overlay, NULL });
	if (made.name)
		delete(&made);
	loaded_overlay = NULL;
	made.name = NULL;
}

static void undo(void)
{
	struct display lcd;

	stop();
	while (set_aside_count)
		create(&set_aside[--set_aside_count]);
	while (saved_count--)
		if (plan_display(&saved[saved_count].plan, &lcd))
			store_settings(&saved[saved_count].settings, &lcd);
}

/* @entry is the one that is being corrected, or NULL. */
void trial_init(const struct entry *entry, bool overlays)
{
	at_boot = entry ? &entry->plan : NULL;
	at_boot_is_exact = entry && entry->is_exact;
	has_overlays = overlays;
	if (at_boot)
		save_settings(at_boot);
	atexit(undo);
}

/* The kernel deletes only a device that new_device made, and this only a display. */
static void make_way(const struct plan *plan)
{
	char name[VALUE_SIZE];
	struct named device;

	read_value(plan_device(plan), "name", name);
	if (!plan_is_i2c(plan) || !module_find(name))
		return;

	device = (struct named){ phrase("%s", name), plan_bus(plan), plan_address(plan) };
	if (delete(&device)) {
		set_aside = resize(set_aside, (set_aside_count + 1) * sizeof(device));
		set_aside[set_aside_count++] = device;
	}
}

static bool is_running(const struct plan *plan)
{
	const char *device = plan_device(plan);

	if (!exists("%s/of_node", device))
		return plan_fits_new_device(plan) &&
		       value_is(device, "name", plan_module(plan)->name);
	return at_boot_is_exact && !strcmp(hardware_of(*at_boot), hardware_of(*plan)) &&
	       !exists(REBOOT_FLAG);
}

static int load_overlay(const struct plan *plan)
{
	const char *argv[MAX_WORDS + 3] = { "dtoverlay", plan->overlay };
	int error;

	for (int i = 0; i < plan->count; i++)
		argv[i + 2] = plan->words[i];
	error = has_overlays ? run(argv) : -ENOENT;
	if (!error)
		loaded_overlay = phrase("%s", plan->overlay);
	return error;
}

static bool make_device(const struct plan *plan)
{
	struct named device;

	if (!plan_fits_new_device(plan))
		return false;
	device = (struct named){ plan_module(plan)->name, plan_bus(plan), plan_address(plan) };
	if (create(&device))
		made = device;
	return made.name;
}

/* udev would load it too, but a moment later. */
static void load_driver(const struct plan *plan)
{
	const char *module = plan_is_i2c(plan) ? "textlcd-i2c" : plan->overlay;

	run((const char *[]){ "modprobe", "-q", module, NULL });
}

/* On SPI, the overlay takes the place from spidev. */
static bool place_is_free(const struct plan *plan)
{
	return !exists("%s", plan_device(plan)) ||
	       value_is(plan_device(plan), "modalias", "spi:spidev");
}

static enum outcome await_display(const struct plan *plan, struct display *lcd)
{
	for (int step = 0; !plan_display(plan, lcd); step++) {
		stop_if_interrupted();
		if (step == WAIT_STEPS)
			return loaded_overlay && place_is_free(plan) ? NO_DEVICE : REFUSED;
		usleep(WAIT_STEP_US);
	}

	store_settings(plan, lcd);
	return RUNNING;
}

/* It first ends the trial before. Every I2C address in @plan must have been confirmed. */
enum outcome trial_start(const struct plan *plan, struct display *lcd)
{
	int error;

	stop();
	log_start = 0;
	stop_if_interrupted();
	load_driver(plan);
	save_settings(plan);
	if (is_running(plan))
		return await_display(plan, lcd);

	make_way(plan);
	if (at_boot)
		make_way(at_boot);
	if (!place_is_free(plan))
		return NOT_TRIED;

	free(log_read(0, &log_start));
	error = load_overlay(plan);
	if (error == -EIO)
		return LINE_REFUSED;
	return !error || make_device(plan) ? await_display(plan, lcd) : NOT_TRIED;
}

/* The first record of the kernel's log that can be about the display on trial */
long long trial_log_start(void)
{
	return log_start;
}

/* For when the boot file has @plan. Returns whether the machine is now as it will be at boot. */
bool trial_keep(const struct plan *plan, bool running)
{
	bool old_remains = at_boot && !place_is_free(at_boot) &&
			   strcmp(plan_device(at_boot), plan_device(plan));

	review_end();
	if (running) {
		loaded_overlay = NULL;
		made.name = NULL;
		set_aside_count = 0;
		saved_count = 0;
	} else {
		close(creat(REBOOT_FLAG, 0644));
	}
	return running && !old_remains;
}

/* Whether dtoverlay has loaded the entry's overlay, and it can be no other entry's */
static bool is_loaded(const struct bootfile *file, const struct entry *entry)
{
	glob_t loaded = { };
	int others = 0;

	glob(phrase(LOADED_OVERLAYS "/*_%s", entry->plan.overlay), 0, NULL, &loaded);
	for (int i = 0; i < file->count; i++)
		others += !file->entries[i].goes &&
			  !strcmp(file->entries[i].plan.overlay, entry->plan.overlay);
	others += loaded.gl_pathc != 1;
	globfree(&loaded);
	return !others;
}

/* For a display whose lines are gone. Returns whether its pins or its address are free now. */
bool take_down(const struct bootfile *file, const struct entry *entry)
{
	const struct plan *plan = &entry->plan;

	make_way(plan);
	if (!place_is_free(plan) && is_loaded(file, entry))
		run((const char *[]){ "dtoverlay", "-r", plan->overlay, NULL });
	if (place_is_free(plan))
		return true;

	/* A node of the firmware's stays until a reboot, but its driver can let go. */
	close(creat(REBOOT_FLAG, 0644));
	return is_panel(entry->device) &&
	       (!exists("%s/driver", entry->device) ||
		!write_file(phrase("%s/driver", entry->device), "unbind",
			    last_component(entry->device)));
}
