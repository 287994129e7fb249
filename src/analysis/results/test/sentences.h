/* Tests in plain words, for the window, notes, captions and methods sections. All text is
 * translated, and none is markup. What is not const is freed with g_free(). */
#pragma once

#include "results/test/test-result.h"

/* A --groups value as a noun: an attribute's name, "layer" or "cluster". */
const char *hom_sentences_name_groups(const char *groups);

/* One sentence on a choice. */
char *hom_sentences_explain_groups(const char *groups);
const char *hom_sentences_explain_null(HomNullModel model);

/* Over a picture: the groups, and how they were tested. */
char *hom_sentences_test_title(const HomTestResult *result);
char *hom_sentences_test_subtitle(const HomTestResult *result);

/* What the test found. */
char *hom_sentences_test_verdict(const HomTestResult *result);

/* What its p does not mean, or why it has none. It belongs wherever p is shown. */
const char *hom_sentences_test_caveat(const HomTestResult *result);

char *hom_sentences_test_methods(HomTestResult *const *results, guint count);
char *hom_sentences_null_caption(HomTestResult *const *results, guint count);
char *hom_sentences_silhouette_caption(const HomTestResult *result);
