/* SPDX-License-Identifier: GPL-2.0-only */
/* Why a display is missing, and what to do about it. These print their findings. */
#ifndef LCDCTL_DIAGNOSE_H
#define LCDCTL_DIAGNOSE_H

#include "lib/display.h"

/* diagnose.c */
const char *boot_folder(void);
bool overlay_is_installed(const char *overlay);
int diagnose_unbound(void);
void diagnose_no_node(void);
bool check_device_files(const struct display *lcd);

/* headers.c */
bool has_headers(void);
bool advise_headers(void);

#endif
