#include "dialogs/figure-source.h"

#include <glib/gi18n.h>

#include "figures/figures.h"
#include "stream/output.h"

struct HomFigureSource {
    HomFigureOffer *offer;
    HomSelection *selection;

    GMutex lock; /* over the rest */
    HomScene *scene;
    HomSettings *scene_settings;
    gboolean scene_is_selection;
};

HomFigureSource *hom_figure_source_new(HomFigureOffer *offer, const HomSelection *selection)
{
    HomFigureSource *source = g_atomic_rc_box_new0(HomFigureSource);

    source->offer = offer;
    source->selection = hom_selection_ref(selection);
    g_mutex_init(&source->lock);
    return source;
}

HomFigureSource *hom_figure_source_ref(HomFigureSource *source)
{
    return g_atomic_rc_box_acquire(source);
}

static void forget_scene(HomFigureSource *source)
{
    g_clear_object(&source->scene);
    g_clear_pointer(&source->scene_settings, hom_settings_unref);
}

static void clear_source(gpointer data)
{
    HomFigureSource *source = data;

    forget_scene(source);
    hom_figure_offer_free(source->offer);
    hom_selection_unref(source->selection);
    g_mutex_clear(&source->lock);
}

void hom_figure_source_unref(HomFigureSource *source)
{
    g_atomic_rc_box_release_full(source, clear_source);
}

const char *hom_figure_source_kind(const HomFigureSource *source)
{
    return source->offer->kind;
}

static gboolean is_part(HomSpan span)
{
    return span.end > span.begin && span.end - span.begin < 1 - 1e-6;
}

gboolean hom_figure_source_has_scope(const HomFigureSource *source, HomScope scope)
{
    if (scope == HOM_SCOPE_VIEW)
        return is_part(source->offer->x) || is_part(source->offer->y);
    return scope == HOM_SCOPE_WHOLE || source->selection->n_rows > 0;
}

HomFigureOrder *hom_figure_order_new(HomFigureSource *source, const HomSettings *settings, HomScope scope)
{
    HomFigureOrder *order = g_new0(HomFigureOrder, 1);

    *order = (HomFigureOrder){hom_figure_source_ref(source), hom_settings_copy(settings), scope};
    return order;
}

void hom_figure_order_free(HomFigureOrder *order)
{
    hom_figure_source_unref(order->source);
    hom_settings_unref(order->settings);
    g_free(order);
}

static gboolean has_scene_for(const HomFigureSource *source, const HomFigureOrder *order)
{
    if (source->scene == NULL || source->scene_is_selection != (order->scope == HOM_SCOPE_SELECTION))
        return FALSE;
    for (gsize i = 0; hom_option_groups[i] != NULL; i++)
        if (hom_option_groups[i] != &hom_figure_options &&
            !hom_settings_equal(source->scene_settings, order->settings, hom_option_groups[i]))
            return FALSE;
    return TRUE;
}

gpointer hom_figure_order_print(const HomFigureOrder *order, HomPrintFunc func, gconstpointer data,
                                const HomWork *work, GError **error)
{
    HomFigureSource *source = order->source;
    const HomFigureOffer *offer = source->offer;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&source->lock);

    if (!hom_work_check(work, error))
        return NULL;
    if (!has_scene_for(source, order)) {
        forget_scene(source);
        source->scene_settings = hom_settings_ref(order->settings);
        source->scene_is_selection = order->scope == HOM_SCOPE_SELECTION;
        source->scene = offer->build(offer->data, order->settings,
                                     source->scene_is_selection ? source->selection : NULL, work, error);
        if (source->scene == NULL)
            return NULL;
    }

    HomPageSetup setup = hom_figures_page_setup(order->settings);
    if (order->scope == HOM_SCOPE_VIEW) {
        setup.x = offer->x;
        setup.y = offer->y;
    }
    g_autoptr(HomPrint) print = hom_print_new(source->scene, &setup);
    return func(print, data, work, error);
}

static gpointer encode(HomPrint *print, gconstpointer format, const HomWork *work, GError **error)
{
    return hom_export_encode(print, *(const HomFigureFormat *) format, work, error);
}

gboolean hom_figure_order_write(const HomFigureOrder *order, const char *path, const HomWork *work,
                                GError **error)
{
    HomFigureFormat format;
    if (!hom_figures_check_path(order->settings, path, &format, error))
        return FALSE;

    g_autoptr(GBytes) file = hom_figure_order_print(order, encode, &format, work, error);
    return file != NULL && hom_output_save(path, file, error);
}

static gpointer encode_for_clipboard(HomPrint *print, gconstpointer data, const HomWork *work, GError **error)
{
    g_autoptr(GBytes) png = hom_export_encode(print, HOM_FIGURE_PNG, work, error);
    g_autoptr(GBytes) svg = png != NULL ? hom_export_encode(print, HOM_FIGURE_SVG, work, error) : NULL;
    if (svg == NULL)
        return NULL;

    GdkContentProvider *providers[] = {
        gdk_content_provider_new_for_bytes("image/png", png),
        gdk_content_provider_new_for_bytes("image/svg+xml", svg),
    };
    return gdk_content_provider_new_union(providers, G_N_ELEMENTS(providers));
}

static gpointer run_copy(gpointer order, const HomWork *work, GError **error)
{
    return hom_figure_order_print(order, encode_for_clipboard, NULL, work, error);
}

static void finish_copy(gpointer document, gpointer order, gpointer content, const GError *error)
{
    if (error != NULL) {
        hom_document_set_error(document, error);
        return;
    }
    gdk_clipboard_set_content(gdk_display_get_clipboard(gdk_display_get_default()), content);
    hom_document_tell(document, _("Figure copied"));
}

void hom_figure_order_copy(HomFigureOrder *order, HomDocument *document)
{
    static const HomJobKind copy_job = {N_("Copying the figure"), run_copy, finish_copy,
                                        (GDestroyNotify) hom_figure_order_free, g_object_unref};

    /* The clipboard holds one picture, which had better be the whole than its first page. */
    hom_settings_set(order->settings, HOM_OPTION_PAGINATE, NULL, NULL);
    hom_jobs_start(hom_document_get_jobs(document), &copy_job, document, order);
}
