// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl status: the displays that the driver has, and what keeps each one blank. */

#include <errno.h>
#include <grp.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/diagnose.h"
#include "commands.h"
#include "lib/process.h"

static void explain_unreachable(const struct display *lcd, const char *device)
{
	unsigned int bus, address;
	char subsystem[VALUE_SIZE];

	link_name(lcd->dir, "device/subsystem", subsystem);
	if (strcmp(subsystem, "i2c") || sscanf(device, "%u-%x", &bus, &address) != 2) {
		puts("  The panel does not answer. Check its power and its wiring.");
		return;
	}

	printf("  Nothing answers at address 0x%02x on I2C bus %u. To see what does:\n"
	       "    sudo modprobe i2c-dev; sudo i2cdetect -y %u\n"
	       "  Give that address to 'sudo lcdctl setup', or to the overlay with addr=.\n"
	       "  If it finds nothing but UU, check power, SDA and SCL.\n", address, bus, bus);
}

static bool check_access(const struct display *lcd)
{
	const struct group *group;
	struct stat node;

	if (access(lcd->dir, W_OK) && errno == EROFS)
		puts("  /sys is read-only here, so settings, marquees and info do not work.");
	if (!access(lcd->node, W_OK))
		return true;

	if (stat(lcd->node, &node)) {
		printf("  %s: %s. Is devtmpfs mounted on /dev?\n", lcd->node, strerror(errno));
		return false;
	}

	group = getgrgid(node.st_gid);
	printf("  You may not write to %s. ", lcd->node);
	if (group && node.st_gid && (node.st_mode & 0020))
		printf("Join its group, then log in again:\n    sudo usermod -aG %s $USER\n",
		       group->gr_name);
	else
		puts("Use sudo, or install the udev rule 60-textlcd.rules.");
	return false;
}

static bool mention_led(const struct display *lcd)
{
	char led[VALUE_SIZE], triggers[LINE_SIZE];

	if (!display_led(lcd, led))
		return false;

	/* The trigger that is in use has brackets, and "none" is the first. */
	if (read_file(led, "trigger", triggers, sizeof(triggers)) > 0 &&
	    !starts_with(triggers, "[none]"))
		printf("  A trigger switches the light: see %s/trigger\n", led);
	else if (value_is(led, "brightness", "0"))
		printf("  The light's brightness is 0: see %s/brightness\n", led);
	else
		return false;
	return true;
}

/* Someone chose these, so they are no faults; but each makes a panel look dead. */
static void mention_settings(const struct display *lcd)
{
	static const struct {
		const char *file, *value;
		bool is_bad;		/* or else every other value is */
		const char *meaning, *cure;
	} settings[] = {
		{ "power_mode", "sleep", true, "It is asleep", "on" },
		{ "display", "0", true, "The display is switched off", "1" },
		{ "backlight", "0", true, "The backlight is off", "1" },
		{ "backlight_color", "000000", true, "The light's colour is black", "ffffff" },
		{ "line_shift", "0", false, "Its lines are shifted", "0" },
		{ "rows_double_height", "", false, "A row of double height hides another", "''" },
	};
	bool any = mention_led(lcd);
	char value[VALUE_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		if (!read_value(lcd->dir, settings[i].file, value) ||
		    !strcmp(value, settings[i].value) != settings[i].is_bad)
			continue;
		printf("  %s: echo %s >%s/%s\n", settings[i].meaning, settings[i].cure, lcd->dir,
		       settings[i].file);
		any = true;
	}
	if (any)
		printf("  To undo what programs have left behind, and clear the screen:\n"
		       "    lcdctl -d %s reset\n", lcd->name);
	if (value_is(lcd->dir, "contrast", "0"))
		printf("  The contrast is at its lightest: echo 16 >%s/contrast\n", lcd->dir);
}

/* sysfs has the shared screen. It is read twice, since a program may be writing to it. */
static void mention_page(const struct display *lcd)
{
	char before[SCREEN_SIZE], front[SCREEN_SIZE], after[SCREEN_SIZE], *holders;

	if (read_file(lcd->dir, "screen", before, sizeof(before)) < 0 ||
	    display_read(lcd, front) < 0 ||
	    read_file(lcd->dir, "screen", after, sizeof(after)) < 0 ||
	    strcmp(before, after) || !strcmp(before, front))
		return;

	puts("  A program's page is in front, and hides the screen until that program ends.");
	for (int alias = 0; alias <= display_has_first_node(lcd); alias++) {
		const char *node = alias ? FIRST_NODE : lcd->node;

		holders = process_holders(node);
		if (*holders)
			printf("  These have %s open: %s\n", node, holders);
		free(holders);
	}
}

/* A module's name says which supply it has. A Sitronix chip's own name does not. */
static bool check_booster(const struct display *lcd, const char *controller)
{
	char compatible[VALUE_SIZE];

	if (!read_value(lcd->dir, "device/of_node/compatible", compatible) ||
	    !starts_with(compatible, "sitronix,") ||
	    exists("%s/device/of_node/sitronix,booster", lcd->dir) ||
	    exists("%s/device/of_node/sitronix,no-booster", lcd->dir))
		return true;

	printf("  The %s's booster is off, so at 3.3 V nothing shows. Add one word to its\n"
	       "  dtoverlay line: booster if its supply is 3.3 V, or no_booster if it is 5 V.\n",
	       controller);
	return false;
}

/* Returns whether the display is usable. */
static bool report(const struct display *lcd)
{
	char controller[VALUE_SIZE], bus[VALUE_SIZE], device[VALUE_SIZE];
	char label[VALUE_SIZE], state[VALUE_SIZE];
	bool answers;

	read_value(lcd->dir, "controller", controller);
	read_value(lcd->dir, "bus", bus);
	read_value(lcd->dir, "state", state);
	link_name(lcd->dir, "device", device);

	printf("%s", lcd->name);
	if (read_value(lcd->dir, "label", label))
		printf(" \"%s\"", label);
	printf(": %s %dx%d on %s (%s): %s\n", controller, lcd->columns, lcd->rows, bus, device,
	       state);

	answers = !strcmp(state, "ok");
	if (!answers)
		explain_unreachable(lcd, device);
	else
		check_light(lcd, 0);
	mention_settings(lcd);
	mention_page(lcd);
	answers &= check_booster(lcd, controller);
	return check_device_files(lcd) && check_access(lcd) && answers;
}

int command_status(const struct options *options, char **args)
{
	struct display lcd, *list;
	int count, faults = 0;

	if (options->display || (display_find(&lcd, NULL) && !lcd.dir[0])) {
		need_display(&lcd, options->display);
		need_sysfs(&lcd);
		return report(&lcd) ? EXIT_SUCCESS : EXIT_FAILURE;
	}

	count = display_list(&list);
	for (int i = 0; i < count; i++)
		faults += !report(&list[i]);
	free(list);

	if (!count)
		puts("No display.");
	faults += diagnose_unbound();
	if (!count && !faults)
		diagnose_no_node();
	faults += diagnose_pins();
	return count && !faults ? EXIT_SUCCESS : EXIT_FAILURE;
}
