// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight: a GPIO line, a backlight device, the bus's own light, or several.
 */

#include <linux/backlight.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/limits.h>
#include <linux/math.h>

#include "panel.h"

/* Returns the brightest level, or 0 if there is no light but a backlight device. */
unsigned int textlcd_light_max_level(const struct textlcd_panel *panel)
{
	const struct textlcd_light *light = panel->bus->light;

	if (light && light->dims)
		return U8_MAX;

	return light || panel->light_gpio;
}

bool textlcd_panel_has_light(const struct textlcd_panel *panel)
{
	return textlcd_light_max_level(panel) || panel->backlight;
}

static u32 mix(const struct textlcd_light *light, u32 color, unsigned int level)
{
	unsigned int shift;
	u32 rgb = 0;

	for (shift = 0; level && shift < 3 * BITS_PER_BYTE; shift += BITS_PER_BYTE) {
		u8 channel = color >> shift;

		if (light->dims)
			rgb |= DIV_ROUND_UP(channel * level, U8_MAX) << shift;
		else if (channel > U8_MAX / 2)
			rgb |= U8_MAX << shift;
	}

	return rgb;
}

/* It has other users, so a repair leaves it alone. Its failure says nothing about the panel. */
static void set_backlight_device(struct textlcd_panel *panel, bool on)
{
	int ret;

	if (panel->backlight_on == on)
		return;

	panel->backlight_on = on;
	ret = on ? backlight_enable(panel->backlight) : backlight_disable(panel->backlight);
	if (ret)
		dev_err_ratelimited(panel->dev, "cannot switch the backlight (%pe)\n",
				    ERR_PTR(ret));
}

bool textlcd_light_missed(const struct textlcd_panel *panel)
{
	return panel->bus->light && panel->bus->light->missed;
}

/* With no @picture, the light goes off. */
int textlcd_light_show(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		       bool repair)
{
	struct textlcd_light *light = panel->bus->light;
	bool on = picture && picture->modes.light;
	unsigned int level = on ? picture->light_level : 0;
	int rgb = light && on ? mix(light, picture->light_color, level) : 0;
	int ret = 0;

	set_backlight_device(panel, on);
	repair |= textlcd_light_missed(panel);
	if (panel->light_level == level && panel->light_rgb == rgb && !repair)
		return 0;

	if (repair)
		textlcd_line_restore(panel->light_gpio, level);
	else
		gpiod_set_value_cansleep(panel->light_gpio, level != 0);
	if (light)
		ret = light->set(light, rgb, repair || panel->light_rgb == TEXTLCD_UNKNOWN);
	panel->light_level = level;
	panel->light_rgb = ret ? TEXTLCD_UNKNOWN : rgb;

	return ret;
}
