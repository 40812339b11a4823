#include "formula/text/ambiguity.h"

#include <math.h>

static bool is_raising(const Token *token)
{
    return token->kind == TOKEN_POWER || token->kind == TOKEN_SUPERSCRIPT;
}

/* The last token of the factors that start at, or after the operator at, `token`. */
static const Token *last_of_factors(const Token *token)
{
    for (token += token->length;; token += token->length) {
        const bool signed_operand = token->kind == TOKEN_MINUS && token[-1].kind == TOKEN_POWER;
        if (!token_starts_operand(token) && !is_raising(token) && !signed_operand)
            return token - 1;
    }
}

static bool refuse_binding(Construct construct, Error *error)
{
    const char *text = construct.text;
    const size_t start = construct.first->start;
    const size_t operand = construct.operand->start;
    const size_t middle = construct.next[-1].end;
    const size_t end = last_of_factors(construct.next)->end;
    return fail_at(error, construct.next->start, "%s has two readings: write %s(%s) or (%s)%s",
                   excerpt_between(text, start, end).text,
                   excerpt_between(text, start, construct.operand[-1].end).text,
                   excerpt_between(text, operand, end).text,
                   excerpt_between(text, start, middle).text,
                   excerpt_between(text, middle, end).text);
}

static bool operand_is_bracketed(Construct construct)
{
    return construct.operand->kind == TOKEN_OPEN &&
           construct.operand + construct.operand->length == construct.next;
}

static bool is_variable(const Token *token)
{
    return token->kind == TOKEN_LEAF &&
           (token->node.op == OP_VARIABLE || token->node.op == OP_PRICE);
}

static bool has_variable(const Token *first, const Token *end)
{
    for (; first < end; first++)
        if (is_variable(first))
            return true;
    return false;
}

/* Whether it ends in one number over another, such as 1/2, which reads as a coefficient. */
static bool ends_in_fraction(Construct quotient)
{
    const Token *above = quotient.operand - 2;
    if (quotient.operand->kind != TOKEN_NUMBER || quotient.next != quotient.operand + 1 ||
        above->kind != TOKEN_NUMBER)
        return false;
    return above == quotient.first || above[-1].kind == TOKEN_TIMES ||
           (above - 1 == quotient.first && !token_starts_operand(quotient.first));
}

bool check_quotient(Construct quotient, Error *error)
{
    const Token *next = quotient.next;
    if (!token_starts_operand(next) || next->kind == TOKEN_NUMBER)
        return true;
    /* 1/2x is half of x in every problem set, but 1/2b is as often 1/(2b). */
    if (ends_in_fraction(quotient) &&
        (next->spaced || is_variable(next) || next->kind == TOKEN_OPEN))
        return true;
    if (operand_is_bracketed(quotient) && next->spaced && next->kind != TOKEN_OPEN)
        return true;
    return refuse_binding(quotient, error);
}

/* The exponent without its sign, if that is one token; otherwise NULL. */
static const Token *lone_exponent(Construct power)
{
    const Token *token = power.operand + !token_starts_operand(power.operand);
    return token + 1 == power.next ? token : NULL;
}

static bool is_whole(const Token *token)
{
    return token && token->kind == TOKEN_NUMBER && token->node.number == floor(token->node.number);
}

static bool base_is_e(Construct power)
{
    return power.first->kind == TOKEN_LEAF && power.first->node.number == M_E;
}

/* x^2 ln(x), x^2(1 + x) and 10^-5 Q are plain products; e^2 x and x^2b are not. */
static bool factor_is_apart(Construct power)
{
    const Token *exponent = lone_exponent(power);
    if (!exponent || is_variable(exponent) || base_is_e(power))
        return false;
    if (!has_variable(power.first, power.operand))
        return power.next->spaced && is_whole(exponent);
    return power.next->spaced || (exponent->kind == TOKEN_NUMBER && power.next->kind != TOKEN_LEAF);
}

/* Nobody raises to the power 1, and x^3/2 spells a familiar exponent; x^2/2 and x^3/100 do not. */
static bool may_be_fractional(Construct power)
{
    const Token *above = lone_exponent(power);
    const Token *below = power.next + 1;
    if (is_whole(above) && above->node.number == 1)
        return true;
    if (power.next->spaced)
        return false;
    if (has_variable(power.operand, power.next))
        return true;
    if (!is_whole(above) || !is_whole(below) || below->node.number < 2 || below->node.number > 4)
        return false;
    return fmod(above->node.number, below->node.number == 3 ? 3 : 2) != 0;
}

bool check_power(Construct power, Error *error)
{
    const Token *next = power.next;
    bool clear = true;
    if (operand_is_bracketed(power) || next->kind == TOKEN_NUMBER)
        return true;
    if (token_starts_operand(next))
        clear = factor_is_apart(power);
    else if (next->kind == TOKEN_DIVIDE)
        clear = !may_be_fractional(power);
    else if (next->kind == TOKEN_TIMES)
        clear = next->spaced || !base_is_e(power) || has_variable(power.operand, next);
    return clear || refuse_binding(power, error);
}

bool check_superscript(Construct power, Error *error)
{
    return !is_raising(power.next) ||
           fail_at(error, power.next->start,
                   "a power of a power has two readings: write (a^b)^c or a^(b^c)");
}

bool check_bare_call(Construct call, Error *error)
{
    const Token *next = call.next;
    if (token_starts_operand(next) || is_raising(next) ||
        (!next->spaced && (next->kind == TOKEN_DIVIDE || next->kind == TOKEN_TIMES)))
        return refuse_binding(call, error);
    return true;
}

/* In sqrt[3]{x} and log[2](x) the constant is the root's degree or the logarithm's base. */
bool check_call(Construct call, Error *error)
{
    const Op op = call.first->node.op;
    const char bracket = call.text[call.operand->start];
    if (!token_starts_operand(call.next) || has_variable(call.operand, call.next))
        return true;
    if (op == OP_SQRT && bracket == '[')
        return fail_at(error, call.first->start, "write a higher root as a power, such as x^(1/3)");
    if (op == OP_LN && (bracket == '[' || (bracket == '{' && call.next->kind == TOKEN_OPEN)))
        return fail_at(error, call.first->start,
                       "write a logarithm to base 2, say, as ln(x)/ln(2)");
    return true;
}

bool check_juxtaposition(const char *text, const Token *factor, Error *error)
{
    const Token *before = factor - 1;
    if (before->kind == TOKEN_NUMBER && factor->node.op == OP_DIVIDE)
        return fail_at(error, factor->start,
                       "a fraction after a number has two readings: put + or * between them");
    if (factor->kind != TOKEN_NUMBER)
        return true;
    const Excerpt both = excerpt_between(text, before->start, factor->end);
    const Excerpt left = excerpt_between(text, before->start, before->end);
    const Excerpt right = excerpt_between(text, factor->start, factor->end);
    if (before->kind != TOKEN_NUMBER)
        return fail_at(error, factor->start,
                       "the %s after '%s' has two readings: write ^%s for a power or *%s for a "
                       "product",
                       right.text, left.text, right.text, right.text);
    const bool digits = factor->spaced && symbol_is_digit((unsigned char)right.text[0]) &&
                        factor[1].kind != TOKEN_DIVIDE;
    return fail_at(error, factor->start, "%s has two readings: write %s%s%s or %s*%s", both.text,
                   left.text, digits ? "" : " + ", right.text, left.text, right.text);
}
