#include "terminal/panel/hints.h"

#include "base/array.h"
#include "base/text.h"
#include "model/model.h"
#include "terminal/panel/picture.h"

typedef struct Hint {
    const char *keys, *action;
} Hint;

typedef struct HintLine {
    const Output *out;
    int used;
} HintLine;

Repeat hints_repeat(const Session *session)
{
    Repeat repeat = {""};
    if (session->repeat && session->repeat_count > 1)
        snprintf(repeat.text, sizeof repeat.text, "%s %zu", session->repeat, session->repeat_count);
    else if (session->repeat)
        snprintf(repeat.text, sizeof repeat.text, "%s", session->repeat);
    return repeat;
}

static void hint(HintLine *line, const char *keys, const char *action)
{
    const int spaces = line->used ? 3 : 1;
    const int width = spaces + text_width(keys) + 1 + text_width(action);
    if (line->used + width >= line->out->width)
        return;
    output_format(line->out, STYLE_STRONG, "%*s%s ", spaces, "", keys);
    output_text(line->out, STYLE_FAINT, action);
    line->used += width;
}

static void hint_more(HintLine *line, const Panel *panel)
{
    char more[48];
    snprintf(more, sizeof more, "%zu more line%s", panel->log.below,
             panel->log.below == 1 ? "" : "s");
    hint(line, "Space", more);
}

static void hint_prompt(HintLine *line, const Panel *panel, Size screen)
{
    const Draft draft = editor_draft();
    const bool covered = picture_fits(screen) && panel->windows_room.rows == 0 &&
                         !model_is_empty(panel->session->model);
    if (!picture_fits(screen))
        hint(line, "80x24", "shows the windows");
    if (*draft.text || draft.in_command) {
        hint(line, "Enter", "run");
        hint(line, "Tab", "complete");
        hint(line, "^C", "clear");
        hint(line, "^R", "search history");
        hint(line, "F1", "help");
        return;
    }
    if (panel->log.below > 0)
        hint_more(line, panel);
    else if (panel->session->repeat)
        hint(line, "Enter", hints_repeat(panel->session).text);
    else if (!covered)
        hint(line, "Tab", "complete");
    if (covered) {
        hint(line, "Esc", "windows");
        hint(line, "PgUp/^B", "scroll");
    }
    hint(line, "F1/?", "help");
    hint(line, "F2/^O", "browse");
    hint(line, "F3/^T", "layout");
    if (!covered)
        hint(line, "PgUp/^B", "scroll");
}

static void hint_browse(HintLine *line, const Panel *panel)
{
    hint(line, "q", "prompt");
    hint(line, "?", "keys");
    if (panel->choices.focus == FOCUS_NONE) {
        hint(line, "j k", "scroll");
        hint(line, "x y c", "next firm");
        hint(line, "F3/^T", "layout");
        return;
    }
    const bool in_tree = panel->choices.focus == FOCUS_TREE;
    hint(line, "j k", "move");
    hint(line, "h l", "parent, child");
    hint(line, "Tab", in_tree ? "list" : "tree");
    hint(line, in_tree ? "Space" : "x y c", in_tree ? "fold" : "firms");
    hint(line, "s", "sibling");
    hint(line, "Enter", "print the box");
    hint(line, "F3/^T", "layout");
}

static void hint_pause(HintLine *line, const Panel *panel)
{
    if (panel->log.below > 0)
        hint_more(line, panel);
    else
        hint(line, "Enter", "go on");
    hint(line, "q", "explore");
    hint(line, "F2/^O", "browse");
    hint(line, "F3/^T", "layout");
    hint(line, "PgUp/^B", "scroll");
}

void hints_write(const Panel *panel, Size screen, const Output *out)
{
    HintLine line = {out, 0};
    if (panel->layout_turned)
        hint(&line, "layout", panel->layout->name);
    switch (panel->mode) {
    case MODE_PROMPT:
        hint_prompt(&line, panel, screen);
        break;
    case MODE_QUESTION:
        hint(&line, "Enter", "answer");
        hint(&line, "^C", "cancel");
        break;
    case MODE_BROWSE:
        hint_browse(&line, panel);
        break;
    case MODE_PAUSE:
        hint_pause(&line, panel);
        break;
    case MODE_BUSY:
        hint(&line, "^C", "stop");
        break;
    }
}

/* In two columns. */
static void write_keys(const Hint *hints, size_t count, const Output *out)
{
    for (size_t i = 0; i < count; i++) {
        output_format(out, STYLE_STRONG, "  %-11s", hints[i].keys);
        if (i % 2 == 0 && i + 1 < count)
            output_format(out, STYLE_PLAIN, "%-26s", hints[i].action);
        else
            output_format(out, STYLE_PLAIN, "%s\n", hints[i].action);
    }
}

void hints_write_prompt_keys(const Output *out)
{
    static const Hint hints[] = {
        {"Enter", "repeat the last step"},
        {"Tab", "complete a word"},
        {"F1 or ?", "help"},
        {"Up, ^R", "earlier lines"},
        {"F2 or ^O", "browse the boxes"},
        {"PgUp or ^B", "scroll the output back"},
        {"F3 or ^T", "next layout"},
        {"PgDn or ^F", "and forward"},
        {"^C", "stop, or clear the line"},
        {"Esc", "bring the windows back"},
        {"^D", "quit"},
        {"^L", "draw the screen again"},
    };
    output_text(out, STYLE_STRONG, "Keys");
    output_text(out, STYLE_PLAIN, " (^ is Ctrl)\n");
    write_keys(hints, COUNT_OF(hints), out);
}

void hints_write_browse_keys(const Output *out)
{
    static const Hint hints[] = {
        {"j k", "down, up; also the arrows"},
        {"Tab", "the list or the tree"},
        {"h l", "parent, child"},
        {"Space", "fold or unfold"},
        {"s b", "sibling, best box"},
        {"x y", "next firm across, up"},
        {"g G", "first, last"},
        {"c", "next firm's cost or profit"},
        {"PgUp PgDn", "a page; also ^B ^F"},
        {"X Y C", "the firm before"},
        {"Enter", "print the box, and leave"},
        {"q Esc", "back to the prompt"},
        {"F3 or ^T", "next layout"},
    };
    write_keys(hints, COUNT_OF(hints), out);
}
