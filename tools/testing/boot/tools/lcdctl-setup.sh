# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# lcdctl: yes
# debug: soak, because it runs little of the driver
# autoload: no
#
# lcdctl setup with a display that is new. make test-install runs its udev rules.

# shellcheck source=tools/testing/boot/tools/lcdctl-setup.data/person.sh
. /data/person.sh
RULES=/etc/udev/rules.d/61-textlcd-setup.rules
SIM=$SIMS/panel1

# wire PANEL: this one is on bus 1, and another on bus 0. The driver knows of neither.
wire() {
	rmmod textlcd-sim 2>/dev/null
	modprobe textlcd-sim "panel=hd44780u-backpack:no-client+$1:no-client"
}

devices() {
	for device in /sys/bus/i2c/devices/*-00*; do
		[ ! -e "$device" ] || echo "$(cat "$device/name") ${device##*/}"
	done
}

untouched() {
	is "$1" "$(devices)$(grep -h ^calls= "$SIMS"/*/counters | uniq)" calls=0
}

like "modules lists the table" "$(lcdctl modules)" \
	"*${NL}pcf8574-lcd2004 * 20x4  I2C 0x27 *${NL}dogm163-3v3 * 16x3  SPI *"
refuses "a name that is not in it" "'lcdctl modules' lists them" lcdctl setup --module lcd1602
refuses "--yes alone" "needs --module" lcdctl setup --yes
refuses "an address that is none" "takes 0x08 to 0x77" lcdctl setup --module grove-lcd --address 0x78
refuses "an address for SPI" "for a display on I2C" lcdctl setup --module dogm163-3v3 --address 0x3c
chmod 755 / /data
refuses "an ordinary user" "sudo lcdctl setup" su user -c 'lcdctl setup'
refuses "a machine with no bus" "no I2C bus" lcdctl setup --module grove-lcd
modprobe -a textlcd-gpio && modprobe textlcd-sim panel=ks0070b-gpio4
like "it says so before any question, and names a display that works" "$(lcdctl setup </dev/null 2>&1)" \
	"lcdctl: lcd0 is set up already*no I2C bus*"
rmmod textlcd-gpio

# With no config.txt. The first guesses of address, size and ROM are wrong.

wire hd44780u-backpack:20x4:i2c-address=0x3f:character-rom=a02
refuses "--yes does not guess a bus" "name one with --bus" lcdctl setup --module grove-lcd --yes
refuses "GPIO needs a node" "device-tree node" lcdctl setup --module qp5519 --yes

start
asks "Which display"; answer 9
asks "The numbers are 1 to 2"; answer 1
asks "wide and high"; answer big
asks "such as 16x2"; answer ''
asks "Which bus"; pick panel1
asks "address 0x27 on I2C bus 1"; answer ''
asks "Type y"; answer n
asks "address 0x3f"; answer 99
asks "in hexadecimal*address 0x3f"; answer No
asks "address 0x20"; answer n
asks "address 0x38"; answer n
asks "address 0x27"
untouched "nothing is sent before an address is confirmed, and Enter or n confirms none"
answer 63
asks "Nothing answers at 0x63*address 0x27"; answer y
asks "Nothing answers at 0x27*address 0x3f"
counters_are "the next guess waits for its own answer" strobes=0
answer Y
sees_wrong "too few cells" "The size differs"
asks "wide and high"; answer 24x4
asks "needs a device-tree node*What do you see"; pick "The size differs"
asks "wide and high"; answer '4 × 20'
sees_right
reads_signs
asks "goes into $RULES*new_device*pcf8574-lcd2004 0x3f*ATTR{rom}=?a02*Write it"
is "the file is written only after that" "$(ls /etc/udev/rules.d)" ""
answer y
ends 0 "/dev/lcd0 is ready*textlcd-info@lcd0"
is "one device is left" "$(devices)" "pcf8574-lcd2004 1-003f"
printf '\f21°C ä' >/dev/lcd
glass_is "and it shows text through the right ROM" '21°C ä'
check "the other bus was never used" grep -qx calls=0 "$SIMS/panel0/counters"

cp $RULES first
start
asks "has a display already*20x4 display at I2C address 0x3f"; pick "Check and correct"
asks "Which bus"; pick panel1
asks "address 0x3f"; answer y
sees_right
reads_signs
ends 0 "stays as it is"
like "nor does --yes change it" "$(lcdctl setup --module pcf8574-lcd2004 --bus 1 --yes)" "*stays as it is*"
is "a second run leaves the files alone" "$(cmp first $RULES; ls /etc/udev/rules.d)" "${RULES##*/}"
glass_is "and the screen" '21°C ä'

for how in q TERM; do
	start --module pcf8574-lcd1602 --bus 1 --address 3f
	asks "address 0x3f"; answer y
	sees_wrong "the smaller module" "The size differs"
	asks "wide and high"
	if [ $how = q ]; then answer q; else kill "$setup"; fi
	ends 1 "no file was changed"
	is "after $how, the display is as it was" "$(devices) $(cat /sys/class/textlcd/lcd0/rom)" \
		"pcf8574-lcd2004 1-003f a02"
done

refuses "--yes at an address with no display" "Nothing answers at 0x27*no file was changed" \
	lcdctl setup --module pcf8574-lcd1602 --bus 1 --yes
echo 24c02 0x20 >/sys/bus/i2c/devices/i2c-1/new_device
refuses "an address that another device has" "Another device has address 0x20: 24c02" \
	lcdctl setup --module adafruit-plate --bus 1 --yes
lcdctl setup --module pcf8574-lcd1602 --bus 0 --yes >/dev/null
is "a second display is added to the first" "$(head -n 3 $RULES | cmp - first; grep -c new_device $RULES)" 2
lcdctl setup --remove --bus 0 --yes >/dev/null
is "and removed again" "$(cmp $RULES first; devices | grep " 0-")" ""

rm $RULES
wire hd44780u-backpack
echo early >/dev/lcd
like "a file in the place of /dev/lcd is mentioned" "$(lcdctl setup --module pcf8574-lcd1602 --bus 1 --yes)" \
	"*is ready*/dev/lcd is an ordinary file*"
refuses "by status too" "/dev/lcd is an ordinary file" lcdctl status
rm /dev/lcd /dev/lcd0
echo early >/dev/lcd0
refuses "print does not write to such a file" "/dev/lcd0 is an ordinary file" lcdctl print late
refuses "and status explains it" "/dev/lcd0 is an ordinary file*reboot" lcdctl status
rm /dev/lcd0

# A Raspberry Pi with the dtoverlay command. The test kernel cannot load an overlay,
# so this one makes the same device by other means. The pin map is wrong too.

MJKDZ=hd44780u-backpack:20x4:i2c-address=0x20:backpack-pins=6,5,4,7,0,1,2,3:backlight-active-low
cat >/data/dtoverlay <<EOF
#!/bin/sh
echo "\$*" >>/tmp/overlays
bus=/sys/bus/i2c/devices/i2c-1
case \$* in
"-r textlcd-backpack") echo 0x20 >\$bus/delete_device ;;
"textlcd-backpack module=pcf8574-lcd2004 addr=0x20") echo pcf8574-lcd2004 0x20 >\$bus/new_device ;;
"textlcd-backpack module=pcf8574-lcd2004 addr=0x20 mjkdz")
	rmmod textlcd-sim && modprobe textlcd-sim panel=hd44780u-backpack:no-client+$MJKDZ ;;
*) false ;;
esac
EOF
chmod +x /data/dtoverlay
PATH=$PATH:/data
wire $MJKDZ
printf '# mine\r\ndtparam=audio=on\r\n[none]\r\ndtoverlay=textlcd-spi' | raspberry_pi
cp $CONFIG before

start
asks "Which display"; pick backpack
asks "wide and high"; answer 2004
asks "address 0x27 on I2C bus 1"; answer 20
sees_wrong "wrong letters" "another kind of backpack"
asks "different ways"; pick mjkdz
sees_right
file_is "and the light is on" "$SIM/light" 1
reads_signs
line=dtoverlay=textlcd-backpack,module=pcf8574-lcd2004,addr=0x20,mjkdz
asks "goes into $CONFIG:?$line*Write it"; answer yes
ends 0 "is ready"
is "the line goes under [all], with the file's line ends" "$(cat $CONFIG)" \
	"$(cat before; printf '\r\n[all]\r\n%s\r' $line)"
check "the old file is kept" cmp before $CONFIG.before-textlcd-1
is "the wrong overlay was removed, and the right one stays" "$(cut -d ' ' -f 1 overlays | xargs)" \
	"textlcd-backpack -r textlcd-backpack"
rm /data/dtoverlay

# Without that command

wire $MJKDZ
raspberry_pi </dev/null
start --module pcf8574-lcd2004 --address 0x20
asks "address 0x20"; answer y
sees_wrong "wrong letters" "another kind of backpack"
asks "different ways"; pick "Another wiring"
asks "bits of RS RW E light D4"; answer '6 6 4 7 0 1 2 3'
asks "a number of its own"; answer '6, 5, 4, 7, 0, 1, 2, 3'
asks "cannot be tried before a reboot*Write it"; answer y
ends 0 "Reboot now"
file_is "a long line is continued" $CONFIG \
	dtoverlay=textlcd-backpack,module=pcf8574-lcd2004,addr=0x20,pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7 \
	dtparam=pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3
is "the device with the wrong pins is gone" "$(devices)" ""

wire hd44780u-backpack:backlight-active-low
raspberry_pi </dev/null
start --module pcf8574-lcd1602
asks "address 0x27"; answer y
asks "What do you see"
file_is "a board that inverts its light is dark" "$SIM/light" 0
pick "light is off"
asks "module=pcf8574-lcd1602,bl_active_low*Write it"; answer n
ends 1 "no file was changed"

wire hd44780u-backpack
start --module grove-rgb-v4
asks "address 0x3e"; answer y
asks "light has a chip of its own, at address 0x62"
untouched "a light's address is confirmed before anything is sent"
answer n
asks "set up as grove-lcd*Nothing answers at 0x3e"
is "and is not used if it was refused" "$(devices)" "grove-lcd 1-003e"
answer q
ends 1 "no file was changed"

wire aip31068-i2c:light-chip=sgm31323:light-address=0x30
raspberry_pi </dev/null
refuses "the wrong version of a module" "light did not answer at address 0x62*grove-rgb-v5*no file was changed" \
	lcdctl setup --module grove-rgb-v4 --yes
like "and the right one" "$(lcdctl setup --module grove-rgb-v5 --yes)" "*lcd0 is ready*"
echo Door >/dev/lcd0
like "report has the driver's own counters and log" "$(lcdctl report)" \
	"*module=grove-rgb-v5*controller = aip31068*frames = [1-9]*no answer from the backlight*"
is "and nothing from the glass" "$(lcdctl report | grep Door)" ""
exec 7</dev/i2c-1
refuses "a program that has the bus open is named" "i2c-1 open: * ($$)" lcdctl setup --module grove-rgb-v5 --yes
exec 7<&-
lcdctl setup --remove --yes >dialogue
is "--remove frees both of its addresses at once" "$(devices; cat $CONFIG)" ""

# The file, on a real disk that is full or read-only

rmmod textlcd-sim
raspberry_pi </dev/null
start --module qp5519
asks "pins of RS E"; answer ''
asks "Write it"
echo meanwhile >>$CONFIG
answer y
ends 1 "another program has changed"
file_is "an edit in the meantime is not lost" $CONFIG meanwhile

# There is room for the file and its copy, but not for the new one.
mount -t tmpfs -o size=8k none /boot/firmware
echo kept | raspberry_pi
refuses "a full disk" "was not changed: No space" lcdctl setup --module qp5519 --yes
is "leaves the old file and nothing else" "$(cat $CONFIG*)" kept
mount -o remount,ro /boot/firmware
refuses "a read-only one" "was not changed: Read-only" lcdctl setup --module qp5519 --yes
