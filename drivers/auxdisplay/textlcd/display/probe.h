/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a bus driver calls to have a display.
 */
#ifndef TEXTLCD_PROBE_H
#define TEXTLCD_PROBE_H

#include <linux/pm.h>

struct device;
struct textlcd;
struct textlcd_bus;
struct textlcd_controller;

struct textlcd *textlcd_create(struct textlcd_bus *bus,
			       const struct textlcd_controller *controller);
int textlcd_add(struct textlcd *lcd);
int textlcd_probe(struct textlcd_bus *bus, const struct textlcd_controller *controller);
const char *textlcd_name(const struct textlcd *lcd);
void textlcd_lost_power(struct device *dev);
void textlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops textlcd_pm_ops;

#endif /* TEXTLCD_PROBE_H */
