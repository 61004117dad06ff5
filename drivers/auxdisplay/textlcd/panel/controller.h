/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a controller gives the panel: it knows one kind of chip's instructions,
 * and makes the chip show a picture.
 */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include <linux/bitops.h>
#include <linux/stddef.h>
#include <linux/types.h>

#include "../text/frame.h"
#include "../text/screen.h"
#include "../text/value.h"

struct textlcd_panel;

/* Room for two lists of the greatest length and some numbers */
#define TEXTLCD_OWN_LONGS	(2 * BITS_TO_LONGS(TEXTLCD_MAX_LIST) + 4)

enum textlcd_power {
	TEXTLCD_POWER_ON,
	TEXTLCD_POWER_SLEEP,
	TEXTLCD_POWER_OWN,	/* a third mode, which the controller names */
};

/**
 * struct textlcd_view - settings that move or hide text; all zeroes shows it plainly
 * @top_line: the line in the first row
 * @doubled_lines: the lines that are two rows high, a bit each
 * @blinking_lines: the lines that blink, a bit each
 * @left_dots: dots by which the text is moved left
 */
struct textlcd_view {
	unsigned long top_line;
	unsigned long doubled_lines;
	unsigned long blinking_lines;
	unsigned long left_dots;
};

/**
 * struct textlcd_settings - what sysfs sets in the chip and no escape reaches
 * @power: an enum textlcd_power
 * @view: for the shared screen alone; a page and the shutdown message show plainly
 * @own: the controller's own struct of unsigned longs, which its controls describe
 */
struct textlcd_settings {
	unsigned long power;
	struct textlcd_view view;
	unsigned long own[TEXTLCD_OWN_LONGS];
};

/* The offset of a control's value */
#define TEXTLCD_VIEW(member)		offsetof(struct textlcd_settings, view.member)
#define TEXTLCD_OWN(type, member)	(offsetof(struct textlcd_settings, own) + \
					 offsetof(type, member))

/**
 * struct textlcd_control - a sysfs file that belongs to one kind of chip
 * @name: the file's name
 * @range: its values. With a limit of 0, a file that is not a flag does not exist.
 * @offset: of its value in struct textlcd_settings
 * @fact: the file is read-only, and shows the limit
 * @fit: optional; narrows @range to what one panel can do
 */
struct textlcd_control {
	const char *name;
	struct textlcd_range range;
	size_t offset;
	bool fact;
	void (*fit)(const struct textlcd_panel *panel, struct textlcd_range *range);
};

/**
 * struct textlcd_picture - all that the glass should show
 * @frame: codes and glyphs
 * @modes: the modes; the cursor is off while it is below the last row
 * @settings: the settings
 * @rom: the ROM that the codes are meant for
 * @light_level: the light's level while it is on
 * @light_color: its colour, 0xrrggbb
 * @cursor_x: the cursor's column, which may lie past the last
 * @cursor_y: the cursor's row
 */
struct textlcd_picture {
	struct textlcd_frame frame;
	struct textlcd_modes modes;
	struct textlcd_settings settings;
	enum textlcd_rom rom;
	unsigned int light_level;
	u32 light_color;
	unsigned int cursor_x;
	unsigned int cursor_y;
};

/**
 * struct textlcd_controller_ops - what a controller does
 * @setup: reads the chip's properties, checks the size and fills in the panel's
 *         facts. It does no I/O, and logs the error that it returns.
 * @conflict: optional; returns NULL, or why the chip cannot take these settings with
 *            this screen. It can run beside the others.
 * @start: the start-up sequence, from any state; it leaves the display off
 * @draw: sends what differs from the shadow. A cursor that is to go must go first.
 * @forget: gets back in step without blanking the glass, forgets the registers and
 *          doubts RAM. A chip that is fragile on every bus needs none.
 * @verify: optional; on a bus that can be read, returns true if RAM matches the
 *          shadow. It forgets the registers, which cannot be read.
 * @stop: turns the display off, and with it the chip's own supplies
 *
 * From @start on, they queue their bytes; the caller sends them and has their error.
 */
struct textlcd_controller_ops {
	int (*setup)(struct textlcd_panel *panel);
	const char *(*conflict)(const struct textlcd_panel *panel,
				const struct textlcd_screen *screen,
				const struct textlcd_settings *settings);
	void (*start)(struct textlcd_panel *panel, const struct textlcd_picture *picture);
	void (*draw)(struct textlcd_panel *panel, const struct textlcd_picture *picture);
	void (*forget)(struct textlcd_panel *panel, const struct textlcd_picture *picture);
	bool (*verify)(struct textlcd_panel *panel);
	void (*stop)(struct textlcd_panel *panel);
};

/**
 * struct textlcd_controller - one kind of chip
 * @name: shown in sysfs and in messages
 * @ops: what it does
 * @data: for @ops
 * @controls: optional; its own sysfs files; ends with an empty entry
 * @properties: optional; the properties that not every chip reads; ends with NULL
 * @buses: TEXTLCD_BUS_* flags
 * @spi_max_hz: its fastest SPI clock
 * @i2c_max_hz: its fastest I2C clock, if that is below 400 kHz
 * @i2c_first: the lowest address of its own I2C interface
 * @i2c_last: the highest
 * @rom: its usual character ROM
 * @raw: its device file starts in the raw encoding
 * @hide_outages: a plain write() and close() never give -EIO
 * @must_stop: it must not be left running when the system goes down
 */
struct textlcd_controller {
	const char *name;
	const struct textlcd_controller_ops *ops;
	const void *data;
	const struct textlcd_control *controls;
	const char *const *properties;
	unsigned int buses;
	u32 spi_max_hz;
	u32 i2c_max_hz;
	u8 i2c_first;
	u8 i2c_last;
	enum textlcd_rom rom;
	bool raw;
	bool hide_outages;
	bool must_stop;
};

#endif /* TEXTLCD_CONTROLLER_H */
