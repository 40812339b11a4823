/* Equilibria along a range of values of one parameter. */
#ifndef COURNOT_METHOD_SWEEP_H
#define COURNOT_METHOD_SWEEP_H

#include "method/search.h"
#include "model/model.h"

enum {
    SWEEP_MOST_STEPS = 10000,
    SWEEP_MOST_ENTRIES = 4000000, /* rows times firms, which bounds the memory */
};

typedef struct SweepPlan {
    const char *parameter;
    double from, to; /* different, in either order */
    size_t steps;    /* at least 1 */
    SearchOptions options;
} SweepPlan;

/* The equilibria at one value besides the one shown, by how their mean price compares with its. */
typedef struct Census {
    size_t cheaper, dearer, others;
    bool continuum;
    bool complete; /* otherwise there may be more */
} Census;

/* What `solve` gives at one value. */
typedef struct Sample {
    double value;
    Outcome outcome;
    size_t iterations;
    double seconds;
    bool is_row;   /* one of the values asked for, and not one tried between them */
    bool apart;    /* no line joins it to the sample before */
    Census census; /* of a row */
} Sample;

typedef enum EventKind {
    EVENT_JUMP,
    EVENT_ENTRY,
    EVENT_EXIT,
    EVENT_LOST, /* from here on no equilibrium is found */
    EVENT_FOUND,
    EVENT_UNDEFINED, /* the model is, at a value between two rows */
} EventKind;

/* Something that happens between two samples too close to tell apart. */
typedef struct SweepEvent {
    EventKind kind;
    double value;
    size_t sample;       /* the later of the two */
    size_t firm, others; /* the first that enters or leaves, and how many more do */
} SweepEvent;

typedef struct Sweep {
    char *parameter;
    Market *market; /* at the first value: it gives the firms' names and the rules */
    const Method *method;
    Sample *samples; /* in the order of the plan */
    size_t count, capacity;
    size_t rows;
    SweepEvent *events; /* in the same order */
    size_t event_count, event_capacity;
    /* Looking between rows has a budget. From this value on it had run out, so that jumps and
     * entries may have been missed; NaN if it never did. */
    double unexamined;
    bool interrupted; /* the rows end early */
} Sweep;

/* The model is only read. Being stopped by `watch`, which may be NULL, is no failure once there is
 * a row. An error names the value at which it arose. */
Sweep *sweep_run(const Model *model, const SweepPlan *plan, const Watch *watch, Notes *warnings,
                 Error *error);
/* Accepts NULL. */
void sweep_free(Sweep *sweep);

static inline bool sample_is_solved(const Sample *sample)
{
    return sample->outcome.status == STATUS_EQUILIBRIUM;
}

#endif
