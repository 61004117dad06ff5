/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's own sysfs files, by names that come from outside. */
#ifndef LCDCTL_ATTRIBUTE_H
#define LCDCTL_ATTRIBUTE_H

#include <sys/types.h>

#include "display.h"

#define READABLE	0400
#define WRITABLE	0200

/* The most that a sysfs file holds */
#define ATTRIBUTE_SIZE	4096

char *attribute_name(const char *typed);
bool attribute_is_known(const char *name);
bool attribute_is_text(const char *name);
bool attribute_exists(const struct display *lcd, const char *name, mode_t access);
char *attribute_list(const struct display *lcd, mode_t access);
char *attribute_step(const struct display *lcd, const char *name, const char *value);
int attribute_store(const struct display *lcd, const char *name, const char *value);

/* These return a sentence from malloc(). The second stores, and returns NULL if all went well. */
char *attribute_why_missing(const struct display *lcd, const char *name, mode_t access);
char *attribute_set(const struct display *lcd, const char *name, const char *value);

#endif
