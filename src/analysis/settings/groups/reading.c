#include <glib/gi18n.h>

#include "annotation/gene-sets.h"

#include "settings/option.h"

/* clang-format off */
#define COLUMN(id, flag, text, repeats) \
    {id, flag, HOM_VALUE_TEXT, .placeholder = "COLUMN", .help = (text), .repeatable = (repeats)}
#define SHEET(id, flag, text, repeats) \
    {id, flag, HOM_VALUE_TEXT, .placeholder = "NAME", .help = (text), .repeatable = (repeats)}
#define SEPARATOR(id, flag, text, repeats) \
    {id, flag, HOM_VALUE_CHOICE, .help = (text), .words = "auto|comma|semicolon|tab|space|bar", \
     .repeatable = (repeats)}
#define HEADER(id, flag, text, repeats) \
    {id, flag, HOM_VALUE_INTEGER, .placeholder = "LINE|none", .help = (text), .words = "auto|none", \
     .minimum = 1, .maximum = G_MAXINT32, .repeatable = (repeats)}
/* clang-format on */

static const HomOption reading_options[] = {
    {HOM_OPTION_NODES, "nodes", HOM_VALUE_FILE, .placeholder = "TABLE",
     .help = N_("A table of node attributes, joined on id"), .repeatable = TRUE},
    {HOM_OPTION_ANNOTATIONS, "annotations", HOM_VALUE_FILE, .placeholder = "FILE",
     .help = N_("Many labels for a node: (node, label[, weight]) rows, a GAF or a GMT. They become the "
                "attribute “annotation”")},
    {HOM_OPTION_MATCH_ON, "match-on", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("The annotations name nodes by this attribute, not by id")},
    {HOM_OPTION_ASPECT, "aspect", HOM_VALUE_CHOICE,
     .help = N_("Use only a GAF's processes (P), functions (F) or components (C)"), .words = "P|F|C",
     .repeatable = TRUE},
    {HOM_OPTION_SKIP_EVIDENCE, "skip-evidence", HOM_VALUE_TEXT, .placeholder = "CODE,…",
     .help = N_("Skip a GAF's rows with these evidence codes"), .fallback = HOM_GAF_NO_DATA},
    {HOM_OPTION_TERMS, "terms", HOM_VALUE_FILE, .placeholder = "FILE",
     .help = N_("Names for labels: an OBO file, or an (id, name) table")},
    {HOM_OPTION_BIPARTITE, "bipartite", HOM_VALUE_FLAG,
     .help = N_("The edge table's two columns, or a matrix's two sides, are different kinds of node")},
    {HOM_OPTION_MERGE_SPELLINGS, "merge-spellings", HOM_VALUE_FLAG,
     .help = N_("Ids and labels that differ only in case, spaces or a final full stop are the same")},

    /* For when a guess is wrong. */
    {HOM_OPTION_LAYOUT, "layout", HOM_VALUE_CHOICE,
     .help = N_("Whether the network's table has a row for each edge, is a matrix, or lists each node's "
                "neighbours in a row"),
     .fallback = "auto", .words = "auto|edges|matrix|lists"},
    COLUMN(HOM_OPTION_SOURCE_COLUMN, "source-column",
           N_("The edge table's column of sources, by name or by number from 1"), FALSE),
    COLUMN(HOM_OPTION_TARGET_COLUMN, "target-column", N_("Its column of targets"), FALSE),
    SHEET(HOM_OPTION_MEMBER, "member", N_("The file within a zip or tar archive that holds the network"),
          FALSE),
    SHEET(HOM_OPTION_SHEET, "sheet",
          N_("The sheet of a workbook that holds the network, by name or by number"), FALSE),
    SEPARATOR(HOM_OPTION_SEPARATOR, "separator", N_("What stands between the cells of the network's table"),
              FALSE),
    HEADER(HOM_OPTION_HEADER, "header", N_("The line on which its header stands"), FALSE),
    {HOM_OPTION_DECIMAL, "decimal", HOM_VALUE_CHOICE,
     .help = N_("The decimal mark of the numbers in all tables"), .fallback = "auto",
     .words = "auto|point|comma"},
    {HOM_OPTION_ENCODING, "encoding", HOM_VALUE_TEXT, .placeholder = "NAME",
     .help = N_("The encoding of tables that are not in UTF-8, such as gbk, shift-jis or windows-1251")},
    COLUMN(HOM_OPTION_NODES_ID_COLUMN, "nodes-id-column",
           N_("The node tables' column of ids. Give this and the next four once for all tables, or once for "
              "each, with “auto” for a guess"),
           TRUE),
    SHEET(HOM_OPTION_NODES_MEMBER, "nodes-member", N_("As --member, for node tables"), TRUE),
    SHEET(HOM_OPTION_NODES_SHEET, "nodes-sheet", N_("As --sheet, for node tables"), TRUE),
    SEPARATOR(HOM_OPTION_NODES_SEPARATOR, "nodes-separator", N_("As --separator, for node tables"), TRUE),
    HEADER(HOM_OPTION_NODES_HEADER, "nodes-header", N_("As --header, for node tables"), TRUE),
    COLUMN(HOM_OPTION_ANNOTATIONS_ID_COLUMN, "annotations-id-column",
           N_("The annotation table's column of nodes, or “all” if each column lists the nodes of a label"),
           FALSE),
    COLUMN(HOM_OPTION_ANNOTATIONS_LABEL_COLUMN, "annotations-label-column",
           N_("Its column of labels, or “all” for every other column"), FALSE),
    COLUMN(HOM_OPTION_ANNOTATIONS_WEIGHT_COLUMN, "annotations-weight-column",
           N_("Its column of weights, or “none”"), FALSE),
    SHEET(HOM_OPTION_ANNOTATIONS_MEMBER, "annotations-member", N_("As --member, for annotations"), FALSE),
    SHEET(HOM_OPTION_ANNOTATIONS_SHEET, "annotations-sheet", N_("As --sheet, for annotations"), FALSE),
    SEPARATOR(HOM_OPTION_ANNOTATIONS_SEPARATOR, "annotations-separator",
              N_("As --separator, for annotations"), FALSE),
    HEADER(HOM_OPTION_ANNOTATIONS_HEADER, "annotations-header", N_("As --header, for annotations"), FALSE),
    COLUMN(HOM_OPTION_TERMS_ID_COLUMN, "terms-id-column", N_("The term table's column of ids"), FALSE),
    COLUMN(HOM_OPTION_TERMS_NAME_COLUMN, "terms-name-column", N_("Its column of names"), FALSE),
    SHEET(HOM_OPTION_TERMS_MEMBER, "terms-member", N_("As --member, for terms"), FALSE),
    SHEET(HOM_OPTION_TERMS_SHEET, "terms-sheet", N_("As --sheet, for terms"), FALSE),
    SEPARATOR(HOM_OPTION_TERMS_SEPARATOR, "terms-separator", N_("As --separator, for terms"), FALSE),
    HEADER(HOM_OPTION_TERMS_HEADER, "terms-header", N_("As --header, for terms"), FALSE),
    {0},
};

const HomOptionGroup hom_reading_options = {HOM_STAGE_NETWORK, "reading", N_("Reading files"),
                                            reading_options};
