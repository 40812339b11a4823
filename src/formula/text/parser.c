#include "formula/text/parser.h"

#include "formula/text/ambiguity.h"

#include <math.h>
#include <stdlib.h>

typedef struct Parser {
    const char *text;
    const Token *token; /* the next one */
    Node *nodes;        /* with room for all that the tokens can give */
    size_t count;
    int depth; /* of signs, exponents and bare calls; the lexer has limited that of brackets */
} Parser;

/* An operator takes the operand on its left if `left` exceeds the priority of the one before it,
 * and reads its own right operand at priority `right`. */
typedef struct Operator {
    Op op;
    int left, right;
} Operator;

enum {
    PRIORITY_OF_SIGN = 3
};

static const Operator operators[TOKEN_KIND_COUNT] = {
    [TOKEN_PLUS] = {OP_ADD, 1, 1},       [TOKEN_MINUS] = {OP_SUBTRACT, 1, 1},
    [TOKEN_TIMES] = {OP_MULTIPLY, 2, 2}, [TOKEN_DIVIDE] = {OP_DIVIDE, 2, 2},
    [TOKEN_POWER] = {OP_POWER, 5, 4},    [TOKEN_SUPERSCRIPT] = {OP_POWER, 5, 4},
};

static bool parse_expression(Parser *parser, int priority, Error *error);
static bool parse_operand(Parser *parser, Error *error);

static bool emit(Parser *parser, Node node)
{
    parser->nodes[parser->count++] = node;
    return true;
}

static bool emit_op(Parser *parser, Op op)
{
    return emit(parser, (Node){.op = op});
}

static bool take(Parser *parser, TokenKind kind)
{
    const bool found = parser->token->kind == kind;
    parser->token += found;
    return found;
}

static Excerpt typed(const Parser *parser, const Token *token)
{
    return excerpt_between(parser->text, token->start, token->end);
}

static Construct construct_from(const Parser *parser, const Token *first, const Token *operand)
{
    return (Construct){parser->text, first, operand, parser->token};
}

static bool descend(Parser *parser, Error *error)
{
    return ++parser->depth <= FORMULA_DEEPEST || fail_too_deep(error, parser->token->start);
}

static bool ascend(Parser *parser)
{
    parser->depth--;
    return true;
}

static bool parse_nested(Parser *parser, int priority, Error *error)
{
    return descend(parser, error) && parse_expression(parser, priority, error) && ascend(parser);
}

/* An expression ends only at a comma or at the end of its brackets, and the lexer has seen to it
 * that these have no comma. */
static bool parse_brackets(Parser *parser, Error *error)
{
    if (!take(parser, TOKEN_OPEN))
        return fail_at(error, parser->token->start, "expected a bracket");
    return parse_expression(parser, 0, error) && take(parser, TOKEN_CLOSE);
}

static bool parse_two_arguments(Parser *parser, const Token *function, Error *error)
{
    const bool least = function->node.op == OP_MIN;
    const char *name = least ? "min" : "max";
    if (!take(parser, TOKEN_OPEN))
        return fail_at(error, function->start,
                       "%s takes two arguments in brackets, as in %s(x, 20); a firm's %s", name,
                       name, least ? "least output is its minimum" : "most output is its capacity");
    if (!parse_expression(parser, 0, error))
        return false;
    if (!take(parser, TOKEN_COMMA))
        return fail_at(error, parser->token->start, "%s takes exactly two arguments", name);
    if (!parse_expression(parser, 0, error))
        return false;
    return take(parser, TOKEN_CLOSE) ||
           fail_at(error, parser->token->start,
                   "%s takes exactly two arguments, and every comma directly inside it separates "
                   "them: write numbers there as 1000 or 0.5",
                   name);
}

/* LaTeX's \frac{A}{B}. */
static bool parse_fraction(Parser *parser, Error *error)
{
    if (!parse_brackets(parser, error))
        return false;
    return parse_brackets(parser, error);
}

static bool parse_arguments(Parser *parser, const Token *function, Error *error)
{
    const Token *argument = parser->token;
    if (function->node.op == OP_DIVIDE)
        return parse_fraction(parser, error);
    if (op_arity(function->node.op) == 2)
        return parse_two_arguments(parser, function, error);
    if (argument->kind == TOKEN_OPEN)
        return parse_brackets(parser, error) &&
               check_call(construct_from(parser, function, argument), error);
    if (!token_starts_operand(argument))
        return fail_at(error, argument->start, "expected the argument of %s, in brackets",
                       typed(parser, function).text);
    return descend(parser, error) && parse_operand(parser, error) && ascend(parser) &&
           check_bare_call(construct_from(parser, function, argument), error);
}

static bool parse_operand(Parser *parser, Error *error)
{
    const Token *token = parser->token;
    if (take(parser, TOKEN_NUMBER) || take(parser, TOKEN_LEAF))
        return emit(parser, token->node);
    if (take(parser, TOKEN_FUNCTION))
        return parse_arguments(parser, token, error) && emit(parser, token->node);
    if (take(parser, TOKEN_MINUS))
        return parse_nested(parser, PRIORITY_OF_SIGN, error) && emit_op(parser, OP_NEGATE);
    if (take(parser, TOKEN_PLUS))
        return parse_nested(parser, PRIORITY_OF_SIGN, error);
    if (token->kind == TOKEN_OPEN)
        return parse_brackets(parser, error);
    if (token->kind != TOKEN_END)
        return fail_at(error, token->start, "expected a number, a name or a bracket before '%s'",
                       typed(parser, token).text);
    return fail_at(error, token->start, "the formula stops short after '%s'",
                   typed(parser, token - 1).text);
}

static bool parse_superscript(Parser *parser, const Token *first, Error *error)
{
    const Token *exponent = parser->token++;
    emit(parser, (Node){.op = OP_NUMBER, .number = fabs(exponent->node.number)});
    if (exponent->node.number < 0)
        emit_op(parser, OP_NEGATE);
    return check_superscript(construct_from(parser, first, exponent), error);
}

/* The operator that comes next, if it is written, and its right operand. */
static bool parse_right(Parser *parser, const Token *first, const Operator *infix, Error *error)
{
    if (token_starts_operand(parser->token))
        return check_juxtaposition(parser->text, parser->token, error) &&
               parse_expression(parser, infix->right, error);
    if (parser->token->kind == TOKEN_SUPERSCRIPT)
        return parse_superscript(parser, first, error);
    const Token *operand = ++parser->token;
    if (infix->op == OP_POWER)
        return parse_nested(parser, infix->right, error) &&
               check_power(construct_from(parser, first, operand), error);
    return parse_expression(parser, infix->right, error) &&
           (infix->op != OP_DIVIDE ||
            check_quotient(construct_from(parser, first, operand), error));
}

static bool parse_expression(Parser *parser, int priority, Error *error)
{
    const Token *first = parser->token;
    if (!parse_operand(parser, error))
        return false;
    for (;;) {
        const Operator *infix =
            &operators[token_starts_operand(parser->token) ? TOKEN_TIMES : parser->token->kind];
        if (infix->left <= priority)
            return true;
        if (!parse_right(parser, first, infix, error))
            return false;
        emit_op(parser, infix->op);
    }
}

static Formula *parse_tokens(const Tokens *tokens, Error *error)
{
    enum {
        MOST_NODES_A_TOKEN = 3 /* those of a negative superscript */
    };
    Parser parser = {.text = tokens->text, .token = tokens->items};
    parser.nodes = malloc(tokens->count * MOST_NODES_A_TOKEN * sizeof *parser.nodes);
    Formula *formula = NULL;
    if (!parser.nodes)
        fail_memory(error);
    else if (parser.token->kind == TOKEN_END)
        fail_at(error, parser.token->start, "expected a formula");
    else if (parse_expression(&parser, 0, error))
        formula = formula_new(parser.nodes, parser.count, error);
    free(parser.nodes);
    return formula;
}

Formula *formula_parse(Span span, const Scope *scope, Error *error)
{
    Tokens tokens;
    Formula *formula =
        tokens_read(span, scope, &tokens, error) ? parse_tokens(&tokens, error) : NULL;
    free(tokens.items);
    return formula;
}
