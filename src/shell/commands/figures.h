/* What `plot` and `export` share. */
#ifndef COURNOT_SHELL_COMMANDS_FIGURES_H
#define COURNOT_SHELL_COMMANDS_FIGURES_H

#include "report/chart/plot.h"
#include "shell/session.h"

/* Reads the words that may follow the name of a plot, up to the byte `end` of the line, and makes
 * the chart of the session as it stands. */
Chart *figure_read(Session *session, Plot plot, Line *line, size_t end, Error *error);

#endif
