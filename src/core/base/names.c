#include "base/names.h"

#define INITIAL_CAPACITY 16

/* The longest text that a key holds whole. Most ids are this short, and are found without a visit to their
 * strings, which in a large network would each miss the cache. */
#define LONGEST_IN_KEY 11

#define HASH_MULTIPLIER 0x9e3779b97f4a7c15

struct HomNameSlot {
    guint64 head; /* the key: a short text's bytes and length, or a long text's hash */
    guint32 tail;
    guint32 number_plus_one; /* 0 in a free slot */
};

/* Of a fixed `size`, so that it compiles to one load. */
static inline guint64 load(const char *text, gsize size)
{
    guint64 word = 0;
    memcpy(&word, text, size);
    return GUINT64_FROM_LE(word);
}

static inline guint64 mix(guint64 value)
{
    value *= HASH_MULTIPLIER;
    return value ^ value >> 32;
}

/* The loads overlap where the length calls for it, which is faster than a loop over the last bytes. */
static inline HomNameSlot make_key(const char *text, gsize length)
{
    if (length > LONGEST_IN_KEY) {
        guint64 hash = length;
        for (gsize i = 0; i + 8 < length; i += 8)
            hash = mix(hash ^ load(&text[i], 8));
        return (HomNameSlot){mix(hash ^ load(&text[length - 8], 8)), LONGEST_IN_KEY + 1};
    }
    if (length >= 8)
        return (HomNameSlot){load(text, 8), load(&text[length - 4], 4) >> 8 << 8 | length};
    if (length >= 4)
        return (HomNameSlot){load(text, 4) << 32 | load(&text[length - 4], 4), length};
    if (length > 0)
        return (HomNameSlot){
            load(text, 1) << 16 | load(&text[length / 2], 1) << 8 | load(&text[length - 1], 1), length};
    return (HomNameSlot){0};
}

static inline gsize home_of(const HomNameSlot *key, gsize capacity)
{
    return mix(mix(key->head) ^ key->tail) & (capacity - 1);
}

/* The slot that holds `text`, or the free one where it belongs. */
static inline HomNameSlot *find_slot(const HomNames *names, const char *text, gsize length, HomNameSlot key)
{
    for (gsize i = home_of(&key, names->capacity);; i = (i + 1) & (names->capacity - 1)) {
        HomNameSlot *slot = &names->slots[i];
        if (slot->number_plus_one == 0)
            return slot;

        guint32 number = slot->number_plus_one - 1;
        if (slot->head == key.head && slot->tail == key.tail &&
            (length <= LONGEST_IN_KEY ||
             (names->lengths[number] == length && memcmp(names->strings[number], text, length) == 0)))
            return slot;
    }
}

/* The table is kept at most half full. */
static void set_capacity(HomNames *names, gsize capacity)
{
    HomNameSlot *slots = g_new0(HomNameSlot, capacity);

    for (gsize old = 0; old < names->capacity; old++) {
        if (names->slots[old].number_plus_one == 0)
            continue;
        gsize i = home_of(&names->slots[old], capacity);
        while (slots[i].number_plus_one != 0)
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
    HomNameSlot key = make_key(text, size), *slot = find_slot(names, text, size, key);
    if (slot->number_plus_one != 0)
        return slot->number_plus_one - 1;

    guint32 number = names->count++;
    names->strings[number] = g_string_chunk_insert_len(names->storage, text, size);
    names->lengths[number] = size;
    *slot = (HomNameSlot){key.head, key.tail, number + 1};
    if (names->count == names->capacity / 2)
        set_capacity(names, names->capacity * 2);
    return number;
}

guint32 hom_names_find(const HomNames *names, const char *text, gssize length)
{
    gsize size = length < 0 ? strlen(text) : (gsize) length;
    return find_slot(names, text, size, make_key(text, size))->number_plus_one - 1;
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
        if (names->slots[i].number_plus_one != 0)
            names->slots[i].number_plus_one = new_numbers[names->slots[i].number_plus_one - 1] + 1;
    return new_numbers;
}
