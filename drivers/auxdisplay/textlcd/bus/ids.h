/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The entries of a bus driver's table of device names.
 */

#define TEXTLCD_CHIP(chip, ...) { .name = #chip },
#include "../controllers/list.h"
#undef TEXTLCD_CHIP

#define TEXTLCD_PRODUCT(product, ...) { .name = product },
#include "../products/table.h"
#undef TEXTLCD_PRODUCT
