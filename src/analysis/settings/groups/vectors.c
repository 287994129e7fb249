#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption vector_options[] = {
    {HOM_OPTION_LABELS, "labels", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_(
         "Describe nodes by this attribute of their neighbours. By default “annotation”, or the best guess"),
     .choice_of = "labels"},
    {HOM_OPTION_LABELS_VIA, "labels-via", HOM_VALUE_CONDITION, .placeholder = "ATTR=VALUE",
     .help = N_("Instead, a node's labels are its neighbours with this value"), .choice_of = "labels"},
    {HOM_OPTION_SPLIT, "split", HOM_VALUE_TEXT, .placeholder = "SEP",
     .help = N_("Cells of the label attribute hold several labels, parted by this")},
    {HOM_OPTION_DIRECTION, "direction", HOM_VALUE_CHOICE, .help = N_("Which neighbours describe a node"),
     .words = "both|out|in|undirected", .fallback = "both"},
    {HOM_OPTION_MIN_LABEL_COUNT, "min-label-count", HOM_VALUE_INTEGER, .placeholder = "N",
     .help = N_("Drop the labels that fewer nodes have"), .maximum = 1000000000.0},
    {HOM_OPTION_BALANCE, "balance", HOM_VALUE_FLAG,
     .help = N_("Give rare labels as much say as common ones")},
    {HOM_OPTION_UNLABELLED, "unlabelled", HOM_VALUE_CHOICE,
     .help = N_("Ignore neighbours without a label, or count them as “(none)”"), .words = "drop|keep",
     .fallback = "drop"},
    {HOM_OPTION_RELATIVE, "relative", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help =
         N_("Tell neighbours that share a node's value of this attribute from those that do not; or “none”")},
    {HOM_OPTION_MERGE_BY, "merge-by", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("Cluster the values of this attribute, such as cell types, in place of single nodes")},
    {HOM_OPTION_ONLY, "only", HOM_VALUE_CONDITION, .placeholder = "ATTR=VALUE",
     .help = N_("Cluster only the nodes with this value. Several mean “or” within an attribute, and “and” "
                "between attributes"),
     .repeatable = TRUE},
    {HOM_OPTION_ONLY_IDS, "only-ids", HOM_VALUE_FILE, .placeholder = "FILE",
     .help = N_("Cluster only the nodes listed in this file"), .choice_of = "ids"},
    {HOM_OPTION_ONLY_ID, "only-id", HOM_VALUE_TEXT, .placeholder = "ID",
     .help = N_("Cluster only the nodes named like this"), .repeatable = TRUE, .choice_of = "ids"},
    {HOM_OPTION_ONLY_SOURCES, "only-sources", HOM_VALUE_FLAG,
     .help = N_("Cluster only the nodes with an outgoing edge")},
    {HOM_OPTION_MIN_DEGREE, "min-degree", HOM_VALUE_INTEGER, .placeholder = "N",
     .help = N_("Cluster only the nodes with at least so many neighbours"), .maximum = 1000000000.0},
    {HOM_OPTION_METRIC, "metric", HOM_VALUE_CHOICE, .help = N_("How two profiles are compared"),
     .words = "euclidean|hellinger|cosine", .fallback = "euclidean"},
    {0},
};

const HomOptionGroup hom_vector_options = {HOM_STAGE_VECTORS, "profile", N_("Describing the nodes"),
                                           vector_options};

static const HomOption linkage_options[] = {
    {HOM_OPTION_LINKAGE, "linkage", HOM_VALUE_CHOICE, .help = N_("How two clusters are compared"),
     .words = "ward|average|complete", .fallback = "ward"},
    {0},
};

const HomOptionGroup hom_linkage_options = {HOM_STAGE_TREE, "linkage", N_("Building the tree"),
                                            linkage_options};
