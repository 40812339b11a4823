#include "terminal/panel/screen.h"

#include "base/text.h"
#include "terminal/look.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <curses.h>
#include <termcap.h>

enum {
    SEQUENCE_BYTES = 256,
    ESCAPE_MILLISECONDS = 50,
    BELOW_ANY_SCREEN = 999,
};

static struct {
    SCREEN *curses;
    bool colour;
    /* What a signal handler sends, since it cannot call curses. */
    char enter[SEQUENCE_BYTES], leave[SEQUENCE_BYTES];
    char *spelling; /* the one of them that is being made */
} screen;

static int spell_byte(int byte)
{
    const size_t length = strlen(screen.spelling);
    if (length + 1 < SEQUENCE_BYTES)
        screen.spelling[length] = (char)byte;
    return byte;
}

/* Through tputs, which takes out the marks of padding. */
static void spell(char *sequence, const char *capability)
{
    screen.spelling = sequence;
    if (capability)
        tputs(capability, 1, spell_byte);
}

static void spell_sequences(void)
{
    spell(screen.enter, tigetstr("smcup"));
    spell(screen.enter, tigetstr("smkx"));
    spell(screen.enter, TTY_PASTE_ON);
    spell(screen.leave, TTY_PASTE_OFF);
    spell(screen.leave, tigetstr("sgr0"));
    spell(screen.leave, tiparm(tigetstr("cup"), BELOW_ANY_SCREEN, 0));
    spell(screen.leave, tigetstr("el"));
    spell(screen.leave, tigetstr("cnorm"));
    spell(screen.leave, tigetstr("rmkx"));
    spell(screen.leave, tigetstr("rmcup"));
}

/* Each colour's pair has its own number, and the terminal's own background. */
static bool start_colours(void)
{
    if (!look_colour_wanted() || !has_colors() || start_color() == ERR ||
        use_default_colors() == ERR)
        return false;
    for (short colour = COLOUR_RED; colour <= (short)COLOUR_CYAN; colour++)
        init_pair(colour, colour, -1);
    return true;
}

static bool start_curses(void)
{
    /* The size is the device's, even if LINES and COLUMNS are exported. */
    use_env(false);
    use_tioctl(true);
    screen.curses = newterm(NULL, stdout, stdin);
    if (!screen.curses)
        return false;
    if (!tigetstr("cup") || !tigetstr("clear")) {
        endwin();
        return false;
    }
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, true);
    nodelay(stdscr, true);
    typeahead(-1);
    if (!getenv("ESCDELAY"))
        set_escdelay(ESCAPE_MILLISECONDS);
    screen.colour = start_colours();
    spell_sequences();
    return true;
}

static void send(const char *sequence)
{
    fputs(sequence, stdout);
    fflush(stdout);
}

bool screen_enter(Error *error)
{
    tty_hold(STDOUT_FILENO, screen.enter, screen.leave);
    if (look_dumb() || (screen.curses ? !*screen.leave : !start_curses())) {
        tty_release();
        const char *name = getenv("TERM");
        return fail(error, "a terminal of type '%s' cannot hold the panel", name ? name : "");
    }
    screen_fit();
    erase();
    refresh();
    send(TTY_PASTE_ON);
    return true;
}

void screen_leave(void)
{
    /* Where there is no second screen to leave, the shell goes on in the last row. */
    screen_erase((Area){LINES - 1, 0, 1, COLS});
    refresh();
    send(TTY_PASTE_OFF);
    endwin();
    tty_release();
}

void screen_free(void)
{
    if (screen.curses)
        delscreen(screen.curses);
    screen.curses = NULL;
}

Size screen_fit(void)
{
    const Size size = tty_size(STDOUT_FILENO);
    if (is_term_resized(size.rows, size.columns)) {
        resize_term(size.rows, size.columns);
        screen_distrust();
    }
    return (Size){COLS, LINES};
}

void screen_erase(Area area)
{
    attrset(A_NORMAL);
    for (int row = 0; row < area.rows; row++)
        mvhline(area.top + row, area.left, ' ', area.columns);
}

static void set_look(Look look)
{
    const attr_t attributes =
        (look.bold ? A_BOLD : 0) | (look.dim ? A_DIM : 0) | (look.reverse ? A_REVERSE : 0);
    attr_set(attributes, (short)(screen.colour ? look.colour : COLOUR_DEFAULT), NULL);
}

void screen_put(Cell *cell, Style style, const char *bytes, size_t length)
{
    set_look(look_of(style));
    for (size_t at = 0; at < length;) {
        const wchar_t character = (wchar_t)text_next(bytes, &at);
        const int width = character_width((uint32_t)character);
        if (cell->column + width <= COLS && move(cell->row, cell->column) == OK) {
            if (look_can_show(character) && wcwidth(character) == width)
                addnwstr(&character, 1);
            else
                addnstr("??", width);
        }
        cell->column += width;
    }
}

static void write_at(void *cell, Style style, const char *bytes, size_t length)
{
    screen_put(cell, style, bytes, length);
}

Output screen_output(Cell *cell, int columns)
{
    return (Output){.write = write_at,
                    .context = cell,
                    .width = columns,
                    .height = 1,
                    .rows = 1,
                    .unicode = look_unicode()};
}

void screen_show(const Cell *cursor)
{
    if (cursor)
        move(cursor->row, cursor->column);
    else
        curs_set(0);
    refresh();
    if (cursor)
        curs_set(1);
}

void screen_distrust(void)
{
    curs_set(1);
    clearok(curscr, true);
}
