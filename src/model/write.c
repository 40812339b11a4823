/* A model as the script that makes it. */
#include "formula/text/name.h"
#include "model/describe.h"
#include "model/store/journal.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_LINE = 1 << 20 /* that a script may have */
};

typedef struct Writer {
    const Model *model;
    FILE *stream;
    Buffer line;
} Writer;

static bool end_line(Writer *writer, Error *error)
{
    if (writer->line.failed)
        return fail_memory(error);
    if (writer->line.length > LONGEST_LINE)
        return fail(error, "the line `%s` would be over 1 MiB, and could not be read back",
                    excerpt_of(buffer_text(&writer->line)).text);
    fprintf(writer->stream, "%s\n", buffer_text(&writer->line));
    buffer_clear(&writer->line);
    return true;
}

static bool write_parameter(void *context, const Entry *parameter, Error *error)
{
    Writer *writer = context;
    buffer_format(&writer->line, "let %s = ", parameter->name);
    model_write_parameter(writer->model, parameter->position, 0, &writer->line);
    return end_line(writer, error);
}

static bool write_demand(Writer *writer, Error *error)
{
    if (!writer->model->contents->demand.equation)
        return true;
    buffer_add(&writer->line, "demand ");
    model_write_demand(writer->model, 0, &writer->line);
    return end_line(writer, error);
}

/* How many firms from `first` on are still as one `count` made them; 0 if none is. */
static size_t group_size(const Roster *firms, const Entry *first)
{
    size_t size = 0;
    for (; first->stem > 0 && first->position + size < firms->count; size++) {
        const Entry *firm = firms->entries[first->position + size];
        if (firm->stem != first->stem || strncmp(firm->name, first->name, first->stem) != 0 ||
            strtoul(firm->name + firm->stem, NULL, 10) != size + 1 ||
            !terms_match(firm->terms, first->terms->parts))
            break;
    }
    return size;
}

static bool write_firms(Writer *writer, Error *error)
{
    const Roster *firms = &writer->model->contents->firms;
    for (size_t i = 0; i < firms->count;) {
        const Entry *firm = firms->entries[i];
        const size_t size = group_size(firms, firm);
        char name[NAME_MOST_BYTES + 1];
        snprintf(name, size > 1 ? firm->stem + 1 : sizeof name, "%s", firm->name);
        buffer_add(&writer->line, "firm ");
        name_write(&writer->line, name);
        if (size > 1)
            buffer_format(&writer->line, " count %zu", size);
        model_write_parts(writer->model, i, 0, &writer->line);
        if (!end_line(writer, error))
            return false;
        i += size > 1 ? size : 1;
    }
    return true;
}

bool model_write(const Model *model, FILE *stream, Error *error)
{
    Writer writer = {.model = model, .stream = stream};
    if (model_competition(model) == COMPETITION_BERTRAND)
        fputs("market bertrand\n", stream);
    const bool written =
        parameters_in_order(&model->contents->parameters, write_parameter, &writer, error) &&
        write_demand(&writer, error) && write_firms(&writer, error);
    buffer_free(&writer.line);
    return written;
}
