#include "results/fingerprint.h"

guint64 hom_fingerprint_add(guint64 digest, guint64 value)
{
    digest = (digest ^ value ^ 0x9e3779b97f4a7c15) * 0xd6e8feb86659fd93;
    return digest ^ digest >> 32;
}

guint64 hom_fingerprint_add_number(guint64 digest, double number)
{
    guint64 bits;
    memcpy(&bits, &number, sizeof bits);
    return hom_fingerprint_add(digest, bits);
}

guint64 hom_fingerprint_add_indices(guint64 digest, const guint32 *indices, gsize count)
{
    for (gsize i = 0; i < count; i++)
        digest = hom_fingerprint_add(digest, indices[i]);
    return hom_fingerprint_add(digest, count);
}

guint64 hom_fingerprint_add_matrix(guint64 digest, const HomSparse *matrix)
{
    for (guint32 row = 0; row < matrix->n_rows; row++) {
        for (gsize entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++)
            digest = hom_fingerprint_add_number(hom_fingerprint_add(digest, matrix->columns[entry]),
                                                matrix->values[entry]);
        digest = hom_fingerprint_add(digest, matrix->starts[row + 1]);
    }
    return digest;
}

guint64 hom_fingerprint_of_vectors(const HomVectors *vectors)
{
    const HomVectorOptions *options = &vectors->options;
    const guint32 choices[] = {vectors->blocks[0].half, vectors->n_blocks, options->metric, options->balance,
                               vectors->labelling->none_label};

    guint64 digest = hom_fingerprint_add_indices(0, choices, G_N_ELEMENTS(choices));
    for (guint i = 0; i < vectors->adjacencies->len; i++)
        digest = hom_fingerprint_add_matrix(digest, ((HomAdjacency *) vectors->adjacencies->pdata[i])->out);
    for (guint i = 0; i < vectors->labellings->len; i++)
        digest = hom_fingerprint_add_matrix(digest, ((HomLabelling *) vectors->labellings->pdata[i])->matrix);
    digest = hom_fingerprint_add_matrix(digest, vectors->rows->members);
    if (options->relative != NULL)
        digest = hom_fingerprint_add_indices(digest, options->relative->codes, options->relative->n_items);
    return digest;
}

const char *hom_fingerprint_format(char buffer[HOM_FINGERPRINT_SIZE], guint64 digest)
{
    g_snprintf(buffer, HOM_FINGERPRINT_SIZE, "%016" G_GINT64_MODIFIER "x", digest);
    return buffer;
}
