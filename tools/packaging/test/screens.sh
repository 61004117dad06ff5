# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # guest.sh sets them
#
# A part of guest.sh: /run/textlcd, and the screens of the real service.

folder=/run/textlcd

has_options() {
	for option; do
		findmnt -n -o OPTIONS $folder | grep -w "$option" || return
	done
}

link_is_not_followed() {
	echo secret >/srv/target
	as owner "ln -s $1 $folder/$2" && ! (echo spoilt >"$folder/$3") && grep -x secret /srv/target &&
		rm "$folder/$2"
}

cannot_fill_run() {
	! as owner "head -c 8M /dev/zero >$folder/.big" && echo >/run/room && rm $folder/.big /run/room
}

use_screens() {
	useradd -m -G video member
	check "/run/textlcd is a file system of its own" has_options nosymfollow nodev noexec nosuid
	check "its folders belong to video" \
		test "$(stat -c '%a %G' $folder $folder/screens $folder/alerts | uniq)" = '2770 video'
	check "a user outside the group cannot write there" denied stranger $folder/screens
	check "a member cannot fill /run" cannot_fill_run
	check "root's echo does not follow a planted link" link_is_not_followed /srv/target alerts/a alerts/a
	check "nor one to a folder" link_is_not_followed /srv folder folder/target
}
