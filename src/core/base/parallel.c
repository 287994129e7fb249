#include "base/parallel.h"

#include <stdatomic.h>

typedef struct {
    const HomWork *work;
    const char *stage;
    gsize count, grain;
    HomRangeFunc func;
    gpointer data;
    atomic_size_t next;
} Loop;

typedef struct {
    Loop *loop;
    guint index;
    GThread *thread;
} Worker;

static gpointer run_worker(gpointer data)
{
    const Worker *worker = data;
    Loop *loop = worker->loop;

    while (hom_work_check(loop->work, NULL)) {
        gsize begin = atomic_fetch_add(&loop->next, loop->grain);
        if (begin >= loop->count)
            break;
        if (worker->index == 0 && loop->stage != NULL)
            hom_work_report(loop->work, loop->stage, (double) begin / (double) loop->count);
        loop->func(begin, MIN(begin + loop->grain, loop->count), worker->index, loop->data);
    }
    return NULL;
}

gboolean hom_parallel_for(const HomWork *work, const char *stage, gsize count, gsize grain, HomRangeFunc func,
                          gpointer data, GError **error)
{
    Loop loop = {work, stage, count, MAX(grain, 1), func, data, 0};
    gsize pieces = (count + loop.grain - 1) / loop.grain;
    guint n_workers = pieces > 1 ? MIN(pieces, hom_work_threads(work)) : 1;
    g_autofree Worker *others = g_new(Worker, n_workers - 1);

    /* If the system refuses a thread, the others take its share. */
    for (guint i = 0; i + 1 < n_workers; i++) {
        others[i] = (Worker){.loop = &loop, .index = i + 1};
        others[i].thread = g_thread_try_new("worker", run_worker, &others[i], NULL);
    }
    run_worker(&(Worker){.loop = &loop});
    for (guint i = 0; i + 1 < n_workers; i++)
        if (others[i].thread != NULL)
            g_thread_join(others[i].thread);

    return hom_work_check(work, error);
}
