/* SPDX-License-Identifier: GPL-2.0-only */
/* Why a display is missing, and what to do about it. These print their findings. */
#ifndef LCDCTL_DIAGNOSE_H
#define LCDCTL_DIAGNOSE_H

#include "lib/config.h"
#include "lib/display.h"

/* diagnose.c */
bool explain_wrong_name(const char *dir);
int diagnose_unbound(void);
int mention_idle_lines(const struct config *config);
void diagnose_no_node(void);
int diagnose_pins(void);
bool check_light(const struct display *lcd, long long since);
bool check_device_files(const struct display *lcd);

/* headers.c */
bool has_headers(void);
bool advise_headers(void);

#endif
