/* Judging one point: a given one, a polished one, or the search's. */
#include "method/polish.h"
#include "shell/handlers.h"
#include "shell/operands.h"
#include "shell/present.h"

#include <stdlib.h>
#include <string.h>

/* The point on the line, or else the one that the user is looking at. The caller frees it. */
static double *chosen_point(Session *session, const Market *market, Line *line, Error *error)
{
    const double *present = session_point(session);
    if (line_more(line) || !present)
        return operand_point(market, line, error);
    double *point = malloc(market->count * sizeof *point);
    if (point)
        memcpy(point, present, market->count * sizeof *point);
    else
        fail_memory(error);
    return point;
}

bool command_check(Session *session, Line *line, Error *error)
{
    const Market *market = session_market(session, error);
    double *point = market ? chosen_point(session, market, line, error) : NULL;
    const bool done = point && present_point(session, "check", point, error);
    free(point);
    return done;
}

bool command_polish(Session *session, Line *line, Error *error)
{
    const Market *market = session_market(session, error);
    if (!market)
        return false;
    const Cournot *cournot = cournot_of(market);
    if (!cournot)
        return fail(error, "`polish` climbs the potential, which only Cournot markets have; try "
                           "`start replies from` the prices");
    double *point = chosen_point(session, market, line, error);
    const bool done = point && polish(cournot, point, &session->watch, error) &&
                      present_point(session, "polish", point, error);
    free(point);
    return done;
}

bool command_status(Session *session, Line *line, Error *error)
{
    if (!line_end(line, error))
        return false;
    if (session->work.search)
        return present_search(session, "status", error);
    if (session_point(session))
        return present_point(session, "status", session_point(session), error);
    return fail(error, "there is no search yet; `step` starts one, and `solve` finds an answer");
}
