#include "portraits/portrait.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/index.h"

#define ROUNDING 1e-9

static void free_fact(gpointer data)
{
    HomFact *fact = data;
    g_free(fact->text);
    g_free(fact->aside);
    g_free(fact->value);
    g_free(fact->detail);
    g_free(fact->tooltip);
    g_clear_pointer(&fact->rows, g_array_unref);
    g_free(fact);
}

static void free_section(gpointer data)
{
    HomSection *section = data;
    g_free(section->title);
    g_free(section->note);
    g_ptr_array_unref(section->facts);
    g_free(section);
}

HomPortrait *hom_portrait_new(const HomDepth *depth)
{
    HomPortrait *portrait = g_new0(HomPortrait, 1);
    portrait->sections = g_ptr_array_new_with_free_func(free_section);
    portrait->depth = *depth;
    return portrait;
}

void hom_portrait_free(HomPortrait *portrait)
{
    g_free(portrait->title);
    g_free(portrait->subtitle);
    g_free(portrait->summary);
    g_ptr_array_unref(portrait->sections);
    g_free(portrait);
}

HomSection *hom_portrait_add_section(HomPortrait *portrait, HomTopic topic, const char *title, guint usual)
{
    HomSection *section = g_new0(HomSection, 1);
    section->topic = topic;
    section->title = g_strdup(title);
    section->facts = g_ptr_array_new_with_free_func(free_fact);
    section->limit = usual + portrait->depth.extra[topic];
    g_ptr_array_add(portrait->sections, section);
    return section;
}

gboolean hom_section_take_place(HomSection *section)
{
    gboolean has_room = section->facts->len < section->limit;
    section->n_hidden += !has_room;
    return has_room;
}

HomFact *hom_section_add(HomSection *section, const char *text)
{
    HomFact *fact = g_new0(HomFact, 1);
    fact->text = g_strdup(text);
    fact->bar = fact->reference = fact->other_bar = NAN;
    fact->node = fact->column = HOM_NONE;
    g_ptr_array_add(section->facts, fact);
    return fact;
}

void hom_fact_select_rows(HomFact *fact, const guint32 *rows, guint32 count)
{
    if (fact->rows == NULL)
        fact->rows = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_array_append_vals(fact->rows, rows, count);
}

gboolean hom_fact_is_clickable(const HomFact *fact)
{
    return fact->rows != NULL || fact->node != HOM_NONE || fact->column != HOM_NONE || fact->action != NULL;
}

HomPercent hom_percent(double share)
{
    int whole = (int) lround(share * 100);
    HomPercent percent;

    if (whole == 0 && share > ROUNDING)
        g_strlcpy(percent.text, _("<1%"), sizeof percent.text);
    else if (whole == 100 && share < 1 - ROUNDING)
        g_strlcpy(percent.text, _(">99%"), sizeof percent.text);
    else
        g_snprintf(percent.text, sizeof percent.text, _("%d%%"), whole);
    return percent;
}
