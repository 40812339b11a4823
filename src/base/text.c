#include "base/text.h"

#include <locale.h>
#include <pthread.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

/* A model must mean the same under LANG=C, so characters are classified in a locale of our own.
 * It is written once and constant from then on. */
static locale_t unicode_tables;

static void load_tables(void)
{
    static const char *const names[] = {"C.UTF-8", "en_US.UTF-8", "", "C"};
    for (size_t i = 0; i < sizeof names / sizeof *names && !unicode_tables; i++)
        unicode_tables = newlocale(LC_CTYPE_MASK, names[i], (locale_t)0);
}

static locale_t tables(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_tables);
    return unicode_tables;
}

/* Returns the character's length in bytes, or 0 if it is malformed. */
static size_t decode(const unsigned char *bytes, size_t available, uint32_t *character)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    *character = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    const size_t length = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || length > available)
        return 0;
    uint32_t value = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    *character = value;
    const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    return value < least[length] || value > 0x10FFFF || surrogate ? 0 : length;
}

static uint32_t next_beyond_ascii(const char *text, size_t *at)
{
    uint32_t character = 0;
    const size_t length = decode((const unsigned char *)text + *at, 4, &character);
    *at += length ? length : 1;
    return length ? character : TEXT_INVALID;
}

uint32_t text_next(const char *text, size_t *at)
{
    const unsigned char byte = (unsigned char)text[*at];
    if (byte >= 0x80)
        return next_beyond_ascii(text, at);
    *at += byte != 0;
    return byte;
}

size_t text_valid_length(const char *text, size_t length)
{
    size_t at = 0;
    for (size_t step = 1; at < length && step; at += step) {
        uint32_t character = 0;
        step = (unsigned char)text[at] < 0x80
                   ? 1
                   : decode((const unsigned char *)text + at, length - at, &character);
    }
    return at;
}

void text_add_character(Buffer *buffer, uint32_t character)
{
    static const unsigned leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = character < 0x80      ? 1
                          : character < 0x800   ? 2
                          : character < 0x10000 ? 3
                                                : 4;
    char bytes[4];
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(leads[length] | character);
    buffer_add_bytes(buffer, bytes, length);
}

bool character_is_letter(uint32_t character)
{
    if (character < 0x80)
        return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
    return iswalpha_l(character, tables()) != 0;
}

bool character_is_space(uint32_t character)
{
    if (character < 0x80)
        return character == ' ' || character == '\t';
    return character == 0xA0 || (character >= 0x2000 && character <= 0x200B) ||
           character == 0x202F || character == 0x205F || character == 0x2060 ||
           character == 0x3000 || character == 0xFEFF;
}

bool character_is_control(uint32_t character)
{
    return character < 0x20 || (character >= 0x7F && character <= 0x9F) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

uint32_t character_fold(uint32_t character)
{
    if (character < 0x80)
        return character >= 'A' && character <= 'Z' ? character | 0x20 : character;
    /* Through the capital, so that both small forms of sigma fold alike. */
    return towlower_l(towupper_l(character, tables()), tables());
}

int character_width(uint32_t character)
{
    if (character < 0x80)
        return 1;
    locale_t users = uselocale(tables());
    const int width = wcwidth((wchar_t)character);
    uselocale(users);
    return width < 0 ? 1 : width;
}

int text_width(const char *text)
{
    int width = 0;
    for (size_t at = 0; text[at];)
        width += character_width(text_next(text, &at));
    return width;
}

size_t text_fitting(const char *text, int columns)
{
    size_t fitting = 0;
    for (size_t at = 0; text[at]; fitting = at) {
        columns -= character_width(text_next(text, &at));
        if (columns < 0)
            break;
    }
    return fitting;
}

/* Returns what follows `start` in `text`, or NULL if `text` starts otherwise. */
static const char *after(const char *text, const char *start)
{
    size_t in_text = 0;
    for (size_t in_start = 0; start[in_start];)
        if (character_fold(text_next(text, &in_text)) !=
            character_fold(text_next(start, &in_start)))
            return NULL;
    return text + in_text;
}

bool text_starts_with(const char *text, const char *start)
{
    return after(text, start) != NULL;
}

bool text_same(const char *one, const char *other)
{
    const char *rest = after(one, other);
    return rest && !*rest;
}

/* FNV-1a. */
uint64_t text_hash(const char *text)
{
    uint64_t hash = 14695981039346656037ULL;
    for (size_t at = 0; text[at];)
        hash = (hash ^ character_fold(text_next(text, &at))) * 1099511628211ULL;
    return hash;
}

enum {
    LONGEST_SUGGESTED = 32
};

static size_t least_of(size_t one, size_t other)
{
    return one < other ? one : other;
}

static bool same_byte(char one, char other)
{
    return (one | 0x20) == (other | 0x20);
}

/* Insertions, deletions, changes and swaps of neighbours each count one. */
static size_t edit_distance(const char *one, size_t rows, const char *other, size_t columns)
{
    size_t edits[LONGEST_SUGGESTED + 1][LONGEST_SUGGESTED + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                edits[i][j] = i + j;
                continue;
            }
            edits[i][j] = least_of(least_of(edits[i - 1][j], edits[i][j - 1]) + 1,
                                   edits[i - 1][j - 1] + !same_byte(one[i - 1], other[j - 1]));
            if (i > 1 && j > 1 && same_byte(one[i - 1], other[j - 2]) &&
                same_byte(one[i - 2], other[j - 1]))
                edits[i][j] = least_of(edits[i][j], edits[i - 2][j - 2] + 1);
        }
    }
    return edits[rows][columns];
}

void suggestion_offer(Suggestion *suggestion, const char *candidate)
{
    const size_t typed = strlen(suggestion->typed);
    const size_t length = strlen(candidate);
    if (typed > LONGEST_SUGGESTED || length > LONGEST_SUGGESTED)
        return;
    const size_t distance = edit_distance(suggestion->typed, typed, candidate, length);
    if (distance <= (typed + 1) / 3 && (!suggestion->nearest || distance < suggestion->distance)) {
        suggestion->nearest = candidate;
        suggestion->distance = distance;
    }
}
