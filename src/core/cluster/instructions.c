#include "cluster/instructions.h"

HomInstructions hom_instructions_choose(void)
{
#ifdef __x86_64__
    const char *limit = g_getenv("HOMOLOGUE_KERNEL");

    if (g_strcmp0(limit, "portable") != 0 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return g_strcmp0(limit, "avx2") != 0 && __builtin_cpu_supports("avx512f") ? HOM_INSTRUCTIONS_AVX512
                                                                                  : HOM_INSTRUCTIONS_AVX2;
#endif
    return HOM_INSTRUCTIONS_PORTABLE;
}
