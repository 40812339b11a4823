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
                  .checked = work->result.market && !work->result.method,
                  .selected = boxes && work->box < boxes_count(boxes).all ? work->box : NO_BOX};
}

int view_digits(const View *view)
{
    const int digits = view->session->settings.digits;
    return digits < MOST_DIGITS ? digits : MOST_DIGITS;
}

double view_gain(const View *view, double gain)
{
    const Result result = {.market = view->market,
                           .outcome.tolerance = session_tolerance(view->session, view->market)};
    return result_visible(&result, gain);
}

Chart *view_chart(const View *view, Plot plot, const ChosenFirms *chosen, Error *error)
{
    Scene scene = SCENE_EMPTY;
    scene.market = view->market;
    scene.search = view->search;
    scene.point = view->point;
    scene.box = view->selected;
    scene.digits = view_digits(view);
    scene.tolerance = session_tolerance(view->session, view->market);
    for (size_t i = 0; chosen && i < chosen->count; i++)
        scene.firms[scene.firm_count++] = chosen->firms[i];
    return plot_chart(plot, &scene, error);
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
