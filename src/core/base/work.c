#include "base/work.h"

#include "base/system.h"

void hom_work_report(const HomWork *work, const char *stage, double fraction)
{
    if (work != NULL && work->progress != NULL)
        work->progress(stage, CLAMP(fraction, 0.0, 1.0), work->progress_data);
}

gboolean hom_work_check(const HomWork *work, GError **error)
{
    return work == NULL || !g_cancellable_set_error_if_cancelled(work->cancellable, error);
}

guint hom_work_threads(const HomWork *work)
{
    return work != NULL && work->threads > 0 ? work->threads : hom_system_count_cores();
}

HomWork hom_work_nested(const HomWork *work)
{
    return (HomWork){.cancellable = work != NULL ? work->cancellable : NULL, .threads = 1};
}
