/* The files in which geneticists get their annotations. Each gives facts with the one attribute
 * HOM_ATTRIBUTE_ANNOTATION. */
#pragma once

#include "annotation/facts.h"
#include "network/terms.h"
#include "stream/input.h"

/* The evidence code that is skipped unless the user says otherwise. */
#define HOM_GAF_NO_DATA "ND"

typedef struct {
    const char *const *aspects;   /* P, F or C; NULL or empty for all */
    const char *skipped_evidence; /* codes joined by commas, or NULL */
} HomGafFilter;

/* `start` is the beginning of a file's text. GPAD and GPI count as GAF, whose reader refuses them by name. */
gboolean hom_gaf_is_likely(const char *start);
gboolean hom_gmt_is_likely(const char *start);

/* A weaker sign, which a table with short rows may give too. */
gboolean hom_gmt_has_shape(const char *start);

/* A Gene Ontology annotation file. Genes go by id, symbol and synonyms. Rows with NOT, and the three root
 * terms, are always skipped. */
HomFacts *hom_gaf_read(HomInput *input, const HomGafFilter *filter, HomNotes *notes, GError **error);

/* A line for each set: its name, a description and its genes. Where the name is an accession number, the
 * description goes to `terms`. */
HomFacts *hom_gmt_read(HomInput *input, HomTerms *terms, GError **error);
