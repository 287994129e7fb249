#include "network/terms.h"

static void free_parents(gpointer parents)
{
    if (parents != NULL)
        g_array_unref(parents);
}

HomTerms *hom_terms_new(void)
{
    HomTerms *terms = g_atomic_rc_box_new0(HomTerms);
    terms->ids = hom_names_new();
    terms->obsolete = hom_names_new();
    terms->names = g_ptr_array_new_with_free_func(g_free);
    terms->parents = g_ptr_array_new_with_free_func(free_parents);
    return terms;
}

HomTerms *hom_terms_copy(const HomTerms *terms)
{
    HomTerms *copy = hom_terms_new();

    for (guint32 term = 0; term < terms->ids->count; term++) {
        GArray *parents = terms->parents->pdata[term];
        hom_names_add(copy->ids, terms->ids->strings[term], -1);
        g_ptr_array_add(copy->names, g_strdup(terms->names->pdata[term]));
        g_ptr_array_add(copy->parents, parents != NULL ? g_array_copy(parents) : NULL);
    }
    for (guint32 term = 0; term < terms->obsolete->count; term++)
        hom_names_add(copy->obsolete, terms->obsolete->strings[term], -1);
    return copy;
}

HomTerms *hom_terms_ref(const HomTerms *terms)
{
    return g_atomic_rc_box_acquire((HomTerms *) terms);
}

static void clear_terms(gpointer data)
{
    HomTerms *terms = data;
    hom_names_unref(terms->ids);
    hom_names_unref(terms->obsolete);
    g_ptr_array_unref(terms->names);
    g_ptr_array_unref(terms->parents);
}

void hom_terms_unref(HomTerms *terms)
{
    g_atomic_rc_box_release_full(terms, clear_terms);
}

static guint32 add_term(HomTerms *terms, const char *id)
{
    guint32 term = hom_names_add(terms->ids, id, -1);
    if (term == terms->names->len) {
        g_ptr_array_add(terms->names, NULL);
        g_ptr_array_add(terms->parents, NULL);
    }
    return term;
}

void hom_terms_set_name(HomTerms *terms, const char *id, const char *name)
{
    guint32 term = add_term(terms, id);
    char *copy = g_strdup(name); /* `name` may be the one that it replaces */

    g_free(terms->names->pdata[term]);
    terms->names->pdata[term] = copy;
}

void hom_terms_add_parent(HomTerms *terms, const char *id, const char *parent)
{
    guint32 term = add_term(terms, id), parent_term = add_term(terms, parent);
    if (terms->parents->pdata[term] == NULL)
        terms->parents->pdata[term] = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_array_append_val((GArray *) terms->parents->pdata[term], parent_term);
}

const char *hom_terms_name(const HomTerms *terms, const char *id)
{
    guint32 term = terms != NULL ? hom_names_find(terms->ids, id, -1) : HOM_NONE;
    return term != HOM_NONE && terms->names->pdata[term] != NULL ? terms->names->pdata[term] : id;
}

void hom_terms_add_secondary(HomTerms *terms, const char *id, const char *primary)
{
    if (g_str_equal(id, primary))
        return;
    hom_terms_set_name(terms, primary, hom_terms_name(terms, primary));
    hom_terms_set_name(terms, id, hom_terms_name(terms, primary));
    guint32 term = add_term(terms, id);
    g_clear_pointer(&terms->parents->pdata[term], free_parents);
    hom_terms_add_parent(terms, id, primary);
}

const char *hom_terms_primary(const HomTerms *terms, const char *id)
{
    guint32 term = hom_names_find(terms->ids, id, -1);
    const GArray *parents = term != HOM_NONE ? terms->parents->pdata[term] : NULL;

    if (parents == NULL || parents->len != 1 || terms->names->pdata[term] == NULL)
        return id;
    guint32 parent = g_array_index(parents, guint32, 0);
    return g_strcmp0(terms->names->pdata[term], terms->names->pdata[parent]) == 0
               ? terms->ids->strings[parent]
               : id;
}

gboolean hom_terms_is_root(const char *id)
{
    static const char *const roots[] = {"GO:0003674", "GO:0005575", "GO:0008150", NULL};
    return g_strv_contains(roots, id);
}
