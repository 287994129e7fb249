/* Which of the kernels that are compiled for several instruction sets should run, and a record of which did.
 */
#pragma once

#include <glib.h>

typedef enum {
    HOM_INSTRUCTIONS_PORTABLE,
    HOM_INSTRUCTIONS_AVX2, /* with FMA */
    HOM_INSTRUCTIONS_AVX512,
} HomInstructions;

/* The widest that the processor runs. The environment variable HOMOLOGUE_KERNEL can hold it down to "avx2" or
 * "portable". */
HomInstructions hom_instructions_choose(void);

/* At the start of a kernel: names it in the debug log, the first time that it runs. */
#define HOM_ANNOUNCE_KERNEL()                                                                                \
    G_STMT_START                                                                                             \
    {                                                                                                        \
        static gint announced;                                                                               \
        if (!g_atomic_int_get(&announced) && g_atomic_int_compare_and_exchange(&announced, FALSE, TRUE))     \
            g_debug("Running the kernel %s", __func__);                                                      \
    }                                                                                                        \
    G_STMT_END
