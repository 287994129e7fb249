#include "table/relay.h"

/* Enough to be worth starting a thread for, and little enough to stay in the cache. */
#define BATCH_SIZE (1 << 20)

/* Copies of rows, one after another. */
typedef struct {
    char *bytes;
    gsize size, capacity;
} Batch;

/* Apart from the rest, so that the two threads write to different lines of the cache. */
typedef struct {
    HomRowFunc func;
    gpointer data;
    Batch batch;
    gboolean has_refused;
    GError *error;
} Delivery;

struct HomRelay {
    Batch filling;
    GThread *thread; /* which has the delivery to itself, or NULL */
    Delivery *delivery;
};

HomRelay *hom_relay_new(HomRowFunc func, gpointer data)
{
    HomRelay *relay = g_new0(HomRelay, 1);
    relay->delivery = g_memdup2(&(Delivery){func, data}, sizeof(Delivery));
    return relay;
}

static gsize padded_size(const HomRow *row)
{
    return (hom_row_size(row) + _Alignof(HomRow) - 1) / _Alignof(HomRow) * _Alignof(HomRow);
}

static gpointer deliver(gpointer data)
{
    Delivery *kept = data, delivery = *kept;

    for (gsize offset = 0; offset < delivery.batch.size && !delivery.has_refused;) {
        const HomRow *row = (const HomRow *) &delivery.batch.bytes[offset];
        delivery.has_refused = !delivery.func(row, delivery.data, &delivery.error);
        offset += padded_size(row);
    }
    delivery.batch.size = 0;
    *kept = delivery;
    return NULL;
}

/* Waits until the last batch is delivered, and puts the new one in its place. */
static gboolean swap_batches(HomRelay *relay)
{
    g_clear_pointer(&relay->thread, g_thread_join);

    Batch empty = relay->delivery->batch;
    relay->delivery->batch = relay->filling;
    relay->filling = empty;
    return !relay->delivery->has_refused;
}

gboolean hom_relay_take(const HomRow *row, gpointer data, GError **error)
{
    HomRelay *relay = data;
    Batch *batch = &relay->filling;
    gsize size = padded_size(row);

    if (G_UNLIKELY(batch->size + size > batch->capacity)) {
        if (batch->size > 0) {
            if (!swap_batches(relay))
                return FALSE;
            relay->thread = g_thread_try_new("rows", deliver, relay->delivery, NULL);
            if (relay->thread == NULL)
                deliver(relay->delivery);
        }
        batch->capacity = MAX(size, BATCH_SIZE);
        batch->bytes = g_realloc(batch->bytes, batch->capacity);
    }
    hom_row_copy_to(row, &batch->bytes[batch->size]);
    batch->size += size;
    return TRUE;
}

gboolean hom_relay_finish(HomRelay *relay, GError **error)
{
    g_autofree Delivery *delivery = relay->delivery;

    swap_batches(relay);
    deliver(delivery);
    if (delivery->error != NULL)
        g_propagate_error(error, delivery->error);
    g_free(delivery->batch.bytes);
    g_free(relay->filling.bytes);
    g_free(relay);
    return !delivery->has_refused;
}
