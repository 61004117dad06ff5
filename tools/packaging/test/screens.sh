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

# writes USER FILE TEXT: with a umask that would keep the file from everyone else.
writes() {
	as "$1" "umask 077; echo '$3' >$folder/$2" && soon row_is 0 "$3"
}

# /home is a file system of its own here, and is fuller than any empty one.
disk_is_as_in_shell() {
	mount -t tmpfs -o size=1M home /home
	head -c 400K /dev/zero >/home/file
	printf '[screen home]\ninfo0 = home {disk:/home}\n' >>/etc/textlcd.conf
	systemctl restart "$service"
	soon row_is 0 "home $(df --output=pcent /home | tail -n 1 | tr -d ' ')"
	status=$?
	umount /home
	cp /srv/settings /etc/textlcd.conf
	return $status
}

# The mount has no program behind it, so each question to it waits until its file is closed.
hanging_disk_delays_nothing() (
	modprobe fuse
	exec 7<>/dev/fuse
	mount -i -t fuse -o fd=7,rootmode=40000,user_id=0,group_id=0,allow_other hanging /mnt
	printf '[screen hanging]\ninfo0 = disk {disk:/mnt}\n' >>/etc/textlcd.conf
	soon row_is 0 'disk --' && pgrep -P "$(service_process)" && writes root alerts/a 'still alive' &&
		! timeout -s KILL 2 df /mnt
	status=$?
	exec 7>&-
	umount -l /mnt
	rm $folder/alerts/a
	cp /srv/settings /etc/textlcd.conf
	return $status
)

# type_readme START: from the line that starts so, to the end of its block.
type_readme() {
	sed -n "/^$1/,/^\`/p" /srv/new/README.md | sed '$d' | grep . >/srv/typed &&
		as owner 'bash -e /srv/typed 2>said && ! grep . said'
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

	check "root's screen shows" writes root screens/note 'from root'
	check "a member can write to that file" writes owner screens/note 'from owner'
	check "another member can remove it" as member "rm $folder/screens/note"
	check "that member's own screen shows" writes member screens/note 'from member'
	check "the first can write to it" writes owner screens/note 'owner again'
	check "and move another over it" as owner "echo moved >$folder/.new && mv $folder/.new $folder/screens/note"
	check "which shows" soon row_is 0 moved
	check "an alert shows" writes member alerts/door 'Door is open'
	rm $folder/screens/note $folder/alerts/door
	check "the service cannot write there" cannot_write $folder/screens
	check "{disk:/home} is what a shell gets" disk_is_as_in_shell
	check "a disk that hangs shows --, and an alert still comes" hanging_disk_delays_nothing

	check "the README's commands after setup work as typed" type_readme 'sudo systemctl'
	systemctl stop "$service"
	check "so do those for your own text" type_readme 'echo -e'
	check "which shows" row_is 0 'Hello, 23.5°C'
	systemctl start "$service"
}
