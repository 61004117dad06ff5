// SPDX-License-Identifier: GPL-2.0-only
/*
 * The file that makes the displays at each boot: a Raspberry Pi's config.txt, or else
 * a file of udev rules. This finds the displays in it.
 */

#include <string.h>

#include "setup.h"

#define RULES		RULES_FOLDER "/61-textlcd-setup.rules"
#define RULES_MORE	"ACTION=="

/* Debian's own images make config.txt anew at each upgrade, with this file at its end. */
#define DEBIAN_CUSTOM	ROOT "/etc/default/raspi-firmware-custom"

static struct entry *add_entry(struct bootfile *file, const struct plan *plan)
{
	if (file->count == TEXTLCD_MAX_DISPLAYS)
		errx(EXIT_FAILURE, "%s has more than %d displays", file->config.files[0].path,
		     TEXTLCD_MAX_DISPLAYS);
	file->entries = make_room(file->entries, file->count, sizeof(*file->entries));
	file->entries[file->count] = (struct entry){
		.plan = *plan, .device = plan_device(plan), .is_exact = true, .new_number = -1,
	};
	return &file->entries[file->count++];
}

static void read_rules(struct bootfile *file)
{
	struct entry *entry = NULL;
	const char *text;
	struct plan plan;

	file->is_rules = true;
	if (!config_add_file(&file->config, RULES))
		errx(EXIT_FAILURE, "%s", file->config.problem);

	text = file->config.files[0].text ?: "";
	for (size_t start = 0, end; text[start]; start = end) {
		size_t length = strcspn(text + start, "\n");
		char *copy = format("%.*s", (int)length, text + start), *line = trim(copy);

		end = start + length + !!text[start + length];
		if (starts_with(line, RULES_PLAN "textlcd-")) {
			plan_parse(&plan, line + strlen(RULES_PLAN));
			entry = add_entry(file, &plan);
			entry->start = start;
		} else if (!starts_with(line, RULES_MORE)) {
			entry = NULL;
		}
		if (entry)
			entry->end = end;
		free(copy);
	}
}

/* Volumio and older Ubuntu replace config.txt, and end it with a file for the owner's lines. */
static int find_target(const struct config *config)
{
	const struct config_line *last = NULL;

	for (int i = 0; i < config->count; i++)
		if (!config->lines[i].file)
			last = &config->lines[i];
	if (!last || !line_is(last, "include") ||
	    !has_word("userconfig.txt usercfg.txt", last->value))
		return 0;

	for (int i = 1; i < config->file_count; i++)
		if (!strcmp(last_component(config->files[i].path), last->value))
			return i;
	return 0;
}

static void read_config(struct bootfile *file, const char *path)
{
	const struct config *config = &file->config;
	struct entry *entry = NULL;
	struct plan plan;

	if (!config_read(&file->config, path))
		errx(EXIT_FAILURE, "%s", config->problem);

	for (int i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		if (line->applies && plan_of_line(&plan, config, i)) {
			entry = add_entry(file, &plan);
			entry->line = i;
			entry->is_stock = is_stock_overlay(line->value);
			entry->is_exact = !entry->is_stock && !line->is_cut;
		} else if (entry && line->scope == entry->line && line_is(line, "dtparam")) {
			entry->is_exact &= !line->is_cut;
		}
	}
}

void boot_read(struct boot *boot)
{
	struct bootfile *first = &boot->files[boot->count++];

	boot->has_overlays = exists("%s", config_path());
	if (!boot->has_overlays) {
		if (!exists(RULES_FOLDER))
			errx(EXIT_FAILURE, "there is no config.txt, and no " RULES_FOLDER);
		read_rules(first);
		return;
	}

	read_config(first, config_path());
	if (config_has_moved(&first->config))
		errx(EXIT_FAILURE, CONFIG_MOVED);
	first->target = find_target(&first->config);
	mention_idle_lines(&first->config);
	if (strstr(first->config.files[0].text ?: "", last_component(DEBIAN_CUSTOM)))
		read_config(&boot->files[boot->count++], DEBIAN_CUSTOM);
}

/* Its overlay and parameters, and where they stand */
const char *entry_text(const struct bootfile *file, const struct entry *entry)
{
	const char *text = keep(plan_text(&entry->plan));

	if (file->is_rules)
		return plain(text);
	if (entry->is_stock)
		text = file->config.lines[entry->line].value;
	return phrase("%s (%s)", plain(text), keep(config_place(&file->config, entry->line)));
}

static bool is_in_doubt(const struct bootfile *file, const struct entry *entry)
{
	return !file->is_rules && file->config.lines[entry->line].in_doubt;
}

/*
 * Marks the entries that give way to @plan, which is NULL for a removal. @old is the entry that
 * is being corrected or removed, perhaps in the other file; or NULL.
 */
void bootfile_mark(struct bootfile *file, const struct entry *old, const struct plan *plan)
{
	const char *device = plan ? plan_device(plan) : "";
	struct entry *end = entries_end(file);

	file->place = NULL;
	for (struct entry *entry = file->entries; entry < end; entry++) {
		entry->goes = (!entry->is_stock && !strcmp(entry->device, device)) ||
			      (old && !strcmp(entry->device, old->device) &&
			       (!entry->is_stock || old->is_stock));
		if (entry == old || (entry->goes && !file->place))
			file->place = entry;
	}

	/* Lines under filters such as [gpio4=0] and [gpio4=1] are for different boots. */
	for (struct entry *entry = file->entries; entry < end; entry++)
		if (entry->goes && entry != file->place)
			entry->goes = !is_in_doubt(file, entry) && !is_in_doubt(file, file->place);
}
