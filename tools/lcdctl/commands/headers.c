// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl headers: whether DKMS can build for the running kernel. */

#include <sys/utsname.h>

#include "cli/diagnose.h"
#include "commands.h"

int command_headers(const struct options *options, char **args)
{
	struct utsname kernel;

	uname(&kernel);
	if (has_headers()) {
		printf("The headers of Linux %s are installed.\n", kernel.release);
		return EXIT_SUCCESS;
	}

	printf("The driver cannot be built without the headers of Linux %s:\n", kernel.release);
	advise_headers();
	return EXIT_FAILURE;
}
