#include "shell/sheet/amount.h"

#include "base/array.h"
#include "base/text.h"
#include "shell/sheet/numeral.h"

#include <stdlib.h>
#include <string.h>

typedef struct Currency {
    const char *sign;
    const char *code; /* or NULL */
} Currency;

/* A sign comes before any shorter one that it ends in. */
static const Currency currencies[] = {
    {"US$", NULL}, {"R$", "BRL"}, {"$", "USD"},  {"€", "EUR"},   {"£", "GBP"}, {"¥", "JPY"},
    {"￥", "CNY"}, {"₹", "INR"},  {"₩", "KRW"},  {"₽", "RUB"}, {"₺", "TRY"}, {"₫", "VND"},
    {"₪", "ILS"},  {"zł", "PLN"}, {"Kč", "CZK"}, {"Fr.", "CHF"}, {"¤", NULL},
};

static const char curly_apostrophe[] = "’";

static size_t length_if_starts(const char *text, const char *start)
{
    return start && text[0] == start[0] && strncmp(text, start, strlen(start)) == 0 ? strlen(start)
                                                                                    : 0;
}

static bool is_ascii_letter(char byte)
{
    return (unsigned char)byte < 0x80 && (character_is_letter((unsigned char)byte) || byte == '_');
}

static size_t code_length(const Notation *notation, const char *text, const char *code)
{
    double value = 0;
    const size_t length = length_if_starts(text, code);
    return length && !model_parameter_value(notation->model, code, &value) ? length : 0;
}

/* The length of the currency's sign or code at `cell + at`, or 0. */
static size_t take_currency(Notation *notation, const char *cell, size_t at)
{
    if (at > 0 && is_ascii_letter(cell[at - 1]) && is_ascii_letter(cell[at]))
        return 0;
    for (size_t i = 0; i < COUNT_OF(currencies); i++) {
        const char *sign = currencies[i].sign;
        const size_t length = length_if_starts(cell + at, sign) +
                              code_length(notation, cell + at, currencies[i].code);
        if (!length || (is_ascii_letter(cell[at]) && is_ascii_letter(cell[at + length])))
            continue;
        if (!notation->currency)
            notation->currency = sign;
        else if (sign != notation->currency && !notation->other_currency)
            notation->other_currency = sign;
        return length;
    }
    return 0;
}

/* The cell without currencies. Valid until the next call. */
static const char *bare_cell(Notation *notation, const char *cell)
{
    if (!cell[strspn(cell, "0123456789.,+-*/^() lnqx")]) /* most are so already */
        return cell;
    Buffer *bare = &notation->bare;
    buffer_clear(bare);
    for (size_t at = 0; cell[at];) {
        const size_t currency = is_digit(cell[at]) ? 0 : take_currency(notation, cell, at);
        const size_t apostrophe = length_if_starts(cell + at, curly_apostrophe);
        /* Digits on both sides, as in 12€50, must not close up into another number. */
        if (currency && !(at > 0 && is_digit(cell[at - 1]) && is_digit(cell[at + currency]))) {
            at += currency;
            continue;
        }
        if (bare->length > 0 || cell[at] != ' ')
            buffer_add_bytes(bare, apostrophe ? "'" : cell + at, 1);
        at += apostrophe ? apostrophe : 1;
    }
    while (bare->length > 0 && bare->bytes[bare->length - 1] == ' ')
        bare->bytes[--bare->length] = '\0';
    return buffer_text(bare);
}

static bool calls_min_or_max(const char *cell)
{
    for (; *cell; cell++)
        if ((*cell | 0x20) == 'm' &&
            (text_starts_with(cell, "min") || text_starts_with(cell, "max")))
            return true;
    return false;
}

/* The marks that may stand within the numerals of a cell. Spaces part thousands only in a cell that
 * is nothing but a number. A comma may part arguments, unless semicolons do that, as they do in
 * spreadsheets with decimal commas. */
static const char *marks_within(const char *cell)
{
    cell += cell[0] == '-' || cell[0] == '+';
    if (!cell[strspn(cell, "0123456789., '")])
        return "., '";
    return calls_min_or_max(cell) && !strchr(cell, ';') ? "." : ".,";
}

/* The offset of the next numeral from `at` on, or of the end. Digits that go on a name, as in q1,
 * or on a bare point, as in .5, are left to the formula. */
static size_t next_numeral(const char *cell, size_t at)
{
    while (cell[at] &&
           (!is_digit(cell[at]) || (at > 0 && (is_digit(cell[at - 1]) || cell[at - 1] == '.' ||
                                               is_ascii_letter(cell[at - 1])))))
        at++;
    return at;
}

void notation_observe(Notation *notation, const char *cell)
{
    cell = bare_cell(notation, cell);
    const char *marks = marks_within(cell);
    for (size_t at = next_numeral(cell, 0); cell[at];) {
        const Numeral numeral = numeral_read(cell + at, marks);
        if (numeral.well_formed && !numeral.doubtful) {
            notation->shows_point |= numeral.decimal == '.';
            notation->shows_comma |= numeral.decimal == ',';
        }
        at = next_numeral(cell, at + numeral.length);
    }
}

void notation_free(Notation *notation)
{
    buffer_free(&notation->bare);
}

/* The decimal mark by which to read a doubtful numeral that holds `mark`, or NUL. A point is what
 * it is in a formula, unless semicolons hint at a country where it parts thousands. */
static char settle(const Notation *notation, char mark)
{
    if (notation->shows_point != notation->shows_comma)
        return notation->shows_point ? '.' : ',';
    const bool no_hint = !notation->shows_comma && notation->separator != ';';
    return mark == '.' && no_hint ? '.' : '\0';
}

static bool add_doubtful(Notation *notation, const Numeral *numeral, Buffer *formula,
                         Notes *warnings, Error *error)
{
    const int length = (int)numeral->length;
    const int whole = length - 4;
    const char *text = numeral->text;
    const char *last_three = text + whole + 1;
    const char decimal = settle(notation, numeral->decimal);
    if (!decimal)
        return fail(error,
                    "%.*s has two readings; write %.*s%.3s if the mark parts thousands, or %.*s0 "
                    "if it is a decimal mark",
                    length, text, whole, text, last_three, length, text);
    const size_t start = formula->length;
    numeral_write(numeral, decimal, formula);
    const bool plain = numeral->decimal == '.' && decimal == '.' &&
                       (notation->shows_point || notation->separator == ',');
    if (!plain && !notation->warned && !formula->failed) {
        notes_add(warnings, "row %zu: %.*s was read as %s, taking the decimal mark to be a %s",
                  notation->row, length, text, formula->bytes + start,
                  decimal == '.' ? "point" : "comma");
        notation->warned = true;
    }
    return true;
}

/* Refuses what would pass for arithmetic, but means something else in a spreadsheet. */
static bool check_form(const char *cell, Error *error)
{
    const size_t length = strlen(cell);
    const char *slash = strchr(cell, '/');
    if (is_digit(cell[0]) && strspn(cell, "0123456789.,/-–") == length &&
        (strpbrk(cell, "-–") || (slash && strchr(slash + 1, '/'))))
        return fail(error, "it looks like a date or a range; give one number");
    if (cell[0] == '(' && strspn(cell + 1, "0123456789., ") + 2 == length &&
        cell[length - 1] == ')')
        return fail(error, "brackets may mark a negative amount; write it with a minus or without");
    return true;
}

static void add_between(Buffer *formula, const char *text, size_t length, bool semicolons_part)
{
    const size_t start = formula->length;
    buffer_add_bytes(formula, text, length);
    for (size_t at = start; semicolons_part && at < formula->length; at++)
        if (formula->bytes[at] == ';')
            formula->bytes[at] = ',';
}

bool amount_read(Notation *notation, const char *cell, Buffer *formula, Notes *warnings,
                 Error *error)
{
    buffer_clear(formula);
    cell = bare_cell(notation, cell);
    if (!check_form(cell, error))
        return false;
    const char *marks = marks_within(cell);
    const bool semicolons_part = strchr(cell, ';') && calls_min_or_max(cell);
    for (size_t at = 0; cell[at];) {
        const size_t start = next_numeral(cell, at);
        add_between(formula, cell + at, start - at, semicolons_part);
        if (!cell[start])
            break;
        const Numeral numeral = numeral_read(cell + start, marks);
        if (!numeral.well_formed)
            return fail(error, "the marks in this number fit neither decimals nor thousands");
        if (!numeral.doubtful)
            numeral_write(&numeral, numeral.decimal, formula);
        else if (!add_doubtful(notation, &numeral, formula, warnings, error))
            return false;
        at = start + numeral.length;
    }
    return !(formula->failed || notation->bare.failed) || fail_memory(error);
}

bool amount_is_number(const char *formula, double *number)
{
    char *end = NULL;
    if (formula[strspn(formula, "0123456789.+-eE")])
        return false;
    *number = strtod(formula, &end);
    return end > formula && !*end;
}
