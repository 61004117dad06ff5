# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WiseChip US2066 and Solomon SSD1311 character OLED controllers

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  Two names for one controller, which drives up to 20x4. Its bus is 8-bit
  6800-style parallel, I2C, or SPI with a start byte in place of an RS pin.

properties:
  compatible:
    enum:
      - solomon,ssd1311
      - wisechip,us2066
      # Modules
      - akizuki,so1602a
      - newhaven,nhd-0216cw
      - newhaven,nhd-0420cw

  display-width-chars:
    maximum: 20

  data-gpios:
    minItems: 8
    maxItems: 8

  enable-gpios:
    maxItems: 1

  backpack: false
  read-enable: false

  spi-max-frequency:
    minimum: 50000
    maximum: 1000000

  spi-cpol: true
  spi-cpha: true

  default-contrast:
    description: Brightness at start.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 127

  wisechip,segment-config:
    description:
      The argument of instruction DAh. Bit 4 says that the segments alternate,
      and bit 5 swaps left and right.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x00, 0x10, 0x20, 0x30]
    default: 0x10

  wisechip,function-c:
    description:
      The argument of instruction DCh. Bit 7 selects an external VSL. Bits 1-0
      set a spare pin, which floats at 0 or 1, is low at 2, and is high at 3.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x00, 0x01, 0x02, 0x03, 0x80, 0x81, 0x82, 0x83]
    default: 0x02

  wisechip,upside-down:
    description: The glass is turned by 180 degrees, and needs the scan direction 05h.
    type: boolean

  wisechip,phase-length:
    description: The argument of instruction D9h. Phase 2 is the high nibble.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x10
    maximum: 0xff
    default: 0x78

  wisechip,deselect-level:
    description: The argument of instruction DBh, from 0.65 to 1 times VCC.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x00, 0x10, 0x20, 0x30, 0x40]
    default: 0x20

dependencies:
  spi-max-frequency: [spi-cpol]

allOf:
  - $ref: textlcd-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      properties:
        compatible:
          enum:
            - solomon,ssd1311
            - wisechip,us2066
    then:
      $ref: textlcd-no-module.yaml#
  - if:
      required: [spi-cpol]
    then:
      properties:
        rs-gpios: false
    else:
      properties:
        reg:
          enum: [0x3c, 0x3d]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3c {
            compatible = "solomon,ssd1311";
            reg = <0x3c>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            wisechip,function-c = <3>;
            wisechip,deselect-level = <0x30>;
        };
    };
