// SPDX-License-Identifier: GPL-2.0-only
/* pollfile FILE: prints a sysfs file, and again each time that poll() reports a change. */

#include "helper.h"

#include <poll.h>

int main(int argc, char **argv)
{
	struct pollfd file = { .events = POLLPRI };
	char text[256];
	ssize_t len;

	if (argc != 2)
		errx(2, "usage: pollfile FILE");

	file.fd = open(argv[1], O_RDONLY);
	while ((len = pread(file.fd, text, sizeof(text), 0)) > 0)
		if (write(STDOUT_FILENO, text, len) != len || poll(&file, 1, -1) != 1)
			break;

	err(1, "%s", argv[1]);
}
