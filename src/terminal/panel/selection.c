#include "terminal/panel/selection.h"

#include "model/model.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static View view_from(Selection selection)
{
    return view_of(selection.session, selection.choices);
}

static Box selected_box(Selection selection)
{
    const View view = view_from(selection);
    return boxes_at(view.boxes, view.selected);
}

static void select_in_tree(Selection selection, size_t id)
{
    selection.choices->focus = FOCUS_TREE;
    if (id != NO_BOX)
        selection.session->work.box = id;
}

/* Selects the box `id` if it is among the first `count` of the list, and otherwise the last. */
static bool select_in_list(Selection selection, size_t count, size_t id)
{
    size_t *ids = count > 0 ? malloc(count * sizeof *ids) : NULL;
    count = ids ? boxes_leading(view_from(selection).boxes, ids, count) : 0;
    size_t rank = 0;
    while (rank + 1 < count && ids[rank] != id)
        rank++;
    if (count > 0) {
        selection.choices->focus = FOCUS_LIST;
        selection.choices->rank = rank;
        selection.session->work.box = ids[rank];
    }
    free(ids);
    return count > 0 && selection.session->work.box == id;
}

/* The list is read no further than about twice the rank of the box. */
static void find_in_list(Selection selection, size_t id)
{
    const size_t active = boxes_count(view_from(selection).boxes).active;
    for (size_t count = 1; !select_in_list(selection, count, id) && count < active;)
        count *= 2;
}

void selection_begin(Selection selection, bool in_tree)
{
    const View view = view_from(selection);
    if (!view.boxes)
        return;
    select_in_tree(selection, view_marked_box(&view));
    if (!in_tree && selected_box(selection).state == BOX_ACTIVE)
        selection_switch_focus(selection);
}

void selection_switch_focus(Selection selection)
{
    const Box box = selected_box(selection);
    if (selection.choices->focus == FOCUS_LIST)
        select_in_tree(selection, box.id);
    else if (box.state == BOX_ACTIVE)
        find_in_list(selection, box.id);
    else
        select_in_list(selection, 1, NO_BOX);
}

static void move_in_list(Selection selection, long rows)
{
    const size_t active = boxes_count(view_from(selection).boxes).active;
    const size_t rank = selection.choices->rank;
    const size_t distance = (size_t)labs(rows);
    const size_t target = rows > 0 ? rank + distance : distance < rank ? rank - distance : 0;
    select_in_list(selection, target < active ? target + 1 : active, NO_BOX);
}

static size_t last_row(const TreeView *tree, const Boxes *boxes)
{
    size_t id = 0;
    while (boxes_at(boxes, id).lower_half != NO_BOX && !tree_is_folded(tree, id))
        id = boxes_at(boxes, id).lower_half + 1;
    return id;
}

static void move_in_tree(Selection selection, long rows)
{
    const View view = view_from(selection);
    const TreeView tree = view_tree(&view);
    if (labs(rows) == LONG_MAX) {
        select_in_tree(selection, rows < 0 ? 0 : last_row(&tree, view.boxes));
        return;
    }
    size_t id = view.selected;
    for (long left = labs(rows); left > 0 && id != NO_BOX; left--) {
        id = rows > 0 ? tree_row_after(&tree, id) : tree_row_before(&tree, id);
        select_in_tree(selection, id);
    }
}

void selection_move(Selection selection, long rows)
{
    if (selection.choices->focus == FOCUS_LIST)
        move_in_list(selection, rows);
    else
        move_in_tree(selection, rows);
}

void selection_go_to_parent(Selection selection)
{
    select_in_tree(selection, selected_box(selection).parent);
}

void selection_go_to_child(Selection selection)
{
    const View view = view_from(selection);
    const TreeView tree = view_tree(&view);
    if (tree_is_folded(&tree, view.selected))
        selection_fold(selection);
    select_in_tree(selection, selected_box(selection).lower_half);
}

void selection_go_to_sibling(Selection selection)
{
    const Box box = selected_box(selection);
    if (box.parent == NO_BOX)
        return;
    const size_t lower = boxes_at(view_from(selection).boxes, box.parent).lower_half;
    select_in_tree(selection, box.id == lower ? lower + 1 : lower);
}

void selection_go_to_best(Selection selection)
{
    select_in_tree(selection, boxes_best(view_from(selection).boxes));
}

/* When the list of folds is full, the oldest is forgotten. */
void selection_fold(Selection selection)
{
    Choices *choices = selection.choices;
    const Box box = selected_box(selection);
    if (box.lower_half == NO_BOX)
        return;
    size_t index = 0;
    while (index < choices->fold_count && choices->folds[index] != box.id)
        index++;
    const bool toggled = index < choices->fold_count;
    if (toggled || choices->fold_count == CHOICES_MOST_FOLDS) {
        index = toggled ? index : 0;
        memmove(&choices->folds[index], &choices->folds[index + 1],
                (--choices->fold_count - index) * sizeof *choices->folds);
    }
    if (!toggled)
        choices->folds[choices->fold_count++] = box.id;
}

static size_t neighbour(size_t firm, size_t count, bool forward)
{
    return (firm + (forward ? 1 : count - 1)) % count;
}

/* Until the user chooses, the charts do, and the first key starts from their choice. */
static void adopt_firms(const View *view, Plot plot, ChosenFirms *chosen, size_t count)
{
    if (chosen->count == count)
        return;
    Error none = {0};
    Chart *chart = view->market ? view_chart(view, plot, NULL, &none) : NULL;
    if (!chart || chart_firms(chart, chosen->firms) != count)
        *chosen = (ChosenFirms){.firms = {0, 1}};
    chosen->count = count;
    chart_free(chart);
}

void selection_turn_pair(Selection selection, size_t axis, bool forward)
{
    const size_t count = model_firm_count(selection.session->model);
    ChosenFirms *pair = &selection.choices->pair;
    if (count < 2)
        return;
    const View view = view_from(selection);
    adopt_firms(&view, view.boxes ? PLOT_BOXES : PLOT_REPLIES, pair, 2);
    const size_t before = pair->firms[axis];
    size_t *other = &pair->firms[1 - axis];
    pair->firms[axis] = neighbour(before, count, forward);
    if (pair->firms[axis] == *other && count == 2)
        *other = before;
    else if (pair->firms[axis] == *other)
        pair->firms[axis] = neighbour(*other, count, forward);
}

void selection_turn_single(Selection selection, bool forward)
{
    const size_t count = model_firm_count(selection.session->model);
    ChosenFirms *single = &selection.choices->single;
    if (count == 0)
        return;
    const View view = view_from(selection);
    adopt_firms(&view, view.boxes ? PLOT_COST : PLOT_PROFIT, single, 1);
    single->firms[0] = neighbour(single->firms[0], count, forward);
}
