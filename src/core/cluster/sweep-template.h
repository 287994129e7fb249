/* The loops of a sweep. sweep.c includes this once for each instruction set, having defined:
 *   NAME(word)     a name of its own for each function and type
 *   TARGET         the functions' attributes
 *   LANES          the floats in a vector
 *   MULTIPLY_ADD(a, b, c)  a × b + c in each lane
 *   LESSER(a, b)   the minimum in each lane
 *   AT_MOST(a, b)  a bit for each lane in which a ≤ b */

typedef float NAME(Vector) __attribute__((vector_size(LANES * sizeof(float)), may_alias));
#define Vector NAME(Vector)

TARGET static inline void NAME(add_terms)(Vector totals[REGISTERS], const HomShelf *shelf, guint32 first_slot,
                                          const HomTerm *term, const HomTerm *end)
{
    const float *tile = &shelf->tiles[first_slot / HOM_TILE_SLOTS][first_slot % HOM_TILE_SLOTS];

    for (; term < end; term++) {
        const Vector *values = (const Vector *) &tile[(gsize) term->place * HOM_TILE_SLOTS];
        FOR_EACH_REGISTER(r)
        totals[r] = MULTIPLY_ADD(term->factor - (Vector){0}, values[r], totals[r]);
    }
}

/* All seekers use one band of the dense columns, while it is in the cache, before any goes on to the next. */
TARGET static void NAME(add_bands)(const HomSweep *sweep, const HomShelf *shelf)
{
    for (guint32 first = 0; first < shelf->n_slots && hom_work_check(sweep->work, NULL);
         first += REGISTERS * LANES) {
        for (guint32 band = 0; band < sweep->n_bands; band++) {
            for (const HomSeeker *seeker = sweep->seekers; seeker < &sweep->seekers[sweep->count]; seeker++) {
                Vector totals[REGISTERS], *sums = (Vector *) &seeker->sums[first];
                FOR_EACH_REGISTER(r)
                totals[r] = sums[r];
                NAME(add_terms)
                (totals, shelf, first, &seeker->dense[seeker->bands[band]],
                 &seeker->dense[seeker->bands[band + 1]]);
                FOR_EACH_REGISTER(r)
                sums[r] = totals[r];
            }
        }
    }
}

TARGET static inline void NAME(report_hits)(const HomSweep *sweep, const HomShelf *shelf, guint32 first_slot,
                                            HomSeeker *seeker, Vector totals[REGISTERS])
{
    const Vector *norms = (const Vector *) &shelf->norms[first_slot];
    const Vector *leeways = (const Vector *) &shelf->leeways[first_slot];
    Vector allowance = seeker->allowance - (Vector){0}, excesses[REGISTERS];

    FOR_EACH_REGISTER(r)
    {
        totals[r] += norms[r];
        excesses[r] = totals[r] - seeker->ceiling * leeways[r];
    }
    Vector least = LESSER(LESSER(LESSER(excesses[0], excesses[1]), LESSER(excesses[2], excesses[3])),
                          LESSER(LESSER(excesses[4], excesses[5]), LESSER(excesses[6], excesses[7])));
    if (G_LIKELY(AT_MOST(least, allowance) == 0))
        return;

    HomStrip strip;
    strip.first_slot = first_slot;
    memset(strip.hits, 0, sizeof strip.hits);
    FOR_EACH_REGISTER(r)
    {
        strip.hits[r * LANES / 64] |= (guint64) AT_MOST(excesses[r], allowance) << (r * LANES % 64);
        ((Vector *) strip.bounds)[r] = (totals[r] + seeker->norm) / (leeways[r] + seeker->leeway);
    }
    hom_seeker_consider(seeker, sweep->catalogue, shelf, &strip);
}

TARGET static void NAME(sweep)(const HomSweep *sweep, const HomShelf *shelf)
{
    HOM_ANNOUNCE_KERNEL();
    if (sweep->n_bands > 0)
        NAME(add_bands)(sweep, shelf);

    for (guint32 i = 0; i < sweep->count; i++) {
        HomSeeker *seeker = &sweep->seekers[i];
        gboolean has_sums = sweep->n_bands > 0 || seeker->n_sparse > 0;
        guint32 n_dense = sweep->n_bands > 0 ? 0 : seeker->n_dense;
        if (sweep->catalogue->n_sparse > 0)
            add_postings(sweep, shelf, i);

        for (guint32 first = 0; first < shelf->n_slots; first += REGISTERS * LANES) {
            Vector totals[REGISTERS] = {0}, *sums = (Vector *) &seeker->sums[first];
            if (has_sums) {
                FOR_EACH_REGISTER(r)
                {
                    totals[r] = sums[r];
                    sums[r] = (Vector){0};
                }
            }
            NAME(add_terms)(totals, shelf, first, seeker->dense, &seeker->dense[n_dense]);
            NAME(report_hits)(sweep, shelf, first, seeker, totals);
        }
    }
}

#undef Vector
#undef NAME
#undef TARGET
#undef LANES
#undef MULTIPLY_ADD
#undef LESSER
#undef AT_MOST
