#include "pages/page.h"

G_DEFINE_INTERFACE(HomPage, hom_page, GTK_TYPE_WIDGET)

static void hom_page_default_init(HomPageInterface *interface)
{
}

HomFigureOffer *hom_figure_offer_new(const char *kind, HomViewport view, HomBuildFunc build, gpointer data,
                                     GDestroyNotify free_data)
{
    HomFigureOffer offer = {kind, view.x, view.y, build, data, free_data};
    return g_memdup2(&offer, sizeof offer);
}

HomTableOffer *hom_table_offer_new(const char *name, HomWriteFunc write, gpointer data,
                                   GDestroyNotify free_data)
{
    HomTableOffer offer = {name, write, data, free_data};
    return g_memdup2(&offer, sizeof offer);
}

void hom_figure_offer_free(HomFigureOffer *offer)
{
    if (offer->free_data != NULL)
        offer->free_data(offer->data);
    g_free(offer);
}

void hom_table_offer_free(HomTableOffer *offer)
{
    if (offer->free_data != NULL)
        offer->free_data(offer->data);
    g_free(offer);
}

/* A window without a tree has no page, and that answers like one without methods. */
static const HomPageInterface *methods_of(HomPage *self)
{
    static const HomPageInterface none;
    return self != NULL ? HOM_PAGE_GET_IFACE(self) : &none;
}

HomFigureOffer *hom_page_offer_figure(HomPage *self)
{
    const HomPageInterface *methods = methods_of(self);
    return methods->offer_figure != NULL ? methods->offer_figure(self) : NULL;
}

HomTableOffer *hom_page_offer_table(HomPage *self)
{
    const HomPageInterface *methods = methods_of(self);
    return methods->offer_table != NULL ? methods->offer_table(self) : NULL;
}

void hom_page_zoom(HomPage *self, HomZoom zoom)
{
    const HomPageInterface *methods = methods_of(self);
    if (methods->zoom != NULL)
        methods->zoom(self, zoom);
}

void hom_page_reveal(HomPage *self, gboolean zoom)
{
    const HomPageInterface *methods = methods_of(self);
    if (methods->reveal != NULL)
        methods->reveal(self, zoom);
}

const char *hom_page_command(HomPage *self, HomSettings *settings, const HomOptionGroup *const **groups)
{
    const HomPageInterface *methods = methods_of(self);
    *groups = NULL;
    return methods->command != NULL ? methods->command(self, settings, groups) : "clusters";
}
