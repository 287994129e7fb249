/* What GLib does not offer of the operating system: cores, memory and signals. Another system needs another
 * system.c. */
#pragma once

#include <glib.h>

/* The cores that this process may run on, which taskset or a scheduler may have narrowed. At least 1. */
guint hom_system_count_cores(void);

/* The bytes that this process is allowed, or 0 if no limit is set. */
guint64 hom_system_memory_limit(void);

/* Keeps the allocator from using up such a limit on room that it merely sets aside. */
void hom_system_fit_memory_limit(void);

/* TRUE if so many more bytes could be had from the system now. */
gboolean hom_system_has_room(gsize size);

/* On this thread. Otherwise malloc() and its kin call hom_memory_run_out() rather than return NULL. */
void hom_system_let_allocations_fail(gboolean allowed);

/* Has `handler` called, at any moment and on any thread, in place of the end that Ctrl+C, a closed terminal
 * or a scheduler would bring. A signal that the program was told to ignore, as by nohup, stays ignored. */
void hom_system_catch_stops(void (*handler)(int number));

/* Ends the program as that signal would have. Safe in a handler. */
G_NORETURN void hom_system_stop(int number);
