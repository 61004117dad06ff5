# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The results of a boot test. The files of this folder are loaded for every test.
# Starting a process is slow under emulation, so the common paths use only
# built-ins. Private names start with an underscore. The host numbers the
# results: see ../../results.sh.

NL='
'

_record() {
	printf '%s\n' "$1"
	printf '%s\n' "$1" >>/results
}

note() {
	_lines=$*$NL
	while [ -n "$_lines" ]; do
		_record "# ${_lines%%"$NL"*}"
		_lines=${_lines#*"$NL"}
	done
}

pass() {
	_record "ok - ${PANEL:+$PANEL: }$1"
}

# skip WHAT: a part of the test that cannot run here.
skip() {
	pass "$1 # SKIP"
}

# fail WHAT [DETAIL...]
fail() {
	_record "not ok - ${PANEL:+$PANEL: }$1"
	shift
	for _detail; do
		note "$_detail"
	done
	return 1
}

# kunit_suite NAME: one result, with the suite's own KTAP nested below it.
kunit_suite() {
	_suite=/sys/kernel/debug/kunit/$1/results
	if grep '^ ' "$_suite" >>/results && grep -q '^ok ' "$_suite"; then
		pass "$1"
	else
		fail "$1" "$(grep -v '^ ' "$_suite")"
	fi
}

begin_test() {
	[ "${autoload:-yes}" = no ] || coldplug
}

end_test() {
	no_panel
	grep -E '^(not )?ok - ' /results | grep -qv ' # SKIP$' || fail "the test asserts something"
	no_broken_rules
	[ "${leaks:-no}" = no ] || no_leaks
	echo "finished" >>/results
}
