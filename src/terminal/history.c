#include "terminal/history.h"

#include "base/buffer.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

enum {
    MOST_LINES = 1000,
    LONGEST_LINE = 4096,
};

/* The XDG specification has relative paths ignored. */
static bool find_file(Buffer *path)
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && state[0] == '/')
        buffer_format(path, "%s/cournot/history", state);
    else if (home && home[0] == '/')
        buffer_format(path, "%s/.local/state/cournot/history", home);
    return path->length > 0;
}

/* append_history needs the file to exist. */
static void create_with_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
    const int file = open(path, O_WRONLY | O_CREAT, S_IRUSR | S_IWUSR);
    if (file >= 0)
        close(file);
}

void past_lines_load(void)
{
    using_history();
    stifle_history(MOST_LINES);
    Buffer path = {0};
    if (find_file(&path)) {
        history_truncate_file(path.bytes, MOST_LINES);
        read_history(path.bytes);
    }
    buffer_free(&path);
}

static bool add_line(const char *start, size_t length)
{
    if (length > LONGEST_LINE || strspn(start, " \t") >= length)
        return false;
    char line[LONGEST_LINE + 1];
    snprintf(line, sizeof line, "%.*s", (int)length, start);
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (last && strcmp(last->line, line) == 0)
        return false;
    add_history(line);
    return true;
}

void past_lines_add(const char *entry)
{
    int added = 0;
    while (*entry) {
        const size_t length = strcspn(entry, "\n");
        added += add_line(entry, length);
        entry += length + (entry[length] == '\n');
    }
    Buffer path = {0};
    if (added > 0 && find_file(&path)) {
        create_with_folders(path.bytes);
        append_history(added, path.bytes);
    }
    buffer_free(&path);
}
