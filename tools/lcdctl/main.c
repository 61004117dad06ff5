// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: set up and use the displays of the textlcd driver. This file reads the command line. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

static const struct option long_options[] = {
	{ "address", required_argument, NULL, 'a' },
	{ "bus", required_argument, NULL, 'b' },
	{ "center", no_argument, NULL, 'c' },
	{ "centre", no_argument, NULL, 'c' },
	{ "config", required_argument, NULL, 'C' },
	{ "display", required_argument, NULL, 'd' },
	{ "follow", no_argument, NULL, 'F' },
	{ "for", required_argument, NULL, 'f' },
	{ "help", no_argument, NULL, 'h' },
	{ "module", required_argument, NULL, 'm' },
	{ "row", required_argument, NULL, 'r' },
	{ "version", no_argument, NULL, 'V' },
	{ "yes", no_argument, NULL, 'y' },
	{ }
};

static const struct command {
	const char *name;
	int min_args;
	int max_args;
	const char *options;	/* by their letters in long_options */
	int (*run)(const struct options *options, char **args);
} commands[] = {
	{ "apply", 0, 0, "dC", command_apply },
	{ "bar", 0, 1, "drf", command_bar },
	{ "big", 0, INT_MAX, "df", command_big },
	{ "clear", 0, 0, "d", command_clear },
	{ "get", 0, 1, "d", command_get },
	{ "glyph", 1, 2, "d", command_glyph },
	{ "headers", 0, 0, "", command_headers },
	{ "info", 0, INT_MAX, "dCF", command_info },
	{ "modules", 0, 0, "", command_modules },
	{ "print", 0, INT_MAX, "drcf", command_print },
	{ "rom", 0, 0, "d", command_rom },
	{ "run", 1, INT_MAX, "d", command_run },
	{ "set", 2, 2, "d", command_set },
	{ "setup", 0, 0, "myba", command_setup },
	{ "status", 0, 0, "d", command_status },
	{ "test", 0, 0, "d", command_test },
	{ "watch", 0, 0, "d", command_watch },
};

static const char usage[] =
	"Usage: lcdctl [-d DISPLAY] COMMAND\n"
	"\n"
	"Setting up:\n"
	"  setup [--module NAME] [--bus N] [--address A] [--yes]\n"
	"                     try a newly wired display, and set it up for every boot\n"
	"  modules            list the modules that are known by name\n"
	"  status             list the displays, and say why one does not work\n"
	"  test               show a pattern that reveals wrong sizes and wiring\n"
	"  rom                page through the character ROM, to tell which it is\n"
	"  headers            check that the driver can be built for this kernel\n"
	"\n"
	"Showing things:\n"
	"  print [--row N] [--center] [--for SECONDS] [TEXT...]\n"
	"                     replace the screen or one row; rows count from 0\n"
	"  clear              empty the screen\n"
	"  bar [--row N] [--for SECONDS] PERCENT\n"
	"                     draw a bar across a row\n"
	"  big [--for SECONDS] TEXT\n"
	"                     show a number or a time as high as the display\n"
	"  info [--follow] [--config FILE] [ROW...]\n"
	"                     show this machine's name, IP address and temperature\n"
	"  run COMMAND...     run a program with its output on the display\n"
	"  glyph SLOT [FILE]  define a user glyph from a drawing in # and .\n"
	"  watch              mirror the screen in this terminal\n"
	"\n"
	"Settings:\n"
	"  get [NAME]         print one setting, or all\n"
	"  set NAME VALUE     change a setting until the next boot\n"
	"  apply [--config FILE]\n"
	"                     read /etc/textlcd.conf, and apply its settings\n"
	"\n"
	"Options:\n"
	"  -d, --display=DISPLAY  lcd1, /dev/lcd1, 1 or a label; default: the first\n"
	"  -h, --help             show this help\n"
	"  -V, --version          show the version\n"
	"  --                     what follows is text, even if it starts with -\n";

/* Each option's argument, by its letter */
static const char *given[UCHAR_MAX + 1];

/* -5°C and "- item" are text. */
static bool is_option(const char *arg)
{
	return arg[0] == '-' && isalpha((unsigned char)arg[arg[1] == '-' ? 2 : 1]);
}

static void read_option(int argc, char **argv)
{
	int letter = getopt_long(argc, argv, "+d:hV", long_options, NULL);

	if (letter == '?')
		exit(EXIT_USAGE);
	given[letter] = optarg ? optarg : "";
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
	words[count] = NULL;
	return count;
}

/* In the usage text, a command's line ends where two spaces begin its description. */
static void refuse_arguments(const char *name)
{
	const char *line = strstr(usage, format("\n  %s ", name)) + strlen("\n  ");
	int length = 0;

	while (line[length] != '\n' && !starts_with(line + length, "  "))
		length++;
	errx(EXIT_USAGE, "wrong number of arguments; the form is: lcdctl %.*s", length, line);
}

static int run(const struct command *command, int count, char **args)
{
	const struct options options = {
		.address = given['a'],
		.bus = given['b'],
		.center = given['c'],
		.config = given['C'],
		.display = given['d'],
		.follow = given['F'],
		.module = given['m'],
		.row = given['r'],
		.seconds = given['f'],
		.yes = given['y'],
	};

	for (const struct option *option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s does not take --%s; try --help", command->name,
			     option->name);
	if (count < command->min_args || count > command->max_args)
		refuse_arguments(command->name);
	return command->run(&options, args);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	errx(EXIT_USAGE, "unknown command '%s'; try --help", name);
}

int main(int argc, char **argv)
{
	char **words = resize(NULL, (argc + 1) * sizeof(*words));
	int count = read_arguments(argc, argv, words);
	int status = EXIT_SUCCESS;

	if (given['h']) {
		fputs(usage, stdout);
	} else if (given['V']) {
		puts("lcdctl " VERSION);
	} else if (count) {
		status = run(find_command(words[0]), count - 1, words + 1);
	} else {
		fputs(usage, stderr);
		status = EXIT_USAGE;
	}

	if (fflush(stdout))
		err(EXIT_FAILURE, "standard output");
	return status;
}
