// SPDX-License-Identifier: GPL-2.0-only
/*
 * Who has which pin of a Raspberry Pi. The kernel gives out a GPIO even if a sound card uses
 * that pin, so a display must ask first. The boot files know what the next boot brings, and the
 * running kernel knows of HATs, of programs, and of overlays that the table here lacks.
 */

#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "pins.h"
#include "text.h"

#define DEBUGFS		ROOT "/sys/kernel/debug"

#define I2C_PINS	"2-3"
#define SPI_PINS	"7-11"
#define I2S_PINS	"18-21"

/* Raspberry Pi's overlays. The first row with a pattern that matches counts. */
static const struct overlay {
	const char *patterns;
	const char *pins;	/* unless a parameter such as pins_12_13 moves them */
	const char *defaults;	/* of the parameters that name a pin or an address */
	enum claim claim;
} overlays[] = {
	{ "hifiberry-digi-pro allo-digione", I2S_PINS ",5-6" },
	{ "allo-boss-dac-*", I2S_PINS ",6" },
	{ "hifiberry-amp100", I2S_PINS ",4,17" },
	{ "hifiberry-dacplushd googlevoicehat-*", I2S_PINS ",16" },
	{ "iqaudio-dacplus rpi-digiampplus", I2S_PINS ",22" },
	{ "hifiberry-* iqaudio-* allo-* justboom-* audioinjector-* dionaudio-*", I2S_PINS },
	{ "rpi-dac* rpi-digi* rpi-codec* *-soundcard *-voicecard i2s-* adau*", I2S_PINS },
	{ "fe-pi-audio i-sabre-q2m merus-amp pifi-* pisound*", I2S_PINS },
	{ "max98357a", I2S_PINS, "sdmode-pin=4" },
	{ "audremap*", "12-13" },
	{ "dpi18", "0-21" },
	{ "dpi18cpadhi", "0-9,12-17,20-25" },
	{ "*vga666", "2-21" },
	{ "dpi24 vc4-kms-dpi-*", "0-27" },
	{ "sdio sdio-pi5", "22-27" },

	{ "i2c1 i2c1-pi5", I2C_PINS, .claim = CLAIM_BUS },
	{ "i2c0 i2c0-pi5 uart2 uart1-pi5", "0-1" },
	{ "i2c3 i2c2-pi5 uart3 uart2-pi5", "4-5" },
	{ "i2c3-pi5", "6-7" },
	{ "i2c4 uart4 uart3-pi5", "8-9" },
	{ "i2c5 uart5 uart4-pi5", "12-13" },
	{ "i2c6", "22-23" },
	{ "uart0-pi5", "14-15" },
	{ "i2c-gpio i2c-rtc-gpio", "", "i2c_gpio_sda=23,i2c_gpio_scl=24" },

	{ "spi0-0cs", "9-11", .claim = CLAIM_BUS },
	{ "spi0-1cs*", "8-11", .claim = CLAIM_BUS },
	{ "spi0-2cs spi0-cs", SPI_PINS, .claim = CLAIM_BUS },
	{ "spi1-1cs spi6-1cs", "19-21", "cs0_pin=18" },
	{ "spi1-2cs", "19-21", "cs0_pin=18,cs1_pin=17" },
	{ "spi1-3cs", "19-21", "cs0_pin=18,cs1_pin=17,cs2_pin=16" },
	{ "spi3-1cs spi2-1cs-pi5", "1-3", "cs0_pin=0" },
	{ "spi3-2cs spi2-2cs-pi5", "1-3", "cs0_pin=0,cs1_pin=24" },
	{ "spi4-1cs spi3-1cs-pi5", "5-7", "cs0_pin=4" },
	{ "spi4-2cs spi3-2cs-pi5", "5-7", "cs0_pin=4,cs1_pin=25" },
	{ "spi5-1cs*", "13-15", "cs0_pin=12" },
	{ "spi5-2cs*", "13-15", "cs0_pin=12,cs1_pin=26" },
	{ "spi6-2cs", "19-21", "cs0_pin=18,cs1_pin=27" },
	{ "mcp2515-can0", "8", "interrupt=25" },
	{ "mcp2515-can1", "7", "interrupt=25" },
	{ "enc28j60", "8", "int_pin=25" },
	{ "w5500", "", "int_pin=25" },
	{ "sc16is75*", "", "int_pin=24" },

	{ "gpio-shutdown", "", "gpio_pin=3" },
	{ "gpio-key", "", "gpio=3" },
	{ "gpio-led", "", "gpio=19" },
	{ "gpio-hog", "", "gpio=26" },
	{ "gpio-charger pwm-gpio pwm-pio", "", "gpio=4" },
	{ "gpio-poweroff", "", "gpiopin=26" },
	{ "gpio-fan", "", "gpiopin=12" },
	{ "pwm-gpio-fan", "", "fan_gpio=18" },
	{ "gpio-ir gpio-ir-tx pwm-ir-tx", "", "gpio_pin=18" },
	{ "w1-gpio-pullup*", "", "gpiopin=4,extpullup=5" },
	{ "w1-gpio* dht11", "", "gpiopin=4" },
	{ "pps-gpio", "", "gpiopin=18" },
	{ "pwm", "", "pin=18" },
	{ "pwm-2chan", "", "pin=18,pin2=19" },
	{ "rotary-encoder", "", "pin_a=4,pin_b=17" },
	{ "mcp23017", "", "addr=0x20,gpiopin=4" },
	{ "pcf857x pca953x", "", "addr=0x20" },
	{ "ssd1306", "", "address=0x3c" },
	{ "*", "" },
};

/* The board's own parameters */
static const struct overlay interfaces[] = {
	{ "i2s", I2S_PINS },
	{ "i2c i2c1 i2c_arm", I2C_PINS, .claim = CLAIM_BUS },
	{ "spi", SPI_PINS, .claim = CLAIM_BUS },
	{ "i2c0 i2c_vc", "0-1" },
};

#define PIN_PARAMETERS	"*pin pin[0-9] pin_? *gpio i2c_gpio_s?? interrupt penirq extpullup"

static bool matches(const char *patterns, const char *name)
{
	char pattern[VALUE_SIZE];

	for (int length; sscanf(patterns, "%127s%n", pattern, &length) == 1; patterns += length)
		if (!fnmatch(pattern, name, 0))
			return true;
	return false;
}

static void claim(struct pins *pins, enum claim kind, long pin, const char *owner)
{
	if (pin >= 0 && pin < PINS && !pins->owners[kind][pin])
		pins->owners[kind][pin] = text_plain(owner);
}

/* @list is like 4,7-11 or 12_13. */
static void claim_list(struct pins *pins, enum claim kind, const char *list, const char *owner)
{
	for (char *end; *list >= '0' && *list <= '9'; list = end + (*end == ',' || *end == '_')) {
		long first = strtol(list, &end, 10);
		long last = *end == '-' ? strtol(end + 1, &end, 10) : first;

		for (; first <= last && first < PINS; first++)
			claim(pins, kind, first, owner);
	}
}

/* @list is like "a=1,b". */
static void parse_list(struct plan *plan, const char *list)
{
	char *words = format(",%s", list);

	plan_parse(plan, words);
	free(words);
}

static bool name_matches(const char *patterns, const char *word)
{
	char name[WORD_SIZE];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(word, "="), word);
	return matches(patterns, name);
}

static const struct overlay *find_overlay(const char *name)
{
	const struct overlay *known = overlays;
	char twin[WORD_SIZE + sizeof("-pi5")];

	/* A Pi 5 loads uart2-pi5 in place of uart2, and so on, and those have other pins. */
	snprintf(twin, sizeof(twin), "%s-pi5", name);
	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++)
		if (has_word(overlays[i].patterns, twin) && board_matches("pi5"))
			return &overlays[i];

	while (!matches(known->patterns, name))
		known++;
	return known;
}

static void claim_overlay(struct pins *pins, const struct plan *given, const char *owner)
{
	const struct overlay *known = find_overlay(given->overlay);
	const char *fixed = known->pins;
	bool elsewhere = false;
	struct plan plan;
	int address;

	parse_list(&plan, known->defaults ?: "");

	for (int i = 0; i < plan.count; i++)
		if (name_matches(PIN_PARAMETERS, plan.words[i]) && !plan_get(given, plan.words[i]))
			claim_list(pins, CLAIM_ALONE, plan_get(&plan, plan.words[i]), owner);
	for (int i = 0; i < given->count; i++) {
		const char *word = given->words[i];

		if (starts_with(word, "pins_"))
			fixed = word + strlen("pins_");
		else if (name_matches("spi0-[01] spi0-[01]-present", word))
			claim(pins, CLAIM_ALONE, word[strlen("spi0-")] == '0' ? 8 : 7, owner);
		else if (name_matches(PIN_PARAMETERS, word))
			claim_list(pins, CLAIM_ALONE, plan_get(given, word), owner);
		elsewhere |= name_matches("i2c[02-9] i2c_csi* i2c-path", word);
	}
	claim_list(pins, known->claim, fixed, owner);

	/* A UART's CTS and RTS follow its other two pins. */
	if (*known->pins && (plan_flag(given, "ctsrts") || plan_flag(given, "rs485")))
		for (int i = 2; i < 4; i++)
			claim(pins, CLAIM_ALONE, strtol(known->pins, NULL, 10) + i, owner);

	address = plan_number(&plan, "addr", plan_number(&plan, "address", 0));
	address = plan_number(given, "addr", plan_number(given, "address", address));
	if (!elsewhere && address > 0 && address < I2C_ADDRESSES && !pins->addresses[address])
		pins->addresses[address] = text_plain(owner);
}

static char *describe(const struct config *config, int index)
{
	char *place = config_place(config, index), *text;

	text = format("%s=%s (%s)", config->lines[index].key, config->lines[index].value, place);
	free(place);
	return text;
}

/* The last line that switches an interface on or off wins. */
static void claim_interface(struct pins *pins, const struct config *config,
			    const struct overlay *interface)
{
	struct plan plan;
	int on = -1;

	for (int i = 0; i < config->count; i++) {
		if (!line_is(&config->lines[i], "dtparam"))
			continue;
		parse_list(&plan, config->lines[i].value);
		for (int j = 0; j < plan.count; j++)
			if (name_matches(interface->patterns, plan.words[j]))
				on = plan_flag(&plan, plan.words[j]) ? i : -1;
	}
	if (on >= 0) {
		char *owner = describe(config, on);

		claim_list(pins, interface->claim, interface->pins, owner);
		free(owner);
	}
}

/* All but the displays. A gpio line counts if it gives a pin a special function. */
void pins_from_config(struct pins *pins, const struct config *config)
{
	const char *uart = config_value(config, "enable_uart");
	struct plan plan;

	for (int i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];
		char *owner = describe(config, i);

		if (line_is(line, "dtoverlay") && !plan_of_line(&plan, config, i))
			claim_overlay(pins, &plan, owner);
		else if (line_is(line, "gpio") && !fnmatch("*[=,]a[0-9]*", line->value, 0))
			claim_list(pins, CLAIM_BUS, line->value, owner);
		else if (line->value == uart && !strcmp(uart, "1"))
			claim_list(pins, CLAIM_ALONE, "14-15", owner);

		if (line_is(line, "dtparam") && strstr(line->value, "_led_gpio=")) {
			parse_list(&plan, line->value);
			claim_overlay(pins, &plan, owner);
		}
		free(owner);
	}
	for (size_t i = 0; i < ARRAY_SIZE(interfaces); i++)
		claim_interface(pins, config, &interfaces[i]);
}

static void claim_running(struct pins *pins, enum claim kind, int pin, const char *name)
{
	char *owner = format("%s (in the running kernel)", name);

	if (((pin == 2 || pin == 3) && strstr(name, ".i2c")) ||
	    (pin >= 7 && pin <= 11 && matches("*.spi spi0*", name)))
		kind = CLAIM_BUS;
	claim(pins, kind, pin, owner);
	free(owner);
}

/* A line is like "pin 18 (gpio18): fe203000.i2s (GPIO UNCLAIMED) function alt0 group gpio18". */
static void read_functions(struct pins *pins, const char *path)
{
	char line[LINE_SIZE], first[VALUE_SIZE], second[VALUE_SIZE];
	FILE *file = fopen(path, "re");
	int pin;

	while (file && fgets(line, sizeof(line), file)) {
		enum claim kind = strstr(line, " function gpio") ? CLAIM_GPIO : CLAIM_ALONE;
		const char *owner = first;

		if (sscanf(line, "pin %4d %*s %127s %127s", &pin, first, second) != 3 ||
		    pin < 0 || pin >= PINS)
			continue;
		if (!strcmp(first, "device"))
			owner = second;

		/* A hog is no user: a mainline tree sets many pins up in case they are wanted. */
		if (strstr(line, " function ") && !strstr(line, "(HOG)"))
			claim_running(pins, kind, pin, owner);
		else if (strstr(line, " pinctrl-") && !pins->owners[CLAIM_BUS][pin])
			claim_running(pins, CLAIM_GPIO, pin, "a driver or a program");
	}
	if (file)
		fclose(file);
}

/* Only root can read this. */
void pins_from_kernel(struct pins *pins)
{
	char line[LINE_SIZE], name[VALUE_SIZE];
	FILE *file = fopen(DEBUGFS "/gpio", "re");
	glob_t files = { };
	int pin;

	/* This has the names of those who hold a GPIO: " gpio-532 (GPIO20  |rotary@14  ) in hi". */
	while (file && fgets(line, sizeof(line), file))
		if (sscanf(line, " gpio-%*d (GPIO%4d |%127[^)]", &pin, name) == 2)
			claim_running(pins, CLAIM_GPIO, pin, trim(name));
	if (file)
		fclose(file);

	glob(DEBUGFS "/pinctrl/*.gpio-pinctrl-*/pinmux-pins", 0, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++)
		read_functions(pins, files.gl_pathv[i]);
	globfree(&files);
}

/* Whether it is on the bus that its overlay takes if it is given none */
bool plan_is_on_header_bus(const struct plan *plan)
{
	if (plan_is_i2c(plan))
		return !plan_get(plan, "i2c-path") && plan_number(plan, "bus", 1) == 1;
	return plan_is(plan, "spi") && !plan_number(plan, "bus", 0);
}

void pins_from_plan(struct pins *pins, const struct plan *plan, const char *owner)
{
	for (const struct parameter *pin = parameters; pin->name; pin++)
		if (strstr(pin->property, "gpios") && !strcmp(pin->overlay, plan->overlay))
			claim(pins, CLAIM_ALONE, plan_pin(plan, pin->name), owner);

	if (plan_is_on_header_bus(plan) && plan_is_i2c(plan))
		claim_list(pins, CLAIM_BUS, I2C_PINS, owner);
	else if (plan_is_on_header_bus(plan))
		claim_list(pins, CLAIM_BUS, plan_number(plan, "cs", 0) ? "7,9-11" : "8-11", owner);
}

/* For a display that may be running: the GPIOs that it holds are its own. */
void pins_release(struct pins *pins, const struct plan *plan)
{
	struct pins own = { };

	pins_from_plan(&own, plan, "");
	for (int pin = 0; pin < PINS; pin++) {
		if (!own.owners[CLAIM_ALONE][pin])
			continue;
		free(pins->owners[CLAIM_GPIO][pin]);
		pins->owners[CLAIM_GPIO][pin] = NULL;
	}
	pins_free(&own);
}

/* Adds the pins of @from. */
void pins_copy(struct pins *pins, const struct pins *from)
{
	for (int kind = 0; kind < CLAIMS; kind++)
		for (int pin = 0; pin < PINS; pin++)
			if (from->owners[kind][pin])
				claim(pins, kind, pin, from->owners[kind][pin]);
}

void pins_free(struct pins *pins)
{
	for (int kind = 0; kind < CLAIMS; kind++)
		for (int pin = 0; pin < PINS; pin++)
			free(pins->owners[kind][pin]);
	for (int address = 0; address < I2C_ADDRESSES; address++)
		free(pins->addresses[address]);
}

/* NULL if it is free */
const char *pins_owner(const struct pins *pins, int pin)
{
	return pins->owners[CLAIM_ALONE][pin] ?: pins->owners[CLAIM_BUS][pin] ?:
	       pins->owners[CLAIM_GPIO][pin];
}

/* A line for each pin of the plan that something else has, from malloc(). It may be empty. */
char *pins_clashes(const struct pins *pins, const struct plan *plan)
{
	struct pins wanted = { };
	struct string lines;

	string_begin(&lines);
	pins_from_plan(&wanted, plan, "the display's own bus");
	for (int pin = 0; pin < PINS; pin++) {
		const char *owner = NULL;

		if (wanted.owners[CLAIM_ALONE][pin])
			owner = pins_owner(pins, pin) ?: wanted.owners[CLAIM_BUS][pin];
		else if (wanted.owners[CLAIM_BUS][pin])
			owner = pins->owners[CLAIM_ALONE][pin] ?: pins->owners[CLAIM_GPIO][pin];
		if (owner)
			fprintf(lines.out, "  GPIO %d is used by %s\n", pin, owner);
	}
	pins_free(&wanted);
	return string_end(&lines);
}
