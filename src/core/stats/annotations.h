/* The terms that the rows carry themselves, which enrichment counts. Reference-counted and immutable. */
#pragma once

#include "network/labelling.h"
#include "network/rows.h"

typedef struct {
    char *name;         /* of the attribute that they came from */
    HomNames *ids;      /* of the terms, in byte order */
    HomTerms *ontology; /* their names; may be NULL */
    HomSparse *matrix;  /* rows × terms */
    guint32 *counts;    /* by term: the rows that carry it */
    gboolean propagated;
} HomAnnotations;

/* A merged row carries the terms of all its nodes. With `propagate`, a row also carries its terms' ancestors
 * in `ontology`, short of the Gene Ontology's roots. */
HomAnnotations *hom_annotations_new(const HomRows *rows, const HomLabelling *labelling,
                                    const HomTerms *ontology, gboolean propagate);

/* TRUE if `ontology`, which may be NULL, gives any term a parent. */
gboolean hom_annotations_can_propagate(const HomTerms *ontology);

HomAnnotations *hom_annotations_ref(const HomAnnotations *annotations);
void hom_annotations_unref(HomAnnotations *annotations);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomAnnotations, hom_annotations_unref)

/* The term's readable name, or its id. */
static inline const char *hom_annotations_term_name(const HomAnnotations *annotations, guint32 term)
{
    return hom_terms_name(annotations->ontology, annotations->ids->strings[term]);
}
