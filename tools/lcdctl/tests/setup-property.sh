# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2119 # config.txt starts empty
#
# Whatever the boot files hold, setup changes only its own lines, and a second run changes nothing.
# SEED and ROUNDS give other files, and more of them.

# shellcheck source=tools/lcdctl/tests/pi/lib.sh
. "$TOP/tools/lcdctl/tests/pi/lib.sh"

# invent SEED: writes the files, and prints a module. Every awk gives the same.
invent() {
	awk -v state="$1" -v boot=$BOOT '
	function pick(list,	items, count) {
		state = state * 48271 % 2147483647
		count = split(list, items, "|")
		return items[1 + int(state / 1024) % count]
	}
	BEGIN {
		pick("x"); pick("x")
		for (n = split("config extra userconfig", files, " "); n; n--) {
			file = boot "/" files[n] ".txt"
			end = pick("\n|\n|\r\n")
			printf "%s", pick("|||\357\273\277") >file
			for (left = pick("0|2|5|9|14") + 0; left--;)
				printf "%s%s", pick("|||| |\t") pick("|# note|#dtoverlay=textlcd-gpio|\377 junk|" \
					"[all]|[all]|[all]|[pi4]|[pi5]|[none]|[gpio4=1]|include extra.txt|" \
					"include userconfig.txt|arm_boost=1|dtoverlay=|dtoverlay=vc4-kms-v3d|" \
					"dtparam=audio=on|dtparam=rom=a02|dtparam=addr=0x3f|" \
					"dtparam=contrast=9,watchdog=on|dtoverlay=textlcd-backpack|" \
					"dtoverlay=textlcd-backpack:module=pcf8574-lcd1602,addr=0x26|" \
					"dtoverlay=textlcd-i2c,number=0|dtoverlay=textlcd-gpio,8bit|" \
					"dtoverlay=textlcd-backpack" end "dtparam=audio=on|" \
					"dtoverlay=textlcd-backpack" end "dtparam=contrast=9,watchdog=on"),
					left ? end : pick(end "|") >file
		}
		print pick("pcf8574-lcd1602|pcf8574-lcd2004|pcf8574-lcd0802|rw1063-lcd1602|qp5519|dogm163-5v")
	}'
}

# Each file without what a display may own, and with no [all], which setup may have to add.
others() {
	for file in "$BOOT"/*.txt; do
		echo "$file"
		sed -E '1s/^\xef\xbb\xbf//; s/\r$//; s/^[ \t]*(dtparam=)(contrast=9,)?/\1/' "$file" |
			grep -avE '^[[:blank:]]*(dtoverlay=(textlcd|$)|dtparam=(rom|addr|number)=|\[all\]|$)'
	done
}

# The lines that are for no display of this board stay too, so nothing may be lost of these.
foreign_displays() {
	lcdctl status | grep -c 'not for this board'
}

# round SEED: prints what is wrong.
round() {
	rm -f "$BOOT"/*.txt*
	module=$(invent "$1")
	others=$(others; foreign_displays)
	add "$module" >said || echo "$1: $(cat said)"
	[ "$(others; foreign_displays)" = "$others" ] || echo "$1: another line has changed"
	files=$(cksum "$BOOT"/*.txt*)
	add "$module" >said || echo "$1: $(cat said)"
	[ "$(cksum "$BOOT"/*.txt*)" = "$files" ] || echo "$1: the second run has changed something"
	lcdctl report | grep -q "module=$module" || echo "$1: the line is missing"
	answers '1;y' --remove >said || echo "$1: $(cat said)"
	[ "$(others; foreign_displays)" = "$others" ] || echo "$1: --remove has changed another line"
}

raspberry_pi
first=${SEED:-1}
is "${ROUNDS:-20} sets of files, from seed $first" \
	"$(for seed in $(seq "$first" $((first + ${ROUNDS:-20} - 1))); do round "$seed"; done)" ""
