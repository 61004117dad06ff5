// SPDX-License-Identifier: GPL-2.0-only
/*
 * contend CASE LCD [ADAPTER ADDRESS]
 *
 * A writer against signals, the scheduler and another user of the bus. A case
 * that fails says why, and exits with 1.
 */

#include "helper.h"

#include <linux/i2c-dev.h>
#include <sched.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>

#define MIB		(1024L * 1024)
#define ROUNDS		10

/* More turns of a loop than a writer needs for 4 KiB, and far fewer than the kernel allows */
#define HOG_TURNS	20000000

static char **arguments;

static int open_lcd(void)
{
	int fd = open(arguments[2], O_WRONLY);

	if (fd < 0)
		err(2, "%s", arguments[2]);

	return fd;
}

static pid_t spawn(void (*run)(void))
{
	pid_t child = fork();

	if (!child) {
		run();
		_exit(0);
	}

	return child;
}

static void *zeroes(long size, int flags)
{
	return mmap(NULL, size, PROT_READ | PROT_WRITE, flags | MAP_ANONYMOUS | MAP_NORESERVE,
		    -1, 0);
}

/* At 10 kHz, this one message takes 7 s. */
static void hold_bus(void)
{
	int fd = open(arguments[3], O_WRONLY);

	if (ioctl(fd, I2C_SLAVE, strtol(arguments[4], NULL, 0)) ||
	    write(fd, zeroes(8000, MAP_PRIVATE), 8000) != 8000)
		err(2, "%s", arguments[3]);
}

static void write_and_exit(void)
{
	dprintf(open_lcd(), "\fleft open");
}

static void write_and_sync(void)
{
	int fd = open_lcd();

	dprintf(fd, "\fkilled");
	fsync(fd);
}

static void ends_before_bus_is_free(void (*run)(void), int signal)
{
	pid_t holder = spawn(hold_bus), writer;
	int status;

	usleep(500000);
	writer = spawn(run);
	usleep(500000);
	kill(writer, signal);
	waitpid(writer, NULL, 0);

	if (waitpid(holder, &status, WNOHANG))
		errx(1, "the writer lasted until the bus was free");
	if (waitpid(holder, &status, 0) < 0 || status)
		errx(1, "nobody held the bus");
}

static void killed(void)
{
	ends_before_bus_is_free(write_and_sync, SIGKILL);
}

static void exiting(void)
{
	ends_before_bus_is_free(write_and_exit, 0);
}

static void ignore(int number)
{
	(void)number;
}

static void signalled(void)
{
	struct itimerval often = { .it_interval.tv_usec = 5000, .it_value.tv_usec = 5000 };
	struct sigaction action = { .sa_handler = ignore };
	void *text = zeroes(1024 * MIB, MAP_PRIVATE);
	int fd = open_lcd();
	ssize_t done;

	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &often, NULL);
	if (write(fd, text, MIB) != MIB)
		errx(1, "a signal cut a write of 1 MiB short");

	done = write(fd, text, 1024 * MIB);
	if (done <= 0 || done > 64 * MIB)
		errx(1, "a write of 1 GiB gave %zd", done);
}

static void flood(void)
{
	int fd = open_lcd();

	setpriority(PRIO_PROCESS, 0, 19);
	for (void *text = zeroes(1024 * MIB, MAP_PRIVATE);;)
		if (write(fd, text, 1024 * MIB) < 0)
			err(2, "write");
}

static void stopped(void)
{
	pid_t writer = spawn(flood);
	int status;

	usleep(100000);
	kill(writer, SIGSTOP);
	if (waitpid(writer, &status, WUNTRACED) < 0 || !WIFSTOPPED(status))
		errx(1, "the writer did not stop");
	kill(writer, SIGKILL);
}

static void be_real_time(int priority)
{
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ priority }))
		err(2, "sched_setscheduler");
}

/* On one processor, the hog keeps the flood from running unless that inherits our priority. */
static void priority(void)
{
	int *written = zeroes(sizeof(*written), MAP_SHARED);
	int fd = open_lcd(), status = 0;
	pid_t flooder = spawn(flood);

	be_real_time(50);
	for (int round = 0; round < ROUNDS && !status; round++) {
		pid_t hog;

		usleep(3000 + 137 * round);
		*written = 0;
		hog = fork();
		if (!hog) {
			be_real_time(1);
			for (long i = 0; i < HOG_TURNS; i++)
				if (__atomic_load_n(written, __ATOMIC_RELAXED))
					_exit(0);
			_exit(1);
		}
		*written = write(fd, "urgent", 6) == 6;
		waitpid(hog, &status, 0);
	}

	kill(flooder, SIGKILL);
	if (status)
		errx(1, "the writer waited for a less urgent task");
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} cases[] = {
		{ "killed", killed }, { "exiting", exiting }, { "signalled", signalled },
		{ "stopped", stopped }, { "priority", priority },
	};

	arguments = argv;
	for (size_t i = 0; argc > 2 && i < ARRAY_SIZE(cases); i++) {
		if (!strcmp(argv[1], cases[i].name)) {
			cases[i].run();
			return 0;
		}
	}

	errx(2, "usage: contend CASE LCD [ADAPTER ADDRESS]");
}
