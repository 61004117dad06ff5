// SPDX-License-Identifier: GPL-2.0-only
/* The figures of each datasheet, and the usual way to build a module around the chip. */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chip.h"

#define SIM_PARALLEL	(BIT(SIM_GPIO4) | BIT(SIM_GPIO8) | BIT(SIM_BACKPACK))
#define SIM_ANY_SPI	(BIT(SIM_SPI) | BIT(SIM_SPI_GPIO))

/* The HD66710's bus at 2.7 V to 4.5 V, which the HD44780U and the RW1063 share. */
#define SIM_HITACHI_BUS {						\
	.cycle = 1000, .write_pulse = 450, .read_pulse = 450,		\
	.setup = 60, .hold = 20,					\
	.data_setup = 195, .data_hold = 10, .data_delay = 360,		\
}

#define SIM_POWER_UP_NS	(40 * NSEC_PER_MSEC)

/*
 * What the ST7032 and ST7036 share. SPI needs the clock low for 160 ns, which is
 * half of a cycle. The rest after a reset is a guess, from a driver that works.
 */
#define SIM_SITRONIX							\
	.vendor = "sitronix",						\
	.family = &sim_st7032_family,					\
	.wirings = SIM_PARALLEL | BIT(SIM_I2C) | SIM_ANY_SPI,		\
	.rom = SIM_ROM_SITRONIX,					\
	.glyphs = 8,							\
	.typical_hz = 540000,						\
	.slowest_hz = 350000,						\
	.command_ns = 18500,						\
	.data_ns = 18500,						\
	.home_ns = 760000,						\
	.power_up_ns = SIM_POWER_UP_NS,					\
	.reset_ns = 100 * NSEC_PER_USEC,				\
	.recovery_ns = NSEC_PER_MSEC,					\
	.spi_mode_0 = true,						\
	.bus = {							\
		.cycle = 400, .write_pulse = 200, .read_pulse = 200, .gap = 150, \
		.setup = 20, .hold = 20,				\
		.data_setup = 100, .data_hold = 40, .data_delay = 500,	\
	},								\
	.spi = {							\
		.cycle = 320, .rs_setup = 10, .rs_hold = 250,		\
		.cs_setup = 20, .cs_hold = 350,				\
	}

/* The US2066, or SSD1311. No sheet gives execution times: these are the HD44780's slowest. */
#define SIM_US2066							\
	.family = &sim_us2066_family,					\
	.wirings = BIT(SIM_GPIO8) | BIT(SIM_I2C) | SIM_ANY_SPI,		\
	.rom = SIM_ROM_US2066_A,					\
	.glyphs = 8,							\
	.typical_hz = 454000,						\
	.slowest_hz = 454000,						\
	.command_ns = 52500,						\
	.data_ns = 52500,						\
	.home_ns = 2160000,						\
	.power_up_ns = NSEC_PER_MSEC,					\
	.reset_ns = 3 * NSEC_PER_USEC,					\
	.recovery_ns = 100 * NSEC_PER_USEC,				\
	.i2c_address = 0x3c,						\
	.i2c_addresses = 2,						\
	.starts_two_line = true,					\
	.fixed_width = true,						\
	.spi_start_byte = true,						\
	.bus = {							\
		.cycle = 400, .write_pulse = 50, .read_pulse = 250, .gap = 55, \
		.setup = 13, .hold = 17,				\
		.data_setup = 35, .data_hold = 18, .data_delay = 125,	\
	},								\
	.spi = { .cycle = 1000, .max_cycle = 20000, .cs_setup = 60, .cs_hold = 20 }

const char *const sim_expander_names[SIM_NR_EXPANDERS] = {
	[SIM_PCF8574]	= "pcf8574",
	[SIM_MCP23008]	= "mcp23008",
	[SIM_MCP23017]	= "mcp23017",
	[SIM_PCA9554]	= "pca9554",
};

const char *const sim_wiring_names[SIM_NR_WIRINGS] = {
	[SIM_GPIO4]	= "gpio4",
	[SIM_GPIO8]	= "gpio8",
	[SIM_WR4]	= "wr4",
	[SIM_WR8]	= "wr8",
	[SIM_BACKPACK]	= "backpack",
	[SIM_I2C]	= "i2c",
	[SIM_SPI]	= "spi",
	[SIM_SPI_GPIO]	= "spi-gpio",
};

static const struct sim_chip_type sim_chip_types[] = {
	{
		.name = "hd44780u",
		.vendor = "hit",
		.family = &sim_hitachi_family,
		.wirings = SIM_PARALLEL,
		.rom = SIM_ROM_A00,
		.glyphs = 8,
		.typical_hz = 270000,
		.slowest_hz = 190000,
		.command_ns = 37000,
		.data_ns = 37000,
		.home_ns = 1520000,
		.address_ns = 5500,
		.power_up_ns = SIM_POWER_UP_NS,
		.tall_font = true,
		.bus = SIM_HITACHI_BUS,
	}, {
		.name = "hd66710",
		.vendor = "hit",
		.family = &sim_hitachi_family,
		.wirings = SIM_PARALLEL,
		.rom = SIM_ROM_A00,
		.glyphs = 8,
		.typical_hz = 270000,
		.slowest_hz = 190000,
		.command_ns = 37000,
		.data_ns = 37000,
		.home_ns = 1520000,
		.address_ns = 5500,
		.power_up_ns = SIM_POWER_UP_NS,
		.extended = true,
		.bus = SIM_HITACHI_BUS,
	}, {
		.name = "ks0070b",
		.vendor = "samsung",
		.family = &sim_hitachi_family,
		.wirings = SIM_PARALLEL,
		.rom = SIM_ROM_A00,		/* as its sibling, the KS0066 F00 */
		.glyphs = 8,
		.typical_hz = 270000,
		.slowest_hz = 190000,
		.command_ns = 39000,
		.data_ns = 43000,
		.home_ns = 1530000,
		.power_up_ns = SIM_POWER_UP_NS,
		.flag_margin = true,
		.tall_font = true,
		.bus = {
			.cycle = 1400, .write_pulse = 400, .read_pulse = 450, .gap = 400,
			.setup = 60, .hold = 20,
			.data_setup = 140, .data_hold = 10, .data_delay = 360,
		},
	}, {
		.name = "s6a0071",
		.vendor = "samsung",
		.family = &sim_hitachi_family,
		.wirings = SIM_PARALLEL,
		.rom = SIM_ROM_ASCII,
		.glyphs = 8,
		.typical_hz = 270000,
		.slowest_hz = 160000,
		.command_ns = 39000,
		.data_ns = 43000,
		.home_ns = 1530000,
		.power_up_ns = SIM_POWER_UP_NS,
		.flag_margin = true,
		.starts_two_line = true,
		.bus = {
			.cycle = 1400, .write_pulse = 500, .read_pulse = 500, .gap = 500,
			.setup = 70, .hold = 10,
			.data_setup = 195, .data_hold = 10, .data_delay = 600,
		},
	}, {
		.name = "rw1063",
		.vendor = "rockworks",
		.family = &sim_hitachi_family,
		.wirings = SIM_PARALLEL | BIT(SIM_I2C) | SIM_ANY_SPI,
		.rom = SIM_ROM_A00,
		.glyphs = 8,
		.typical_hz = 540000,
		.slowest_hz = 380000,
		.command_ns = 18500,
		.data_ns = 18500,
		.home_ns = 760000,
		.power_up_ns = SIM_POWER_UP_NS,
		.i2c_address = 0x3c,
		.strict_serial = true,
		.flag_margin = true,
		.tall_font = true,
		.bus = SIM_HITACHI_BUS,
		.spi = {
			.cycle = 640, .rs_setup = 120, .rs_hold = 80,
			.cs_setup = 160, .cs_hold = 240,
		},
	}, {
		.name = "s6a0094",
		.vendor = "samsung",
		.family = &sim_s6a0094_family,
		.wirings = SIM_PARALLEL | BIT(SIM_WR4) | BIT(SIM_WR8) | SIM_ANY_SPI,
		.rom = SIM_ROM_ASCII,
		.glyphs = 6,
		.typical_hz = 45000,
		.slowest_hz = 45000,		/* no instruction waits for it */
		.power_up_ns = SIM_POWER_UP_NS,
		.reset_ns = NSEC_PER_MSEC,	/* the sheet's figure is lost: both are guesses */
		.recovery_ns = NSEC_PER_MSEC,
		.low_nibble_first = true,
		.fixed_width = true,
		.bus = {
			.cycle = 650, .write_pulse = 450, .read_pulse = 450, .gap = 150,
			.setup = 60, .hold = 30,
			.data_setup = 100, .data_hold = 50, .data_delay = 100,
		},
		.spi = {
			.cycle = 1000, .rs_setup = 50, .rs_hold = 300,
			.cs_setup = 150, .cs_hold = 700,
		},
	}, {
		.name = "aip31068",
		.vendor = "icore",
		.family = &sim_hitachi_family,
		.wirings = BIT(SIM_I2C),
		.rom = SIM_ROM_A00,
		.glyphs = 8,
		.typical_hz = 270000,
		.slowest_hz = 190000,
		.command_ns = 39000,
		.data_ns = 43000,
		.home_ns = 1530000,
		.power_up_ns = 15 * NSEC_PER_MSEC,
		.i2c_address = 0x3e,
		.i2c_addresses = 1,
		.tall_font = true,
		.read_hangs = true,
	}, {
		.name = "st7032",
		SIM_SITRONIX,
		.i2c_address = 0x3e,
		.i2c_addresses = 1,
	}, {
		.name = "st7036",
		SIM_SITRONIX,
		.i2c_address = 0x3c,
		.i2c_addresses = 4,
		.i2c_low_vdd_hz = 300000,
		.three_tables = true,
	}, {
		.name = "us2066",
		.vendor = "wisechip",
		SIM_US2066,
	}, {
		.name = "ssd1311",
		.vendor = "solomon",
		SIM_US2066,
	}, {
		.name = "ws0010",
		.vendor = "winstar",
		.family = &sim_ws0010_family,
		.wirings = SIM_PARALLEL,
		.rom = SIM_ROM_A00,
		.glyphs = 8,
		.typical_hz = 250000,
		.slowest_hz = 250000,		/* the sheet gives no range */
		.home_ns = 6200000,		/* Clear alone; the sheet lists the rest as 0 */
		.power_up_ns = 500 * NSEC_PER_MSEC,
		.tall_font = true,
		.spare_lines_low = true,	/* a guess; its start-up must work with them open */
		.bus = {
			.cycle = 500, .write_pulse = 250, .read_pulse = 250,
			.setup = 20,
			.data_setup = 40, .data_hold = 20, .data_delay = 180,
		},
	},
};

const struct sim_chip_type *sim_find_chip(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_chip_types); i++)
		if (!strcmp(sim_chip_types[i].name, name))
			return &sim_chip_types[i];

	return NULL;
}
EXPORT_SYMBOL_GPL(sim_find_chip);

/* Describes the commonest module with this chip, bus and size. */
void sim_board_init(struct sim_board *board, const struct sim_chip_type *type,
		    enum sim_wiring wiring, u32 columns, u32 rows)
{
	unsigned int i;

	*board = (struct sim_board){
		.type = type,
		.wiring = wiring,
		.rom = type->rom,
		.columns = columns,
		.rows = rows,
		.chips = rows == SIM_MAX_ROWS && columns * rows > SIM_DDRAM_SIZE ? 2 : 1,
		.ddram_size = SIM_DDRAM_SIZE,
		.supplies = SIM_CONVERTER | SIM_REGULATOR | SIM_FOLLOWER,
		.vdd_uv = 3300000,
		.glyphs = type->glyphs,
		.segment_config = 0x10,
		.stretch = 1,
		.i2c_address = wiring == SIM_BACKPACK ? 0x27 : type->i2c_address,
	};

	if (type->family == &sim_ws0010_family)
		board->ddram_size = SIM_LONG_DDRAM_SIZE;

	for (i = 0; i < SIM_MAX_ROWS; i++) {
		if (type->extended && rows > 2)
			board->row_address[i] = i * 0x20;
		else if (board->chips == 2)
			board->row_address[i] = i % 2 * 0x40;
		else
			board->row_address[i] = i % 2 * 0x40 + i / 2 * columns;
	}

	for (i = 0; i < SIM_BACKPACK_PINS; i++)
		board->backpack_pins[i] = i;
}
EXPORT_SYMBOL_GPL(sim_board_init);

/* Makes a backpack Adafruit's I2C backpack (MCP23008) or its Pi plate (MCP23017). */
void sim_board_set_expander(struct sim_board *board, enum sim_expander_kind expander)
{
	static const u32 pins[SIM_NR_EXPANDERS][SIM_BACKPACK_COLOR_PINS] = {
		[SIM_MCP23008] = { 1, SIM_NOT_WIRED, 2, 7, 3, 4, 5, 6 },
		[SIM_MCP23017] = { 15, 14, 13, 6, 12, 11, 10, 9, 7, 8 },
	};

	board->expander = expander;
	if (expander == SIM_PCF8574 || expander == SIM_PCA9554)
		return;

	board->i2c_address = 0x20;
	board->color_light = expander == SIM_MCP23017;
	board->light_active_low = expander == SIM_MCP23017;
	memcpy(board->backpack_pins, pins[expander], sizeof(board->backpack_pins));
}
EXPORT_SYMBOL_GPL(sim_board_set_expander);

/* The same sequence in every run, so that a failure can be repeated. */
u32 sim_random(u32 *state)
{
	*state = *state * 1664525 + 1013904223;

	return *state;
}

u8 sim_noise(struct sim_chip *chip)
{
	return sim_random(&chip->noise) >> 24;
}

static void sim_scramble(struct sim_chip *chip, u8 *ram, size_t size)
{
	while (size--)
		*ram++ = sim_noise(chip);
}

void sim_scramble_ram(struct sim_chip *chip)
{
	sim_scramble(chip, chip->ddram, chip->board->ddram_size);
	sim_scramble(chip, chip->cgram, sizeof(chip->cgram));
	sim_scramble(chip, chip->iconram, sizeof(chip->iconram));
}
