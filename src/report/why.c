#include "report/why.h"

#include "base/number.h"
#include "method/box/reasons.h"

static void explain_origin(const Search *search, const Box *box, int digits, Buffer *text)
{
    if (box->parent == NO_BOX)
        narrate_sentence(text, "Box 0 is the root, with every firm's whole range.");
    else
        narrate_sentence(text, "Box %zu is the %s half of box %zu, with %s at %s.", box->id,
                         box_is_lower_half(box->id) ? "lower" : "upper", box->parent,
                         market_name(search->market, box->edge.firm),
                         edge_text(&box->edge, digits).text);
}

static void explain_split(const Search *search, const Box *box, int digits, Buffer *text)
{
    narrate_sentence(text, "Iteration %zu chose it because it", box_birth(box->lower_half));
    if (boxes_follow_u(boxes_of(search)))
        buffer_add(text, " held u.");
    else
        buffer_format(text, " had the largest rho of the active boxes, %s.",
                      number_rounded(box->rho, digits).text);
    narrate_why_there(search, box->id, digits, text);
    narrate_sentence(text, "Its halves are boxes %zu and %zu%s.", box->lower_half,
                     box->lower_half + 1,
                     box->active_below == 0 ? ", and no box below it is still active" : "");
}

static void explain_wait(const Search *search, const Box *box, int digits, Buffer *text)
{
    const Boxes *boxes = boxes_of(search);
    const size_t next = boxes_next(boxes);
    const NumberText rho = number_rounded(box->rho, digits);
    if (box->rho == 0) {
        narrate_sentence(text, "Its chords match the costs, so there is nothing to split.");
    } else if (boxes_follow_u(boxes)) {
        narrate_sentence(text, box->id == next ? "It holds u, so it is next."
                                               : "It is split only if u lies in it with regret.");
    } else if (box->id == next) {
        narrate_sentence(text, "It has the largest rho of the active boxes, %s, so it is next.",
                         rho.text);
    } else {
        const double leading = boxes_at(boxes, next).rho;
        narrate_sentence(text, "It waits with rho %s: box %zu comes first, with ", rho.text, next);
        if (height_rank(leading) == height_rank(box->rho))
            buffer_add(text, "the same rho and a lower number.");
        else
            buffer_format(text, "rho %s.", number_rounded(leading, digits).text);
    }
    if (box->split_firm != NO_FIRM)
        narrate_why_there(search, box->id, digits, text);
}

bool why_explain(const Search *search, size_t id, int digits, Buffer *text, Error *error)
{
    const Boxes *boxes = boxes_of(search);
    const Box box = boxes_at(boxes, id);
    explain_origin(search, &box, digits, text);
    if (box.state == BOX_SPLIT)
        explain_split(search, &box, digits, text);
    else if (box.state == BOX_ACTIVE)
        explain_wait(search, &box, digits, text);
    else if (!narrate_why_deleted(search, id, digits, text, error))
        return false;
    if (id == boxes_best(boxes))
        narrate_sentence(text, "Its point is the best so far, with gap %s.",
                         number_rounded(box.gap, digits).text);
    return !text->failed || fail_memory(error);
}
