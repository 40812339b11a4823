#include "model/store/roster.h"

#include "base/array.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

Entry *entry_new(const char *name, Error *error)
{
    const size_t size = strlen(name) + 1;
    Entry *entry = calloc(1, sizeof *entry + size);
    if (entry)
        memcpy(entry->name, name, size);
    else
        fail_memory(error);
    return entry;
}

void entry_free(Entry *entry)
{
    free(entry);
}

static Entry **bucket_of(const Roster *roster, const char *name)
{
    return &roster->buckets[text_hash(name) % roster->bucket_count];
}

static void link_entry(Roster *roster, Entry *entry)
{
    Entry **bucket = bucket_of(roster, entry->name);
    entry->next = *bucket;
    *bucket = entry;
}

static void unlink_entry(Roster *roster, const Entry *entry)
{
    Entry **link = bucket_of(roster, entry->name);
    while (*link != entry)
        link = &(*link)->next;
    *link = entry->next;
}

Entry *roster_find(const Roster *roster, const char *name)
{
    Entry *entry = roster->count > 0 ? *bucket_of(roster, name) : NULL;
    while (entry && !text_same(entry->name, name))
        entry = entry->next;
    return entry;
}

bool roster_reserve(Roster *roster, size_t count, Error *error)
{
    if (!array_reserve((void *)&roster->entries, &roster->capacity, count, sizeof(Entry *)))
        return fail_memory(error);
    if (count <= roster->bucket_count)
        return true;
    const size_t bucket_count = 2 * count + 1;
    Entry **buckets = calloc(bucket_count, sizeof(Entry *));
    if (!buckets)
        return fail_memory(error);
    free(roster->buckets);
    roster->buckets = buckets;
    roster->bucket_count = bucket_count;
    for (size_t i = 0; i < roster->count; i++)
        link_entry(roster, roster->entries[i]);
    return true;
}

/* Moves the entries from `from` onwards so that they start at `to`. */
static void shift_tail(Roster *roster, size_t from, size_t to)
{
    const size_t tail = roster->count - from;
    memmove(roster->entries + to, roster->entries + from, tail * sizeof(Entry *));
    roster->count = to + tail;
    for (size_t i = to; i < roster->count; i++)
        roster->entries[i]->position = (uint32_t)i;
}

void roster_splice(Roster *roster, Splice *splice)
{
    Entry *arriving = splice->held;
    uint32_t arrivals = 0;
    for (const Entry *entry = arriving; entry; entry = entry->next)
        arrivals++;
    splice->held = NULL;
    for (uint32_t i = splice->count; i-- > 0;) {
        Entry *leaving = roster->entries[splice->position + i];
        unlink_entry(roster, leaving);
        leaving->next = splice->held;
        splice->held = leaving;
    }
    if (arrivals != splice->count)
        shift_tail(roster, splice->position + splice->count, splice->position + arrivals);
    for (uint32_t position = splice->position; arriving; position++) {
        Entry *entry = arriving;
        arriving = entry->next;
        entry->position = position;
        roster->entries[position] = entry;
        link_entry(roster, entry);
    }
    splice->count = arrivals;
}

Entry *roster_intern(Roster *roster, const char *name, Error *error)
{
    Entry *entry = roster_find(roster, name);
    if (entry || !roster_reserve(roster, roster->count + 1, error))
        return entry;
    entry = entry_new(name, error);
    if (entry)
        roster_splice(roster, &(Splice){entry, (uint32_t)roster->count, 0});
    return entry;
}

const char *roster_suggest(const Roster *roster, const char *typed)
{
    Suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < roster->count; i++)
        suggestion_offer(&suggestion, roster->entries[i]->name);
    return suggestion.nearest;
}

void roster_free(Roster *roster, EntryFree *free_entry)
{
    for (size_t i = 0; i < roster->count; i++)
        free_entry(roster->entries[i]);
    free(roster->entries);
    free(roster->buckets);
    *roster = (Roster){0};
}
