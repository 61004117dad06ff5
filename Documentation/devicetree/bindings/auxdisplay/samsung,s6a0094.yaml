# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a0094.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6A0094 character LCD controller

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  Drives two to four rows of 16 cells and 160 icons, and makes the glass's
  supplies itself. Its bus is 6800-style parallel (on GPIOs or behind a
  backpack), 8080-style parallel, or 4-wire SPI.

properties:
  compatible:
    const: samsung,s6a0094

  display-width-chars:
    const: 16

  display-height-chars:
    minimum: 2

  enable-gpios:
    maxItems: 1

  wr-gpios:
    description: The 8080 write strobe, flagged active low.
    maxItems: 1

  rd-gpios:
    description: The 8080 read strobe, flagged active low.
    maxItems: 1

  spi-max-frequency:
    maximum: 1000000

  spi-cpol: true
  spi-cpha: true

  backpack-dual-enable: false
  internal-buffer-width: false
  oscillator-hz: false
  row-addresses: false
  split-row: false

  default-contrast:
    description: Contrast at start. Higher is darker.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31
    default: 16

  samsung,lcd-drive:
    description: |
      What the board supplies, and so which of the chip's circuits stay off.
        internal       nothing
        external-vout  VOUT; the converter stays off
        external-v0    V0; the regulator stays off too
        external       V0 to V4; the follower stays off too
    $ref: /schemas/types.yaml#/definitions/string
    enum: [internal, external-vout, external-v0, external]

  samsung,regulator-ratio-percent:
    description: Gain of the voltage regulator, or 0 for external resistors.
    enum: [0, 281, 300, 327, 350]
    default: 281

  samsung,bias:
    description: The glass is driven with a bias of one over this number.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  samsung,option-rom:
    description: Which of the four option ROMs completes the character set.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 1

  samsung,high-power:
    description: The glass is large enough to need the high power mode.
    type: boolean

  samsung,external-clock:
    description: The board supplies the clock, so the oscillator stays off.
    type: boolean

  samsung,reverse-com:
    description: The COM lines are wired from the bottom up.
    type: boolean

  samsung,mirror-characters:
    description: The SEG lines of each cell are wired from right to left.
    type: boolean

required:
  - samsung,lcd-drive

dependencies:
  backpack: [reset-gpios]
  rd-gpios: [wr-gpios]
  spi-cpol: [rs-gpios]
  wr-gpios: [data-gpios]

allOf:
  - $ref: textlcd-common.yaml#
  - $ref: textlcd-no-module.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      required: [reg]
    then:
      oneOf:
        - required: [backpack]
        - required: [spi-cpol]
  # On a 4-bit bus only a reset puts the two halves of a byte in step.
  - if:
      required: [data-gpios]
      properties:
        data-gpios:
          maxItems: 4
    then:
      required: [reset-gpios]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "samsung,s6a0094";
            reg = <0>;
            spi-max-frequency = <1000000>;
            spi-cpol;
            spi-cpha;
            display-width-chars = <16>;
            display-height-chars = <4>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            vdd-supply = <&lcd_3v3>;
            backlight = <&lcd_light>;
            default-contrast = <20>;
            samsung,lcd-drive = "internal";
            samsung,regulator-ratio-percent = <300>;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "samsung,s6a0094";
        display-width-chars = <16>;
        display-height-chars = <3>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 21 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
        samsung,lcd-drive = "external-vout";
        samsung,bias = <4>;
    };
