/* All that the commands have printed, wrapped to the screen, and the part of it that shows. */
#ifndef COURNOT_TERMINAL_PANEL_LOG_H
#define COURNOT_TERMINAL_PANEL_LOG_H

#include "terminal/panel/sheet.h"

/* {0} is an empty log. */
typedef struct Log {
    Sheet sheet;
    size_t news;   /* the byte at which the latest command begins */
    size_t unseen; /* the first byte that has not been put before the user */
    size_t *rows;  /* where each row starts, at a width of `columns` */
    size_t row_count, row_capacity;
    int columns;
    size_t below; /* rows scrolled out of view at the bottom */
} Log;

/* The oldest text is forgotten once there are megabytes of it. */
void log_add(Log *log, Style style, const char *bytes, size_t length);
/* All so far is old, and the view returns to the end. */
void log_turn_page(Log *log);
void log_free(Log *log);

/* Brings the rows up to date. The functions after it count in those rows. */
void log_wrap(Log *log, int columns);
size_t log_news_rows(const Log *log);
/* By `rows` towards the start, or towards the end if negative, in a view `height` rows high. */
void log_scroll(Log *log, long rows, int height);
void log_put(Log *log, Area area, bool fade_old);

#endif
