/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_LINUX_LIST_H
#define SHIM_LINUX_LIST_H

#include <linux/kernel.h>

struct hlist_node {
	struct hlist_node *next, **pprev;
};

struct hlist_head {
	struct hlist_node *first;
};

#define INIT_HLIST_HEAD(head)		((head)->first = NULL)
#define hlist_empty(head)		(!(head)->first)
#define hlist_unhashed(node)		(!(node)->pprev)
#define hlist_entry(node, type, member)	((type *)((char *)(node) - offsetof(type, member)))

#define hlist_for_each_entry(entry, head, member) \
	for (struct hlist_node *at_ = (head)->first; \
	     at_ && (entry = hlist_entry(at_, typeof(entry[0]), member)); at_ = at_->next)

static inline void hlist_del_init(struct hlist_node *node)
{
	if (node->pprev)
		*node->pprev = node->next;
	if (node->next)
		node->next->pprev = node->pprev;
	*node = (struct hlist_node) { };
}

static inline void hlist_add_head(struct hlist_node *node, struct hlist_head *head)
{
	*node = (struct hlist_node) { head->first, &head->first };
	if (node->next)
		node->next->pprev = &node->next;
	head->first = node;
}

#endif
