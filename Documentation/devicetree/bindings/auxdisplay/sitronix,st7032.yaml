# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032 and ST7036 character LCD controllers

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  Controllers with icons, which make the glass's supply themselves. The ST7032
  drives up to 16x2, and the ST7036 up to 20x2 or 16x3. The bus is 6800-style
  parallel (on GPIOs or behind a backpack), I2C or 4-wire SPI. The compatible
  of a module also stands for its supply voltage.

properties:
  compatible:
    enum:
      - sitronix,st7032
      - sitronix,st7036
      # Modules
      - akizuki,aqm0802a
      - akizuki,aqm1602-3v3
      - akizuki,aqm1602-5v
      - ea,dogm081-3v3
      - ea,dogm081-5v
      - ea,dogm162-3v3
      - ea,dogm162-5v
      - ea,dogm163-3v3
      - ea,dogm163-5v
      - midas,mccog21605-3v3
      - newhaven,nhd-c0216ciz
      - newhaven,nhd-c0220biz

  enable-gpios:
    maxItems: 1

  backpack-dual-enable: false

  spi-max-frequency:
    maximum: 3125000

  spi-cpol: true
  spi-cpha: true

  default-contrast:
    description: Contrast at start. Higher is darker.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63
    default: 35

  sitronix,follower-gain:
    description:
      The voltage follower's gain code, for 1, 1.25, 1.5, 1.8, 2, 2.5, 3 or 3.75.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 4

  sitronix,bias:
    description: The glass is driven with a bias of one over this number.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  sitronix,booster:
    description:
      The supply is at most 3.5 V, so the voltage booster must run. It is off
      without this property.
    type: boolean

  sitronix,no-booster:
    description:
      The supply is above 3.5 V, so the voltage booster must stay off. This wins
      over sitronix,booster, and over a module's compatible.
    type: boolean

  sitronix,glyph-slots:
    description: How many glyphs the module's maker chose with the chip's pads.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 8

dependencies:
  spi-cpol: [rs-gpios]
  spi-max-frequency: [spi-cpol]

allOf:
  - $ref: textlcd-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      properties:
        compatible:
          enum:
            - sitronix,st7032
            - sitronix,st7036
    then:
      $ref: textlcd-no-module.yaml#
  - if:
      properties:
        compatible:
          enum:
            - sitronix,st7032
            - akizuki,aqm0802a
            - akizuki,aqm1602-3v3
            - akizuki,aqm1602-5v
            - midas,mccog21605-3v3
            - newhaven,nhd-c0216ciz
    then:
      properties:
        display-width-chars:
          maximum: 16
        display-height-chars:
          maximum: 2
      anyOf:
        - required: [backpack]
        - required: [spi-cpol]
        - properties:
            reg:
              const: 0x3e
    else:
      anyOf:
        - properties:
            display-width-chars:
              maximum: 20
            display-height-chars:
              maximum: 2
        - properties:
            display-width-chars:
              maximum: 16
            display-height-chars:
              maximum: 3
  - if:
      not:
        anyOf:
          - required: [backpack]
          - required: [spi-cpol]
    then:
      properties:
        reg:
          items:
            - minimum: 0x3c
              maximum: 0x3f

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            default-contrast = <19>;
            sitronix,no-booster;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "ea,dogm163-3v3";
            reg = <0>;
            spi-max-frequency = <1000000>;
            spi-cpol;
            spi-cpha;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        };
    };
