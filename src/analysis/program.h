/* What both programs do before anything else. */
#pragma once

/* Takes the user's language, and makes a write past a quota fail with an error instead of ending the process.
 */
void hom_program_start(void);
