#include "table/edges/heading-senses.h"

#include "table/spelling.h"

#define LONGEST_HEADING 60

/* All words are singular, and also heard with an "s". */
static const char *const sides[] = {
    [HOM_PARTY_PLANT] = "plant plt flower flora tree palm crop planta plante pflanze pflanzen",
    [HOM_PARTY_ANIMAL] =
        ("animal pollinator poll pol visitor vis insect bee bumblebee butterfly hoverfly moth wasp ant "
         "beetle "
         "bird hummingbird bat mammal fish frugivore frug disperser herbivore polinizador visitante "
         "pollinisateur insecte insekt besucher bestäuber tier"),
    [HOM_PARTY_HOST] = "host carrier hospedador hospedeiro hôte wirt",
    [HOM_PARTY_PARASITE] =
        ("parasite ectoparasite parasitoid pathogen virus phage flea tick helminth symbiont "
         "fungus fungal cargo parasit parasito parásito"),
    [HOM_PARTY_CONSUMER] = "consumer cons predator pred depredador prédateur räuber",
    [HOM_PARTY_FOOD] = "prey resource food diet presa proie beute",
    [HOM_PARTY_LIGAND] = "ligand",
    [HOM_PARTY_RECEPTOR] = "receptor",
    [HOM_PARTY_REGULATOR] = "regulator tf mirna kinase drug",
    [HOM_PARTY_TARGET] = "target substrate",
    [HOM_PARTY_PRESYNAPTIC] = "pre presynaptic upstream",
    [HOM_PARTY_POSTSYNAPTIC] = "post postsynaptic downstream",
};

static const char *const levels[] = {
    [HOM_LEVEL_NAME] =
        ("species sp spp spec morphospecies name sciname taxon taxa binomial latin scientific item "
         "symbol gene neuron partner interactor especie espécie espèce espece art"),
    [HOM_LEVEL_CODE] = "id code abbreviation abbr acronym otu common vernacular",
    [HOM_LEVEL_GENUS] = "genus genera generic subgenus epithet subspecies genero gattung",
    [HOM_LEVEL_GROUP] = ("family fam subfamily superfamily tribe order suborder class classification phylum "
                         "kingdom group guild type category aggregate familia famille familie orden ordnung"),
    [HOM_LEVEL_CIRCUMSTANCE] =
        ("site plot transect quadrat station locality location region country island habitat treatment "
         "network web study survey sample sampling round replicate record specimen pair interaction "
         "date day month year season period time hour observer collector method weather latitude longitude "
         "note comment remark reference citation db status rank sex caste stage age part size length "
         "mass colour color count number abundance cover sitio localidad fecha standort datum"),
};

/* The position of the list that has `word`, or 0. */
static guint look_up(const char *word, const char *const *lists, guint n_lists)
{
    g_autofree char *singular = g_strndup(word, strlen(word) - g_str_has_suffix(word, "s"));

    for (guint i = 1; i < n_lists; i++)
        if (hom_spelling_is_one_of(word, lists[i]) || hom_spelling_is_one_of(singular, lists[i]))
            return i;
    return 0;
}

/* A side and a level may be written as one word: "hostspecies". */
static HomSense hear_word(const char *word)
{
    HomSense sense = {look_up(word, sides, G_N_ELEMENTS(sides)), look_up(word, levels, G_N_ELEMENTS(levels))};

    for (gsize cut = 1; cut < strlen(word) && sense.side == 0 && sense.level == 0; cut++) {
        g_autofree char *start = g_strndup(word, cut);
        HomSense glued = {look_up(start, sides, G_N_ELEMENTS(sides)),
                          look_up(word + cut, levels, G_N_ELEMENTS(levels))};
        if (glued.side != 0 && glued.level != 0)
            return glued;
    }
    return sense;
}

/* In lower case; a capital begins a word, as in "plantFamily". Some may be empty. */
static GStrv split_words(const char *heading)
{
    g_autoptr(GString) spaced = g_string_new(NULL);

    for (const char *at = heading; *at != '\0'; at++) {
        if (at > heading && g_ascii_islower(at[-1]) && g_ascii_isupper(*at))
            g_string_append_c(spaced, ' ');
        g_string_append_c(spaced, g_ascii_ispunct(*at) ? ' ' : g_ascii_tolower(*at));
    }
    return g_strsplit(spaced->str, " ", -1);
}

HomSense hom_heading_sense(const char *heading)
{
    HomSense sense = {0};
    HomParty letter = HOM_PARTY_NONE;
    gboolean is_bare = TRUE;

    /* "prey1" and "prey2" are places in a list, or two of a kind. */
    if (strlen(heading) > LONGEST_HEADING || strpbrk(heading, G_CSET_DIGITS) != NULL)
        return sense;

    g_auto(GStrv) words = split_words(heading);
    for (GStrv word = words; *word != NULL; word++) {
        HomSense heard = hear_word(*word);
        /* The last side counts: a "flower visitor" is no flower. */
        sense.side = heard.side != HOM_PARTY_NONE ? heard.side : sense.side;
        sense.level = MAX(sense.level, heard.level);
        if (g_str_equal(*word, "a") || g_str_equal(*word, "b"))
            letter = **word == 'a' ? HOM_PARTY_A : HOM_PARTY_B;
        is_bare &= **word == '\0' || heard.side != HOM_PARTY_NONE;
    }
    if (is_bare && sense.side != HOM_PARTY_NONE)
        sense.level = MAX(sense.level, HOM_LEVEL_NAME);
    else if (sense.side == HOM_PARTY_NONE && sense.level != HOM_LEVEL_UNKNOWN)
        sense.side = letter;
    return sense;
}

gboolean hom_parties_are_two_kinds(HomParty a, HomParty b)
{
    return a != b && MIN(a, b) >= HOM_PARTY_PLANT && MAX(a, b) <= HOM_PARTY_PARASITE;
}
