/* SPDX-License-Identifier: GPL-2.0-only */
/* A function for each command. It returns the exit status. @args ends with NULL. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "cli/cli.h"

#define HEADING(text)
#define COMMAND(name, ...)	int command_##name(const struct options *options, char **args);
#include "list.h"
#undef COMMAND
#undef HEADING

#endif
