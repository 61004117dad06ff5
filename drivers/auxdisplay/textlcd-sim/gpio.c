// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO chip whose lines are a panel's pins. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "panel.h"

/**
 * struct sim_gpio - the host's side of the pins
 * @chip: for gpiolib
 * @panel: whose lock guards @outputs and @values
 * @write_only: its lines are outputs for good, and each drives from its first write
 * @connected: the lines that reach the module
 * @outputs: the lines that are outputs
 * @values: their output latch
 */
struct sim_gpio {
	struct gpio_chip chip;
	struct sim_panel *panel;
	bool write_only;
	u32 connected;
	u32 outputs;
	u32 values;
};

static void sim_gpio_apply(struct sim_gpio *gpio, u64 now, u32 mask, u32 values)
{
	lockdep_assert_held(&gpio->panel->lock);

	gpio->values = (gpio->values & ~mask) | (values & mask);
	sim_pins_drive(&gpio->panel->lcm, now, mask & gpio->connected, gpio->outputs, gpio->values);
}

static void sim_gpio_write(struct gpio_chip *chip, u32 mask, u32 values)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	unsigned long flags;

	spin_lock_irqsave(&gpio->panel->lock, flags);
	if (gpio->write_only)
		WRITE_ONCE(gpio->outputs, gpio->outputs | mask);
	sim_gpio_apply(gpio, ktime_get_ns(), mask, values);
	spin_unlock_irqrestore(&gpio->panel->lock, flags);
}

static int sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_write(chip, BIT(line), value ? BIT(line) : 0);

	return 0;
}

static int sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	sim_gpio_write(chip, *mask, *bits);

	return 0;
}

/* Before Linux 6.17 these two callbacks return nothing. The member's type picks the form. */
static void sim_gpio_set_void(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_set(chip, line, value);
}

static void sim_gpio_set_multiple_void(struct gpio_chip *chip, unsigned long *mask,
				       unsigned long *bits)
{
	sim_gpio_set_multiple(chip, mask, bits);
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	struct sim_panel *panel = gpio->panel;
	unsigned long flags, levels;
	u64 now = ktime_get_ns();
	int ret;

	spin_lock_irqsave(&panel->lock, flags);
	ret = sim_fault_call(&panel->lcm, now);
	if (!ret) {
		levels = *mask & gpio->outputs & gpio->values;
		if (*mask & ~gpio->outputs)
			levels |= sim_pins_sample(&panel->lcm, now, *mask & ~gpio->outputs);
		*bits = (*bits & ~*mask) | levels;
	}
	spin_unlock_irqrestore(&panel->lock, flags);

	return ret;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	return sim_gpio_get_multiple(chip, &mask, &bits) ?: !!bits;
}

static int sim_gpio_set_direction(struct gpio_chip *chip, u32 mask, u32 outputs, u32 values)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	struct sim_panel *panel = gpio->panel;
	u64 now = ktime_get_ns();
	unsigned long flags;
	int ret;

	/* A real chip that never sleeps to set a level may still take a mutex here. */
	might_sleep();

	spin_lock_irqsave(&panel->lock, flags);
	ret = sim_fault_call(&panel->lcm, now);
	if (!ret) {
		WRITE_ONCE(gpio->outputs, (gpio->outputs & ~mask) | outputs);
		sim_gpio_apply(gpio, now, mask, values);
	}
	spin_unlock_irqrestore(&panel->lock, flags);

	return ret;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return sim_gpio_set_direction(chip, BIT(line), 0, 0);
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return sim_gpio_set_direction(chip, BIT(line), BIT(line), value ? BIT(line) : 0);
}

/* Changes nothing, but is a call that can fail. A line that is freed keeps its state. */
static int sim_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	return sim_gpio_set_direction(chip, 0, 0, 0);
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	if (gpio->write_only || (READ_ONCE(gpio->outputs) & BIT(line)))
		return GPIO_LINE_DIRECTION_OUT;

	return GPIO_LINE_DIRECTION_IN;
}

int sim_gpio_register(struct sim_panel *panel)
{
	struct sim_gpio *gpio;

	gpio = devm_kzalloc(panel->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->panel = panel;
	gpio->write_only = device_property_present(panel->dev, "gpio-write-only");
	if (panel->lcm.board.wiring == SIM_BACKPACK)
		gpio->connected = BIT(SIM_PIN_RESET) | BIT(SIM_PIN_VDD);
	else
		gpio->connected = SIM_ALL_PINS;

	gpio->chip.label = panel->label;
	gpio->chip.parent = panel->dev;
	gpio->chip.owner = THIS_MODULE;
	gpio->chip.base = -1;
	gpio->chip.ngpio = SIM_NR_PINS;
	gpio->chip.request = sim_gpio_request;
	gpio->chip.get_direction = sim_gpio_get_direction;
	if (!gpio->write_only) {
		gpio->chip.direction_input = sim_gpio_direction_input;
		gpio->chip.direction_output = sim_gpio_direction_output;
		gpio->chip.get = sim_gpio_get;
		gpio->chip.get_multiple = sim_gpio_get_multiple;
	}
	gpio->chip.set = __builtin_choose_expr(__same_type(gpio->chip.set, &sim_gpio_set),
					       sim_gpio_set, sim_gpio_set_void);
	gpio->chip.set_multiple =
		__builtin_choose_expr(__same_type(gpio->chip.set_multiple, &sim_gpio_set_multiple),
				      sim_gpio_set_multiple, sim_gpio_set_multiple_void);

	return devm_gpiochip_add_data(panel->dev, &gpio->chip, gpio);
}
