#include "report/model/view.h"

#include "base/number.h"
#include "model/numbers.h"

static Stretch stretch_of(bool all, size_t count, size_t one)
{
    return all ? (Stretch){0, count} : (Stretch){one, one != SIZE_MAX};
}

Stretch model_view_firms(const ModelView *view)
{
    return stretch_of(view->selection.all, model_firm_count(view->model), view->selection.firm);
}

Stretch model_view_parameters(const ModelView *view)
{
    return stretch_of(view->selection.all, model_parameter_count(view->model),
                      view->selection.parameter);
}

const char *shape_word(Shape shape)
{
    static const char *const words[] = {[SHAPE_AFFINE] = "affine",
                                        [SHAPE_CONVEX] = "convex",
                                        [SHAPE_CONCAVE] = "concave",
                                        [SHAPE_MIXED] = "mixed"};
    return words[shape];
}

bool model_view_review(ModelView *view, const Watch *watch, Error *error)
{
    const Stretch firms = model_view_firms(view);
    for (size_t i = 0; i < firms.count; i++) {
        FirmFacts facts;
        if (!keep_working(watch, "looking at costs", i, firms.count, error) ||
            !model_firm_facts(view->model, firms.first + i, &facts, error))
            return false;
        view->not_convex += facts.problem_known && !facts.problem_convex;
        if (facts.falls)
            notes_add(&view->warnings, "the cost of %s falls as output rises, near x = %s",
                      model_firm_name(view->model, firms.first + i),
                      number_rounded(facts.falls_at, 4).text);
    }
    return true;
}

static void record_part(ModelView *view, size_t firm, Part part, Record *record)
{
    Buffer *text = &view->parts[part];
    buffer_clear(text);
    if (model_write_part(view->model, firm, part, 0, text))
        record_text(record, part_name(part), buffer_text(text));
    else
        record_nothing(record, part_name(part));
}

static void record_known_flag(Record *record, const char *name, bool known, bool flag)
{
    if (known)
        record_flag(record, name, flag);
    else
        record_nothing(record, name);
}

static bool record_firm(void *source, size_t index, Record *record, Error *error)
{
    ModelView *view = source;
    const size_t firm = model_view_firms(view).first + index;
    const bool bertrand = model_competition(view->model) == COMPETITION_BERTRAND;
    FirmFacts facts;
    if (!model_firm_facts(view->model, firm, &facts, error))
        return false;
    record_text(record, "name", model_firm_name(view->model, firm));
    for (Part part = bertrand ? PART_DEMAND : PART_COST; part <= PART_MC; part++) {
        record_part(view, firm, part, record);
        if (view->parts[part].failed)
            return fail_memory(error);
    }
    if (!bertrand) {
        record_number(record, "setup", facts.setup);
        record_number(record, "minimum", facts.range.low);
    }
    record_number(record, bertrand ? "ceiling" : "capacity", facts.range.high);
    if (facts.shape_known)
        record_text(record, "shape", shape_word(facts.shape));
    else
        record_nothing(record, "shape");
    record_known_flag(record, "falls", facts.shape_known, facts.falls);
    record_known_flag(record, "convex_problem", facts.problem_known, facts.problem_convex);
    return true;
}

static bool record_parameter(void *source, size_t index, Record *record, Error *error)
{
    ModelView *view = source;
    const size_t parameter = model_view_parameters(view).first + index;
    const char *name = model_parameter_name(view->model, parameter);
    Buffer *text = &view->parts[0];
    double value = 0;
    buffer_clear(text);
    model_write_parameter(view->model, parameter, 0, text);
    model_parameter_value(view->model, name, &value);
    record_text(record, "name", name);
    record_text(record, "formula", buffer_text(text));
    record_number(record, "value", value);
    return !text->failed || fail_memory(error);
}

bool model_view_record(ModelView *view, Record *record, Error *error)
{
    double alpha = 0;
    double beta = 0;
    record_text(record, "market",
                model_competition(view->model) == COMPETITION_BERTRAND ? "bertrand" : "cournot");
    if (model_demand_line(view->model, &alpha, &beta)) {
        model_write_demand(view->model, 0, &view->demand);
        record_text(record, "demand", buffer_text(&view->demand));
        record_number(record, "alpha", alpha);
        record_number(record, "beta", beta);
    }
    record_list(record, "firms", (List){model_view_firms(view).count, view, record_firm});
    record_list(record, "parameters",
                (List){model_view_parameters(view).count, view, record_parameter});
    record_notes(record, "warnings", &view->warnings);
    return !view->demand.failed || fail_memory(error);
}

void model_view_free(ModelView *view)
{
    notes_free(&view->warnings);
    buffer_free(&view->demand);
    for (Part part = 0; part < PART_COUNT; part++)
        buffer_free(&view->parts[part]);
}
