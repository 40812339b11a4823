/* Text is UTF-8 throughout the program, whatever the user's locale. */
#ifndef COURNOT_BASE_TEXT_H
#define COURNOT_BASE_TEXT_H

#include "base/buffer.h"

#include <stdint.h>

enum {
    TEXT_INVALID = 0xFFFD
};

/* The character at `*at`, which moves past it. A malformed byte reads as TEXT_INVALID. `text`
 * ends in a NUL, which reads as 0 and is not passed. */
uint32_t text_next(const char *text, size_t *at);
void text_add_character(Buffer *buffer, uint32_t character);
/* How many of the first `length` bytes are well-formed UTF-8. */
size_t text_valid_length(const char *text, size_t length);

bool character_is_letter(uint32_t character);
bool character_is_space(uint32_t character); /* no-break and zero-width spaces too */
/* What a terminal would obey rather than show: C0, C1, DEL and the overrides of direction. */
bool character_is_control(uint32_t character);
uint32_t character_fold(uint32_t character);
int character_width(uint32_t character);

/* Columns that `text` takes on a terminal. */
int text_width(const char *text);
/* Bytes in the longest start of `text` that fits in `columns`. */
size_t text_fitting(const char *text, int columns);

/* These ignore letter case. */
bool text_same(const char *one, const char *other);
bool text_starts_with(const char *text, const char *start);
uint64_t text_hash(const char *text);

/* Finds, among the candidates offered to it, the one nearest to a mistyped word. */
typedef struct Suggestion {
    const char *typed;
    const char *nearest; /* NULL while none is near enough to suggest */
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *candidate);

#endif
