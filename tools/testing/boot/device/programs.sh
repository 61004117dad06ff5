# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# packages: coreutils mawk python3.11-minimal libpython3.11-minimal libexpat1 zlib1g
# debug: soak, because Python is slow there
# timeout: 400
#
# Debian's own tee, tail, awk and Python, also while the panel is away.

no_repairs
BIN=/debian/usr/bin
export LCD SIM

python() {
	$BIN/python3.11 -BS -c "import os
lcd = os.environ['LCD']
def fault(name):
    with open(os.environ['SIM'] + '/fault', 'w') as file:
        file.write(name)
$1"
}

use pack
lcd '\f'
check "tee -a succeeds" sh -c "echo hi | $BIN/tee -a $LCD >/dev/null"
check "awk's >> too" $BIN/mawk 'BEGIN { print "awk" >>ENVIRON["LCD"] }'
glass_is "and both show" hi awk
check "Python's logging succeeds" python "import logging
logging.raiseExceptions = True
logging.FileHandler(lcd).emit(logging.makeLogRecord({'msg': 'logged'}))"
glass_is "and shows" logged awk

echo first >log
lcd '\f'
$BIN/tail -f log >"$LCD" &
eventually "tail -f shows a log" shows first
mark
fault nak after=9
echo second >>log
eventually "and goes on after a lost byte" shows first second
counters_are "which nobody sees" faults=1 blanks=0
is "nor does the log" "$(said)" ""

fault unplug
echo third >>log
wait_for state_is unreachable
echo fourth >>log
eventually "and without the panel" holds "$LCD" third fourth
fault plug
echo fifth >>log
eventually "and when that is back" shows fifth fourth
kill $!

PRINT="for letter in 'ABCD':
    try:
        print(letter, end='', file=file, flush=True)
    except OSError:
        print('error at', letter)
    time.sleep(0.1)
try:
    file.close()
except OSError:
    print('error at close')"

# letters WHAT BEFORE OUTPUT: Python prints four letters, after BEFORE has opened the file.
letters() {
	lcd '\fold'
	is "$1" "$(python "import time$NL$2$NL$PRINT")" "$3"
	fault plug
	eventually "and each letter shows once" shows ABCD
}

OPEN="file = open(lcd, 'w')"
UNPLUG="fault('unplug')
os.write(os.open(lcd, os.O_WRONLY | os.O_SYNC), b'\\f')"
letters "an open file outlives the cable" "$OPEN$NL$UNPLUG" "error at close"
letters "a new one is told once" "$UNPLUG$NL$OPEN" "error at A${NL}error at close"

use stock_node
letters "on a stock node, an open file sees no error" "$OPEN$NL$UNPLUG" ""
letters "nor does a new one" "$UNPLUG$NL$OPEN" ""
fault unplug
refuses "but fsync does" "Input/output error" sh -c "echo x | dd of=$LCD conv=fsync"
fault plug
wait_for state_is ok
on pack stock_node -- forgive
