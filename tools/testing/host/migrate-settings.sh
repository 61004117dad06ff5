#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every settings file that version 1.1.0 read becomes UTF-8 with the same characters.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
begin_test

migrate=$TOP/tools/packaging/migrate-settings

# shellcheck disable=SC2059 # the tests give bytes as a format
bytes() {
	printf "$1"
}

new_file() {
	rm -f ./*
	bytes "$1" >file
}

# becomes BEFORE AFTER
becomes() {
	new_file "$1"
	"$migrate" file && bytes "$2" | cmp - file && bytes "$1" | cmp - file.before-utf8 &&
		[ "$(echo *)" = "file file.before-utf8" ] && silent "$migrate" file
}

# stays BYTES [MESSAGE]
stays() {
	new_file "$1"
	before=$(stat -c '%i %y' file)
	if [ $# = 1 ]; then
		silent "$migrate" file
	else
		! "$migrate" file 2>../said && grep "$2" ../said
	fi && [ "$(stat -c '%i %y' ./*)" = "$before" ]
}

keeps_mode_and_owner() {
	new_file 'caf\351'
	chmod 440 file
	[ "$(id -u)" != 0 ] || chown 12:34 file
	before=$(stat -c '%a %u %g' file)
	"$migrate" file && [ "$(stat -c '%a %u %g' ./* | uniq)" = "$before" ]
}

keeps_link_and_older_copy() {
	new_file 'caf\351'
	ln -s file link
	echo older >file.before-utf8
	"$migrate" link && [ -L link ] && grep -x café file && grep -x older file.before-utf8.~1~
}

# A limit on the size of files stands in for a full disk. The new text is twice as long.
survives_full_disk() {
	new_file "$(seq 200 | sed 's/.*/\\303\\251/' | tr -d '\n')\\200\\200\\200$(printf %107s '')"
	cp file ../before
	! prlimit --core=0 --fsize=512 "$migrate" file && cmp file ../before && [ "$(echo *)" = file ]
}

mkdir "$SCRATCH/etc"
cd "$SCRATCH/etc"

check "no file is no error" silent "$migrate" file
check "an empty file stays" stays ''
check "UTF-8 stays, with its mark and line ends" stays '\357\273\277row0 = 23°C €\r\n'
check "Windows-1252" becomes 'row0 = 23\260C \200\205\r\nrow1 = \223a\224' 'row0 = 23°C €…\r\nrow1 = \342\200\234a\342\200\235'
check "both within one line" becomes 'é \351 € \200 😀\n' 'é é € € 😀\n'
check "a byte that Windows-1252 lacks" becomes 'a\201b' 'a�b'
check "UTF-8 that is cut short" becomes '\342\202x\303' 'â\342\200\232xÃ'
check "too long a form, a surrogate and too high a code" \
	becomes '\300\257 \355\241\241 \364\241\241\241' 'À¯ í¡¡ ô¡¡¡'
check "a zero at the end" becomes '\351\n\0' 'é\n'
check "UTF-16, little-endian" becomes '\377\376a\0\260\0\075\330\0\336\r\0\n\0' 'a°😀\r\n'
check "UTF-16, big-endian" becomes '\376\377\0a\040\254' 'a€'
check "half a pair, a zero and half a unit in it" becomes '\377\376a\0\075\330b\0\0\0c' 'a�b��'
check "UTF-16 with no mark was never read, and stays" stays 'a\0\260\0' 'save it as UTF-8'
check "so does UTF-32" stays '\377\376\0\0a\0\0\0' 'save it as UTF-8'
check "the file and its copy have the old mode and owner" keeps_mode_and_owner
check "a link stays a link, and an older copy is kept" keeps_link_and_older_copy
check "a write that fails leaves the file as it was" survives_full_disk
