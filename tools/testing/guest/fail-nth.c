// SPDX-License-Identifier: GPL-2.0-only
/*
 * fail-nth N FILE TEXT: writes the text with the kernel's Nth allocation failing.
 * Exits with 0 if one failed, and with 1 if the write made fewer.
 */

#include "helper.h"

int main(int argc, char **argv)
{
	int control = open("/proc/self/fail-nth", O_RDWR);
	char left[16] = "";
	int fd;

	if (argc != 4)
		errx(2, "usage: fail-nth N FILE TEXT");

	fd = open(argv[2], O_WRONLY);
	if (fd < 0 || write(control, argv[1], strlen(argv[1])) < 0)
		err(2, "cannot begin");

	/* Whether the write survives is for the caller to judge, by what it left behind. */
	if (write(fd, argv[3], strlen(argv[3])) < 0)
		errno = 0;
	if (pread(control, left, sizeof(left) - 1, 0) <= 0 || write(control, "0", 1) < 0)
		err(2, "cannot end");

	return !!atoi(left);
}
