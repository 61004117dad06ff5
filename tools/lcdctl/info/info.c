// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl info: shows screens that are made from templates and from files. */

#include <errno.h>
#include <locale.h>
#include <string.h>

#include "info.h"
#include "lib/attribute.h"

/* How long a command that runs once waits for a disk or a sensor */
#define PATIENCE_MS	1500

/* The values of the display's own settings are for lcdctl apply to try. */
static void check_names(struct settings *settings, const struct display *lcd)
{
	for (size_t i = 0; i < settings->count; i++) {
		const struct setting *line = &settings->all[i];

		if (setting_is_for(line, lcd) && !setting_is_for_info(line) &&
		    !attribute_is_known(line->name) && !attribute_exists(lcd, line->name, WRITABLE))
			settings_note(settings, line->line, copy_string("no such setting"));
	}
}

/* Returns false if the file has a mistake. */
bool info_read_settings(struct info *info)
{
	struct settings settings;
	bool good;

	screens_free(&info->screens);
	settings_read(&settings, info->options->config);
	screens_read(&info->screens, &settings, &info->lcd);
	check_names(&settings, &info->lcd);
	if (info->options->print && info->lcd.dir[0])
		mention_absent_displays(&settings);
	good = print_mistakes(&settings);
	settings_free(&settings);

	info->facts.fahrenheit = info->screens.fahrenheit;
	facts_forget(&info->facts);
	return good;
}

/* Says once why a file does not show. Returns false if it has said anything. */
bool info_tell_of_files(struct info *info)
{
	struct folder *folders = info->spool.folders;
	bool good = true;

	for (struct folder *folder = folders; folder < folders + FOLDERS; folder++) {
		if (folder->overfull && !folder->told) {
			warnx("%s has more than %d files; the others are skipped", folder->path,
			      FOLDER_FILES);
			folder->told = true;
			good = false;
		}
		for (int i = 0; i < folder->count; i++) {
			struct entry *file = &folder->entries[i];
			char *name;

			if (!file->problem || file->told)
				continue;
			name = text_plain(file->name);
			warnx("%s/%s is skipped: %s", folder->path, name, file->problem);
			free(name);
			file->told = true;
			good = false;
		}
	}
	return good;
}

static void take_arguments(struct info *info, char **args)
{
	const struct display *lcd = &info->lcd;
	char *why;

	screens_init(&info->screens);
	for (int row = 0; row < lcd->rows; row++) {
		const char *text = *args ? *args++ : "";

		info->screens.foreign[row] = !*text;
		info->screens.all[0].rows[row] = template_parse(text, &why);
		if (!info->screens.all[0].rows[row])
			errx(EXIT_USAGE, "%s", why);
	}
	if (*args)
		errx(EXIT_USAGE, "%s has rows 0 to %d; put quotes round each template", lcd->name,
		     lcd->rows - 1);
}

static void print_turn(struct info *info, const struct turn *turn)
{
	char *name = text_plain(turn->screen ? turn->screen->name ?: "" : turn->name);
	const char *note = turn->alert ? " (an alert now)" : "";
	struct line lines[MAX_ROWS];

	if (!turn_is_wanted(turn, &info->facts))
		note = " (skipped now)";
	if (!turn->screen)
		printf("%s/%s%s\n", info->spool.folders[turn->alert ? ALERTS : SCREENS].path, name,
		       note);
	else if (turn->screen->name)
		printf("[screen %s]%s\n", name, note);
	else
		printf("[%s]\n", info->lcd.name);
	free(name);

	glass_render(info, turn, lines);
	for (int row = 0; row < info->lcd.rows; row++) {
		wchar_t *cells = glass_join(&lines[row], info->lcd.columns);
		char *text = text_encode(cells, wcslen(cells));

		printf("|%s|\n", text);
		free(text);
		free(cells);
		line_free(&lines[row]);
	}
}

static int run_once(struct info *info)
{
	const struct options *options = info->options;
	bool good = info->from_arguments || info_read_settings(info);
	int error;

	info->facts.patience_ms = PATIENCE_MS;
	info->glass.lasting = true;
	if (options->clear) {
		light_start(info);
	} else {
		good &= info_tell_of_files(info);
		turns_update(info, 0, 0);
	}

	if (options->print) {
		for (int i = 0; i < info->turns.count; i++)
			print_turn(info, &info->turns.all[i]);
		return good ? EXIT_SUCCESS : EXIT_FAILURE;
	}

	error = glass_show(info, info->turns.now);
	if (error == -EIO)
		errx(EXIT_FAILURE, "%s does not answer; 'lcdctl status' says more", info->lcd.name);
	if (error)
		display_failed(&info->lcd, error);
	return EXIT_SUCCESS;
}

int command_info(const struct options *options, char **args)
{
	static struct info info;
	int status;

	if (!!options->follow + !!options->print + !!options->clear > 1)
		errx(EXIT_USAGE, "choose one of --follow, --print and --clear");

	/* A settings file can be checked on a machine with no display. */
	if (options->print && !options->display && !display_find(&info.lcd, NULL)) {
		info.lcd = (struct display){ .name = "lcd0", .columns = 20, .rows = 4 };
	} else {
		need_display(&info.lcd, options->display);
		need_sysfs(&info.lcd);
	}

	setlocale(LC_TIME, "");
	info.options = options;
	info.from_arguments = *args;
	if (*args)
		take_arguments(&info, args);
	spool_open(&info.spool);
	info.facts.files = &info.spool.folders[VALUES];

	status = options->follow ? info_follow(&info) : run_once(&info);
	glass_free(&info.glass);
	turns_free(&info.turns);
	facts_free(&info.facts);
	spool_close(&info.spool);
	screens_free(&info.screens);
	return status;
}
