#include "shell/settings.h"

#include "base/array.h"
#include "base/number.h"

#include <float.h>
#include <string.h>

enum {
    MOST_ITERATIONS = 1000000000, /* twice this many boxes can still be numbered in 32 bits */
    MOST_LISTED = 1000000000,
};

Settings settings_defaults(void)
{
    return (Settings){.search = SEARCH_DEFAULTS, .limit = 1000, .digits = 6};
}

/* A number above zero, or the word that stands for zero. */
static bool read_positive(Line *line, const char *word, double *value, Error *error)
{
    *value = 0;
    if (line_keyword(line, word))
        return true;
    const size_t offset = line->at;
    if (line_number(line, "a number", value, error) && *value > 0)
        return true;
    return fail_at(error, offset, "expected a plain number above 0, or `%s`", word);
}

static void write_positive(double value, const char *word, Buffer *text)
{
    buffer_add(text, value > 0 ? number_exact(value).text : word);
}

/* As read_positive, for a setting where a typed 0 can only mean "off". */
static bool read_optional(Line *line, double *value, Error *error)
{
    *value = 0;
    return line_keyword(line, "0") || line_keyword(line, "none") ||
           read_positive(line, "off", value, error);
}

static const char *const automatic[] = {"auto", NULL};
static const char *const off[] = {"off", NULL};
static const char *const prunes[] = {
    [PRUNE_REPLIES] = "replies", [PRUNE_BOUND] = "bound", [PRUNE_OFF] = "off", NULL};
static const char *const moves[] = {
    [MOVES_IN_TURN] = "in-turn", [MOVES_TOGETHER] = "together", NULL};
const char *const format_names[] = {
    [FORMAT_TEXT] = "text", [FORMAT_CSV] = "csv", [FORMAT_JSON] = "json", NULL};

static bool read_tolerance(Settings *settings, Line *line, Error *error)
{
    return read_positive(line, "auto", &settings->search.tolerance, error);
}

static void write_tolerance(const Settings *settings, Buffer *text)
{
    write_positive(settings->search.tolerance, "auto", text);
}

static bool read_iterations(Settings *settings, Line *line, Error *error)
{
    return line_count(line, "a limit", 0, MOST_ITERATIONS, &settings->search.iterations, error);
}

static void write_iterations(const Settings *settings, Buffer *text)
{
    buffer_format(text, "%zu", settings->search.iterations);
}

static bool read_seconds(Settings *settings, Line *line, Error *error)
{
    return read_optional(line, &settings->search.seconds, error);
}

static void write_seconds(const Settings *settings, Buffer *text)
{
    write_positive(settings->search.seconds, "off", text);
}

static bool read_prune(Settings *settings, Line *line, Error *error)
{
    size_t choice = 0;
    const bool read = line_choice(line, "a test", prunes, &choice, error);
    settings->search.prune = (Prune)choice;
    return read;
}

static void write_prune(const Settings *settings, Buffer *text)
{
    buffer_add(text, prunes[settings->search.prune]);
}

static bool read_moves(Settings *settings, Line *line, Error *error)
{
    size_t choice = MOVES_IN_TURN;
    Line words = *line;
    line_keyword(&words, "in");
    const bool in_turn = line_keyword(&words, "turn") || line_keyword(&words, "turns");
    if (in_turn)
        *line = words;
    const bool read = in_turn || line_choice(line, "how firms move", moves, &choice, error);
    settings->search.moves = (Moves)choice;
    return read;
}

static void write_moves(const Settings *settings, Buffer *text)
{
    buffer_add(text, moves[settings->search.moves]);
}

static bool read_speed(Settings *settings, Line *line, Error *error)
{
    return read_optional(line, &settings->speed, error);
}

static void write_speed(const Settings *settings, Buffer *text)
{
    write_positive(settings->speed, "off", text);
}

static bool read_limit(Settings *settings, Line *line, Error *error)
{
    return line_count(line, "a limit", 1, MOST_LISTED, &settings->limit, error);
}

static void write_limit(const Settings *settings, Buffer *text)
{
    buffer_format(text, "%zu", settings->limit);
}

static bool read_digits(Settings *settings, Line *line, Error *error)
{
    size_t digits = 0;
    const bool read = line_count(line, "a number of digits", 1, DBL_DECIMAL_DIG, &digits, error);
    settings->digits = (int)digits;
    return read;
}

static void write_digits(const Settings *settings, Buffer *text)
{
    buffer_format(text, "%d", settings->digits);
}

static bool read_format(Settings *settings, Line *line, Error *error)
{
    size_t choice = 0;
    const bool read = line_choice(line, "a format", format_names, &choice, error);
    settings->format = (Format)choice;
    return read;
}

static void write_format(const Settings *settings, Buffer *text)
{
    buffer_add(text, format_names[settings->format]);
}

static const Setting table[] = {
    {"tolerance", "a number, or auto", "the largest gap that counts as an equilibrium", automatic,
     read_tolerance, write_tolerance},
    {"iterations", "a whole number", "a search stops after this many", NULL, read_iterations,
     write_iterations},
    {"seconds", "a number, or off", "a search or a listing stops after this long", off,
     read_seconds, write_seconds},
    {"prune", "replies, bound or off", "the test that deletes boxes", prunes, read_prune,
     write_prune},
    {"moves", "in-turn or together", "how firms move in the next `replies` search", moves,
     read_moves, write_moves},
    {"speed", "a number, or off", "iterations a second that `run` plays on screen", off, read_speed,
     write_speed},
    {"limit", "a whole number", "`equilibria` lists at most this many", NULL, read_limit,
     write_limit},
    {"digits", "1 to 17", "significant digits in text", NULL, read_digits, write_digits},
    {"format", "text, csv or json", "the form of results", format_names, read_format, write_format},
};

const Setting *setting_at(size_t index)
{
    return index < COUNT_OF(table) ? &table[index] : NULL;
}

void settings_write_changed(const Settings *settings, Buffer *script)
{
    Settings defaults = settings_defaults();
    /* The form of results belongs to whoever opens the file, not to whoever saved it. */
    defaults.format = settings->format;
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        Buffer value = {0};
        Buffer usual = {0};
        table[i].write(settings, &value);
        table[i].write(&defaults, &usual);
        if (strcmp(buffer_text(&value), buffer_text(&usual)) != 0)
            buffer_format(script, "set %s %s\n", table[i].name, buffer_text(&value));
        script->failed |= value.failed || usual.failed;
        buffer_free(&value);
        buffer_free(&usual);
    }
}
