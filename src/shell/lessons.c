#include "shell/lessons.h"

#include "base/array.h"
#include "base/buffer.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void read_title(Lesson *lesson)
{
    FILE *file = fopen(lesson->path, "r");
    if (!file)
        return;
    if (fscanf(file, "# %119[^\r\n]", lesson->title) != 1)
        lesson->title[0] = '\0';
    fclose(file);
}

static bool add_if_lesson(Lessons *lessons, const char *folder, const char *file)
{
    Lesson lesson = {0};
    int end = 0;
    if (sscanf(file, "%7[0-9]-%39[^.].cournot%n", lesson.number, lesson.name, &end) != 2 ||
        end == 0 || file[end])
        return true;
    Buffer path = {0};
    buffer_format(&path, "%s/%s", folder, file);
    if (path.failed || !RESERVE(lessons->items, lessons->capacity, lessons->count + 1)) {
        buffer_free(&path);
        return false;
    }
    lesson.path = path.bytes;
    read_title(&lesson);
    lessons->items[lessons->count++] = lesson;
    return true;
}

bool lessons_list(const char *data_folder, Lessons *lessons, Error *error)
{
    *lessons = (Lessons){0};
    Buffer folder = {0};
    buffer_format(&folder, "%s/lessons", data_folder ? data_folder : ".");
    struct dirent **entries = NULL;
    const int count = scandir(buffer_text(&folder), &entries, NULL, alphasort);
    bool listed = count >= 0 || fail(error, "cannot read the lessons in %s: %s",
                                     buffer_text(&folder), strerror(errno));
    for (int i = 0; i < count; i++) {
        if (listed && !add_if_lesson(lessons, buffer_text(&folder), entries[i]->d_name))
            listed = fail_memory(error);
        free(entries[i]);
    }
    free(entries);
    buffer_free(&folder);
    return listed;
}

void lessons_free(Lessons *lessons)
{
    for (size_t i = 0; i < lessons->count; i++)
        free(lessons->items[i].path);
    free(lessons->items);
    *lessons = (Lessons){0};
}
