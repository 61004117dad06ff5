// SPDX-License-Identifier: GPL-2.0-only
/*
 * merge BASE.dtb OVERLAY.dtbo OUT.dtb [PARAMETER[=VALUE]]...
 *
 * Applies an overlay with its parameters, which fdtoverlay cannot, in the order
 * of the Raspberry Pi's loader: resolve labels, apply parameters, merge the
 * fragments that aim inside the overlay, merge the rest. It knows the part of
 * the parameter syntax that our overlays use, and refuses any other.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_SIZE	(256 * 1024)
#define TEXT_SIZE	256

/* libfdt wants a tree on an 8-byte boundary. */
static uint64_t base[TREE_SIZE / 8], overlay[TREE_SIZE / 8], snapshot[TREE_SIZE / 8];

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static void load(void *tree, const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file || !fread(tree, 1, TREE_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);
}

static void *cell_at(int node, const char *name, int offset)
{
	int length;
	char *value = fdt_getprop_w(overlay, node, name, &length);

	if (!value || offset + 4 > length)
		errx(1, "%s has no cell at %d", name, offset);
	return value + offset;
}

static void add_to_cell(void *cell, uint32_t delta)
{
	fdt32_st(cell, fdt32_ld(cell) + delta);
}

/* @fixups mirrors @node, and lists where it refers to the overlay's own nodes. */
static void shift_references(int node, int fixups, uint32_t delta)
{
	int property, child, length;
	const char *name;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &length);

		for (int i = 0; i < length / 4; i++)
			add_to_cell(cell_at(node, name, fdt32_ld(&offsets[i])), delta);
	}
	fdt_for_each_subnode(child, overlay, fixups) {
		name = fdt_get_name(overlay, child, NULL);
		shift_references(must(fdt_subnode_offset(overlay, node, name), name), child, delta);
	}
}

static void shift_phandles(void)
{
	uint32_t delta;

	must(fdt_find_max_phandle(base, &delta), "base");
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			add_to_cell(cell_at(node, "phandle", 0), delta);
	shift_references(0, must(fdt_path_offset(overlay, "/__local_fixups__"), "fixups"), delta);
}

static void resolve_labels(void)
{
	int symbols = must(fdt_path_offset(base, "/__symbols__"), "symbols");
	char path[TEXT_SIZE], name[TEXT_SIZE];
	int property, length, offset;

	fdt_for_each_property_offset(property, overlay, fdt_path_offset(overlay, "/__fixups__")) {
		const char *label, *use = fdt_getprop_by_offset(overlay, property, &label, &length);
		const char *target = fdt_getprop(base, symbols, label, NULL);

		if (!target)
			errx(1, "the base has no label %s", label);
		for (const char *end = use + length; use < end; use += strlen(use) + 1) {
			if (sscanf(use, "%255[^:]:%255[^:]:%d", path, name, &offset) != 3)
				errx(1, "bad fixup %s", use);
			fdt32_st(cell_at(fdt_path_offset(overlay, path), name, offset),
				 fdt_get_phandle(base, fdt_path_offset(base, target)));
		}
	}
}

static uint32_t number(const char *text)
{
	uint32_t value;
	char *end;

	if (!strcmp(text, "on") || !strcmp(text, "off"))
		return !strcmp(text, "on");
	value = strtoul(text, &end, 0);
	if (*end)
		errx(1, "%s is not an integer", text);
	return value;
}

/* @list is like "+1-2=3": wake fragment 1, put 2 to sleep, and let the value decide on 3. */
static void switch_fragments(const char *list, bool value)
{
	char path[TEXT_SIZE], *next;

	for (; *list; list = next) {
		bool awake = *list == '+' || (*list == '=' && value);
		int fragment;

		if (!strchr("+-=", *list))
			errx(1, "unknown operation %s", list);
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &next, 10));
		fragment = must(fdt_path_offset(overlay, path), path);
		must(fdt_set_name(overlay, fdt_first_subnode(overlay, fragment),
				  awake ? "__overlay__" : "__dormant__"), path);
	}
}

/* @table is like "{key=value,key='a,b'}". */
static void look_up(const char *table, const char *wanted, char *value)
{
	char key[TEXT_SIZE];
	int length;

	for (; *table != '}'; table += length) {
		if (sscanf(table, "%*[{,]%255[^=]='%255[^']'%n", key, value, &length) != 2 &&
		    sscanf(table, "%*[{,]%255[^=]=%255[^,}]%n", key, value, &length) != 2)
			errx(1, "bad table at %s", table);
		if (!strcmp(key, wanted))
			return;
	}
	errx(1, "%s is not one of the choices", wanted);
}

static void set_cell(int node, const char *name, unsigned int offset, uint32_t value)
{
	char cells[TEXT_SIZE] = { };
	const char *unit;
	int length;
	const void *old = fdt_getprop(overlay, node, name, &length);

	if (offset + 4 > sizeof(cells) || length > TEXT_SIZE)
		errx(1, "%s is too long", name);
	if (!old && !strcmp(name, "reg"))
		errx(1, "dtmerge does not create a reg");
	if (old)
		memcpy(cells, old, length);
	if (length < (int)offset + 4)
		length = offset + 4;
	fdt32_st(cells + offset, value);
	must(fdt_setprop(overlay, node, name, cells, length), name);

	/* The unit address follows reg, if the node has one. */
	unit = fdt_get_name(overlay, node, NULL);
	if (!strcmp(name, "reg") && strchr(unit, '@')) {
		snprintf(cells, sizeof(cells), "%.*s@%x", (int)strcspn(unit, "@"), unit, value);
		must(fdt_set_name(overlay, node, cells), cells);
	}
}

/* @target is NAME, NAME? or NAME:OFFSET, then perhaps =LITERAL or a table. */
static void set_property(int node, const char *target, const char *value)
{
	const char *type = target + strcspn(target, ".;:#?![{=");
	const char *source = target + strcspn(target, "{=");
	char name[TEXT_SIZE], found[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s", (int)(type - target), target);
	if (*source == '=') {
		value = source + 1;
	} else if (*source == '{') {
		look_up(source, value, found);
		value = found;
	}

	if (*type == ':')
		set_cell(node, name, strtoul(type + 1, NULL, 10), number(value));
	else if (*type == '?' && number(value))
		must(fdt_setprop_empty(overlay, node, name), name);
	else if (*type == '?')
		fdt_delprop(overlay, node, name);
	else if (type != source)
		errx(1, "unknown type in %s", target);
	else if (!strcmp(name, "name"))
		must(fdt_set_name(overlay, node, value), name);
	else
		must(fdt_setprop_string(overlay, node, name, value), name);
}

static void apply_parameter(char *text)
{
	const char *name = strsep(&text, "="), *value = text ? text : "on";
	const char *at, *end;
	int length;

	/* Changes move the overlay's bytes about, so read from a copy. */
	memcpy(snapshot, overlay, TREE_SIZE);
	at = fdt_getprop(snapshot, fdt_path_offset(snapshot, "/__overrides__"), name, &length);
	if (!at)
		errx(1, "no parameter %s", name);

	for (end = at + length; at < end; at += 4 + strlen(at + 4) + 1) {
		uint32_t phandle = fdt32_ld((const fdt32_t *)at);

		if (phandle)
			set_property(must(fdt_node_offset_by_phandle(overlay, phandle), name),
				     at + 4, value);
		else
			switch_fragments(at + 4, number(value));
	}
}

static void merge_node(void *tree, int target, int source, bool top)
{
	int property, child, length;
	const char *name;

	fdt_for_each_property_offset(property, snapshot, source) {
		const void *value = fdt_getprop_by_offset(snapshot, property, &name, &length);

		if (!top || strcmp(name, "phandle"))
			must(fdt_setprop(tree, target, name, value, length), name);
	}
	fdt_for_each_subnode(child, snapshot, source) {
		int node;

		name = fdt_get_name(snapshot, child, NULL);
		node = fdt_subnode_offset(tree, target, name);
		/* The firmware would take this, but a running kernel does not. */
		if (node >= 0 && fdt_get_phandle(tree, node) && fdt_get_phandle(snapshot, child))
			errx(1, "%s has a phandle already", name);
		if (node < 0)
			node = must(fdt_add_subnode(tree, target, name), name);
		merge_node(tree, node, child, false);
	}
}

static int find_target(const void *tree, int fragment)
{
	const char *path = fdt_getprop(snapshot, fragment, "target-path", NULL);
	const fdt32_t *phandle = fdt_getprop(snapshot, fragment, "target", NULL);

	if (path)
		return tree == base ? fdt_path_offset(base, path) : -FDT_ERR_NOTFOUND;
	return phandle ? fdt_node_offset_by_phandle(tree, fdt32_ld(phandle)) : -FDT_ERR_NOTFOUND;
}

/* Merges each fragment that is awake and aims at @tree. */
static void merge_fragments(void *tree)
{
	bool want_inward = tree == overlay;
	int fragment;

	memcpy(snapshot, overlay, TREE_SIZE);
	fdt_for_each_subnode(fragment, snapshot, 0) {
		int body = fdt_subnode_offset(snapshot, fragment, "__overlay__");
		bool inward = find_target(overlay, fragment) >= 0;

		if (body >= 0 && inward == want_inward)
			merge_node(tree, must(find_target(tree, fragment), "target"), body, true);
	}
}

int main(int argc, char **argv)
{
	FILE *out;

	if (argc < 4)
		errx(2, "usage: merge BASE.dtb OVERLAY.dtbo OUT.dtb [PARAMETER[=VALUE]]...");

	load(base, argv[1]);
	load(overlay, argv[2]);
	shift_phandles();
	resolve_labels();
	for (int i = 4; i < argc; i++)
		apply_parameter(argv[i]);
	merge_fragments(overlay);
	merge_fragments(base);

	must(fdt_pack(base), "pack");
	out = fopen(argv[3], "wb");
	if (!out || !fwrite(base, fdt_totalsize(base), 1, out) || fclose(out))
		err(1, "%s", argv[3]);
	return 0;
}
