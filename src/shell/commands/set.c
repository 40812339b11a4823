#include "report/table.h"
#include "shell/handlers.h"

enum {
    MOST_SETTINGS = 16
};

static const Setting *read_name(Line *line, Error *error)
{
    const char *names[MOST_SETTINGS + 1] = {0};
    for (size_t i = 0; i < MOST_SETTINGS && setting_at(i); i++)
        names[i] = setting_at(i)->name;
    size_t choice = 0;
    return line_choice(line, "a setting", names, &choice, error) ? setting_at(choice) : NULL;
}

bool command_set(Session *session, Line *line, Error *error)
{
    const Setting *setting = read_name(line, error);
    if (!setting)
        return false;
    line_keyword(line, "=");
    Settings changed = session->settings;
    if (!setting->read(&changed, line, error) || !line_end(line, error))
        return false;
    session->settings = changed;
    if (session->origin == ORIGIN_PROMPT && session_wants_text(session)) {
        Buffer value = {0};
        setting->write(&changed, &value);
        session_remark(session, "%s: %s", setting->name, buffer_text(&value));
        buffer_free(&value);
    }
    return true;
}

typedef struct Listing {
    const Settings *settings;
    Buffer value;
} Listing;

static const char *value_of(Listing *listing, const Setting *setting)
{
    buffer_clear(&listing->value);
    setting->write(listing->settings, &listing->value);
    return buffer_text(&listing->value);
}

static bool describe(void *source, size_t index, Record *record, Error *error)
{
    Listing *listing = source;
    const Setting *setting = setting_at(index);
    record_text(record, "name", setting->name);
    record_text(record, "value", value_of(listing, setting));
    record_text(record, "values", setting->values);
    record_text(record, "summary", setting->summary);
    return !listing->value.failed || fail_memory(error);
}

static bool write_listing(Listing *listing, const Output *out, Error *error)
{
    Table table = {0};
    table_column(&table, "setting", ALIGN_LEFT);
    table_column(&table, "value", ALIGN_LEFT);
    table_column(&table, "meaning", ALIGN_LEFT);
    for (size_t i = 0; setting_at(i); i++) {
        table_cell(&table, "%s", setting_at(i)->name);
        table_cell(&table, "%s", value_of(listing, setting_at(i)));
        table_cell(&table, "%s", setting_at(i)->summary);
    }
    return table_finish(&table, out, error);
}

bool command_settings(Session *session, Line *line, Error *error)
{
    if (!line_end(line, error))
        return false;
    size_t count = 0;
    while (setting_at(count))
        count++;
    Listing listing = {.settings = &session->settings};
    Record record = {0};
    record_text(&record, "command", "settings");
    record_list(&record, "settings", (List){count, &listing, describe});
    const bool done = session_wants_text(session) ? write_listing(&listing, &session->out, error)
                                                  : session_emit(session, &record, error);
    buffer_free(&listing.value);
    return done;
}
