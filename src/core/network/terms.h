/* Readable names for labels and, for an ontology, each term's parents. Reference-counted; it is filled by one
 * thread, and immutable once it is shared. */
#pragma once

#include "base/names.h"

typedef struct {
    HomNames *ids;
    GPtrArray *names;   /* by term: a string, or NULL */
    GPtrArray *parents; /* by term: a GArray of term numbers (guint32), or NULL */
    HomNames *obsolete; /* ids; a project does not store them */
} HomTerms;

HomTerms *hom_terms_new(void);

/* The same terms, sharing nothing, so that more can be added. */
HomTerms *hom_terms_copy(const HomTerms *terms);

HomTerms *hom_terms_ref(const HomTerms *terms);
void hom_terms_unref(HomTerms *terms);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTerms, hom_terms_unref)

void hom_terms_set_name(HomTerms *terms, const char *id, const char *name);

/* Records that `id` is a kind or a part of `parent`. Files may contain cycles, so walkers must expect them.
 */
void hom_terms_add_parent(HomTerms *terms, const char *id, const char *parent);

/* The name of `id`, or `id` itself where it has none. `terms` may be NULL. */
const char *hom_terms_name(const HomTerms *terms, const char *id);

/* Records that `id` is another id of `primary`, which has its name by now. It becomes a child with the same
 * name, which no other term of an ontology is. */
void hom_terms_add_secondary(HomTerms *terms, const char *id, const char *primary);

/* The id that `id` is a secondary one of, or else `id` itself. */
const char *hom_terms_primary(const HomTerms *terms, const char *id);

/* TRUE for the three roots of the Gene Ontology, which say nothing about a gene. */
gboolean hom_terms_is_root(const char *id);
