/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From a device's name to its chip.
 */
#ifndef TEXTLCD_PRODUCTS_H
#define TEXTLCD_PRODUCTS_H

struct device;
struct textlcd_controller;

const struct textlcd_controller *textlcd_identify(struct device *dev, const char *name);

#endif /* TEXTLCD_PRODUCTS_H */
