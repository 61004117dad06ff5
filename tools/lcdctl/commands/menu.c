// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl menu: a list on a page, from which keys choose an item. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "input.h"
#include "key.h"
#include "lib/page.h"

struct menu {
	char **items;
	int count;
	int chosen;
	int top;	/* the item in the first row */
	char *text;	/* what the items point into, if they come from standard input */
};

/* Blank lines are no items. */
static void read_items(struct menu *menu)
{
	bool more;
	wchar_t *text = input_file(STDIN_FILENO, STANDARD_INPUT, NEVER, &more);

	if (more)
		errx(EXIT_FAILURE, "a menu takes up to %d KiB of items", INPUT_SIZE / 1024);
	menu->text = text_encode(text, wcslen(text));
	free(text);

	for (char *line = strtok(menu->text, "\n"); line; line = strtok(NULL, "\n")) {
		if (!line[strspn(line, " \t")])
			continue;
		menu->items = make_room(menu->items, menu->count, sizeof(line));
		menu->items[menu->count++] = line;
	}
	if (!menu->count)
		errx(EXIT_FAILURE, "the menu has no items");
}

static void take_items(struct menu *menu, char **args)
{
	free(input_arguments(args));
	for (; *args; args++) {
		menu->items = make_room(menu->items, menu->count, sizeof(*args));
		menu->items[menu->count++] = *args;
	}
}

static void show(struct page *page, struct menu *menu)
{
	enum textlcd_rom rom = display_rom(&page->lcd);
	struct grid grid;
	int error;

	grid_init(&grid, page->lcd.columns, page->lcd.rows);
	menu->top = clamp_t(int, menu->top, menu->chosen - grid.rows + 1, menu->chosen);
	for (int row = 0; row < grid.rows && menu->top + row < menu->count; row++) {
		char *item = text_plain(menu->items[menu->top + row]);
		wchar_t *cells = text_cells_of(item, rom);

		layout_field(grid.cells[row] + 1, grid.columns - 1, cells, wcslen(cells),
			     ALIGN_LEFT);
		free(cells);
		free(item);
	}
	grid.cells[menu->chosen - menu->top][0] = L'→';

	/* After -EIO the driver has the menu, and shows it when the panel answers again. */
	error = page_show(page, &grid);
	if (error && error != -EIO)
		display_failed(&page->lcd, error);
}

int command_menu(const struct options *options, char **args)
{
	struct menu menu = { };
	struct display lcd;
	struct page page;
	struct keys keys;
	int key;

	need_display(&lcd, options->display);
	if (*args)
		take_items(&menu, args);
	else
		read_items(&menu);
	need_keys(&keys, options);
	page_init(&page, &lcd, true);

	do {
		show(&page, &menu);
		key = next_key(&keys, options);
		menu.chosen = (menu.chosen + menu.count + (key == DOWN) - (key == UP)) % menu.count;
	} while (key == UP || key == DOWN);

	page_close(&page);
	keys_close(&keys);
	if (key == ENTER || key == RIGHT)
		puts(menu.items[menu.chosen]);
	free(menu.items);
	free(menu.text);
	return key == ENTER || key == RIGHT ? EXIT_SUCCESS : EXIT_FAILURE;
}
