/* Gathers changes into steps, and moves steps between what is done and what is undone. */
#include "base/array.h"
#include "base/text.h"
#include "model/store/change.h"

#include <stdlib.h>
#include <string.h>

enum {
    LABEL_SIZE = 256
};

/* It runs to the start of the next step, or to the end of its history. */
typedef struct Step {
    size_t first_change;
    size_t label;      /* where it starts among the labels */
    uint64_t revision; /* of the model on the other side of the step */
} Step;

/* How far a history reached at some moment. */
typedef struct Mark {
    size_t changes, steps, labels;
} Mark;

/* What lies before its marks is out of its reach, so that aborting can bring it back. */
typedef struct Transaction {
    Mark done, undone;
    uint64_t revision;
} Transaction;

static Mark end_of(const History *history)
{
    return (Mark){history->change_count, history->step_count, history->labels.length};
}

static void cut_steps(History *history, Mark mark)
{
    history->step_count = mark.steps;
    history->labels.length = mark.labels;
}

static void forget_after(History *history, Mark mark)
{
    while (history->change_count > mark.changes)
        change_free(&history->changes[--history->change_count]);
    cut_steps(history, mark);
}

void history_free(History *history)
{
    forget_after(history, (Mark){0});
    free(history->changes);
    free(history->steps);
    buffer_free(&history->labels);
}

static bool reserve_step(History *history, size_t changes, Error *error)
{
    Buffer *labels = &history->labels;
    return (RESERVE(history->changes, history->change_capacity, history->change_count + changes) &&
            RESERVE(history->steps, history->step_capacity, history->step_count + 1) &&
            RESERVE(labels->bytes, labels->capacity, labels->length + LABEL_SIZE + 1)) ||
           fail_memory(error);
}

/* Into the room that reserve_step made. */
static void add_step(History *history, size_t first_change, const char *label, uint64_t revision)
{
    history->steps[history->step_count++] = (Step){first_change, history->labels.length, revision};
    buffer_add_bytes(&history->labels, label, strlen(label) + 1);
}

/* Outside any transaction, all is within reach. */
static Transaction innermost(const Model *model)
{
    return model->transaction_count > 0 ? model->transactions[model->transaction_count - 1]
                                        : (Transaction){0};
}

bool model_begin(Model *model, Error *error)
{
    if (!RESERVE(model->transactions, model->transaction_capacity, model->transaction_count + 1))
        return fail_memory(error);
    if (!reserve_step(&model->done, 0, error))
        return false;
    model->transactions[model->transaction_count++] =
        (Transaction){end_of(&model->done), end_of(&model->undone), model->revision};
    return true;
}

void model_commit(Model *model, const char *format, ...)
{
    const Transaction ended = model->transactions[--model->transaction_count];
    if (model->done.change_count == ended.done.changes) {
        forget_after(&model->undone, ended.undone);
        return;
    }
    char label[LABEL_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(label, sizeof label, format, arguments);
    va_end(arguments);
    label[text_valid_length(label, strlen(label))] = '\0';
    cut_steps(&model->done, ended.done);
    add_step(&model->done, ended.done.changes, label, ended.revision);
    forget_after(&model->undone, innermost(model).undone);
    model->revision = ++model->revisions_issued;
}

void model_abort(Model *model)
{
    const Transaction ended = model->transactions[--model->transaction_count];
    for (size_t i = model->done.change_count; i > ended.done.changes; i--)
        change_exchange(&model->done.changes[i - 1], model);
    forget_after(&model->done, ended.done);
    forget_after(&model->undone, ended.undone);
    model->revision = ended.revision;
    parameters_restore(&model->contents->parameters);
}

bool journal_finish(Model *model, bool succeeded, const char *command, const char *name)
{
    if (succeeded)
        model_commit(model, "%s%s%s", command, name ? " " : "", name ? name : "");
    else
        model_abort(model);
    return succeeded;
}

/* The changes arrive in reverse, which is the order in which the way back needs them. */
static bool move_step(Model *model, History *from, History *to, const char **label, Error *error)
{
    const Step step = from->steps[from->step_count - 1];
    if (!reserve_step(to, from->change_count - step.first_change, error))
        return false;
    *label = to->labels.bytes + to->labels.length;
    add_step(to, to->change_count, from->labels.bytes + step.label, model->revision);
    while (from->change_count > step.first_change) {
        Change *change = &from->changes[--from->change_count];
        change_exchange(change, model);
        to->changes[to->change_count++] = *change;
    }
    cut_steps(from, (Mark){.steps = from->step_count - 1, .labels = step.label});
    model->revision = step.revision;
    parameters_restore(&model->contents->parameters);
    return true;
}

static bool refuse_move(const Model *model, const char *verb, Error *error)
{
    return fail(error, "there is nothing to %s%s", verb,
                model->transaction_count > 0 ? " in this file" : "");
}

bool model_undo(Model *model, const char **label, Error *error)
{
    if (model->done.step_count == innermost(model).done.steps)
        return refuse_move(model, "undo", error);
    return move_step(model, &model->done, &model->undone, label, error);
}

bool model_redo(Model *model, const char **label, Error *error)
{
    if (model->undone.step_count == innermost(model).undone.steps)
        return refuse_move(model, "redo", error);
    return move_step(model, &model->undone, &model->done, label, error);
}
