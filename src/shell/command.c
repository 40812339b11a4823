#include "shell/command.h"

#include "base/array.h"
#include "base/text.h"

static const Command *named_exactly(const char *name)
{
    for (size_t i = 0; command_at(i); i++) {
        const Command *command = command_at(i);
        if (text_same(command->name, name) || (command->alias && text_same(command->alias, name)))
            return command;
    }
    return NULL;
}

/* The spelling of `command` that starts with `prefix`, or NULL. */
static const char *spelling(const Command *command, const char *prefix)
{
    if (text_starts_with(command->name, prefix))
        return command->name;
    return command->alias && text_starts_with(command->alias, prefix) ? command->alias : NULL;
}

static void refuse_ambiguous(const Word *word, Error *error)
{
    Buffer names = {0};
    for (size_t i = 0; command_at(i); i++)
        if (spelling(command_at(i), word->text))
            buffer_format(&names, "%s%s", names.length ? ", " : "",
                          spelling(command_at(i), word->text));
    fail_at(error, word->offset, "`%s` is ambiguous: %s", word->text, buffer_text(&names));
    buffer_free(&names);
}

/* By meaning, for the words that other programs use, and otherwise by spelling. May be NULL. */
static const char *nearest_command(const char *typed)
{
    static const char *const synonyms[][2] = {
        {"remove", "drop"}, {"delete", "drop"}, {"list", "show"}, {"print", "show"},
        {"clear", "new"},   {"reset", "new"},   {"open", "load"}, {"graph", "plot"},
    };
    for (size_t i = 0; i < COUNT_OF(synonyms); i++)
        if (text_same(typed, synonyms[i][0]))
            return synonyms[i][1];
    Suggestion suggestion = {.typed = typed};
    for (size_t i = 0; command_at(i); i++)
        suggestion_offer(&suggestion, command_at(i)->name);
    return suggestion.nearest;
}

static void refuse_unknown(const Word *word, Error *error)
{
    const char *nearest = nearest_command(word->text);
    const int shown = (int)text_fitting(word->text, 40);
    if (nearest)
        fail_at(error, word->offset, "unknown command `%.*s`; did you mean `%s`?", shown,
                word->text, nearest);
    else
        fail_at(error, word->offset, "unknown command `%.*s`; `help` lists the commands", shown,
                word->text);
}

const Command *command_find(const Word *word, Error *error)
{
    const Command *found = named_exactly(word->text);
    if (found)
        return found;
    size_t matches = 0;
    for (size_t i = 0; word->text[0] && command_at(i); i++)
        if (spelling(command_at(i), word->text) && matches++ == 0)
            found = command_at(i);
    if (matches == 1)
        return found;
    if (matches == 0)
        refuse_unknown(word, error);
    else
        refuse_ambiguous(word, error);
    return NULL;
}
