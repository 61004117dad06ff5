// SPDX-License-Identifier: GPL-2.0-only
/*
 * Brings a plan's display up with no reboot, where the system allows that. Raspberry
 * Pi's dtoverlay command can try any plan, and new_device one that needs no property.
 * Neither can take away a node that the firmware made at boot.
 */

#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "setup.h"

/* It is there while the running displays are not those that the boot file describes. */
#define REBOOT_FLAG	"/run/textlcd-reboot-needed"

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

static const struct plan *at_boot;
static bool has_overlays;

/* What has to be undone if setup stops */
static const char *loaded_overlay;
static struct named made;
static struct named *set_aside;
static int set_aside_count;
static struct saved *saved;
static int saved_count;

/* Returns whether it ran and succeeded. */
static bool run(const char *const *argv)
{
	int status;
	pid_t child;

	fflush(stdout);
	if (posix_spawnp(&child, argv[0], NULL, NULL, (char *const *)argv, environ))
		return false;
	while (waitpid(child, &status, 0) < 0)
		;
	return WIFEXITED(status) && !WEXITSTATUS(status);
}

static bool create(const struct named *device)
{
	return !write_file(adapter_dir(device->bus), "new_device",
			   format("%s 0x%02x", device->name, device->address));
}

static bool delete(const struct named *device)
{
	return !write_file(adapter_dir(device->bus), "delete_device",
			   format("0x%02x", device->address));
}

static bool find_display(const struct plan *plan, struct display *lcd)
{
	glob_t dirs;

	return !glob(format("%s/textlcd/lcd*", plan_device(plan)), 0, NULL, &dirs) &&
	       display_init(lcd, dirs.gl_pathv[0]) && exists("%s", lcd->node);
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

	if (!find_display(plan, &lcd))
		return;
	for (const char *const *name = live_parameters; *name; name++)
		if (read_value(lcd.dir, *name, value))
			plan_set(&settings, *name, format("%s", value));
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
		if (find_display(&saved[saved_count].plan, &lcd))
			store_settings(&saved[saved_count].settings, &lcd);
}

/* @plan is the one in the boot file that is being corrected, or NULL. */
void trial_init(const struct plan *plan, bool overlays)
{
	at_boot = plan;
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

	device = (struct named){ format("%s", name), plan_bus(plan), plan_address(plan) };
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
	return at_boot && plan_same_hardware(at_boot, plan) && !exists(REBOOT_FLAG);
}

static bool load_overlay(const struct plan *plan)
{
	const char *argv[MAX_PARAMETERS + 3] = { "dtoverlay", plan->overlay };

	for (int i = 0; i < plan->count; i++)
		argv[i + 2] = plan_word(plan, i);
	if (has_overlays && run(argv))
		loaded_overlay = plan->overlay;
	return loaded_overlay;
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

/* On SPI, spidev may have the place. */
static bool place_is_free(const struct plan *plan)
{
	return !exists("%s", plan_device(plan));
}

static enum outcome await_display(const struct plan *plan, struct display *lcd)
{
	for (int step = 0; !find_display(plan, lcd); step++) {
		stop_if_interrupted();
		if (step == WAIT_STEPS)
			return REFUSED;
		usleep(WAIT_STEP_US);
	}

	store_settings(plan, lcd);
	return RUNNING;
}

/* It first ends the trial before. Every I2C address in @plan must have been confirmed. */
enum outcome trial_start(const struct plan *plan, struct display *lcd)
{
	stop();
	stop_if_interrupted();
	load_driver(plan);
	save_settings(plan);
	if (is_running(plan))
		return await_display(plan, lcd);

	make_way(plan);
	if (at_boot)
		make_way(at_boot);
	if (place_is_free(plan) && (load_overlay(plan) || make_device(plan)))
		return await_display(plan, lcd);
	return NOT_TRIED;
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
