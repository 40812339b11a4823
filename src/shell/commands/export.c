/* export WHAT [NAME...] FILE [force] */
#include "base/text.h"
#include "report/chart/gnuplot.h"
#include "report/csv.h"
#include "report/history.h"
#include "report/json.h"
#include "report/tree.h"
#include "shell/commands/figures.h"
#include "shell/files.h"
#include "shell/handlers.h"

#include <string.h>

/* The plots come first. */
typedef enum Subject {
    SUBJECT_TREE = PLOT_COUNT,
    SUBJECT_HISTORY,
    SUBJECT_RESULT,
    SUBJECT_COUNT,
} Subject;

/* As do the images. */
typedef enum FileType {
    TYPE_DOT = IMAGE_PDF + 1,
    TYPE_CSV,
    TYPE_JSON,
    TYPE_COUNT,
} FileType;

static const char *const extensions[TYPE_COUNT] = {
    [IMAGE_SVG] = ".svg", [IMAGE_PNG] = ".png", [IMAGE_PDF] = ".pdf",
    [TYPE_DOT] = ".dot",  [TYPE_CSV] = ".csv",  [TYPE_JSON] = ".json",
};

typedef struct Export {
    Session *session;
    size_t subject; /* a Plot or a Subject */
    size_t type;    /* an ImageFormat or a FileType */
    Word path;
    bool forced;
    Chart *chart; /* for an image */
} Export;

static bool suits(size_t subject, size_t type)
{
    if (type < TYPE_DOT)
        return subject < PLOT_COUNT;
    if (subject == SUBJECT_TREE)
        return type != TYPE_CSV;
    return type != TYPE_DOT && (subject == PLOT_SWEEP || subject >= PLOT_COUNT);
}

static bool read_subject(Line *line, size_t *subject, Error *error)
{
    const char *names[SUBJECT_COUNT + 1] = {
        [SUBJECT_TREE] = "tree", [SUBJECT_HISTORY] = "history", [SUBJECT_RESULT] = "result"};
    memcpy(names, plot_names, PLOT_COUNT * sizeof *names);
    return line_choice(line, "what to export", names, subject, error);
}

/* The file is the last word, but for `force`. */
static bool read_file(Export *job, Line line, Error *error)
{
    Line start;
    do {
        start = line;
        if (!line_word(&line, "a file name", &job->path, error))
            return false;
        Line rest = line;
        if (line_keyword(&rest, "force") && !line_more(&rest))
            break;
    } while (line_more(&line));
    return file_read_name(&start, &job->path, &job->forced, error);
}

static bool read_type(Export *job, Error *error)
{
    const char *extension = strrchr(job->path.text, '.');
    for (job->type = 0; extension && job->type < TYPE_COUNT; job->type++)
        if (suits(job->subject, job->type) && text_same(extension, extensions[job->type]))
            return true;
    Buffer choices = {0};
    const char *last = NULL;
    for (size_t type = 0; type < TYPE_COUNT; type++)
        if (suits(job->subject, type)) {
            buffer_format(&choices, "%s%s", choices.length ? ", " : "", last ? last : "");
            last = extensions[type];
        }
    fail_at(error, job->path.offset, "expected a file name that ends in %s or %s",
            buffer_text(&choices), last);
    buffer_free(&choices);
    return false;
}

static bool has_data(const Session *session, size_t subject, Error *error)
{
    if (subject == SUBJECT_TREE && !boxes_of(session->work.search))
        return fail(error, "there is no tree of boxes yet; `start global` and `step` make one");
    if (subject == SUBJECT_HISTORY && !session->work.search)
        return fail(error, "there is no history yet; `step` or `solve` starts a search");
    if (subject == SUBJECT_RESULT && !session->work.result.market)
        return fail(error, "there is no result yet; `solve`, `check` or `status` gives one");
    if (subject == PLOT_SWEEP && !session->sweep)
        return fail(error, "there is no sweep yet; try `sweep NAME from A to B`");
    return true;
}

static bool write_record(const Export *job, const Output *out, Error *error)
{
    Work *work = &job->session->work;
    SweepListing listing = {.sweep = job->session->sweep};
    Record record = {0};
    if (job->subject == SUBJECT_TREE) {
        record_text(&record, "command", "tree");
        tree_describe(work->search, &record);
    } else if (job->subject == SUBJECT_HISTORY) {
        record_text(&record, "command", "history");
        history_describe(work->search, &record);
    } else if (job->subject == SUBJECT_RESULT) {
        record_text(&record, "command", work->result_command);
        result_describe(&work->result, &record);
    } else {
        record_text(&record, "command", "sweep");
        sweep_describe(&listing, &record);
    }
    if (job->type == TYPE_JSON)
        return json_write_record(&record, out, error);
    Buffer heading = {0};
    const bool written = csv_write_record(&record, &heading, out, error);
    buffer_free(&heading);
    return written;
}

static bool write_export(void *context, FILE *stream, Error *error)
{
    const Export *job = context;
    Session *session = job->session;
    if (job->chart)
        return gnuplot_render(job->chart, (ImageFormat)job->type, stream, &session->watch, error);
    Output out = output_to_stream(stream);
    out.digits = session->settings.digits;
    if (job->type != TYPE_DOT)
        return write_record(job, &out, error);
    tree_write_dot(session->work.search, &out);
    return true;
}

/* Reads the words between the subject and the file, and gets ready what is to be written. */
static bool prepare(Export *job, Line *line, Error *error)
{
    const size_t end = job->path.offset;
    if (job->type < TYPE_DOT) {
        job->chart = figure_read(job->session, (Plot)job->subject, line, end, error);
        return job->chart != NULL;
    }
    if (line_more(line) && line->at < end)
        return fail_at(error, line->at,
                       "expected only a file name; put one with spaces between quotes");
    return has_data(job->session, job->subject, error);
}

bool command_export(Session *session, Line *line, Error *error)
{
    Export job = {.session = session};
    const bool written =
        read_subject(line, &job.subject, error) && read_file(&job, *line, error) &&
        read_type(&job, error) && prepare(&job, line, error) &&
        (job.forced || file_ask_to_replace(session, job.path.text, "exists", error)) &&
        file_write(job.path.text, write_export, &job, error);
    chart_free(job.chart);
    if (written)
        session_remark(session, "Wrote %s.", job.path.text);
    return written;
}
