/* SPDX-License-Identifier: GPL-2.0-only */
/* Which processes have a device open. */
#ifndef LCDCTL_PROCESS_H
#define LCDCTL_PROCESS_H

char *process_holders(const char *node);

#endif
