#include "cluster/agenda.h"

typedef enum {
    WAITING,
    URGENT,
    TAKEN,
    SETTLED,
    RETIRED,
} State;

typedef struct {
    guint32 nearest;                       /* while it is settled */
    guint32 first_follower, next_follower; /* a linked list for each cluster */
    guint8 state;
    guint8 is_queued; /* a cluster keeps its place in the queue if it is dealt with out of turn */
} Item;

struct HomAgenda {
    guint32 count;
    Item *items;
    guint32 *urgent, n_urgent;
    guint32 *queue, queue_front, n_queued; /* a ring */
};

static void make_urgent(HomAgenda *agenda, guint32 cluster)
{
    agenda->items[cluster].state = URGENT;
    agenda->urgent[agenda->n_urgent++] = cluster;
}

static void unsettle(HomAgenda *agenda, guint32 cluster)
{
    Item *item = &agenda->items[cluster];

    if (item->first_follower != HOM_NONE) {
        make_urgent(agenda, cluster);
        return;
    }
    item->state = WAITING;
    if (!item->is_queued)
        agenda->queue[((gsize) agenda->queue_front + agenda->n_queued++) % agenda->count] = cluster;
    item->is_queued = TRUE;
}

HomAgenda *hom_agenda_new(guint32 count)
{
    HomAgenda *agenda = g_new0(HomAgenda, 1);
    agenda->count = count;
    agenda->items = g_new(Item, count);
    agenda->urgent = g_new(guint32, count);
    agenda->queue = g_new(guint32, count);
    for (guint32 cluster = 0; cluster < count; cluster++) {
        agenda->items[cluster] = (Item){HOM_NONE, HOM_NONE, HOM_NONE};
        unsettle(agenda, cluster);
    }
    return agenda;
}

void hom_agenda_free(HomAgenda *agenda)
{
    g_free(agenda->items);
    g_free(agenda->urgent);
    g_free(agenda->queue);
    g_free(agenda);
}

guint32 hom_agenda_take(HomAgenda *agenda, guint32 extra, guint32 *clusters)
{
    guint32 count = 0;

    for (guint32 i = 0; i < agenda->n_urgent; i++)
        if (agenda->items[agenda->urgent[i]].state == URGENT)
            clusters[count++] = agenda->urgent[i];
    agenda->n_urgent = 0;

    for (; extra > 0 && agenda->n_queued > 0; agenda->n_queued--) {
        guint32 cluster = agenda->queue[agenda->queue_front];
        agenda->queue_front = (agenda->queue_front + 1) % agenda->count;
        agenda->items[cluster].is_queued = FALSE;
        if (agenda->items[cluster].state == WAITING) {
            clusters[count++] = cluster;
            extra--;
        }
    }
    for (guint32 i = 0; i < count; i++)
        agenda->items[clusters[i]].state = TAKEN;
    return count;
}

gboolean hom_agenda_settle(HomAgenda *agenda, guint32 cluster, guint32 nearest)
{
    Item *item = &agenda->items[cluster], *leader = &agenda->items[nearest];

    item->state = SETTLED;
    item->nearest = nearest;
    item->next_follower = leader->first_follower;
    leader->first_follower = cluster;
    if (leader->state == WAITING)
        make_urgent(agenda, nearest);
    return leader->state == SETTLED && leader->nearest == cluster;
}

void hom_agenda_release(HomAgenda *agenda, guint32 cluster)
{
    guint32 follower = agenda->items[cluster].first_follower;

    agenda->items[cluster].first_follower = HOM_NONE;
    for (; follower != HOM_NONE; follower = agenda->items[follower].next_follower)
        if (agenda->items[follower].state == SETTLED)
            unsettle(agenda, follower);
}

void hom_agenda_retire(HomAgenda *agenda, guint32 cluster)
{
    agenda->items[cluster].state = RETIRED;
}
