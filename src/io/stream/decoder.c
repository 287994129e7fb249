#include "stream/decoder.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/memory.h"
#include "stream/foreign.h"

#define BLOCK_SIZE (64 << 10)
#define LONGEST_CHARACTER 4
#define SAMPLE_SIZE 1024
#define TELLING_RUN 4 /* bytes beyond ASCII */

struct HomDecoder {
    HomSource *source;
    const char *path;
    HomNotes *notes;

    char *chosen;                     /* by the user, or NULL */
    char *encoding;                   /* NULL for UTF-8 */
    GConverter *converter;            /* from that, or else from Windows-1252 once a byte needs it */
    gboolean western_known;           /* the file declares Latin-1 or the like */
    gunichar western[G_MAXUINT8 + 1]; /* what the converter makes of each byte: asking each time is slow */
    guint64 line;                     /* where the next text starts, or 0 before the first */

    gsize length;
    char block[BLOCK_SIZE];
};

HomDecoder *hom_decoder_new(HomSource *source, const char *path, const char *chosen, HomNotes *notes)
{
    HomDecoder *decoder = g_new0(HomDecoder, 1);
    decoder->source = source;
    decoder->path = path;
    decoder->chosen = g_strdup(chosen);
    decoder->notes = notes;
    return decoder;
}

void hom_decoder_free(HomDecoder *decoder)
{
    g_clear_object(&decoder->converter);
    g_free(decoder->chosen);
    g_free(decoder->encoding);
    g_free(decoder);
}

static gboolean refuse_binary(const HomDecoder *decoder, guint64 line, GError **error)
{
    return hom_error_at(error, HOM_ERROR_INPUT, decoder->path, line,
                        _("This is a binary file or a damaged one, not text. Export the data as GraphML or "
                          "CSV from the program that made it."));
}

static gboolean open_converter(HomDecoder *decoder, const char *encoding, GError **error)
{
    /* With GNU libiconv, making a converter for an unknown encoding crashes. */
    g_autofree char *trial = g_convert("", 0, "UTF-8", encoding, NULL, NULL, NULL);
    if (trial != NULL)
        decoder->converter = (GConverter *) g_charset_converter_new("UTF-8", encoding, NULL);
    if (decoder->converter != NULL)
        return TRUE;
    /* Each encoding is a library that has to be loaded. */
    hom_memory_rule_out();
    if (g_strcmp0(encoding, decoder->chosen) == 0)
        return hom_error_suggest(
            error, HOM_ERROR_USAGE, NULL, 0, "--encoding",
            _("The encoding “%s” is unknown. Some that are known: gbk, shift-jis, windows-1251."), encoding);
    return hom_error_at(error, HOM_ERROR_INPUT, decoder->path, 1,
                        _("The encoding “%s” is unknown. Save the file as UTF-8."), encoding);
}

/* What could be read byte by byte is not in UTF-16, and what claims Latin-1 is often in UTF-8. */
static void follow_declaration(HomDecoder *decoder, gsize length)
{
    g_autofree char *head = g_ascii_strup(decoder->block, length);
    g_auto(GStrv) parts =
        g_regex_split_simple("^\\s*<\\?XML[^>]*?ENCODING[ =\"']+([-.0-9A-Z_]+)", head, G_REGEX_RAW, 0);
    const char *name = g_strv_length(parts) > 1 ? parts[1] : "UTF-8";

    decoder->western_known = g_regex_match_simple("^(ISO-?8859-1|LATIN-?1|(CP|WINDOWS-)1252)$", name, 0, 0);
    if (!decoder->western_known && !g_str_has_prefix(name, "UTF") && !g_str_has_suffix(name, "ASCII"))
        decoder->encoding = g_strdup(name);
}

static gboolean starts_with(const HomDecoder *decoder, const char *bytes, gsize length)
{
    return decoder->length >= length && memcmp(decoder->block, bytes, length) == 0;
}

/* The choice is one for all files, of which some may be XML or JSON, or plainly in UTF-8. */
static gboolean follows_choice(const HomDecoder *decoder)
{
    const char *valid_end = NULL;
    gsize n_wide = 0;
    if (decoder->chosen == NULL || starts_with(decoder, "<?xml", 5) || starts_with(decoder, "{", 1))
        return FALSE;

    g_utf8_validate_len(decoder->block, decoder->length, &valid_end);
    for (const char *byte = decoder->block; byte < valid_end; byte++)
        n_wide += (guchar) *byte >= 0xc0;
    return n_wide < TELLING_RUN ||
           valid_end < decoder->block + MIN(decoder->length, BLOCK_SIZE - LONGEST_CHARACTER);
}

static gboolean choose_encoding(HomDecoder *decoder, GError **error)
{
    const char *refusal = hom_foreign_explain(decoder->block, decoder->length);
    if (refusal != NULL)
        return hom_error_at(error, HOM_ERROR_INPUT, decoder->path, 0, "%s", refusal);

    gsize length = MIN(decoder->length, SAMPLE_SIZE), zeros[2] = {0}, n_controls = 0;
    for (gsize i = 0; i < length; i++) {
        zeros[i % 2] += decoder->block[i] == 0;
        n_controls += (guchar) decoder->block[i] < ' ' && !g_ascii_isspace(decoder->block[i]);
    }

    if (starts_with(decoder, "\xef\xbb\xbf", 3))
        memmove(decoder->block, decoder->block + 3, decoder->length -= 3);
    else if (starts_with(decoder, "\xff\xfe\0\0", 4) || starts_with(decoder, "\0\0\xfe\xff", 4))
        decoder->encoding = g_strdup("UTF-32");
    else if (starts_with(decoder, "\xff\xfe", 2) || starts_with(decoder, "\xfe\xff", 2))
        decoder->encoding = g_strdup("UTF-16");
    /* Without a mark, UTF-16 shows in that every other byte of Latin text is zero. */
    else if (MAX(zeros[0], zeros[1]) > length / 4 && MIN(zeros[0], zeros[1]) <= length / 32)
        decoder->encoding = g_strdup(zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE");
    else if (n_controls > 8 + length / 20)
        return refuse_binary(decoder, 0, error);
    else if (follows_choice(decoder))
        decoder->encoding = g_strdup(decoder->chosen);
    else
        follow_declaration(decoder, length);
    decoder->line = 1;
    return decoder->encoding == NULL || open_converter(decoder, decoder->encoding, error);
}

static guint count_lines(const char *text, gsize length)
{
    guint count = 0;
    for (gsize i = 0; i < length; i++)
        count += text[i] == '\n';
    return count;
}

/* The compiler does this many bytes at a time, which makes it much faster than validating. */
static gboolean is_ascii(const char *bytes, gsize length)
{
    guchar all = 0;
    for (gsize i = 0; i < length; i++)
        all |= bytes[i];
    return all < 0x80;
}

/* Appends as many of the bytes as make sense, and returns their number. */
static gsize convert(GConverter *converter, const char *bytes, gsize length, GString *text)
{
    gsize old_length = text->len, room = LONGEST_CHARACTER * length, taken = 0, made = 0;

    g_converter_convert(converter, bytes, length,
                        g_string_set_size(text, old_length + room)->str + old_length, room,
                        G_CONVERTER_NO_FLAGS, &taken, &made, NULL);
    g_string_truncate(text, old_length + made);
    return taken;
}

/* Western words have an accented letter here and there; other scripts have nothing else. */
static gboolean has_foreign_word(const HomDecoder *decoder)
{
    for (gsize start = 0, end = 0; start < decoder->length; start = ++end) {
        while (end < decoder->length && (guchar) decoder->block[end] >= 0x80)
            end++;
        if (end - start >= TELLING_RUN && end < BLOCK_SIZE &&
            !g_utf8_validate_len(decoder->block + start, end - start, NULL))
            return TRUE;
    }
    return FALSE;
}

static gboolean start_western(HomDecoder *decoder, gsize offset, GError **error)
{
    g_autofree char *name = g_filename_display_basename(decoder->path);

    if (!decoder->western_known)
        hom_notes_suggest(
            decoder->notes, has_foreign_word(decoder) ? HOM_NOTE_WARNING : HOM_NOTE_INFO, "--encoding",
            _("%s is not in UTF-8 (see line %llu), and was read as Windows-1252. If letters look "
              "wrong, choose its encoding."),
            name, (unsigned long long) decoder->line + count_lines(decoder->block, offset));
    if (!open_converter(decoder, "WINDOWS-1252", error))
        return FALSE;

    /* Five bytes have no meaning in Windows-1252, and keep that of Latin-1. */
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint byte = 0; byte <= G_MAXUINT8; byte++)
        decoder->western[byte] =
            convert(decoder->converter, &(char){(char) byte}, 1, g_string_truncate(text, 0)) > 0
                ? g_utf8_get_char(text->str)
                : byte;
    return TRUE;
}

/* Byte by byte, since tables that were pasted together hold both encodings. */
static gboolean decode_narrow(HomDecoder *decoder, GString *text, gsize spare, const char **next,
                              GError **error)
{
    const char *end = decoder->block + decoder->length, *valid_end = end;

    for (gboolean is_plain = is_ascii(decoder->block, decoder->length);; ++*next) {
        if (!is_plain)
            g_utf8_validate_len(*next, end - *next, &valid_end);
        g_string_append_len(text, *next, valid_end - *next);
        *next = valid_end;
        if ((gsize) (end - *next) <= spare)
            return TRUE;
        if (decoder->converter == NULL && !start_western(decoder, *next - decoder->block, error))
            return FALSE;
        g_string_append_unichar(text, decoder->western[(guchar) * *next]);
    }
}

gboolean hom_decoder_append(HomDecoder *decoder, GString *text, gboolean *finished, GError **error)
{
    gssize length = hom_source_read(decoder->source, decoder->block + decoder->length,
                                    BLOCK_SIZE - decoder->length, error);
    if (length < 0)
        return FALSE;
    decoder->length += length;
    *finished = decoder->length < BLOCK_SIZE;
    if (decoder->line == 0 && !choose_encoding(decoder, error))
        return FALSE;

    /* The next block may complete a character. */
    gsize old_length = text->len, spare = *finished ? 0 : LONGEST_CHARACTER - 1;
    const char *next = decoder->block;
    if (decoder->encoding == NULL && !decode_narrow(decoder, text, spare, &next, error))
        return FALSE;
    if (decoder->encoding != NULL && decoder->length > 0)
        next += convert(decoder->converter, next, decoder->length, text);
    decoder->length -= next - decoder->block;
    memmove(decoder->block, next, decoder->length);

    gsize before_nul = strlen(text->str + old_length);
    decoder->line += count_lines(text->str + old_length, before_nul);
    if (old_length + before_nul < text->len)
        return refuse_binary(decoder, decoder->line > 1 ? decoder->line : 0, error);
    if (decoder->length > spare && g_strcmp0(decoder->encoding, decoder->chosen) == 0)
        return hom_error_suggest(error, HOM_ERROR_INPUT, decoder->path, decoder->line, "--encoding",
                                 _("The text is not valid %s. Choose another encoding."), decoder->encoding);
    return decoder->length <= spare ||
           hom_error_at(error, HOM_ERROR_INPUT, decoder->path, decoder->line,
                        _("The text is not valid %s: the file is damaged or cut short. Save it "
                          "again, as UTF-8."),
                        decoder->encoding);
}
