# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character LCDs

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description: |
  What every character LCD controller shares: the glass, the board around it and
  the bus. A node is wired in one of four ways.

    GPIO      no reg; data-gpios, rs-gpios and a strobe
    backpack  on an I2C bus, with backpack or as a module that has one
    I2C       on an I2C bus, without backpack
    SPI       on an SPI bus, with spi-cpol and spi-cpha; most chips need rs-gpios

select: false

properties:
  reg:
    maxItems: 1

  label:
    description: A name for this display.

  device-number:
    description:
      The number by which the system knows this display. If another one has it,
      the display gets the next that is free.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  display-width-chars:
    description: Width of the glass in cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Height of the glass in cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      Distance in DDRAM from the first row to the third, and from the second to
      the fourth. The default is the width of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  row-addresses:
    description: DDRAM address of the first cell of each row, from the top.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 0x7f

  split-row:
    description: The one row is wired as two equal halves, as on most 16x1 panels.
    type: boolean

  character-rom:
    description:
      The controller's character set. ascii relies on nothing but letters,
      digits and common punctuation, and is the default where the ROM is not
      known.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, european, cyrillic, sitronix, ascii]

  oscillator-hz:
    description:
      Frequency of the controller's oscillator, which scales every execution
      time. The default is the slowest that the datasheet allows.
    minimum: 50000
    maximum: 1000000

  vdd-supply:
    description: Supply of the controller's logic.

  backlight:
    description: The backlight device, where the light can be dimmed.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  reset-gpios:
    description: The reset pin, flagged active low.
    maxItems: 1

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    description: The E strobe. A second one drives the lower half of the glass.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: Read or write select. Leave it out if the pin is tied low.
    maxItems: 1

  cs-gpios:
    description: Chip select on a parallel bus, flagged active low.
    maxItems: 1

  read-enable:
    description:
      The panel may drive the data lines. Do not set it for a 5 V panel that is
      wired straight to a 3.3 V host.
    type: boolean

  backpack:
    description: The I2C port expander that the controller is behind.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, mcp23008, mcp23017]

  backpack-pins:
    description:
      The expander's bits for RS, RW, E, the backlight and DB4 to DB7, all
      different. On an MCP23017, port B is bits 8 to 15, and all but the light
      must be on one port. With two more cells the light is red, and they are
      green and blue. The default is 0 to 7 in order on a PCF8574, Adafruit's
      backpack on an MCP23008, and Adafruit's Pi plate on an MCP23017.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 10
    items:
      maximum: 15

  backlight-active-low:
    description: The backpack lights the panel when its bit is low.
    type: boolean

  backpack-dual-enable:
    description: The backpack's RW bit is the E strobe of the lower half.
    type: boolean

required:
  - compatible

dependencies:
  backpack: [reg]
  backpack-pins: [reg]
  backlight-active-low: [reg]
  backpack-dual-enable: [reg]
  spi-cpol: [reg, spi-cpha]
  spi-cpha: [spi-cpol]
  rw-gpios: [enable-gpios]

allOf:
  - if:
      required: [reg]
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        cs-gpios: false
        read-enable: false
      dependencies:
        rs-gpios: [spi-cpol]
    else:
      required: [data-gpios, rs-gpios]
      oneOf:
        - required: [enable-gpios]
        - required: [wr-gpios]

  - if:
      required: [backpack]
    then:
      properties:
        rs-gpios: false

  - if:
      required: [backpack]
      properties:
        backpack:
          enum: [pcf8574, mcp23008]
    then:
      properties:
        backpack-pins:
          maxItems: 8
          items:
            maximum: 7

  - if:
      required: [read-enable]
    then:
      anyOf:
        - required: [rw-gpios]
        - required: [rd-gpios]

  - if:
      required: [split-row]
    then:
      properties:
        display-height-chars:
          const: 1

additionalProperties: true
