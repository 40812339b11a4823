/* One row of the paper's table: a method's record on random markets of one size. */
#include "base/number.h"
#include "method/methods.h"
#include "model/model.h"
#include "shell/handlers.h"

enum {
    USUAL_RUNS = 10,
    MOST_RUNS = 1000000,
};

typedef struct Experiment {
    Session *session;
    size_t firms, concave, runs;
    Word method_word; /* empty for the usual method */
    const Method *method;
    size_t done, finished, equilibria;
    double iterations, seconds; /* in all the runs done */
} Experiment;

static bool read_experiment(Experiment *experiment, Line *line, Error *error)
{
    if (!line_count(line, "the number of firms", 1, MODEL_MOST_FIRMS, &experiment->firms, error) ||
        !line_count(line, "the number of concave firms", 0, experiment->firms, &experiment->concave,
                    error))
        return false;
    while (line_more(line)) {
        bool read = false;
        if (line_keyword(line, "runs"))
            read = line_count(line, "a number of runs", 1, MOST_RUNS, &experiment->runs, error);
        else if (experiment->method_word.text[0] == '\0')
            read = line_word(line, "a method", &experiment->method_word, error);
        else
            read = line_end(line, error);
        if (!read)
            return false;
    }
    return true;
}

/* Whatever is going on inside a run, the bar counts the runs. */
static bool proceed(void *context, const char *work, double done, double total)
{
    (void)work, (void)done, (void)total;
    const Experiment *experiment = context;
    char title[96];
    snprintf(title, sizeof title, "experiment %zu %zu, market %zu of %zu", experiment->firms,
             experiment->concave, experiment->done + 1, experiment->runs);
    return watch_proceed(&experiment->session->watch, title, (double)experiment->done,
                         (double)experiment->runs);
}

static bool find_method(Experiment *experiment, const Market *market, Error *error)
{
    const Word *word = &experiment->method_word;
    experiment->method =
        word->text[0] ? method_find(word->text, market, error) : method_to_step(market);
    if (!experiment->method) {
        error->placed = true;
        error->offset = word->offset;
    }
    return experiment->method != NULL;
}

static bool solve(Experiment *experiment, const Market *market, const Watch *watch, Error *error)
{
    const SearchOptions *options = &experiment->session->settings.search;
    Search *search = search_new(experiment->method, market, options, NULL, watch, error);
    bool ended = search && search_run(search, error);
    if (ended && search->status == STATUS_RUNNING)
        ended = fail(error, "interrupted");
    if (ended) {
        experiment->finished += search->status != STATUS_LIMIT && search->status != STATUS_CYCLE;
        experiment->equilibria += search->gap <= search->options.tolerance;
        experiment->iterations += (double)search->iteration;
        experiment->seconds += search->seconds;
    }
    search_free(search);
    return ended;
}

static bool run_one(Experiment *experiment, Error *error)
{
    const Watch watch = {proceed, experiment};
    const uint32_t seed = (uint32_t)experiment->done + 1;
    if (!watch_proceed(&watch, NULL, 0, 0))
        return fail(error, "interrupted");
    Model *model = model_new(error);
    Market *market = NULL;
    if (model && model_generate(model, experiment->firms, experiment->concave, seed, &watch, error))
        market = model_market(model, &watch, NULL, error);
    model_free(model);
    const bool ran = market && find_method(experiment, market, error) &&
                     solve(experiment, market, &watch, error);
    market_free(market);
    return ran;
}

/* One line that names its own figures, so that the rows of a script line up as a table. */
static void write_row(const Experiment *experiment, const Output *out)
{
    const double runs = (double)experiment->runs;
    output_format(out, STYLE_STRONG, "%-7s N %-3zu n %-3zu", experiment->method->name,
                  experiment->firms, experiment->concave);
    output_format(out, STYLE_PLAIN, " %2zu/%zu finished %2zu global; mean %7.1f iterations, %s s\n",
                  experiment->finished, experiment->runs, experiment->equilibria,
                  experiment->iterations / runs,
                  number_rounded(experiment->seconds / runs, 2).text);
}

static bool emit_row(const Experiment *experiment, Error *error)
{
    Record record = {0};
    record_text(&record, "command", "experiment");
    record_text(&record, "method", experiment->method->name);
    record_integer(&record, "firms", (int64_t)experiment->firms);
    record_integer(&record, "concave", (int64_t)experiment->concave);
    record_integer(&record, "runs", (int64_t)experiment->runs);
    record_integer(&record, "finished", (int64_t)experiment->finished);
    record_integer(&record, "equilibria", (int64_t)experiment->equilibria);
    record_number(&record, "iterations", experiment->iterations / (double)experiment->runs);
    record_number(&record, "seconds", experiment->seconds / (double)experiment->runs);
    return session_emit(experiment->session, &record, error);
}

bool command_experiment(Session *session, Line *line, Error *error)
{
    Experiment experiment = {.session = session, .runs = USUAL_RUNS};
    if (!read_experiment(&experiment, line, error))
        return false;
    for (; experiment.done < experiment.runs; experiment.done++)
        if (!run_one(&experiment, error))
            return false;
    session_end_progress(session);
    if (!session_wants_text(session))
        return emit_row(&experiment, error);
    write_row(&experiment, &session->out);
    return true;
}
