/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A backpack: an I2C expander whose port drives a 4-bit bus and the backlight.
 */
#ifndef TEXTLCD_BACKPACK_H
#define TEXTLCD_BACKPACK_H

#include <linux/mutex.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "i2c.h"

/* After power-up E is high or floats, and taking it low can write a byte. */
#define STRAY_WRITE_NS	(250 * NSEC_PER_USEC)

/* The order of the cells in backpack-pins; the last two are optional. */
enum {
	PIN_RS,
	PIN_RW,
	PIN_E,
	PIN_LIGHT,
	PIN_D4,
	PIN_GREEN = PIN_D4 + 4,
	PIN_BLUE,
	PIN_COUNT
};

struct textlcd_backpack;

/**
 * struct textlcd_expander - one kind of expander
 * @name: as in the backpack property
 * @ports: how many ports of eight bits it has
 * @latches: the register of each port that takes a stream of states, or 0 if a
 *           message is nothing but states
 * @pins: the usual board's backpack-pins
 * @pin_count: how many cells that has
 * @light_active_low: the usual board's light is lit by a low level
 * @idle: brings the expander and the bus's lines to rest from any state
 */
struct textlcd_expander {
	const char *name;
	unsigned int ports;
	u8 latches[2];
	u32 pins[PIN_COUNT];
	unsigned int pin_count;
	bool light_active_low;
	int (*idle)(struct textlcd_backpack *pack);
};

/**
 * struct textlcd_backpack - a backpack; each u16 is a mask of the expander's pins
 * @i2c: the panel
 * @expander: its kind
 * @light: the panel's view of the backlight
 * @setup_lock: keeps the buttons from being read while the expander is set up
 * @port: the port that the chip is on
 * @rs: register select
 * @rw: read, rather than write; 0 if that pin is the second enable
 * @enables: E of each chip
 * @data: D4 to D7
 * @colors: the light's red, green and blue; a light of one colour has only the first
 * @lights: all of @colors
 * @inverted: the pins that are active low
 * @outputs: all the pins above
 * @buttons: the inputs that have buttons
 * @state: the pins as they were last put in a message, before @inverted
 * @known: the expander has taken @state
 */
struct textlcd_backpack {
	struct textlcd_i2c *i2c;
	const struct textlcd_expander *expander;
	struct textlcd_light light;
	struct mutex setup_lock; /* described above */
	unsigned int port;
	u16 rs;
	u16 rw;
	u16 enables[TEXTLCD_MAX_CHIPS];
	u16 data[4];
	u16 colors[3];
	u16 lights;
	u16 inverted;
	u16 outputs;
	u16 buttons;
	u16 state;
	bool known;
};

extern const struct textlcd_expander textlcd_pcf8574;
extern const struct textlcd_expander textlcd_mcp23008;
extern const struct textlcd_expander textlcd_mcp23017;
extern const struct textlcd_bus_ops textlcd_backpack_ops;

int textlcd_backpack_set_state(struct textlcd_backpack *pack, u16 state);
int textlcd_backpack_set_light(struct textlcd_light *light, u32 rgb, bool repair);
int textlcd_mcp_read_buttons(struct textlcd_backpack *pack, bool distrust);
void textlcd_find_buttons(struct textlcd_backpack *pack);

#endif /* TEXTLCD_BACKPACK_H */
