#include "method/equilibria/groups.h"

#include <float.h>
#include <stdlib.h>

typedef struct Member {
    uint64_t key; /* its hash at first, and then the first firm of its group */
    size_t firm;
} Member;

static int by_key(const void *one, const void *other)
{
    const Member *a = one, *b = other;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return (a->firm > b->firm) - (a->firm < b->firm);
}

/* Tells apart `count` firms of one hash. The leaders of their groups gather at the front. */
static void name_leaders(Member *members, size_t count, const Market *market,
                         const Likeness *likeness)
{
    size_t leaders = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t firm = members[i].firm;
        size_t leader = 0;
        while (leader < leaders && !likeness->same(market, members[leader].firm, firm))
            leader++;
        if (leader < leaders) {
            members[i].key = members[leader].firm;
        } else {
            members[i] = members[leaders];
            members[leaders++] = (Member){firm, firm};
        }
    }
}

static void sort_into_groups(Member *members, const Market *market, const Likeness *likeness)
{
    const size_t count = market->count;
    for (size_t i = 0; i < count; i++)
        members[i] = (Member){likeness->hash(market, i), i};
    qsort(members, count, sizeof *members, by_key);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && members[end].key == members[first].key)
            end++;
        name_leaders(members + first, end - first, market, likeness);
    }
    qsort(members, count, sizeof *members, by_key);
}

bool groups_find(Groups *groups, const Market *market, const Likeness *likeness, Error *error)
{
    const size_t count = market->count;
    Member *members = calloc(count, sizeof *members);
    *groups = (Groups){.firms = calloc(count, sizeof *groups->firms),
                       .starts = calloc(count + 1, sizeof *groups->starts)};
    if (!members || !groups->firms || !groups->starts) {
        free(members);
        groups_free(groups);
        return fail_memory(error);
    }
    sort_into_groups(members, market, likeness);
    for (size_t i = 0; i < count; i++) {
        groups->firms[i] = members[i].firm;
        if (members[i].key == members[i].firm)
            groups->starts[groups->count++] = i;
    }
    groups->starts[groups->count] = count;
    free(members);
    return true;
}

void groups_free(Groups *groups)
{
    free(groups->firms);
    free(groups->starts);
    *groups = (Groups){0};
}

static int falling(const void *one, const void *other)
{
    const double a = *(const double *)one, b = *(const double *)other;
    return (a < b) - (a > b);
}

void groups_sort(const Groups *groups, double *actions)
{
    for (size_t g = 0; g < groups->count; g++)
        qsort(actions + groups->starts[g], group_size(groups, g), sizeof *actions, falling);
}

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
    while (b != 0) {
        const uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* ways * firms / repeats, which is a whole number. Cancelling first keeps it exact. */
static long double with_one_more(long double ways, size_t firms, size_t repeats)
{
    if (ways > 0x1p53L)
        return ways / (long double)repeats * (long double)firms;
    const uint64_t common = common_divisor((uint64_t)ways, repeats);
    const uint64_t ways_left = (uint64_t)ways / common, firms_left = firms / (repeats / common);
    return (long double)ways_left * (long double)firms_left;
}

double groups_arrangements(const Groups *groups, const double *actions)
{
    long double ways = 1;
    for (size_t g = 0; g < groups->count; g++) {
        const double *group = actions + groups->starts[g];
        for (size_t i = 1, repeats = 1; i < group_size(groups, g); i++) {
            repeats = group[i] == group[i - 1] ? repeats + 1 : 1;
            ways = with_one_more(ways, i + 1, repeats);
            if (ways >= (long double)DBL_MAX)
                return DBL_MAX;
        }
    }
    return (double)ways;
}

/* The permutation that comes before in dictionary order. After the last it starts again. */
static bool permute(double *actions, size_t count)
{
    size_t tail = count - 1;
    while (tail > 0 && actions[tail - 1] <= actions[tail])
        tail--;
    if (tail > 0) {
        const double pivot = actions[tail - 1];
        size_t lower = count - 1;
        while (actions[lower] >= pivot)
            lower--;
        actions[tail - 1] = actions[lower];
        actions[lower] = pivot;
    }
    qsort(actions + tail, count - tail, sizeof *actions, falling);
    return tail > 0;
}

bool groups_rearrange(const Groups *groups, double *actions)
{
    for (size_t g = 0; g < groups->count; g++)
        if (permute(actions + groups->starts[g], group_size(groups, g)))
            return true;
    return false;
}
