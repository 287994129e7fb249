#include "table/workbook.h"

#include "stream/archive.h"

gboolean hom_workbook_is_workbook(const char *path)
{
    g_autoptr(HomArchive) archive = hom_archive_is_archive(path) ? hom_archive_open(path, NULL) : NULL;
    return archive != NULL && hom_archive_has(archive, "xl/workbook.xml");
}
