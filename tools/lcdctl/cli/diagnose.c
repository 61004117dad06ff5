// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why there is no display. A panel needs an overlay that makes a node, a bus
 * that makes a device of it, a loaded module and a probe that succeeds. This
 * finds the first step that failed.
 */

#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "cli.h"
#include "diagnose.h"
#include "lib/log.h"
#include "lib/pins.h"
#include "lib/text.h"

#define LINE_WIDTH	80

static const struct bus {
	const char *name;
	const char *driver;	/* the module has the same name */
} buses[] = {
	{ "platform", "textlcd-gpio" },
	{ "i2c", "textlcd-i2c" },
	{ "spi", "textlcd-spi" },
};

/* Prints the names that I2C's new_device takes, as an indented paragraph. */
static void print_i2c_names(void)
{
	int width = 0;

	for (const struct module *module = modules; module->name; module++) {
		if (!module->address)
			continue;
		if (width + strlen(module->name) >= LINE_WIDTH - 1) {
			putchar('\n');
			width = 0;
		}
		width += printf("%s%s", width ? " " : "    ", module->name);
	}
	putchar('\n');
}

/*
 * A device from new_device that is no module: it has a chip's name, or one that no driver
 * knows at an address that displays are sold with. Returns whether it is such a device.
 */
bool explain_wrong_name(const char *dir)
{
	unsigned int bus, address;
	char alias[VALUE_SIZE], *name;

	read_value(dir, "modalias", alias);
	if (!starts_with(alias, "i2c:") || exists("%s/driver", dir) ||
	    (is_panel(dir) && module_find(alias + strlen("i2c:"))) ||
	    sscanf(last_component(dir), "%u-%x", &bus, &address) != 2)
		return false;
	if ((address < 0x20 || address > 0x27) && (address < 0x38 || address > 0x3f) &&
	    !strcasestr(alias, "lcd") && !is_panel(dir))
		return false;

	name = text_plain(alias + strlen("i2c:"));
	printf("%s (%s):\n"
	       "  No driver has taken this name. If it is a display, remove it:\n"
	       "    echo 0x%02x | sudo tee /sys/bus/i2c/devices/i2c-%u/delete_device\n"
	       "  Then run 'sudo lcdctl setup', or give new_device one of these names:\n",
	       last_component(dir), name, address, bus);
	free(name);
	print_i2c_names();
	return true;
}

static bool is_installed(const char *module, const char *release)
{
	char path[PATH_MAX], name[VALUE_SIZE], line[LINE_SIZE];
	bool found = false;
	FILE *index;

	snprintf(path, sizeof(path), ROOT "/lib/modules/%s/modules.dep", release);
	snprintf(name, sizeof(name), "%s.ko", module);
	index = fopen(path, "r");
	if (!index)
		return false;
	while (!found && fgets(line, sizeof(line), index))
		found = strstr(line, name);
	fclose(index);
	return found;
}

/* An EFI variable has four bytes of attributes before its value. */
static bool has_secure_boot(void)
{
	char variable[VALUE_SIZE];

	return read_file(ROOT "/sys/firmware/efi/efivars",
			 "SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c", variable,
			 sizeof(variable)) > 4 && variable[4];
}

static void explain_secure_boot(void)
{
	const char *ubuntu = ROOT "/var/lib/shim-signed/mok/MOK.der";

	printf("  Secure Boot is on, so it is refused until DKMS's key is enrolled. For that,\n"
	       "  run this, reboot, and choose \"Enroll MOK\" on the blue screen:\n"
	       "    sudo mokutil --import %s\n",
	       exists("%s", ubuntu) ? ubuntu : "/var/lib/dkms/mok.pub");
}

static void explain_module(const char *module)
{
	struct utsname kernel;

	uname(&kernel);
	if (is_installed(module, kernel.release)) {
		printf("  The module %s is not loaded. Load it, or see why it will not load:\n"
		       "    sudo modprobe %s\n", module, module);
		if (has_secure_boot())
			explain_secure_boot();
		return;
	}

	printf("  The module %s is not installed for this kernel, %s:\n", module, kernel.release);
	if (advise_headers())
		puts("    sudo dkms autoinstall; sudo reboot");
}

/*
 * Leaves the reason for a device's last failed probe in @message, or nothing.
 * Returns false if the log cannot be read.
 */
static bool probe_error(const char *driver, const char *device, char message[LINE_SIZE])
{
	char *log = log_read(0, NULL), *rest = log, prefix[2 * VALUE_SIZE], failed[2 * VALUE_SIZE];
	const char *reason = "";

	if (!log)
		return false;
	message[0] = '\0';
	snprintf(prefix, sizeof(prefix), "%s %s: ", driver, device);
	snprintf(failed, sizeof(failed), "%s: probe of %s failed", driver, device);

	/* The driver core's summary follows the reason. Linux 6.9 changed its words. */
	for (const char *line; (line = strsep(&rest, "\n"));) {
		const char *text = starts_with(line, prefix) ? line + strlen(prefix) : NULL;

		if (starts_with(line, failed) ||
		    (text && starts_with(text, "probe with driver "))) {
			snprintf(message, LINE_SIZE, "%s", *reason ? reason : text ?: line);
			reason = "";
		} else if (text) {
			reason = starts_with(text, "error ") ? text : "";
		}
	}
	free(log);
	return true;
}

static bool is_deferred(const char *device)
{
	FILE *list = fopen(ROOT "/sys/kernel/debug/devices_deferred", "r");
	char line[LINE_SIZE];
	bool found = false;

	if (!list)
		return false;
	while (!found && fgets(line, sizeof(line), list))
		found = starts_with(line, device) && line[strlen(device)] == '\t';
	fclose(list);
	return found;
}

static void explain_probe(const struct bus *bus, const char *dir)
{
	const char *device = last_component(dir);
	char message[LINE_SIZE];

	if (value_is(dir, "waiting_for_supplier", "1") || is_deferred(device))
		puts("  It waits for a GPIO chip, regulator or backlight that has not appeared.\n"
		     "  For a port expander, check its I2C address with i2cdetect.");
	else if (!probe_error(bus->driver, device, message))
		puts("  The driver did not take it. To read why: sudo lcdctl status");
	else if (message[0])
		printf("  The driver last said: %s\n", message);
	else
		printf("  The log does not say why. To try again:\n"
		       "    echo %s | sudo tee /sys/bus/%s/drivers/%s/bind\n",
		       device, bus->name, bus->driver);
}

/* Returns whether there was anything to explain. */
static bool explain_device(const struct bus *bus, const char *dir)
{
	char driver[VALUE_SIZE], compatible[VALUE_SIZE];

	link_name(dir, "driver", driver);
	if (!strcmp(driver, bus->driver))
		return false;
	if (explain_wrong_name(dir))
		return true;
	if (!is_panel(dir))
		return false;

	if (!read_value(dir, "of_node/compatible", compatible))
		read_value(dir, "name", compatible);
	printf("%s (%s):\n", last_component(dir), compatible);

	if (!strcmp(driver, "hd44780"))
		printf("  Linux's own hd44780 driver holds it. To hand it over:\n"
		       "    sudo modprobe %s; sudo modprobe -r hd44780\n"
		       "    echo %s | sudo tee /sys/bus/platform/drivers_probe\n"
		       "  With textlcd-order.conf in modprobe.d, that happens at every boot.\n",
		       bus->driver, last_component(dir));
	else if (driver[0])
		printf("  Another driver holds it: %s\n", driver);

	if (!exists(ROOT "/sys/bus/%s/drivers/%s", bus->name, bus->driver))
		explain_module(bus->driver);
	else if (!driver[0])
		explain_probe(bus, dir);
	return true;
}

static size_t list_devices(const struct bus *bus, glob_t *devices)
{
	char pattern[VALUE_SIZE];

	snprintf(pattern, sizeof(pattern), ROOT "/sys/bus/%s/devices/*", bus->name);
	return glob(pattern, 0, NULL, devices) ? 0 : devices->gl_pathc;
}

static bool has_device(const char *node)
{
	char link[PATH_MAX], target[PATH_MAX];
	bool found = false;

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		glob_t devices;
		size_t count = list_devices(&buses[i], &devices);

		for (size_t j = 0; j < count && !found; j++) {
			snprintf(link, sizeof(link), "%s/of_node", devices.gl_pathv[j]);
			found = realpath(link, target) && !strcmp(target, node);
		}
		globfree(&devices);
	}
	return found;
}

/* nftw() passes nothing of the caller's to its callback. */
static int orphan_nodes;

static int explain_node(const char *node, const struct stat *info, int type, struct FTW *where)
{
	char status[VALUE_SIZE];

	if (type != FTW_D || !is_our_node(node) || has_device(node))
		return 0;
	/* Someone meant a disabled node to do nothing. */
	if (read_value(node, "status", status) && !starts_with(status, "ok"))
		return 0;

	printf("%s:\n"
	       "  The node is in the device tree, but the kernel made no device of it.\n"
	       "  Its bus is not enabled, or another device has its address or chip select.\n",
	       node + strlen(DEVICE_TREE));
	orphan_nodes++;
	return 0;
}

/* Explains each panel that the kernel knows of but the driver lacks; returns how many. */
int diagnose_unbound(void)
{
	int unbound = 0;

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		glob_t devices;
		size_t count = list_devices(&buses[i], &devices);

		for (size_t j = 0; j < count; j++)
			unbound += explain_device(&buses[i], devices.gl_pathv[j]);
		globfree(&devices);
	}
	nftw(DEVICE_TREE, explain_node, 16, FTW_PHYS);

	return unbound + orphan_nodes;
}

/* Names the lines of displays that the firmware does not read in full. Returns how many. */
int mention_idle_lines(const struct config *config)
{
	bool in_display = false;
	struct plan plan;
	int count = 0;

	for (int i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];
		bool is_display = plan_of_line(&plan, config, i);
		char *place = config_place(config, i);

		if (line_is(line, "dtoverlay"))
			in_display = is_display;
		if (is_display && !line->applies) {
			printf("  A display's line is not for this board: %s.\n", place);
			count++;
		} else if (line->is_cut && in_display &&
			   (line_is(line, "dtoverlay") || line_is(line, "dtparam"))) {
			printf("  The firmware reads only %d characters of %s.\n", CONFIG_LINE,
			       place);
			count++;
		}
		free(place);
	}
	return count;
}

static void explain_line(const struct config *config, int index)
{
	char *overlay = text_plain(config->lines[index].value);
	char *place = config_place(config, index);

	overlay[strcspn(overlay, ",:")] = '\0';
	printf("  %s, names %s, but ", place, overlay);
	if (!overlay_is_installed(overlay))
		printf("there is no %s/overlays/%s.dtbo.\n"
		       "  The overlays are textlcd-gpio, -backpack, -i2c and -spi.\n",
		       config_folder(), overlay);
	else
		printf("it was not applied. Reboot.\n"
		       "  If that does not help, %sread 'sudo vclog --msg'.\n",
		       config->lines[index].in_doubt ? "move the line under [all] and " : "");
	free(overlay);
	free(place);
}

static void explain_config(const struct config *config)
{
	int count = mention_idle_lines(config);
	struct plan plan;

	for (int i = 0; i < config->count; i++) {
		if (config->lines[i].applies && plan_of_line(&plan, config, i)) {
			explain_line(config, i);
			count++;
		}
	}
	if (!count)
		printf("  None is set up yet. Run 'sudo lcdctl setup'.\n"
		       "  Or, on a Raspberry Pi, add a line such as\n"
		       "    dtoverlay=textlcd-backpack\n"
		       "  to %s and reboot.\n", config_path());
}

/* For when the kernel knows of no panel at all. */
void diagnose_no_node(void)
{
	struct config config;

	if (!exists(ROOT "/sys/class")) {
		puts("  /sys is not mounted. Run 'mount -t sysfs sys /sys'.");
		return;
	}
	if (!exists(DEVICE_TREE)) {
		puts("  None is set up yet. Run 'sudo lcdctl setup'. Or, since this machine has\n"
		     "  no device tree, add a display to I2C bus N like this:\n"
		     "    echo pcf8574-lcd1602 0x27 | sudo tee /sys/bus/i2c/devices/i2c-N/new_device");
		return;
	}

	if (!config_read(&config, config_path()) || config_has_moved(&config))
		printf("  %s\n", config.problem ?: CONFIG_MOVED);
	else
		explain_config(&config);
	config_free(&config);
}

/* Names each display of config.txt that shares a pin with something else; returns how many. */
int diagnose_pins(void)
{
	struct pins pins = { }, kernel = { };
	struct config config;
	struct plan plan;
	int count = 0;

	config_read(&config, config_path());
	pins_from_config(&pins, &config);
	pins_from_kernel(&kernel);
	for (int i = 0; i < config.count; i++)
		if (config.lines[i].applies && plan_of_line(&plan, &config, i))
			pins_release(&kernel, &plan);
	pins_copy(&pins, &kernel);

	for (int i = 0; i < config.count; i++) {
		char *place, *clashes;

		if (!config.lines[i].applies || !plan_of_line(&plan, &config, i))
			continue;
		place = config_place(&config, i);
		clashes = pins_clashes(&pins, &plan);
		if (*clashes) {
			printf("The display of %s, needs pins that something else has:\n", place);
			printf("%s  'sudo lcdctl setup' offers free pins.\n", clashes);
			count++;
		}
		if (!config.lines[i].in_doubt)
			pins_from_plan(&pins, &plan, place);
		free(clashes);
		free(place);
	}
	pins_free(&kernel);
	pins_free(&pins);
	config_free(&config);
	return count;
}

/* Returns false, after saying so, if the log has missed its light's chip from record @since on. */
bool check_light(const struct display *lcd, long long since)
{
	char name[VALUE_SIZE], device[VALUE_SIZE], *log, *warning;
	const struct module *module;
	bool missed;

	read_value(lcd->dir, "device/name", name);
	module = module_find(name);
	if (!module || !module->light_address)
		return true;

	link_name(lcd->dir, "device", device);
	warning = format(" %s: no answer from the backlight at address 0x%02x", device,
			 module->light_address);
	log = log_read(since, NULL);
	missed = log && strstr(log, warning);
	free(warning);
	free(log);
	if (!missed)
		return true;

	printf("  The light did not answer at address 0x%02x, where %s has it.\n",
	       module->light_address, module->name);
	for (const struct module *other = modules; other->name; other++)
		if (!strcmp(other->vendor, module->vendor) &&
		    other->light_address != module->light_address)
			printf("  The module may be %s: %s.\n", other->name, other->title);
	return false;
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

	return (strcmp(lcd->name, "lcd0") || check_device_file(ROOT "/dev/lcd")) && good;
}
