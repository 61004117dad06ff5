// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl status: the displays that the driver has, and what keeps each one blank. */

#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcdctl.h"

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

static bool check_device_file(const char *path)
{
	if (!is_ordinary_file(path))
		return true;
	printf("  %s is an ordinary file, so text that is written to it does not show.\n"
	       "  Something wrote to it before the display was there. A reboot removes it.\n",
	       path);
	return false;
}

/* Returns false, after saying so, if something else has one of the display's names. */
bool check_device_files(const struct display *lcd)
{
	bool good = check_device_file(lcd->node);

	return (strcmp(lcd->name, "lcd0") || check_device_file("/dev/lcd")) && good;
}

static bool check_access(const struct display *lcd)
{
	const struct group *group;
	struct stat node;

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

/* Someone chose these, so they are no faults; but each makes a panel look dead. */
static void mention_settings(const struct display *lcd)
{
	static const struct {
		const char *file, *value, *meaning, *cure;
	} settings[] = {
		{ "power_mode", "sleep", "It is asleep", "on" },
		{ "display", "0", "The display is switched off", "1" },
		{ "backlight", "0", "The backlight is off", "1" },
		{ "contrast", "0", "The contrast is at its lightest", "16" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (value_is(lcd->dir, settings[i].file, settings[i].value))
			printf("  %s: echo %s >%s/%s\n", settings[i].meaning, settings[i].cure,
			       lcd->dir, settings[i].file);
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
	mention_settings(lcd);
	answers &= check_booster(lcd, controller);
	return check_device_files(lcd) && check_access(lcd) && answers;
}

int command_status(const struct options *options, char **args)
{
	struct display lcd;
	size_t count;
	int faults;
	glob_t dirs;

	if (options->display) {
		display_find(&lcd, options->display);
		return report(&lcd) ? EXIT_SUCCESS : EXIT_FAILURE;
	}

	count = display_list(&dirs);
	if (!count) {
		puts("No display.");
		if (!diagnose_unbound())
			diagnose_no_node();
		return EXIT_FAILURE;
	}

	faults = 0;
	for (size_t i = 0; i < count; i++)
		if (display_init(&lcd, dirs.gl_pathv[i]) && !report(&lcd))
			faults++;
	globfree(&dirs);
	faults += diagnose_unbound();

	return faults ? EXIT_FAILURE : EXIT_SUCCESS;
}
