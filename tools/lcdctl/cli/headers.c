// SPDX-License-Identifier: GPL-2.0-only
/* Whether DKMS can build for the running kernel, and how to get there. */

#include <elf.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "diagnose.h"

/* lcdctl itself may have been built elsewhere, so ask the system's package manager. */
static bool system_is_32_bit(void)
{
	char header[EI_NIDENT];

	return read_file(ROOT "/usr/bin", "dpkg", header, sizeof(header)) > EI_CLASS &&
	       header[EI_CLASS] == ELFCLASS32;
}

/* Armbian names its headers after a branch and a family, not after the kernel's release. */
static bool advise_armbian(void)
{
	char line[LINE_SIZE], branch[VALUE_SIZE] = "", family[VALUE_SIZE] = "";
	FILE *file = fopen(ROOT "/etc/armbian-release", "r");

	if (!file)
		return false;
	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "BRANCH=%100[a-z0-9-]", branch) != 1 &&
		    sscanf(line, "LINUXFAMILY=%100[a-z0-9-]", family) != 1)
			continue;
	fclose(file);

	if (branch[0] && family[0])
		printf("    sudo apt install linux-headers-%s-%s\n", branch, family);
	return branch[0] && family[0];
}

bool has_headers(void)
{
	struct utsname kernel;

	uname(&kernel);
	return exists(ROOT "/lib/modules/%s/build", kernel.release);
}

/* Prints how to get the headers, if they are missing. Returns false if there are none to get. */
bool advise_headers(void)
{
	struct utsname kernel;

	uname(&kernel);
	if (has_headers())
		return true;

	if (!strcmp(kernel.machine, "aarch64") && system_is_32_bit()) {
		puts("  This 32-bit system runs a 64-bit kernel, and has no headers for that.\n"
		     "  Use the 64-bit system. Or, on Bookworm with a Raspberry Pi 4, add the line\n"
		     "  arm_64bit=0 to /boot/firmware/config.txt, reboot, and install again.");
		return false;
	}
	if (!advise_armbian())
		printf("    sudo apt install linux-headers-%s\n", kernel.release);
	return true;
}
