// SPDX-License-Identifier: GPL-2.0-only
/* Which screen shows when. Screens take turns, and while there is an alert it has every second. */

#include <string.h>

#include "info.h"

/* A screen that only "next" shows stays this long, and none waits longer for its marquee. */
#define LONGEST_MS	30000

/* Turns end on the service's tick, and the nearest one will do. */
#define HALF_TICK_MS	500

enum sort { PLAIN, ALERT, ANY };

bool turn_is_wanted(const struct turn *turn, struct facts *facts)
{
	if (!turn->screen || !turn->screen->when || turn->alert)
		return true;
	facts->max_age = turn->screen->max_age;
	return condition_holds(turn->screen->when, facts);
}

static bool raises_alert(const struct screen *screen, struct facts *facts, int max_age)
{
	facts->max_age = max_age;
	return condition_holds(screen->alert, facts) &&
	       (!screen->when || condition_holds(screen->when, facts));
}

static struct turn *add_turn(struct turns *turns, struct turn turn)
{
	turns->all = make_room(turns->all, turns->count, sizeof(turn));
	turns->all[turns->count] = turn;
	return &turns->all[turns->count++];
}

static void add_screen(struct info *info, int index)
{
	const struct screen *screen = &info->screens.all[index];
	struct turn *turn = add_turn(&info->turns, (struct turn){ .screen = screen });

	snprintf(turn->key, sizeof(turn->key), "0%03d", index);
	turn->takes_turns = screen->seconds;

	/* Age alone never ends an alert. */
	turn->alert = screen->alert && (raises_alert(screen, &info->facts, screen->max_age) ||
					raises_alert(screen, &info->facts, 0));
}

/* An empty file is no screen, and an empty alert shows its name. */
static void add_files(struct info *info, enum folder_kind kind)
{
	const struct folder *folder = &info->spool.folders[kind];

	for (int i = 0; i < folder->count; i++) {
		const struct entry *file = &folder->entries[i];
		bool empty = file->text && !file->text[strspn(file->text, " \t\n")];
		struct turn *turn;

		if (!file->text || (empty && kind == SCREENS))
			continue;
		turn = add_turn(&info->turns, (struct turn){
			.name = file->name,
			.text = empty ? file->name : file->text,
			.alert = kind == ALERTS,
			.takes_turns = true,
		});
		snprintf(turn->key, sizeof(turn->key), "%d%s", kind, file->name);
	}
}

static const struct turn *find_turn(const struct turns *turns, const char *key)
{
	for (int i = 0; i < turns->count; i++)
		if (!strcmp(turns->all[i].key, key))
			return &turns->all[i];
	return NULL;
}

/* The first turn of that sort after @key, starting again at the end */
static const struct turn *next_turn(struct info *info, const char *key, enum sort sort)
{
	const struct turns *turns = &info->turns;
	int first = 0;

	while (first < turns->count && strcmp(turns->all[first].key, key) <= 0)
		first++;
	for (int i = 0; i < turns->count; i++) {
		const struct turn *turn = &turns->all[(first + i) % turns->count];
		bool suits = turn->alert ? sort == ALERT : sort == PLAIN && turn->takes_turns;

		if ((suits || sort == ANY) && turn_is_wanted(turn, &info->facts))
			return turn;
	}
	return NULL;
}

static void begin_turn(struct turns *turns, const struct turn *turn, bool by_hand)
{
	turns->now = turn;
	turns->since = now_ms();
	turns->by_hand = by_hand;
	if (turn)
		memcpy(turns->last[turn->alert], turn->key, sizeof(turn->key));
}

static bool may_stay(struct info *info)
{
	const struct turn *turn = info->turns.now;

	return turn && (turn->takes_turns || turn->alert || info->turns.by_hand) &&
	       turn_is_wanted(turn, &info->facts);
}

static bool is_over(const struct turns *turns, long long scroll_ms)
{
	const struct turn *turn = turns->now;
	long long ms = USUAL_SECONDS * MS_PER_S;

	if (turn->screen && turn->takes_turns)
		ms = (long long)turn->screen->seconds * MS_PER_S;
	else if (turn->screen && !turn->alert)
		ms = LONGEST_MS;
	ms = max(ms, min_t(long long, scroll_ms, LONGEST_MS));
	return now_ms() + HALF_TICK_MS >= turns->since + ms;
}

static void move_on(struct info *info, bool after_alert)
{
	struct turns *turns = &info->turns;
	const struct turn *turn = next_turn(info, turns->last[!after_alert], !after_alert) ?:
				  next_turn(info, turns->last[after_alert], after_alert);

	if (turn || !may_stay(info))
		begin_turn(turns, turn, false);
}

/* An alert that has just begun, or else a file that has just come */
static const struct turn *find_new(const struct turns *turns, const struct turns *old, bool alert)
{
	for (const struct turn *turn = turns->all; turn < turns->all + turns->count; turn++) {
		const struct turn *before = find_turn(old, turn->key);

		if (alert ? turn->alert && !(before && before->alert) : !before && !turn->screen)
			return turn;
	}
	return NULL;
}

/* @scroll_ms is how long the screen that shows needs for its marquees. */
struct news turns_update(struct info *info, int nexts, long long scroll_ms)
{
	struct turns *turns = &info->turns, old = *turns;
	bool was_alert = old.now && old.now->alert;
	const struct turn *new;
	struct news news;

	turns->all = NULL;
	turns->count = 0;
	for (int i = 0; i < info->screens.count; i++)
		if (!info->screens.all[i].left_out)
			add_screen(info, i);
	if (!info->from_arguments) {
		add_files(info, SCREENS);
		add_files(info, ALERTS);
	}
	turns->now = old.now ? find_turn(turns, old.now->key) : NULL;

	new = find_new(turns, &old, true);
	news = (struct news){ .new_alert = new, .any_alert = next_turn(info, "", ALERT) };
	if (!new && old.started && !(turns->now && turns->now->alert))
		new = find_new(turns, &old, false);

	if (new)
		begin_turn(turns, new, false);
	else if (!nexts && (!may_stay(info) || is_over(turns, scroll_ms)))
		move_on(info, was_alert);
	for (int i = 0; !new && i < min(nexts, MAX_TURNS); i++)
		begin_turn(turns, next_turn(info, turns->now ? turns->now->key : "", ANY), true);

	turns->started = true;
	turns_free(&old);
	return news;
}

void turns_free(struct turns *turns)
{
	free(turns->all);
}
