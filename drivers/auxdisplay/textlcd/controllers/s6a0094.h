/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The S6A0094. It is no relative of the HD44780: it is never busy, has no Clear,
 * and makes its own LCD voltages. The RE bit of Display Control gives most
 * instructions a second meaning; it is clear between the steps.
 */
#ifndef TEXTLCD_S6A0094_H
#define TEXTLCD_S6A0094_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../panel/panel.h"
#include "../panel/shadow.h"

/* 01h to 0Fh enter a test mode, and must never be sent. */
#define S6A0094_NOP			0x00
#define S6A0094_CONTROL			0x30
#define S6A0094_CONTROL_CURSOR		BIT(3)
#define S6A0094_CONTROL_BLINK		BIT(2)
#define S6A0094_CONTROL_RE		BIT(1)
#define S6A0094_CONTROL_DISPLAY		BIT(0)
#define S6A0094_SAVE			0x40
#define S6A0094_SAVE_OSCILLATOR		BIT(1)
#define S6A0094_SAVE_SLEEP		BIT(0)
#define S6A0094_ADDRESS			0x80

/* With RE clear */
#define S6A0094_LINE_BLINK		0x20
#define S6A0094_POWER			0x50
#define S6A0094_POWER_HIGH		BIT(3)
#define S6A0094_POWER_REGULATOR		BIT(2)
#define S6A0094_POWER_FOLLOWER		BIT(1)
#define S6A0094_POWER_CONVERTER		BIT(0)
#define S6A0094_SYSTEM			0x60
#define S6A0094_SYSTEM_ROM		GENMASK(3, 2)
#define S6A0094_SYSTEM_REVERSE_COM	BIT(1)
#define S6A0094_SYSTEM_CGRAM		BIT(0)
#define S6A0094_DDRAM			0x30

/* With RE set */
#define S6A0094_LINE_SHIFT		0x10
#define S6A0094_DOUBLE_HEIGHT		0x20
#define S6A0094_BIAS			0x50
#define S6A0094_BIAS_INTERNAL		BIT(3)
#define S6A0094_BIAS_QUARTER		BIT(2)
#define S6A0094_BIAS_RATIO		GENMASK(1, 0)
#define S6A0094_SYMMETRY		0x60
#define S6A0094_SYMMETRY_MIRROR		BIT(1)
#define S6A0094_CGRAM			0x00
#define S6A0094_ICONRAM			0x60

#define S6A0094_COLUMNS			16
#define S6A0094_LINES			5
#define S6A0094_SLOTS			6
#define S6A0094_ICON_BYTES		32
#define S6A0094_ICON_GROUP		5
#define S6A0094_MAX_CONTRAST		31
#define S6A0094_ICONS			(S6A0094_ICON_BYTES * S6A0094_ICON_GROUP)

/**
 * struct s6a0094_settings - what the controls set
 * @contrast: higher is darker
 * @icons: the icons that are on
 * @icons_blink: the icons that blink
 * @icons_reverse: blinking icons swap dark and light, rather than go out
 */
struct s6a0094_settings {
	unsigned long contrast;
	DECLARE_BITMAP(icons, S6A0094_ICONS);
	DECLARE_BITMAP(icons_blink, S6A0094_ICONS);
	unsigned long icons_reverse;
};

/* The instructions that need RE set */
enum {
	S6A0094_REG_BIAS,
	S6A0094_REG_SYMMETRY,
	S6A0094_REG_SHIFT,
	S6A0094_REG_HEIGHT,
	S6A0094_EXTENDED_REGS
};

/**
 * struct s6a0094 - the chip
 * @board: the instructions that the properties dictate
 * @board.save: Power Save, awake
 * @board.power: Power Control, with each circuit that the board uses
 * @board.system: System Set
 * @board.bias: Power Control with RE set
 * @board.symmetry: System Set with RE set
 * @running: the supplies have been brought up, and not down since
 * @control: the last Display Control
 * @known: the shadows of the registers; each can be TEXTLCD_UNKNOWN
 * @known.extended: the instructions that need RE set
 * @known.system: System Set
 * @known.line_blink: Line Blink
 * @known.contrast: the contrast register
 * @known.save: Power Save
 * @known.power: Power Control
 * @known.address: the instruction that would set the address counter as it is
 * @ddram: the text
 * @cgram: the glyphs
 * @iconram: the icons
 */
struct s6a0094 {
	struct {
		u8 save;
		u8 power;
		u8 system;
		u8 bias;
		u8 symmetry;
	} board;
	bool running;
	int control;
	struct {
		int extended[S6A0094_EXTENDED_REGS];
		int system;
		int line_blink;
		int contrast;
		int save;
		int power;
		int address;
	} known;
	struct textlcd_ram ddram;
	struct textlcd_ram cgram;
	struct textlcd_ram iconram;
};

int s6a0094_read_board(struct textlcd_panel *panel);
void s6a0094_set_contrast(struct textlcd_panel *panel, unsigned int contrast);
void s6a0094_power_up(struct textlcd_panel *panel);
void s6a0094_power_down(struct textlcd_panel *panel);

#endif /* TEXTLCD_S6A0094_H */
