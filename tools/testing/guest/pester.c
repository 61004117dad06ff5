// SPDX-License-Identifier: GPL-2.0-only
/* pester LCD TEXT...: writes each text with O_SYNC, while signals keep coming. */

#include "helper.h"

#include <signal.h>
#include <sys/time.h>

static int signals;

static void count(int number)
{
	static const struct itimerval soon = { .it_value.tv_usec = 200 };

	__atomic_add_fetch(&signals, !!number, __ATOMIC_RELAXED);
	setitimer(ITIMER_REAL, &soon, NULL);
}

int main(int argc, char **argv)
{
	struct sigaction action = { .sa_handler = count };
	int i, fd = open(argv[1], O_WRONLY | O_SYNC);

	sigaction(SIGALRM, &action, NULL);
	count(0);
	for (i = 2; i < argc; i++)
		if (write(fd, argv[i], strlen(argv[i])) != (ssize_t)strlen(argv[i]))
			err(1, "write");
	signal(SIGALRM, SIG_IGN);

	if (!__atomic_load_n(&signals, __ATOMIC_RELAXED))
		errx(1, "no signal came");

	return 0;
}
