// SPDX-License-Identifier: GPL-2.0-only
/*
 * The S6A0094's board settings, contrast and LCD supplies.
 */

#include <linux/bitfield.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "s6a0094.h"

/* The datasheet's sequences are figures that are lost. These waits are guesses... */
#define STAGE_NS		(1 * NSEC_PER_MSEC)
#define DISCHARGE_NS		(50 * NSEC_PER_MSEC)
/* ...and this one is a sibling chip's. */
#define SETTLE_NS		(21 * NSEC_PER_MSEC)

#define DEFAULT_CONTRAST	16

/*
 * Table 12 and a sibling chip have the register at 08h, and the list of reset values
 * at 10h. No other address is taken, since one of them is the test register.
 */
static unsigned int contrast_address = 0x08;

static int set_contrast_address(const char *text, const struct kernel_param *kp)
{
	unsigned int address;

	if (kstrtouint(text, 0, &address) || (address != 0x08 && address != 0x10))
		return -EINVAL;

	return param_set_uint(text, kp);
}

static const struct kernel_param_ops contrast_address_ops = {
	.set = set_contrast_address,
	.get = param_get_uint,
};
module_param_cb(s6a0094_contrast_address, &contrast_address_ops, &contrast_address, 0644);
MODULE_PARM_DESC(s6a0094_contrast_address,
		 "Address of the S6A0094's contrast register: 0x08 (default) or 0x10");

/* The four rows of Table 14 */
static const char *const drive_names[] = { "internal", "external-vout", "external-v0", "external" };
static const u8 drive_circuits[] = {
	S6A0094_POWER_CONVERTER | S6A0094_POWER_REGULATOR | S6A0094_POWER_FOLLOWER,
	S6A0094_POWER_REGULATOR | S6A0094_POWER_FOLLOWER,
	S6A0094_POWER_FOLLOWER,
	0,
};

static int read_ratio(struct device *dev)
{
	static const char name[] = "samsung,regulator-ratio-percent";
	static const u32 ratios[] = { 281, 327, 350, 300 };
	u32 percent = ratios[0];
	unsigned int i;

	if (!device_property_present(dev, name) || !device_property_read_u32(dev, name, &percent)) {
		if (!percent)
			return 0;
		for (i = 0; i < ARRAY_SIZE(ratios); i++)
			if (ratios[i] == percent)
				return S6A0094_BIAS_INTERNAL | FIELD_PREP(S6A0094_BIAS_RATIO, i);
	}

	return dev_err_probe(dev, -EINVAL, "%s must be 281, 300, 327, 350 or 0\n", name);
}

static u8 flag(struct device *dev, const char *name, u8 bit)
{
	return device_property_present(dev, name) ? bit : 0;
}

/* Reads the properties that describe the glass and its supplies. */
int s6a0094_read_board(struct textlcd_panel *panel)
{
	u32 bias = 5, rom = 1, contrast = DEFAULT_CONTRAST;
	struct s6a0094 *chip = panel->priv;
	struct device *dev = panel->dev;
	int drive, ratio, ret;

	ret = textlcd_property_number(dev, "samsung,bias", 4, 5, &bias);
	if (ret)
		return ret;

	ret = textlcd_property_number(dev, "samsung,option-rom", 1, 4, &rom);
	if (ret)
		return ret;

	ret = textlcd_property_number(dev, "default-contrast", 0, S6A0094_MAX_CONTRAST, &contrast);
	if (ret)
		return ret;

	/* It has no default, since the chip would drive a pin that some boards supply. */
	drive = textlcd_property_choice(dev, "samsung,lcd-drive", drive_names,
					ARRAY_SIZE(drive_names), -1);
	if (drive < 0)
		return drive;

	ratio = read_ratio(dev);
	if (ratio < 0)
		return ratio;

	chip->board.save = S6A0094_SAVE;
	if (!device_property_present(dev, "samsung,external-clock"))
		chip->board.save |= S6A0094_SAVE_OSCILLATOR;
	chip->board.power = S6A0094_POWER | drive_circuits[drive] |
			    flag(dev, "samsung,high-power", S6A0094_POWER_HIGH);
	chip->board.system = S6A0094_SYSTEM | S6A0094_SYSTEM_CGRAM |
			     FIELD_PREP(S6A0094_SYSTEM_ROM, rom - 1) |
			     flag(dev, "samsung,reverse-com", S6A0094_SYSTEM_REVERSE_COM);
	chip->board.bias = S6A0094_BIAS | ratio | (bias == 4 ? S6A0094_BIAS_QUARTER : 0);
	chip->board.symmetry = S6A0094_SYMMETRY |
			       flag(dev, "samsung,mirror-characters", S6A0094_SYMMETRY_MIRROR);
	((struct s6a0094_settings *)panel->defaults.own)->contrast = contrast;

	return 0;
}

/*
 * That 0 is the register's darkest value comes from a sibling chip. The test register
 * is next to it, so this writes one byte and the caller moves the address counter away.
 */
void s6a0094_set_contrast(struct textlcd_panel *panel, unsigned int contrast)
{
	struct s6a0094 *chip = panel->priv;
	int value = S6A0094_MAX_CONTRAST - contrast;

	if (chip->known.contrast == value)
		return;

	textlcd_command(&panel->queue, S6A0094_ADDRESS | READ_ONCE(contrast_address));
	textlcd_data(&panel->queue, value);
	chip->known.contrast = value;
	chip->known.address = TEXTLCD_UNKNOWN;
}

/*
 * The oscillator and the supplies come up one by one. A repair cannot do that without
 * switching some off, so it names them all at once, which a sibling chip allows.
 */
void s6a0094_power_up(struct textlcd_panel *panel)
{
	static const u8 stages[] = {
		S6A0094_POWER_CONVERTER, S6A0094_POWER_REGULATOR, S6A0094_POWER_FOLLOWER,
	};
	struct textlcd_queue *q = &panel->queue;
	struct s6a0094 *chip = panel->priv;
	u8 power = chip->board.power & (S6A0094_POWER | S6A0094_POWER_HIGH);
	unsigned int i;

	textlcd_register_update(q, &chip->known.save, chip->board.save);
	if (chip->running) {
		textlcd_register_update(q, &chip->known.power, chip->board.power);
		return;
	}

	for (i = 0; i < ARRAY_SIZE(stages); i++) {
		power |= chip->board.power & stages[i];
		textlcd_pause(q, STAGE_NS);
		textlcd_register_update(q, &chip->known.power, power);
	}
	textlcd_pause(q, SETTLE_NS);
	chip->running = !q->error;
}

/* Turns off the display, the supplies and the oscillator. RAM and the registers are kept. */
void s6a0094_power_down(struct textlcd_panel *panel)
{
	static const struct {
		u8 circuit;
		u32 wait_ns;
	} stages[] = {
		{ S6A0094_POWER_REGULATOR, DISCHARGE_NS },
		{ S6A0094_POWER_FOLLOWER, STAGE_NS },
		{ S6A0094_POWER_CONVERTER, STAGE_NS },
	};
	struct textlcd_queue *q = &panel->queue;
	struct s6a0094 *chip = panel->priv;
	u8 power = chip->board.power;
	unsigned int i;

	chip->control = S6A0094_CONTROL;
	textlcd_command(q, chip->control);

	/* A stage names the circuits that stay on, so there are none unless they were. */
	for (i = 0; chip->running && i < ARRAY_SIZE(stages); i++) {
		if (power & stages[i].circuit) {
			power &= ~stages[i].circuit;
			textlcd_slow_command(q, power, stages[i].wait_ns);
		}
	}

	chip->known.power = S6A0094_POWER;
	chip->known.save = S6A0094_SAVE | S6A0094_SAVE_SLEEP;
	if (!chip->running || power != chip->known.power)
		textlcd_command(q, chip->known.power);
	textlcd_command(q, chip->known.save);
	chip->running = false;
}
