/* What the windows look at: the session, and the user's choices within it. */
#ifndef COURNOT_TERMINAL_WINDOWS_VIEW_H
#define COURNOT_TERMINAL_WINDOWS_VIEW_H

#include "report/chart/plot.h"
#include "report/tree.h"
#include "shell/session.h"

enum {
    CHOICES_MOST_FOLDS = 256
};

typedef enum Focus {
    FOCUS_NONE,
    FOCUS_LIST,
    FOCUS_TREE,
} Focus;

/* The firms that a chart is about. With a count of 0 the chart chooses. */
typedef struct ChosenFirms {
    size_t firms[2], count;
} ChosenFirms;

/* What the user has chosen by browsing, besides the session's selected box. */
typedef struct Choices {
    ChosenFirms pair;   /* for the map and the reaction curves */
    ChosenFirms single; /* for the cost and the profit */
    Focus focus;
    size_t rank; /* of the selected box among the active ones, while the list has the focus */
    size_t folds[CHOICES_MOST_FOLDS], fold_count;
} Choices;

typedef struct View {
    const Session *session;
    const Choices *choices;
    const Market *market; /* each of these may be NULL */
    const Search *search;
    const Boxes *boxes;
    const double *point;
    size_t selected; /* the box that the user chose, or NO_BOX */
    bool checked;    /* the point is that of `check` or `polish`, and not the search's */
    bool busy;       /* a command is at work, and may be changing the model */
} View;

View view_of(const Session *session, const Choices *choices);
/* Windows are narrow, so they may show fewer digits than the output does. */
int view_digits(const View *view);
/* A gap or a regret, as a result would show it. */
double view_gain(const View *view, double gain);
/* `chosen` may be NULL. Needs `market`, as does the one before. */
Chart *view_chart(const View *view, Plot plot, const ChosenFirms *chosen, Error *error);
/* The box to mark in a list: the user's, or else the one that the search is working on or will
 * take next. Needs `boxes`, as does the next. */
size_t view_marked_box(const View *view);
TreeView view_tree(const View *view);

#endif
