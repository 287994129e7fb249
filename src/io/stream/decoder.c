#include "stream/decoder.h"

#include <errno.h>
#include <glib/gi18n.h>

#include "base/error.h"
#include "base/memory.h"

#define BLOCK_SIZE (64 << 10)
#define LONGEST_CHARACTER 4
#define SAMPLE_SIZE 1024
#define NO_CONVERTER ((GIConv) -1)

struct HomDecoder {
    HomSource *source;
    const char *path;
    HomNotes *notes;

    gboolean started;
    char *encoding;         /* that of `converter` */
    GIConv converter;       /* NO_CONVERTER for UTF-8 and Windows-1252 */
    gboolean western_known; /* the file declares Latin-1 or the like, or the user has been told */
    guint64 line;           /* where the next text starts */

    gsize length;
    char block[BLOCK_SIZE];
};

typedef struct {
    const char *bytes;
    gsize length;
    const char *meaning;
} Signature;

#define SIGNATURE(bytes, meaning)                                                                            \
    {                                                                                                        \
        bytes, sizeof(bytes) - 1, meaning                                                                    \
    }

static const Signature byte_order_marks[] = {
    SIGNATURE("\xef\xbb\xbf", NULL),       SIGNATURE("\xff\xfe\0\0", "UTF-32LE"),
    SIGNATURE("\0\0\xfe\xff", "UTF-32BE"), SIGNATURE("\xff\xfe", "UTF-16LE"),
    SIGNATURE("\xfe\xff", "UTF-16BE"),
};

#define UNPACK_FIRST N_("This file is compressed in a way that cannot be read here. Unpack it first.")
#define PICTURE N_("This is a picture, a binary file with no network in it. Choose the file with the data.")

static const Signature binary_formats[] = {
    SIGNATURE("\xd0\xcf\x11\xe0", N_("This is a binary Office file: an old .xls workbook, or one with a "
                                     "password. Save it as .xlsx without a password, or as CSV.")),
    SIGNATURE("%PDF-",
              N_("This is a PDF document, not a network or a table. Choose the file with the data.")),
    SIGNATURE("\x89PNG", PICTURE),
    SIGNATURE("\xff\xd8\xff", PICTURE),
    SIGNATURE("BZh91AY", UNPACK_FIRST),
    SIGNATURE("\xfd\x37zXZ", UNPACK_FIRST),
    SIGNATURE("\x28\xb5\x2f\xfd", UNPACK_FIRST),
    SIGNATURE("7z\xbc\xaf", UNPACK_FIRST),
    SIGNATURE("Rar!\x1a", UNPACK_FIRST),
    SIGNATURE("PK\3\4", UNPACK_FIRST),
    SIGNATURE("\x1f\x8b", UNPACK_FIRST),
    SIGNATURE("version https://git-lfs",
              N_("This is only a Git LFS pointer to the data. Download the file itself.")),
};

HomDecoder *hom_decoder_new(HomSource *source, const char *path, HomNotes *notes)
{
    HomDecoder *decoder = g_new0(HomDecoder, 1);
    decoder->source = source;
    decoder->path = path;
    decoder->notes = notes;
    decoder->converter = NO_CONVERTER;
    decoder->line = 1;
    return decoder;
}

void hom_decoder_free(HomDecoder *decoder)
{
    if (decoder->converter != NO_CONVERTER)
        g_iconv_close(decoder->converter);
    g_free(decoder->encoding);
    g_free(decoder);
}

static const Signature *find_signature(const HomDecoder *decoder, const Signature *signatures, gsize count)
{
    for (gsize i = 0; i < count; i++)
        if (decoder->length >= signatures[i].length &&
            memcmp(decoder->block, signatures[i].bytes, signatures[i].length) == 0)
            return &signatures[i];
    return NULL;
}

static void drop_bytes(HomDecoder *decoder, gsize count)
{
    decoder->length -= count;
    memmove(decoder->block, decoder->block + count, decoder->length);
}

/* Without a byte-order mark, UTF-16 shows in that every other byte of Latin text is zero. */
static const char *guess_wide_encoding(const char *bytes, gsize length)
{
    gsize zeros[2] = {0};

    for (gsize i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > length / 4 && zeros[0] <= length / 32)
        return "UTF-16LE";
    return zeros[0] > length / 4 && zeros[1] <= length / 32 ? "UTF-16BE" : NULL;
}

static gboolean looks_binary(const char *bytes, gsize length)
{
    gsize n_controls = 0;

    for (gsize i = 0; i < length; i++)
        n_controls += (guchar) bytes[i] < ' ' && !g_ascii_isspace(bytes[i]);
    return n_controls > 8 + length / 20;
}

static gboolean refuse_binary(const HomDecoder *decoder, guint64 line, GError **error)
{
    return hom_error_at(error, HOM_ERROR_INPUT, decoder->path, line,
                        _("This is a binary file or a damaged one, not text. Export the data as GraphML or "
                          "CSV from the program that made it."));
}

/* The encoding that an XML declaration names, in upper case, or NULL. */
static char *find_declared_encoding(const char *bytes, gsize length)
{
    g_autofree char *head = g_ascii_strup(bytes, length);
    char *end = strstr(g_strchug(head), "?>");

    if (!g_str_has_prefix(head, "<?XML") || end == NULL)
        return NULL;
    *end = '\0';

    const char *name = strstr(head, "ENCODING");
    if (name == NULL)
        return NULL;
    name += strlen("ENCODING");
    name += strspn(name, " =\"'");
    return g_strndup(name, strspn(name, G_CSET_A_2_Z G_CSET_DIGITS "-_."));
}

static void follow_declaration(HomDecoder *decoder, gsize sample_size)
{
    static const char *const western[] = {"ISO-8859-1", "ISO8859-1",    "LATIN1", "LATIN-1",
                                          "CP1252",     "WINDOWS-1252", NULL};
    g_autofree char *declared = find_declared_encoding(decoder->block, sample_size);

    /* A declaration that we could read byte by byte is not in UTF-16, whatever it says. */
    if (declared == NULL || *declared == '\0' || g_str_has_prefix(declared, "UTF") ||
        g_str_has_suffix(declared, "ASCII"))
        return;
    decoder->western_known = g_strv_contains(western, declared);
    if (!decoder->western_known)
        decoder->encoding = g_steal_pointer(&declared);
}

static gboolean choose_encoding(HomDecoder *decoder, GError **error)
{
    const Signature *binary = find_signature(decoder, binary_formats, G_N_ELEMENTS(binary_formats));
    if (binary != NULL)
        return hom_error_at(error, HOM_ERROR_INPUT, decoder->path, 0, "%s", _(binary->meaning));

    const Signature *mark = find_signature(decoder, byte_order_marks, G_N_ELEMENTS(byte_order_marks));
    gsize sample_size = MIN(decoder->length, SAMPLE_SIZE);
    decoder->encoding =
        g_strdup(mark != NULL ? mark->meaning : guess_wide_encoding(decoder->block, sample_size));
    if (mark != NULL)
        drop_bytes(decoder, mark->length);
    else if (decoder->encoding == NULL && looks_binary(decoder->block, sample_size))
        return refuse_binary(decoder, 0, error);
    else if (decoder->encoding == NULL)
        follow_declaration(decoder, sample_size);

    if (decoder->encoding == NULL)
        return TRUE;
    decoder->converter = g_iconv_open("UTF-8", decoder->encoding);
    if (decoder->converter != NO_CONVERTER)
        return TRUE;
    /* Each encoding is a library that has to be loaded. */
    hom_memory_rule_out();
    return hom_error_at(error, HOM_ERROR_INPUT, decoder->path, 1,
                        _("The encoding “%s” is unknown. Save the file as UTF-8."), decoder->encoding);
}

static guint64 count_lines(const char *text, gsize length)
{
    guint64 count = 0;

    /* In runs that a byte can count, so that the compiler compares many at once. */
    for (gsize start = 0; start < length; start += G_MAXINT8 + 1) {
        guint8 in_run = 0;
        for (gsize i = start; i < MIN(start + G_MAXINT8 + 1, length); i++)
            in_run += text[i] == '\n';
        count += in_run;
    }
    return count;
}

static gboolean is_ascii(const char *bytes, gsize length)
{
    guint64 all = 0, word = 0;

    for (; length >= sizeof word; bytes += sizeof word, length -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        all |= word;
    }
    memcpy(&word, bytes, length);
    return ((all | word) & 0x8080808080808080) == 0;
}

static gunichar western_character(guchar byte)
{
    /* Windows-1252 is Latin-1, but for these. */
    static const gunichar2 from_0x80[32] = {0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021,
                                            0x2c6,  0x2030, 0x160,  0x2039, 0x152,  0x8d,   0x17d,  0x8f,
                                            0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
                                            0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};
    return byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}

static void tell_of_western_text(HomDecoder *decoder, gsize offset)
{
    g_autofree char *name = g_filename_display_basename(decoder->path);

    hom_notes_add(decoder->notes, HOM_NOTE_INFO,
                  _("%s is not in UTF-8 (see line %llu), and was read as Windows-1252. If letters look "
                    "wrong, save it as UTF-8."),
                  name, (unsigned long long) decoder->line + count_lines(decoder->block, offset));
    decoder->western_known = TRUE;
}

static void decode_narrow(HomDecoder *decoder, GString *text, gboolean last)
{
    const char *next = decoder->block, *end = next + decoder->length, *valid_end = end;

    if (is_ascii(next, decoder->length)) {
        g_string_append_len(text, next, end - next);
        next = end;
    }
    while (next < end) {
        g_utf8_validate_len(next, end - next, &valid_end);
        g_string_append_len(text, next, valid_end - next);
        next = valid_end;
        /* The next block may complete a character. */
        if (next == end || (!last && end - next < LONGEST_CHARACTER))
            break;
        if (!decoder->western_known)
            tell_of_western_text(decoder, next - decoder->block);
        g_string_append_unichar(text, western_character(*next++));
    }
    drop_bytes(decoder, next - decoder->block);
}

static gboolean convert(HomDecoder *decoder, GString *text, gboolean last)
{
    char *next = decoder->block;
    gsize left = decoder->length, room = LONGEST_CHARACTER * left, old_length = text->len;
    char *output = g_string_set_size(text, old_length + room)->str + old_length;

    gboolean valid =
        g_iconv(decoder->converter, &next, &left, &output, &room) != (gsize) -1 || (errno == EINVAL && !last);
    g_string_truncate(text, output - text->str);
    drop_bytes(decoder, decoder->length - left);
    return valid;
}

gboolean hom_decoder_append(HomDecoder *decoder, GString *text, gboolean *finished, GError **error)
{
    gssize length = hom_source_read(decoder->source, decoder->block + decoder->length,
                                    BLOCK_SIZE - decoder->length, error);
    if (length < 0)
        return FALSE;
    decoder->length += length;
    *finished = decoder->length < BLOCK_SIZE;
    if (!decoder->started && !choose_encoding(decoder, error))
        return FALSE;
    decoder->started = TRUE;

    gsize old_length = text->len;
    gboolean valid = TRUE;
    if (decoder->converter == NO_CONVERTER)
        decode_narrow(decoder, text, *finished);
    else
        valid = convert(decoder, text, *finished);

    gsize before_nul = strlen(text->str + old_length);
    decoder->line += count_lines(text->str + old_length, before_nul);
    if (old_length + before_nul < text->len)
        return refuse_binary(decoder, decoder->line > 1 ? decoder->line : 0, error);
    return valid || hom_error_at(error, HOM_ERROR_INPUT, decoder->path, decoder->line,
                                 _("The text is not valid %s: the file is damaged or cut short. Save it "
                                   "again, as UTF-8."),
                                 decoder->encoding);
}
