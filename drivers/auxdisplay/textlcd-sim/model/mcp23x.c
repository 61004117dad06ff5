// SPDX-License-Identifier: GPL-2.0-only
/*
 * An MCP23008 or MCP23017 as a backpack, with the five buttons of Adafruit's plate.
 * A PCA9554 is four of an MCP23008's registers at other addresses, with fixed pull-ups.
 */

#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "lcm.h"

#define MCP_PORT_B		0x10	/* where it starts with BANK=1 */
#define MCP23008_IOCON_BITS	0x3e
#define MCP23017_IOCON_BITS	0xfe
#define MCP_STROBES		(BIT(SIM_PIN_E) | BIT(SIM_PIN_E2))

static bool mcp_has_port_b(const struct sim_lcm *lcm)
{
	return lcm->board.expander == SIM_MCP23017;
}

/* Whether the registers of the two ports alternate. */
static bool mcp_paired(const struct sim_lcm *lcm)
{
	return mcp_has_port_b(lcm) && !(lcm->mcp.registers[SIM_MCP_IOCON] & SIM_MCP_BANK);
}

/* Returns the register that the pointer is at, or -1. *@shift leads to its port's byte. */
static int mcp_decode(const struct sim_lcm *lcm, unsigned int *shift)
{
	static const u8 pca9554[] = { SIM_MCP_GPIO, SIM_MCP_OLAT, SIM_MCP_IPOL, SIM_MCP_IODIR };
	unsigned int pointer = lcm->mcp.pointer;
	unsigned int port = mcp_paired(lcm) ? pointer % 2 : pointer / MCP_PORT_B;
	unsigned int reg = mcp_paired(lcm) ? pointer / 2 : pointer % MCP_PORT_B;

	if (lcm->board.expander == SIM_PCA9554)
		reg = pca9554[pointer % ARRAY_SIZE(pca9554)];
	if (reg >= SIM_MCP_REGISTERS || port > mcp_has_port_b(lcm))
		return -1;

	*shift = reg == SIM_MCP_IOCON ? 0 : port * 8;

	return reg;
}

/* Where the pointer goes from an address with no register, or from port A to B, is a guess. */
static void mcp_advance(struct sim_lcm *lcm)
{
	struct sim_mcp *mcp = &lcm->mcp;
	unsigned int last = SIM_MCP_OLAT;

	if (mcp->registers[SIM_MCP_IOCON] & SIM_MCP_SEQOP) {
		mcp->pointer ^= mcp_paired(lcm);
		return;
	}

	if (mcp_paired(lcm))
		last = 2 * SIM_MCP_OLAT + 1;
	else if (mcp_has_port_b(lcm))
		last += MCP_PORT_B;

	if (mcp->pointer >= last)
		mcp->pointer = 0;
	else if (!mcp_paired(lcm) && mcp->pointer == SIM_MCP_OLAT)
		mcp->pointer = MCP_PORT_B;
	else
		mcp->pointer++;
}

static u16 mcp_bit(const struct sim_lcm *lcm, unsigned int role)
{
	u32 pin = lcm->board.backpack_pins[role];

	return pin == SIM_NOT_WIRED ? 0 : BIT(pin);
}

/* An input leaves a light off, whichever way round it is wired. */
static bool mcp_lights(const struct sim_lcm *lcm, unsigned int role)
{
	const u16 *registers = lcm->mcp.registers;
	u16 on = lcm->board.light_active_low ? ~registers[SIM_MCP_OLAT] : registers[SIM_MCP_OLAT];

	return on & ~registers[SIM_MCP_IODIR] & mcp_bit(lcm, role);
}

u32 sim_mcp_color(const struct sim_lcm *lcm)
{
	if (!lcm->board.color_light)
		return mcp_lights(lcm, SIM_BACKPACK_LIGHT) ? SIM_WHITE : 0;

	return mcp_lights(lcm, SIM_BACKPACK_LIGHT) * 0xff0000 |
	       mcp_lights(lcm, SIM_BACKPACK_GREEN) * 0x00ff00 |
	       mcp_lights(lcm, SIM_BACKPACK_BLUE) * 0x0000ff;
}

/* Gives the module's pins the state of the port. Outputs drive both ways. */
static void mcp_drive(struct sim_lcm *lcm)
{
	const u16 *registers = lcm->mcp.registers;
	u16 inputs = registers[SIM_MCP_IODIR];
	u16 high = (registers[SIM_MCP_OLAT] & ~inputs) | (registers[SIM_MCP_GPPU] & inputs);
	u32 mask = 0, driven = 0, levels = 0, floating;
	unsigned int role;

	for (role = 0; role < SIM_BACKPACK_PINS; role++) {
		u32 pin = BIT(sim_backpack_pin(&lcm->board, role));
		u16 bit = mcp_bit(lcm, role);

		if (!bit || role == SIM_BACKPACK_LIGHT)
			continue;

		mask |= pin;
		driven |= bit & ~inputs ? pin : 0;
		levels |= bit & high ? pin : 0;
	}

	/* A pull-up sets a control line, but the chip can override it on a data line. */
	driven |= levels & ~SIM_DATA_PINS;
	floating = mask & ~driven & ~levels & ~MCP_STROBES;
	if (levels & BIT(SIM_PIN_RW))
		floating &= ~SIM_DATA_PINS;
	if (lcm->powered && floating && (levels & ~lcm->levels & MCP_STROBES))
		sim_broke(&lcm->trace, SIM_RULE_SETUP, "a strobe while other lines float");

	sim_pins_drive(lcm, lcm->trace.now, mask, driven, levels);
}

static void mcp_check_buttons(struct sim_lcm *lcm)
{
	const u16 *registers = lcm->mcp.registers;

	if (lcm->mcp.pressed & registers[SIM_MCP_OLAT] & ~registers[SIM_MCP_IODIR])
		sim_broke(&lcm->trace, SIM_RULE_CONTENTION, "a button shorts a high output");
}

void sim_mcp_power_on(struct sim_lcm *lcm)
{
	struct sim_mcp *mcp = &lcm->mcp;

	memset(mcp->registers, 0, sizeof(mcp->registers));
	mcp->registers[SIM_MCP_IODIR] = mcp_has_port_b(lcm) ? 0xffff : 0xff;
	if (lcm->board.expander == SIM_PCA9554) {
		mcp->registers[SIM_MCP_OLAT] = 0xff;
		mcp->registers[SIM_MCP_GPPU] = 0xff;
		mcp->registers[SIM_MCP_IOCON] = SIM_MCP_SEQOP;
	}
	mcp->pointer = 0;
	mcp_drive(lcm);
}

static void mcp_store(struct sim_lcm *lcm, int reg, unsigned int shift, u8 byte)
{
	u16 *registers = lcm->mcp.registers;

	if (reg == SIM_MCP_INTF || reg == SIM_MCP_INTCAP)
		return;
	if (reg == SIM_MCP_GPIO)
		reg = SIM_MCP_OLAT;
	if (reg == SIM_MCP_IOCON)
		byte &= mcp_has_port_b(lcm) ? MCP23017_IOCON_BITS : MCP23008_IOCON_BITS;

	registers[reg] = (registers[reg] & ~(0xff << shift)) | byte << shift;
	if (!shift && (reg == SIM_MCP_IODIR || reg == SIM_MCP_OLAT))
		mcp_check_buttons(lcm);
	mcp_drive(lcm);
}

/* A byte of a message. The first is the pointer. */
void sim_mcp_write(struct sim_lcm *lcm, bool first, u8 byte)
{
	unsigned int shift;
	int reg;

	if (first) {
		lcm->mcp.pointer = byte;
		return;
	}

	reg = mcp_decode(lcm, &shift);
	if (reg >= 0)
		mcp_store(lcm, reg, shift, byte);
	mcp_advance(lcm);
}

/* The GPIO register. An input that nothing pulls either way reads as noise. */
static u16 mcp_sample(struct sim_lcm *lcm)
{
	u32 data = sim_pins_sample(lcm, lcm->trace.now, SIM_DATA_PINS);
	const u16 *registers = lcm->mcp.registers;
	u16 inputs = registers[SIM_MCP_IODIR];
	u16 levels = registers[SIM_MCP_GPPU] | sim_random(&lcm->mcp.noise) >> 16;
	unsigned int role;

	for (role = SIM_BACKPACK_D4; role < SIM_BACKPACK_PINS; role++) {
		levels &= ~mcp_bit(lcm, role);
		if (data & BIT(sim_backpack_pin(&lcm->board, role)))
			levels |= mcp_bit(lcm, role);
	}
	levels &= ~lcm->mcp.pressed;

	return ((levels ^ registers[SIM_MCP_IPOL]) & inputs) | (registers[SIM_MCP_OLAT] & ~inputs);
}

u8 sim_mcp_read(struct sim_lcm *lcm)
{
	u16 *registers = lcm->mcp.registers;
	unsigned int shift = 0;
	int reg = mcp_decode(lcm, &shift);
	u16 value = 0;

	if (reg >= 0)
		value = reg == SIM_MCP_GPIO ? mcp_sample(lcm) : registers[reg];
	if (reg == SIM_MCP_GPIO || reg == SIM_MCP_INTCAP)
		registers[SIM_MCP_INTF] &= ~(0xff << shift);
	mcp_advance(lcm);

	return value >> shift;
}

/* Only the buttons raise an interrupt, and only as they move. */
static void mcp_interrupt(struct sim_lcm *lcm, u16 moved)
{
	u16 *registers = lcm->mcp.registers;
	u16 unlike_default = ~lcm->mcp.pressed ^ registers[SIM_MCP_DEFVAL];
	u16 causes = moved & registers[SIM_MCP_GPINTEN] & registers[SIM_MCP_IODIR] &
		     (~registers[SIM_MCP_INTCON] | unlike_default);

	if (!causes || registers[SIM_MCP_INTF])
		return;

	registers[SIM_MCP_INTF] = causes;
	registers[SIM_MCP_INTCAP] = mcp_sample(lcm) & 0xff;
}

/* Takes the names of the buttons that are held from now on, and cuts them up in place. */
int sim_mcp_press(struct sim_lcm *lcm, u64 now, char *buttons)
{
	static const char *const names[] = { "select", "right", "down", "up", "left" };
	u16 moved, pressed = 0;
	const char *word;
	int pin;

	if (!mcp_has_port_b(lcm))
		return -ENODEV;

	while ((word = strsep(&buttons, " "))) {
		if (!*word || !strcmp(word, "none"))
			continue;

		pin = match_string(names, ARRAY_SIZE(names), word);
		if (pin < 0)
			return -EINVAL;
		pressed |= BIT(pin);
	}

	sim_advance(&lcm->trace, now);
	moved = pressed ^ lcm->mcp.pressed;
	lcm->mcp.pressed = pressed;
	mcp_check_buttons(lcm);
	mcp_interrupt(lcm, moved);

	return 0;
}
EXPORT_SYMBOL_GPL(sim_mcp_press);

void sim_mcp_describe(const struct sim_lcm *lcm, struct seq_file *s)
{
	static const char *const names[SIM_MCP_REGISTERS] = {
		"iodir", "ipol", "gpinten", "defval", "intcon", "iocon", "gppu", "intf", "intcap",
		[SIM_MCP_OLAT] = "olat",
	};
	unsigned int reg;

	for (reg = 0; reg < SIM_MCP_REGISTERS; reg++)
		if (names[reg])
			seq_printf(s, "expander.%s=0x%0*x\n", names[reg],
				   mcp_has_port_b(lcm) && reg != SIM_MCP_IOCON ? 4 : 2,
				   lcm->mcp.registers[reg]);
}
