/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The chips that drive a product's backlight from the same I2C bus.
 */
#ifndef TEXTLCD_LIGHTS_H
#define TEXTLCD_LIGHTS_H

struct i2c_client;
struct textlcd_bus;

/* The table of products gives these two properties. They are not for a device tree. */
#define TEXTLCD_LIGHT_CHIP	"textlcd,light-chip"
#define TEXTLCD_LIGHT_ADDRESS	"textlcd,light-address"

int textlcd_add_light_chip(struct textlcd_bus *bus, struct i2c_client *lcd);

#endif /* TEXTLCD_LIGHTS_H */
