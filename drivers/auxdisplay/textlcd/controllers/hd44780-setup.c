// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780 family's sizes, layouts and times.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "hd44780.h"

#define MIN_OSCILLATOR_HZ	50000
#define MAX_OSCILLATOR_HZ	1000000

#define DDRAM_ADDRESSES		0x80
#define SECOND_LINE		0x40

#define SECOND_ENABLE		"a second enable (enable-gpios, backpack-dual-enable)"

/* These chips have no reset pin, but a board may have a circuit that acts as one. */
#define RESET_US		1100

const char *const hd44780_properties[] = { HD44780_PROPERTIES, NULL };

static const struct hd44780_geometry usual_geometry[] = {
	{ .lines = 1, .length = 80, .stride = DDRAM_ADDRESSES },
	{ .lines = 2, .length = 40, .stride = SECOND_LINE },
};

/* The shadow's content is forgotten if its geometry changes. */
void hd44780_arrange(struct textlcd_ram *ddram, const struct hd44780_geometry *geometry)
{
	if (ddram->line_stride == geometry->stride && ddram->line_length == geometry->length)
		return;

	textlcd_ram_init(ddram, HD44780_DDRAM, geometry->lines * geometry->length, 0xff);
	ddram->line_length = geometry->length;
	ddram->line_stride = geometry->stride;
}

/* Returns a cell's address in its chip, which need not exist in the chip's present mode. */
unsigned int hd44780_address(const struct hd44780 *hd, unsigned int x, unsigned int y)
{
	const struct hd44780_layout *layout = &hd->layout;

	if (layout->split && x >= layout->split)
		x += layout->split_offset - layout->split;

	return layout->row_addresses[y] + x;
}

unsigned int hd44780_cursor_address(const struct hd44780 *hd,
				    const struct textlcd_picture *picture)
{
	return hd44780_address(hd, min(picture->cursor_x, hd->layout.cursor_columns - 1),
			       picture->cursor_y);
}

/* For a list of the lines that are two rows high: the last row has no room for that. */
void hd44780_fit_doubled(const struct textlcd_panel *panel, struct textlcd_range *range)
{
	range->limit = panel->shape.rows - 1;
}

static int check_size(struct textlcd_panel *panel, const struct hd44780_variant *variant)
{
	unsigned int rows = panel->shape.rows, chips = panel->bus->chip_count;
	bool could_pair = variant->pairs && rows == 4 && chips == 1 &&
			  panel->bus->type == TEXTLCD_BUS_6800;
	const char *name = panel->controller->name;
	unsigned int max_columns;

	if (chips > 1 && (!variant->pairs || rows != 4))
		return dev_err_probe(panel->dev, -EINVAL, SECOND_ENABLE " %s\n",
				     variant->pairs ? "needs display-height-chars = <4>" :
						      "is not for this chip; use one");

	max_columns = variant->max_columns[rows / chips - 1];
	if (!max_columns)
		return dev_err_probe(panel->dev, -EINVAL,
				     "display-height-chars must be %s on the %s\n",
				     variant->max_columns[2] ? "from 1 to 3" : "1 or 2", name);
	if (panel->shape.columns > max_columns)
		return dev_err_probe(panel->dev, -EINVAL,
				     "display-width-chars must be at most %u for %u row%s on the %s%s\n",
				     max_columns, rows, rows > 1 ? "s" : "", name,
				     could_pair ? ", or 40 with " SECOND_ENABLE : "");

	return 0;
}

static int read_split(struct textlcd_panel *panel, struct hd44780_layout *layout)
{
	struct textlcd_shape *shape = &panel->shape;

	if (!device_property_present(panel->dev, "split-row"))
		return 0;
	if (shape->rows != 1 || shape->columns % 2)
		return dev_err_probe(panel->dev, -EINVAL,
				     "split-row needs one row and an even width\n");

	shape->two_lines = true;
	layout->split = shape->columns / 2;
	layout->split_offset = SECOND_LINE;

	return 0;
}

/* The third and fourth rows of one chip go on where the first and second end. */
static int read_buffer_width(struct textlcd_panel *panel, struct hd44780_layout *layout)
{
	const struct hd44780_geometry *geometry = &layout->geometry[true];
	unsigned int y, rows = panel->shape.rows / panel->bus->chip_count;
	unsigned int columns = panel->shape.columns;
	unsigned int widest = layout->geometry[false].lines * layout->geometry[false].length;
	bool folded = rows > geometry->lines;
	u32 width = columns;
	int ret;

	if (folded)
		widest = geometry->length - columns;
	else if (!layout->split)
		width = max_t(u32, columns, geometry->length);

	ret = textlcd_property_number(panel->dev, "internal-buffer-width", columns, widest, &width);
	if (ret)
		return ret;

	/* Only a chip with two lines takes the cursor past the glass, as the stock driver does. */
	layout->cursor_columns = width;
	if (geometry->lines > 2 && !device_property_present(panel->dev, "internal-buffer-width"))
		layout->cursor_columns = columns;

	for (y = 0; y < panel->shape.rows; y++) {
		unsigned int line = y % geometry->lines, fold = y % rows / geometry->lines;

		layout->row_addresses[y] = line * geometry->stride + fold * width;
	}

	return 0;
}

static bool cells_are_distinct(struct textlcd_panel *panel, struct hd44780 *hd)
{
	DECLARE_BITMAP(used, TEXTLCD_MAX_CHIPS * TEXTLCD_RAM_MAX) = { };
	const struct textlcd_shape *shape = &panel->shape;
	unsigned int x, y;

	for (y = 0; y < shape->rows; y++) {
		unsigned int chip = hd44780_row_chip(panel, y);

		if (hd->layout.row_addresses[y] >= DDRAM_ADDRESSES)
			return false;

		for (x = 0; x < shape->columns; x++) {
			int i = textlcd_ram_index(&hd->shadows[chip].ddram,
						  hd44780_address(hd, x, y));

			if (i < 0 || __test_and_set_bit(chip * TEXTLCD_RAM_MAX + i, used))
				return false;
		}
	}

	return true;
}

static int read_row_addresses(struct textlcd_panel *panel, struct hd44780 *hd)
{
	unsigned int rows = panel->shape.rows;
	struct device *dev = panel->dev;

	if (!device_property_present(dev, "row-addresses"))
		return 0;

	hd->layout.cursor_columns = panel->shape.columns;
	if (device_property_count_u32(dev, "row-addresses") != rows ||
	    device_property_read_u32_array(dev, "row-addresses", hd->layout.row_addresses, rows) ||
	    !cells_are_distinct(panel, hd))
		return dev_err_probe(dev, -EINVAL,
				     "row-addresses must put %u rows in DDRAM, without overlap\n",
				     rows);

	return 0;
}

/*
 * All that is known of a panel that worked with the stock driver is that it keeps
 * up with that driver's bytes. The long waits are those of a chip that only just does.
 */
static const struct hd44780_times stock_times = {
	.command = 180000,
	.data = 105000,
	.clear = 4400000,
	.sync_long = 12000000,
	.sync_short = 300000,
};

static u32 scale(u32 ns, u32 from_hz, u32 to_hz)
{
	return DIV_ROUND_UP_ULL((u64)ns * from_hz, to_hz);
}

static int read_times(struct textlcd_panel *panel, struct hd44780_times *times,
		      const struct hd44780_variant *variant)
{
	u32 typical = variant->typical_hz, hz = variant->slowest_hz;
	int ret;

	if (variant->stock_pace && !device_property_present(panel->dev, "oscillator-hz")) {
		*times = stock_times;
		panel->bus->slow_edges = true;
		return 0;
	}

	ret = textlcd_property_number(panel->dev, "oscillator-hz", MIN_OSCILLATOR_HZ,
				      MAX_OSCILLATOR_HZ, &hz);
	if (ret)
		return ret;

	times->command = scale(variant->times.command, typical, hz);
	times->data = scale(variant->times.data, typical, hz);
	times->clear = scale(variant->times.clear, typical, hz);
	times->sync_long = scale(variant->times.sync_long, typical, min(hz, typical));
	times->sync_short = scale(variant->times.sync_short, typical, min(hz, typical));

	return 0;
}

/*
 * Checks the size and reads the family's properties. @hd is all zeroes, except for the
 * parts of its layout in which the chip differs from an HD44780.
 */
int hd44780_setup(struct textlcd_panel *panel, struct hd44780 *hd,
		  const struct hd44780_variant *variant)
{
	struct hd44780_geometry *geometry = hd->layout.geometry;
	struct textlcd_shape *shape = &panel->shape;
	unsigned int chip;
	int ret;

	if (!geometry->lines)
		memcpy(geometry, usual_geometry, sizeof(usual_geometry));

	panel->priv = hd;
	panel->reset_us = RESET_US;
	shape->slots = TEXTLCD_MAX_SLOTS;
	shape->two_lines = shape->rows > 1;
	shape->features = TEXTLCD_TEXT_SHIFT | TEXTLCD_TEXT_ALIASES;
	if (geometry[false].lines != geometry[true].lines)
		shape->features |= TEXTLCD_TEXT_LINES;
	if (variant->tall)
		shape->features |= TEXTLCD_TEXT_TALL;

	ret = check_size(panel, variant);
	if (ret)
		return ret;

	ret = read_split(panel, &hd->layout);
	if (ret)
		return ret;

	ret = read_buffer_width(panel, &hd->layout);
	if (ret)
		return ret;

	ret = read_times(panel, &hd->times, variant);
	if (ret)
		return ret;

	hd->shadows = devm_kcalloc(panel->dev, panel->bus->chip_count, sizeof(*hd->shadows),
				   GFP_KERNEL);
	if (!hd->shadows)
		return -ENOMEM;

	for (chip = 0; chip < panel->bus->chip_count; chip++) {
		hd44780_arrange(&hd->shadows[chip].ddram, &geometry[shape->two_lines]);
		textlcd_ram_init(&hd->shadows[chip].cgram, HD44780_CGRAM, HD44780_CGRAM_SIZE, 0x1f);
	}
	hd44780_set_slowdown(panel, 1);

	return read_row_addresses(panel, hd);
}
