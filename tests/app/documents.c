#include "app/documents.h"

#include "support/scratch.h"

#define EDGES_PER_NODE 4

HomSettings *web_settings(void)
{
    static const char *const guilds[] = {"alga", "grazer", "Fish", "bird", "Crustacé"};
    g_autoptr(GString) nodes = g_string_new("id,guild,habitat,tags,size\n");
    g_autoptr(GString) edges = g_string_new("source,target,flow,balance\n");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (int node = 0; node < WEB_NODES; node++) {
        g_string_append_printf(nodes, "n%02d,%s,%s,t%d|t%d,%d\n", node, guilds[node % G_N_ELEMENTS(guilds)],
                               node % 2 == 0 ? "reef" : "open sea", node % 3, 3 + node % 4, 700 + node);
        for (int i = 0; i < EDGES_PER_NODE && node < WEB_NODES - 1; i++) {
            int target = (node + g_rand_int_range(random, 1, WEB_NODES - 1)) % (WEB_NODES - 1);
            g_string_append_printf(edges, "n%02d,n%02d,%d,%d\n", node, target, i + 1, i - 1);
        }
    }
    g_string_append_printf(edges, "n%02d,stranger,1,1\n", WEB_NODES - 1);

    HomSettings *settings = hom_settings_new();
    hom_settings_set_path(settings, scratch_file("web.csv", edges->str, -1));
    hom_settings_set(settings, HOM_OPTION_NODES, scratch_file("web-nodes.csv", nodes->str, -1), NULL);
    hom_settings_set(settings, HOM_OPTION_LABELS, "guild", NULL);
    hom_settings_set(settings, HOM_OPTION_THREADS, "1", NULL);
    return settings;
}

void settle(HomDocument *document)
{
    while (hom_jobs_is_running(hom_document_get_jobs(document), NULL))
        g_main_context_iteration(NULL, TRUE);
    hom_jobs_wait_for_all();
}

HomDocument *open_web(void)
{
    g_autoptr(HomSettings) settings = web_settings();
    HomDocument *document = hom_document_new();
    hom_document_open(document, settings);
    settle(document);
    g_assert_no_error(hom_document_get_error(document));
    g_assert_true(hom_document_is_current(document));
    return document;
}

void set_and_settle(HomDocument *document, HomOptionId option, const char *value)
{
    hom_document_set_option(document, option, value);
    settle(document);
}
