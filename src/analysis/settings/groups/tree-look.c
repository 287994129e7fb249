#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption tree_look_options[] = {
    {HOM_OPTION_STRIP, "strip", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("Show this attribute beside the leaves; also “@layer” or “labelled_share”"),
     .repeatable = TRUE},
    {HOM_OPTION_HIGHLIGHT, "highlight", HOM_VALUE_TEXT, .placeholder = "CLUSTER",
     .help = N_("Mark this cluster, by number or name, in every panel"), .repeatable = TRUE},
    {HOM_OPTION_BRANCH, "branch", HOM_VALUE_INTEGER, .placeholder = "NODE",
     .help = N_("Draw this branch, numbered as by `tree`"), .maximum = 4000000000.0},
    {HOM_OPTION_CALL_OUT, "call-out", HOM_VALUE_TEXT, .placeholder = "ID",
     .help = N_("Point out this leaf, also where the others' names do not fit"), .repeatable = TRUE},
    {HOM_OPTION_ORIENTATION, "orientation", HOM_VALUE_CHOICE,
     .help = N_("Whether the leaves run down the page or across it"), .words = "down|across",
     .fallback = "down"},
    {HOM_OPTION_HEIGHT_SCALE, "height-scale", HOM_VALUE_CHOICE,
     .help = N_("The height axis; the last two give the low merges more room"), .words = "linear|sqrt|log",
     .fallback = "linear"},
    {HOM_OPTION_COLOUR_SCALE, "colour-scale", HOM_VALUE_CHOICE,
     .help = N_("The heatmap's scale; a square root shows small shares"), .words = "linear|sqrt",
     .fallback = "sqrt"},
    {HOM_OPTION_PALETTE, "palette", HOM_VALUE_CHOICE, .help = N_("The heatmap's colours"),
     .words = "viridis|cividis", .fallback = "viridis"},
    {HOM_OPTION_HEATMAP_ROWS, "heatmap-rows", HOM_VALUE_CHOICE,
     .help = N_("Show each leaf's profile, or its cluster's mean"), .words = "leaves|clusters",
     .fallback = "leaves"},
    {HOM_OPTION_COLUMN_ORDER, "column-order", HOM_VALUE_CHOICE,
     .help = N_("Order the heatmap's columns by the tree, by name, or by what sets the selection or the "
                "highlighted clusters apart"),
     .words = "tree|name|selection", .fallback = "tree"},
    {HOM_OPTION_COLUMNS, "columns", HOM_VALUE_INTEGER, .placeholder = "N|auto|all",
     .help = N_("Show so many columns in each half of the heatmap, and fold the least telling into one"),
     .words = "auto|all", .fallback = "auto", .minimum = 1, .maximum = 1000000000.0},
    {HOM_OPTION_ENRICHED, "enriched", HOM_VALUE_FLAG, .help = N_("Bracket the enriched branches too")},
    {HOM_OPTION_HIDE, "hide", HOM_VALUE_CHOICE, .help = N_("Leave this part of the tree's picture out"),
     .words = "tree|axis|cut|clusters|names|strips|heatmap|legends|brackets|minimap|stability|doubts",
     .repeatable = TRUE},
    {0},
};

const HomOptionGroup hom_tree_look_options = {HOM_STAGE_NONE, "tree-look", N_("The picture of the tree"),
                                              tree_look_options};
