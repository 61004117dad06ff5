/* SPDX-License-Identifier: GPL-2.0-only */
/* A function for each command. It returns the exit status. @args ends with NULL. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "cli/cli.h"

int command_apply(const struct options *options, char **args);
int command_bar(const struct options *options, char **args);
int command_big(const struct options *options, char **args);
int command_clear(const struct options *options, char **args);
int command_get(const struct options *options, char **args);
int command_glyph(const struct options *options, char **args);
int command_graph(const struct options *options, char **args);
int command_headers(const struct options *options, char **args);
int command_info(const struct options *options, char **args);
int command_key(const struct options *options, char **args);
int command_log(const struct options *options, char **args);
int command_menu(const struct options *options, char **args);
int command_modules(const struct options *options, char **args);
int command_print(const struct options *options, char **args);
int command_report(const struct options *options, char **args);
int command_reset(const struct options *options, char **args);
int command_rom(const struct options *options, char **args);
int command_run(const struct options *options, char **args);
int command_set(const struct options *options, char **args);
int command_setup(const struct options *options, char **args);
int command_status(const struct options *options, char **args);
int command_test(const struct options *options, char **args);
int command_watch(const struct options *options, char **args);

#endif
