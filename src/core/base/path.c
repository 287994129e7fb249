#include "base/path.h"

gboolean hom_path_has_suffix(const char *path, ...)
{
    const char *dot = path != NULL ? strrchr(path, '.') : NULL;
    gboolean found = FALSE;
    va_list suffixes;

    va_start(suffixes, path);
    for (const char *suffix; dot != NULL && !found && (suffix = va_arg(suffixes, const char *)) != NULL;)
        found = g_ascii_strcasecmp(dot, suffix) == 0;
    va_end(suffixes);
    return found;
}

void hom_path_drop_packing(char *path)
{
    if (hom_path_has_suffix(path, ".gz", ".xz", ".bz2", ".zst", NULL))
        *strrchr(path, '.') = '\0';
}
