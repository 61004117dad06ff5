# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2086 # $ALONE is a command with its arguments
#
# Whatever fails, and whatever runs beside setup, a boot file is wholly old or wholly new.

# shellcheck source=tools/lcdctl/tests/pi/lib.sh
. "$TOP/tools/lcdctl/tests/pi/lib.sh"

# traced OPTION...: setup under strace, where the leak checker cannot run.
traced() {
	ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0 strace -o trace -E "PATH=$PWD/bin" "$@" \
		"$LCDCTL" setup --yes --module pcf8574-lcd1602
}

raspberry_pi "$(seq -f '# line %g of a file with two blocks' 150)"
{ cat before; echo "$BACKPACK"; } >after

for nth in 1 2 3 4; do
	stops "read $nth of config.txt fails" "cannot be read: Input/output error" \
		traced -P "$PWD/$CONFIG" -e inject=read:error=EIO:when=$nth
done

# each_call FAULT: at every call from the lock on. It prints what is wrong after one.
each_call() {
	while read -r call nth; do
		rm -f $CONFIG.*
		cp before $CONFIG
		if traced -e "inject=$call:$1:when=$nth" >said 2>&1 || ! cmp -s before $CONFIG; then
			cmp -s after $CONFIG || echo "$call $nth: config.txt"
			[ -e $CONFIG.before-textlcd-1 ] || echo "$call $nth: no copy"
		fi
		[ ! -e $CONFIG.before-textlcd-1 ] || cmp -s before $CONFIG.before-textlcd-1 ||
			echo "$call $nth: the copy"
	done <calls 2>killed
}
traced -e trace=flock,openat,write,fchmod,fsync,close,/^rename >said
awk -F '(' '{ count[$1]++ } /^flock/ { on = 1 } on && /^[a-z]/ { print $1, count[$1] }' trace >calls
is "the copy and the file are each synced before a rename, and again with their folder" \
	"$(grep -oE '^(fsync|rename)' calls | xargs)" "fsync rename fsync fsync fsync rename fsync fsync"
is "a kill at any call" "$(each_call signal=KILL)" ""
is "an error at any call" "$(each_call error=ENOSPC)" ""

cp before $CONFIG
rm -f $CONFIG.*
traced -e inject=fsync:signal=KILL >said 2>&1
traced -e inject=fchmod,fchown:error=EPERM >said
is "a killed run's draft is cleared away, and FAT's refusals are no error" \
	"$(cmp after $CONFIG; echo $CONFIG*)" "$CONFIG $CONFIG.before-textlcd-1"

raspberry_pi '# mine'
chmod 600 $CONFIG
mv $CONFIG real
ln -s ../../real $CONFIG
add qp5519 >said
is "a link stays a link, and its file keeps its mode" "$(stat -c %a real; wc -l <real; readlink $CONFIG)" \
	"600${NL}2$NL../../real"

# The first is held between its comparison and its rename.
raspberry_pi '# mine'
traced -e inject=fchmod:delay_enter=500000:when=1 >said 2>&1 &
until set -- $CONFIG.*; [ -e "$1" ] || ! kill -0 $! 2>/dev/null; do :; done
second=$(add qp5519)
wait
like "a second setup loses no line of the first" "$(grep -cx -e "$BACKPACK" -e '# mine' $CONFIG)" 2
like "and either has its own written, or says why not" "$second$(cat $CONFIG)" \
	"$(case $second in *Wrote*) echo '*qp5519*qp5519*' ;; *) echo '*another program has changed*' ;; esac)"

# Bad input

raspberry_pi "$(yes "$BACKPACK" | head -n 300)"
stops "too many displays" "more than 256" add qp5519

raspberry_pi 'include other.txt'
mkfifo $BOOT/other.txt
stops "an included FIFO" "other.txt cannot be read: it is no ordinary file" add qp5519
rm $BOOT/other.txt
printf 'a\0b\0' >$BOOT/other.txt
stops "UTF-16" "save it as UTF-8" add qp5519
truncate -s 1G $BOOT/other.txt
stops "a huge file" "too large" add qp5519

raspberry_pi
stops "/dev/zero" "does not answer the questions" bounded $ALONE setup </dev/zero
endless() {
	yes "$1" | bounded $ALONE setup
}
stops "yes" "does not answer the questions" endless y
stops "blank lines" "does not answer the questions" endless ''

stand_in modprobe :
like "SIGCHLD is ignored" "$(bounded env --ignore-signal=CHLD $ALONE setup --yes --module qp5519)" "*Wrote*"
