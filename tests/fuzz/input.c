/* Archives, compression, encodings, the telling of formats, and lines. */
#include "fuzz.h"
#include "graph/graph-format.h"

static gboolean read_lines(HomInput *input, GError **error)
{
    for (char *line; hom_input_read_line(input, &line, error);) {
        if (line == NULL)
            return TRUE;
        g_assert_true(g_utf8_validate(line, -1, NULL));
        g_assert_null(strpbrk(line, "\r\n"));
    }
    return FALSE;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    GError *error = NULL;
    HomGraphFormat format = HOM_GRAPH_FORMAT_NONE;
    g_autoptr(HomNotes) notes = hom_notes_new();
    g_autoptr(HomInput) input = hom_input_open(fuzz_file("input", data, size), notes, NULL, &error);
    gboolean read =
        input != NULL && hom_graph_format_detect(input, &format, &error) && read_lines(input, &error);

    fuzz_check_outcome(read, error);
    return 0;
}
