/* SPDX-License-Identifier: GPL-2.0-only */
/* Buttons, keyboards, remote controls and knobs, as six keys. An error is a negative errno. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <poll.h>

#include "util.h"

enum key { UP, DOWN, LEFT, RIGHT, ENTER, BACK, KEYS };

extern const char *const key_names[KEYS];

/* All zeroes is an empty set of devices. */
struct keys {
	struct pollfd *devices;
	int count;
	enum key held;
	long long repeat_at;	/* 0 while no key repeats */
};

int keys_add(struct keys *keys, const char *path_or_pattern);
int keys_add_buttons(struct keys *keys, const char *display);
int keys_wait(struct keys *keys, long long deadline);
void keys_close(struct keys *keys);

#endif
