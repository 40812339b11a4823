/* The ways to share each group's members among its options so that their outputs can add up to a
 * target. It is a depth-first search on a stack of its own, since the groups may be a million. */
#ifndef COURNOT_METHOD_EQUILIBRIA_CHOICES_H
#define COURNOT_METHOD_EQUILIBRIA_CHOICES_H

#include "method/equilibria/branches.h"
#include "method/equilibria/listing.h"

/* A group's options stand together. */
typedef struct Option {
    const ReplyBranch *branch;
    size_t group, members;
    Range each;   /* what one member makes */
    size_t taken; /* by how many members, in the present choice */
    /* The search's own. */
    Range rest;                /* what a member makes under the group's later options */
    size_t reach, reach_count; /* the sums that the later groups can make, in `sums` */
    Range before;              /* the sum under the earlier options */
    size_t left, least;        /* members that those left over; the fewest that may take this */
} Option;

/* {0} has no options. Set `count` to 0 to start afresh. */
typedef struct Choices {
    Option *options;
    size_t count, capacity;
    Range *sums;
    size_t sum_count, sum_capacity;
    Range target;
    size_t depth; /* how many options have been decided */
    bool begun;
} Choices;

/* These two are false if memory runs out. */
bool choices_add(Choices *choices, const ReplyBranch *branch, size_t group, size_t members,
                 Range each);
bool choices_begin(Choices *choices, Range target);
/* Sets `taken` in each option. False when no choice is left, or the listing is to stop. */
bool choices_next(Choices *choices, Listing *listing);
void choices_free(Choices *choices);

#endif
