#include "base/names.h"

#define INITIAL_CAPACITY 16

/* A slot holds a string's hash in its upper half and its number plus one in the lower; 0 is a free slot. */
#define SLOT_HASH(slot) ((guint32) ((slot) >> 32))
#define SLOT_NUMBER(slot) ((guint32) (slot) -1)

static guint64 make_slot(guint32 hash, guint32 number)
{
    return (guint64) hash << 32 | (number + 1);
}

static guint32 hash_text(const char *text, gsize length)
{
    const guint64 multiplier = 0x9e3779b97f4a7c15;
    guint64 hash = length, word = 0;

    for (; length >= sizeof word; text += sizeof word, length -= sizeof word) {
        memcpy(&word, text, sizeof word);
        hash = (hash ^ word) * multiplier;
        hash ^= hash >> 32;
    }
    for (word = 0; length > 0; length--)
        word = word << 8 | (guchar) text[length - 1];
    hash = (hash ^ word) * multiplier;
    return ((hash ^ hash >> 32) * multiplier) >> 32;
}

/* The slot that holds `text`, or the free one where it belongs. */
static guint64 *find_slot(const HomNames *names, const char *text, gsize length, guint32 hash)
{
    gsize mask = names->capacity - 1;

    for (gsize i = hash & mask;; i = (i + 1) & mask) {
        guint64 slot = names->slots[i];
        if (slot == 0 || (SLOT_HASH(slot) == hash && names->lengths[SLOT_NUMBER(slot)] == length &&
                          memcmp(names->strings[SLOT_NUMBER(slot)], text, length) == 0))
            return &names->slots[i];
    }
}

/* The table is kept at most half full. */
static void set_capacity(HomNames *names, gsize capacity)
{
    guint64 *slots = g_new0(guint64, capacity);

    for (gsize old = 0; old < names->capacity; old++) {
        if (names->slots[old] == 0)
            continue;
        gsize i = SLOT_HASH(names->slots[old]) & (capacity - 1);
        while (slots[i] != 0)
            i = (i + 1) & (capacity - 1);
        slots[i] = names->slots[old];
    }
    g_free(names->slots);
    names->slots = slots;
    names->capacity = capacity;
    names->strings = g_renew(const char *, names->strings, capacity / 2);
    names->lengths = g_renew(guint32, names->lengths, capacity / 2);
}

HomNames *hom_names_new(void)
{
    HomNames *names = g_atomic_rc_box_new0(HomNames);
    names->storage = g_string_chunk_new(1024);
    set_capacity(names, INITIAL_CAPACITY);
    return names;
}

HomNames *hom_names_ref(const HomNames *names)
{
    return g_atomic_rc_box_acquire((HomNames *) names);
}

static void clear_names(gpointer data)
{
    HomNames *names = data;
    g_free(names->strings);
    g_free(names->lengths);
    g_free(names->slots);
    g_string_chunk_free(names->storage);
}

void hom_names_unref(HomNames *names)
{
    g_atomic_rc_box_release_full(names, clear_names);
}

guint32 hom_names_add(HomNames *names, const char *text, gssize length)
{
    gsize size = length < 0 ? strlen(text) : (gsize) length;
    guint32 hash = hash_text(text, size);
    guint64 *slot = find_slot(names, text, size, hash);
    if (*slot != 0)
        return SLOT_NUMBER(*slot);

    guint32 number = names->count++;
    names->strings[number] = g_string_chunk_insert_len(names->storage, text, size);
    names->lengths[number] = size;
    *slot = make_slot(hash, number);
    if (names->count == names->capacity / 2)
        set_capacity(names, names->capacity * 2);
    return number;
}

guint32 hom_names_find(const HomNames *names, const char *text, gssize length)
{
    gsize size = length < 0 ? strlen(text) : (gsize) length;
    return SLOT_NUMBER(*find_slot(names, text, size, hash_text(text, size)));
}

typedef struct {
    const char *string;
    guint32 length, number;
} Entry;

static int compare_entries(const void *a, const void *b)
{
    return strcmp(((const Entry *) a)->string, ((const Entry *) b)->string);
}

guint32 *hom_names_sort(HomNames *names)
{
    g_autofree Entry *entries = g_new(Entry, names->count + 1);
    guint32 *new_numbers = hom_indices_new_none(names->count);

    for (guint32 i = 0; i < names->count; i++)
        entries[i] = (Entry){names->strings[i], names->lengths[i], i};
    qsort(entries, names->count, sizeof *entries, compare_entries);
    for (guint32 i = 0; i < names->count; i++) {
        names->strings[i] = entries[i].string;
        names->lengths[i] = entries[i].length;
        new_numbers[entries[i].number] = i;
    }
    for (gsize i = 0; i < names->capacity; i++)
        if (names->slots[i] != 0)
            names->slots[i] =
                make_slot(SLOT_HASH(names->slots[i]), new_numbers[SLOT_NUMBER(names->slots[i])]);
    return new_numbers;
}
