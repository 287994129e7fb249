/* Running out of memory. Hardly any code checks for it: the first allocation that fails, ours or a
 * library's, ends the program with status 1 and advice. Only the few blocks whose size follows from an option
 * are asked for in a way that can fail, so that the window outlives a choice that was too bold. */
#pragma once

#include <glib.h>

/* Call it once, when the language is known. `tidy` runs before the program ends, on the thread that ran out,
 * and must not allocate. */
void hom_memory_watch(void (*tidy)(void));

G_NORETURN void hom_memory_run_out(void);

/* `count` items of `size` bytes, all zero; free them with g_free(). Or NULL, with an error that gives the
 * size and then `remedy`, which `option` applies if it is not NULL. */
gpointer hom_memory_try(gsize count, gsize size, const char *remedy, const char *option, GError **error);

/* For a failure that may or may not be one of memory, as that to load a library: runs out if it is. */
void hom_memory_rule_out(void);
