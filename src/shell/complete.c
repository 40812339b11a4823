#include "shell/complete.h"

#include "base/text.h"
#include "method/methods.h"
#include "model/model.h"
#include "shell/help.h"
#include "shell/lessons.h"

enum {
    MOST_FIRMS_OFFERED = 10000
};

typedef struct Offering {
    const Session *session;
    Offer *offer;
    void *context;
} Offering;

static void offer_one(const Offering *to, const char *candidate)
{
    to->offer(to->context, candidate);
}

static void offer_each(const Offering *to, const char *const *candidates)
{
    for (; candidates && *candidates; candidates++)
        offer_one(to, *candidates);
}

static void offer_words(const Offering *to, const char *words)
{
    Word word;
    Error error;
    for (Line line = {words ? words : "", 0}; line_word(&line, "", &word, &error);)
        offer_one(to, word.text);
}

static void offer_commands(const Offering *to)
{
    for (size_t i = 0; command_at(i); i++)
        offer_one(to, command_at(i)->name);
}

static void offer_lessons(const Offering *to)
{
    Lessons lessons;
    Error error;
    lessons_list(to->session->data_folder, &lessons, &error);
    for (size_t i = 0; i < lessons.count; i++)
        offer_one(to, lessons.items[i].name);
    lessons_free(&lessons);
}

static void offer_operands(const Offering *to, Operand operand)
{
    const Model *model = to->session->model;
    for (size_t i = 0;
         operand == OPERAND_FIRM && i < model_firm_count(model) && i < MOST_FIRMS_OFFERED; i++)
        offer_one(to, model_firm_name(model, i));
    for (size_t i = 0; operand == OPERAND_PARAMETER && i < model_parameter_count(model); i++)
        offer_one(to, model_parameter_name(model, i));
    for (size_t i = 0; operand == OPERAND_METHOD && method_at(i); i++)
        offer_one(to, method_at(i)->name);
    for (size_t i = 0; operand == OPERAND_SETTING && setting_at(i); i++)
        offer_one(to, setting_at(i)->name);
    for (size_t i = 0; operand == OPERAND_COMMAND && help_topic_at(i); i++)
        offer_one(to, help_topic_at(i)->name);
    if (operand == OPERAND_COMMAND)
        offer_commands(to);
    if (operand == OPERAND_LESSON)
        offer_lessons(to);
}

static void offer_values(const Offering *to, const char *setting)
{
    for (size_t i = 0; setting_at(i); i++)
        if (text_starts_with(setting_at(i)->name, setting))
            offer_each(to, setting_at(i)->choices);
}

Operand complete(const Session *session, const char *before, Offer *offer, void *context)
{
    const Offering to = {session, offer, context};
    Line line = {before, 0};
    Word word;
    Error error;
    if (!line_word(&line, "a command", &word, &error)) {
        offer_commands(&to);
        return OPERAND_NONE;
    }
    const Command *command = command_find(&word, &error);
    if (!command)
        return OPERAND_NONE;
    if (!line_word(&line, "an argument", &word, &error)) {
        offer_words(&to, command->first.words);
        offer_operands(&to, command->first.operand);
        return command->first.operand;
    }
    if (command->first.operand == OPERAND_SETTING)
        offer_values(&to, word.text);
    offer_words(&to, command->later.words);
    offer_operands(&to, command->later.operand);
    return command->later.operand;
}
