// SPDX-License-Identifier: GPL-2.0-only
/* Panels from the module parameter, with their driver's devices, where there is no device tree. */

#include <linux/device.h>
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/list.h>
#include <linux/moduleparam.h>
#include <linux/overflow.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#include "panel.h"

#define SIM_MAX_PROPERTIES	32
#define SIM_MAX_NUMBERS		SIM_BACKPACK_COLOR_PINS
#define SIM_DEFAULT_SPI_HZ	1000000

static char *sim_param_string;
module_param_named(panel, sim_param_string, charp, 0444);
MODULE_PARM_DESC(panel, "CHIP-WIRING[:COLUMNSxROWS][:PROPERTY[=VALUE]]..., joined by +");

/* The entries end with an empty one. */
struct sim_properties {
	struct property_entry entries[SIM_MAX_PROPERTIES + 1];
	unsigned int count;
};

/**
 * struct sim_param - one panel of the parameter
 * @list: in sim_params
 * @text: its part of the parameter, which the properties point into
 * @compatible: of the chip
 * @name: of the driver's device
 * @by_name: that name is a module's, from which the driver knows the size
 * @numbers: the values of numeric properties
 * @panel: the properties of the panel
 * @client: those of the driver's device
 * @client_node: for the driver's device
 * @panel_node: for @pdev
 * @pdev: the panel
 */
struct sim_param {
	struct list_head list;
	char *text;
	char compatible[32];
	const char *name;
	bool by_name;
	u32 numbers[SIM_MAX_PROPERTIES][SIM_MAX_NUMBERS];
	struct sim_properties panel;
	struct sim_properties client;
	struct software_node client_node;
	struct fwnode_handle *panel_node;
	struct platform_device *pdev;
};

/* Changes only while the module loads and unloads. */
static LIST_HEAD(sim_params);

/* A later property replaces an earlier one of the same name. */
static int sim_properties_add(struct sim_properties *properties, struct property_entry property)
{
	unsigned int i;

	for (i = 0; i < properties->count; i++)
		if (!strcmp(properties->entries[i].name, property.name))
			break;

	if (i == SIM_MAX_PROPERTIES)
		return -E2BIG;

	properties->entries[i] = property;
	properties->count = max(properties->count, i + 1);

	return 0;
}

static int sim_param_add(struct sim_param *param, struct property_entry property)
{
	int ret = sim_properties_add(&param->panel, property);

	if (ret || (param->by_name && str_has_prefix(property.name, "display-")))
		return ret;

	return sim_properties_add(&param->client, property);
}

static int sim_param_set_size(struct sim_param *param, u32 columns, u32 rows)
{
	return sim_param_add(param, PROPERTY_ENTRY_U32("display-width-chars", columns)) ?:
	       sim_param_add(param, PROPERTY_ENTRY_U32("display-height-chars", rows));
}

/*
 * The driver's device gets a module's name, and none of the properties that came before.
 * With no properties it gets no software node, which leaves room for the module's.
 */
static int sim_param_set_module(struct sim_param *param, const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	param->by_name = true;
	param->name = comma ? comma + 1 : compatible;
	memset(&param->client, 0, sizeof(param->client));
	if (!*param->name || strlen(param->name) >= I2C_NAME_SIZE)
		return -EINVAL;
	if (!comma)
		return 0;

	return sim_properties_add(&param->client, PROPERTY_ENTRY_STRING("compatible", compatible));
}

static int sim_param_parse_option(struct sim_param *param, char *value, u32 *numbers)
{
	const char *name = strsep(&value, "=");
	int parsed[1 + SIM_MAX_NUMBERS];
	u32 columns, rows;

	if (!*name)
		return -EINVAL;
	if (!value && sscanf(name, "%ux%u", &columns, &rows) == 2)
		return sim_param_set_size(param, columns, rows);
	if (!value)
		return sim_param_add(param, PROPERTY_ENTRY_BOOL(name));
	if (!strcmp(name, "compatible"))
		return sim_param_set_module(param, value);

	if (*get_options(value, ARRAY_SIZE(parsed), parsed) || !parsed[0])
		return sim_param_add(param, PROPERTY_ENTRY_STRING(name, value));

	memcpy(numbers, &parsed[1], parsed[0] * sizeof(*numbers));

	return sim_param_add(param, PROPERTY_ENTRY_U32_ARRAY_LEN(name, numbers, parsed[0]));
}

static int sim_param_parse(struct sim_param *param)
{
	char *rest = param->text, *wiring = strsep(&rest, ":"), *option;
	const struct sim_chip_type *type = sim_find_chip(strsep(&wiring, "-"));
	const char *bus = wiring;
	unsigned int n = 0;
	bool backpack;
	int ret = 0;

	if (!type || !wiring)
		return -EINVAL;

	scnprintf(param->compatible, sizeof(param->compatible), "%s,%s", type->vendor, type->name);
	sim_properties_add(&param->client, PROPERTY_ENTRY_STRING("compatible", param->compatible));
	param->name = type->name;
	sim_param_add(param, PROPERTY_ENTRY_STRING("chip", type->name));
	sim_param_add(param, PROPERTY_ENTRY_STRING("wiring", wiring));
	sim_param_set_size(param, 16, 2);

	/* The usual board has only a supply of 3.3 V, and the driver must be told so. */
	if (type->family == &sim_s6a0094_family)
		sim_param_add(param, PROPERTY_ENTRY_STRING("samsung,lcd-drive", "internal"));
	if (type->family == &sim_st7032_family)
		sim_param_add(param, PROPERTY_ENTRY_BOOL("sitronix,booster"));

	if (!strcmp(wiring, sim_wiring_names[SIM_BACKPACK]))
		bus = sim_expander_names[SIM_PCF8574];
	backpack = match_string(sim_expander_names, SIM_NR_EXPANDERS, bus) >= 0;
	if (backpack)
		sim_param_add(param, PROPERTY_ENTRY_STRING("backpack", bus));
	if (backpack || !strcmp(wiring, sim_wiring_names[SIM_I2C]))
		sim_param_add(param, PROPERTY_ENTRY_U32("clock-frequency",
							I2C_MAX_STANDARD_MODE_FREQ));

	while (!ret && (option = strsep(&rest, ":"))) {
		if (n == SIM_MAX_PROPERTIES)
			return -E2BIG;
		ret = sim_param_parse_option(param, option, param->numbers[n++]);
	}

	param->client_node.properties = param->client.entries;

	return ret;
}

static struct gpiod_lookup *sim_wire(struct gpiod_lookup *next, struct sim_panel *panel,
				     const char *function, unsigned int index, enum sim_pin pin)
{
	bool active_low = pin >= SIM_PIN_WR && pin <= SIM_PIN_RESET;

	*next = GPIO_LOOKUP_IDX(panel->label, pin, function, index,
				active_low ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);

	return next + 1;
}

static void sim_wire_all(struct gpiod_lookup *next, struct sim_panel *panel)
{
	const struct sim_board *board = &panel->lcm.board;
	unsigned int i, first = sim_has_four_lines(board) ? SIM_PIN_D4 : SIM_PIN_D0;

	if (board->type->family->reset)
		next = sim_wire(next, panel, "reset", 0, SIM_PIN_RESET);
	if (board->wiring == SIM_BACKPACK)
		return;

	if (board->light == SIM_LIGHT_NONE)
		next = sim_wire(next, panel, "backlight", 0, SIM_PIN_LIGHT);
	if (sim_has_rs_pin(board))
		next = sim_wire(next, panel, "rs", 0, SIM_PIN_RS);
	if (sim_is_serial(board))
		return;

	for (i = first; i < SIM_PIN_RS; i++)
		next = sim_wire(next, panel, "data", i - first, i);

	if (sim_is_8080(board)) {
		next = sim_wire(next, panel, "wr", 0, SIM_PIN_WR);
		sim_wire(next, panel, "rd", 0, SIM_PIN_RD);
		return;
	}

	next = sim_wire(next, panel, "rw", 0, SIM_PIN_RW);
	for (i = 0; i < board->chips; i++)
		next = sim_wire(next, panel, "enable", i, SIM_PIN_E + i);
}

static void sim_remove_lookup(void *table)
{
	gpiod_remove_lookup_table(table);
}

/*
 * Gives the pins to the device that is about to get this name. It takes a lookup
 * table, because Linux 6.1 finds no GPIOs in a software node.
 */
static __printf(2, 3) int sim_add_lookup(struct sim_panel *panel, const char *fmt, ...)
{
	struct gpiod_lookup_table *table;
	struct device *dev = panel->dev;
	va_list args;

	table = devm_kzalloc(dev, struct_size(table, table, SIM_NR_PINS + 1), GFP_KERNEL);
	if (!table)
		return -ENOMEM;

	va_start(args, fmt);
	table->dev_id = devm_kvasprintf(dev, GFP_KERNEL, fmt, args);
	va_end(args);
	if (!table->dev_id)
		return -ENOMEM;

	sim_wire_all(table->table, panel);
	gpiod_add_lookup_table(table);

	return devm_add_action_or_reset(dev, sim_remove_lookup, table);
}

static void sim_remove_i2c_client(void *client)
{
	i2c_unregister_device(client);
}

static int sim_add_i2c_client(struct sim_panel *panel, struct sim_param *param)
{
	struct i2c_board_info info = {
		.addr = panel->lcm.board.i2c_address,
		.swnode = param->client.count ? &param->client_node : NULL,
	};
	struct i2c_client *client;
	int ret;

	ret = sim_add_lookup(panel, "%d-%04x", panel->i2c->nr, info.addr);
	if (ret)
		return ret;

	strscpy(info.type, param->name, sizeof(info.type));
	client = i2c_new_client_device(panel->i2c, &info);
	if (IS_ERR(client))
		return PTR_ERR(client);

	return devm_add_action_or_reset(panel->dev, sim_remove_i2c_client, client);
}

static void sim_remove_spi_client(void *client)
{
	spi_unregister_device(client);
}

static int sim_add_spi_client(struct sim_panel *panel, struct sim_param *param)
{
	struct spi_board_info info = {
		.max_speed_hz = SIM_DEFAULT_SPI_HZ,
		.mode = SPI_MODE_3,
		.swnode = param->client.count ? &param->client_node : NULL,
	};
	struct spi_device *client;
	int ret;

	/* Older kernels name the device after its bus, newer ones after its node. */
	param->client_node.name = panel->label;
	ret = sim_add_lookup(panel, "%s.0", dev_name(&panel->spi->dev)) ?:
	      sim_add_lookup(panel, "spi-%s", panel->label);
	if (ret)
		return ret;

	device_property_read_u32(panel->dev, "spi-max-frequency", &info.max_speed_hz);
	strscpy(info.modalias, param->name, sizeof(info.modalias));
	client = spi_new_device(panel->spi, &info);
	if (!client)
		return -ENODEV;

	return devm_add_action_or_reset(panel->dev, sim_remove_spi_client, client);
}

static void sim_remove_platform_client(void *client)
{
	platform_device_unregister(client);
}

static int sim_add_platform_client(struct sim_panel *panel, struct sim_param *param)
{
	struct platform_device_info info = {
		.parent = panel->dev,
		.name = param->name,
		.id = to_platform_device(panel->dev)->id,
		.properties = param->client.count ? param->client.entries : NULL,
	};
	struct platform_device *client;
	int ret;

	ret = sim_add_lookup(panel, "%s.%d", info.name, info.id);
	if (ret)
		return ret;

	client = platform_device_register_full(&info);
	if (IS_ERR(client))
		return PTR_ERR(client);

	return devm_add_action_or_reset(panel->dev, sim_remove_platform_client, client);
}

/* Creates the driver's device for a panel that came from the parameter. */
int sim_param_add_client(struct sim_panel *panel)
{
	struct sim_param **param = dev_get_platdata(panel->dev);

	if (!param || device_property_present(panel->dev, "no-client"))
		return 0;

	if (panel->i2c)
		return sim_add_i2c_client(panel, *param);
	if (panel->spi)
		return sim_add_spi_client(panel, *param);

	return sim_add_platform_client(panel, *param);
}

/* On failure, sim_param_remove_panels() frees as much as was built. */
static int sim_param_add_panel(const char *text, size_t length, int id)
{
	struct platform_device_info info = { .name = SIM_DRIVER_NAME, .id = id };
	struct sim_param *param;
	int ret;

	param = kzalloc(sizeof(*param), GFP_KERNEL);
	if (!param)
		return -ENOMEM;
	list_add(&param->list, &sim_params);

	param->text = kstrndup(text, length, GFP_KERNEL);
	if (!param->text)
		return -ENOMEM;

	ret = sim_param_parse(param);
	if (ret)
		return ret;

	/* Not a managed node, since the GPIO chip and the adapter share it. */
	param->panel_node = fwnode_create_software_node(param->panel.entries, NULL);
	if (IS_ERR(param->panel_node))
		return PTR_ERR(param->panel_node);

	info.fwnode = param->panel_node;
	info.data = &param;
	info.size_data = sizeof(struct sim_param *);
	param->pdev = platform_device_register_full(&info);
	if (IS_ERR(param->pdev))
		return PTR_ERR(param->pdev);

	return param->pdev->dev.driver ? 0 : -EINVAL;
}

int sim_param_add_panels(void)
{
	const char *text = sim_param_string ?: "";
	int id, ret;

	for (id = 0; *text; id++) {
		int length = strcspn(text, "+");

		ret = sim_param_add_panel(text, length, id);
		if (ret) {
			pr_err(SIM_DRIVER_NAME ": cannot build panel \"%.*s\"\n", length, text);
			sim_param_remove_panels();
			return ret;
		}
		text += length + (text[length] == '+');
	}

	return 0;
}

void sim_param_remove_panels(void)
{
	struct sim_param *param, *next;

	list_for_each_entry_safe(param, next, &sim_params, list) {
		platform_device_unregister(param->pdev);
		if (!IS_ERR_OR_NULL(param->panel_node))
			fwnode_remove_software_node(param->panel_node);
		list_del(&param->list);
		kfree(param->text);
		kfree(param);
	}
}
