# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# setup takes no pin and no address that something else has, and status names a clash.

# shellcheck source=tools/lcdctl/tests/pi/lib.sh
. "$TOP/tools/lcdctl/tests/pi/lib.sh"
GPIO=dtoverlay=textlcd-gpio,module=qp5519

while read -r line module pin; do
	raspberry_pi "$line"
	stand_in dtoverlay ': >tried; false'
	stops "$line has GPIO $pin" "GPIO $pin is used by $line (config.txt, line 1)*is free" add "$module"
done <<EOF
dtoverlay=hifiberry-dac qp5519 19
dtparam=i2s=on qp5519 21
dtoverlay=spi1-1cs qp5519 20
dtoverlay=i2c2-pi5,pins_12_13 qp5519 13
dtoverlay=rotary-encoder,pin_a=20,pin_b=21 qp5519 21
dtoverlay=gpio-poweroff qp5519 26
dtoverlay=unheard-of,reset_pin=6 qp5519 6
gpio=12,13=a0 qp5519 13
dtoverlay=gpio-shutdown pcf8574-lcd1602 3
dtoverlay=mcp2515-can0 dogm163-5v 8
dtoverlay=mcp2515,spi0-0 dogm163-5v 8
dtoverlay=hifiberry-digi-pro qp5519 6
dtoverlay=gpio-led qp5519 19
dtoverlay=gpio-hog qp5519 26
dtoverlay=dpi18cpadhi dogm163-5v 25
dtoverlay=uart3,ctsrts qp5519 6
dtoverlay=w1-gpio-pullup,extpullup=13 qp5519 13
dtparam=act_led_gpio=21 qp5519 21
EOF
check "and none of them was tried" test ! -e tried

raspberry_pi dtoverlay=uart4
like "uart4 is on GPIO 8 and 9 of a Pi 4" "$(add dogm163-5v)" "*GPIO 8 is used*GPIO 9 is used*"
board '5 Model B'
stops "and on 12 and 13 of a Pi 5" "GPIO 13 is used by dtoverlay=uart4" add qp5519

raspberry_pi dtparam=i2s=on dtparam=i2c_arm=on,spi=on,i2s=off dtoverlay=gpio-shutdown dtparam=gpio_pin=17 \
	'#dtoverlay=hifiberry-dac' '[pi5]' dtoverlay=hifiberry-dac
like "what is off, moved, shared or for another board is no clash" \
	"$(add qp5519 && add pcf8574-lcd1602 && add dogm163-5v && lcdctl status | grep -c 'is used')" "*Reboot*${NL}0"

raspberry_pi dtoverlay=hifiberry-dac
like "a person is offered free pins, and cannot type a taken one" \
	"$(answers '18 5 6 13 16 26;;y' --module qp5519)" "*GPIO 19 is used*?16 17 6 13 5 26?*GPIO 18 is used*Wrote*"
has "the line has them" dtoverlay=hifiberry-dac "$GPIO,pin_en=5,pin_d6=16,pin_rs=17"
raspberry_pi dtoverlay=gpio-shutdown
stops "the pins of a bus cannot move" "Move the other device" answers y --module pcf8574-lcd1602

raspberry_pi "$GPIO" dtoverlay=hifiberry-dac
refuses "status names a clash" "display of config.txt, line 1,*GPIO 19 is used by dtoverlay=hifiberry-dac" lcdctl status

raspberry_pi "$GPIO"
answers '2;3;1;;;y' >said
like "a second display on GPIO gets a node and pins of its own" "$(cat $CONFIG; lcdctl status | grep -c 'is used')" \
	"$GPIO${NL}dtparam=number=0${NL}dtoverlay=textlcd-gpio,node=auxdisplay2,pin_rs=*number=1${NL}0"

# The running kernel

# kernel_has LINE...
kernel_has() {
	put sys/kernel/debug/pinctrl/fe200000.gpio-pinctrl-bcm2711/pinmux-pins "$(printf '%s\n' \
		'Pinmux settings per pin' 'pin 2 (gpio2): fe804000.i2c (GPIO UNCLAIMED) function alt0 group gpio2' \
		'pin 6 (gpio6): (MUX UNCLAIMED) (GPIO UNCLAIMED)' 'pin 13 (gpio13): UNCLAIMED' \
		'pin 25 (gpio25): fe200000.gpio (GPIO UNCLAIMED) (HOG) function alt0 group gpio25' "$@")"
}

raspberry_pi
kernel_has 'pin 19 (gpio19): fe203000.i2s (GPIO UNCLAIMED) function alt0 group gpio19' \
	'pin 20 (gpio20): device 1f000a0000.i2s function i2s0 group gpio20' \
	'pin 21 (gpio21): (MUX UNCLAIMED) pinctrl-bcm2711:533' 'pin 26 (gpio26): GPIO pinctrl-bcm2711:538'
put sys/kernel/debug/gpio " gpio-518 (GPIO6               )$NL gpio-538 (GPIO26              |lg                  ) in  lo"
stops "a HAT and a program have pins, with no line in config.txt" \
	"has:$NL  GPIO 19 is used by fe203000.i2s*20 is used by 1f000a0000.i2s*21 is used by a driver*26 is used by lg (in" \
	add qp5519
echo "$GPIO" >$CONFIG
is "a display's own GPIOs are no clash, but the HAT's are" \
	"$({ add qp5519; lcdctl status; } | sed -n 's/ *GPIO \(.*\) is used.*/\1/p' | xargs)" "19 20 19 20"
: >$CONFIG
like "an I2C display shares its bus" "$(add pcf8574-lcd1602)" "*Wrote*"
like "a pin that the tree has only prepared is free" "$(add dogm163-5v)" "*Wrote*"

# Addresses

raspberry_pi dtoverlay=mcp23017 dtparam=spi=on
stops "an address in config.txt" "has address 0x20: dtoverlay=mcp23017" add adafruit-plate
raspberry_pi
put sys/bus/i2c/devices/1-0062/name scd41
stops "a light's address" "has address 0x62: scd41" add grove-rgb-v4
put sys/bus/spi/devices/spi0.0/modalias spi:ads7846
stops "a chip select" "chip select of spi0.0: spi:ads7846" add dogm163-5v

put sys/bus/i2c/devices/1-0027/name hd44780
put sys/bus/i2c/devices/1-0027/modalias i2c:hd44780
stops "a chip's name in new_device" "0x27*delete_device*pcf8574-lcd1602" add pcf8574-lcd1602
refuses "status gives the same advice" "1-0027 (hd44780)*delete_device*pcf8574-lcd1602" lcdctl status

raspberry_pi
mkdir -p proc/412/fd
put proc/412/comm python3
ln -s /dev/null proc/412/fd/3
ln -s /dev/null dev/i2c-1
stops "a program that has the bus open" "dev/i2c-1 open: python3 (412)" add pcf8574-lcd1602
like "may be for another chip" "$(answers 'y;y;y' --module pcf8574-lcd1602)" "*python3 (412)*Go on*Wrote*"

# Raspberry Pi's own overlays

raspberry_pi dtoverlay=hd44780-lcd,pin_rs=7,display_width=20 dtparam=pin_en=8
stops "--yes leaves hd44780-lcd alone" "own overlay has this display: hd44780-lcd" add qp5519
answers 'y;y' --module qp5519 >said
has "a module takes it over with its pins" "$GPIO,pin_rs=7,pin_en=8"
cp before $CONFIG
like "with no module, setup offers that too" "$(answers '1;y')" "*Take over the 20x2 display on GPIO*"
has "and keeps everything" dtoverlay=textlcd-gpio,pin_rs=7,display_width=20,pin_en=8

raspberry_pi dtoverlay=hd44780-i2c-lcd,addr=0x3f
put sys/bus/i2c/devices/1-003f/name pcf8574
stops "another display cannot have the address of hd44780-i2c-lcd" "has address 0x3f: hd44780-i2c-lcd" \
	answers '2;1;;3f'
answers '1;y;y' >said
has "it can be taken over" dtoverlay=textlcd-backpack,addr=0x3f
cp before $CONFIG
add qp5519 >said
has "a display on GPIO keeps off its node" dtoverlay=hd44780-i2c-lcd,addr=0x3f "$GPIO,node=auxdisplay2,number=1"
