/* A report's index.html. It has no script, and loads nothing from outside its folder. */
#pragma once

#include "report/contents.h"

/* Free it with g_free(). */
char *hom_web_page_write(const HomReportContents *contents);
