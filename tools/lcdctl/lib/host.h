/* SPDX-License-Identifier: GPL-2.0-only */
/* Facts about this machine. Each is the get() of a field, and @argument may be NULL. */
#ifndef LCDCTL_HOST_H
#define LCDCTL_HOST_H

#include <time.h>

#include "field.h"

#define GETTER(name)	void name(struct facts *facts, const char *argument, struct value *value)

/* host.c */
GETTER(host_name);
GETTER(host_load);
GETTER(host_cpu);
GETTER(host_memory);
GETTER(host_wifi);
GETTER(host_uptime);
GETTER(host_time);
GETTER(host_date);
const struct tm *host_now(void);

/* address.c */
GETTER(host_address);

/* disk.c */
GETTER(host_disk);
GETTER(host_free);

/* sensor.c */
GETTER(host_temperature);

#undef GETTER

#endif
