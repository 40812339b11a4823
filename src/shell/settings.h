#ifndef COURNOT_SHELL_SETTINGS_H
#define COURNOT_SHELL_SETTINGS_H

#include "method/search.h"
#include "shell/line.h"

typedef enum Format {
    FORMAT_TEXT,
    FORMAT_CSV,
    FORMAT_JSON,
} Format;

/* By Format, ending in NULL. */
extern const char *const format_names[];

typedef struct Settings {
    SearchOptions search;
    double speed; /* iterations a second in `run`; 0 for as fast as possible */
    size_t limit; /* of equilibria listed */
    int digits;
    Format format;
} Settings;

typedef struct Setting {
    const char *name;
    const char *values; /* for help: "a number, or auto" */
    const char *summary;
    const char *const *choices; /* the words that it takes, ending in NULL; or NULL */
    bool (*read)(Settings *settings, Line *line, Error *error);
    /* Writes the value so that `read` gives it back exactly. */
    void (*write)(const Settings *settings, Buffer *text);
} Setting;

Settings settings_defaults(void);
/* NULL past the last. */
const Setting *setting_at(size_t index);
/* A `set` line for each setting that a saved file should restore. */
void settings_write_changed(const Settings *settings, Buffer *script);

#endif
