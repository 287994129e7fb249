/* The body of a HomSweepFunc. sweep.c includes it once for each instruction set, having defined:
 *   SWEEP         the function's name and attributes
 *   LANES         the floats in a vector
 *   LESSER(a, b)  the minimum in each lane
 *   AT_MOST(a, b) a bit for each lane in which a ≤ b */

SWEEP(const HomCatalogue *catalogue, const HomShelf *shelf, HomSeeker *seekers, guint32 count, float *sums)
{
    typedef float Vector __attribute__((vector_size(LANES * sizeof(float)), may_alias));

    for (HomSeeker *seeker = seekers; seeker < &seekers[count]; seeker++) {
        gboolean has_sums = add_postings(shelf, seeker, sums);

        for (guint32 first = 0; first < shelf->n_slots; first += REGISTERS * LANES) {
            const float *tile = &shelf->tiles[first / HOM_TILE_SLOTS][first % HOM_TILE_SLOTS];
            const Vector *norms = (const Vector *) &shelf->norms[first];
            const Vector *leeways = (const Vector *) &shelf->leeways[first];
            Vector *started = (Vector *) &sums[first];
            Vector totals[REGISTERS];

            FOR_EACH_REGISTER(r)
            totals[r] = norms[r];
            if (has_sums) {
                FOR_EACH_REGISTER(r)
                {
                    totals[r] += started[r];
                    started[r] = (Vector){0};
                }
            }
            for (const HomTerm *term = seeker->dense; term < &seeker->dense[seeker->n_dense]; term++) {
                const Vector *values = (const Vector *) &tile[(gsize) term->place * HOM_TILE_SLOTS];
                FOR_EACH_REGISTER(r)
                totals[r] += term->factor * values[r];
            }

            Vector allowance = seeker->allowance - (Vector){0};
            Vector excesses[REGISTERS];
            FOR_EACH_REGISTER(r)
            excesses[r] = totals[r] - seeker->ceiling * leeways[r];
            Vector least = excesses[0];
            FOR_EACH_REGISTER(r)
            least = LESSER(least, excesses[r]);
            if (G_LIKELY(AT_MOST(least, allowance) == 0))
                continue;

            HomStrip strip;
            strip.first_slot = first;
            memset(strip.hits, 0, sizeof strip.hits);
            FOR_EACH_REGISTER(r)
            {
                strip.hits[r * LANES / 64] |= (guint64) AT_MOST(excesses[r], allowance) << (r * LANES % 64);
                ((Vector *) strip.sums)[r] = totals[r];
            }
            hom_seeker_consider(seeker, catalogue, shelf, &strip);
        }
    }
}

#undef SWEEP
#undef LANES
#undef LESSER
#undef AT_MOST
