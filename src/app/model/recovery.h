/* Keeps a copy of a document's unsaved work in the user's state folder, to offer it back after a crash. Each
 * copy has a folder of its own with a locked file in it. The lock ends with the process, so a copy whose lock
 * can be had was left behind. */
#pragma once

#include "model/document.h"

#define HOM_TYPE_RECOVERY (hom_recovery_get_type())
G_DECLARE_FINAL_TYPE(HomRecovery, hom_recovery, HOM, RECOVERY, GObject)

/* Its copy is removed when the work is saved or replaced, and when the recovery itself is freed. */
HomRecovery *hom_recovery_new(HomDocument *document);

/* Work that was left behind. While one is held, no other window is offered it. */
typedef struct HomLeftWork HomLeftWork;

/* The newest, or NULL. */
HomLeftWork *hom_left_work_claim(void);

/* Lets go of it; it stays on disk unless it was discarded. */
void hom_left_work_unref(HomLeftWork *work);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomLeftWork, hom_left_work_unref)

void hom_left_work_discard(HomLeftWork *work);
const char *hom_left_work_get_name(const HomLeftWork *work);
GDateTime *hom_left_work_dup_time(const HomLeftWork *work);

/* Opens `work` in the document, as unsaved changes to the project that it came from. */
void hom_recovery_restore(HomRecovery *self, HomLeftWork *work);
