#include "shell/help.h"

#include "base/array.h"
#include "base/text.h"
#include "shell/handlers.h"

#include <string.h>

static void write_overview(const Output *out)
{
    enum {
        TITLE_WIDTH = 10
    };
    Buffer names = {0};
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        buffer_clear(&names);
        for (size_t i = 0; command_at(i); i++)
            if (command_at(i)->topic == topic)
                buffer_format(&names, " %s", command_at(i)->name);
        output_fitted(out, STYLE_STRONG, topic_title(topic), TITLE_WIDTH);
        output_format(out, STYLE_PLAIN, "%s\n", buffer_text(&names));
    }
    output_fitted(out, STYLE_STRONG, "Topics", TITLE_WIDTH);
    for (size_t i = 0; help_topic_at(i); i++)
        output_format(out, STYLE_PLAIN, " %s", help_topic_at(i)->name);
    output_text(out, STYLE_PLAIN, "\n");
    output_paragraph(out, STYLE_PLAIN, 0,
                     "`help NAME` explains any of these with an example. A command may be cut to a "
                     "unique prefix, and Tab completes. New here? Try `lesson`.");
    buffer_free(&names);
}

static void write_command(const Command *command, const Output *out)
{
    Buffer text = {0};
    buffer_format(&text, "%s %s", command->name, command->usage);
    output_paragraph(out, STYLE_STRONG, 0, buffer_text(&text));
    buffer_clear(&text);
    buffer_format(&text, "%s %s", command->summary, command->details);
    if (command->alias)
        buffer_format(&text, " Also `%s`.", command->alias);
    output_paragraph(out, STYLE_PLAIN, 2, buffer_text(&text));
    output_text(out, STYLE_FAINT, "  Example: ");
    output_format(out, STYLE_PLAIN, "%s\n", command->example);
    buffer_free(&text);
}

static bool describe(void *first, size_t index, Record *record, Error *error)
{
    (void)error;
    const Command *command = *(const Command **)first + index;
    record_text(record, "name", command->name);
    record_text(record, "alias", command->alias);
    record_text(record, "topic", topic_title(command->topic));
    record_text(record, "usage", command->usage);
    record_text(record, "summary", command->summary);
    record_text(record, "details", command->details);
    record_text(record, "example", command->example);
    return true;
}

static bool emit(Session *session, const Command *first, size_t count, Error *error)
{
    Record record = {0};
    record_text(&record, "command", "help");
    record_list(&record, "commands", (List){count, (void *)&first, describe});
    return session_emit(session, &record, error);
}

static bool help_on_all(Session *session, Error *error)
{
    if (session_wants_text(session)) {
        write_overview(&session->out);
        return true;
    }
    size_t count = 0;
    while (command_at(count))
        count++;
    return emit(session, command_at(0), count, error);
}

/* The line of a topic that defines `term`, or NULL. */
static const char *definition_of(const char *term)
{
    for (size_t i = 0; help_topic_at(i); i++)
        for (const char *at = help_topic_at(i)->text; help_topic_at(i)->defines && *at;
             at += strcspn(at, "\n") + 1)
            if (line_keyword(&(Line){at, 0}, term))
                return at;
    return NULL;
}

/* The first command that has `keyword` among its arguments, or NULL. */
static const Command *command_with(const char *keyword)
{
    Word word;
    Error none;
    for (size_t i = 0; command_at(i); i++) {
        const char *const lists[] = {command_at(i)->first.words, command_at(i)->later.words};
        for (size_t k = 0; k < COUNT_OF(lists); k++)
            for (Line line = {lists[k] ? lists[k] : "", 0}; line_word(&line, "", &word, &none);)
                if (text_same(word.text, keyword))
                    return command_at(i);
    }
    return NULL;
}

bool command_help(Session *session, Line *line, Error *error)
{
    Word word;
    if (!line_more(line))
        return help_on_all(session, error);
    if (!line_word(line, "a command or a topic", &word, error) || !line_end(line, error))
        return false;
    const Command *command = command_find(&word, error);
    for (size_t i = 0; help_topic_at(i); i++) {
        const HelpTopic *topic = help_topic_at(i);
        if (command ? text_same(topic->name, word.text)
                    : text_starts_with(topic->name, word.text)) {
            output_text(session_display(session), STYLE_PLAIN, topic->text);
            return true;
        }
    }
    const char *definition = command ? NULL : definition_of(word.text);
    if (definition) {
        output_format(session_display(session), STYLE_PLAIN, "%.*s\n",
                      (int)strcspn(definition, "\n"), definition);
        return true;
    }
    command = command ? command : command_with(word.text);
    if (!command)
        return false;
    if (!session_wants_text(session))
        return emit(session, command, 1, error);
    write_command(command, &session->out);
    return true;
}
