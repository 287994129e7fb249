#include "stream/input.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/path.h"
#include "stream/decoder.h"

#define HEAD_SIZE 4096
#define WHITE_SPACE " \t\r\n"

struct HomInput {
    char *path;
    char *name; /* in lower case, without ".gz" or the like */
    HomSource *source;
    HomDecoder *decoder;

    GString *text;
    gsize position; /* of the first byte of `text` that is not consumed */
    gboolean finished;
    GError *failure; /* once reading has failed, it stays so */
    guint64 line;
    gsize line_length;
};

static gsize available(const HomInput *input)
{
    return input->text->len - input->position;
}

/* Reads on until `size` bytes are available, or the text ends. */
static gboolean fill(HomInput *input, gsize size, GError **error)
{
    while (input->failure == NULL && available(input) < size && !input->finished) {
        g_string_erase(input->text, 0, input->position);
        input->position = 0;
        hom_decoder_append(input->decoder, input->text, &input->finished, &input->failure);
    }
    if (input->failure != NULL)
        g_propagate_error(error, g_error_copy(input->failure));
    return input->failure == NULL;
}

static gboolean is_web_page(const char *text, gsize length)
{
    static const char *const openings[] = {"<!doctype html", "<html", "<head>", "<body"};

    if (*text != '<')
        return FALSE;

    g_autofree char *head = g_ascii_strdown(text, MIN(length, HEAD_SIZE));
    const char *tag = head;
    while (tag != NULL && (g_str_has_prefix(tag, "<?") || g_str_has_prefix(tag, "<!--"))) {
        const char *end = strstr(tag, tag[1] == '?' ? "?>" : "-->");
        tag = end != NULL ? strchr(end, '<') : NULL;
    }
    for (gsize i = 0; tag != NULL && i < G_N_ELEMENTS(openings); i++)
        if (g_str_has_prefix(tag, openings[i]))
            return TRUE;
    return FALSE;
}

static gboolean check_start(HomInput *input, GError **error)
{
    if (!fill(input, HEAD_SIZE, error))
        return FALSE;

    gsize blank = strspn(input->text->str, WHITE_SPACE);
    if (blank == input->text->len && input->finished)
        return hom_error_at(error, HOM_ERROR_INPUT, input->path, 0,
                            _("The file is empty. Export or download it again."));
    if (hom_input_has_suffix(input, ".xls") &&
        g_regex_match_simple(
            "^\\s*(<([?!]|(html|head|body|meta|style|div|table|workbook)[\\s>])|MIME-Version:)",
            input->text->str, G_REGEX_RAW | G_REGEX_CASELESS, 0))
        return hom_error_at(
            error, HOM_ERROR_INPUT, input->path, 0,
            _("This is HTML or XML under the name of a workbook. If your spreadsheet program "
              "shows the table, save it there as xlsx or CSV. If not, download the file again."));
    if (is_web_page(input->text->str + blank, input->text->len - blank))
        return hom_error_at(error, HOM_ERROR_INPUT, input->path, 0,
                            _("This is a web page (HTML), not the data. Download the file itself, through "
                              "the page's “Raw” or “Download” link."));
    return TRUE;
}

HomInput *hom_input_new(HomSource *source, const HomOrigin *origin, const char *member, HomNotes *notes,
                        GError **error)
{
    g_autoptr(HomInput) input = g_new(HomInput, 1);

    *input = (HomInput){.path = g_strdup(origin->path), .source = source, .text = g_string_new(NULL)};
    input->name = g_ascii_strdown(member != NULL ? member : origin->path, -1);
    hom_path_drop_packing(input->name);
    input->decoder = hom_decoder_new(source, input->path, origin->encoding, notes);
    return check_start(input, error) ? g_steal_pointer(&input) : NULL;
}

HomInput *hom_input_open(const char *path, HomNotes *notes, const HomWork *work, GError **error)
{
    g_autofree char *member = NULL;
    HomSource *source = hom_origin_open(&(HomOrigin){path}, &member, work, error);
    return source != NULL ? hom_input_new(source, &(HomOrigin){path}, member, notes, error) : NULL;
}

HomInput *hom_input_open_member(HomArchive *archive, const char *member, HomNotes *notes, const HomWork *work,
                                GError **error)
{
    HomSource *source = hom_source_open_member(archive, member, work, error);
    return source != NULL
               ? hom_input_new(source, &(HomOrigin){hom_archive_path(archive)}, member, notes, error)
               : NULL;
}

void hom_input_free(HomInput *input)
{
    g_clear_pointer(&input->decoder, hom_decoder_free);
    g_clear_pointer(&input->source, hom_source_free);
    g_clear_error(&input->failure);
    g_string_free(input->text, TRUE);
    g_free(input->name);
    g_free(input->path);
    g_free(input);
}

const char *hom_input_path(const HomInput *input)
{
    return input->path;
}

gboolean hom_input_has_suffix(const HomInput *input, const char *suffix)
{
    g_autofree char *lower = g_ascii_strdown(suffix, -1);
    return g_str_has_suffix(input->name, lower);
}

const char *hom_input_peek(HomInput *input, gsize size, gsize *length, GError **error)
{
    if (!fill(input, size, error))
        return NULL;
    *length = MIN(size, available(input));
    return input->text->str + input->position;
}

void hom_input_skip(HomInput *input, gsize size)
{
    g_assert(size <= available(input));
    input->position += size;
}

gssize hom_input_read(HomInput *input, char *buffer, gsize size, GError **error)
{
    if (!fill(input, 1, error))
        return -1;

    gsize length = MIN(size, available(input));
    memcpy(buffer, input->text->str + input->position, length);
    input->position += length;
    return length;
}

gboolean hom_input_read_line(HomInput *input, char **line, GError **error)
{
    gsize length = 0;

    /* The byte after the line's ending must be at hand too, to tell CR from CRLF. */
    do {
        if (!fill(input, length + 2, error))
            return FALSE;
        length += strcspn(input->text->str + input->position + length, "\r\n");
        if (length > HOM_MAX_LINE_SIZE)
            return hom_error_at(error, HOM_ERROR_LIMIT, input->path, input->line + 1,
                                _("The line passes the limit of %d MB. Check that this is the right file."),
                                HOM_MAX_LINE_SIZE >> 20);
    } while (length + 2 > available(input) && !input->finished);

    *line = NULL;
    if (available(input) == 0)
        return TRUE;

    char *start = input->text->str + input->position;
    input->position +=
        length + (start[length] != '\0') + (start[length] == '\r' && start[length + 1] == '\n');
    input->line++;
    input->line_length = length;
    start[length] = '\0';
    *line = start;
    return TRUE;
}

guint64 hom_input_line_number(const HomInput *input)
{
    return input->line;
}

gsize hom_input_line_length(const HomInput *input)
{
    return input->line_length;
}

gboolean hom_input_check_value_size(const HomInput *input, gsize size, guint64 line, GError **error)
{
    return size <= HOM_MAX_VALUE_SIZE ||
           hom_error_at(error, HOM_ERROR_LIMIT, input->path, line,
                        _("A value passes the limit of %d MB. Look for a quotation mark that is never "
                          "closed, or export the file without that attribute."),
                        HOM_MAX_VALUE_SIZE >> 20);
}
