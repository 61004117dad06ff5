# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Writers that are signalled, killed, greedy, or left without a panel.
#
# debug: soak, because make test has no time for it

no_repairs
use panel

if counted_time "a signal every 200 us"; then
	check "signals do not interrupt a write" \
		pester "$LCD" "$(printf 'old\f')" "$(printf '\033[LI')" "$(printf '\fnew')"
	glass_is "which is drawn when it returns" new
	no_broken_rules
fi

# own_row ROW: each update must succeed, and be on the glass when it returns.
own_row() {
	for n in 1 2 3 4 5 6 7 8 9 10; do
		lcd '\033[Lx0y%d;row %d: %d' "$1" "$1" $n &&
			grep -q "^row $1: $n " "$SIM/text" || return 1
	done
}
own_row 0 &
check "every update of one script lands" own_row 1
check "and of another at the same time" wait $!
glass_is "each in its own row" "row 0: 10" "row 1: 10"

for escape in '\033' '\033[' '\033[Lx1' '\033[LG01f1f' '\033]0;title'; do
	(exec 3>"$LCD" && printf "\f%s$escape" killed >&3 && exec sleep 1000) &
	eventually "a writer stops in $escape" shows killed
	kill -KILL $!
	wait $! 2>/dev/null
	echo " 12;whole" >"$LCD"
	glass_is "echo is whole after a writer is killed in $escape" "killed 12;whole"
done

{ yes 0123456789 | head -c 102400 && printf '\flast'; } >big
before=$(driver_counter bytes)
check "one write takes 100 KiB" dd if=big of="$LCD" bs=128k status=none
glass_is "its end shows" last
counted_time "what reaches the bus" &&
	check "little of the rest reaches the bus" [ $(($(driver_counter bytes) - before)) -lt 500 ]

floods
rebind

exec 3<>"$LCD"
unbind
refuses "a file that outlives its panel cannot be written" "No such device" \
	sh -c 'echo text | cat >&3'
refuses "or read" "No such device" sh -c 'cat <&3'
check "the panel probes again meanwhile" rebind
refuses "which does not revive the file" "No such device" sh -c 'echo text | cat >&3'
exec 3>&-
lcd 'anew'
glass_is "a new one works" anew
