#include "terminal/look.h"

#include <langinfo.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

Look look_of(Style style)
{
    static const Look looks[STYLE_COUNT] = {
        [STYLE_STRONG] = {.bold = true},
        [STYLE_FAINT] = {.dim = true},
        [STYLE_GOOD] = {.colour = COLOUR_GREEN, .bold = true},
        [STYLE_BAD] = {.colour = COLOUR_RED, .bold = true},
        [STYLE_NOTICE] = {.colour = COLOUR_MAGENTA, .bold = true},
        [STYLE_SELECTED] = {.reverse = true},
        [STYLE_SERIES] = {.colour = COLOUR_CYAN},
        [STYLE_SERIES + 1] = {.colour = COLOUR_MAGENTA},
        [STYLE_SERIES + 2] = {.colour = COLOUR_GREEN},
        [STYLE_SERIES + 3] = {.colour = COLOUR_RED},
    };
    return looks[style];
}

bool look_dumb(void)
{
    const char *name = getenv("TERM");
    return !name || !*name || strcmp(name, "dumb") == 0;
}

bool look_colour_wanted(void)
{
    const char *refusal = getenv("NO_COLOR");
    return !look_dumb() && !(refusal && *refusal);
}

bool look_unicode(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

bool look_can_show(wchar_t character)
{
    char bytes[MB_LEN_MAX];
    return character < 0x80 || wcrtomb(bytes, character, &(mbstate_t){0}) != (size_t)-1;
}
