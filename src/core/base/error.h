/* The one error domain of the product. A message is a whole, translated sentence that names the cause and,
 * where there is one, the remedy. Cancelled work fails with G_IO_ERROR_CANCELLED instead. */
#pragma once

#include <glib.h>

#define HOM_ERROR (hom_error_quark())

typedef enum {
    HOM_ERROR_INPUT,      /* a file or a choice does not make sense for this data */
    HOM_ERROR_USAGE,      /* an option is wrong whatever the data; the command line exits with 2 */
    HOM_ERROR_LIMIT,      /* the data is larger than a documented limit */
    HOM_ERROR_MEMORY,     /* it would work on a computer with more memory */
    HOM_ERROR_WEIGHT,     /* a weight is unusable; leaving its edge out would work, or going on unweighted */
    HOM_ERROR_NO_WEIGHTS, /* no weight is usable; going on unweighted would work */
    HOM_ERROR_NO_LABELS,  /* the network has nothing to describe its nodes by; adding labels would work */
} HomError;

GQuark hom_error_quark(void);

/* Sets "FILE, line N: message", or "FILE: message" when `line` is 0, or the message alone without a file.
 * `option` is as in a HomNote, but must outlive the error. Returns FALSE, for `return` chains. */
gboolean hom_error_suggest(GError **error, HomError code, const char *file, guint64 line, const char *option,
                           const char *format, ...) G_GNUC_PRINTF(6, 7);
#define hom_error_at(error, code, file, line, ...)                                                           \
    hom_error_suggest(error, code, file, line, NULL, __VA_ARGS__)

/* The option that answers an error of any domain, or NULL. */
const char *hom_error_get_option(const GError *error);
