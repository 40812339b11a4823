#include "terminal/windows/view.h"

enum {
    MOST_DIGITS = 5
};

View view_of(const Session *session, const Choices *choices)
{
    const Work *work = &session->work;
    const Boxes *boxes = boxes_of(work->search);
    return (View){.session = session,
                  .choices = choices,
                  .market = work->market,
                  .search = work->search,
                  .boxes = boxes,
                  .point = session_point(session),
                  .selected = boxes && work->box < boxes_count(boxes).all ? work->box : NO_BOX};
}

int view_digits(const View *view)
{
    const int digits = view->session->settings.digits;
    return digits < MOST_DIGITS ? digits : MOST_DIGITS;
}

size_t view_marked_box(const View *view)
{
    if (view->selected != NO_BOX)
        return view->selected;
    const size_t next = view->search->step == 0 ? boxes_next(view->boxes) : NO_BOX;
    return next != NO_BOX ? next : boxes_selected(view->boxes);
}

TreeView view_tree(const View *view)
{
    return (TreeView){.search = view->search,
                      .selected = view_marked_box(view),
                      .toggled = view->choices->folds,
                      .toggled_count = view->choices->fold_count};
}
