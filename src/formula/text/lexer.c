#include "formula/text/lexer.h"

#include "base/array.h"
#include "base/text.h"
#include "formula/text/numeral.h"

#include <math.h>
#include <string.h>

enum {
    SQUARE_ROOT = 0x221A
};

typedef struct Bracket {
    size_t token;
    char closer;
    bool commas_separate;
} Bracket;

typedef struct Lexer {
    Span span;
    const Scope *scope;
    Tokens *tokens;
    size_t start; /* of the token being read */
    bool spaced;
    bool decimal_comma; /* a number has had one */
    Span doubtful;      /* a number such as 1.200; its text is NULL if there has been none */
    Bracket *open;
    size_t depth;
} Lexer;

bool fail_too_deep(Error *error, size_t offset)
{
    return fail_at(error, offset, "the formula is nested more than %d deep", FORMULA_DEEPEST);
}

static bool add_until(Lexer *lexer, TokenKind kind, Node node, size_t end, Error *error)
{
    Tokens *tokens = lexer->tokens;
    if (!RESERVE(tokens->items, tokens->capacity, tokens->count + 1))
        return fail_memory(error);
    tokens->items[tokens->count++] = (Token){.kind = kind,
                                             .spaced = lexer->spaced,
                                             .start = lexer->start,
                                             .end = end,
                                             .length = 1,
                                             .node = node};
    lexer->start = end;
    lexer->spaced = false;
    return true;
}

static bool add_node(Lexer *lexer, TokenKind kind, Node node, Error *error)
{
    return add_until(lexer, kind, node, lexer->span.at, error);
}

static bool add(Lexer *lexer, TokenKind kind, Error *error)
{
    return add_node(lexer, kind, (Node){0}, error);
}

/* NULL at the start. */
static const Token *last_token(const Lexer *lexer)
{
    return lexer->tokens->count > 0 ? &lexer->tokens->items[lexer->tokens->count - 1] : NULL;
}

static bool commas_separate(const Lexer *lexer)
{
    return lexer->depth > 0 && lexer->open[lexer->depth - 1].commas_separate;
}

static Excerpt typed(const Lexer *lexer)
{
    return excerpt_between(lexer->span.text, lexer->start, lexer->span.at);
}

/* Pasting turns a raised exponent of e into plain text, as in 50e-0.1x. `ahead` follows the e. */
static bool check_after_e(const Lexer *lexer, Span ahead, Error *error)
{
    const size_t sign = ahead.at;
    const bool negative = span_take(&ahead, '-');
    const size_t start = ahead.at;
    bool letters = false;
    while (numeral_starts(ahead) || (negative && character_is_letter(span_peek(ahead))))
        letters |= character_is_letter(span_next(&ahead));
    /* With no number before it and no letter after, as in (e-1)x, it is plain arithmetic. */
    const bool bare = !numeral_starts((Span){ahead.text, lexer->start, sign});
    Span beyond = ahead;
    span_skip_spaces(&beyond);
    Name next;
    letters |= name_take(&beyond, &next);
    if (ahead.at == start || (bare && !letters))
        return true;
    const Excerpt base = excerpt_between(ahead.text, lexer->start, sign);
    const Excerpt raised = excerpt_between(ahead.text, sign, ahead.at);
    return fail_at(error, lexer->start, "%s%s has two readings: write %s^(%s) or %s %c %s",
                   base.text, raised.text, base.text, raised.text, base.text, negative ? '-' : '*',
                   excerpt_between(ahead.text, start, ahead.at).text);
}

/* Refuses what only looks like a number and then something else. */
static bool check_number_end(const Lexer *lexer, Error *error)
{
    Span ahead = lexer->span;
    if (strncmp(ahead.text + ahead.at, "·", strlen("·")) == 0 &&
        strcmp(typed(lexer).text, "0") == 0)
        return fail_at(error, ahead.at,
                       "a raised dot after 0 has two readings: write a full stop "
                       "for a decimal point, or * for a product");
    return !span_take(&ahead, 'e') || check_after_e(lexer, ahead, error);
}

/* Whoever writes 0,5 for a half writes 1.200 for twelve hundred. */
static bool check_marks(Lexer *lexer, Marks marks, Error *error)
{
    lexer->decimal_comma |= marks == MARKS_DECIMAL_COMMA;
    if (marks == MARKS_POINT_MAY_GROUP)
        lexer->doubtful = (Span){lexer->span.text, lexer->start, lexer->span.at};
    const Span doubtful = lexer->doubtful;
    if (!lexer->decimal_comma || !doubtful.text)
        return true;
    return fail_at(error, doubtful.at,
                   "%s has two readings beside a decimal comma: leave the point out for "
                   "thousands, or write decimal points throughout",
                   excerpt_between(doubtful.text, doubtful.at, doubtful.end).text);
}

static bool read_number(Lexer *lexer, Error *error)
{
    const Token *before = last_token(lexer);
    Span ahead = lexer->span;
    if (before && before->kind == TOKEN_COMMA && !lexer->spaced && span_take(&ahead, '0') &&
        symbol_is_digit(span_peek(ahead)))
        return fail_at(error, before->start,
                       "inside min and max a comma separates the two arguments: write numbers "
                       "there without commas, such as 1000 or 0.05");
    Node node = {.op = OP_NUMBER};
    Marks marks = MARKS_PLAIN;
    return numeral_scan(&lexer->span, commas_separate(lexer), &node.number, &marks, error) &&
           check_marks(lexer, marks, error) && check_number_end(lexer, error) &&
           add_node(lexer, TOKEN_NUMBER, node, error);
}

static bool add_name(Lexer *lexer, const char *name, size_t end, Error *error)
{
    const Scope *scope = lexer->scope;
    const Builtin *builtin = builtin_find(name);
    Node node = {0};
    if (builtin && scope->knows(scope->context, name) == NAME_UNKNOWN) {
        node = builtin->node;
        const Span rest = {lexer->span.text, end, lexer->span.end};
        if (node.number == M_E && !check_after_e(lexer, rest, error))
            return false;
    } else if (!scope->resolve(scope->context, name, &node, error)) {
        return fail_placed(error, lexer->start);
    }
    return add_until(lexer, op_arity(node.op) > 0 ? TOKEN_FUNCTION : TOKEN_LEAF, node, end, error);
}

static bool add_names(Lexer *lexer, Name *name, Error *error)
{
    if (name->too_long)
        return fail_at(error, lexer->start, "a name may take %d bytes at most", NAME_MOST_BYTES);
    Split split;
    if (!name_split(name, lexer->scope, &split, error))
        return false;
    for (size_t i = 0, start = 0; i < split.count; start = split.ends[i++]) {
        const size_t end = split.ends[i];
        const char following = name->text[end];
        name->text[end] = '\0';
        if (!add_name(lexer, name->text + start, following ? name->offsets[end] : lexer->span.at,
                      error))
            return false;
        name->text[end] = following;
    }
    return true;
}

/* What follows a backslash. */
static bool read_latex(Lexer *lexer, Error *error)
{
    Name name;
    if (span_take(&lexer->span, ',') || span_take(&lexer->span, ' ')) {
        lexer->spaced = true;
        return true;
    }
    if (!name_take(&lexer->span, &name))
        return fail_at(error, lexer->start, "unexpected '\\'");
    if (text_same(name.text, "left") || text_same(name.text, "right"))
        return true;
    if (text_same(name.text, "cdot") || text_same(name.text, "times"))
        return add(lexer, TOKEN_TIMES, error);
    if (text_same(name.text, "frac") || text_same(name.text, "tfrac"))
        return add_node(lexer, TOKEN_FUNCTION, (Node){.op = OP_DIVIDE}, error);
    return add_name(lexer, name.text, lexer->span.at, error);
}

static bool open_bracket(Lexer *lexer, char closer, Error *error)
{
    if (lexer->depth == FORMULA_DEEPEST)
        return fail_too_deep(error, lexer->start);
    const Token *before = last_token(lexer);
    const bool of_two = before && (before->node.op == OP_MIN || before->node.op == OP_MAX);
    lexer->open[lexer->depth++] = (Bracket){lexer->tokens->count, closer, of_two};
    return add(lexer, TOKEN_OPEN, error);
}

static bool close_bracket(Lexer *lexer, char closer, Error *error)
{
    if (lexer->depth == 0)
        return fail_at(error, lexer->start, "this '%c' closes no bracket", closer);
    const Bracket *bracket = &lexer->open[--lexer->depth];
    if (bracket->closer != closer)
        return fail_at(error, lexer->start, "expected '%c' to close the bracket, not '%c'",
                       bracket->closer, closer);
    lexer->tokens->items[bracket->token].length = lexer->tokens->count - bracket->token + 1;
    return add(lexer, TOKEN_CLOSE, error);
}

static bool refuse_symbol(const Lexer *lexer, uint32_t symbol, Error *error)
{
    static const struct {
        const char *symbols, *advice;
    } advice[] = {
        {"|", "write an absolute value as abs(x)"},
        {"%", "write a percentage as a decimal, such as 0.05"},
        {",;", "only min and max take two arguments, with a comma between them"},
        {"=", "a formula has one left side at most, such as C(q) ="},
        {"<>", "write a range with minimum and capacity, and cases with min and max"},
    };
    for (size_t i = 0; i < COUNT_OF(advice) && symbol < 0x80; i++)
        if (strchr(advice[i].symbols, (int)symbol))
            return fail_at(error, lexer->start, "unexpected '%c': %s", (int)symbol,
                           advice[i].advice);
    if (character_is_control(symbol) || symbol == TEXT_INVALID || character_width(symbol) == 0)
        return fail_at(error, lexer->start, "unexpected character U+%04X", (unsigned)symbol);
    return fail_at(error, lexer->start, "unexpected '%s'", typed(lexer).text);
}

static bool read_symbol(Lexer *lexer, Error *error)
{
    const uint32_t symbol = span_next(&lexer->span);
    switch (symbol) {
    case '+':
        return add(lexer, TOKEN_PLUS, error);
    case '-':
        return add(lexer, TOKEN_MINUS, error);
    case '*':
        return add(lexer, span_take(&lexer->span, '*') ? TOKEN_POWER : TOKEN_TIMES, error);
    case '/':
        return add(lexer, TOKEN_DIVIDE, error);
    case '^':
        return add(lexer, TOKEN_POWER, error);
    case SQUARE_ROOT:
        return add_node(lexer, TOKEN_FUNCTION, (Node){.op = OP_SQRT}, error);
    case '(':
        return open_bracket(lexer, ')', error);
    case '[':
        return open_bracket(lexer, ']', error);
    case '{':
        return open_bracket(lexer, '}', error);
    case ')':
    case ']':
    case '}':
        return close_bracket(lexer, (char)symbol, error);
    case '\\':
        return read_latex(lexer, error);
    default:
        if (symbol == ',' && commas_separate(lexer))
            return add(lexer, TOKEN_COMMA, error);
        return refuse_symbol(lexer, symbol, error);
    }
}

static bool read_token(Lexer *lexer, Error *error)
{
    Name name;
    Node number = {.op = OP_NUMBER};
    if (numeral_starts(lexer->span))
        return read_number(lexer, error);
    if (name_take(&lexer->span, &name))
        return add_names(lexer, &name, error);
    if (numeral_take_fraction(&lexer->span, &number.number))
        return add_node(lexer, TOKEN_NUMBER, number, error);
    if (numeral_take_superscript(&lexer->span, &number.number))
        return add_node(lexer, TOKEN_SUPERSCRIPT, number, error);
    return read_symbol(lexer, error);
}

bool tokens_read(Span span, const Scope *scope, Tokens *tokens, Error *error)
{
    enum {
        USUAL_TOKENS = 14
    };
    *tokens = (Tokens){.text = span.text};
    if (!RESERVE(tokens->items, tokens->capacity, USUAL_TOKENS))
        return fail_memory(error);
    Bracket open[FORMULA_DEEPEST];
    Lexer lexer = {.span = span, .scope = scope, .tokens = tokens, .open = open};
    for (;;) {
        lexer.spaced |= span_skip_spaces(&lexer.span);
        lexer.start = lexer.span.at;
        if (!span_peek(lexer.span))
            break;
        if (!read_token(&lexer, error))
            return false;
    }
    if (lexer.depth > 0)
        return fail_at(error, tokens->items[lexer.open[lexer.depth - 1].token].start,
                       "this bracket is never closed");
    return add(&lexer, TOKEN_END, error);
}
