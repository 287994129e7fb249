#include "config.h"

#include "report/web-page.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "canvas/colour.h"
#include "pipeline/wording.h"
#include "report/folder.h"
#include "report/inputs.h"
#include "report/methods.h"
#include "stats/contrast.h"
#include "stream/xml.h"

#define MOST_CLUSTERS 30
#define MOST_MEMBERS 6
#define MOST_TRAITS 3

/* Seven-point text is too small for a screen. */
#define PIXELS_PER_POINT 1.8

// clang-format off
static const char style[] =
    ":root{color-scheme:light dark;--ink:#222;--soft:#62626a;--rule:#dedee2;--tint:#f5f5f7;--link:#1a5fb4;--page:#fff}\n"
    "@media screen and (prefers-color-scheme:dark){:root{--ink:#e8e8ea;--soft:#a4a4ac;--rule:#3c3c40;--tint:#29292c;--link:#85b6f0;--page:#1e1e20}}\n"
    "body{max-width:62rem;margin:0 auto;padding:2.5rem 1.5rem 4rem;font:16px/1.55 system-ui,sans-serif;color:var(--ink);background:var(--page)}\n"
    "h1{margin:0;font-size:2rem;line-height:1.2;overflow-wrap:anywhere}\n"
    "h2{margin:3rem 0 1rem;padding-bottom:.3rem;font-size:1.3rem;border-bottom:1px solid var(--rule)}\n"
    "p,figcaption,li{max-width:48rem}\n"
    "a{color:var(--link)}\n"
    "nav a,.files a,td a{margin-right:1rem;white-space:nowrap}\n"
    ".soft,.facts span,th{color:var(--soft)}\n"
    ".facts{display:flex;flex-wrap:wrap;margin:1.5rem 0}\n"
    ".facts div{flex:1;margin:0 .6rem .6rem 0;padding:.7rem 1rem;border-radius:.6rem;background:var(--tint)}\n"
    ".facts b{display:block;font-size:1.5rem}\n"
    "figure{margin:0 0 3rem;break-inside:avoid}\n"
    "img{max-width:100%;height:auto;background:#fff}\n"
    "figcaption{margin-top:.8rem;font-size:.95rem}\n"
    "table{width:100%;border-collapse:collapse;font-size:.92rem}\n"
    "th,td{padding:.4rem 1rem .4rem 0;text-align:left;vertical-align:top;border-bottom:1px solid var(--rule)}\n"
    "td+td{overflow-wrap:anywhere}\n"
    ".number{text-align:right;white-space:nowrap;font-variant-numeric:tabular-nums}\n"
    ".swatch{display:inline-block;width:.8em;height:.8em;margin-right:.5em;border-radius:2px}\n"
    "pre{padding:1rem;border-radius:.6rem;background:var(--tint);white-space:pre-wrap;overflow-wrap:anywhere}\n"
    "pre,code{font-size:.82rem}\n";
// clang-format on

/* Appends `markup`, with each % standing for the next argument: plain text, which is escaped. */
static void add(GString *page, const char *markup, ...)
{
    va_list arguments;

    va_start(arguments, markup);
    for (const char *at = markup; *at != '\0'; at++) {
        if (*at != '%') {
            g_string_append_c(page, *at);
            continue;
        }
        g_autofree char *text = g_utf8_make_valid(va_arg(arguments, const char *), -1);
        hom_xml_append_escaped(page, text);
    }
    va_end(arguments);
}

static void add_fact(GString *page, double count, const char *noun)
{
    char number[HOM_NUMBER_SIZE];
    add(page, "<div><b>%</b><span>%</span></div>\n", hom_text_format_number(number, count), noun);
}

static void add_head(GString *page, const HomSnapshot *project)
{
    const HomAnalysis *analysis = project->analysis;
    guint32 n_labels = analysis->vectors->labelling->labels->count;
    g_autofree char *name = g_filename_display_basename(hom_settings_get_path(project->settings));
    g_autofree char *title = g_strdup_printf(_("Homologous nodes in %s"), name);
    g_autofree char *subtitle = g_strdup_printf(_("Nodes are described by their neighbours' “%s”."),
                                                analysis->vectors->labelling->name);

    /* Translators: the code of the language that the report is in, such as "de". */
    add(page, "<!DOCTYPE html>\n<html lang=\"%\">\n<head>\n<meta charset=\"utf-8\"/>\n",
        C_("language code", "en"));
    add(page, "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n<title>%</title>\n",
        title);
    g_string_append_printf(page, "<style>\n%s</style>\n</head>\n<body>\n", style);
    add(page, "<h1>%</h1>\n<p class=\"soft\">%</p>\n<div class=\"facts\">\n", title, subtitle);
    add_fact(page, analysis->network->ids->count, ngettext("node", "nodes", analysis->network->ids->count));
    add_fact(page, analysis->network->edges->count,
             ngettext("edge", "edges", analysis->network->edges->count));
    add_fact(page, n_labels, ngettext("label", "labels", n_labels));
    add_fact(page, analysis->tree->n_leaves, ngettext("leaf", "leaves", analysis->tree->n_leaves));
    add_fact(page, project->cut->count, ngettext("cluster", "clusters", project->cut->count));
    add(page,
        "</div>\n<nav><a href=\"#figures\">%</a> <a href=\"#clusters\">%</a> <a href=\"#methods\">%</a> "
        "<a href=\"#files\">%</a> <a href=\"#repeat\">%</a></nav>\n",
        _("Figures"), _("Clusters"), _("Methods"), _("Files"), _("Repeating it"));
}

static void add_figure(GString *page, const HomReportFigure *figure)
{
    char width[HOM_NUMBER_SIZE], height[HOM_NUMBER_SIZE];

    add(page,
        "<figure>\n<img src=\"%\" width=\"%\" height=\"%\" alt=\"%\"/>\n<figcaption><b>%</b> %\n<div "
        "class=\"files\">",
        figure->files[0], hom_text_format_number(width, round(figure->width * PIXELS_PER_POINT)),
        hom_text_format_number(height, round(figure->height * PIXELS_PER_POINT)), figure->title,
        figure->title, figure->caption);
    for (gsize i = 0; figure->files[i] != NULL; i++)
        add(page, "<a href=\"%\">%</a> ", figure->files[i], strchr(figure->files[i], '/') + 1);
    add(page, "</div></figcaption>\n</figure>\n");
}

static void add_traits(GString *page, const HomSnapshot *project, guint32 cluster)
{
    const HomVectors *vectors = project->analysis->vectors;
    g_autoptr(GArray) contrasts = hom_contrast_columns(vectors->shares, hom_cut_leaves(project->cut, cluster),
                                                       hom_cut_size(project->cut, cluster), NULL, 0);

    for (guint i = 0; i < MIN(contrasts->len, MOST_TRAITS); i++) {
        const HomContrast *trait = &g_array_index(contrasts, HomContrast, i);
        if (trait->inside < trait->outside + 0.005)
            break;
        g_autofree char *label =
            hom_vectors_column_name(vectors, trait->column, project->analysis->network->terms);
        g_autofree char *shares = g_strdup_printf(
            _("%.0f%% of %s, against %.0f%%"), 100 * trait->inside,
            hom_wording_block_title(project->settings, hom_vectors_column(vectors, trait->column).block),
            100 * trait->outside);
        add(page, "<bdi>%</bdi> <span class=\"soft\">%</span><br/>", label, shares);
    }
}

static void add_cluster(GString *page, const HomSnapshot *project, guint32 cluster, const char *const *names)
{
    const HomCluster *entry = &project->cut->clusters[cluster];
    guint32 size = hom_cut_size(project->cut, cluster);
    char colour[HOM_COLOUR_TEXT_SIZE], number[HOM_NUMBER_SIZE], count[HOM_NUMBER_SIZE];

    add(page,
        "<tr><td><span class=\"swatch\" style=\"background:%\"></span><b>%</b> %</td><td "
        "class=\"number\">%</td><td>",
        hom_colour_format(colour, hom_colour_category(entry->colour)),
        hom_text_format_number(number, cluster + 1), entry->name != NULL ? entry->name : "",
        hom_text_format_number(count, size));
    add_traits(page, project, cluster);
    add(page, "</td><td>");
    for (guint32 i = 0; i < MIN(size, MOST_MEMBERS); i++)
        add(page, "%<bdi>%</bdi>", i > 0 ? ", " : "", names[hom_cut_leaves(project->cut, cluster)[i]]);
    add(page, "%</td></tr>\n", size > MOST_MEMBERS ? ", …" : "");
}

static void add_clusters(GString *page, const HomSnapshot *project)
{
    g_auto(GStrv) names = hom_wording_row_names(project->analysis, project->settings, NULL);

    add(page, "<h2 id=\"clusters\">%</h2>\n<table>\n<tr><th>%</th><th class=\"number\">%</th>", _("Clusters"),
        _("Cluster"), _("Size"));
    g_string_append(page, "<th style=\"width:46%\">");
    add(page, "%</th><th>%</th></tr>\n", _("What sets it apart from the rest"), _("Members"));
    for (guint32 cluster = 0; cluster < MIN(project->cut->count, MOST_CLUSTERS); cluster++)
        add_cluster(page, project, cluster,
                    names != NULL ? (const char *const *) names : project->analysis->vectors->rows->ids);
    add(page, "</table>\n");
    if (project->cut->count > MOST_CLUSTERS)
        add(page, "<p class=\"soft\">%</p>\n",
            _("These are the largest clusters. The tables have them all."));
}

static void add_methods(GString *page, const HomReportContents *contents)
{
    add(page, "<h2 id=\"methods\">%</h2>\n<p>%</p>\n<p><a href=\"%\">%</a></p>\n", _("Methods"),
        contents->methods->str, HOM_CITATION_ADDRESS, HOM_CITATION);
    if (contents->notes->len == 0)
        return;

    add(page, "<h3>%</h3>\n<ul>\n", _("Notes on the data"));
    for (guint i = 0; i < contents->notes->len; i++) {
        const HomNote *note = contents->notes->pdata[i];
        g_autofree char *text = hom_message_with_option(note->text, note->option);
        add(page, note->level == HOM_NOTE_WARNING ? "<li><b>%</b></li>\n" : "<li>%</li>\n", text);
    }
    add(page, "</ul>\n");
}

static void add_file(GString *page, const char *file, const char *description)
{
    add(page, "<tr><td><a href=\"%\">%</a></td><td>%</td></tr>\n", file, file, description);
}

static void add_files(GString *page, const HomReportContents *contents)
{
    add(page, "<h2 id=\"files\">%</h2>\n<table>\n", _("Files"));
    for (guint i = 0; i < contents->tables->len; i++) {
        const HomReportTable *table = &g_array_index(contents->tables, HomReportTable, i);
        add_file(page, table->file, table->description);
    }
    add_file(page, HOM_REPORT_PROJECT, _("The data, the settings and the results, to open in Homologue."));
    add_file(page, "captions.txt", _("The figures' captions."));
    add_file(page, "methods.txt", _("The methods paragraph and the citation."));
    add_file(page, "commands.sh", _("The commands that make the tables and figures again."));
    add_file(page, HOM_REPORT_MANIFEST, _("The checksums of all these files."));
    add(page, "</table>\n");
}

static void add_repetition(GString *page, const HomReportContents *contents)
{
    add(page, "<h2 id=\"repeat\">%</h2>\n<table>\n<tr><th>%</th><th>SHA-256</th></tr>\n", _("Repeating it"),
        _("Input"));
    for (guint i = 0; i < contents->inputs->len; i++) {
        const HomInputFile *file = &g_array_index(contents->inputs, HomInputFile, i);
        g_autofree char *name = g_filename_display_basename(file->path);
        add(page,
            file->checksum != NULL ? "<tr><td>%</td><td><code>%</code></td></tr>\n"
                                   : "<tr><td>%</td><td>%</td></tr>\n",
            name,
            file->checksum != NULL
                ? file->checksum
                : _("Not known: the inputs have moved or changed. The project holds their data."));
    }
    add(page, "</table>\n<p>%</p>\n<pre>",
        _("Running “sh commands.sh” writes the same tables, byte for byte, into the folder “redone”."));

    g_auto(GStrv) lines = g_strsplit(contents->script->str, "\n", -1);
    for (gsize i = 0; lines[i] != NULL; i++)
        add(page, i > 0 ? "\n%" : "%", lines[i]);
    add(page, "</pre>\n<p class=\"soft\">Homologue %</p>\n</body>\n</html>\n", HOM_VERSION);
}

char *hom_web_page_write(const HomReportContents *contents)
{
    GString *page = g_string_new(NULL);

    add_head(page, contents->project);
    add(page, "<h2 id=\"figures\">%</h2>\n", _("Figures"));
    for (guint i = 0; i < contents->figures->len; i++)
        add_figure(page, &g_array_index(contents->figures, HomReportFigure, i));
    add_clusters(page, contents->project);
    add_methods(page, contents);
    add_files(page, contents);
    add_repetition(page, contents);
    return g_string_free(page, FALSE);
}
