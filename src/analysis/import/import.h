/* Files on their way in: what each is for, and what would come of reading them. A list of files is a GArray
 * of HomLoadItem whose strings are interned, so that it can be copied freely. */
#pragma once

#include "pipeline/reading.h"

/* FALSE for a file that leaves nothing to ask: a project, a graph file, or one that cannot be read at all. */
gboolean hom_import_is_needed(const char *path, const HomWork *work);

gboolean hom_import_has_several_members(const char *path, const HomWork *work);

/* TRUE if `settings` name a table that can be read in several ways, runs backwards, or is in another script.
 */
gboolean hom_import_is_in_doubt(const HomSettings *settings, const HomWork *work);

/* The warning that a file's letters are probably garbled, or NULL. */
const HomNote *hom_import_find_encoding_warning(const HomNotes *notes);

/* TRUE if the file seems to speak of a network that is elsewhere. */
gboolean hom_import_is_supplement(const char *path, const HomWork *work);

/* The files that `settings` name, which may be NULL. */
GArray *hom_import_list_files(const HomSettings *settings);

/* Appends `paths` (ended by NULL), each in the role that its first rows suggest. A workbook comes once for
 * each sheet that holds a table, and an archive once for each of its first members. A file that cannot be
 * read is added too, for its error to be shown. With a `base`, which may be NULL, the files speak of that
 * network. */
void hom_import_add_files(GArray *files, const char *const *paths, const HomNetwork *base,
                          const HomWork *work);

/* The position of the network among the files, or HOM_NONE. */
guint hom_import_find_network(const GArray *files);

/* Gives one file a role. Another that had a role which only one can have becomes unused. */
void hom_import_set_role(GArray *files, guint position, HomRole role);

typedef struct {
    HomDataFile *file; /* NULL if it could not be opened */
    GError *error;     /* or NULL */
    HomNotes *notes;
    HomJoinReport *report; /* or NULL */
    GStrv members;         /* of an archive from which one was chosen, or NULL */
} HomFilePreview;

typedef struct {
    GArray *files;          /* of HomFilePreview, in the order of the list */
    HomNetwork *network;    /* NULL unless it was read */
    char *weight;           /* the edge attribute that would weigh the edges, or NULL */
    GError *weight_error;   /* why it cannot, or NULL */
    HomNotes *weight_notes; /* on the edges that count */
    GStrv one_organism; /* where genes of several share a node, the two conditions that keep one; or NULL */
} HomImportPreview;

/* Looks into each file and, if `whole`, reads and joins them as `settings` say: onto `base`, if that is given
 * and none of them is a network. It fails only when cancelled.
 */
HomImportPreview *hom_import_preview_new(const GArray *files, const HomNetwork *base,
                                         const HomSettings *settings, gboolean whole, const HomWork *work,
                                         GError **error);
HomImportPreview *hom_import_preview_ref(HomImportPreview *preview);
void hom_import_preview_unref(HomImportPreview *preview);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomImportPreview, hom_import_preview_unref)

/* Whether `settings` have the preview's `one_organism`, and a way to add it or take it out. */
gboolean hom_import_keeps_one_organism(const HomImportPreview *preview, const HomSettings *settings);
void hom_import_keep_one_organism(const HomImportPreview *preview, HomSettings *settings, gboolean keep);

/* Sets the names of the two halves, and turns the edges round, where the network's file calls for it. */
void hom_import_suggest_settings(const HomDataFile *network, HomSettings *settings);
