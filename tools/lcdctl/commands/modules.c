// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl modules: the modules that the driver knows by name. */

#include "commands.h"

int command_modules(const struct options *options, char **args)
{
	for (const struct module *module = modules; module->name; module++)
		print_module(module);
	return EXIT_SUCCESS;
}
