/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The panel: a controller, its bus and the board around them. It has no lock;
 * one context at a time owns it.
 */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/limits.h>
#include <linux/types.h>

#include "controller.h"
#include "queue.h"
#include "shadow.h"

struct backlight_device;
struct gpio_desc;
struct regulator;

/* How much of the chip's state is in doubt */
enum textlcd_action {
	TEXTLCD_DRAW,		/* no more than before */
	TEXTLCD_REPAIR,		/* all of it: read it back if possible, else rewrite it */
	TEXTLCD_RESTART,	/* even that it has had power: run the start-up sequence */
};

/* A budget that lets a repair end at once */
#define TEXTLCD_NO_LIMIT	U32_MAX

/**
 * struct textlcd_panel - one display's hardware
 * @dev: the device on the bus
 * @bus: the bus
 * @controller: the kind of chip
 * @priv: the controller's own state
 * @label: the panel's name, or NULL
 * @number: the lowest N that its lcdN may have
 * @rom: its character ROM
 * @shape: its size, from the properties; the controller fills in the rest
 * @defaults: the settings to start with; the controller fills in from here to @fragile
 * @own_power_mode: the name of TEXTLCD_POWER_OWN, or NULL if there is no such mode
 * @own_mode_lacks: the TEXTLCD_TEXT_* features that the chip loses in that mode
 * @refused_roms: the ROMs that the chip cannot have on this bus, a bit each
 * @power_up_ms: how long it takes to wake after its supply has come, if that is unusually long
 * @reset_us: how long a reset pulse lasts, and the rest after it
 * @fragile: getting in step is not safe on this bus, so a repair blanks the glass
 * @vdd: its supply, or NULL
 * @reset: its reset line, or NULL
 * @light_gpio: its backlight switch, or NULL
 * @backlight: its backlight device, or NULL
 * @powered: it is in use, with @vdd enabled
 * @asleep: the controller has been stopped
 * @light_level: the level that the light was last given
 * @light_rgb: the colour that the bus's light has, or TEXTLCD_UNKNOWN
 * @backlight_on: what @backlight was last told, or TEXTLCD_UNKNOWN
 * @mended: pictures that failed, and were drawn at a later try
 * @repairs: times that the whole state was rewritten, other than by a start
 * @restarts: times that the start-up sequence was run
 * @queue: the way to the bus
 */
struct textlcd_panel {
	struct device *dev;
	struct textlcd_bus *bus;
	const struct textlcd_controller *controller;
	void *priv;

	const char *label;
	u32 number;
	enum textlcd_rom rom;
	struct textlcd_shape shape;
	struct textlcd_settings defaults;
	const char *own_power_mode;
	u8 own_mode_lacks;
	unsigned int refused_roms;
	unsigned int power_up_ms;
	unsigned int reset_us;
	bool fragile;

	struct regulator *vdd;
	struct gpio_desc *reset;
	struct gpio_desc *light_gpio;
	struct backlight_device *backlight;
	bool powered;
	bool asleep;
	unsigned int light_level;
	int light_rgb;
	int backlight_on;

	unsigned long mended;
	unsigned long repairs;
	unsigned long restarts;
	struct textlcd_queue queue;
};

int textlcd_panel_init(struct textlcd_panel *panel, struct textlcd_bus *bus,
		       const struct textlcd_controller *controller);
int textlcd_property_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int textlcd_property_choice(struct device *dev, const char *name, const char *const *choices,
			    unsigned int count, int fallback);

bool textlcd_panel_has_light(const struct textlcd_panel *panel);
unsigned int textlcd_light_max_level(const struct textlcd_panel *panel);
bool textlcd_light_missed(const struct textlcd_panel *panel);
int textlcd_light_show(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		       bool repair);

u32 textlcd_panel_byte_ns(const struct textlcd_panel *panel);
void textlcd_panel_reset(struct textlcd_panel *panel);
int textlcd_panel_show(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		       enum textlcd_action action, u32 budget_ns);
void textlcd_panel_off(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		       bool in_step);

#endif /* TEXTLCD_PANEL_H */
