// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl report: what a bug report needs, and nothing that is private. */

#include <glob.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "commands.h"
#include "lib/attribute.h"
#include "lib/log.h"
#include "lib/plan.h"
#include "lib/text.h"

#define NEEDS_ROOT	"(not readable; try sudo lcdctl report)"

static void print_fact(const char *name, const char *value)
{
	char *plain = text_plain(*value ? value : UNKNOWN);

	printf("%s = %s\n", name, plain);
	free(plain);
}

static void print_versions(void)
{
	char value[VALUE_SIZE] = "", text[ATTRIBUTE_SIZE];
	struct utsname kernel;
	const char *name;
	char *link;

	uname(&kernel);
	print_fact("lcdctl", VERSION);

	/* DKMS's link for this kernel leads to VERSION/RELEASE/MACHINE. */
	link = format(ROOT "/var/lib/dkms/textlcd/kernel-%s-%s", kernel.release, kernel.machine);
	if (readlink(link, value, sizeof(value) - 1) > 0)
		value[strcspn(value, "/")] = '\0';
	free(link);
	print_fact("driver in DKMS", value);
	printf("kernel = %s %s\n", kernel.release, kernel.machine);

	read_file(ROOT "/etc", "os-release", text, sizeof(text));
	name = strstr(text, "PRETTY_NAME=");
	if (!name || sscanf(name, "PRETTY_NAME=\"%127[^\"\n]", value) != 1)
		value[0] = '\0';
	print_fact("system", value);

	if (!read_value(DEVICE_TREE, "model", value))
		read_value(ROOT "/sys/class/dmi/id", "product_name", value);
	print_fact("board", value);
}

static void print_boot_lines(void)
{
	struct config config;
	struct plan plan;

	if (!config_read(&config, config_path()))
		puts(config.problem);
	for (int i = 0; i < config.count; i++) {
		const char *value = config.lines[i].value;
		char *place, *text;

		if (!plan_of_line(&plan, &config, i))
			continue;
		place = config_place(&config, i);
		text = plan_text(&plan);
		print_fact(place, is_stock_overlay(value) ? value : text);
		free(text);
		free(place);
	}
	config_free(&config);
}

static void print_counters(const struct display *lcd)
{
	char *dir = format(ROOT "/sys/kernel/debug/textlcd/%s", lcd->name);
	char *pattern = format("%s/*", dir), value[VALUE_SIZE];
	glob_t files = { };

	printf("\n[%s counters]\n", lcd->name);
	if (glob(pattern, 0, NULL, &files))
		puts(NEEDS_ROOT);
	for (size_t i = 0; i < files.gl_pathc; i++)
		if (read_value(dir, last_component(files.gl_pathv[i]), value))
			print_fact(last_component(files.gl_pathv[i]), value);
	globfree(&files);
	free(pattern);
	free(dir);
}

int command_report(const struct options *options, char **args)
{
	char *log = log_read(0, NULL), value[VALUE_SIZE];
	struct display *list;
	int count = display_list(&list);

	print_versions();
	puts("\n[boot]");
	print_boot_lines();

	for (int i = 0; i < count; i++) {
		printf("\n[%s]\n", list[i].name);
		link_name(list[i].dir, "device", value);
		print_fact("device", value);
		read_value(list[i].dir, "device/modalias", value);
		print_fact("modalias", value);
		print_attributes(&list[i], false);
		print_counters(&list[i]);
	}
	printf("\n[log]\n%s", log ?: NEEDS_ROOT "\n");
	free(list);
	free(log);
	return EXIT_SUCCESS;
}
