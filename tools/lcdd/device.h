/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_LCDD_DEVICE_H
#define TEXTLCD_LCDD_DEVICE_H

#include <stdbool.h>

/* @fd is -1 while the display is removed, and @keys also if it has no buttons. */
struct device {
	const char *path;
	int fd, keys;
	int columns, rows;
};

int device_open(struct device *device);
void device_close(struct device *device);
bool device_is_open(const struct device *device);
const char *device_read_key(const struct device *device);

#endif /* TEXTLCD_LCDD_DEVICE_H */
