/* What the user said about a file may not apply to its format, as a sheet does not to a CSV file. */
#pragma once

#include "load/load.h"

/* Warns of all such choices. `file` has been given its role. */
void hom_idle_choices_warn(const HomDataFile *file, const HomLoadItem *item, const HomLoadOptions *options,
                           HomNotes *notes);

/* TRUE, with a warning, for a table of nodes that comes again among the items. The last one prevails anyway.
 */
gboolean hom_idle_choices_skip_repeat(const HomLoadItem *item, const HomLoadOptions *options,
                                      HomNotes *notes);
