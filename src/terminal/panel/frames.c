#include "terminal/panel/frames.h"

#include "base/text.h"
#include "terminal/look.h"
#include "terminal/panel/sheet.h"

#include <string.h>

typedef struct Rule {
    const char *left, *right;
} Rule;

static const Rule top_rule = {"┌", "┐"}, middle_rule = {"├", "┤"}, bottom_rule = {"└", "┘"};

/* A heading that is too long loses whole words, so that none of its numbers is cut. */
static int put_heading(const Output *out, Style style, const char *heading)
{
    Sheet sheet = {0};
    const Output writer = sheet_output(&sheet, (Size){0}, 0);
    output_text(&writer, style, heading);
    const Row row = sheet_row(&sheet, 0, out->width - 4);
    Buffer kept = {0};
    buffer_format(&kept, " %.*s ", (int)row.end, buffer_text(&sheet.text));
    output_text(out, style, buffer_text(&kept));
    const int width = text_width(buffer_text(&kept));
    buffer_free(&kept);
    sheet_free(&sheet);
    return width;
}

static void put_rule(Cell cell, int columns, Rule rule, Style style, const char *heading)
{
    const Output out = screen_output(&cell, columns);
    output_text(&out, STYLE_FAINT, output_glyph(&out, rule.left, "+"));
    const int taken = heading ? put_heading(&out, style, heading) : 0;
    output_repeat(&out, STYLE_FAINT, output_glyph(&out, "─", "-"), columns - 2 - taken);
    output_text(&out, STYLE_FAINT, output_glyph(&out, rule.right, "+"));
}

static void put_sides(Area frame)
{
    const char *side = look_unicode() ? "│" : "|";
    for (int row = frame.top; row < frame.top + frame.rows; row++) {
        screen_put(&(Cell){row, frame.left}, STYLE_FAINT, side, strlen(side));
        screen_put(&(Cell){row, frame.left + frame.columns - 1}, STYLE_FAINT, side, strlen(side));
    }
}

/* A window that cannot be drawn says why. */
static void put_contents(const Window *window, const View *view, Area area, Buffer *heading)
{
    Sheet sheet = {0};
    const Output out = sheet_output(&sheet, (Size){area.columns, area.rows}, view_digits(view));
    Error error = {0};
    if (!window->draw(view, &out, heading, &error)) {
        sheet_free(&sheet);
        output_paragraph(&out, STYLE_FAINT, 1, error.message);
    }
    sheet_put(&sheet, area);
    sheet_free(&sheet);
}

static void put_stack(const Stack *stack, const View *view, Cell corner)
{
    for (size_t i = 0; i < stack->count; i++) {
        const Window *window = stack->panes[i].window;
        const Area frame = {corner.row + 1, corner.column, stack->panes[i].rows, stack->columns};
        const int inset = 1 + window->margin;
        Buffer heading = {0};
        put_contents(window, view,
                     (Area){frame.top, frame.left + inset, frame.rows, frame.columns - 2 * inset},
                     &heading);
        put_rule(corner, stack->columns, i == 0 ? top_rule : middle_rule,
                 window == tiling_focus(view) ? STYLE_SELECTED : STYLE_STRONG,
                 heading.length > 0 ? heading.bytes : window->name);
        put_sides(frame);
        buffer_free(&heading);
        corner.row += 1 + frame.rows;
    }
    put_rule(corner, stack->columns, bottom_rule, STYLE_PLAIN, NULL);
}

void frames_put(const Tiling *tiling, const View *view, int top)
{
    Cell corner = {top, 0};
    for (size_t i = 0; i < tiling->count; i++) {
        put_stack(&tiling->stacks[i], view, corner);
        corner.column += tiling->stacks[i].columns;
    }
}
