// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcdN, and /dev/lcd for the first display.
 */

#include <linux/err.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "display.h"

/* This much of a write is parsed in one go, and so is atomic. */
#define CHUNK		SZ_4K

/*
 * Programs for the stock driver do not expect a short write, so a signal that is
 * not fatal, such as SIGSTOP or the freezer's, waits for this much of a write.
 */
#define UNINTERRUPTED	SZ_1M

/* No signal can reach a process that is closing its files as it exits. */
#define EXIT_TIMEOUT	HZ

/* The bits of an exit code that hold the signal that killed the process */
#define EXIT_SIGNAL	0x7f

/**
 * struct textlcd_file - an open file
 * @lcd: the display, to which it holds a reference
 * @writer: its page, and its half-read escape or character; the display's lock guards it
 * @change: the display's change count after its last write, or 0
 * @warn: it was opened while the panel was unreachable, and has not been written to
 */
struct textlcd_file {
	struct textlcd *lcd;
	struct textlcd_writer writer;
	atomic64_t change;
	int warn;
};

static struct textlcd_file *to_textlcd_file(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static int textlcd_show(struct seq_file *seq, void *unused)
{
	struct textlcd_file *f = seq->private;
	struct textlcd *lcd = f->lcd;
	size_t size;
	char *text;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	/* This is the only record, so it has all of seq_file's buffer. */
	size = seq_get_buf(seq, &text);
	seq_commit(seq, textlcd_screen_read(textlcd_front(&lcd->pages), text, size));
	textlcd_unlock(lcd);

	return 0;
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd_file *f;
	struct textlcd *lcd;
	int ret;

	/* The misc core passes its device, and holds it until this returns. */
	if (file->private_data)
		lcd = container_of(file->private_data, struct textlcd, misc);
	else
		lcd = container_of(inode->i_cdev, struct textlcd, cdev);
	file->private_data = NULL;

	f = kzalloc(sizeof(*f), GFP_KERNEL_ACCOUNT);
	if (!f)
		return -ENOMEM;

	ret = single_open(file, textlcd_show, f);
	if (ret) {
		kfree(f);
		return ret;
	}

	f->lcd = lcd;
	f->warn = READ_ONCE(lcd->unreachable) && !lcd->panel.controller->hide_outages;
	get_device(&lcd->dev);

	return 0;
}

static bool was_killed(void)
{
	return current->flags & PF_EXITING && current->exit_code & EXIT_SIGNAL;
}

/*
 * The last close takes the file's page away, and waits for the glass as any close does.
 * A process that exits may have any number of pages, so it waits only for the last.
 */
static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *f = to_textlcd_file(file);
	struct textlcd *lcd = f->lcd;
	bool wait;
	u64 change;

	rt_mutex_lock(&lcd->lock);
	wait = textlcd_write_end(&lcd->pages, &f->writer);
	if (current->flags & PF_EXITING && textlcd_front(&lcd->pages) != &lcd->screen)
		wait = false;
	textlcd_end_text(lcd);
	change = lcd->changes;
	rt_mutex_unlock(&lcd->lock);

	/* A kernel thread can get here too, and no signal would end its wait. */
	if (wait)
		textlcd_sync(lcd, change, was_killed() ? 0 : EXIT_TIMEOUT);

	put_device(&lcd->dev);
	kfree(f);

	return single_release(inode, file);
}

static int write_chunk(struct textlcd_file *f, const u8 *text, size_t len)
{
	struct textlcd *lcd = f->lcd;
	unsigned int wrote;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	wrote = textlcd_write(&lcd->pages, &f->writer, text, len);
	if (wrote & TEXTLCD_WROTE_SHARED)
		textlcd_schedule_keep_lit(lcd);
	textlcd_end_text(lcd);

	/* Text behind a page waits for no frame, but its writer must hear of a missing panel. */
	if (wrote & TEXTLCD_WROTE_FRONT || lcd->unreachable)
		atomic64_set(&f->change, lcd->changes);
	textlcd_unlock(lcd);

	return 0;
}

static ssize_t write_chunks(struct textlcd_file *f, struct iov_iter *from, u8 *buffer)
{
	size_t done = 0;
	int ret = 0;

	while (iov_iter_count(from)) {
		size_t len = min_t(size_t, iov_iter_count(from), CHUNK);

		len = copy_from_iter(buffer, len, from);
		ret = len ? write_chunk(f, buffer, len) : -EFAULT;
		if (ret)
			break;

		done += len;
		if (done < UNINTERRUPTED ? fatal_signal_pending(current) : signal_pending(current))
			break;
		cond_resched();
	}

	return done ?: ret;
}

/*
 * A write that fails has taken nothing, so a program can send it again. Most programs
 * give up instead. So without O_SYNC, an outage fails only the first write of a file
 * that was opened during it. That keeps "echo || alert" working.
 */
static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *f = to_textlcd_file(iocb->ki_filp);
	bool sync = iocb->ki_flags & IOCB_DSYNC;
	size_t len = iov_iter_count(from);
	struct textlcd *lcd = f->lcd;
	ssize_t done;
	u8 *buffer;

	if (!len)
		return 0;
	if ((xchg(&f->warn, false) || sync) && READ_ONCE(lcd->unreachable))
		return READ_ONCE(lcd->gone) ? -ENODEV : -EIO;

	buffer = kmalloc(min_t(size_t, len, CHUNK), GFP_KERNEL);
	if (!buffer)
		return -ENOMEM;

	done = write_chunks(f, from, buffer);
	kfree(buffer);

	/* The bytes are taken, so an error from here on is for fsync() and close() to report. */
	if (done > 0 && sync)
		textlcd_sync(lcd, atomic64_read(&f->change), MAX_SCHEDULE_TIMEOUT);

	return done;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd *lcd = to_textlcd_file(file)->lcd;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;
	if (!lcd->unreachable)
		return textlcd_unlock_and_wait(lcd);

	textlcd_unlock(lcd);

	return -EIO;
}

static int textlcd_close(struct file *file, fl_owner_t id)
{
	struct textlcd_file *f = to_textlcd_file(file);
	long timeout = MAX_SCHEDULE_TIMEOUT;
	int ret;

	if (current->flags & PF_EXITING)
		timeout = was_killed() ? 0 : EXIT_TIMEOUT;

	ret = textlcd_sync(f->lcd, atomic64_read(&f->change), timeout);

	return ret == -EIO && f->lcd->panel.controller->hide_outages ? 0 : ret;
}

/* Append mode seeks to the end. As on other character devices, that is offset 0. */
static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	return seq_lseek(file, offset, whence == SEEK_END ? SEEK_SET : whence);
}

/* epoll refuses a file that has no poll function. */
static __poll_t textlcd_poll(struct file *file, poll_table *wait)
{
	return DEFAULT_POLLMASK;
}

static long textlcd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct textlcd *lcd = to_textlcd_file(file)->lcd;
	struct winsize size = {
		.ws_row = lcd->screen.shape.rows,
		.ws_col = lcd->screen.shape.columns,
	};

	if (command != TIOCGWINSZ)
		return -ENOTTY;
	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.release = textlcd_release,
	.read_iter = seq_read_iter,
	.llseek = textlcd_llseek,
	.poll = textlcd_poll,
	.unlocked_ioctl = textlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.write_iter = textlcd_write_iter,
	.fsync = textlcd_fsync,
	.flush = textlcd_close,
};
