/* The map of boxes over two firms' outputs. */
#include "method/box/inspect.h"
#include "report/chart/plots/plots.h"

enum {
    MOST_TILES = 511,
    FINEST = 64,       /* no edge is cut into more parts than this */
    FIRST_SPLITS = 32, /* that choose the axes, which then stay put */
};

static double merit_of_firm(const void *boxes, size_t firm)
{
    const Edge edge = boxes_edge(boxes, 0, firm);
    return edge.rho > 0 ? 2 : edge.range.low < edge.range.high;
}

static Cast choose_firms(const Scene *scene, const Boxes *boxes)
{
    Cast cast = scene_cast(scene, 2);
    const bool named = cast.count > 0;
    for (size_t k = 1; k <= scene->search->iteration && k <= FIRST_SPLITS; k++)
        cast_offer(&cast, scene->search->history[k].firm);
    cast_fill(&cast, scene->market, merit_of_firm, boxes);
    if (!named && cast.count == 2 && cast.firms[0] > cast.firms[1])
        return (Cast){{cast.firms[1], cast.firms[0]}, 2, 2};
    return cast;
}

/* A monopolist's map is a strip. */
static Tile tile_of(const Boxes *boxes, const Cast *cast, size_t id)
{
    return (Tile){.x = boxes_edge(boxes, id, cast->firms[0]).range,
                  .y =
                      cast->count > 1 ? boxes_edge(boxes, id, cast->firms[1]).range : (Range){0, 1},
                  .number = id};
}

static Spot spot_of(const Cast *cast, const double *point)
{
    return (Spot){point[cast->firms[0]], cast->count > 1 ? point[cast->firms[1]] : 0.5};
}

/* The side of `tile` that a split of `firm` halves, or NULL if the map does not show it. */
static Range *side_of(Tile *tile, const Cast *cast, size_t firm)
{
    if (firm == cast->firms[0])
        return &tile->x;
    return cast->count > 1 && firm == cast->firms[1] ? &tile->y : NULL;
}

static bool is_worth_dividing(Chart *chart, const Cast *cast, Tile tile, const Box *box)
{
    if (box->state != BOX_SPLIT || chart->tile_count + 2 > MOST_TILES)
        return false;
    const Range *side = side_of(&tile, cast, box->split_firm);
    const Range *whole = side_of(&chart->tiles[0], cast, box->split_firm);
    return !side || (side->high - side->low) * FINEST > 1.5 * (whole->high - whole->low);
}

/* Breadth first, with the tiles as the queue, so that the limit cuts off the smallest boxes. */
static bool add_tiles(Chart *chart, const Boxes *boxes, const Cast *cast, Error *error)
{
    const Tile root = tile_of(boxes, cast, 0);
    if (!chart_add_tile(chart, &root, error))
        return false;
    for (size_t i = 0; i < chart->tile_count; i++) {
        const Tile tile = chart->tiles[i];
        const Box box = boxes_at(boxes, tile.number);
        if (!is_worth_dividing(chart, cast, tile, &box)) {
            chart->tiles[i].kind = box.active_below > 0 ? TILE_LIVE : TILE_DEAD;
            chart->tiles[i].numbered = box.state != BOX_SPLIT;
            continue;
        }
        for (size_t id = box.lower_half; id < box.lower_half + 2; id++) {
            Tile half = {tile.x, tile.y, .number = id};
            Range *side = side_of(&half, cast, box.split_firm);
            if (side)
                *side = boxes_at(boxes, id).edge.range;
            if (!chart_add_tile(chart, &half, error))
                return false;
        }
    }
    return true;
}

static bool add_selection(Chart *chart, const Scene *scene, const Cast *cast, Error *error)
{
    const Boxes *boxes = boxes_of(scene->search);
    BoxDetail detail = {0};
    const bool loaded = box_detail_load(&detail, boxes, scene_box(scene), error);
    if (loaded) {
        chart->selected = tile_of(boxes, cast, detail.box.id);
        chart->selected.numbered = detail.box.state != BOX_SPLIT;
        chart_mark(chart, STROKE_RING, caption("its point"), spot_of(cast, detail.point));
        chart_mark(chart, STROKE_STAR, caption("best point"), spot_of(cast, scene->search->point));
    }
    box_detail_free(&detail);
    return loaded;
}

static void describe(Chart *chart, const Scene *scene, const Cast *cast)
{
    const Boxes *boxes = boxes_of(scene->search);
    const BoxCounts counts = boxes_count(boxes);
    const size_t across = cast->firms[0], up = cast->firms[cast->count - 1];
    chart->firms = *cast;
    chart->leaves = counts.active + counts.deleted;
    chart->title = caption("Boxes at iteration %zu: %zu active, %zu deleted",
                           scene->search->iteration, counts.active, counts.deleted);
    chart->x = (Axis){scene_action(scene, across), chart->tiles[0].x, .halved = true};
    chart->y = (Axis){.range = chart->tiles[0].y, .halved = true, .hidden = cast->count == 1};
    chart->heading = scene_firm(scene, across);
    if (cast->count > 1) {
        chart->y.label = scene_action(scene, up);
        chart->heading =
            caption("%s by %s", scene_firm(scene, across).text, scene_firm(scene, up).text);
    }
    size_t unseen = 0;
    boxes_split_firms(boxes, &unseen);
    for (size_t i = 0; i < cast->count; i++)
        unseen -= boxes_edge(boxes, 0, cast->firms[i]).rho > 0;
    if (unseen > 0)
        notes_add(&chart->notes, "Boxes overlap here, since %zu more firm%s can be split.", unseen,
                  unseen == 1 ? "" : "s");
}

bool plot_boxes(Chart *chart, const Scene *scene, Error *error)
{
    const Boxes *boxes = boxes_of(scene->search);
    if (!cournot_of(scene->market))
        return fail(error, "boxes are for Cournot markets; try `plot replies`");
    if (!boxes)
        return fail(error, "there are no boxes yet; `start global` and `step` make some");
    const Cast cast = choose_firms(scene, boxes);
    if (!add_tiles(chart, boxes, &cast, error) || !add_selection(chart, scene, &cast, error))
        return false;
    describe(chart, scene, &cast);
    return true;
}
