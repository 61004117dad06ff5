# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The Python module, with Debian's own Python. The scripts in python.data record
# their own results.
#
# packages: python3.11-minimal libpython3.11-minimal libexpat1 zlib1g
# debug: never, because it relies on how soon a frame comes

no_repairs
export PYTHONPATH=/data

python() {
	/debian/usr/bin/python3.11 -S "$@"
}

for script in rplcd copied twin hazards finding; do
	check "$script.py runs to its end" python /data/$script.py
done

use wide
refuses "a user outside the group is told what to do" "usermod -aG video" \
	su user -c "/debian/usr/bin/python3.11 -S -c 'import textlcd; textlcd.lcd()'"

on wide other big -- unbind
use small
check "with one display, any address will do" \
	python -c 'import textlcd; textlcd.lcd(0x38).lcd_display_string("at exit")'
glass_is "and the text shows when the script has ended" "at exit"

check "the manual's examples run to their end" python /data/manual.py
no_panel
refuses "with no display, the error says how to set one up" "sudo lcdctl setup" \
	python -c 'import textlcd; textlcd.CharLCD("PCF8574", 0x27)'
