/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The entries of a bus driver's table of compatibles. Every bus has every name,
 * so that a chip on the wrong bus gets a message that says so.
 */

#define TEXTLCD_CHIP(name, vendor) { .compatible = vendor "," #name },
#include "../controllers/list.h"
#undef TEXTLCD_CHIP

#define TEXTLCD_PRODUCT(name, vendor, ...) { .compatible = vendor "," name },
#include "../products/table.h"
#undef TEXTLCD_PRODUCT
