// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips that drive a product's backlight from the same I2C bus. Raspberry Pi's
 * kernel has no driver for most of them. Only the PCA9633 is from its datasheet; the
 * other registers are those that the products' makers write.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../panel/bus.h"
#include "lights.h"

#define CHANNELS		3

/* Tries for a chip that answered the last time, and for one that may not be there */
#define MAX_TRIES		32
#define MIN_TRIES		2

#define PCA9633_MODE1		0x00
#define PCA9633_MODE2		0x01
#define PCA9633_RED		0x04	/* green and blue are below it */
#define PCA9633_OUTPUTS		0x08
#define PCA9633_OWN_DUTIES	0xaa
#define PCA9633_WAKE_US		500

#define SGM31323_CHANNELS	0x04	/* two bits each; 1 is on */
#define SGM31323_RED		0x06
#define SGM31323_MAX_CURRENT	192	/* the limit of its sibling, the KTD2026 */

#define SN3193_SHUTDOWN		0x00
#define SN3193_ENABLE		0x20
#define SN3193_MODE		0x02
#define SN3193_CURRENT		0x03
#define SN3193_42_MA		0x00
#define SN3193_10_MA		0x04
#define SN3193_DUTY		0x04	/* of the first channel */
#define SN3193_UPDATE		0x07
#define SN3193_CHANNELS		0x1d

#define DFROBOT_RED		0x01

/**
 * struct light - a light chip
 * @light: the panel's view
 * @dev: the panel's device
 * @client: the chip
 * @show: writes the colour; with @wake, it first sets up a chip that needs that
 * @error: the first error of this attempt; nothing is sent after it
 * @answered: the last call succeeded, so the chip's state is known
 * @reported: its failure has been logged
 */
struct light {
	struct textlcd_light light;
	struct device *dev;
	struct i2c_client *client;
	void (*show)(struct light *light, const u8 *rgb, bool wake);
	int error;
	bool answered;
	bool reported;
};

static void light_write(struct light *light, u8 reg, u8 value)
{
	if (!light->error)
		light->error = i2c_smbus_write_byte_data(light->client, reg, value);
}

static void pca9633_show(struct light *light, const u8 *rgb, bool wake)
{
	unsigned int i;

	if (wake) {
		light_write(light, PCA9633_MODE1, 0);
		light_write(light, PCA9633_MODE2, 0);
		light_write(light, PCA9633_OUTPUTS, PCA9633_OWN_DUTIES);
		fsleep(PCA9633_WAKE_US);
	}
	for (i = 0; i < CHANNELS; i++)
		light_write(light, PCA9633_RED - i, rgb[i]);
}

/* Its lowest current still glows, so a dark channel is switched off. */
static void sgm31323_show(struct light *light, const u8 *rgb, bool wake)
{
	unsigned int i;
	u8 channels = 0;

	for (i = 0; i < CHANNELS; i++) {
		light_write(light, SGM31323_RED + i,
			    DIV_ROUND_UP(rgb[i] * SGM31323_MAX_CURRENT, U8_MAX));
		if (rgb[i])
			channels |= BIT(2 * i);
	}
	light_write(light, SGM31323_CHANNELS, channels);
}

static void sn3193_show(struct light *light, u8 duty, bool wake, u8 limit, unsigned int channels)
{
	unsigned int i;

	if (wake) {
		light_write(light, SN3193_SHUTDOWN, SN3193_ENABLE);
		light_write(light, SN3193_MODE, 0);
		light_write(light, SN3193_CURRENT, limit);
		light_write(light, SN3193_CHANNELS, BIT(channels) - 1);
	}
	for (i = 0; i < channels; i++)
		light_write(light, SN3193_DUTY + i, duty);
	light_write(light, SN3193_UPDATE, 0);
}

static void waveshare_show(struct light *light, const u8 *rgb, bool wake)
{
	sn3193_show(light, rgb[0], wake, SN3193_42_MA, 1);
}

static void dfrobot_v11_show(struct light *light, const u8 *rgb, bool wake)
{
	sn3193_show(light, rgb[0], wake, SN3193_10_MA, CHANNELS);
}

static void dfrobot_v2_show(struct light *light, const u8 *rgb, bool wake)
{
	unsigned int i;

	for (i = 0; i < CHANNELS; i++)
		light_write(light, DFROBOT_RED + i, rgb[i]);
}

static const struct light_chip {
	const char *name;
	void (*show)(struct light *light, const u8 *rgb, bool wake);
	bool has_colors;
} light_chips[] = {
	{ "pca9633", pca9633_show, true },
	{ "sgm31323", sgm31323_show, true },
	{ "sn3193", waveshare_show, false },
	{ "dfrobot_v11", dfrobot_v11_show, false },
	{ "dfrobot_v2", dfrobot_v2_show, true },
};

/* The text does not depend on the light, so this never fails. */
static int light_set(struct textlcd_light *view, u32 color, bool repair)
{
	struct light *light = container_of(view, struct light, light);
	const u8 rgb[CHANNELS] = { color >> 16, color >> 8, color };
	unsigned int tries = light->answered ? MAX_TRIES : MIN_TRIES;
	bool wake = repair || !light->answered;

	do {
		light->error = 0;
		light->show(light, rgb, wake);
		wake = true;
	} while (light->error && --tries);

	/* A chip that has never answered is most likely not there, and waits for a repair. */
	view->missed = light->error && (light->answered || view->missed);
	light->answered = !light->error;

	if (light->error && !light->reported) {
		dev_warn(light->dev, "no answer from the backlight at address 0x%02x (%pe)\n",
			 light->client->addr, ERR_PTR(light->error));
		light->reported = true;
	}

	return 0;
}

/* Gives @bus a light, if its product has a chip for that. */
int textlcd_add_light_chip(struct textlcd_bus *bus, struct i2c_client *lcd)
{
	const struct light_chip *chip = light_chips, *end = chip + ARRAY_SIZE(light_chips);
	struct device *dev = bus->dev;
	struct light *light;
	u32 address;

	while (chip < end && device_property_match_string(dev, TEXTLCD_LIGHT_CHIP, chip->name) < 0)
		chip++;
	if (chip == end || device_property_read_u32(dev, TEXTLCD_LIGHT_ADDRESS, &address))
		return 0;

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;

	light->client = devm_i2c_new_dummy_device(dev, lcd->adapter, address);
	if (PTR_ERR(light->client) == -EBUSY) {
		dev_warn(dev, "another device has the backlight's address, 0x%02x\n", address);
		return 0;
	}
	if (IS_ERR(light->client))
		return PTR_ERR(light->client);

	light->dev = dev;
	light->show = chip->show;
	light->light.set = light_set;
	light->light.has_colors = chip->has_colors;
	light->light.dims = true;
	bus->light = &light->light;

	return 0;
}
