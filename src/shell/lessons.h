/* The installed lessons: files named NUMBER-NAME.cournot, whose first line is their title. */
#ifndef COURNOT_SHELL_LESSONS_H
#define COURNOT_SHELL_LESSONS_H

#include "base/error.h"

typedef struct Lesson {
    char *path;
    char number[8], name[40], title[120];
} Lesson;

typedef struct Lessons {
    Lesson *items; /* in order */
    size_t count, capacity;
} Lessons;

/* Whether it succeeds or not, free the list. */
bool lessons_list(const char *data_folder, Lessons *lessons, Error *error);
void lessons_free(Lessons *lessons);

#endif
