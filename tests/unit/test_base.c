#include "base/notes.h"
#include "base/number.h"
#include "base/sum.h"
#include "base/text.h"
#include "report/table.h"
#include "support/near.h"

#include <gsl/gsl_rng.h>
#include <stdlib.h>
#include <string.h>

static void exact_numbers_read_back(void **state)
{
    (void)state;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    for (int i = 0; i < 20000; i++) {
        const double digits = gsl_rng_uniform(random) + gsl_rng_uniform(random) * 0x1p-32;
        const double value = ldexp(digits - 0.5, (int)gsl_rng_uniform_int(random, 2000) - 1000);
        assert_near(strtod(number_exact(value).text, NULL), value, 0);
    }
    gsl_rng_free(random);
    assert_string_equal(number_exact(0.1).text, "0.1");
    assert_string_equal(number_exact(-0.0).text, "0");
    assert_string_equal(number_exact(1e-5).text, "1e-5");
    assert_string_equal(number_exact(1e100).text, "1e100");
}

static void rounded_numbers_keep_their_whole_part(void **state)
{
    (void)state;
    assert_string_equal(number_rounded(20000000.4, 6).text, "20000000");
    assert_string_equal(number_rounded(999999.7, 6).text, "1000000");
    assert_string_equal(number_rounded(307.66598, 5).text, "307.67");
    assert_string_equal(number_fitted(307.66598, 6, 5).text, "307.7");
    assert_string_equal(number_fitted(123456789, 6, 5).text, "1.2e8");
}

static void sums_keep_small_terms(void **state)
{
    (void)state;
    assert_near(sum_of((double[]){1, 1e100, 1, -1e100}, 4), 2, 0);
}

static void characters_survive_encoding(void **state)
{
    (void)state;
    Buffer text = {0};
    for (uint32_t character = 1; character <= 0x10FFFF; character += 37) {
        buffer_clear(&text);
        text_add_character(&text, character);
        const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
        size_t at = 0;
        assert_int_equal(text_next(buffer_text(&text), &at), surrogate ? TEXT_INVALID : character);
        assert_int_equal(text_valid_length(text.bytes, text.length), surrogate ? 0 : text.length);
    }
    buffer_free(&text);
    assert_int_equal(text_valid_length("a\xC0\x80", 3), 1);
    assert_int_equal(text_valid_length("ab\xE2\x82", 4), 2);
}

/* This program never calls setlocale, so it runs in the C locale. */
static void text_is_measured_and_compared_in_any_locale(void **state)
{
    (void)state;
    assert_int_equal(text_width("北方é"), 5);
    assert_int_equal(text_fitting("北方", 3), strlen("北"));
    assert_true(text_same("CAFÉ", "café"));
    assert_true(text_hash("CAFÉ") == text_hash("café"));
    assert_false(text_same("cafe", "café"));
    assert_false(text_same("caf", "café"));
}

static void only_near_words_are_suggested(void **state)
{
    (void)state;
    Suggestion near = {.typed = "slove"};
    Suggestion far = {.typed = "xyzzy"};
    for (const char *const *word = (const char *[]){"save", "solve", "show", NULL}; *word; word++) {
        suggestion_offer(&near, *word);
        suggestion_offer(&far, *word);
    }
    assert_string_equal(near.nearest, "solve");
    assert_null(far.nearest);
}

static void a_full_list_of_notes_says_so(void **state)
{
    (void)state;
    Notes notes = {0};
    for (int i = 0; i < 100; i++)
        notes_add(&notes, "note %d", i);
    assert_int_equal(notes.count, NOTES_MOST);
    assert_string_equal(notes_at(&notes, 3), "note 3");
    assert_non_null(strstr(notes_at(&notes, NOTES_MOST - 1), "left out"));
    notes_free(&notes);
}

static void output_drops_control_characters_and_wraps_at_spaces(void **state)
{
    (void)state;
    Buffer text = {0};
    Output out = output_to_buffer(&text);
    out.width = 12;
    output_text(&out, STYLE_PLAIN, "\033[2J\xC2\x9B\xFF|\n");
    output_paragraph(&out, STYLE_PLAIN, 1, "one two three 0.1234567890123 four");
    assert_string_equal(buffer_text(&text), "?[2J??|\n one two\n three\n 0.1234567890123\n four\n");
    buffer_free(&text);
}

static void a_narrow_table_cuts_names_and_not_numbers(void **state)
{
    (void)state;
    Buffer text = {0};
    Output out = output_to_buffer(&text);
    out.width = 18;
    Table table = {0};
    table_column(&table, "firm", ALIGN_NAME);
    table_column(&table, "x", ALIGN_NUMBER);
    table_cell(&table, "a very long name");
    table_number(&table, 1234.567, 7);
    Error error;
    assert_true(table_finish(&table, &out, &error));
    assert_string_equal(buffer_text(&text), "firm             x\na very ~  1234.567\n");
    buffer_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_numbers_read_back),
        cmocka_unit_test(rounded_numbers_keep_their_whole_part),
        cmocka_unit_test(sums_keep_small_terms),
        cmocka_unit_test(characters_survive_encoding),
        cmocka_unit_test(text_is_measured_and_compared_in_any_locale),
        cmocka_unit_test(only_near_words_are_suggested),
        cmocka_unit_test(a_full_list_of_notes_says_so),
        cmocka_unit_test(output_drops_control_characters_and_wraps_at_spaces),
        cmocka_unit_test(a_narrow_table_cuts_names_and_not_numbers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
