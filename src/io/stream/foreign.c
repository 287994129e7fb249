#include "stream/foreign.h"

#include <glib/gi18n.h>

#define TAR_MARK_OFFSET 257

#define UNPACK_FIRST N_("This file is compressed in a way that cannot be read here. Unpack it first.")
#define PICTURE N_("This is a picture, a binary file with no network in it. Choose the file with the data.")
#define OLD_WORKBOOK                                                                                         \
    N_("This workbook is in an early form of .xls that cannot be read here. Open it in your spreadsheet "    \
       "program and save it as xlsx.")
#define PARQUET                                                                                              \
    N_("This is a Parquet file. Save it as CSV first. In R: write.csv(arrow::read_parquet(file), "           \
       "\"data.csv\", row.names = FALSE). In Python: pandas.read_parquet(file).to_csv(\"data.csv\", "        \
       "index=False).")
#define FEATHER                                                                                              \
    N_("This is a Feather file. Save it as CSV first. In R: write.csv(arrow::read_feather(file), "           \
       "\"data.csv\", row.names = FALSE). In Python: pandas.read_feather(file).to_csv(\"data.csv\", "        \
       "index=False).")
#define R_OBJECT                                                                                             \
    N_("This is R data (RDS). Save it as CSV first. In R: write.csv(readRDS(file), \"data.csv\").")
#define R_WORKSPACE                                                                                          \
    N_("This is R data (RData). Save it as CSV first. In R: write.csv(get(load(file)[1]), \"data.csv\").")

/* clang-format off */
#define START(bytes) bytes, sizeof(bytes) - 1
/* clang-format on */

static const struct {
    const char *start;
    gsize length;
    const char *refusal;
} binary_formats[] = {
    {START("\xd0\xcf\x11\xe0"), N_("This is a binary Office file, such as an .xls workbook, which can be "
                                   "read only as a file of its own. Unpack it or save it first.")},
    {START("\x09\0\4\0"), OLD_WORKBOOK},
    {START("\x09\2\6\0"), OLD_WORKBOOK},
    {START("\x09\4\6\0"), OLD_WORKBOOK},
    {START("\x09\x08\x08\0"), OLD_WORKBOOK},
    {START("\x09\x08\x10\0"), OLD_WORKBOOK},
    {START("%PDF-"), N_("This is a PDF document, not a network or a table. Choose the file with the data.")},
    {START("\x89PNG"), PICTURE},
    {START("\xff\xd8\xff"), PICTURE},
    {START("PAR1\x15"), PARQUET},
    {START("ARROW1\0"), FEATHER},
    {START("FEA1\0"), FEATHER},
    {START("X\n\0\0\0"), R_OBJECT},
    {START("RDX2\n"), R_WORKSPACE},
    {START("RDX3\n"), R_WORKSPACE},
    {START("RDA2\nA"), R_WORKSPACE},
    {START("RDA3\nA"), R_WORKSPACE},
    {START("BZh91AY"), UNPACK_FIRST},
    {START("\xfd\x37zXZ"), UNPACK_FIRST},
    {START("\x28\xb5\x2f\xfd"), UNPACK_FIRST},
    {START("7z\xbc\xaf"), UNPACK_FIRST},
    {START("Rar!\x1a"), UNPACK_FIRST},
    {START("PK\3\4"), UNPACK_FIRST},
    {START("\x1f\x8b"), UNPACK_FIRST},
    {START("version https://git-lfs"),
     N_("This is only a Git LFS pointer to the data. Download the file itself.")},
};

const char *hom_foreign_explain(const char *start, gsize length)
{
    for (gsize i = 0; i < G_N_ELEMENTS(binary_formats); i++)
        if (length >= binary_formats[i].length &&
            memcmp(start, binary_formats[i].start, binary_formats[i].length) == 0)
            return _(binary_formats[i].refusal);

    gboolean is_tar = length > TAR_MARK_OFFSET + 5 && start[TAR_MARK_OFFSET - 1] == '\0' &&
                      memcmp(start + TAR_MARK_OFFSET, "ustar", 5) == 0;
    return is_tar ? _(UNPACK_FIRST) : NULL;
}
