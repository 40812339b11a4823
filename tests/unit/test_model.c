/* Edits, transactions and undo, judged by the script and the market that a model makes. */
#include "base/array.h"
#include "market/cournot.h"
#include "model/define.h"
#include "support/near.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>
#include <stdlib.h>
#include <string.h>

static int open_model(void **state)
{
    Error error;
    *state = model_new(&error);
    return *state ? 0 : -1;
}

static int close_model(void **state)
{
    model_free(*state);
    return 0;
}

static bool let(Model *model, const char *text)
{
    Error error;
    size_t parameter = 0;
    return model_let(model, span_of(text), NULL, NULL, &parameter, &error);
}

static bool demand(Model *model, const char *text)
{
    Error error;
    return model_set_demand(model, span_of(text), NULL, &error);
}

static bool firm(Model *model, const char *name, const char *text)
{
    Error error;
    Part faulty = PART_COUNT;
    FirmText parts = {.name = name};
    return firm_text_read(span_of(text), &parts, &error) &&
           model_set_firm(model, &parts, NULL, NULL, &faulty, &error);
}

static bool undo(Model *model)
{
    Error error;
    const char *label = NULL;
    return model_undo(model, &label, &error);
}

static bool redo(Model *model)
{
    Error error;
    const char *label = NULL;
    return model_redo(model, &label, &error);
}

/* The script, and the numbers that follow from it. The caller frees it. */
static char *portrait(const Model *model)
{
    char *text = NULL;
    size_t size = 0;
    Error error;
    FILE *stream = open_memstream(&text, &size);
    assert_true(model_write(model, stream, &error));
    fprintf(stream, "revision %llu\n", (unsigned long long)model_revision(model));
    for (size_t i = 0; i < model_parameter_count(model); i++) {
        double value = 0;
        assert_true(model_parameter_value(model, model_parameter_name(model, i), &value));
        fprintf(stream, "%a\n", value);
    }
    for (size_t i = 0, found = 0; i < model_firm_count(model); i++)
        assert_true(model_find_firm(model, model_firm_name(model, i), &found) && found == i);
    Market *market = model_market(model, NULL, NULL, &error);
    double *lowest = calloc(model_firm_count(model) + 1, sizeof *lowest);
    for (size_t i = 0; lowest && market && i < market->count; i++)
        lowest[i] = market->rules->range(market, i).low;
    fprintf(stream, "%a\n", market ? market_gap(market, lowest) : 0);
    free(lowest);
    market_free(market);
    fclose(stream);
    return text;
}

static void assert_portrait(const Model *model, const char *expected)
{
    char *text = portrait(model);
    assert_string_equal(text, expected);
    free(text);
}

#define PICK(random, choices) (choices)[gsl_rng_uniform_int(random, COUNT_OF(choices))]

/* Many of these fail, which is part of the test. */
static bool edit_at_random(Model *model, gsl_rng *random);

static bool transact_at_random(Model *model, gsl_rng *random)
{
    Error error;
    const uint64_t revision = model_revision(model);
    assert_true(model_begin(model, &error));
    for (int i = 0; i < 4; i++) {
        edit_at_random(model, random);
        if (gsl_rng_uniform(random) < 0.3 && undo(model) && gsl_rng_uniform(random) < 0.5)
            assert_true(redo(model));
    }
    if (gsl_rng_uniform(random) < 0.5)
        model_abort(model);
    else
        model_commit(model, "several");
    return model_revision(model) != revision;
}

static bool edit_at_random(Model *model, gsl_rng *random)
{
    static const char *const names[] = {"a", "B", "b", "f", "f2", "two words", "k"};
    static const char *const lets[] = {"k = 3", "k = -1", "m = 2k", "k = m", "m = 5", "n = m/k"};
    static const char *const demands[] = {"100 - Q", "50m - kQ", "Q = 9 - P", "100 + Q"};
    static const char *const parts[] = {"mc 10",
                                        "cost k x^2",
                                        "capacity m",
                                        "count 3 mc 2",
                                        "count 2",
                                        "minimum 4 setup k",
                                        "cost ln(x)",
                                        "capacity none",
                                        "demand 9 - p",
                                        "demand 20 - 4p + p_a + p2",
                                        "demand 9 - 3p + p_B"};
    Error error;
    const size_t firms = model_firm_count(model);
    const size_t parameters = model_parameter_count(model);
    const uint64_t revision = model_revision(model);
    const unsigned long kind = gsl_rng_uniform_int(random, 24);
    const char *name = PICK(random, names);
    if (kind < 4)
        return let(model, PICK(random, lets));
    if (kind < 5)
        return demand(model, PICK(random, demands));
    if (kind < 7 && firms > 0)
        return model_drop_firm(model, gsl_rng_uniform_int(random, firms), NULL, &error);
    if (kind < 9 && firms > 0)
        return model_rename_firm(model, gsl_rng_uniform_int(random, firms), name, &error);
    if (kind == 9 && parameters > 0)
        return model_drop_parameter(model, gsl_rng_uniform_int(random, parameters), &error);
    if (kind == 10 && parameters > 0)
        return model_rename_parameter(model, gsl_rng_uniform_int(random, parameters), name, &error);
    if (kind == 11)
        return name[1] ? model_clear(model, &error) : model_generate(model, 3, 1, 5, NULL, &error);
    if (kind == 12 || kind == 13)
        return model_set_competition(model, COMPETITION_BERTRAND, &error) &&
               model_revision(model) != revision;
    return kind == 14 ? transact_at_random(model, random) : firm(model, name, PICK(random, parts));
}

enum {
    MOVES = 60
};

/* Wanders through edits, undo and redo, and keeps each state to compare with on coming back. */
static size_t wander(Model *model, gsl_rng *random)
{
    char *states[MOVES + 1] = {portrait(model)};
    size_t at = 0;
    size_t last = 0;
    for (int move = 0; move < MOVES; move++) {
        const double chance = gsl_rng_uniform(random);
        if (chance < 0.15) {
            assert_int_equal(undo(model), at > 0);
            at -= at > 0;
        } else if (chance < 0.25) {
            assert_int_equal(redo(model), at < last);
            at += at < last;
        } else if (edit_at_random(model, random)) {
            for (; last > at; last--)
                free(states[last]);
            states[last = ++at] = portrait(model);
        }
        assert_portrait(model, states[at]);
    }
    for (; undo(model); at--)
        assert_portrait(model, states[at - 1]);
    assert_int_equal(at, 0);
    while (redo(model))
        assert_portrait(model, states[++at]);
    assert_int_equal(at, last);
    for (size_t i = 0; i <= last; i++)
        free(states[i]);
    return last;
}

static void test_undo_then_redo(void **state)
{
    (void)state;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    size_t steps = 0;
    for (unsigned long seed = 1; seed <= 150; seed++) {
        Error error;
        Model *model = model_new(&error);
        gsl_rng_set(random, seed);
        steps += wander(model, random);
        model_free(model);
    }
    assert_true(steps > 1500);
    gsl_rng_free(random);
}

static void test_transaction_is_one_step(void **state)
{
    Model *model = *state;
    Error error;
    const char *label = NULL;
    assert_true(demand(model, "100 - Q") && model_begin(model, &error));
    assert_false(undo(model));
    assert_true(firm(model, "a", "mc 1") && firm(model, "b", "mc 2"));
    model_commit(model, "load %s", "two.cournot");
    assert_true(model_undo(model, &label, &error));
    assert_string_equal(label, "load two.cournot");
    assert_int_equal(model_firm_count(model), 0);
    assert_false(model_is_empty(model));
}

static void test_long_chain_of_parameters(void **state)
{
    enum {
        LINKS = 50000
    };
    Model *model = *state;
    assert_true(let(model, "a0 = 1"));
    for (int i = 1; i <= LINKS; i++) {
        char text[64];
        snprintf(text, sizeof text, "a%d = (a%d + a%d)/2 + 1", i, i - 1, i - 1);
        assert_true(let(model, text));
    }
    double value = 0;
    assert_true(let(model, "a0 = 5"));
    assert_false(let(model, "a0 = a50000"));
    assert_true(model_parameter_value(model, "A50000", &value));
    assert_near(value, LINKS + 5, 0);
}

static void test_firms_alike_share_their_cost(void **state)
{
    Model *model = *state;
    Error error;
    assert_true(let(model, "c = 2") && firm(model, "a", "cost c x") && firm(model, "b", "mc 3") &&
                firm(model, "f", "count 2 cost c*q") && demand(model, "100 - Q"));
    Market *market = model_market(model, NULL, NULL, &error);
    Market *swept = model_market_with(model, "c", 9, NULL, NULL, &error);
    Cost *const *costs = cournot_of(market)->costs;
    assert_ptr_equal(costs[0], costs[2]);
    assert_ptr_equal(costs[0], costs[3]);
    assert_ptr_equal(costs[1], cournot_of(swept)->costs[1]);
    assert_near(cost_running(costs[0], 10), 20, 0);
    assert_near(cost_running(cournot_of(swept)->costs[0], 10), 90, 0);
    market_free(market);
    market_free(swept);
}

static void test_override_leaves_the_model(void **state)
{
    Model *model = *state;
    Error error;
    assert_true(let(model, "k = 1") && let(model, "a = 50k") && demand(model, "2a - kQ") &&
                firm(model, "a", "mc 1 capacity a"));
    char *before = portrait(model);
    Market *market = model_market_with(model, "K", 3, NULL, NULL, &error);
    assert_near(cournot_of(market)->alpha, 300, 0);
    assert_near(cournot_of(market)->beta, 3, 0);
    assert_near(market->rules->range(market, 0).high, 150, 0);
    assert_null(model_market_with(model, "k", -1, NULL, NULL, &error));
    assert_portrait(model, before);
    market_free(market);
    free(before);
}

static bool refuse_to_proceed(void *context, const char *work, double done, double total)
{
    (void)context;
    (void)work;
    (void)done;
    (void)total;
    return false;
}

static void test_interruption_changes_nothing(void **state)
{
    Model *model = *state;
    Error error;
    const Watch impatient = {refuse_to_proceed, NULL};
    assert_true(firm(model, "f", "count 1000 mc 1") && demand(model, "100 - Q"));
    char *before = portrait(model);
    assert_false(model_generate(model, 1000, 10, 1, &impatient, &error));
    assert_false(model_set_demand(model, span_of("50 - Q"), &impatient, &error));
    assert_null(model_market(model, &impatient, NULL, &error));
    assert_portrait(model, before);
    free(before);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_undo_then_redo),
        cmocka_unit_test_setup_teardown(test_transaction_is_one_step, open_model, close_model),
        cmocka_unit_test_setup_teardown(test_long_chain_of_parameters, open_model, close_model),
        cmocka_unit_test_setup_teardown(test_firms_alike_share_their_cost, open_model, close_model),
        cmocka_unit_test_setup_teardown(test_override_leaves_the_model, open_model, close_model),
        cmocka_unit_test_setup_teardown(test_interruption_changes_nothing, open_model, close_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
