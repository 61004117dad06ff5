/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's tables of chips and of modules by name. */
#ifndef LCDCTL_MODULES_H
#define LCDCTL_MODULES_H

#include "util.h"

struct module {
	const char *name;
	const char *vendor;
	const char *chip;
	const char *bus;
	const char *light;
	const char *title;
	const char *properties;	/* as the table spells them */
	int address;		/* 0 if it is not on I2C */
	int light_address;	/* 0 if its light has no chip */
	int columns;
	int rows;
};

/* The last has no name. */
extern const struct module modules[];

const struct module *module_find(const char *name);
bool is_our_node(const char *node);
bool is_panel(const char *device);

#endif
