#include "config.h"

#include "program.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

void hom_program_start(void)
{
    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, HOM_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    signal(SIGXFSZ, SIG_IGN);
}
