/* What both programs do before anything else, and where they find the files that come with them. */
#pragma once

/* Takes the user's language, and provides for a tidy end if the program is stopped or runs out of memory. */
void hom_program_start(void);

typedef enum {
    HOM_FOLDER_EXAMPLES,
    HOM_FOLDER_MANUAL,
    HOM_FOLDER_TRANSLATIONS,
} HomFolder;

/* Looks beside the program first, so that a build folder and a moved installation both work. Free the path
 * with g_free(). */
char *hom_program_find_folder(HomFolder folder);
