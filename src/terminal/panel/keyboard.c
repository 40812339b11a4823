#include "terminal/panel/keyboard.h"

#include "base/array.h"
#include "terminal/tty.h"

#include <stdlib.h>
#include <string.h>

#include <curses.h>

/* Curses knows each key by the one sequence in terminfo; terminals also send these. */
static const struct {
    int code;
    Press press;
    const char *sequences[2];
} named_keys[] = {
    {KEY_UP, PRESS_UP, {"\033[A", "\033OA"}},       {KEY_DOWN, PRESS_DOWN, {"\033[B", "\033OB"}},
    {KEY_RIGHT, PRESS_RIGHT, {"\033[C", "\033OC"}}, {KEY_LEFT, PRESS_LEFT, {"\033[D", "\033OD"}},
    {KEY_HOME, PRESS_HOME, {"\033[H", "\033[1~"}},  {KEY_END, PRESS_END, {"\033[F", "\033[4~"}},
    {KEY_PPAGE, PRESS_PAGE_UP, {"\033[5~", ""}},    {KEY_NPAGE, PRESS_PAGE_DOWN, {"\033[6~", ""}},
    {KEY_F(1), PRESS_F1, {"\033OP", "\033[11~"}},   {KEY_F(2), PRESS_F2, {"\033OQ", "\033[12~"}},
    {KEY_F(3), PRESS_F3, {"\033OR", "\033[13~"}},   {ERR, PRESS_PASTE, {TTY_PASTE_START, ""}},
};

static Key unread; /* of length 0 if there is none */

static int peek(void)
{
    const int code = getch();
    if (code != ERR)
        ungetch(code);
    return code;
}

static int name_of(int code, const char *bytes)
{
    for (size_t i = 0; i < COUNT_OF(named_keys); i++)
        if (code == named_keys[i].code || strcmp(bytes, named_keys[i].sequences[0]) == 0 ||
            strcmp(bytes, named_keys[i].sequences[1]) == 0)
            return (int)named_keys[i].press;
    return code == KEY_ENTER ? '\r' : PRESS_OTHER;
}

/* A control sequence ends with its first byte from '@' on. */
static void read_escape(Key *key)
{
    const int next = peek();
    if (next != '[' && next != 'O') {
        key->press = next == ERR ? PRESS_ESCAPE : PRESS_META;
        return;
    }
    key->bytes[key->length++] = (char)getch();
    for (int code = ' '; code < '@' && key->length + 1 < sizeof key->bytes;) {
        code = peek();
        if (code < ' ' || code > '~')
            break;
        key->bytes[key->length++] = (char)getch();
    }
    key->press = name_of(PRESS_ESCAPE, key->bytes);
}

static void spell_key(int code, Key *key)
{
    char *sequence = code == KEY_ENTER ? strdup("\r") : keybound(code, 0);
    if (!sequence)
        return;
    snprintf(key->bytes, sizeof key->bytes, "%s", sequence);
    free(sequence);
    key->length = strlen(key->bytes);
    key->press = name_of(code, key->bytes);
}

int keyboard_meaning(int press)
{
    switch (press) {
    case '?':
        return PRESS_F1;
    case CONTROL('O'):
        return PRESS_F2;
    case CONTROL('T'):
        return PRESS_F3;
    case CONTROL('B'):
        return PRESS_PAGE_UP;
    case CONTROL('F'):
        return PRESS_PAGE_DOWN;
    default:
        return press;
    }
}

bool keyboard_has_key(void)
{
    return unread.length > 0 || peek() != ERR;
}

bool keyboard_read(Key *key)
{
    *key = unread;
    unread = (Key){0};
    while (key->length == 0) {
        const int code = getch();
        if (code == ERR)
            return false;
        if (code >= KEY_MIN) {
            spell_key(code, key);
            continue;
        }
        *key = (Key){.press = code == '\n' ? '\r' : code, .bytes = {(char)code}, .length = 1};
        if (code == PRESS_ESCAPE)
            read_escape(key);
    }
    return true;
}

void keyboard_unread(const Key *key)
{
    unread = *key;
}
