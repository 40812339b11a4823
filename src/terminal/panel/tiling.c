#include "terminal/panel/tiling.h"

#include "base/array.h"

#include <limits.h>

enum {
    WIDE_COLUMNS = 120,
    TALL_ROWS = 22,
};

const Window *tiling_focus(const View *view)
{
    if (!view->boxes || view->choices->focus == FOCUS_NONE)
        return NULL;
    return view->choices->focus == FOCUS_LIST ? &window_active : &window_tree;
}

static bool is_placed(const Tiling *tiling, const Window *window)
{
    for (size_t i = 0; i < LAYOUT_COLUMNS; i++)
        for (size_t j = 0; j < tiling->stacks[i].count; j++)
            if (tiling->stacks[i].panes[j].window == window)
                return true;
    return false;
}

static int wanted_rows(const Stack *stack, const Window *window, const View *view)
{
    return window->wanted_rows ? window->wanted_rows(view, stack->columns - 2 - 2 * window->margin)
                               : INT_MAX;
}

/* Each window has a line of frame above it, and the last has one below. */
static int used_rows(const Stack *stack)
{
    int rows = 1;
    for (size_t i = 0; i < stack->count; i++)
        rows += 1 + stack->panes[i].rows;
    return rows;
}

static bool try_window(Tiling *tiling, Stack *stack, const Window *window, const View *view)
{
    if (!window || !window->applies(view) || is_placed(tiling, window))
        return false;
    const int wanted = wanted_rows(stack, window, view);
    const int rows = wanted < window->least_rows ? wanted : window->least_rows;
    if (used_rows(stack) + 1 + rows > tiling->rows)
        return false;
    stack->panes[stack->count++] = (Pane){window, rows};
    return true;
}

/* `needed` comes first, in place of the window that is its counterpart. */
static Tiling choose_windows(const Layout *layout, const View *view, Size room,
                             const Window *needed)
{
    Tiling tiling = {.rows = room.rows};
    const size_t columns = room.columns >= WIDE_COLUMNS ? LAYOUT_COLUMNS : LAYOUT_COLUMNS - 1;
    const size_t slots = room.rows >= TALL_ROWS ? LAYOUT_SLOTS : LAYOUT_SLOTS - 1;
    const size_t replaced = needed == &window_tree ? 2 : needed == &window_active ? 1 : 0;
    for (size_t i = 0; i < columns; i++) {
        Stack *stack = &tiling.stacks[tiling.count];
        stack->columns = layout->shares[i];
        if (i == 0)
            try_window(&tiling, stack, needed, view);
        for (size_t j = i == 0 ? replaced : 0; j < slots; j++) {
            const Slot *slot = &layout->slots[i][j];
            for (size_t k = 0; k < COUNT_OF(slot->windows); k++)
                if (try_window(&tiling, stack, slot->windows[k], view))
                    break;
        }
        tiling.count += stack->count > 0;
    }
    return tiling;
}

/* Turns the stacks' shares into columns. */
static void share_width(Tiling *tiling, int columns)
{
    int shares = 0;
    for (size_t i = 0; i < tiling->count; i++)
        shares += tiling->stacks[i].columns;
    for (size_t i = 0; i < tiling->count; i++) {
        const int share = tiling->stacks[i].columns;
        tiling->stacks[i].columns = share < shares ? columns * share / shares : columns;
        columns -= tiling->stacks[i].columns;
        shares -= share;
    }
}

/* A row at a time to each window that has a use for it. */
static void share_height(Stack *stack, const View *view, int rows)
{
    int wanted[COUNT_OF(stack->panes)];
    for (size_t i = 0; i < stack->count; i++)
        wanted[i] = wanted_rows(stack, stack->panes[i].window, view);
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < stack->count && used_rows(stack) < rows; i++) {
            if (stack->panes[i].rows < wanted[i]) {
                stack->panes[i].rows++;
                grew = true;
            }
        }
    }
}

/* The outline and the browsed window come on screen in any layout that lacks them. */
Tiling tiling_fit(const Layout *layout, const View *view, Size room)
{
    Tiling tiling = choose_windows(layout, view, room, NULL);
    const Window *needed = tiling_focus(view);
    if (!needed && view->session->work.by_substep)
        needed = &window_outline;
    if (needed && !is_placed(&tiling, needed))
        tiling = choose_windows(layout, view, room, needed);
    share_width(&tiling, room.columns);

    tiling.rows = 0;
    for (Stack *stack = tiling.stacks; stack < tiling.stacks + tiling.count; stack++) {
        share_height(stack, view, room.rows);
        if (used_rows(stack) > tiling.rows)
            tiling.rows = used_rows(stack);
    }
    for (Stack *stack = tiling.stacks; stack < tiling.stacks + tiling.count; stack++)
        stack->panes[stack->count - 1].rows += tiling.rows - used_rows(stack);
    return tiling;
}
