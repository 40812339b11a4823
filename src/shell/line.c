#include "shell/line.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool ends_word(uint32_t character)
{
    return character == 0 || character_is_space(character);
}

static uint32_t peek(const char *text, size_t at)
{
    return text_next(text, &at);
}

bool line_more(Line *line)
{
    while (character_is_space(peek(line->text, line->at)))
        text_next(line->text, &line->at);
    return line->text[line->at] != '\0' && line->text[line->at] != '#';
}

bool line_keyword(Line *line, const char *keyword)
{
    if (!line_more(line) || !text_starts_with(line->text + line->at, keyword))
        return false;
    size_t end = line->at;
    for (size_t at = 0; keyword[at]; text_next(keyword, &at))
        text_next(line->text, &end);
    if (!ends_word(peek(line->text, end)) && line->text[end] != '#')
        return false;
    line->at = end;
    return true;
}

/* Word processors curl quotes either way, and each language has its own, so any double quote
 * closes a curly one. A straight quote is closed only by its like, so that it can hold the rest. */
static bool is_double_quote(uint32_t character)
{
    return character == '"' || (character >= 0x201C && character <= 0x201F) || character == 0xAB ||
           character == 0xBB;
}

static bool is_single_quote(uint32_t character)
{
    return character == '\'' || (character >= 0x2018 && character <= 0x201B);
}

static bool closes(uint32_t opening, uint32_t character)
{
    if (opening == '"' || opening == '\'')
        return character == opening;
    return is_double_quote(opening) ? is_double_quote(character) : is_single_quote(character);
}

static bool keep(Word *word, size_t *length, const char *bytes, size_t count, Error *error)
{
    if (*length + count > WORD_MOST_BYTES)
        return fail_at(error, word->offset, "this word is longer than %d bytes", WORD_MOST_BYTES);
    memcpy(word->text + *length, bytes, count);
    *length += count;
    word->text[*length] = '\0';
    return true;
}

static bool read_quoted(Line *line, Word *word, Error *error)
{
    const uint32_t opening = text_next(line->text, &line->at);
    for (size_t length = 0;;) {
        const size_t start = line->at;
        const uint32_t character = text_next(line->text, &line->at);
        const size_t size = line->at - start;
        if (character == 0)
            return fail_at(error, word->offset, "this quote is never closed");
        if (closes(opening, character)) {
            if (peek(line->text, line->at) != character)
                return true;
            text_next(line->text, &line->at);
        }
        if (!keep(word, &length, line->text + start, size, error))
            return false;
    }
}

bool line_word(Line *line, const char *what, Word *word, Error *error)
{
    const bool present = line_more(line);
    const uint32_t first = peek(line->text, line->at);
    word->offset = line->at;
    word->quoted = is_double_quote(first) || is_single_quote(first);
    word->text[0] = '\0';
    if (!present)
        return fail_at(error, line->at, "expected %s", what);
    if (word->quoted)
        return read_quoted(line, word, error);
    while (!ends_word(peek(line->text, line->at)) && line->text[line->at] != '#')
        text_next(line->text, &line->at);
    size_t length = 0;
    return keep(word, &length, line->text + word->offset, line->at - word->offset, error);
}

/* strtod alone would also take "inf", "nan" and hexadecimal. */
static bool is_plain_number(const char *text, double *number)
{
    static const char minus[] = "−";
    const bool pasted_minus = strncmp(text, minus, strlen(minus)) == 0;
    text += pasted_minus ? strlen(minus) : 0;
    char *end = NULL;
    *number = strtod(text, &end) * (pasted_minus ? -1 : 1);
    return end != text && !*end && !text[strspn(text, "0123456789.eE+-")] && isfinite(*number);
}

bool line_number(Line *line, const char *what, double *number, Error *error)
{
    Word word;
    if (!line_word(line, what, &word, error))
        return false;
    if (is_plain_number(word.text, number))
        return true;
    return fail_at(error, word.offset, "expected %s, not `%.40s`%s", what, word.text,
                   strchr(word.text, ',') ? "; write plain numbers here, such as 1250.5, with "
                                            "spaces between them"
                                          : "");
}

bool line_count(Line *line, const char *what, size_t least, size_t most, size_t *count,
                Error *error)
{
    line_more(line);
    const size_t offset = line->at;
    double number = 0;
    if (!line_number(line, what, &number, error))
        return false;
    const double exact_limit = 0x1p53;
    if (number == floor(number) && number >= (double)least &&
        number <= fmin((double)most, exact_limit)) {
        *count = (size_t)number;
        return true;
    }
    if ((double)most >= exact_limit && number <= exact_limit)
        return fail_at(error, offset, "expected %s: a whole number, %zu or more", what, least);
    return fail_at(error, offset, "expected %s: a whole number from %zu to %.0f", what, least,
                   fmin((double)most, exact_limit));
}

static bool refuse_choice(const Word *word, const char *what, const char *const *choices,
                          Error *error)
{
    Buffer list = {0};
    for (size_t i = 0; choices[i]; i++)
        buffer_format(&list, "%s%s", i == 0 ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    fail_at(error, word->offset, "expected %s: %s", what, buffer_text(&list));
    buffer_free(&list);
    return false;
}

bool line_choice(Line *line, const char *what, const char *const *choices, size_t *choice,
                 Error *error)
{
    Word word;
    if (!line_word(line, what, &word, error))
        return refuse_choice(&word, what, choices, error);
    size_t matches = 0;
    for (size_t i = 0; choices[i] && word.text[0]; i++) {
        if (!text_starts_with(choices[i], word.text))
            continue;
        *choice = i;
        if (text_same(choices[i], word.text))
            return true;
        matches++;
    }
    return matches == 1 || refuse_choice(&word, what, choices, error);
}

bool line_end(Line *line, Error *error)
{
    if (!line_more(line))
        return true;
    const char *rest = line->text + line->at;
    return fail_at(error, line->at, "unexpected `%.*s` after the command",
                   (int)text_fitting(rest, 30), rest);
}
