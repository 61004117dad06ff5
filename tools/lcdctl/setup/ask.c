// SPDX-License-Identifier: GPL-2.0-only
/* Questions on standard output, and a person's answers from standard input. */

#include <err.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

static atomic_bool interrupted;

static void interrupt(int signal)
{
	interrupted = true;
}

/* A signal ends the question, so that setup can take back what it was trying. */
void ask_catch_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
	const struct sigaction action = { .sa_handler = interrupt };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);
}

void give_up(void)
{
	fflush(stdout);
	errx(EXIT_FAILURE, "setup has stopped, and no file was changed");
}

void stop_if_interrupted(void)
{
	if (interrupted)
		give_up();
}

/* An empty answer takes the @suggestion, if there is one. q or the end of input gives up. */
char *ask_line(const char *question, const char *suggestion)
{
	for (;;) {
		char *answer = NULL;
		size_t size;

		if (suggestion)
			printf("%s [%s]: ", question, suggestion);
		else
			printf("%s: ", question);
		fflush(stdout);

		stop_if_interrupted();
		if (getline(&answer, &size, stdin) < 0) {
			putchar('\n');
			give_up();
		}

		answer = trim(text_plain(answer));
		if (!strcasecmp(answer, "q") || !strcasecmp(answer, "quit"))
			give_up();
		if (*answer || suggestion)
			return format("%s", *answer ? answer : suggestion);
	}
}

bool is_yes(const char *answer)
{
	return !strcasecmp(answer, "y") || !strcasecmp(answer, "yes");
}

bool is_no(const char *answer)
{
	return !strcasecmp(answer, "n") || !strcasecmp(answer, "no");
}

bool ask_yes(const char *question)
{
	for (;;) {
		const char *answer = ask_line(format("%s Type y or n", question), NULL);

		if (is_yes(answer) || is_no(answer))
			return is_yes(answer);
	}
}

/* Returns an index. A choice that is NULL is not offered. */
int ask_choice(const char *question, const char *const *choices, int count)
{
	int *offered = resize(NULL, count * sizeof(*offered));
	int total = 0, number;

	printf("\n%s\n", question);
	for (int i = 0; i < count; i++) {
		if (!choices[i])
			continue;
		offered[total++] = i;
		printf("%3d  %s\n", total, choices[i]);
	}

	while (!parse_int(ask_line("Type its number, or q to stop", NULL), 1, total, &number))
		printf("The numbers are 1 to %d.\n", total);
	return offered[number - 1];
}
