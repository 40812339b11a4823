/* What a picture shows, in the units of its axes. The terminal and gnuplot both draw from this. */
#ifndef COURNOT_REPORT_CHART_CHART_H
#define COURNOT_REPORT_CHART_CHART_H

#include "report/chart/plot.h"

/* A line of text, held by value. Names are shortened before they go into one, so it fits. */
typedef struct Caption {
    char text[256];
} Caption;

Caption caption(const char *format, ...) PRINTF_LIKE(1, 2);
/* A user's name for something, on one line and short enough for a legend. */
Caption caption_name(const char *name);

typedef struct Spot {
    double x, y;
} Spot;

typedef struct Axis {
    Caption label;
    Range range; /* what lies outside is not drawn */
    bool log;
    bool whole;  /* it counts something, so ticks are whole numbers */
    bool halved; /* ticks follow the bisections, if those are round numbers */
    bool hidden; /* it measures nothing */
} Axis;

typedef enum Stroke {
    /* Lines through the spots. */
    STROKE_CURVE,  /* one of two, told apart by thickness or dashes */
    STROKE_MARKED, /* a curve among many, told by the markers along it */
    STROKE_GUIDE,  /* faint and dotted: a level, or the two ends of a jump */
    STROKE_PATH,   /* moves, one after another */
    STROKE_HEIGHT, /* from one spot straight up to another, with its name beside it */
    /* A symbol at each spot. */
    STROKE_RING,
    STROKE_DISC,
    STROKE_STAR,
} Stroke;

enum {
    CHART_INKS = SCENE_MOST_FIRMS,
    CHART_MOST_SERIES = CHART_INKS + 4,
};

typedef struct Series {
    Stroke stroke;
    size_t ink;   /* of a curve: its colour, and its dashes or marker */
    Caption name; /* for the legend, which leaves out series with no name or no spots */
    Spot *spots;  /* one that is not finite breaks the line */
    size_t count, capacity;
    bool failed; /* memory ran out */
} Series;

typedef enum TileKind {
    TILE_DIVIDED, /* the tiles of its halves follow */
    TILE_DEAD,    /* all of it is deleted */
    TILE_LIVE,
} TileKind;

/* A box, as seen from two firms' axes. */
typedef struct Tile {
    Range x, y;
    TileKind kind;
    bool numbered; /* it is one box that is not split, rather than many */
    size_t number;
} Tile;

struct Chart {
    Caption title, heading;
    Axis x, y;
    Cast firms;                       /* those on the axes */
    Series series[CHART_MOST_SERIES]; /* later ones are drawn over earlier ones */
    size_t series_count;
    Tile *tiles; /* a chart with any is a map */
    size_t tile_count, tile_capacity;
    size_t leaves; /* how many tiles would be numbered if none were left out */
    Tile selected; /* of a map */
    Notes notes;
    Caption omission; /* what was left out, in a few words, for where the notes have no room */
};

/* A chart has at most CHART_MOST_SERIES. */
Series *chart_add_series(Chart *chart, Stroke stroke, size_t ink, Caption name);
/* A series of one spot. */
void chart_mark(Chart *chart, Stroke symbol, Caption name, Spot spot);
bool chart_add_tile(Chart *chart, const Tile *tile, Error *error);
bool chart_has_dead_tiles(const Chart *chart);
/* The note for a drawing that had to leave out the numbers of `count` leaves. */
Caption chart_unnumbered(const Chart *chart, size_t count);
/* The smallest ranges that hold every spot. */
Range chart_extent_x(const Chart *chart);
Range chart_extent_y(const Chart *chart);

void series_add(Series *series, Spot spot);
void series_break(Series *series);
/* A stretch of line on its own. */
void series_add_segment(Series *series, Spot from, Spot to);
bool series_in_legend(const Series *series);

bool spot_is_break(Spot spot);
/* The range that any value widens. */
Range range_empty(void);
Range range_with(Range range, double value);

#endif
