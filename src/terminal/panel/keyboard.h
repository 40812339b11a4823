/* Keys, while the screen is entered. */
#ifndef COURNOT_TERMINAL_PANEL_KEYBOARD_H
#define COURNOT_TERMINAL_PANEL_KEYBOARD_H

#include <stdbool.h>
#include <stddef.h>

#define CONTROL(letter) ((letter)&0x1F)

/* A key of one byte is named by that byte. */
typedef enum Press {
    PRESS_ESCAPE = 033, /* alone */
    PRESS_META = 256,   /* Esc, with another key hard behind it */
    PRESS_UP,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_F1,
    PRESS_F2,
    PRESS_F3,
    PRESS_PASTE, /* the start of a bracketed one */
    PRESS_OTHER,
} Press;

typedef struct Key {
    int press;
    char bytes[16]; /* as the terminal sent them, for readline */
    size_t length;
} Key;

/* The function or page key that a press stands in for on a laptop, or else the press itself. */
int keyboard_meaning(int press);

bool keyboard_has_key(void);
/* False if none is waiting. */
bool keyboard_read(Key *key);
/* Has the next read give this key again. */
void keyboard_unread(const Key *key);

#endif
