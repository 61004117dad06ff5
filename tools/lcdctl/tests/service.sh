# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# lcdctl info --follow, on the clock of stand-ins.c.

RUN=run/textlcd

# start TIME: with the settings on standard input.
start() {
	cat >etc/textlcd.conf
	rm -f orders reports
	mkfifo orders reports
	CLOCK=$(date -d "2027-03-04 $1" +%s) lcdctl info --follow 5<orders 6>reports 2>log &
	service=$!
	exec 5>orders 6<reports
	read -r _ <&6
}

# wait_ms MILLISECONDS
wait_ms() {
	echo "$1" >&5
	read -r _ <&6
}

stop() {
	kill -s "${1:-TERM}" $service
	exec 5>&-
	wait $service
	status=$?
	exec 6<&-
}

# seen FILE STEP COUNT: what the file holds now, and after each step of time.
seen() {
	wait_ms 0
	for _ in $(seq "$3"); do
		read -r value <"$SYS/$1"
		printf '%s ' "$value"
		wait_ms "$2"
	done
}

now_shows() {
	wait_ms 0
	is "$1" "$(rows)" "$2"
}

next() {
	: >$RUN/next
	wait_ms 0
}

display lcd0 12 2
put "$SYS/backlight_color" 00ff00
mkdir -p $RUN/screens $RUN/alerts

start 12:00 <<'EOF'
[screen a]
info0 = A
info1 = {time:%S}\tend
seconds = 2
[screen b]
info0 = B
when = {file:b}
seconds = 1
[screen c]
info0 = C
seconds = 3
[screen hidden]
info0 = H
seconds = 0
alert = {file:level} > 90
max_age = 20
EOF
now_shows "with screens of its own, the usual one is left out" 'A|00       end|'
is "each has its time, and one whose condition is false is skipped" "$(seen row0 1000 10)" \
	'A A C C C A A C C C '
echo 1 >$RUN/b
is "until it is true" "$(seen row0 1000 6)" 'A A B C C C '
rm $RUN/b
next
now_shows "next moves on, and a row that is not named is blank" 'C||'
next
now_shows "also to a screen with no time of its own" 'H||'
next

printf 'File\tend \r\n{host}\r\nthird\r\n' >$RUN/screens/job
now_shows "a new file shows at once, as plain text" 'File     end|{host}|'
exec 8>$RUN/screens/job
now_shows "while it is being written, the old text stays" 'File     end|{host}|'
echo F >&8
exec 8>&-
is "then it takes turns with the others" "$(seen row0 1000 11)" 'F F F F F A A C C C F '
echo G >$RUN/screens/.draft
echo H >$RUN/screens/job~
now_shows "hidden files and backups are skipped" 'F||'
mv $RUN/screens/.draft $RUN/screens/job
now_shows "a file can be moved into place" 'G||'
echo 'A title of twenty-two' >$RUN/screens/job
like "a marquee is seen to its end" "$(seen row0 1000 5)" 'A title*A title*A title*A title*'
rm $RUN/screens/*
like "a file that is removed goes" "$(seen row0 0 1)" '[AC] '

echo D >$RUN/alerts/door
is "an alert flashes three times" "$(seen backlight 300 9)" '1 0 1 0 1 0 1 1 1 '
now_shows "and shows at once" 'D||'
is "in red" "$(seen backlight_color 0 1)" 'ff0000 '
wait_ms 2300
turns=$(seen row0 1000 24 | tr -d ' ' | tr -s ACD)
like "then it has every second turn" "$turns" '*[AC]D[AC]D*'
rm $RUN/alerts/door
is "the colour comes back" "$(seen backlight_color 0 1)" '00ff00 '

echo 95 >$RUN/level
now_shows "a condition raises an alert" 'H||'
wait_ms 60000
like "which age alone does not end" "$(seen row0 1000 10)" '*H*'
echo 90 >$RUN/level
is "but a new value does" "$(seen row0 1000 20 | tr -cd H)" ''

printf '[lcd0]\ninfo1 =\n[screen n]\ninfo0 = N\ninfo1 = mine\nbad\n' >etc/textlcd.conf
wait_ms 1000
now_shows "an edited file is read again" 'N||'
like "and its mistake is logged" "$(cat log)" 'lcdctl: ./etc/textlcd.conf:6: *'
put "$SYS/row1" theirs
printf 'one\ntwo\n' >$RUN/screens/job
now_shows "a row with an empty template is left to others on every screen" 'one|theirs|'
put "$SYS/row0" overwritten
wait_ms 1000
now_shows "its own rows come back" 'one|theirs|'
stop HUP
is "a hang-up empties them" "$status $(rows)" '0 |theirs|'
put "$SYS/row0" 'left by a kill'
lcdctl info --clear 2>/dev/null
is "and so does --clear" "$(rows)" '|theirs|'
rm $RUN/screens/* $RUN/level

# Night and idle

start 22:59:58 <<'EOF'
night = 23:00-07:00
[screen a]
info0 = A
seconds = 86400
[screen b]
info0 = B
EOF
is "night begins" "$(seen backlight 1000 4)" '1 1 0 0 '
next
is "next wakes it for a minute, on the same screen" "$(seen backlight 31000 3)$(rows)" '1 1 0 A||'
echo D >$RUN/alerts/door
wait_ms 0
wait_ms 2000
is "so does an alert" "$(seen backlight 30000 3)" '1 1 0 '
mv $RUN/alerts/door $RUN/alerts/window
wait_ms 0
wait_ms 2000
rm $RUN/alerts/window
is "or until it ends" "$(seen backlight 0 1)" '0 '
stop
is "the light is put back at the end" "$(cat "$SYS/backlight")" 1

rm "$SYS/backlight" "$SYS/backlight_color"
put "$SYS/display" 0
start 12:00 <<'EOF'
idle = 10
info0 = {temp:slow}
info1 = {time:%S}
EOF
is "with no light, idle blanks the glass; what a kill left dark is lit" "$(seen display 6000 3)" '1 1 0 '
next
is "and next starts it again" "$(seen display 6000 3)" '1 1 0 '

# Nothing holds it up.

put sys/class/hwmon/hwmon0/name slow
put sys/class/hwmon/hwmon0/temp1_input 20000
wait_ms 6000
now_shows "a sensor is read again" '20°C|42|'
rm sys/class/hwmon/hwmon0/temp1_input
mkfifo sys/class/hwmon/hwmon0/temp1_input
wait_ms 10000
now_shows "one that hangs is unknown, and the clock goes on" '--°C|52|'

echo secret >outside
ln -s ../../../outside $RUN/screens/link
mkfifo $RUN/screens/fifo
mkdir $RUN/alerts/folder
printf 'Gr\374n' >$RUN/screens/latin
wait_ms 0
printf 'Gr\374ner' >$RUN/screens/latin
wait_ms 1000
now_shows "a link, a FIFO, a folder and other text do not show" '--°C|53|'
is "each is logged once" "$(sed 's/ is skipped: .*//; s|.*/||' log | sort | xargs)" 'fifo folder latin link'

{ echo huge; yes ж | head -c 10000000; } >$RUN/screens/huge
now_shows "a huge file shows its start" 'huge|ж|'
rm -r $RUN/screens/* $RUN/alerts/*
wait_ms 0
for number in $(seq 1000); do
	echo "$number" >"$RUN/screens/$number"
done
wait_ms 1000
is "a thousand files are logged once" "$(grep -c 'more than 32 files' log)" 1
rm $RUN/screens/? $RUN/screens/?? $RUN/screens/???
now_shows "and one of them shows when there is room" '1000||'

rm -r $RUN
wait_ms 1000
like "it outlives its folder" "$(rows)" '--°C|*'
put $RUN/alerts/late ''
wait_ms 1000
now_shows "and finds a new one, where an empty alert shows its name" 'late||'
stop
is "it ends cleanly" $status 0
