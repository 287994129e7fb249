/* Stands between a HomInput and libxml2, which stops at the first fault. It mends what hand-written exporters
 * commonly get wrong and can mean only one thing: control characters, a bare & or <, HTML's entities, and
 * text before the declaration. Lines keep their numbers. */
#pragma once

#include "stream/input.h"

typedef struct HomXmlRepair HomXmlRepair;

HomXmlRepair *hom_xml_repair_new(HomInput *input);
void hom_xml_repair_free(HomXmlRepair *repair);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomXmlRepair, hom_xml_repair_free)

/* As hom_input_read(), for the mended text. */
gssize hom_xml_repair_read(HomXmlRepair *repair, char *buffer, gsize size, GError **error);

/* TRUE if the text has ended on `line`, in the middle of a tag, a comment or the like. */
gboolean hom_xml_repair_is_cut_short(const HomXmlRepair *repair, guint64 line);

/* Says what was mended. */
void hom_xml_repair_tell(const HomXmlRepair *repair, HomNotes *notes);

/* The length of the reference that `text` starts with, such as "&#233;", "&amp;" or "&eacute;", and the
 * character that it stands for; or 0 if there is none. `text` ends in NUL. */
gsize hom_xml_parse_reference(const char *text, gunichar *character);

/* `character` itself if XML can hold it, and otherwise a visible one that stands for it. */
gunichar hom_xml_stand_in(gunichar character);
