// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels on SPI.
 *
 * A chip that needs time for each byte gets it from the clock: a run of bytes
 * goes in one transfer, at the speed that makes a byte last as long as the wait.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../products/products.h"
#include "../panel/controller.h"
#include "../display/probe.h"
#include "spi.h"

/* The most that any of the chips needs, around the first and the last clock */
#define CS_SETUP_NS	200
#define CS_HOLD_NS	800

/* Too short for a byte, even with a stray edge */
#define SPARE_BITS	4

/* Longer waits are slept through between transfers. */
#define MAX_BYTE_NS	(80 * NSEC_PER_USEC)

/**
 * struct textlcd_spi - an SPI panel
 * @bus: the core's view
 * @spi: the device
 * @protocol: how the chip wants its bytes
 * @rs: the register select line, or NULL
 * @max_hz: the fastest clock that both the chip and the board allow
 * @zero: a byte of zeros, which is safe for DMA
 * @buffer: room for a batch, likewise
 */
struct textlcd_spi {
	struct textlcd_bus bus;
	struct spi_device *spi;
	const struct textlcd_spi_protocol *protocol;
	struct gpio_desc *rs;
	u32 max_hz;
	u8 *zero;
	u8 *buffer;
};

/* spi-gpio has no clock to divide, and sends as fast as it can whatever it is asked. */
static bool keeps_time(struct textlcd_spi *link)
{
	return link->spi->controller->max_speed_hz;
}

/*
 * A Raspberry Pi 5 raises the clock to its idle level after chip select, and that
 * edge would shift the whole message. So a few spare bits go first, which the chip
 * drops when chip select ends. The older Pis have neither the fault nor short words.
 */
static int transfer(struct textlcd_spi *link, const struct spi_transfer *bytes)
{
	struct spi_transfer xfers[] = { *bytes, *bytes };

	if (!spi_is_bpw_supported(link->spi, SPARE_BITS))
		return spi_sync_transfer(link->spi, xfers, 1);

	xfers[0].tx_buf = link->zero;
	xfers[0].len = 1;
	xfers[0].bits_per_word = SPARE_BITS;
	xfers[0].speed_hz = link->max_hz;
	xfers[0].cs_change = true;
	xfers[0].cs_change_delay = bytes->delay;

	return spi_sync_transfer(link->spi, xfers, ARRAY_SIZE(xfers));
}

/* The clock at which a byte lasts for @wait_ns, or 0 if the controller has none */
static u32 paced_hz(struct textlcd_spi *link, u32 wait_ns)
{
	unsigned int bits = link->protocol->size * BITS_PER_BYTE;
	u32 hz = link->max_hz;

	if (wait_ns > MAX_BYTE_NS || (wait_ns && !keeps_time(link)))
		return 0;
	if (wait_ns)
		hz = min_t(u32, hz, NSEC_PER_SEC / DIV_ROUND_UP(wait_ns, bits));

	return hz < link->spi->controller->min_speed_hz ? 0 : hz;
}

/* Sends as many of the bytes as one transfer can take, and returns that number. */
static int send_run(struct textlcd_spi *link, const struct textlcd_byte *bytes, unsigned int count)
{
	const struct textlcd_spi_protocol *protocol = link->protocol;
	size_t room = (spi_max_transfer_size(link->spi) - protocol->header) / protocol->size;
	u32 hz = paced_hz(link, bytes->wait_ns);
	struct spi_transfer xfer = {
		.tx_buf = link->buffer,
		.delay = { .value = CS_HOLD_NS, .unit = SPI_DELAY_UNIT_NSECS },
	};
	unsigned long rs = bytes->rs;
	unsigned int n = 1;
	u32 bit_ns;
	int ret;

	count = hz ? min_t(size_t, count, room) : 1;
	while (n < count && bytes[n].rs == bytes->rs && bytes[n - 1].wait_ns <= bytes->wait_ns)
		n++;

	protocol->encode(link->buffer, bytes, n);
	xfer.len = protocol->header + n * protocol->size;
	xfer.speed_hz = n > 1 ? hz : link->max_hz;

	ret = link->rs ? gpiod_set_array_value_cansleep(1, &link->rs, NULL, &rs) : 0;
	if (ret)
		return ret;

	/* No chip latches a byte before its eighth clock. */
	bit_ns = keeps_time(link) ? NSEC_PER_SEC / xfer.speed_hz : 0;
	textlcd_bus_wait(&link->bus, (BITS_PER_BYTE - 1) * bit_ns);
	ret = transfer(link, &xfer);
	textlcd_bus_hold(&link->bus, bytes[n - 1].wait_ns);

	return ret ?: n;
}

static int textlcd_spi_write(struct textlcd_bus *bus, const struct textlcd_byte *bytes,
			     unsigned int count)
{
	struct textlcd_spi *link = container_of(bus, struct textlcd_spi, bus);

	while (count) {
		int sent = send_run(link, bytes, count);

		if (sent < 0)
			return sent;
		bytes += sent;
		count -= sent;
	}

	return 0;
}

/* The other lines are the SPI controller's. */
static int textlcd_spi_park(struct textlcd_bus *bus, bool parked)
{
	struct gpio_desc *rs = container_of(bus, struct textlcd_spi, bus)->rs;

	return rs ? gpiod_direction_output_raw(rs, 0) : 0;
}

static int textlcd_spi_idle(struct textlcd_bus *bus)
{
	return textlcd_line_restore_both(container_of(bus, struct textlcd_spi, bus)->rs);
}

static const struct textlcd_bus_ops textlcd_spi_ops = {
	.idle = textlcd_spi_idle,
	.park = textlcd_spi_park,
	.write = textlcd_spi_write,
};

static int setup_wire(struct spi_device *spi)
{
	int ret;

	if ((spi->mode & SPI_MODE_X_MASK) != SPI_MODE_3)
		return dev_err_probe(&spi->dev, -EINVAL, "spi-cpol and spi-cpha are required\n");
	if (spi->mode & SPI_LSB_FIRST)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-lsb-first is not allowed; the chip takes bit 7 first\n");

	spi->bits_per_word = BITS_PER_BYTE;
	if (!spi->cs_setup.value)
		spi->cs_setup = (struct spi_delay) { CS_SETUP_NS, SPI_DELAY_UNIT_NSECS };

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set up 8-bit words in mode 3\n");

	return 0;
}

static int setup_protocol(struct textlcd_spi *link, struct device *dev, unsigned int buses)
{
	static const char *const rs_line[] = { "rs-gpios", NULL };
	const struct textlcd_spi_protocol *protocol = &textlcd_spi_plain;

	if (buses & textlcd_spi_framed.type)
		protocol = &textlcd_spi_framed;

	link->protocol = protocol;
	link->buffer = devm_kmalloc(dev, protocol->header + TEXTLCD_MAX_BATCH * protocol->size,
				    GFP_KERNEL);
	link->zero = devm_kzalloc(dev, 1, GFP_KERNEL);
	if (!link->buffer || !link->zero)
		return -ENOMEM;

	if (!protocol->has_rs_line)
		return textlcd_refuse(dev, rs_line, "is not for this chip, which has no RS on SPI");

	link->rs = devm_gpiod_get(dev, "rs", GPIOD_ASIS);
	if (IS_ERR(link->rs))
		return dev_err_probe(dev, PTR_ERR(link->rs), "cannot get rs-gpios\n");

	return 0;
}

static int textlcd_spi_probe(struct spi_device *spi)
{
	static const char *const refused[] = {
		TEXTLCD_PARALLEL_PROPERTIES, TEXTLCD_BACKPACK_PROPERTIES, "backpack", NULL
	};
	const struct spi_device_id *id = spi_get_device_id(spi);
	const struct textlcd_controller *controller;
	struct device *dev = &spi->dev;
	struct textlcd_spi *link;
	int ret;

	controller = textlcd_identify(dev, id ? id->name : NULL);
	if (IS_ERR(controller))
		return PTR_ERR(controller);

	ret = textlcd_refuse(dev, refused, "does not belong on an SPI node");
	if (ret)
		return ret;

	ret = setup_wire(spi);
	if (ret)
		return ret;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;

	ret = setup_protocol(link, dev, controller->buses);
	if (ret)
		return ret;

	link->spi = spi;
	/* Both are 0 only for a chip with no SPI, which is about to be refused. */
	link->max_hz = min_not_zero(spi->max_speed_hz, controller->spi_max_hz) ?: U32_MAX;
	link->bus = (struct textlcd_bus) {
		.dev = dev,
		.ops = &textlcd_spi_ops,
		.name = "spi",
		.type = link->protocol->type,
		.width = 8,
		.byte_ns = link->protocol->size * BITS_PER_BYTE * (NSEC_PER_SEC / link->max_hz),
		.chip_count = 1,
	};

	return textlcd_probe(&link->bus, controller);
}

static void textlcd_spi_shutdown(struct spi_device *spi)
{
	textlcd_shutdown(&spi->dev);
}

/* SPI loads modules by the second table. */
static const struct of_device_id textlcd_spi_of_match[] = {
#include "of-ids.h"
	{ }
};

static const struct spi_device_id textlcd_spi_ids[] = {
#include "ids.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, textlcd_spi_ids);

static struct spi_driver textlcd_spi_driver = {
	.driver = {
		.name = "textlcd-spi",
		.of_match_table = textlcd_spi_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.probe = textlcd_spi_probe,
	.shutdown = textlcd_spi_shutdown,
	.id_table = textlcd_spi_ids,
};
module_spi_driver(textlcd_spi_driver);

MODULE_DESCRIPTION("Character LCDs on SPI");
MODULE_LICENSE("GPL");
