// SPDX-License-Identifier: GPL-2.0-only
/* flood LCD: one write of a gibibyte, which shows "begin" at its start and "end" at its end. */

#include "helper.h"

#include <sys/mman.h>

#define SIZE	(1024L * 1024 * 1024)

int main(int argc, char **argv)
{
	char *text = mmap(NULL, SIZE, PROT_READ | PROT_WRITE,
			  MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
	ssize_t done;

	if (argc != 2 || text == MAP_FAILED)
		errx(2, "usage: flood LCD");

	/* The rest is glyph 0, which is dropped past the end of the row. */
	memcpy(text, "\fbegin\033[Lx99;", 13);
	memcpy(text + SIZE - 4, "\fend", 4);

	done = write(open(argv[1], O_WRONLY), text, SIZE);
	if (done < 0)
		err(1, "write");
	puts(done < SIZE ? "cut short" : "whole");

	return 0;
}
