/* A command of homologue-cli. main.c parses the options and runs the analysis as far as the command asks; the
 * command writes the result. */
#pragma once

#include "project/project.h"
#include "results/test/test-result.h"

typedef struct {
    const HomSettings *settings;
    const HomAnalysis *analysis; /* NULL for a command that takes other files than a network */
    const HomSnapshot *project;  /* the one that was opened, or NULL */
    const char *const *files;    /* the arguments that are no options */
    const char *output;          /* NULL for standard output */
    const HomWork *work;
    HomNotes *notes; /* printed when the command ends */
} HomInvocation;

typedef struct {
    const char *name;
    const char *summary;     /* one line, marked with N_() */
    const char *description; /* what it writes, and an example; marked with N_() */
    const char *files;       /* in the usage line, if it takes other files than one network or project */
    const char *formats;     /* what -o may end in, such as ".csv .nwk"; NULL if `check` sees to it */
    HomStage stage;          /* to which the analysis has run, the adjacency at least */
    gboolean needs_output;   /* it cannot write to standard output */
    gboolean writes_folder;
    const HomOptionGroup *groups[8];                                    /* its own, besides the shared ones */
    gboolean (*check)(const HomInvocation *invocation, GError **error); /* before any work; may be NULL */
    gboolean (*run)(const HomInvocation *invocation, GError **error);
} HomCommand;

/* The settings for the network or project at `path`, which may be NULL, with the invocation's over a
 * project's own. A project is loaded into `*project`, and refused if the output is one of the files that it
 * came from. */
HomSettings *hom_invocation_open(const HomInvocation *invocation, const char *path, HomSnapshot **project,
                                 GError **error);

/* The cut that the invocation asks for, with a project's hand edits and colours. It needs HOM_STAGE_TREE. */
HomCut *hom_invocation_cut(const HomInvocation *invocation, const HomAnalysis *analysis, GError **error);

/* All that the invocation has. A project's view and results are kept: each result knows what it was computed
 * on, and counts again when that returns. */
HomSnapshot *hom_invocation_take_snapshot(const HomInvocation *invocation, const HomAnalysis *analysis,
                                          gboolean with_cut, GError **error);

/* Runs the analysis on to a later stage, for a command whose needs depend on its options. */
HomAnalysis *hom_invocation_run_to(const HomInvocation *invocation, HomStage stage, GError **error);

/* For a command that writes JSON unless the output is named as a table. */
gboolean hom_invocation_wants_table(const HomInvocation *invocation);

/* Writes `value` to the invocation's output, and drops the reference. */
gboolean hom_invocation_write_json(const HomInvocation *invocation, json_t *value, GError **error);

/* A test as JSON or as a line of a table, with its verdict among the notes unless it is a shard. */
gboolean hom_invocation_write_test(const HomInvocation *invocation, HomTestResult *result, GError **error);

extern const HomCommand hom_command_info, hom_command_vectors, hom_command_tree, hom_command_clusters,
    hom_command_layers, hom_command_test, hom_command_merge, hom_command_enrich, hom_command_similar,
    hom_command_predict, hom_command_compare, hom_command_figure, hom_command_save, hom_command_report;
