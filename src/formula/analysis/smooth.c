/* One pass over the formula, innermost operations first. By the time an abs, min or max is reached
 * its operands are smooth, so their signs say which side it takes. Constants are carried beside the
 * nodes rather than in them, out through every sum and every multiple. */
#include "formula/analysis/smooth.h"

#include "base/number.h"
#include "formula/polynomial.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A constant plus the nodes from `start` up to the next part, of which there may be none. */
typedef struct Part {
    size_t start;
    double constant;
} Part;

typedef struct Rewriter {
    Inquiry *inquiry;
    Node *nodes; /* with room for the most that can be written */
    size_t count;
} Rewriter;

static void emit(Rewriter *rewriter, Op op, double number)
{
    rewriter->nodes[rewriter->count++] = (Node){.op = op, .number = number};
}

static void emit_with_number(Rewriter *rewriter, Op op, double number)
{
    emit(rewriter, OP_NUMBER, number);
    emit(rewriter, op, 0);
}

static bool varies(const Rewriter *rewriter, Part last)
{
    return last.start < rewriter->count;
}

/* Moves the constant of a part that ends at `end` into its nodes. */
static void absorb_constant(Rewriter *rewriter, Part *part, size_t end)
{
    const Node added[] = {{.op = OP_NUMBER, .number = part->constant}, {.op = OP_ADD}};
    const size_t count = part->start == end ? 1 : part->constant != 0 ? 2 : 0;
    Node *place = rewriter->nodes + end;
    if (count > 0)
        memmove(place + count, place, (rewriter->count - end) * sizeof *place);
    memcpy(place, added, count * sizeof *place);
    rewriter->count += count;
    part->constant = 0;
}

/* The nodes from `start` to `end` as a formula; zero if there are none. */
static Formula *extract(const Rewriter *rewriter, size_t start, size_t end)
{
    static const Node zero = {.op = OP_NUMBER};
    Inquiry *inquiry = rewriter->inquiry;
    if (!effort_spend(inquiry->effort, 32 + 4 * (double)(end - start), inquiry->range.low,
                      inquiry->error))
        return NULL;
    return start == end ? formula_new(&zero, 1, inquiry->error)
                        : formula_new(rewriter->nodes + start, end - start, inquiry->error);
}

/* The part ends at `end`. If it is the last and vanishes under a root, its nodes are dropped. */
static bool require(Rewriter *rewriter, Part *part, size_t end, Domain domain)
{
    if (domain == DOMAIN_ALL)
        return true;
    Formula *smooth = extract(rewriter, part->start, end);
    bool vanishes = false;
    const bool kept =
        smooth &&
        operand_keeps_to(rewriter->inquiry, (Operand){smooth, part->constant}, domain, &vanishes);
    formula_release(smooth);
    if (vanishes && end == rewriter->count) {
        rewriter->count = part->start;
        part->constant = 0;
    }
    return kept;
}

static bool starts_negative(const Rewriter *rewriter, Part last, bool *negative)
{
    Formula *smooth = extract(rewriter, last.start, rewriter->count);
    const bool known = smooth && operand_starts_negative(
                                     rewriter->inquiry, (Operand){smooth, last.constant}, negative);
    formula_release(smooth);
    return known;
}

static void negate(Rewriter *rewriter, Part *last)
{
    last->constant = -last->constant;
    if (varies(rewriter, *last))
        emit(rewriter, OP_NEGATE, 0);
}

static bool take_size(Rewriter *rewriter, Part *last)
{
    bool negative = false;
    if (!starts_negative(rewriter, *last, &negative))
        return false;
    if (negative)
        negate(rewriter, last);
    return true;
}

/* Here and below the result replaces `left`. This only appends to the nodes. */
static void add(Rewriter *rewriter, Op op, Part *left, Part right)
{
    left->constant = op_apply(op, left->constant, right.constant);
    if (varies(rewriter, right) && left->start < right.start)
        emit(rewriter, op, 0);
    else if (varies(rewriter, right) && op == OP_SUBTRACT)
        emit(rewriter, OP_NEGATE, 0);
}

static bool choose(Rewriter *rewriter, Op op, Part *left, Part right)
{
    const size_t end = rewriter->count;
    Part difference = *left;
    bool left_is_less = false;
    add(rewriter, OP_SUBTRACT, &difference, right);
    if (!starts_negative(rewriter, difference, &left_is_less))
        return false;
    rewriter->count = right.start;
    if (left_is_less != (op == OP_MIN)) {
        memmove(rewriter->nodes + left->start, rewriter->nodes + right.start,
                (end - right.start) * sizeof(Node));
        rewriter->count = left->start + end - right.start;
        left->constant = right.constant;
    }
    return true;
}

/* sqrt((x - 5)^2) is abs(x - 5) in disguise, however the square is written. If the last part is the
 * square of a line, this puts that line in its place. */
static bool undo_square(Rewriter *rewriter, Part *last, bool *undone)
{
    Formula *smooth = extract(rewriter, last->start, rewriter->count);
    if (!smooth)
        return false;
    Curve curve;
    *undone = curve_recognise(smooth, &curve) && curve.family == FAMILY_QUADRATIC &&
              curve.square > 0 &&
              add_coefficients(curve.linear * curve.linear,
                               -4 * curve.square * (curve.constant + last->constant)) == 0;
    formula_release(smooth);
    if (*undone) {
        rewriter->count = last->start;
        emit(rewriter, OP_VARIABLE, 0);
        emit_with_number(rewriter, OP_MULTIPLY, sqrt(curve.square));
        last->constant = curve.linear / (2 * sqrt(curve.square));
    }
    return true;
}

static bool apply_unary(Rewriter *rewriter, Op op, Part *last)
{
    bool undone = false;
    if (op == OP_NEGATE) {
        negate(rewriter, last);
        return true;
    }
    if (op == OP_SQRT && !undo_square(rewriter, last, &undone))
        return false;
    if (op == OP_ABS || undone)
        return take_size(rewriter, last);
    const Domain domain = op == OP_EXP    ? DOMAIN_ALL
                          : op == OP_SQRT ? DOMAIN_ROOT
                                          : DOMAIN_LOGARITHM;
    if (!require(rewriter, last, rewriter->count, domain))
        return false;
    if (varies(rewriter, *last)) {
        absorb_constant(rewriter, last, rewriter->count);
        emit(rewriter, op, 0);
    } else {
        last->constant = op_apply(op, last->constant, 0);
    }
    return true;
}

/* For an operation that no constant can be carried through. */
static void combine(Rewriter *rewriter, Op op, Part *left, Part right)
{
    if (!varies(rewriter, *left)) {
        left->constant = op_apply(op, left->constant, right.constant);
        return;
    }
    absorb_constant(rewriter, &right, rewriter->count);
    absorb_constant(rewriter, left, right.start);
    emit(rewriter, op, 0);
}

static void multiply(Rewriter *rewriter, Op op, Part *left, Part right)
{
    const bool by_right = !varies(rewriter, right);
    if (!by_right && (op == OP_DIVIDE || left->start < right.start)) {
        combine(rewriter, op, left, right);
        return;
    }
    if (varies(rewriter, *left))
        emit_with_number(rewriter, op, by_right ? right.constant : left->constant);
    left->constant = op_apply(op, left->constant, right.constant);
}

static bool raise_to(Rewriter *rewriter, Part *base, Part exponent)
{
    const bool fixed = !varies(rewriter, exponent);
    const double number = exponent.constant;
    if (fixed && (number == 1 || number == 0.5))
        return number == 1 || apply_unary(rewriter, OP_SQRT, base);
    if (fixed && number == 0) {
        rewriter->count = base->start;
        base->constant = 1;
        return true;
    }
    const Domain domain = !fixed ? DOMAIN_BASE : number == floor(number) ? DOMAIN_ALL : DOMAIN_ROOT;
    if (!require(rewriter, base, exponent.start, domain))
        return false;
    if (fixed) {
        exponent.start = rewriter->count;
        if (number < 0 && !require(rewriter, base, exponent.start, DOMAIN_DIVISOR))
            return false;
    }
    combine(rewriter, OP_POWER, base, exponent);
    return true;
}

/* Intervals cannot see that x - x is zero, and x - min(x, 20) starts out so. */
static void cancel_if_same(Rewriter *rewriter, Part left, Part *right)
{
    const size_t count = right->start - left.start;
    if (count == rewriter->count - right->start &&
        nodes_same(rewriter->nodes + left.start, rewriter->nodes + right->start, count))
        rewriter->count = right->start = left.start;
}

static bool apply_binary(Rewriter *rewriter, Op op, Part *left, Part right)
{
    if (op == OP_MIN || op == OP_MAX)
        return choose(rewriter, op, left, right);
    if (op == OP_POWER)
        return raise_to(rewriter, left, right);
    if (op == OP_DIVIDE && !require(rewriter, &right, rewriter->count, DOMAIN_DIVISOR))
        return false;
    if (op == OP_SUBTRACT)
        cancel_if_same(rewriter, *left, &right);
    (op == OP_ADD || op == OP_SUBTRACT ? add : multiply)(rewriter, op, left, right);
    return true;
}

static bool rewrite(Rewriter *rewriter, const Formula *formula, double *constant)
{
    Part stack[FORMULA_STACK + 1];
    Part *top = stack;
    *top = (Part){0};
    for (size_t i = 0; i < formula->count; i++) {
        const Node *node = &formula->nodes[i];
        const int arity = op_arity(node->op);
        bool applied = true;
        if (arity == 0) {
            *++top = (Part){rewriter->count, node->op == OP_VARIABLE ? 0 : node->number};
            if (node->op == OP_VARIABLE)
                emit(rewriter, OP_VARIABLE, 0);
        } else if (arity == 1) {
            applied = apply_unary(rewriter, node->op, top);
        } else if (top > stack) {
            top--;
            applied = apply_binary(rewriter, node->op, top, top[1]);
        }
        if (!applied)
            return false;
        if (!isfinite(top->constant))
            return fail(rewriter->inquiry->error, "the cost is too large to compute at x = %s",
                        number_rounded(rewriter->inquiry->range.low, 6).text);
    }
    *constant = top->constant;
    return true;
}

bool smooth_from(const Formula *formula, Inquiry *inquiry, Curve *curve)
{
    /* No operation writes more than five nodes: two constants with their additions, and itself. */
    const size_t room = 5 * (size_t)formula->count;
    if (!effort_spend(inquiry->effort, (double)room, inquiry->range.low, inquiry->error))
        return false;
    Rewriter rewriter = {.inquiry = inquiry, .nodes = malloc(room * sizeof(Node))};
    if (!rewriter.nodes)
        return fail_memory(inquiry->error);
    double constant = 0;
    Formula *smooth =
        rewrite(&rewriter, formula, &constant) ? extract(&rewriter, 0, rewriter.count) : NULL;
    free(rewriter.nodes);
    if (!smooth)
        return false;
    if (!curve_recognise(smooth, curve))
        *curve = (Curve){.family = FAMILY_GENERAL};
    curve->smooth = smooth;
    curve->constant += constant;
    return true;
}
