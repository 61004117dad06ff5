/* SPDX-License-Identifier: GPL-2.0-only */
/* What lcdctl key and lcdctl menu share. */
#ifndef LCDCTL_KEY_H
#define LCDCTL_KEY_H

#include "cli/cli.h"
#include "lib/keys.h"

void need_keys(struct keys *keys, const struct options *options);
int next_key(struct keys *keys, const struct options *options);

#endif
