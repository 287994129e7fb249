/* Unfinished files and folders, which are removed if the program is stopped or runs out of memory. */
#pragma once

/* From now on a signal to stop first removes them, and so does running out of memory. */
void hom_leftovers_watch(void);

/* Between these two the program does not end, and no other thread gets between them: make a file and add it,
 * or move it into place and forget it. They nest. */
void hom_leftovers_hold(void);
void hom_leftovers_release(void);

/* `path` is not copied, and must stay until it is forgotten. Add a folder before what is in it. */
void hom_leftovers_add(const char *path);

/* One that was not added is passed over, here and below. */
void hom_leftovers_forget(const char *path);

/* Removes the file, or the folder if it is empty, and forgets it. */
void hom_leftovers_remove(const char *path);
