/* SPDX-License-Identifier: GPL-2.0-only */
/* Who has which pin of a Raspberry Pi, and which address on its header's I2C bus. */
#ifndef LCDCTL_PINS_H
#define LCDCTL_PINS_H

#include "plan.h"

#define PINS		54
#define I2C_ADDRESSES	128

enum claim {
	CLAIM_ALONE,
	CLAIM_BUS,	/* the header's I2C or SPI bus, which a display may share */
	CLAIM_GPIO,	/* the running kernel has given it out as a GPIO */
	CLAIMS
};

/* Each owner is a phrase from malloc(), or NULL. It starts as zeroes. */
struct pins {
	char *owners[CLAIMS][PINS];
	char *addresses[I2C_ADDRESSES];
};

void pins_from_kernel(struct pins *pins);
void pins_from_config(struct pins *pins, const struct config *config);
void pins_from_plan(struct pins *pins, const struct plan *plan, const char *owner);
void pins_release(struct pins *pins, const struct plan *plan);
void pins_copy(struct pins *pins, const struct pins *from);
void pins_free(struct pins *pins);

const char *pins_owner(const struct pins *pins, int pin);
char *pins_clashes(const struct pins *pins, const struct plan *plan);
bool plan_is_on_header_bus(const struct plan *plan);

#endif
