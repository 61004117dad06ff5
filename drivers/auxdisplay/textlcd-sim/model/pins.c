// SPDX-License-Identifier: GPL-2.0-only
/* The module's pins: the timing of the parallel bus, and who drives its data lines. */

#include <linux/bitops.h>
#include <linux/export.h>

#include "lcm.h"

#define SIM_HIGH_NIBBLE	0xf0U
#define SIM_SPI_PINS	(BIT(SIM_PIN_CS) | BIT(SIM_PIN_SCK) | BIT(SIM_PIN_MOSI))

/* The levels that the board's resistors give to pins that nobody drives. */
u32 sim_pins_idle(const struct sim_board *board)
{
	u32 high = SIM_DATA_PINS | BIT(SIM_PIN_WR) | BIT(SIM_PIN_RD) | BIT(SIM_PIN_RESET) |
		   BIT(SIM_PIN_LIGHT);

	if (!board->vdd_switched)
		high |= BIT(SIM_PIN_VDD);
	if (board->wiring == SIM_SPI_GPIO)
		high |= BIT(SIM_PIN_CS);

	return high;
}

static u8 sim_pins_wired(const struct sim_lcm *lcm)
{
	return sim_has_four_lines(&lcm->board) ? SIM_HIGH_NIBBLE : SIM_DATA_PINS;
}

/* D7 to D0 as the chip sees them. */
u8 sim_pins_data(const struct sim_lcm *lcm)
{
	if (lcm->board.type->spare_lines_low)
		return lcm->levels & sim_pins_wired(lcm);

	return lcm->levels | ~sim_pins_wired(lcm);
}

/* One of the chip's times from edge to edge, by the host's clock */
static u32 sim_edge_ns(const struct sim_lcm *lcm, u32 ns)
{
	return ns * lcm->board.stretch;
}

static void sim_require_edge(struct sim_lcm *lcm, enum sim_rule rule, u64 since, u32 ns,
			     const char *what)
{
	sim_require(&lcm->trace, rule, since, sim_edge_ns(lcm, ns), what);
}

static bool sim_pins_answering(const struct sim_lcm *lcm, unsigned int n)
{
	const struct sim_strobe *strobe = &lcm->strobes[n];

	return lcm->powered && strobe->active && strobe->reading && !strobe->ignored;
}

static void sim_pins_check_contention(struct sim_lcm *lcm, u32 driven)
{
	unsigned int answering = sim_pins_answering(lcm, 0) + sim_pins_answering(lcm, 1);

	driven &= sim_pins_wired(lcm);
	if (answering && driven)
		sim_broke(&lcm->trace, SIM_RULE_CONTENTION,
			  "the host drives data lines %02x during a read", driven);
	else if (answering > 1)
		sim_broke(&lcm->trace, SIM_RULE_CONTENTION, "both chips are read at once");
}

static void sim_read_begin(struct sim_lcm *lcm, unsigned int n)
{
	struct sim_chip *chip = &lcm->chips[n];
	bool rs = sim_pin(lcm, SIM_PIN_RS);

	lcm->trace.count[SIM_READS]++;

	/* The busy flag can be read at any time, if the chip has one. */
	if (rs)
		lcm->strobes[n].ignored = !sim_lcm_accepts(lcm, chip, "RAM read");
	else
		lcm->strobes[n].ignored = chip->type->family->peek(chip, rs) < 0;

	sim_pins_check_contention(lcm, lcm->driven);
}

static void sim_read_end(struct sim_lcm *lcm, struct sim_chip *chip)
{
	bool rs = sim_pin(lcm, SIM_PIN_RS);

	if (!chip->eight_bit) {
		chip->half = !chip->half;
		if (chip->half)
			return;
	}

	chip->foreign_half = false;
	chip->polled = !rs;
	chip->polls += !rs;
	if (rs) {
		chip->busy_until = lcm->trace.now + chip->type->family->read(chip);
		sim_lcm_watch_glass(lcm, chip);
	}
}

static void sim_strobe_begin(struct sim_lcm *lcm, unsigned int n, bool reading)
{
	const struct sim_bus_timing *bus = &lcm->board.type->bus;
	struct sim_strobe *strobe = &lcm->strobes[n];
	struct sim_trace *trace = &lcm->trace;

	if (sim_pin(lcm, SIM_PIN_CS))
		return;

	/* A host parks WR and RD low before it cuts VDD, so this is judged when one rises. */
	if (strobe->active) {
		strobe->clashed = true;
		return;
	}

	if (lcm->powered && !sim_lcm_in_reset(lcm)) {
		sim_require_edge(lcm, SIM_RULE_SETUP, lcm->control_at, bus->setup,
				 "RS, RW or CS set-up");
		if (trace->now - strobe->began < sim_edge_ns(lcm, bus->cycle))
			sim_require_edge(lcm, SIM_RULE_CYCLE, strobe->began, bus->cycle,
					 "strobe cycle");
		else
			sim_require_edge(lcm, SIM_RULE_CYCLE, strobe->ended, bus->gap,
					 "gap between strobes");
	}

	strobe->active = true;
	strobe->reading = reading;
	strobe->ignored = true;
	strobe->clashed = false;
	strobe->inherited = false;
	strobe->began = trace->now;
	if (reading && lcm->supplied)
		sim_read_begin(lcm, n);
}

/* Whether a strobe is only a line that was parked, and may go back to rest with no effect. */
static bool sim_strobe_parked(const struct sim_lcm *lcm, unsigned int n)
{
	if (sim_is_8080(&lcm->board) && !sim_pin(lcm, SIM_PIN_VDD))
		return true;
	if (lcm->strobes[n].clashed && sim_lcm_in_reset(lcm))
		return true;

	return lcm->strobes[n].inherited && lcm->trace.now < lcm->chips[n].ready_at;
}

static void sim_strobe_end(struct sim_lcm *lcm, unsigned int n)
{
	const struct sim_bus_timing *bus = &lcm->board.type->bus;
	struct sim_strobe *strobe = &lcm->strobes[n];
	bool answering = sim_pins_answering(lcm, n);
	struct sim_trace *trace = &lcm->trace;

	if (!strobe->active)
		return;

	strobe->active = false;
	if (sim_strobe_parked(lcm, n))
		return;

	strobe->ended = trace->now;
	if (strobe->clashed) {
		sim_broke(trace, SIM_RULE_CONTENTION, "WR and RD were both low");
		return;
	}

	if (lcm->powered) {
		sim_require_edge(lcm, SIM_RULE_PULSE, strobe->began,
				 strobe->reading ? bus->read_pulse : bus->write_pulse, "strobe");
		if (!strobe->reading)
			sim_require_edge(lcm, SIM_RULE_SETUP, lcm->data_at, bus->data_setup,
					 "data set-up");
	}

	if (answering)
		sim_read_end(lcm, &lcm->chips[n]);
	else if (!strobe->reading)
		sim_lcm_strobe(lcm, &lcm->chips[n], sim_pin(lcm, SIM_PIN_RS), sim_pins_data(lcm));
}

static void sim_strobe_edge(struct sim_lcm *lcm, unsigned int n, bool asserted, bool reading)
{
	if (n >= lcm->board.chips)
		return;

	if (asserted)
		sim_strobe_begin(lcm, n, reading);
	else
		sim_strobe_end(lcm, n);
}

/*
 * A strobe that is already high when power comes, as behind every PCF8574, has
 * no start. As a read it does nothing. As a write it latches when it ends,
 * unless that is within the power-up time.
 */
void sim_pins_power_on(struct sim_lcm *lcm)
{
	unsigned int n;

	for (n = 0; n < lcm->board.chips; n++) {
		lcm->strobes[n].ignored = true;
		lcm->strobes[n].inherited = true;
		lcm->strobes[n].began = 0;
	}
}

static void sim_control_changed(struct sim_lcm *lcm, const char *name)
{
	const struct sim_chip_type *type = lcm->board.type;
	struct sim_trace *trace = &lcm->trace;
	unsigned int n;

	lcm->control_at = trace->now;
	if (!lcm->powered)
		return;

	if (sim_is_spi(&lcm->board)) {
		sim_require(trace, SIM_RULE_HOLD, lcm->spi.byte_at, type->spi.rs_hold, "RS hold");
		return;
	}

	for (n = 0; n < lcm->board.chips; n++) {
		if (sim_strobe_parked(lcm, n))
			continue;

		if (lcm->strobes[n].active)
			sim_broke(trace, SIM_RULE_HOLD, "%s changed before the strobe had ended",
				  name);
		else
			sim_require_edge(lcm, SIM_RULE_HOLD, lcm->strobes[n].ended, type->bus.hold,
					 "RS, RW or CS hold");
	}
}

static void sim_data_changed(struct sim_lcm *lcm)
{
	unsigned int n;

	lcm->data_at = lcm->trace.now;

	for (n = 0; lcm->powered && n < lcm->board.chips; n++)
		if (!lcm->strobes[n].reading)
			sim_require_edge(lcm, SIM_RULE_HOLD, lcm->strobes[n].ended,
					 lcm->board.type->bus.data_hold, "data hold");
}

/* The pins that are connected to something on this board. */
u32 sim_pins_connected(const struct sim_lcm *lcm)
{
	u32 pins = BIT(SIM_PIN_RESET) | BIT(SIM_PIN_LIGHT) | BIT(SIM_PIN_VDD);

	if (sim_has_rs_pin(&lcm->board))
		pins |= BIT(SIM_PIN_RS);
	if (lcm->board.wiring == SIM_SPI_GPIO)
		pins |= SIM_SPI_PINS;
	if (sim_is_serial(&lcm->board))
		return pins;

	pins |= sim_pins_wired(lcm) | BIT(SIM_PIN_CS);
	if (sim_is_8080(&lcm->board))
		return pins | BIT(SIM_PIN_WR) | BIT(SIM_PIN_RD);

	return pins | BIT(SIM_PIN_RW) | BIT(SIM_PIN_E) | BIT(SIM_PIN_E2);
}

/* The chip's inputs that the host itself drives high. A bus controller's lines are left out. */
static u32 sim_pins_held_high(const struct sim_lcm *lcm)
{
	u32 pins = lcm->connected & ~(BIT(SIM_PIN_LIGHT) | BIT(SIM_PIN_VDD));

	if (lcm->board.wiring == SIM_BACKPACK)
		pins &= BIT(SIM_PIN_RESET);
	if (lcm->board.wiring == SIM_SPI_GPIO)
		pins &= ~SIM_SPI_PINS;

	return pins & lcm->driven & lcm->levels;
}

/* The pins that feed a chip whose supply the host has switched off. */
static u32 sim_pins_feeding(const struct sim_lcm *lcm)
{
	if (!lcm->board.vdd_switched || sim_pin(lcm, SIM_PIN_VDD))
		return 0;

	return sim_pins_held_high(lcm);
}

static void sim_pins_check_unpowered(struct sim_lcm *lcm, u32 fed_before)
{
	unsigned long pins = sim_pins_feeding(lcm) & ~fed_before;

	if (pins)
		sim_broke(&lcm->trace, SIM_RULE_UNPOWERED, "lines %*pbl driven high with VDD off",
			  SIM_NR_PINS, &pins);
}

static void sim_pin_changed(struct sim_lcm *lcm, enum sim_pin pin)
{
	bool high = sim_pin(lcm, pin);

	switch (pin) {
	case SIM_PIN_RS:
		sim_control_changed(lcm, "RS");
		break;
	case SIM_PIN_RW:
		sim_control_changed(lcm, "RW");
		break;
	case SIM_PIN_CS:
		if (lcm->board.wiring == SIM_SPI_GPIO)
			sim_spi_pin_changed(lcm, pin);
		else
			sim_control_changed(lcm, "CS");
		break;
	case SIM_PIN_SCK:
		sim_spi_pin_changed(lcm, pin);
		break;
	case SIM_PIN_E:
	case SIM_PIN_E2:
		sim_strobe_edge(lcm, pin - SIM_PIN_E, high, sim_pin(lcm, SIM_PIN_RW));
		break;
	case SIM_PIN_WR:
	case SIM_PIN_RD:
		sim_strobe_edge(lcm, 0, !high, pin == SIM_PIN_RD);
		break;
	case SIM_PIN_RESET:
		sim_lcm_reset_pin(lcm);
		break;
	case SIM_PIN_VDD:
		sim_lcm_update_power(lcm);
		break;
	default:
		break;
	}
}

/**
 * sim_pins_drive() - change what the host does with some pins
 * @lcm: the module
 * @now: the time
 * @mask: the pins in question
 * @driven: which of them the host drives
 * @levels: at what level
 *
 * The pins change one after another in the order of their numbers, with no
 * time between them: whatever changes together with a strobe breaks a rule.
 */
void sim_pins_drive(struct sim_lcm *lcm, u64 now, u32 mask, u32 driven, u32 levels)
{
	u32 seized = driven & mask & ~lcm->driven;
	u32 fed = sim_pins_feeding(lcm);
	unsigned long changed;
	unsigned int pin;

	sim_advance(&lcm->trace, now);
	levels = (levels & driven) | (lcm->idle & ~driven);
	changed = (levels ^ lcm->levels) & mask & lcm->connected;
	lcm->driven = (lcm->driven & ~mask) | (driven & mask);

	if (changed & (BIT(SIM_PIN_RESET) - 1))
		sim_bus_active(&lcm->trace);
	if (seized & SIM_DATA_PINS)
		sim_pins_check_contention(lcm, seized);
	if (changed & SIM_DATA_PINS) {
		lcm->levels ^= changed & SIM_DATA_PINS;
		sim_data_changed(lcm);
	}

	for (changed &= ~SIM_DATA_PINS; changed; changed &= changed - 1) {
		pin = __ffs(changed);
		lcm->levels = (lcm->levels & ~BIT(pin)) | (levels & BIT(pin));
		sim_pin_changed(lcm, pin);
	}

	if (lcm->board.vdd_switched)
		sim_pins_check_unpowered(lcm, fed);
}
EXPORT_SYMBOL_GPL(sim_pins_drive);

/* D7 to D0 as a chip drives them. */
static u8 sim_pins_answer(struct sim_lcm *lcm, unsigned int n)
{
	const struct sim_chip *chip = &lcm->chips[n];
	u32 delay = sim_edge_ns(lcm, chip->type->bus.data_delay);
	u8 byte;

	sim_require(&lcm->trace, SIM_RULE_SETUP, lcm->strobes[n].began, delay,
		    "wait for read data");
	if (lcm->trace.now - lcm->strobes[n].began < delay)
		return 0xff;

	byte = chip->type->family->peek(chip, sim_pin(lcm, SIM_PIN_RS));
	if (chip->eight_bit)
		return byte;

	return (chip->half != chip->type->low_nibble_first ? byte << 4 : byte) | 0x0f;
}

/* Returns the levels that the host finds on the pins in @mask. */
u32 sim_pins_sample(struct sim_lcm *lcm, u64 now, u32 mask)
{
	u32 inputs = mask & sim_pins_wired(lcm) & ~lcm->driven;
	u32 levels = lcm->levels;
	unsigned int n;

	sim_advance(&lcm->trace, now);

	for (n = 0; inputs && n < lcm->board.chips; n++)
		if (sim_pins_answering(lcm, n))
			levels &= ~inputs | sim_pins_answer(lcm, n);

	return levels & mask;
}
EXPORT_SYMBOL_GPL(sim_pins_sample);
