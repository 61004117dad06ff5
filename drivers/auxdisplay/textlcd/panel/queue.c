// SPDX-License-Identifier: GPL-2.0-only
/*
 * The queue gathers a controller's bytes into batches. The first error sticks
 * and stops all I/O, so a controller can write a sequence as the datasheet
 * lists it, and its caller checks once.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/ktime.h>

#include "queue.h"

/* Added to several times an instruction's own time, before the chip is given up */
#define BUSY_TIMEOUT_MS	10

static void queue_send(struct textlcd_queue *q)
{
	if (q->count && !q->error) {
		q->error = q->bus->ops->write(q->bus, q->bytes, q->count);
		q->sent += q->count;
	}
	q->count = 0;
}

static u8 queue_receive(struct textlcd_queue *q, bool rs)
{
	u8 byte = 0;

	queue_send(q);
	if (!q->error)
		q->error = q->bus->ops->read(q->bus, q->chip, rs, &byte);

	return byte;
}

/* Waits until the chip has done something that should take @wait_ns. */
static void poll_busy(struct textlcd_queue *q, u32 wait_ns)
{
	ktime_t deadline;

	/* The fastest chip needs a little over half the time of the slowest. */
	textlcd_pause(q, wait_ns / 2);
	deadline = ktime_add_ns(ktime_add_ms(ktime_get(), BUSY_TIMEOUT_MS), 8ULL * wait_ns);
	while (!q->error) {
		ktime_t asked = ktime_get();

		if (!(queue_receive(q, false) & q->busy_flag))
			break;
		if (ktime_after(asked, deadline))
			textlcd_fail(q, -EBUSY);
		if (wait_ns > 2 * q->data_ns)
			textlcd_pause(q, wait_ns / 16);
	}

	/* The chip needs half a cycle more, and its address counter a cycle and a half. */
	textlcd_pause(q, q->command_ns / 6);
}

static void queue_add(struct textlcd_queue *q, u8 byte, bool rs, bool nibble, u32 wait_ns)
{
	if (q->count == ARRAY_SIZE(q->bytes))
		queue_send(q);

	q->bytes[q->count++] = (struct textlcd_byte) {
		.wait_ns = q->busy_flag ? 0 : wait_ns,
		.value = byte,
		.chip = q->chip,
		.rs = rs,
		.nibble = nibble,
	};
	if (q->busy_flag)
		poll_busy(q, wait_ns);
}

/* @byte is an instruction, and must never be a byte of text from a user. */
void textlcd_command(struct textlcd_queue *q, u8 byte)
{
	queue_add(q, byte, false, false, q->command_ns);
}

void textlcd_slow_command(struct textlcd_queue *q, u8 byte, u32 wait_ns)
{
	queue_add(q, byte, false, false, wait_ns);
}

/* One strobe, whatever the width of the bus. A 4-bit bus sends the upper half of @byte. */
void textlcd_nibble(struct textlcd_queue *q, u8 byte, u32 wait_ns)
{
	queue_add(q, byte, false, true, wait_ns);
}

void textlcd_data(struct textlcd_queue *q, u8 byte)
{
	queue_add(q, byte, true, false, q->data_ns);
}

/* Reads RAM if @rs is set, and else the status. The result means nothing after an error. */
u8 textlcd_receive(struct textlcd_queue *q, bool rs)
{
	u8 byte = queue_receive(q, rs);

	if (rs && q->busy_flag)
		poll_busy(q, q->data_ns);

	return byte;
}

/* Sends what is queued, and keeps the next byte back for @ns. */
void textlcd_pause(struct textlcd_queue *q, u32 ns)
{
	queue_send(q);
	if (!q->error)
		textlcd_bus_hold(q->bus, ns);
}

/* Sends what is queued, and waits until the chip has done it. */
void textlcd_drain(struct textlcd_queue *q)
{
	queue_send(q);
	textlcd_bus_wait(q->bus, 0);
}

/* Records the result of a step that did not go through the queue. */
void textlcd_fail(struct textlcd_queue *q, int error)
{
	if (!q->error)
		q->error = error;
}

/* Sends what is queued, and returns the first error since the last call. */
int textlcd_commit(struct textlcd_queue *q)
{
	int error;

	queue_send(q);
	error = q->error;
	q->error = 0;

	return error;
}
