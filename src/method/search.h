/* One stepping interface for every method. As with GSL's solvers, the caller owns the loop. */
#ifndef COURNOT_METHOD_SEARCH_H
#define COURNOT_METHOD_SEARCH_H

#include "base/watch.h"
#include "market/outcome.h"

#include <stdint.h>

typedef enum Prune {
    PRUNE_REPLIES,
    PRUNE_BOUND,
    PRUNE_OFF,
} Prune;

typedef enum Moves {
    MOVES_IN_TURN,
    MOVES_TOGETHER,
} Moves;

typedef struct SearchOptions {
    double tolerance;  /* 0 for the market's default */
    size_t iterations; /* the limit */
    double seconds;    /* the limit; 0 for none */
    Prune prune;
    Moves moves;
} SearchOptions;

#define SEARCH_DEFAULTS ((SearchOptions){.iterations = 100000})

/* What one iteration did. All but `gap` and `improved` are for the box methods. */
typedef struct Iteration {
    double gap;          /* of the search's point, afterwards */
    double rho, at;      /* of the box that was split, and where */
    uint32_t box, depth; /* that box */
    uint32_t firm;       /* whose edge was halved, from 0 */
    uint32_t lower_half; /* the upper half has the next number */
    uint32_t active;     /* boxes, afterwards */
    uint8_t deleted;     /* halves */
    bool improved;       /* the method found a better point */
} Iteration;

typedef struct Search Search;

/* A numbered step of an iteration. A step that fails leaves the search as it was. */
typedef struct Step {
    const char *title; /* for the outline; at most 36 columns */
    bool (*run)(Search *search, Error *error);
    /* A sentence or two on what `run` has just done, from the actual numbers. For the last step it
     * is asked once the iteration has been counted. */
    void (*explain)(const Search *search, int digits, Buffer *text);
} Step;

typedef struct Method {
    const char *name;   /* "global" */
    const char *alias;  /* "2", or NULL */
    const char *title;  /* "Algorithm 2" */
    const Rules *rules; /* the kind of market that it takes; NULL for any */
    bool splits_boxes;
    bool takes_a_start; /* `from` may be given */
    const Step *steps;
    size_t step_count;
    /* Sets `state`, `point` and `gap`, and for a box method `current.active`. `from` may be NULL.
     */
    bool (*start)(Search *search, const double *from, Error *error);
    /* Asked between iterations: STATUS_RUNNING, or why the method can go no further. */
    Status (*judge)(const Search *search);
    /* Restores `state`, `point` and `gap` to what they were when `iteration` had just ended,
     * dropping any iteration under way. The counters and history still describe the present when
     * it is called. NULL for a method that is cheap to start again and replay. */
    void (*rewind)(Search *search, size_t iteration);
    /* Explains the last whole iteration, or the start if there has been none. */
    void (*explain)(const Search *search, int digits, Buffer *text);
    /* Optional: what a reader should know about the status that `judge` gave, as sentences. */
    void (*conclude)(const Search *search, int digits, Buffer *text);
    /* Accepts what a failed `start` left. */
    void (*release)(void *state);
} Method;

struct Search {
    const Method *method;
    const Market *market;
    SearchOptions options; /* with the tolerance in force, never 0 */
    const Watch *watch;    /* for methods whose single steps can be long */
    double *from;          /* the start that was given, or NULL */
    size_t iteration;      /* how many are complete */
    size_t step;           /* how many steps of the next one are */
    Status status;
    double *point; /* the answer so far */
    double gap;    /* its true gap */
    double seconds;
    Iteration current;  /* filled by the steps of the iteration under way */
    Iteration *history; /* [0] is the start, and [k] iteration k, up to `iteration` */
    size_t history_capacity;
    void *state; /* the method's own */
};

/* The market and the watch must outlive the search. `from` and `watch` may be NULL. */
Search *search_new(const Method *method, const Market *market, const SearchOptions *options,
                   const double *from, const Watch *watch, Error *error);
void search_free(Search *search);
/* New limits or a new tolerance can end a search, or let an ended one go on. */
void search_set_options(Search *search, const SearchOptions *options);

/* These need STATUS_RUNNING. The second finishes the iteration under way, if one is. */
bool search_substep(Search *search, Error *error);
bool search_step(Search *search, Error *error);
/* Steps until the search ends. If the watch stops it first, the status stays STATUS_RUNNING. */
bool search_run(Search *search, Error *error);
/* Returns to the end of an iteration that is already complete. */
bool search_rewind(Search *search, size_t iteration, Error *error);

#endif
