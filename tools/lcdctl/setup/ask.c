// SPDX-License-Identifier: GPL-2.0-only
/* Questions on standard output, and a person's answers from standard input. */

#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

/* No dialogue is this long, so input that is no person's has gone wrong by then. */
#define MAX_ANSWERS	100

static atomic_bool interrupted;
static char **kept;
static size_t kept_count;

/* Takes over a string from malloc(). */
const char *keep(char *text)
{
	kept = make_room(kept, kept_count, sizeof(*kept));
	kept[kept_count++] = text;
	return text;
}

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

	/* If the parent ignores this, no child could be waited for. */
	signal(SIGCHLD, SIG_DFL);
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

static const char *read_answer(void)
{
	char line[LINE_SIZE];
	static int answers;
	size_t length = 0;
	int c;

	stop_if_interrupted();
	while ((c = getchar()) > 0 && c != '\n' && length < sizeof(line) - 1)
		line[length++] = c;
	line[length] = '\0';
	stop_if_interrupted();

	if ((c == '\n' || (c == EOF && length)) &&
	    (isatty(STDIN_FILENO) || answers++ < MAX_ANSWERS))
		return trim((char *)plain(line));
	puts(c == EOF ? "" : "\nThe input does not answer the questions. A script can use --yes.");
	give_up();
}

/* An empty answer takes the @suggestion, if there is one. q or the end of input gives up. */
const char *ask_line(const char *question, const char *suggestion)
{
	for (;;) {
		const char *answer;

		if (suggestion)
			printf("%s [%s]: ", question, suggestion);
		else
			printf("%s: ", question);
		fflush(stdout);

		answer = read_answer();
		if (!strcasecmp(answer, "q") || !strcasecmp(answer, "quit"))
			give_up();
		if (*answer || suggestion)
			return *answer ? answer : suggestion;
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
		const char *answer = ask_line(phrase("%s Type y or n", question), NULL);

		if (is_yes(answer) || is_no(answer))
			return is_yes(answer);
	}
}

/* Returns an index. A choice that is NULL is not offered. */
int ask_choice(const char *question, const char *const *choices, int count)
{
	int total = 0, number, index = -1;

	printf("\n%s\n", question);
	for (int i = 0; i < count; i++)
		if (choices[i])
			printf("%3d  %s\n", ++total, choices[i]);

	while (!parse_int(ask_line("Type its number, or q to stop", NULL), 1, total, &number))
		printf("The numbers are 1 to %d.\n", total);
	while (number)
		number -= !!choices[++index];
	return index;
}
