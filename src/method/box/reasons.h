/* Words for any one box: its edges, and why it was split or deleted. */
#ifndef COURNOT_METHOD_BOX_REASONS_H
#define COURNOT_METHOD_BOX_REASONS_H

#include "method/box/inspect.h"

/* Adds a sentence, after a space if one is needed. */
void narrate_sentence(Buffer *text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Why a box was, or would be, split where it is; it must have a `split_firm`. */
void narrate_why_there(const Search *search, size_t id, int digits, Buffer *text);
/* Both run the tests on a deleted box again, for their numbers. The second is one sentence. */
bool narrate_why_deleted(const Search *search, size_t id, int digits, Buffer *text, Error *error);
void narrate_deletion(const Search *search, size_t id, int digits, Buffer *text);

typedef struct EdgeText {
    char text[80];
} EdgeText;

/* "0..30", or one number if both ends are the same. It has more than `digits` digits where that
 * is needed to tell the ends apart, and is "0+..30" where a setup cost is paid even at zero. */
EdgeText edge_text(const Edge *edge, int digits);

#endif
