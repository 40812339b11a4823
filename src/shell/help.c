#include "shell/help.h"

#include "base/array.h"

static const HelpTopic topics[] = {
    {"formulas",
     "Operators  + - * / ^ and brackets. A product needs no sign: 2x, 240 ln(1 + x).\n"
     "Functions  ln (or log), log10, exp, sqrt, abs, min(a, b), max(a, b); e and pi.\n"
     "In a cost  x, q or y is the firm's own output:  firm a cost 10x + 150 sqrt(x)\n"
     "In demand  Q is the total and P the price:      demand Q = 45 - P/2\n"
     "Bertrand   p1 or p_NAME is a price:             firm a demand 100 - 2p1 + p2\n"
     "Parameters let c = 10, and then any formula may use c.\n"
     "Text pasted from slides works. What could be read in two ways, such as x^1/2\n"
     "or 1,100, is refused with both readings.\n",
     false},
    {"methods",
     "price    Searches over the price. Takes any costs, and is what `solve` uses.\n"
     "global   Algorithm 2: halves the box of largest rho until the gap is small.\n"
     "local    Algorithm 3: stops at a point that is an equilibrium within its box.\n"
     "guided   Algorithm 2, but halving where the approximate answer is most wrong.\n"
     "replies  The firms take their best replies, in turn or together.\n"
     "`solve guided` runs one; `start local` and then `step` goes through one.\n",
     true},
    {"terms",
     "best reply  The output that earns a firm the most, given what the others do.\n"
     "regret      What a firm would gain by moving to its best reply.\n"
     "gap         The sum of the regrets. It is zero exactly at an equilibrium.\n"
     "box         A range of outputs, or edge, for each firm.\n"
     "chord       The straight line that stands in for a concave cost on an edge.\n"
     "rho         The greatest height of a cost above its chord.\n"
     "box point   The one equilibrium within a box, with chords in place of costs.\n"
     "Rule 1      Halve the edge whose chord is most wrong at the box point.\n"
     "index       The position of the firm whose edge is halved.\n"
     "knot        An output at which an edge was halved.\n"
     "u           An equilibrium with the chords between knots in place of costs.\n"
     "cell        One such chord for each firm.\n"
     "stable      After a small push, best replies in turn lead back to it.\n"
     "h           A firm's cost, as a function of its output.\n"
     "beta        The slope of the demand, P = alpha - beta Q.\n",
     true},
    {"statuses",
     "equilibrium        The gap is within the tolerance: nobody gains by any move.\n"
     "local-equilibrium  Nobody gains by a small move, but someone does by a leap.\n"
     "box-equilibrium    Nobody gains by a move that stays inside the box.\n"
     "not-equilibrium    Someone gains by a small move.\n"
     "no-equilibrium     It is proved that this Bertrand market has none.\n"
     "cycle              The best replies go round for ever.\n"
     "limit              The search stopped before it found an equilibrium.\n"
     "running            The search can go on, as it can after `interrupted`.\n",
     true},
};

const HelpTopic *help_topic_at(size_t index)
{
    return index < COUNT_OF(topics) ? &topics[index] : NULL;
}
