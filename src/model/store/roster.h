/* Named things in order, found by name in any letter case. */
#ifndef COURNOT_MODEL_STORE_ROSTER_H
#define COURNOT_MODEL_STORE_ROSTER_H

#include "formula/formula.h"

/* An edit replaces an entry rather than changing it, so that the journal can keep the old one. */
typedef struct Entry {
    struct Entry *next; /* in its bucket, or in the splice that holds it */
    union {
        struct Terms *terms; /* of a firm */
        Formula *formula;    /* of a parameter */
    };
    uint32_t position;
    union {
        uint32_t stem; /* of a firm that `count` made: the bytes of its name before the number */
        uint32_t slot; /* of a parameter: what formulas call it */
    };
    char name[];
} Entry;

/* With nothing but its name set. */
Entry *entry_new(const char *name, Error *error);

/* {0} is an empty roster. It never gives memory back, so a splice can always be taken back. */
typedef struct Roster {
    Entry **entries;
    size_t count, capacity;
    Entry **buckets;
    size_t bucket_count;
} Roster;

/* Exchanges the `count` entries from `position` for the list `held`. Doing it again undoes it. */
typedef struct Splice {
    Entry *held;
    uint32_t position, count;
} Splice;

/* NULL if there is none. */
Entry *roster_find(const Roster *roster, const char *name);
bool roster_reserve(Roster *roster, size_t count, Error *error);
/* There must be room. */
void roster_splice(Roster *roster, Splice *splice);
/* For a roster of bare names: finds one, or adds it. */
Entry *roster_intern(Roster *roster, const char *name, Error *error);
/* The name nearest to a mistyped one, or NULL. */
const char *roster_suggest(const Roster *roster, const char *typed);

typedef void EntryFree(Entry *entry);

void roster_free(Roster *roster, EntryFree *free_entry);
void entry_free(Entry *entry);

#endif
