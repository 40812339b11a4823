#include "formula/text/name.h"

#include "base/array.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

static const Builtin builtins[] = {
    {"ln", {.op = OP_LN}},
    {"log", {.op = OP_LN}},
    {"log10", {.op = OP_LOG10}},
    {"log_10", {.op = OP_LOG10}},
    {"exp", {.op = OP_EXP}},
    {"sqrt", {.op = OP_SQRT}},
    {"abs", {.op = OP_ABS}},
    {"min", {.op = OP_MIN}},
    {"max", {.op = OP_MAX}},
    {"e", {.op = OP_NUMBER, .number = M_E}},
    {"pi", {.op = OP_NUMBER, .number = M_PI}},
    {"π", {.op = OP_NUMBER, .number = M_PI}},
};

const Builtin *builtin_at(size_t index)
{
    return index < COUNT_OF(builtins) ? &builtins[index] : NULL;
}

const Builtin *builtin_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(builtins); i++)
        if (text_same(name, builtins[i].name))
            return &builtins[i];
    return NULL;
}

static void add(Name *name, uint32_t character, size_t offset)
{
    /* No character outgrows these bytes, so the buffer never allocates. */
    char bytes[8] = {(char)character};
    Buffer encoded = {.bytes = bytes, .length = character < 0x80, .capacity = sizeof bytes};
    if (encoded.length == 0)
        text_add_character(&encoded, character);
    name->too_long |= name->length + encoded.length >= sizeof name->text;
    for (size_t i = 0; i < encoded.length && !name->too_long; i++) {
        if (name->length <= NAME_MOST_SPLIT)
            name->offsets[name->length] = offset;
        name->text[name->length++] = bytes[i];
    }
    name->text[name->length] = '\0';
}

/* The plain form of a lowered digit or letter; 0 for any other symbol. */
static uint32_t lowered(uint32_t symbol)
{
    if (symbol >= 0x2080 && symbol <= 0x2089)
        return '0' + symbol - 0x2080;
    return symbol == 0x1D62 ? 'i' : symbol == 0x2C7C ? 'j' : symbol == 0x2090 ? 'a' : 0;
}

static bool is_letter(uint32_t symbol)
{
    return character_is_letter(symbol) && !lowered(symbol);
}

static void take_run(Span *span, Name *name)
{
    for (Span ahead = *span;; *span = ahead) {
        const uint32_t symbol = span_next(&ahead);
        if (!is_letter(symbol) && !symbol_is_digit(symbol) && symbol != '_')
            return;
        add(name, symbol, span->at);
    }
}

static void take_lowered_index(Span *span, Name *name)
{
    add(name, '_', span->at);
    for (; lowered(span_peek(*span)); span_next(span))
        add(name, lowered(span_peek(*span)), span->at);
}

/* Takes nothing unless the braces hold one plain index. */
static void take_braced_index(Span *span, Name *name)
{
    const size_t length = name->length;
    Span ahead = *span;
    span_next(&ahead);
    take_run(&ahead, name);
    if (span_take(&ahead, '}')) {
        *span = ahead;
    } else {
        name->length = length;
        name->text[length] = '\0';
    }
}

/* The characters between the quotes are a firm's name, so they are kept as they are. Takes
 * nothing unless the quotes close. */
static void take_quoted_index(Span *span, Name *name)
{
    const size_t length = name->length;
    const bool straight = span->text[span->at] == '"';
    Span ahead = *span;
    add(name, span_next(&ahead), span->at);
    while (ahead.at < ahead.end) {
        const bool quote = straight ? ahead.text[ahead.at] == '"' : span_peek(ahead) == '"';
        const uint32_t character = text_next(ahead.text, &ahead.at);
        if (quote && !span_take(&ahead, '"')) {
            *span = ahead;
            return;
        }
        add(name, character, span->at);
    }
    name->length = length;
    name->text[length] = '\0';
}

bool name_take(Span *span, Name *name)
{
    name->length = 0;
    name->too_long = false;
    name->text[0] = '\0';
    if (!is_letter(span_peek(*span)))
        return false;
    take_run(span, name);
    const uint32_t next = span_peek(*span);
    const bool index_follows = name->text[name->length - 1] == '_';
    if (lowered(next))
        take_lowered_index(span, name);
    else if (index_follows && next == '{')
        take_braced_index(span, name);
    else if (index_follows && next == '"')
        take_quoted_index(span, name);
    return true;
}

/* For each place in a run of letters: in how many ways, up to two, the rest of it falls into
 * names, and where the first name ends in each. */
typedef struct Ways {
    uint8_t count[NAME_MOST_SPLIT + 1];
    uint8_t ends[NAME_MOST_SPLIT + 1][2];
} Ways;

static bool is_piece(const Name *name, size_t start, size_t end, const Scope *scope)
{
    char piece[NAME_MOST_SPLIT + 1];
    memcpy(piece, name->text + start, end - start);
    piece[end - start] = '\0';
    if (scope->knows(scope->context, piece) != NAME_UNKNOWN)
        return true;
    /* In "5ex" the x is more likely an exponent that was lost in pasting than a factor. */
    return builtin_find(piece) && (end == name->length || !text_same(piece, "e"));
}

static void count_ways(const Name *name, const Scope *scope, Ways *ways)
{
    ways->count[name->length] = 1;
    for (size_t start = name->length; start-- > 0;) {
        uint8_t *count = &ways->count[start];
        for (size_t end = name->length; end > start && *count < 2; end--) {
            if (ways->count[end] == 0 || !is_piece(name, start, end, scope))
                continue;
            for (size_t way = 0; way < ways->count[end] && *count < 2; way++)
                ways->ends[start][(*count)++] = (uint8_t)end;
        }
    }
}

static void follow_way(const Ways *ways, size_t length, size_t way, Split *split)
{
    split->count = 0;
    for (size_t at = 0; at < length;) {
        const size_t end = ways->ends[at][way];
        if (end != ways->ends[at][0])
            way = 0;
        split->ends[split->count++] = at = end;
    }
}

static void write_reading(const Name *name, const Split *split, const Scope *scope, Buffer *text)
{
    for (size_t i = 0, start = 0; i < split->count; start = split->ends[i++]) {
        const Excerpt piece = excerpt_between(name->text, start, split->ends[i]);
        buffer_add(text, i > 0 ? "*" : "");
        if (scope->knows(scope->context, piece.text) == NAME_POSSIBLE)
            buffer_format(text, "%c_%s", piece.text[0], piece.text + 1);
        else
            buffer_add(text, piece.text);
    }
}

static bool refuse_split(const Name *name, const Ways *ways, const Scope *scope, Error *error)
{
    Buffer readings = {0};
    for (size_t way = 0; way < 2; way++) {
        Split split;
        follow_way(ways, name->length, way, &split);
        buffer_add(&readings, way > 0 ? " or " : "");
        write_reading(name, &split, scope, &readings);
    }
    fail_at(error, name->offsets[0], "%s has two readings: write %s", name->text,
            buffer_text(&readings));
    buffer_free(&readings);
    return false;
}

bool name_split(const Name *name, const Scope *scope, Split *split, Error *error)
{
    split->count = 1;
    split->ends[0] = name->length;
    if (name->length > NAME_MOST_SPLIT ||
        scope->knows(scope->context, name->text) == NAME_CERTAIN || builtin_find(name->text))
        return true;
    Ways ways = {0};
    count_ways(name, scope, &ways);
    if (ways.count[0] > 1)
        return refuse_split(name, &ways, scope, error);
    if (ways.count[0] == 1)
        follow_way(&ways, name->length, 0, split);
    return true;
}
