/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a bus driver gives the panel. A bus moves bytes and keeps their timing;
 * it knows no instruction.
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct gpio_desc;
struct textlcd_bus;

/* The chip's interfaces; a backpack is a 6800 bus to the chip behind it. */
#define TEXTLCD_BUS_6800	BIT(0)
#define TEXTLCD_BUS_8080	BIT(1)
#define TEXTLCD_BUS_I2C		BIT(2)
#define TEXTLCD_BUS_SPI		BIT(3)	/* with a line for RS */
#define TEXTLCD_BUS_SPI_FRAMED	BIT(4)	/* with a start byte that holds RS */

/* A 40x4 panel is two chips that differ only in their enable line. */
#define TEXTLCD_MAX_CHIPS	2

/* The most bytes in one batch: a whole 20x4 screen, with its addresses */
#define TEXTLCD_MAX_BATCH	96

/* The properties that only one kind of bus reads, for the others to refuse */
#define TEXTLCD_PARALLEL_PROPERTIES \
	"data-gpios", "enable-gpios", "rw-gpios", "wr-gpios", "rd-gpios", "read-enable", "cs-gpios"
#define TEXTLCD_BACKPACK_PROPERTIES \
	"backpack-pins", "backlight-active-low", "backpack-dual-enable"

/**
 * struct textlcd_byte - one byte for the chip
 * @wait_ns: the time that must pass before the chip latches anything more
 * @value: the byte
 * @chip: the chip that it is for
 * @rs: the register select line: data, rather than an instruction
 * @nibble: on a 4-bit bus, send only the upper half
 */
struct textlcd_byte {
	u32 wait_ns;
	u8 value;
	u8 chip;
	bool rs;
	bool nibble;
};

/**
 * struct textlcd_bus_ops - what a bus does; each may sleep, and returns 0 or an error
 * @idle: optional; brings the lines to rest from an unknown state, and on I2C
 *        finds out whether the panel answers
 * @park: optional; takes the lines low before the panel's supply goes, or brings
 *        them to rest as soon as it has come. Until then they are left alone.
 * @write: sends a batch
 * @read: reads one byte, first half first; set only if the board allows reading
 */
struct textlcd_bus_ops {
	int (*idle)(struct textlcd_bus *bus);
	int (*park)(struct textlcd_bus *bus, bool parked);
	int (*write)(struct textlcd_bus *bus, const struct textlcd_byte *bytes,
		     unsigned int count);
	int (*read)(struct textlcd_bus *bus, unsigned int chip, bool rs, u8 *byte);
};

#define TEXTLCD_WHITE		0xffffff

/**
 * struct textlcd_light - a backlight that is reached through the bus
 * @set: shows a colour, 0xrrggbb; with @repair, nothing about the light's state is trusted
 * @has_colors: it has red, green and blue; otherwise the three are always equal
 * @dims: it has levels; otherwise each of the three is 0 or 0xff
 * @missed: its own chip did not take the last colour, and should get it again soon
 */
struct textlcd_light {
	int (*set)(struct textlcd_light *light, u32 rgb, bool repair);
	bool has_colors;
	bool dims;
	bool missed;
};

/**
 * struct textlcd_bus - the way to one panel
 * @dev: the panel's device, which has its properties
 * @ops: what it does; the core never calls two at once
 * @light: its backlight, or NULL
 * @name: shown in sysfs
 * @type: one TEXTLCD_BUS_* flag
 * @width: 4 on a 4-bit bus, else 8
 * @chip_count: how many enable lines there are
 * @address: the panel's I2C address, else 0
 * @byte_ns: about how long the wire takes for one of the chip's bytes; 0 if next to nothing
 * @slow_edges: the wiring is known to work only with the stock driver's long strobes
 * @ready: when the chip can latch its next byte
 */
struct textlcd_bus {
	struct device *dev;
	const struct textlcd_bus_ops *ops;
	struct textlcd_light *light;
	const char *name;
	unsigned int type;
	unsigned int width;
	unsigned int chip_count;
	unsigned int address;
	u32 byte_ns;
	bool slow_edges;
	ktime_t ready;
};

int textlcd_refuse(struct device *dev, const char *const *properties, const char *reason);

int textlcd_line_restore(struct gpio_desc *line, bool value);
int textlcd_line_restore_both(struct gpio_desc *line);

void textlcd_bus_hold(struct textlcd_bus *bus, u32 ns);
void textlcd_bus_wait(struct textlcd_bus *bus, u32 lead_ns);

#endif /* TEXTLCD_BUS_H */
