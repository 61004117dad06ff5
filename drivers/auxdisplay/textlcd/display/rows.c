// SPDX-License-Identifier: GPL-2.0-only
/*
 * The shared screen's text by the row: the sysfs files screen, rowN, rowN_left,
 * rowN_right and rowN_align. Like the device, the text is for root and for
 * whoever udev lets in.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "display.h"

/**
 * struct row_file - one of a line's files
 * @attr: the file
 * @line: the line
 * @part: for a file of text, its place in the line
 */
struct row_file {
	struct device_attribute attr;
	u8 line;
	u8 part;
};

static const struct row_file *to_file(const struct attribute *attr)
{
	return container_of(attr, struct row_file, attr.attr);
}

static ssize_t screen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);
	ssize_t ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = textlcd_screen_read(&lcd->screen, buf, TEXTLCD_MAX_SHOW);
	textlcd_unlock(lcd);

	return ret;
}
static DEVICE_ATTR_ADMIN_RO(screen);

static ssize_t text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct row_file *file = to_file(&attr->attr);
	struct textlcd *lcd = to_textlcd(dev);
	ssize_t ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = textlcd_row_read(&lcd->rows[file->line], &lcd->screen, file->line, file->part, buf,
			       TEXTLCD_MAX_SHOW);
	textlcd_unlock(lcd);

	return ret;
}

/* Takes @text and @spare over, and unlocks the display. */
static int put_text(struct textlcd *lcd, const struct row_file *file, struct textlcd_text *text,
		    struct textlcd_text *spare)
{
	struct textlcd_screen *screen = &lcd->screen;
	struct textlcd_row *row = &lcd->rows[file->line];
	bool starts;

	textlcd_screen_begin(screen);
	textlcd_place_held(screen);
	textlcd_schedule_keep_lit(lcd);

	starts = !textlcd_row_moves(screen, file->line);
	if (file->part == TEXTLCD_MIDDLE)
		starts |= textlcd_row_set_middle(row, screen, file->line, text);
	else
		textlcd_row_set_end(row, screen, file->line, file->part, text, spare);
	textlcd_end_text(lcd);

	if (starts && textlcd_row_moves(screen, file->line)) {
		textlcd_schedule_marquee(lcd, file->line);
		return textlcd_unlock_and_sync(lcd);
	}
	if (textlcd_front(&lcd->pages) == screen || lcd->unreachable)
		return textlcd_unlock_and_wait(lcd);

	textlcd_unlock(lcd);

	return 0;
}

static ssize_t text_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	const struct row_file *file = to_file(&attr->attr);
	struct textlcd_text *text, *spare = NULL;
	struct textlcd *lcd = to_textlcd(dev);
	const char *wrong;
	int ret = -ENOMEM;

	text = textlcd_text_alloc(count);
	if (!text)
		return -ENOMEM;

	if (file->part != TEXTLCD_MIDDLE) {
		spare = textlcd_text_alloc(lcd->panel.shape.columns);
		if (!spare)
			goto free;
	}

	ret = textlcd_lock(lcd);
	if (ret)
		goto free;

	wrong = textlcd_text_decode(text, &lcd->screen, buf, count);
	if (!wrong)
		return put_text(lcd, file, text, spare) ?: count;

	textlcd_unlock(lcd);
	ret = textlcd_bad_store(dev, attr, wrong);
free:
	kfree(spare);
	kfree(text);

	return ret;
}

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct textlcd_row *row = &to_textlcd(dev)->rows[to_file(&attr->attr)->line];
	const char *const *names = textlcd_find_range(attr->attr.name)->choices;

	return sysfs_emit(buf, "%s\n", names[READ_ONCE(row->align)]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	unsigned int line = to_file(&attr->attr)->line;
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long align;
	int ret;

	ret = textlcd_lock_for_store(dev, attr, buf, &align);
	if (ret)
		return ret;

	textlcd_row_align(&lcd->rows[line], &lcd->screen, line, align);

	return textlcd_unlock_and_sync(lcd) ?: count;
}

#define ROW_FILE(name, mode, kind, line, part) \
	(&((struct row_file){ __ATTR(name, mode, kind##_show, kind##_store), \
			      line, part }).attr.attr)

static struct attribute *rows_attrs[] = {
	&dev_attr_screen.attr,
	ROW_FILE(row0, 0600, text, 0, TEXTLCD_MIDDLE),
	ROW_FILE(row0_left, 0600, text, 0, TEXTLCD_LEFT),
	ROW_FILE(row0_right, 0600, text, 0, TEXTLCD_RIGHT),
	ROW_FILE(row0_align, 0644, align, 0, TEXTLCD_MIDDLE),
	ROW_FILE(row1, 0600, text, 1, TEXTLCD_MIDDLE),
	ROW_FILE(row1_left, 0600, text, 1, TEXTLCD_LEFT),
	ROW_FILE(row1_right, 0600, text, 1, TEXTLCD_RIGHT),
	ROW_FILE(row1_align, 0644, align, 1, TEXTLCD_MIDDLE),
	ROW_FILE(row2, 0600, text, 2, TEXTLCD_MIDDLE),
	ROW_FILE(row2_left, 0600, text, 2, TEXTLCD_LEFT),
	ROW_FILE(row2_right, 0600, text, 2, TEXTLCD_RIGHT),
	ROW_FILE(row2_align, 0644, align, 2, TEXTLCD_MIDDLE),
	ROW_FILE(row3, 0600, text, 3, TEXTLCD_MIDDLE),
	ROW_FILE(row3_left, 0600, text, 3, TEXTLCD_LEFT),
	ROW_FILE(row3_right, 0600, text, 3, TEXTLCD_RIGHT),
	ROW_FILE(row3_align, 0644, align, 3, TEXTLCD_MIDDLE),
	ROW_FILE(row4, 0600, text, 4, TEXTLCD_MIDDLE),
	ROW_FILE(row4_left, 0600, text, 4, TEXTLCD_LEFT),
	ROW_FILE(row4_right, 0600, text, 4, TEXTLCD_RIGHT),
	ROW_FILE(row4_align, 0644, align, 4, TEXTLCD_MIDDLE),
	NULL
};

static umode_t rows_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	unsigned int lines = to_textlcd(kobj_to_dev(kobj))->panel.shape.lines;

	return attr == &dev_attr_screen.attr || to_file(attr)->line < lines ? attr->mode : 0;
}

const struct attribute_group textlcd_rows_group = {
	.attrs = rows_attrs,
	.is_visible = rows_is_visible,
};
