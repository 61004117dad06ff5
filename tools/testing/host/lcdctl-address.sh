#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Which address lcdctl info shows. The test kernels have no IP, so this runs
# in namespaces of its own, with plain files in place of a display's attributes.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"

display=/sys/class/textlcd/lcd0

shows() {
	"$BUILD/lcdctl" info "$1"
	read -r row <$display/row0
	[ "$row" = "$2" ] || { echo "got: $row" && false; }
}

# A link's carrier follows a moment later.
settles() {
	for _ in $(seq 300); do
		shows "$@" >/dev/null && return
		sleep 0.1
	done
	shows "$@"
}

# cable NAME: an interface, with a peer that stands for the other end of its cable.
cable() {
	ip link add "$1" type veth peer name "far-$1"
	ip link set "$1" up
	ip link set "far-$1" up
}

if [ "${1:-}" != inside ]; then
	need_packages gcc iproute2 libc6-dev make mount
	locked lcdctl make -s -C "$TOP" lcdctl
	as_root unshare --net --mount --propagation unchanged env TEXTLCD_CACHE="$CACHE" "$0" inside
	exit
fi

begin_test
# unshare would do this for /, which is no mount point in a chroot.
mount --make-rprivate /sys
mount -t tmpfs none /sys/class
mkdir -p $display
echo 40 >$display/columns
echo 1 >$display/rows
touch $display/row0 $display/row0_right
ip link set lo up
cable bridge0
cable eth0
cable wlan0

check "the loopback and IPv6's link-local addresses do not count" shows '{ip}' 'no address'
ip address add 169.254.3.4/16 dev eth0
check "IPv4's link-local address is better than none" settles '{ip}' 169.254.3.4
if ip address add 2001:db8::5/64 dev wlan0 nodad 2>/dev/null; then
	check "IPv6 is better than that" settles '{ip}' 2001:db8::5
fi
ip address add 203.0.113.1/24 dev bridge0
check "and IPv4 better still" settles '{ip}' 203.0.113.1

ip address add 192.0.2.7/24 dev eth0
ip address add 198.51.100.9/24 dev wlan0
ip route add default dev wlan0 metric 600
check "the default route decides" settles '{ip}' 198.51.100.9
ip route add default dev eth0 metric 100
check "by its metric" settles '{ip}' 192.0.2.7
check "an interface can be named" shows '{ip:wlan0} {ip:eth9}' '198.51.100.9 no address'
ip link set far-eth0 down
check "with its cable out, an interface gives way to the next route" settles '{ip}' 198.51.100.9

ip address add 203.0.113.9/24 dev wlan0 label wlan0:1
check "an address with a label, by that label" shows '{ip:wlan0:1}' 203.0.113.9
ip route replace default via 203.0.113.254 dev wlan0 metric 600
check "of two addresses, the one in the gateway's subnet" shows '{ip}' 203.0.113.9

# A VPN's interface, by what it does.
cable vpn0
ip link set vpn0 arp off
ip address add 10.8.0.2/24 dev vpn0
ip route add default dev vpn0 metric 1
check "a VPN can be named" settles '{ip:vpn0}' 10.8.0.2
check "but its default route does not count" shows '{ip}' 203.0.113.9

ip link add docker0 type bridge
cable veth0
ip link set veth0 master docker0
ip link set docker0 up
ip address add 172.17.0.1/16 dev docker0
ip address flush dev wlan0
ip address flush dev bridge0
check "a bridge for containers can be named" settles '{ip:docker0}' 172.17.0.1
check "but is no LAN, even if there is no other" shows '{ip}' 'no address'
ip address add 192.0.0.5/32 dev wlan0
check "nor is the address of a translator to IPv6" shows '{ip}' 'no address'
if ip address add 2001:db8::1/64 dev wlan0 nodad 2>/dev/null; then
	ip address add 2001:db8::2/64 dev wlan0 nodad preferred_lft 0
	check "a LAN with only IPv6 gives the address that lasts" shows '{ip}' 2001:db8::1
fi
ip address add 198.51.100.9/24 dev wlan0
check "a LAN with no gateway" shows '{ip}' 198.51.100.9
ip route add default via 172.17.0.254 dev docker0 metric 5
check "a bridge with the gateway is the LAN" shows '{ip}' 172.17.0.1

seq 3000 | awk '{ print "address add 10." int($1 / 250) "." $1 % 250 ".1/24 dev bridge0" }' | ip -batch -
check "3,000 other addresses change nothing" shows '{ip}' 172.17.0.1
