// SPDX-License-Identifier: GPL-2.0-only
/* Picks the address by which the LAN reaches this machine. It only asks the kernel. */

#include <arpa/inet.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>
#include <linux/rtnetlink.h>

#include "host.h"

#define NO_ROUTE	UINT_MAX

/* The kinds of address, the best last */
enum kind { NONE, LINK_LOCAL, PASSING_IPV6, IPV6, IPV4 };

struct link {
	int index;
	int master;
	unsigned int flags;
	char name[IF_NAMESIZE];
	bool is_bridge;
	bool leads_inward;	/* to a container or a virtual machine, if it is a bridge's port */
	bool has_outer_port;
	struct route {
		unsigned int metric;
		unsigned char gateway[sizeof(struct in6_addr)];
	} defaults[2];		/* for IPv4 and IPv6 */
};

/* Each member decides only if those before it are equal. */
struct rank {
	enum kind kind;
	unsigned int metric;
	bool near_gateway;
};

struct search {
	const char *wanted;
	struct link *links;
	size_t count;
	struct rank best;
	char text[INET6_ADDRSTRLEN];
};

static const void *find_attribute(const struct rtattr *attribute, int size, int type)
{
	for (; RTA_OK(attribute, size); attribute = RTA_NEXT(attribute, size))
		if ((attribute->rta_type & NLA_TYPE_MASK) == type)
			return RTA_DATA(attribute);
	return NULL;
}

/* The attributes of a message follow a header of its kind's own. */
static const void *attribute_of(const struct nlmsghdr *message, size_t header, int type)
{
	return find_attribute(NLMSG_DATA(message) + NLMSG_ALIGN(header),
			      NLMSG_PAYLOAD(message, header), type);
}

static int by_index(const void *a, const void *b)
{
	return ((const struct link *)a)->index - ((const struct link *)b)->index;
}

static struct link *find_link(const struct search *search, int index)
{
	const struct link key = { .index = index };

	return bsearch(&key, search->links, search->count, sizeof(key), by_index);
}

static void take_link(struct search *search, const struct nlmsghdr *message)
{
	const struct ifinfomsg *info = NLMSG_DATA(message);
	const void *details = attribute_of(message, sizeof(*info), IFLA_LINKINFO);
	const int *master = attribute_of(message, sizeof(*info), IFLA_MASTER);
	const char *name = attribute_of(message, sizeof(*info), IFLA_IFNAME), *kind = NULL;
	struct link link = {
		.index = info->ifi_index,
		.master = master ? *master : 0,
		.flags = info->ifi_flags,
		.defaults = { { .metric = NO_ROUTE }, { .metric = NO_ROUTE } },
	};

	if (details)
		kind = find_attribute(details, RTA_PAYLOAD((const struct rtattr *)details - 1),
				      IFLA_INFO_KIND);
	link.is_bridge = kind && !strcmp(kind, "bridge");
	link.leads_inward = kind && has_word("veth tun netkit", kind);
	snprintf(link.name, sizeof(link.name), "%s", name ?: "");
	search->links = make_room(search->links, search->count, sizeof(link));
	search->links[search->count++] = link;
}

static void take_route(struct search *search, const struct nlmsghdr *message)
{
	const struct rtmsg *info = NLMSG_DATA(message);
	const unsigned int *metric = attribute_of(message, sizeof(*info), RTA_PRIORITY);
	const void *gateway = attribute_of(message, sizeof(*info), RTA_GATEWAY);
	const int *index = attribute_of(message, sizeof(*info), RTA_OIF);
	struct link *link = index ? find_link(search, *index) : NULL;
	bool six = info->rtm_family == AF_INET6;

	if (!link || info->rtm_dst_len || info->rtm_type != RTN_UNICAST ||
	    info->rtm_table != RT_TABLE_MAIN || (!six && info->rtm_family != AF_INET) ||
	    (metric ? *metric : 0) >= link->defaults[six].metric)
		return;
	link->defaults[six] = (struct route){ .metric = metric ? *metric : 0 };
	if (gateway)
		memcpy(link->defaults[six].gateway, gateway,
		       six ? sizeof(struct in6_addr) : sizeof(struct in_addr));
}

/* A VPN is point-to-point or does no ARP. Docker's bridge has no gateway, and no port outward. */
static bool is_lan(const struct search *search, const struct link *link)
{
	const struct link *master = find_link(search, link->master);

	if (link->flags & (IFF_LOOPBACK | IFF_POINTOPOINT | IFF_NOARP))
		return false;
	if (link->is_bridge)
		return link->has_outer_port || link->defaults[0].metric != NO_ROUTE ||
		       link->defaults[1].metric != NO_ROUTE;
	return !(link->leads_inward && master && master->is_bridge);
}

static enum kind classify(const struct ifaddrmsg *info, const unsigned char *address)
{
	/* 192.0.0.0/29 is for a translator from IPv4 to IPv6 inside this machine. */
	if (info->ifa_family == AF_INET && !memcmp(address, "\xc0\0\0", 3) && address[3] < 8)
		return NONE;
	if (info->ifa_family == AF_INET)
		return address[0] == 169 && address[1] == 254 ? LINK_LOCAL : IPV4;

	/* Every interface has a link-local IPv6 address, long before it has a network. */
	if (info->ifa_family != AF_INET6 || info->ifa_scope == RT_SCOPE_LINK ||
	    info->ifa_flags & (IFA_F_TENTATIVE | IFA_F_DADFAILED))
		return NONE;
	return info->ifa_flags & (IFA_F_TEMPORARY | IFA_F_DEPRECATED) ? PASSING_IPV6 : IPV6;
}

static bool same_subnet(const unsigned char *one, const unsigned char *other, int bits)
{
	return !memcmp(one, other, bits / 8) &&
	       (!(bits % 8) || !((one[bits / 8] ^ other[bits / 8]) >> (8 - bits % 8)));
}

static bool is_better(struct rank rank, struct rank best)
{
	if (rank.kind != best.kind)
		return rank.kind > best.kind;
	if (rank.metric != best.metric)
		return rank.metric < best.metric;
	return rank.near_gateway && !best.near_gateway;
}

static void take_address(struct search *search, const struct nlmsghdr *message)
{
	const struct ifaddrmsg *info = NLMSG_DATA(message);
	const char *label = attribute_of(message, sizeof(*info), IFA_LABEL);
	const unsigned char *address = attribute_of(message, sizeof(*info), IFA_LOCAL) ?:
				       attribute_of(message, sizeof(*info), IFA_ADDRESS);
	const struct link *link = find_link(search, info->ifa_index);
	const struct route *route;
	struct rank rank;

	/* An interface whose cable is out keeps its address. */
	if (!address || !link || !(link->flags & IFF_RUNNING))
		return;
	if (!search->wanted && !is_lan(search, link))
		return;
	if (search->wanted && strcmp(search->wanted, link->name) &&
	    strcmp(search->wanted, label ?: ""))
		return;

	route = &link->defaults[info->ifa_family == AF_INET6];
	rank = (struct rank){ .kind = classify(info, address), .metric = route->metric };
	if (rank.kind == NONE)
		return;
	rank.near_gateway = same_subnet(address, route->gateway, info->ifa_prefixlen);
	if (is_better(rank, search->best)) {
		search->best = rank;
		inet_ntop(info->ifa_family, address, search->text, sizeof(search->text));
	}
}

static void dump(int fd, int type, struct search *search,
		 void (*take)(struct search *search, const struct nlmsghdr *message))
{
	static struct nlmsghdr buffer[32768 / sizeof(struct nlmsghdr)];
	const struct {
		struct nlmsghdr header;
		struct rtgenmsg any_family;
	} request = { .header = { sizeof(request), type, NLM_F_REQUEST | NLM_F_DUMP, 0, 0 } };
	long size = send(fd, &request, sizeof(request), 0);

	while (size >= 0 && (size = recv(fd, buffer, sizeof(buffer), 0)) > 0) {
		for (struct nlmsghdr *message = buffer; NLMSG_OK(message, (size_t)size) && size > 0;
		     message = NLMSG_NEXT(message, size)) {
			if (message->nlmsg_type == NLMSG_DONE || message->nlmsg_type == NLMSG_ERROR)
				return;
			take(search, message);
		}
	}
}

/* With an interface's name as its @argument, of that one, whatever it is */
void host_address(struct facts *facts, const char *argument, struct value *value)
{
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE);
	struct search search = { .wanted = argument };

	if (fd < 0)
		return;
	dump(fd, RTM_GETLINK, &search, take_link);
	if (search.count) {
		qsort(search.links, search.count, sizeof(*search.links), by_index);
		for (size_t i = 0; i < search.count; i++) {
			struct link *master = find_link(&search, search.links[i].master);

			if (master && !search.links[i].leads_inward)
				master->has_outer_port = true;
		}
		dump(fd, RTM_GETROUTE, &search, take_route);
		dump(fd, RTM_GETADDR, &search, take_address);
	}
	if (search.best.kind != NONE)
		value_text(value, "%s", search.text);
	free(search.links);
	close(fd);
}
