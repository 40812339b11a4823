#include "terminal/panel/browse.h"

#include "report/boxes.h"
#include "report/why.h"
#include "terminal/panel/hints.h"
#include "terminal/panel/picture.h"
#include "terminal/panel/selection.h"

#include <limits.h>

void browse_comment(const Panel *panel, const Output *out)
{
    const View view = view_of(panel->session, &panel->choices);
    if (panel->explaining_keys) {
        hints_write_browse_keys(out);
    } else if (view.selected != NO_BOX) {
        Buffer text = {0};
        Error error = {0};
        const bool explained = why_explain(view.search, view.selected, out->digits, &text, &error);
        tree_write_label(view.search, view.selected, out->width, out);
        output_text(out, STYLE_PLAIN, "\n");
        output_paragraph(out, STYLE_PLAIN, 0, explained ? buffer_text(&text) : error.message);
        buffer_free(&text);
    }
}

/* How far a key moves down; 0 for one that does not. */
static long distance_of(int press, long page)
{
    switch (press) {
    case 'j':
    case PRESS_DOWN:
        return 1;
    case 'k':
    case PRESS_UP:
        return -1;
    case PRESS_PAGE_DOWN:
        return page;
    case PRESS_PAGE_UP:
        return -page;
    case 'G':
    case PRESS_END:
        return LONG_MAX;
    case 'g':
    case PRESS_HOME:
        return -LONG_MAX;
    default:
        return 0;
    }
}

static void take_box_key(Selection selection, int press)
{
    switch (press) {
    case 'h':
    case PRESS_LEFT:
        selection_go_to_parent(selection);
        break;
    case 'l':
    case PRESS_RIGHT:
        selection_go_to_child(selection);
        break;
    case 's':
        selection_go_to_sibling(selection);
        break;
    case 'b':
        selection_go_to_best(selection);
        break;
    case ' ':
        selection_fold(selection);
        break;
    case '\t':
        selection_switch_focus(selection);
        break;
    default:
        break;
    }
}

static void take_firm_key(Selection selection, int press)
{
    if (press == 'x' || press == 'X')
        selection_turn_pair(selection, 0, press == 'x');
    else if (press == 'y' || press == 'Y')
        selection_turn_pair(selection, 1, press == 'y');
    else if (press == 'c' || press == 'C')
        selection_turn_single(selection, press == 'c');
}

static void take_key(Panel *panel, int press)
{
    const Selection selection = {panel->session, &panel->choices};
    const bool has_boxes = panel->choices.focus != FOCUS_NONE;
    const long distance =
        distance_of(press, (has_boxes ? panel->windows_rows / 2 : panel->log_rows - 1) | 1);
    panel->explaining_keys = press == PRESS_F1 && !panel->explaining_keys;
    if (press == PRESS_F3)
        panel_turn_layout(panel);
    else if (distance != 0 && has_boxes)
        selection_move(selection, distance);
    else if (distance != 0)
        log_scroll(&panel->log, -distance, panel->log_rows);
    else if (has_boxes)
        take_box_key(selection, press);
    take_firm_key(selection, press);
    panel->windows_fresh = false;
}

static void print_selected(Panel *panel)
{
    const View view = view_of(panel->session, &panel->choices);
    if (view.selected == NO_BOX)
        return;
    const Output out = panel_output(panel);
    Error error = {0};
    log_turn_page(&panel->log);
    if (!box_write(view.search, view.selected, &out, &error))
        output_paragraph(&out, STYLE_BAD, 0, error.message);
    picture_present_news(panel);
}

static bool leaves(int press)
{
    return press == 'q' || press == '\r' || press == PRESS_ESCAPE || press == PRESS_META ||
           press == PRESS_F2 || press == PRESS_PASTE || press == CONTROL('D');
}

void browse(Panel *panel)
{
    const Mode before = panel->mode;
    panel->mode = MODE_BROWSE;
    panel->windows_fresh = false;
    picture_restore_windows(panel);
    selection_begin((Selection){panel->session, &panel->choices},
                    panel->layout->slots[0][0].windows[0] == &window_tree);
    int press = 0;
    while (panel_await_key(panel) == EVENT_INPUT &&
           !leaves(press = keyboard_meaning(panel->key.press)))
        take_key(panel, press);

    panel->choices.focus = FOCUS_NONE;
    panel->choices.fold_count = 0;
    panel->explaining_keys = panel->windows_fresh = false;
    panel->mode = before;
    picture_present_news(panel);
    if (before == MODE_PROMPT)
        picture_restore_windows(panel);
    if (press == '\r')
        print_selected(panel);
    else if (press == PRESS_PASTE)
        keyboard_unread(&panel->key);
}
