/* Scales, the canvas, and the tracing of curves that jump. */
#include "report/chart/canvas.h"
#include "report/chart/scale.h"
#include "report/chart/trace.h"
#include "support/near.h"

#include <gsl/gsl_rng.h>
#include <stdlib.h>

static Canvas open_canvas(int width, int height, bool unicode)
{
    Canvas canvas;
    assert_true(canvas_open(&canvas, width, height, unicode, &(Error){0}));
    return canvas;
}

static void assert_shows(Canvas *canvas, const char *expected)
{
    Buffer text = {0};
    const Output out = output_to_buffer(&text);
    assert_true(canvas_write(canvas, &out, &(Error){0}));
    assert_string_equal(buffer_text(&text), expected);
    buffer_free(&text);
    canvas_close(canvas);
}

static Canvas three_boxes(bool unicode)
{
    Canvas canvas = open_canvas(7, 3, unicode);
    canvas_outline(&canvas, (Area){0, 0, 6, 2}, WEIGHT_LIGHT, STYLE_PLAIN);
    canvas_outline(&canvas, (Area){0, 0, 2, 1}, WEIGHT_LIGHT, STYLE_PLAIN);
    canvas_outline(&canvas, (Area){2, 0, 4, 2}, WEIGHT_HEAVY, STYLE_PLAIN);
    canvas_shade(&canvas, (Area){4, 0, 6, 2}, true);
    return canvas;
}

static void lines_that_meet_are_joined(void **state)
{
    (void)state;
    Canvas canvas = three_boxes(true);
    assert_shows(&canvas, "┌─┲━┱─┐\n├─┨ ┃░│\n└─┺━┹─┘\n");
    canvas = three_boxes(false);
    assert_shows(&canvas, "+-###-+\n+-# #/|\n+-###-+\n");
}

static void dots_make_braille(void **state)
{
    (void)state;
    Canvas canvas = open_canvas(2, 1, true);
    canvas_dot(&canvas, 0, 0, STYLE_PLAIN, '+');
    canvas_dot(&canvas, 1, 3, STYLE_PLAIN, '+');
    canvas_dot(&canvas, -1, 0, STYLE_PLAIN, '+');
    canvas_dot(&canvas, 4, 0, STYLE_PLAIN, '+');
    assert_shows(&canvas, "⢁\n");
}

static void text_is_never_cut(void **state)
{
    (void)state;
    Canvas canvas = open_canvas(6, 2, true);
    canvas_text(&canvas, 2, 0, STYLE_PLAIN, "12345");
    canvas_text(&canvas, 0, 1, STYLE_PLAIN, "東京é");
    canvas_text(&canvas, 1, 1, STYLE_PLAIN, "x");
    assert_shows(&canvas, "\n x京é\n");
}

static void assert_ticks_are_true(const Scale *scale, Range wanted)
{
    assert_true(scale->tick_count >= 2);
    assert_true(share_is_visible(scale_share(scale, wanted.low)));
    assert_true(share_is_visible(scale_share(scale, wanted.high)));
    for (size_t i = 0; i < scale->tick_count; i++) {
        const double named = strtod(scale->ticks[i].label.text, NULL);
        assert_near(scale_share(scale, named), scale->ticks[i].share, 1e-5);
        assert_true(share_is_visible(scale->ticks[i].share));
    }
}

static void every_tick_stands_where_its_label_says(void **state)
{
    (void)state;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    for (int i = 0; i < 3000; i++) {
        const double size = pow(10, 24 * gsl_rng_uniform(random) - 12);
        const bool log = i % 4 == 0;
        const double low = size * (gsl_rng_uniform_pos(random) - (log ? 0 : 0.5));
        const double span = size * pow(10, (log ? 14 : -8) * gsl_rng_uniform(random));
        const Axis axis = {.range = {low, i % 50 ? low + span : low}, .log = log};
        const Scale plain = scale_of(&axis, 2 + i % 11), on_rows = scale_on_rows(&axis, 2 + i % 30);
        assert_ticks_are_true(&plain, axis.range);
        assert_ticks_are_true(&on_rows, axis.range);
    }
    gsl_rng_free(random);
}

static void ticks_are_round(void **state)
{
    (void)state;
    const Scale plain = scale_of(&(Axis){.range = {0.07, 0.52}}, 6);
    assert_int_equal(plain.tick_count, 5);
    assert_string_equal(plain.ticks[2].label.text, "0.3");
    const Scale halved = scale_of(&(Axis){.range = {0, 60}, .halved = true}, 5);
    assert_string_equal(halved.ticks[1].label.text, "15");
    const Scale whole = scale_of(&(Axis){.range = {0, 2}, .whole = true}, 12);
    assert_int_equal(whole.tick_count, 3);
}

static double steep_then_jumping(void *context, double x)
{
    (void)context;
    return tanh(1e6 * (x - 0.25)) + (x > 0.7 ? 0.1 : 0);
}

static void a_steep_slope_is_no_jump(void **state)
{
    (void)state;
    Series curve = {0}, jumps = {0};
    graph_trace(&(Graph){steep_then_jumping, NULL, {0, 1}, false}, &curve, &jumps);
    assert_int_equal(jumps.count, 2);
    assert_near(jumps.spots[0].x, 0.7, 1e-12);
    assert_near(jumps.spots[1].y - jumps.spots[0].y, 0.1, 1e-12);
    size_t breaks = 0;
    for (size_t i = 0; i < curve.count; i++)
        breaks += spot_is_break(curve.spots[i]);
    assert_int_equal(breaks, 1);
    free(curve.spots);
    free(jumps.spots);
}

static void long_names_are_shortened_by_columns(void **state)
{
    (void)state;
    assert_string_equal(caption_name("東京東京東京東京東京").text, "東京東京東京東京~");
    assert_string_equal(caption_name("a\nb").text, "a?b");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_that_meet_are_joined),
        cmocka_unit_test(dots_make_braille),
        cmocka_unit_test(text_is_never_cut),
        cmocka_unit_test(every_tick_stands_where_its_label_says),
        cmocka_unit_test(ticks_are_round),
        cmocka_unit_test(a_steep_slope_is_no_jump),
        cmocka_unit_test(long_names_are_shortened_by_columns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
