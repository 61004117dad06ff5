/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated controller, from whole bytes to the dots on its glass. */
#ifndef TEXTLCD_SIM_CHIP_H
#define TEXTLCD_SIM_CHIP_H

#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/types.h>

#include "../rom.h"
#include "trace.h"

struct seq_file;
struct sim_chip;

#define SIM_DDRAM_SIZE		80
#define SIM_LONG_DDRAM_SIZE	128	/* two lines of 64 */
#define SIM_CGRAM_SIZE		64
#define SIM_ICONRAM_SIZE	32
#define SIM_MAX_ICONS		160
#define SIM_MAX_ROWS		4
#define SIM_MAX_COLUMNS		80
#define SIM_GLYPH_ROWS		8
#define SIM_TALL_ROWS		11
#define SIM_PHASES		2	/* of blinking */

enum sim_wiring {
	SIM_GPIO4,
	SIM_GPIO8,
	SIM_WR4,
	SIM_WR8,
	SIM_BACKPACK,
	SIM_I2C,
	SIM_SPI,
	SIM_SPI_GPIO,
	SIM_NR_WIRINGS
};

/* The S6A0094's supply circuits, as they lie in its power control instruction. */
#define SIM_CONVERTER	BIT(0)
#define SIM_FOLLOWER	BIT(1)
#define SIM_REGULATOR	BIT(2)

enum sim_expander_kind {
	SIM_PCF8574,
	SIM_MCP23008,
	SIM_MCP23017,
	SIM_PCA9554,
	SIM_NR_EXPANDERS
};

enum sim_light_kind {
	SIM_LIGHT_NONE,
	SIM_PCA9633,
	SIM_SGM31323,
	SIM_SN3193,
	SIM_DFROBOT_V2,
	SIM_NR_LIGHTS
};

/* The order of the backpack-pins property. */
enum sim_backpack_pin {
	SIM_BACKPACK_RS,
	SIM_BACKPACK_RW,
	SIM_BACKPACK_E,
	SIM_BACKPACK_LIGHT,
	SIM_BACKPACK_D4,
	SIM_BACKPACK_PINS = 8,
	SIM_BACKPACK_GREEN = SIM_BACKPACK_PINS,
	SIM_BACKPACK_BLUE,
	SIM_BACKPACK_COLOR_PINS
};

/* In backpack-pins, for an RW that is tied to ground. */
#define SIM_NOT_WIRED		0xff

/* From here on, a chip counts as one that runs at 5 V. */
#define SIM_HIGH_VDD_MIN_UV	4500000

#define SIM_CURSOR_LINE		BIT(0)
#define SIM_CURSOR_BLINK	BIT(1)
#define SIM_CURSOR_INVERT	BIT(2)

/**
 * struct sim_cell - one character cell as the eye sees it
 * @driven: the chip drives the cell; if not, only the size is set
 * @custom: the pattern comes from CGRAM
 * @code: the character code
 * @rom: the &enum sim_rom in which it is looked up
 * @cursor: SIM_CURSOR_* flags
 * @width: dots across
 * @height: dots down
 * @dots: the rows in each phase of blinking; bit 0 is the right dot
 */
struct sim_cell {
	bool driven;
	bool custom;
	u8 code;
	u8 rom;
	u8 cursor;
	u8 width;
	u8 height;
	u8 dots[SIM_PHASES][SIM_TALL_ROWS];
};

/**
 * struct sim_icons - the icon segments of a chip
 * @count: how many there are
 * @blink: those with a blink attribute
 * @dark: those that are dark in each phase of blinking
 */
struct sim_icons {
	unsigned int count;
	unsigned long blink[BITS_TO_LONGS(SIM_MAX_ICONS)];
	unsigned long dark[SIM_PHASES][BITS_TO_LONGS(SIM_MAX_ICONS)];
};

/**
 * struct sim_layout - how DDRAM is divided in the current mode
 * @lines: memory lines
 * @length: cells in each
 * @stride: from the first address of one line to that of the next
 */
struct sim_layout {
	u8 lines;
	u8 length;
	u8 stride;
};

/**
 * struct sim_family - an instruction set
 * @power_on: takes the state that the chip has when power comes
 * @power_off: optional; the host is about to take the power away
 * @reset: optional; the reset pin goes low
 * @write: executes a byte, and returns how long that keeps the chip busy
 * @strobed: optional; the chip has taken these data lines, as a byte or as a nibble
 * @peek: returns the byte that a read gives, or -1 if the chip stays off the bus
 * @read: a RAM read has ended; returns how long that keeps the chip busy
 * @shown: whether the glass is driven
 * @has_cursor: whether the cursor is switched on
 * @layout: returns the shape of DDRAM
 * @ddram_index: returns the place of an address in &sim_chip.ddram, or -1
 * @locate: returns the place in &sim_chip.ddram that a cell shows, or -1
 * @glyph: returns the offset in &sim_chip.cgram of a code's pattern, or -1
 * @draw: fills in a zeroed cell
 * @icons: optional; fills in zeroed icons, whether or not the glass is driven
 * @describe: prints the registers, each with a prefix
 * @describe_drive: optional; prints the settings that change how strong the dots look
 */
struct sim_family {
	void (*power_on)(struct sim_chip *chip);
	void (*power_off)(struct sim_chip *chip);
	void (*reset)(struct sim_chip *chip);
	u32 (*write)(struct sim_chip *chip, bool rs, u8 byte);
	void (*strobed)(struct sim_chip *chip, bool rs, u8 lines);
	int (*peek)(const struct sim_chip *chip, bool rs);
	u32 (*read)(struct sim_chip *chip);
	bool (*shown)(const struct sim_chip *chip);
	bool (*has_cursor)(const struct sim_chip *chip);
	struct sim_layout (*layout)(const struct sim_chip *chip);
	int (*ddram_index)(const struct sim_chip *chip, u8 address);
	int (*locate)(const struct sim_chip *chip, unsigned int row, unsigned int column);
	int (*glyph)(const struct sim_chip *chip, u8 code);
	void (*draw)(const struct sim_chip *chip, unsigned int row, unsigned int column,
		     struct sim_cell *cell);
	void (*icons)(const struct sim_chip *chip, struct sim_icons *icons);
	void (*describe)(const struct sim_chip *chip, struct seq_file *s, const char *prefix);
	void (*describe_drive)(const struct sim_chip *chip, struct seq_file *s);
};

/**
 * struct sim_bus_timing - limits of the parallel bus at the lowest supply, in nanoseconds
 * @cycle: from one strobe's start to the next
 * @write_pulse: length of a write strobe
 * @read_pulse: length of a read strobe
 * @gap: between strobes
 * @setup: RS, RW and CS before a strobe
 * @hold: RS, RW and CS after it
 * @data_setup: data before a write strobe's end
 * @data_hold: data after it
 * @data_delay: from a read strobe's start to valid data
 */
struct sim_bus_timing {
	u16 cycle;
	u16 write_pulse;
	u16 read_pulse;
	u16 gap;
	u16 setup;
	u16 hold;
	u16 data_setup;
	u16 data_hold;
	u16 data_delay;
};

/**
 * struct sim_spi_timing - limits of the serial bus, in nanoseconds around a rising clock
 * @cycle: the clock's period
 * @max_cycle: its longest period; 0 for no limit
 * @rs_setup: RS before a byte's last clock
 * @rs_hold: RS after it
 * @cs_setup: chip select before the first clock
 * @cs_hold: chip select after a byte's last clock
 */
struct sim_spi_timing {
	u16 cycle;
	u16 max_cycle;
	u16 rs_setup;
	u16 rs_hold;
	u16 cs_setup;
	u16 cs_hold;
};

/**
 * struct sim_chip_type - the facts of one datasheet
 * @name: as in the device tree
 * @vendor: the prefix of its compatible string
 * @family: its instruction set
 * @wirings: bits numbered by &enum sim_wiring
 * @rom: its usual character ROM
 * @glyphs: CGRAM slots
 * @typical_hz: the oscillator for which the execution times are quoted
 * @slowest_hz: the slowest rated oscillator
 * @command_ns: execution time of most instructions
 * @data_ns: of a RAM access
 * @home_ns: of Clear and Return Home
 * @address_ns: how long the address counter lags behind the busy flag
 * @power_up_ns: from power to the first access
 * @reset_ns: the shortest pulse on the reset pin
 * @recovery_ns: from the end of that pulse to the first access
 * @i2c_address: the first address of its own I2C port
 * @i2c_addresses: how many its pins can choose; 0 for any
 * @i2c_low_vdd_hz: the fastest I2C clock below 4.5 V, if that is less than fast mode
 * @flag_margin: a write must stay half a clock behind the busy flag
 * @tall_font: function set has the F bit
 * @extended: function set has the RE bit
 * @starts_two_line: N is set at power-on
 * @low_nibble_first: on 4-bit reads
 * @fixed_width: pins choose the width of the bus, and no instruction does
 * @spare_lines_low: data lines that are not wired read as zeros
 * @strict_serial: on I2C and SPI, DL must be set and the start-up is slow
 * @read_hangs: an I2C read hangs the bus
 * @spi_mode_0: SPI mode 0 works as well as mode 3
 * @spi_start_byte: SPI has no RS pin, and a start byte takes its place
 * @three_tables: function set has the IS2 bit, and the chip can drive three rows
 * @bus: parallel timing
 * @spi: serial timing
 */
struct sim_chip_type {
	const char *name;
	const char *vendor;
	const struct sim_family *family;
	unsigned int wirings;
	enum sim_rom rom;
	u8 glyphs;
	u32 typical_hz;
	u32 slowest_hz;
	u32 command_ns;
	u32 data_ns;
	u32 home_ns;
	u32 address_ns;
	u32 power_up_ns;
	u32 reset_ns;
	u32 recovery_ns;
	u8 i2c_address;
	u8 i2c_addresses;
	u32 i2c_low_vdd_hz;
	bool flag_margin;
	bool tall_font;
	bool extended;
	bool starts_two_line;
	bool low_nibble_first;
	bool fixed_width;
	bool spare_lines_low;
	bool strict_serial;
	bool read_hangs;
	bool spi_mode_0;
	bool spi_start_byte;
	bool three_tables;
	struct sim_bus_timing bus;
	struct sim_spi_timing spi;
};

/**
 * struct sim_board - how a module is built; Documentation/simulator.md has the properties
 * @type: the controller
 * @wiring: its bus
 * @rom: its character ROM
 * @columns: of the glass
 * @rows: of the glass
 * @chips: two on a 40x4
 * @ddram_size: cells in the DDRAM of each
 * @row_address: where each row starts in its chip's DDRAM
 * @split_row: the right half of the only row hangs on the second line
 * @clear_keeps_address: a clone's quirk
 * @vdd_switched: VDD is off until the host drives it
 * @extension_driver: the HD66710's EXT pin
 * @supplies: the S6A0094 circuits that this board uses
 * @external_clock: the S6A0094's CK pin is driven
 * @reverse_com: the glass reads upright with the S6A0094's CS bit set
 * @mirrored: its characters read right with the SS bit set
 * @vdd_uv: the supply, in microvolts
 * @glyphs: the CGRAM slots that a Sitronix chip's pads leave
 * @segment_config: the value of the US2066's DAh that suits the glass
 * @function_c: the value of its DCh that suits the board
 * @i2c_address: of the backpack or the chip
 * @expander: the backpack's chip
 * @backpack_pins: expander bits, indexed by &enum sim_backpack_pin
 * @color_light: the backpack has a bit for each of red, green and blue
 * @light_active_low: on the backpack
 * @dual_enable: the backpack's RW bit is the second chip's E
 * @light: the chip that drives the light
 * @light_address: its I2C address
 * @stretch: how many times longer than stated the host's short delays are
 */
struct sim_board {
	const struct sim_chip_type *type;
	enum sim_wiring wiring;
	enum sim_rom rom;
	u32 columns;
	u32 rows;
	u32 chips;
	u32 ddram_size;
	u32 row_address[SIM_MAX_ROWS];
	bool split_row;
	bool clear_keeps_address;
	bool vdd_switched;
	bool extension_driver;
	u8 supplies;
	bool external_clock;
	bool reverse_com;
	bool mirrored;
	u32 vdd_uv;
	u32 glyphs;
	u32 segment_config;
	u32 function_c;
	u32 i2c_address;
	enum sim_expander_kind expander;
	u32 backpack_pins[SIM_BACKPACK_COLOR_PINS];
	bool color_light;
	bool light_active_low;
	bool dual_enable;
	enum sim_light_kind light;
	u32 light_address;
	u32 stretch;
};

/* Registers of the HD44780 family; single letters are the datasheets' names. */
struct sim_hitachi {
	bool n, f, s, increment;
	bool be, lp, fw, bw, nw;	/* HD66710; all but LP on the US2066 too */
	u8 hds;				/* HD66710: dot scroll */
	u8 shift[SIM_MAX_ROWS];		/* cells to the left for each line, modulo DDRAM's size */
	u8 fixed_lines;			/* US2066: the lines that a shift leaves alone */
	u8 old_ac;			/* what a read gives until the counter is updated */
	bool in_cgram;
	bool in_icons;			/* ST7032 */
	bool past_head;			/* more than function sets were executed */
	bool starting;			/* RW1063: within the serial start-up */
};

/* Registers of the S6A0094, by the datasheet's names. */
struct sim_s6a0094 {
	bool os, ps, hpm, irs, bs, cs, cg, ss;
	u8 ls, lb, dh, ir, r;
	u8 supplies;			/* VR, VF and VC */
	bool bank;			/* RE at the last address set */
	u64 supply_on_at, regulator_off_at, follower_off_at;
	DECLARE_BITMAP(undefined, 256);	/* RAM not written since reset, by bank and address */
};

/* What the ST7032 and ST7036 add to the HD44780's registers. */
struct sim_st7032 {
	bool dh, ud, bs, fx, ion, booster, follower;
	u8 table, frequency, gain;
	bool unchecked;			/* nothing has followed the last function set */
	u64 follower_on_at;
};

/* What the US2066 adds to the HD44780's registers. */
struct sim_us2066 {
	bool re, is, sd, dh, rev, bdc, bds;
	bool by_line;			/* DH': shift by line, and not dot scroll */
	bool regulator;
	bool needs_clear;		/* 72h has come, and no Clear since */
	u8 ud, ds, hs, sq, opr;
	u8 clock, phase, segments, deselect, function_c, fade;
	u8 pending;			/* the instruction that waits for its argument, or 0 */
	DECLARE_BITMAP(garbled, SIM_DDRAM_SIZE);	/* written with the wrong DAh */
};

#define SIM_GRAPHIC_COLUMNS	100

/* What the WS0010 adds to the HD44780's registers. */
struct sim_ws0010 {
	bool graphic, power;
	bool synced;			/* five zeros have just got it in step */
	u8 ft, page;
	u8 zeros;			/* zero nibbles in a row */
	u8 dots[2][SIM_GRAPHIC_COLUMNS];
};

/**
 * struct sim_chip - the state of one controller
 * @type: its datasheet
 * @board: what it is soldered to
 * @trace: its panel's record, and the clock
 * @noise: state of the generator for undefined bits
 * @oscillator_hz: its clock
 * @ready_at: end of the power-on or hardware reset
 * @busy_until: end of the current instruction
 * @polled: the busy flag was read during the current instruction
 * @polls: how often it was read since the last write
 * @hung: it holds the I2C bus until it loses power
 * @stuck_busy: an injected fault
 * @eight_bit: a strobe carries a whole byte
 * @half: one nibble of a byte has passed
 * @foreign_half: that nibble was injected, so the host cannot know what it completes
 * @nibble: the first nibble of a write
 * @was_shown: the glass was driven after the last event
 * @cursor_was_on: so was the cursor
 * @cursor_place: the cell that it was in, or -1 if that is off the glass
 * @changed_row: the byte of @cgram that the last write changed, or -1
 * @d: display on
 * @c: cursor on
 * @b: blink on
 * @re: extension registers selected
 * @rom: the character ROM in use
 * @contrast: the register for contrast or brightness, if it has one
 * @ac: address counter
 * @dr: the register that RAM reads come from
 * @ddram: the memory lines, back to back
 * @cgram: user glyphs
 * @iconram: SEGRAM or ICONRAM
 * @hd: registers of the HD44780 family
 * @s6: registers of the S6A0094
 * @st: further registers of the ST7032 and ST7036
 * @us: further registers of the US2066
 * @ws: further registers of the WS0010
 */
struct sim_chip {
	const struct sim_chip_type *type;
	const struct sim_board *board;
	struct sim_trace *trace;
	u32 noise;
	u32 oscillator_hz;
	u64 ready_at;
	u64 busy_until;
	bool polled;
	u8 polls;
	bool hung;
	bool stuck_busy;
	bool eight_bit;
	bool half;
	bool foreign_half;
	u8 nibble;
	bool was_shown;
	bool cursor_was_on;
	int cursor_place;
	int changed_row;
	bool d, c, b, re;
	enum sim_rom rom;
	u8 contrast;
	u8 ac;
	u8 dr;
	u8 ddram[SIM_LONG_DDRAM_SIZE];
	u8 cgram[SIM_CGRAM_SIZE];
	u8 iconram[SIM_ICONRAM_SIZE];
	struct sim_hitachi hd;
	struct sim_s6a0094 s6;
	struct sim_st7032 st;
	struct sim_us2066 us;
	struct sim_ws0010 ws;
};

extern const struct sim_family sim_hitachi_family;
extern const struct sim_family sim_s6a0094_family;
extern const struct sim_family sim_st7032_family;
extern const struct sim_family sim_us2066_family;
extern const struct sim_family sim_ws0010_family;
extern const char *const sim_wiring_names[SIM_NR_WIRINGS];
extern const char *const sim_expander_names[SIM_NR_EXPANDERS];

static inline bool sim_is_spi(const struct sim_board *board)
{
	return board->wiring == SIM_SPI || board->wiring == SIM_SPI_GPIO;
}

static inline bool sim_is_serial(const struct sim_board *board)
{
	return board->wiring == SIM_I2C || sim_is_spi(board);
}

static inline bool sim_is_8080(const struct sim_board *board)
{
	return board->wiring == SIM_WR4 || board->wiring == SIM_WR8;
}

static inline bool sim_has_four_lines(const struct sim_board *board)
{
	return board->wiring == SIM_GPIO4 || board->wiring == SIM_WR4 ||
	       board->wiring == SIM_BACKPACK;
}

static inline bool sim_has_rs_pin(const struct sim_board *board)
{
	return sim_is_spi(board) ? !board->type->spi_start_byte : board->wiring != SIM_I2C;
}

static inline bool sim_has_mcp(const struct sim_board *board)
{
	return board->expander != SIM_PCF8574;
}

const struct sim_chip_type *sim_find_chip(const char *name);
void sim_board_init(struct sim_board *board, const struct sim_chip_type *type,
		    enum sim_wiring wiring, u32 columns, u32 rows);
void sim_board_set_expander(struct sim_board *board, enum sim_expander_kind expander);
u32 sim_random(u32 *state);
u8 sim_noise(struct sim_chip *chip);
void sim_scramble_ram(struct sim_chip *chip);

#endif
