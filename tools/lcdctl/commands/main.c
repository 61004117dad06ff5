// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: set up and use the displays of the textlcd driver. This file reads the command line. */

#include <ctype.h>
#include <getopt.h>
#include <string.h>

#include "commands.h"

#define ANY		INT_MAX
#define HELP_WIDTH	80
#define HELP_INDENT	21

static const struct command {
	const char *name;	/* NULL for a heading */
	int (*run)(const struct options *options, char **args);
	const char *options;
	const char *arguments;
	int min_args, max_args;
	const char *help;
} commands[] = {
#define HEADING(text)		{ .help = text },
#define COMMAND(name, ...)	{ #name, command_##name, __VA_ARGS__ },
#include "list.h"
};

static struct options given;

/* An underscore after a name keeps it from being a word of C. */
static struct known_option {
	char name[16];
	const char **value;
	const char *argument;
	const char *help;
} known[] = {
#define OPTION(name, ...)	{ #name, &given.name, __VA_ARGS__ },
#include "cli/options.h"
};

/* getopt_long() gives an option's place in known[], or one of the letters. */
static struct option long_options[ARRAY_SIZE(known) + 4];

static void prepare_options(void)
{
	struct option *option = long_options;

	for (size_t i = 0; i < ARRAY_SIZE(known); i++) {
		*strchrnul(known[i].name, '_') = '\0';
		*option++ = (struct option){ known[i].name, !!known[i].argument, NULL, i };
		if (known[i].value == &given.center)
			*option++ = (struct option){ "centre", no_argument, NULL, i };
	}
	*option++ = (struct option){ "help", no_argument, NULL, 'h' };
	*option = (struct option){ "version", no_argument, NULL, 'V' };
}

/* Prints a word after a space, on the next line if need be. Returns the column after it. */
static int print_word(FILE *out, int column, char *word)
{
	if (column + strlen(word) >= HELP_WIDTH)
		column = fprintf(out, "\n       ") - 1;
	column += fprintf(out, " %s", word);
	free(word);
	return column;
}

static int print_form(FILE *out, int column, const struct command *command)
{
	column += fprintf(out, "%s", command->name);
	for (const struct known_option *option = known + 1; option < known + ARRAY_SIZE(known);
	     option++)
		if (has_word(command->options, option->name))
			column = print_word(out, column, format("[--%s%s%s]", option->name,
								option->argument ? " " : "",
								option->argument ?: ""));
	if (*command->arguments)
		column = print_word(out, column, copy_string(command->arguments));
	return column;
}

static void print_help(FILE *out, int column, const char *help)
{
	if (column + 2 > HELP_INDENT)
		column = fprintf(out, "\n") - 1;
	fprintf(out, "%*s%s\n", HELP_INDENT - column, "", help);
}

static void print_usage(FILE *out)
{
	fputs("Usage: lcdctl [-d DISPLAY] COMMAND\n", out);
	for (const struct command *command = commands; command < commands + ARRAY_SIZE(commands);
	     command++)
		if (command->name)
			print_help(out, print_form(out, fprintf(out, "  "), command),
				   command->help);
		else
			fprintf(out, "\n%s:\n", command->help);

	fputs("\nOptions:\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(known); i++)
		print_help(out, fprintf(out, "  %s--%s%s%s", i ? "" : "-d, ", known[i].name,
					known[i].argument ? " " : "", known[i].argument ?: ""),
			   known[i].help);
	print_help(out, fprintf(out, "  -h, --help"), "show this help");
	print_help(out, fprintf(out, "  -V, --version"), "show the version");
	print_help(out, fprintf(out, "  --"), "what follows is text, even if it starts with -");
}

/* -5°C and "- item" are text. */
static bool is_option(const char *arg)
{
	return arg[0] == '-' && isalpha((unsigned char)arg[arg[1] == '-' ? 2 : 1]);
}

static int finish(int status)
{
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return status;
}

static void read_option(int argc, char **argv)
{
	int found = getopt_long(argc, argv, "+d:hV", long_options, NULL);
	static int keys;

	switch (found) {
	case '?':
		exit(EXIT_USAGE);
	case 'h':
		print_usage(stdout);
		exit(finish(EXIT_SUCCESS));
	case 'V':
		puts("lcdctl " VERSION);
		exit(finish(EXIT_SUCCESS));
	case 'd':
		given.display = optarg;
		break;
	default:
		*known[found].value = optarg ?: "";
		if (known[found].value == &given.keys)
			given.all_keys[keys++] = optarg;
	}
}

/* Fills @words with the command and its arguments, and returns how many there are. */
static int read_arguments(int argc, char **argv, char **words)
{
	bool literal = false;
	int count = 0;

	while (optind < argc) {
		if (!literal && !strcmp(argv[optind], "--")) {
			literal = true;
			optind++;
		} else if (!literal && is_option(argv[optind])) {
			read_option(argc, argv);
		} else {
			words[count++] = argv[optind++];
			/* The options of the program that run starts are its own. */
			literal |= count == 2 && !strcmp(words[0], "run");
		}
	}
	return count;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (commands[i].name && !strcmp(commands[i].name, name))
			return &commands[i];
	errx(EXIT_USAGE, "unknown command '%s'; try --help", name);
}

static int run(const struct command *command, int count, char **args)
{
	for (size_t i = 0; i < ARRAY_SIZE(known); i++)
		if (*known[i].value && !has_word(command->options, known[i].name))
			errx(EXIT_USAGE, "%s does not take --%s; try --help", command->name,
			     known[i].name);
	if (count >= command->min_args && count <= command->max_args)
		return command->run(&given, args);

	fputs("lcdctl: wrong number of arguments; the form is: ", stderr);
	print_form(stderr, fprintf(stderr, "lcdctl "), command);
	putc('\n', stderr);
	return EXIT_USAGE;
}

int main(int argc, char **argv)
{
	char **words = zeroes((argc + 1) * sizeof(*words));
	int count, status = EXIT_USAGE;

	given.all_keys = zeroes((argc + 1) * sizeof(*given.all_keys));
	prepare_options();
	count = read_arguments(argc, argv, words);
	if (count)
		status = run(find_command(words[0]), count - 1, words + 1);
	else
		print_usage(stderr);
	free(words);
	return finish(status);
}
