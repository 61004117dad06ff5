// SPDX-License-Identifier: GPL-2.0-only
/*
 * The five buttons of Adafruit's Pi plate, as an input device. The expander's
 * interrupt pins are not wired, so it is polled, but only while the device is open.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/input.h>
#include <linux/kernel.h>

#include "../display/probe.h"
#include "i2c-backpack.h"

/* Longer than a contact bounces */
#define POLL_MS		20
#define POLLS_PER_CHECK	50

/* From pin A0 up */
static const u16 usual_keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

/**
 * struct textlcd_buttons - the input device's state
 * @pack: the plate
 * @keys: the key of each button
 * @polls: counts the polls
 */
struct textlcd_buttons {
	struct textlcd_backpack *pack;
	u16 keys[ARRAY_SIZE(usual_keys)];
	unsigned int polls;
};

/* A plate that does not answer has no button held, or a key would repeat for ever. */
static void poll_buttons(struct input_dev *input)
{
	struct textlcd_buttons *buttons = input_get_drvdata(input);
	int held = textlcd_mcp_read_buttons(buttons->pack, !(buttons->polls++ % POLLS_PER_CHECK));
	unsigned int i;

	if (held == -ESTALE)
		textlcd_lost_power(input->dev.parent);

	for (i = 0; i < ARRAY_SIZE(buttons->keys); i++)
		input_report_key(input, buttons->keys[i], held > 0 && held & BIT(i));
	input_sync(input);
}

/* A board that uses any of the five pins for something else has no buttons. */
void textlcd_find_buttons(struct textlcd_backpack *pack)
{
	u16 pins = GENMASK(ARRAY_SIZE(usual_keys) - 1, 0);

	if (IS_REACHABLE(CONFIG_INPUT) && !(pack->outputs & pins))
		pack->buttons = pins;
}

/*
 * The console takes any device that has a keyboard's keys when it is registered. Up and
 * select would then run the shell's last command. So the keys come after that moment.
 */
static int register_without_console(struct input_dev *input)
{
	struct input_keymap_entry key = { .flags = INPUT_KEYMAP_BY_INDEX };
	int ret = input_register_device(input);

	for (; !ret && key.index < ARRAY_SIZE(usual_keys); key.index++) {
		key.keycode = usual_keys[key.index];
		ret = input_set_keycode(input, &key);
	}

	return ret;
}

/* @display is lcdN, from which udev makes the device's lasting name. */
int textlcd_add_buttons(struct textlcd_backpack *pack, const char *display)
{
	struct device *dev = pack->i2c->bus.dev;
	struct textlcd_buttons *buttons;
	struct input_dev *input;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT) || !pack->buttons)
		return 0;

	buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!buttons || !input)
		return -ENOMEM;

	buttons->pack = pack;
	input->name = "textlcd buttons";
	input->phys = dev_name(dev);
	input->uniq = display;
	input->id.bustype = BUS_I2C;
	input->keycode = buttons->keys;
	input->keycodemax = ARRAY_SIZE(buttons->keys);
	input->keycodesize = sizeof(*buttons->keys);
	__set_bit(EV_KEY, input->evbit);
	input_set_drvdata(input, buttons);

	ret = input_setup_polling(input, poll_buttons);
	if (ret)
		return ret;
	input_set_poll_interval(input, POLL_MS);

	return register_without_console(input);
}
