#include "stream/xml-repair.h"

#include <glib/gi18n.h>
#include <libxml/HTMLparser.h>
#include <libxml/chvalid.h>

#include "base/error.h"
#include "stream/tally.h"

#define BLOCK_SIZE (32 << 10)
#define LOOKAHEAD 32 /* more than the longest reference */
#define CONTROL_PICTURES 0x2400
#define REPLACEMENT_CHARACTER 0xfffd

/* libxml2 takes quadratic time over the attributes of one tag. */
#define MAX_TAG_ATTRIBUTES 256

typedef enum {
    IN_TEXT,
    IN_TAG,
    IN_QUOTES,
    IN_VERBATIM, /* a comment, a CDATA section or a processing instruction */
} Place;

struct HomXmlRepair {
    HomInput *input;
    GString *mended;
    gsize position; /* of what is not handed out yet */
    gboolean finished;

    Place place;
    char quote;
    const char *closing; /* what ends the verbatim part */
    guint n_attributes;
    guint64 line;
    HomTally controls, bare_signs;
};

HomXmlRepair *hom_xml_repair_new(HomInput *input)
{
    HomXmlRepair *repair = g_new(HomXmlRepair, 1);
    *repair = (HomXmlRepair){.input = input, .mended = g_string_new(NULL), .line = 1};
    return repair;
}

void hom_xml_repair_free(HomXmlRepair *repair)
{
    g_string_free(repair->mended, TRUE);
    g_free(repair);
}

gunichar hom_xml_stand_in(gunichar character)
{
    if (xmlIsCharQ(character))
        return character;
    return character < ' ' ? CONTROL_PICTURES + character : REPLACEMENT_CHARACTER;
}

static gsize parse_numeric_reference(const char *text, gunichar *character)
{
    if (text[0] != '&' || text[1] != '#')
        return 0;

    guint base = g_ascii_tolower(text[2]) == 'x' ? 16 : 10;
    const char *digits = text + (base == 16 ? 3 : 2), *end = digits;
    for (*character = 0; end - digits < 8 && (guint) g_ascii_xdigit_value(*end) < base; end++)
        *character = *character * base + g_ascii_xdigit_value(*end);
    return end > digits && *end == ';' ? end + 1 - text : 0;
}

static gsize parse_named_reference(const char *text, gunichar *character)
{
    char name[12] = "";
    gsize length = 0;

    for (; length < sizeof name - 1 && g_ascii_isalnum(text[1 + length]); length++)
        name[length] = text[1 + length];

    G_GNUC_BEGIN_IGNORE_DEPRECATIONS
    const htmlEntityDesc *entity = text[1 + length] == ';' ? htmlEntityLookup((xmlChar *) name) : NULL;
    G_GNUC_END_IGNORE_DEPRECATIONS
    if (entity == NULL)
        return 0;
    *character = entity->value;
    return length + 2;
}

gsize hom_xml_parse_reference(const char *text, gunichar *character)
{
    gsize length = parse_numeric_reference(text, character);
    if (length == 0)
        return parse_named_reference(text, character);

    /* Java writes a character beyond U+FFFF as the two halves that it has in UTF-16. */
    gunichar low = 0;
    gsize more = *character >> 10 == 0xd800 >> 10 ? parse_numeric_reference(text + length, &low) : 0;
    if (more == 0 || low >> 10 != 0xdc00 >> 10)
        return length;
    *character = 0x10000 + ((*character & 0x3ff) << 10 | (low & 0x3ff));
    return length + more;
}

/* Unlike g_str_has_prefix() in newer versions of GLib, this never measures all of `text`. */
static gboolean starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* One pass over a block. Text is copied in long runs, from one replacement to the next. */
typedef struct {
    HomXmlRepair *repair;
    const char *copied; /* up to here */
} Pass;

/* Puts `replacement` for the `length` bytes at `text`, and returns their end. */
static const char *replace(Pass *pass, const char *text, gsize length, const char *replacement)
{
    g_string_append_len(pass->repair->mended, pass->copied, text - pass->copied);
    g_string_append(pass->repair->mended, replacement);
    return pass->copied = text + length;
}

static void count(const Pass *pass, HomTally *tally)
{
    hom_tally_add(tally, pass->repair->line);
}

static const char *mend_control(Pass *pass, const char *text)
{
    char stand_in[8] = "";

    if (*text == '\r' && text[1] == '\n')
        return text + 1;
    if (*text == '\r') {
        pass->repair->line++;
        return replace(pass, text, 1, "\n");
    }
    /* MS-DOS's mark for the end of a file. */
    if (*text == '\x1a' && text[1] == '\0')
        return replace(pass, text, 1, "");
    count(pass, &pass->repair->controls);
    g_unichar_to_utf8(hom_xml_stand_in(*text), stand_in);
    return replace(pass, text, 1, stand_in);
}

static const char *mend_ampersand(Pass *pass, const char *text)
{
    gunichar character = 0;
    gsize length = hom_xml_parse_reference(text, &character);
    char reference[16];

    if (length == 0) {
        count(pass, &pass->repair->bare_signs);
        return replace(pass, text, 1, "&amp;");
    }
    if (text[1] != '#' && character < 0x80)
        return text + length;
    if (hom_xml_stand_in(character) != character)
        count(pass, &pass->repair->controls);
    g_snprintf(reference, sizeof reference, "&#%u;", hom_xml_stand_in(character));
    return replace(pass, text, length, reference);
}

static const char *enter_verbatim(Pass *pass, const char *inside, const char *closing)
{
    pass->repair->place = IN_VERBATIM;
    pass->repair->closing = closing;
    return inside;
}

static const char *enter_markup(Pass *pass, const char *text)
{
    if (text[1] == '!' && starts_with(text, "<!--"))
        return enter_verbatim(pass, text + strlen("<!--"), "-->");
    if (text[1] == '!' && starts_with(text, "<![CDATA["))
        return enter_verbatim(pass, text + strlen("<![CDATA["), "]]>");
    /* The text is UTF-8 by now, whatever the declaration says. Under another name it is passed over. */
    if (text[1] == '?' && g_ascii_strncasecmp(text, "<?xml", strlen("<?xml")) == 0)
        return enter_verbatim(pass, replace(pass, text, strlen("<?xml"), "<?was"), "?>");
    if (text[1] == '?')
        return enter_verbatim(pass, text + strlen("<?"), "?>");
    if (text[1] == ' ' || text[1] == '=' || text[1] == '.' || g_ascii_isdigit(text[1])) {
        count(pass, &pass->repair->bare_signs);
        return replace(pass, text, 1, "&lt;");
    }
    pass->repair->place = IN_TAG;
    pass->repair->n_attributes = 0;
    return text + 1;
}

/* Deals with the character at `text`, which may mean something to XML, and returns where to go on. */
static const char *step(Pass *pass, const char *text)
{
    HomXmlRepair *repair = pass->repair;

    if (*text == '\n')
        repair->line++;
    else if (*text < ' ')
        return mend_control(pass, text);
    else if (repair->place == IN_VERBATIM) {
        if (starts_with(text, repair->closing))
            repair->place = IN_TEXT;
    } else if (*text == '&')
        return repair->place == IN_TAG ? text + 1 : mend_ampersand(pass, text);
    else if (repair->place == IN_QUOTES)
        repair->place = *text == repair->quote ? IN_TAG : IN_QUOTES;
    else if (*text == '<')
        return enter_markup(pass, text);
    else if (repair->place == IN_TAG && *text == '>')
        repair->place = IN_TEXT;
    else if (repair->place == IN_TAG && (*text == '"' || *text == '\'')) {
        repair->place = IN_QUOTES;
        repair->quote = *text;
        repair->n_attributes++;
    }
    return text + 1;
}

static gboolean mend_block(HomXmlRepair *repair, GError **error)
{
    static const guint8 is_notable[256] = {[0 ... 8] = 1, ['\n' ... 31] = 1, ['&'] = 1, ['<'] = 1, ['>'] = 1,
                                           ['"'] = 1,     ['\''] = 1,        ['-'] = 1, [']'] = 1, ['?'] = 1};
    gsize length = 0;
    const char *start = hom_input_peek(repair->input, BLOCK_SIZE + LOOKAHEAD, &length, error);
    if (start == NULL)
        return FALSE;

    Pass pass = {repair, start};
    const char *text = start, *end = start + (length < BLOCK_SIZE + LOOKAHEAD ? length : BLOCK_SIZE);
    g_string_truncate(repair->mended, 0);
    repair->position = 0;
    repair->finished = length < BLOCK_SIZE + LOOKAHEAD;
    while (text < end && repair->n_attributes <= MAX_TAG_ATTRIBUTES) {
        /* The NUL that ends the input's text stops this at the latest. */
        while (!is_notable[(guchar) *text])
            text++;
        text = text < end ? step(&pass, text) : end;
    }
    replace(&pass, text, 0, "");
    hom_input_skip(repair->input, text - start);

    return repair->n_attributes <= MAX_TAG_ATTRIBUTES ||
           hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(repair->input), repair->line,
                        _("A tag passes the limit of %d XML attributes. Export the file again."),
                        MAX_TAG_ATTRIBUTES);
}

gssize hom_xml_repair_read(HomXmlRepair *repair, char *buffer, gsize size, GError **error)
{
    if (repair->position == repair->mended->len && !repair->finished && !mend_block(repair, error))
        return -1;

    gsize length = MIN(size, repair->mended->len - repair->position);
    memcpy(buffer, repair->mended->str + repair->position, length);
    repair->position += length;
    return length;
}

gboolean hom_xml_repair_is_cut_short(const HomXmlRepair *repair, guint64 line)
{
    return repair->finished && repair->place != IN_TEXT && line >= repair->line;
}

void hom_xml_repair_tell(const HomXmlRepair *repair, HomNotes *notes)
{
    unsigned long long controls = repair->controls.count, signs = repair->bare_signs.count;

    if (controls > 0)
        hom_notes_add(notes, HOM_NOTE_INFO,
                      ngettext("%llu control character, which XML does not allow, was replaced by a visible "
                               "sign (line %llu).",
                               "%llu control characters, which XML does not allow, were replaced by visible "
                               "signs (the first on line %llu).",
                               controls),
                      controls, repair->controls.first_line);
    if (signs > 0)
        hom_notes_add(
            notes, HOM_NOTE_INFO,
            ngettext("%llu bare “&” or “<” was read as ordinary text (line %llu).",
                     "%llu bare “&” or “<” signs were read as ordinary text (the first on line %llu).",
                     signs),
            signs, repair->bare_signs.first_line);
}
