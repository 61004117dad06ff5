/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The queue: the one way from a controller to its bus.
 */
#ifndef TEXTLCD_QUEUE_H
#define TEXTLCD_QUEUE_H

#include <linux/types.h>

#include "bus.h"

/**
 * struct textlcd_queue - bytes on their way to the bus
 * @bus: the bus
 * @chip: the chip that the next bytes are for
 * @command_ns: the time that the chip needs for an instruction
 * @data_ns: the time that it needs for a data byte
 * @busy_flag: the bit of the status to poll, or 0 to wait for those times
 * @allowance: how many more doubted bytes of RAM this frame may rewrite
 * @unfinished: this frame has left some that it was not allowed to
 * @error: the first error; until textlcd_commit() takes it, nothing is sent
 * @sent: bytes sent so far
 * @count: entries in @bytes
 * @bytes: the batch being filled
 */
struct textlcd_queue {
	struct textlcd_bus *bus;
	unsigned int chip;
	u32 command_ns;
	u32 data_ns;
	u8 busy_flag;
	unsigned int allowance;
	bool unfinished;
	int error;
	unsigned long sent;
	unsigned int count;
	struct textlcd_byte bytes[TEXTLCD_MAX_BATCH];
};

void textlcd_command(struct textlcd_queue *q, u8 byte);
void textlcd_slow_command(struct textlcd_queue *q, u8 byte, u32 wait_ns);
void textlcd_nibble(struct textlcd_queue *q, u8 byte, u32 wait_ns);
void textlcd_data(struct textlcd_queue *q, u8 byte);
u8 textlcd_receive(struct textlcd_queue *q, bool rs);

void textlcd_pause(struct textlcd_queue *q, u32 ns);
void textlcd_drain(struct textlcd_queue *q);
void textlcd_fail(struct textlcd_queue *q, int error);
int textlcd_commit(struct textlcd_queue *q);

#endif /* TEXTLCD_QUEUE_H */
