// SPDX-License-Identifier: GPL-2.0-only
/* The US2066, on its makers' start-ups and on wrong ones. */

#include <linux/kernel.h>

#include "host.h"

static void newhaven_start(struct sim_host *host)
{
	host_commands(host, 0x2a, 0x71);
	host_data(host, 0x00);
	host_commands(host, 0x28, 0x08, 0x2a, 0x79, 0xd5, 0x70, 0x78, 0x09, 0x06, 0x72);
	host_data(host, 0x00);
	host_commands(host, 0x2a, 0x79, 0xda, 0x10, 0xdc, 0x00, 0x81, 0x7f, 0xd9, 0xf1, 0xdb, 0x40,
		      0x78, 0x28, 0x01, 0x80, 0x0c);
}

static struct sim_host *started(struct kunit *test, const struct sim_board *board)
{
	struct sim_host *host = host_ready(test, board);

	newhaven_start(host);

	return host;
}

/* A 20x4 whose rows show "ab", "c", "d" and "e". */
static struct sim_host *running(struct kunit *test, enum sim_wiring wiring)
{
	struct sim_board board = host_board(test, "us2066", wiring, 20, 4);
	struct sim_host *host = started(test, &board);
	unsigned int row;

	host_text(host, "ab");
	for (row = 1; row < 4; row++) {
		host_commands(host, 0x80 + row * 0x20);
		host_data(host, 'b' + row);
	}

	return host;
}

static void oled_setting(struct sim_host *host, u8 code, u8 value)
{
	host_commands(host, 0x2a, 0x79, code, value, 0x78, 0x28);
}

static void newhavens_start_up_on_every_bus(struct kunit *test)
{
	static const enum sim_wiring wirings[] = { SIM_GPIO8, SIM_I2C, SIM_SPI };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct sim_host *host = running(test, wirings[i]);

		EXPECT_ROW(host, 0, "ab");
		EXPECT_ROW(host, 3, "e");
		KUNIT_EXPECT_EQ(test, host->lcm.chips[0].us.phase, 0xf1);
		oled_setting(host, 0x81, 0x01);
		KUNIT_EXPECT_EQ(test, host->lcm.chips[0].contrast, 1);
		EXPECT_ROW(host, 0, "ab");
		EXPECT_CLEAN(host);
	}
}

static void so1602a_start_up(struct kunit *test)
{
	struct sim_host *host = host_new(test, "ssd1311", SIM_I2C, 16, 2);

	host_commands(host, 0x0c);
	KUNIT_EXPECT_STRNEQ(test, host_row(host, 0), "");

	/* It starts with four lines, so the HD44780's second row is not on this glass. */
	host_commands(host, 0x01, 0x02, 0x0c, 0x01, 0xc0);
	host_text(host, "lost");
	host_commands(host, 0xa0);
	host_text(host, "ok");
	EXPECT_ROW(host, 1, "ok");

	host_commands(host, 0x2a, 0x08, 0x28);
	EXPECT_ROW(host, 1, "lost");
	EXPECT_CLEAN(host);
}

static void recovers_from_every_state(struct kunit *test)
{
	struct sim_host *host = running(test, SIM_I2C);
	char command[32];
	unsigned int i;

	KUNIT_ASSERT_EQ(test, host_fault(host, "state-oled"), 0);
	host_commands(host, 0x28);
	EXPECT_BROKEN(host, FORBIDDEN);
	host_text(host, "x");
	EXPECT_BROKEN(host, FORBIDDEN);

	host_fault(host, "state-argument");
	host_commands(host, 0x78, 0x28);
	KUNIT_EXPECT_EQ(test, host->lcm.chips[0].contrast, 0x78);
	EXPECT_BROKEN(host, FORBIDDEN);

	for (i = 0; i < 9; i++) {
		scnprintf(command, sizeof(command), "state-argument %u", i);
		KUNIT_ASSERT_EQ(test, host_fault(host, command), 0);
		host_commands(host, 0x78, 0x78, 0x28);
		newhaven_start(host);
		host_text(host, "ok");
		KUNIT_EXPECT_EQ(test, host_char(host, 0, 1), 'k');
		EXPECT_CLEAN(host);
	}

	host_commands(host, 0x29, 0x78, 0x78, 0x28);
	EXPECT_CLEAN(host);
}

static void wrong_instructions(struct kunit *test)
{
	struct sim_host *host = running(test, SIM_I2C);

	host_commands(host, 0x2a, 0x72, 0x08, 0x28);
	EXPECT_BROKEN(host, FORBIDDEN);
	host_commands(host, 0x2a, 0x72);
	host_data(host, 0x08);
	EXPECT_BROKEN(host, FORBIDDEN);
	host_commands(host, 0x28, 0x08, 0x0c);
	EXPECT_BROKEN(host, FORBIDDEN);
	host_commands(host, 0x08, 0x2a, 0x72);
	host_data(host, 0x0c);
	EXPECT_BROKEN(host, FORBIDDEN);
	host_commands(host, 0xb0, 0xb1, 0x80);
	EXPECT_BROKEN(host, FORBIDDEN);
	host_commands(host, 0x29, 0x40);
	EXPECT_BROKEN(host, FORBIDDEN);
	oled_setting(host, 0xd9, 0x08);
	EXPECT_BROKEN(host, FORBIDDEN);
	host_commands(host, 0x22, 0x08, 0x24);
	EXPECT_BROKEN(host, FORBIDDEN);
}

static void roms_and_glyphs(struct kunit *test)
{
	static const u16 dollar[] = L"¤$$", eighty[] = L"⁰АÇ";
	struct sim_host *host = running(test, SIM_I2C);
	unsigned int i;

	for (i = 0; i < 3; i++) {
		host_commands(host, 0x08, 0x2a, 0x72);
		host_data(host, i << 2 | i);
		host_commands(host, 0x28, 0x01, 0x0c);
		host_data(host, '$', 0x80, 0x06, 0x08);
		KUNIT_EXPECT_EQ(test, host_char(host, 0, 0), dollar[i]);
		KUNIT_EXPECT_EQ(test, host_char(host, 0, 1), eighty[i]);
		KUNIT_EXPECT_EQ(test, host_cell(host, 0, 2).custom, i < 2);
		KUNIT_EXPECT_EQ(test, host_cell(host, 0, 3).custom, i < 1);
	}
	EXPECT_CLEAN(host);
}

static void boards_that_differ(struct kunit *test)
{
	struct sim_board board = host_board(test, "us2066", SIM_I2C, 16, 2);
	struct sim_host *host;

	board.segment_config = 0x00;
	board.function_c = 3;
	host = started(test, &board);
	host_text(host, "a");
	KUNIT_EXPECT_FALSE(test, host_shown(host));
	oled_setting(host, 0xdc, 0x03);
	KUNIT_EXPECT_TRUE(test, host_shown(host));

	/* DAh acts only on text that is written later. */
	oled_setting(host, 0xda, 0x00);
	host_text(host, "b");
	KUNIT_EXPECT_EQ(test, host_char(host, 0, 0), 0);
	KUNIT_EXPECT_EQ(test, host_char(host, 0, 1), 'b');

	oled_setting(host, 0x23, 0x20);
	KUNIT_EXPECT_FALSE(test, host_shown(host));
	EXPECT_CLEAN(host);

	/* Newhaven's start-up for 3.3 V stops the regulator. */
	board = host_board(test, "us2066", SIM_I2C, 16, 2);
	board.vdd_uv = 5000000;
	KUNIT_EXPECT_FALSE(test, host_shown(started(test, &board)));
}

static void turned_round_and_reversed(struct kunit *test)
{
	struct sim_host *host = running(test, SIM_I2C);

	host_commands(host, 0x40);
	host_data(host, 0x18, 0, 0, 0, 0, 0, 0, 0);
	host_commands(host, 0x80);
	host_data(host, 0);
	KUNIT_EXPECT_EQ(test, host_cell(host, 0, 0).dots[0][0], 0x18);

	host_commands(host, 0x2a, 0x05, 0x28);
	KUNIT_EXPECT_EQ(test, host_cell(host, 3, 19).dots[0][7], 0x03);
	host_commands(host, 0x2b, 0x06, 0x28);
	KUNIT_EXPECT_EQ(test, host_cell(host, 0, 0).dots[0][0], 0x07);

	/* One dot to the left. */
	host_commands(host, 0x2a, 0x81, 0x28);
	KUNIT_EXPECT_EQ(test, host_cell(host, 0, 0).dots[0][0] & 0x1e, 0x10);
	EXPECT_CLEAN(host);
}

static void scroll_and_shift_by_line(struct kunit *test)
{
	struct sim_host *host = running(test, SIM_I2C);

	host_commands(host, 0x29, 0x2a, 0x11, 0x85, 0x28);
	EXPECT_ROW(host, 0, "b                  a");
	EXPECT_ROW(host, 1, "c");

	host_commands(host, 0x2a, 0x1d, 0x29, 0x2a, 0x12, 0x28, 0x1c);
	EXPECT_ROW(host, 0, "ab");
	EXPECT_ROW(host, 1, " c");
	EXPECT_CLEAN(host);
}

static void double_height(struct kunit *test)
{
	static const char *const rows[] = { "acdd", "accd", "aacc", "aacd" };
	struct sim_host *host = running(test, SIM_I2C);
	unsigned int ud, row;

	for (ud = 0; ud < ARRAY_SIZE(rows); ud++) {
		host_commands(host, 0x2a, 0x10 | ud << 2, 0x2c);
		for (row = 0; row < 4; row++)
			KUNIT_EXPECT_EQ(test, host_char(host, row, 0), rows[ud][row]);
	}
	EXPECT_CLEAN(host);
}

static void spi_frame(struct kunit *test)
{
	struct sim_host *host = running(test, SIM_SPI);
	const struct sim_us2066 *us = &host->lcm.chips[0].us;

	host_spi(host, 0x00, 0xf8, 0x50, 0x40);
	KUNIT_EXPECT_TRUE(test, us->re);
	EXPECT_CLEAN(host);

	/* Five ones drop half a byte, and start again. */
	host->now += MS(1);
	host_spi(host, 0xfa, 0x50, 0xf8, 0x10, 0x40);
	KUNIT_EXPECT_FALSE(test, us->re);
	EXPECT_CLEAN(host);

	host->now += MS(1);
	host_spi(host, 0x2a);
	EXPECT_BROKEN(host, PROTOCOL);
	host_spi(host, 0xfc, 0x50, 0x40);
	EXPECT_BROKEN(host, PROTOCOL);
	KUNIT_EXPECT_FALSE(test, us->re);
	host_spi(host, 0xf8, 0x12, 0x40);
	EXPECT_BROKEN(host, PROTOCOL);

	host->now += MS(1);
	host_spi(host, 0xf8, 0x10, 0x40, 0x10, 0x40);
	EXPECT_BROKEN(host, BUSY);

	sim_spi_check(&host->lcm, host->now, 50000, 3, false);
	EXPECT_CLEAN(host);
	sim_spi_check(&host->lcm, host->now, 49999, 3, false);
	EXPECT_BROKEN(host, PROTOCOL);
	sim_spi_check(&host->lcm, host->now, 1000000, 0, false);
	EXPECT_BROKEN(host, PROTOCOL);
}

static void reads(struct kunit *test)
{
	struct sim_host *host = running(test, SIM_GPIO8);

	host_commands(host, 0x81);
	KUNIT_EXPECT_EQ(test, host_read(host, false), 0x01);
	KUNIT_EXPECT_EQ(test, host_read(host, false), 0x21);
	KUNIT_EXPECT_NE(test, host_read(host, true), 'b');
	host->now += US(53);
	KUNIT_EXPECT_EQ(test, host_read(host, true), 'b');
	EXPECT_CLEAN(host);
}

static void reset_and_power_off(struct kunit *test)
{
	struct sim_host *host = running(test, SIM_I2C);

	host_commands(host, 0x2a, 0x79, 0x81);
	host_reset(host);
	KUNIT_EXPECT_FALSE(test, host_shown(host));
	host_commands(host, 0x0c);
	KUNIT_EXPECT_TRUE(test, host_shown(host));
	EXPECT_CLEAN(host);

	host_pin(host, SIM_PIN_VDD, false);
	EXPECT_BROKEN(host, POWER_ORDER);
}

static struct kunit_case sim_us2066_cases[] = {
	KUNIT_CASE(newhavens_start_up_on_every_bus),
	KUNIT_CASE(so1602a_start_up),
	KUNIT_CASE(recovers_from_every_state),
	KUNIT_CASE(wrong_instructions),
	KUNIT_CASE(roms_and_glyphs),
	KUNIT_CASE(boards_that_differ),
	KUNIT_CASE(turned_round_and_reversed),
	KUNIT_CASE(scroll_and_shift_by_line),
	KUNIT_CASE(double_height),
	KUNIT_CASE(spi_frame),
	KUNIT_CASE(reads),
	KUNIT_CASE(reset_and_power_off),
	{ }
};

static struct kunit_suite sim_us2066_suite = {
	.name = "textlcd-sim-us2066",
	.test_cases = sim_us2066_cases,
};

kunit_test_suite(sim_us2066_suite);
