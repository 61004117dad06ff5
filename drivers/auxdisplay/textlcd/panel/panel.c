// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes a panel through its life: power, start-up, drawing, repair and sleep.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/limits.h>
#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/regulator/consumer.h>
#include <linux/time64.h>

#include "panel.h"

/* Enough for the power-on reset of an expander and of most chips, at 2.7 V */
#define POWER_UP_MS	40

/* The fewest bytes for which a slice of a repair is worth its address */
#define MIN_SLICE	8U

/* If a slice holds fewer bytes than this, the first step of a repair does only the registers. */
#define WHOLE_SCREEN	100

/* On a wire that loses one byte in 1,000, most rewrites of a large panel fail too. */
#define MAX_TRIES	32

/* Each try waits for the chip to wake, so a chip that is slow at that gets fewer. */
#define MAX_SLOW_TRIES	4

/* From this many mended errors on, the log gets a line each time that their count doubles. */
#define MANY_ERRORS	16

void textlcd_panel_reset(struct textlcd_panel *panel)
{
	if (!panel->reset)
		return;

	textlcd_drain(&panel->queue);
	gpiod_set_value_cansleep(panel->reset, 1);
	fsleep(panel->reset_us);
	gpiod_set_value_cansleep(panel->reset, 0);
	fsleep(panel->reset_us);
}

static void idle_lines(struct textlcd_panel *panel)
{
	if (!panel->queue.error)
		textlcd_fail(&panel->queue, textlcd_line_restore(panel->reset, false));
	if (panel->bus->ops->idle && !panel->queue.error)
		textlcd_fail(&panel->queue, panel->bus->ops->idle(panel->bus));
}

static void wait_for_power_up(struct textlcd_queue *q, unsigned int ms)
{
	textlcd_pause(q, ms * NSEC_PER_MSEC);
	textlcd_drain(q);
}

/* A pin that is high would feed a chip that has no supply, through its protection diode. */
static int park_pins(struct textlcd_panel *panel, bool parked)
{
	struct textlcd_bus *bus = panel->bus;
	int ret = 0;

	if (panel->reset && parked)
		ret = gpiod_direction_output_raw(panel->reset, 0);
	if (bus->ops->park)
		ret = bus->ops->park(bus, parked) ?: ret;
	if (panel->reset && !parked)
		ret = gpiod_direction_output(panel->reset, 0) ?: ret;

	return ret;
}

static void power_down(struct textlcd_panel *panel)
{
	if (panel->vdd) {
		park_pins(panel, true);
		regulator_disable(panel->vdd);
	}
	panel->powered = false;
}

static int power_up(struct textlcd_panel *panel)
{
	int ret = panel->vdd ? regulator_enable(panel->vdd) : 0;

	if (ret)
		return ret;

	panel->powered = true;
	ret = park_pins(panel, false);
	if (ret)
		power_down(panel);

	return ret;
}

static void start_controller(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	if (panel->queue.error)
		return;

	panel->controller->ops->start(panel, picture);
	panel->asleep = false;
	panel->restarts++;
}

static void restart(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct textlcd_queue *q = &panel->queue;

	if (!panel->powered) {
		textlcd_fail(q, power_up(panel));
		wait_for_power_up(q, POWER_UP_MS);
	}

	/* A panel that answers on the bus may have been plugged in just now. */
	idle_lines(panel);
	wait_for_power_up(q, panel->power_up_ms ?: POWER_UP_MS);
	start_controller(panel, picture);
}

static bool is_intact(struct textlcd_panel *panel)
{
	const struct textlcd_controller_ops *ops = panel->controller->ops;
	bool intact = panel->bus->ops->read && ops->verify && ops->verify(panel);

	/* A chip that is out of step can look busy; the rewrite finds out if it is there. */
	return !textlcd_commit(&panel->queue) && intact;
}

static void begin_repair(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	panel->repairs++;
	idle_lines(panel);
	if (panel->fragile) {
		start_controller(panel, picture);
	} else {
		panel->controller->ops->forget(panel, picture);
		panel->asleep = false;
	}
}

/* About how long a byte of text takes: the wire's time or the chip's, and never 0 */
u32 textlcd_panel_byte_ns(const struct textlcd_panel *panel)
{
	return max3(panel->bus->byte_ns, panel->queue.data_ns, 1U);
}

/* How many of the doubted bytes of RAM a frame may rewrite */
static unsigned int allowance(const struct textlcd_panel *panel, enum textlcd_action action,
			      u32 budget_ns)
{
	unsigned int slice = max(budget_ns / textlcd_panel_byte_ns(panel), MIN_SLICE);

	/* After a start, the glass is blank until all is written. */
	if (budget_ns == TEXTLCD_NO_LIMIT || action == TEXTLCD_RESTART || panel->fragile)
		return UINT_MAX;
	if (!budget_ns || (action == TEXTLCD_REPAIR && slice < WHOLE_SCREEN))
		return 0;

	return slice;
}

/* The cursor follows the address counter, so a repair would sweep it over the glass. */
static void draw_without_cursor(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct textlcd_picture plain = *picture;

	plain.modes.cursor = false;
	plain.modes.blink = false;
	panel->controller->ops->draw(panel, &plain);
}

static int draw_chips(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		      bool repairing)
{
	bool hide = repairing && (picture->modes.cursor || picture->modes.blink);
	bool sleep = picture->settings.power == TEXTLCD_POWER_SLEEP;
	struct textlcd_queue *q = &panel->queue;

	if (q->error)
		return textlcd_commit(q);

	if (!sleep) {
		if (hide)
			draw_without_cursor(panel, picture);
		if (!hide || !q->unfinished)
			panel->controller->ops->draw(panel, picture);
	} else if (!panel->asleep) {
		panel->controller->ops->stop(panel);
	}
	panel->asleep = sleep;

	return textlcd_commit(q);
}

/* Returns as textlcd_panel_show(). */
static int draw_panel(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		      enum textlcd_action action, u32 budget_ns)
{
	struct textlcd_queue *q = &panel->queue;
	int ret, light_ret;

	q->allowance = allowance(panel, action, budget_ns);
	q->unfinished = false;
	ret = draw_chips(panel, picture, budget_ns && action != TEXTLCD_RESTART);
	light_ret = textlcd_light_show(panel, picture, action != TEXTLCD_DRAW);
	if (ret)
		return ret;

	return light_ret ?: q->unfinished;
}

/* Nobody knows how much of a failed transfer arrived, or if the panel has just got its power. */
static int try_again(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		     enum textlcd_action action)
{
	if (action == TEXTLCD_RESTART || panel->fragile) {
		restart(panel, picture);
		return draw_panel(panel, picture, TEXTLCD_RESTART, TEXTLCD_NO_LIMIT);
	}

	begin_repair(panel, picture);

	return draw_panel(panel, picture, TEXTLCD_REPAIR, TEXTLCD_NO_LIMIT);
}

/* Only I2C has an acknowledge. The question can be lost too, so it is asked twice. */
static bool still_answers(struct textlcd_panel *panel)
{
	struct textlcd_bus *bus = panel->bus;

	return panel->powered && bus->address && (!bus->ops->idle(bus) || !bus->ops->idle(bus));
}

/**
 * textlcd_panel_show() - make the glass and the light match a picture
 * @panel: the panel
 * @picture: the picture
 * @action: how much to distrust the chip
 * @budget_ns: the time that this call may spend on a repair; changes are always sent
 *
 * After an error there is always a second try, and more while the panel answers.
 *
 * Return: 0, 1 if the repair has more to do, or the error of a panel that does not answer.
 */
int textlcd_panel_show(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		       enum textlcd_action action, u32 budget_ns)
{
	unsigned int tries = 1, max_tries = panel->power_up_ms ? MAX_SLOW_TRIES : MAX_TRIES;
	int ret;

	if (action == TEXTLCD_RESTART) {
		restart(panel, picture);
	} else if (panel->asleep && picture->settings.power != TEXTLCD_POWER_SLEEP) {
		/* Nothing repairs a panel while it sleeps, so waking does. */
		action = TEXTLCD_REPAIR;
		budget_ns = TEXTLCD_NO_LIMIT;
		begin_repair(panel, picture);
	} else if (action == TEXTLCD_REPAIR && !is_intact(panel)) {
		begin_repair(panel, picture);
	}

	ret = draw_panel(panel, picture, action, budget_ns);
	if (ret >= 0)
		return ret;

	do {
		ret = try_again(panel, picture, action);
	} while (ret && ++tries < max_tries && still_answers(panel));
	if (ret)
		return ret;

	if (++panel->mended >= MANY_ERRORS && is_power_of_2(panel->mended))
		dev_warn(panel->dev, "%lu bus errors have been mended; check the wiring\n",
			 panel->mended);

	return 0;
}

static int stop_controller(struct textlcd_panel *panel, const struct textlcd_picture *picture,
			   bool in_step)
{
	/* A chip that holds half a byte would take "display off" for something else. */
	if (!in_step)
		restart(panel, picture);
	if (!panel->asleep || !in_step)
		panel->controller->ops->stop(panel);
	textlcd_drain(&panel->queue);

	return textlcd_commit(&panel->queue);
}

/*
 * Turns off the display, the light and the supply, whatever errors there are. @in_step
 * says that @picture, the last one, was shown without an error.
 */
void textlcd_panel_off(struct textlcd_panel *panel, const struct textlcd_picture *picture,
		       bool in_step)
{
	if (!panel->powered) {
		textlcd_light_show(panel, NULL, false);
		return;
	}

	if (stop_controller(panel, picture, in_step) && stop_controller(panel, picture, false))
		textlcd_panel_reset(panel);
	panel->asleep = true;

	if (textlcd_light_show(panel, NULL, false))
		textlcd_light_show(panel, NULL, false);
	power_down(panel);
}
