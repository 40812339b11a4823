/* The pictures of a market, a search or a sweep. Each is made as a Chart, which draw.h puts on the
 * terminal and gnuplot.h into a file. */
#ifndef COURNOT_REPORT_CHART_PLOT_H
#define COURNOT_REPORT_CHART_PLOT_H

#include "method/search.h"
#include "report/sweep.h"

typedef struct Chart Chart;

typedef enum Plot {
    PLOT_BOXES,   /* the map of boxes over two firms; needs a box search */
    PLOT_COST,    /* one firm's cost, its chord on the selected box, and rho */
    PLOT_PROFIT,  /* one firm's profit against its own action; needs a point */
    PLOT_REPLIES, /* two firms' reaction curves; needs a point if there are more firms */
    PLOT_GAP,     /* the gap by iteration; needs a search */
    PLOT_SWEEP,   /* needs a sweep */
    PLOT_COUNT,
} Plot;

/* As users type them, ending in NULL. */
extern const char *const plot_names[PLOT_COUNT + 1];

enum {
    SCENE_MOST_FIRMS = CAST_MOST
};

/* All that a plot may show. Start from SCENE_EMPTY, and set what there is. */
typedef struct Scene {
    const Market *market;
    const Search *search; /* or NULL */
    const double *point;  /* NULL for the search's, if there is a search */
    size_t box;           /* the selected one; SIZE_MAX for the one that the search is at */
    size_t firms[SCENE_MOST_FIRMS];
    size_t firm_count; /* the plot chooses telling firms for the places that are left */
    const Sweep *sweep;
    Measure measure;
    double tolerance;   /* 0 for the search's, or else the market's */
    int digits;         /* of the numbers in labels */
    const Watch *watch; /* or NULL */
} Scene;

#define SCENE_EMPTY ((Scene){.box = SIZE_MAX, .digits = 5})

/* Fails with a message for the user if the scene lacks what the plot needs. The chart borrows
 * nothing. Boxes, cost and gap take a time that does not grow with the search. */
Chart *plot_chart(Plot plot, const Scene *scene, Error *error);

/* For a frame around the compact form: "north × south". */
const char *chart_heading(const Chart *chart);
/* The firms on the axes, named or chosen: across, and then up. Returns how many, at most two. */
size_t chart_firms(const Chart *chart, size_t firms[2]);
/* Accepts NULL. */
void chart_free(Chart *chart);

#endif
