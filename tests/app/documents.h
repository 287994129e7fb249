/* A small network for tests of the window and its model, and ways to wait for a document. */
#pragma once

#include "model/document.h"

#define WEB_NODES 40

/* Writes a food web of nodes "n00" to "n39" with the attributes `guild` (five values), `habitat` (two),
 * `tags` (lists) and `size` (numbers), and edges with a `flow` and a `balance`, which may be negative. "n39"
 * is linked only to "stranger", which has no attributes, so it is not in the tree. Returns the settings that
 * open it, by `guild`. */
HomSettings *web_settings(void);

/* Runs the main loop until no job is left. */
void settle(HomDocument *document);

/* A document that has the web's tree. */
HomDocument *open_web(void);

void set_and_settle(HomDocument *document, HomOptionId option, const char *value);
