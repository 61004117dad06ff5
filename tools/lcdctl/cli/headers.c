// SPDX-License-Identifier: GPL-2.0-only
/* Whether DKMS can build for the running kernel, and how to get there. */

#include <ctype.h>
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

/*
 * The package that is named after a kernel's flavour follows its upgrades. The flavour is what
 * comes after the numbers, as in 6.8.0-1010-raspi. A Pi's older ones are like 6.1.0-rpi7-rpi-v8.
 */
static const char *flavour_of(const char *release)
{
	const char *dash = strstr(release, "-rpi-");

	if (dash)
		return dash + 1;
	for (dash = strchr(release, '-'); dash; dash = strchr(dash + 1, '-'))
		if (isalpha((unsigned char)dash[1]))
			return dash + 1;
	return release;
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

	if (kernel.release[strlen(kernel.release) - 1] == '+') {
		puts("  This kernel is not from apt, which has no headers for it. Go back to the\n"
		     "  system's own kernel, or get the headers from where this one came.");
		return false;
	}
	if (!strcmp(kernel.machine, "aarch64") && system_is_32_bit()) {
		puts("  This 32-bit system runs a 64-bit kernel, and has no headers for that.\n"
		     "  Use the 64-bit system. Or, on Bookworm with a Raspberry Pi 4, add the line\n"
		     "  arm_64bit=0 to /boot/firmware/config.txt, reboot, and install again.");
		return false;
	}
	if (!advise_armbian())
		printf("    sudo apt install linux-headers-%s\n", flavour_of(kernel.release));
	puts("  They are for the newest kernel. If yours is older, upgrade it and reboot.");
	return true;
}
