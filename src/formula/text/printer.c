#include "formula/text/printer.h"

#include "base/number.h"
#include "formula/text/name.h"
#include "formula/tree.h"

#include <math.h>
#include <stdlib.h>

typedef struct Printer {
    const Node *nodes;
    const Links *links;
    const Notation *notation;
    Buffer *text;
} Printer;

/* How tightly a construct holds together. */
typedef enum Level {
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_SIGN,
    LEVEL_POWER,
    LEVEL_ATOM,
} Level;

static void print(const Printer *printer, size_t root, Level least);

static Level level_of(const Node *node)
{
    switch (node->op) {
    case OP_ADD:
    case OP_SUBTRACT:
        return LEVEL_SUM;
    case OP_MULTIPLY:
    case OP_DIVIDE:
        return LEVEL_PRODUCT;
    case OP_NEGATE:
        return LEVEL_SIGN;
    case OP_POWER:
        return LEVEL_POWER;
    default:
        return node->op == OP_NUMBER && node->number < 0 ? LEVEL_SIGN : LEVEL_ATOM;
    }
}

/* NULL for a number that has no name. */
static const char *builtin_name(const Printer *printer, const Node *node)
{
    if (node->number == M_PI && printer->notation->pi_is_taken)
        return NULL;
    const Builtin *builtin = NULL;
    for (size_t i = 0; (builtin = builtin_at(i)); i++)
        if (builtin->node.op == node->op && builtin->node.number == node->number)
            return builtin->name;
    return NULL;
}

static void print_number(const Printer *printer, const Node *node)
{
    const char *name = builtin_name(printer, node);
    const int digits = printer->notation->digits;
    const NumberText number =
        digits > 0 ? number_rounded(node->number, digits) : number_exact(node->number);
    buffer_add(printer->text, name ? name : number.text);
}

/* The node that is written last in a product or after a sign, brackets aside. */
static const Node *last_factor(const Printer *printer, size_t root)
{
    const Node *node = &printer->nodes[root];
    node -= node->op == OP_MULTIPLY || node->op == OP_DIVIDE;
    while (node->op == OP_NEGATE)
        node--;
    return node;
}

/* The sign of a product is left out only where the parser would have no doubt. */
static const char *times_sign(const Printer *printer, size_t product)
{
    const size_t left = printer->links[product].left;
    const Node *before = last_factor(printer, left);
    const Node *right = &printer->nodes[product - 1];
    const Node *after =
        right->op == OP_POWER ? &printer->nodes[printer->links[product - 1].left] : right;
    if (printer->nodes[left].op == OP_DIVIDE || before->op == OP_POWER ||
        level_of(right) == LEVEL_SIGN || (after->op == OP_NUMBER && !builtin_name(printer, after)))
        return " * ";
    const bool digits = before->op == OP_NUMBER && !builtin_name(printer, before);
    const bool variable = after->op == OP_VARIABLE || after->op == OP_PRICE;
    return level_of(after) < LEVEL_ATOM || (digits && variable) ? "" : " ";
}

static const char *sign_of(const Printer *printer, size_t operation)
{
    switch (printer->nodes[operation].op) {
    case OP_ADD:
        return " + ";
    case OP_SUBTRACT:
        return " - ";
    case OP_MULTIPLY:
        return times_sign(printer, operation);
    default:
        return last_factor(printer, printer->links[operation].left)->op == OP_POWER ? " / " : "/";
    }
}

/* A sum or product of many terms leans to the left as deep as it is long, so it takes a loop. */
static void print_chain(const Printer *printer, size_t root, Level level)
{
    size_t at = root;
    while (level_of(&printer->nodes[at]) == level)
        at = printer->links[at].left;
    print(printer, at, level);
    while (at != root) {
        at = printer->links[at].parent;
        buffer_add(printer->text, sign_of(printer, at));
        print(printer, at - 1, level + 1);
    }
}

static void print_bracketed(const Printer *printer, size_t root)
{
    buffer_add(printer->text, "(");
    print(printer, root, LEVEL_SUM);
    buffer_add(printer->text, ")");
}

static void print_power(const Printer *printer, size_t root)
{
    const Node *exponent = &printer->nodes[root - 1];
    print(printer, printer->links[root].left, LEVEL_ATOM);
    buffer_add(printer->text, "^");
    if (exponent->op == OP_NUMBER && exponent->number == 1)
        print_bracketed(printer, root - 1); /* or a division after it would be refused */
    else
        print(printer, root - 1, LEVEL_ATOM);
}

static void print_call(const Printer *printer, size_t root)
{
    buffer_format(printer->text, "%s(", builtin_name(printer, &printer->nodes[root]));
    if (op_arity(printer->nodes[root].op) == 2) {
        print(printer, printer->links[root].left, LEVEL_SUM);
        buffer_add(printer->text, ", ");
    }
    print(printer, root - 1, LEVEL_SUM);
    buffer_add(printer->text, ")");
}

/* In brackets, if it holds together less tightly than `least`. */
static void print(const Printer *printer, size_t root, Level least)
{
    const Node *node = &printer->nodes[root];
    const Level level = level_of(node);
    if (level < least) {
        print_bracketed(printer, root);
    } else if (node->op == OP_NUMBER) {
        print_number(printer, node);
    } else if (op_arity(node->op) == 0) {
        printer->notation->write_leaf(printer->notation->context, node, printer->text);
    } else if (level <= LEVEL_PRODUCT) {
        print_chain(printer, root, level);
    } else if (level == LEVEL_SIGN) {
        buffer_add(printer->text, "-");
        print(printer, root - 1, LEVEL_SIGN);
    } else if (level == LEVEL_POWER) {
        print_power(printer, root);
    } else {
        print_call(printer, root);
    }
}

void formula_print_part(const Formula *formula, size_t root, const Notation *notation, Buffer *text)
{
    Links *links = formula_links(formula);
    if (links)
        print(&(Printer){formula->nodes, links, notation, text}, root, LEVEL_SUM);
    else
        text->failed = true;
    free(links);
}

void formula_print(const Formula *formula, const Notation *notation, Buffer *text)
{
    formula_print_part(formula, formula->count - 1, notation, text);
}
