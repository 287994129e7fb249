#include "cluster/sweep.h"

#include "cluster/instructions.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

/* Running sums that stay in registers: enough to hide the latency of an addition. */
#define REGISTERS 8
#define FOR_EACH_REGISTER(r) _Pragma("GCC unroll 8") for (guint r = 0; (r) < REGISTERS; (r)++)

#define PREFETCHED_LISTS 32

static inline void add_postings(const HomSweep *sweep, const HomShelf *shelf, guint32 index)
{
    const HomSeeker *seeker = &sweep->seekers[index];
    const HomPosting *postings = shelf->postings;
    float *sums = seeker->sums;

    /* The lists lie all over the memory: ask for those of the next seekers now. */
    for (guint32 i = 0; index + 2 < sweep->count && i < MIN(seeker[2].n_sparse, PREFETCHED_LISTS); i++)
        __builtin_prefetch(&shelf->lists[seeker[2].sparse[i].place]);
    for (guint32 i = 0; index + 1 < sweep->count && i < MIN(seeker[1].n_sparse, PREFETCHED_LISTS); i++)
        __builtin_prefetch(&postings[shelf->lists[seeker[1].sparse[i].place].start]);

    for (guint32 i = 0; i < seeker->n_sparse; i++) {
        HomTerm term = seeker->sparse[i];
        HomPostingList list = shelf->lists[term.place];
        for (gsize entry = list.start; entry < (gsize) list.start + list.length; entry++)
            sums[postings[entry].slot] += term.factor * postings[entry].value;
    }
}

typedef float Floats __attribute__((vector_size(16)));
typedef gint32 Flags __attribute__((vector_size(16)));

static inline Floats lesser(Floats a, Floats b)
{
    Flags is_first = a < b;
    return (Floats) (((Flags) a & is_first) | ((Flags) b & ~is_first));
}

static inline guint at_most(Floats a, Floats b)
{
    Flags bits = (a <= b) & (Flags){1, 2, 4, 8};
    return bits[0] | bits[1] | bits[2] | bits[3];
}

#define NAME(word) word##_portable
#define TARGET
#define LANES 4
#define MULTIPLY_ADD(a, b, c) ((a) * (b) + (c))
#define LESSER lesser
#define AT_MOST at_most
#include "cluster/sweep-template.h"

#ifdef __x86_64__
#define NAME(word) word##_avx2
#define TARGET __attribute__((target("avx2,fma")))
#define LANES 8
#define MULTIPLY_ADD _mm256_fmadd_ps
#define LESSER _mm256_min_ps
#define AT_MOST(a, b) _mm256_movemask_ps(_mm256_cmp_ps(a, b, _CMP_LE_OQ))
#include "cluster/sweep-template.h"

#define NAME(word) word##_avx512
#define TARGET __attribute__((target("avx512f")))
#define LANES 16
#define MULTIPLY_ADD _mm512_fmadd_ps
#define LESSER _mm512_min_ps
#define AT_MOST(a, b) _mm512_cmp_ps_mask(a, b, _CMP_LE_OQ)
#include "cluster/sweep-template.h"
#endif

HomSweepFunc hom_sweep_choose(void)
{
#ifdef __x86_64__
    HomInstructions instructions = hom_instructions_choose();
    if (instructions != HOM_INSTRUCTIONS_PORTABLE)
        return instructions == HOM_INSTRUCTIONS_AVX512 ? sweep_avx512 : sweep_avx2;
#endif
    return sweep_portable;
}
