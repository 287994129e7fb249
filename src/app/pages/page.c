#include "pages/page.h"

G_DEFINE_INTERFACE(HomPage, hom_page, GTK_TYPE_WIDGET)

static void hom_page_default_init(HomPageInterface *interface)
{
}

/* A window without a tree has no page, and that answers like one without methods. */
static const HomPageInterface *methods_of(HomPage *self)
{
    static const HomPageInterface none;
    return self != NULL ? HOM_PAGE_GET_IFACE(self) : &none;
}

gboolean hom_page_describe(HomPage *self, HomOrder *order, gboolean for_table)
{
    const HomPageInterface *methods = methods_of(self);
    return methods->describe != NULL && methods->describe(self, order, for_table);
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
