# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I-CORE AiP31068 character LCD controller

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  A controller with 80 cells of DDRAM and the HD44780's instructions, on I2C.
  The compatible of a module also stands for the chip that drives its light.

properties:
  compatible:
    enum:
      - icore,aip31068
      # Modules
      - dfrobot,dfrobot-lcd-v11
      - dfrobot,dfrobot-rgb-v1
      - dfrobot,dfrobot-rgb-v2
      - seeed,grove-lcd
      - seeed,grove-rgb-v4
      - seeed,grove-rgb-v5
      - waveshare,waveshare-lcd
      - waveshare,waveshare-rgb

  reg:
    const: 0x3e

  backpack: false
  backpack-dual-enable: false

required:
  - reg

allOf:
  - $ref: textlcd-common.yaml#
  - $ref: textlcd-80-cells.yaml#
  - if:
      properties:
        compatible:
          enum:
            - icore,aip31068
    then:
      $ref: textlcd-no-module.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "seeed,grove-rgb-v4";
            reg = <0x3e>;
        };
    };
