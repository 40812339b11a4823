#include "model/text/notation.h"

#include "base/text.h"
#include "model/store/prices.h"

#include <string.h>

static void write_quoted(Buffer *text, const char *name)
{
    buffer_add(text, "\"");
    for (; *name; name++)
        buffer_add_bytes(text, *name == '"' ? "\"\"" : name, *name == '"' ? 2 : 1);
    buffer_add(text, "\"");
}

static bool needs_quotes(const char *name)
{
    for (size_t at = 0; name[at];) {
        const uint32_t character = text_next(name, &at);
        if (!character_is_letter(character) && !symbol_is_digit(character) &&
            !(character < 0x80 && strchr("_-.", (int)character)))
            return true;
    }
    return !name[0] || is_firm_keyword(name);
}

void name_write(Buffer *text, const char *name)
{
    if (needs_quotes(name))
        write_quoted(text, name);
    else
        buffer_add(text, name);
}

/* Whether a formula would read p_NAME as the price of that firm. */
static bool is_plain_index(const char *firm)
{
    Span span = span_of(firm);
    Name name;
    return name_take(&span, &name) && strcmp(name.text, firm) == 0 && !span_peek(span) &&
           !text_same(firm, "i");
}

static void write_price(const Contents *contents, uint32_t index, Buffer *text)
{
    const char *firm =
        price_name(contents, price_pinned(contents, (Node){OP_PRICE, index, 0}).index);
    buffer_add(text, firm ? "p_" : "p");
    if (firm && is_plain_index(firm))
        buffer_add(text, firm);
    else if (firm)
        write_quoted(text, firm);
    else if (price_kind(index) == PRICE_AT)
        buffer_format(text, "%zu", price_number(index) + 1);
}

static void write_firm_leaf(const void *context, const Node *leaf, Buffer *text)
{
    const Contents *contents = context;
    if (leaf->op == OP_PARAMETER)
        buffer_add(text, contents->parameters.slots[leaf->index].entry->name);
    else if (leaf->op == OP_PRICE)
        write_price(contents, leaf->index, text);
    else
        buffer_add(text, "x");
}

static void write_market_leaf(const void *context, const Node *leaf, Buffer *text)
{
    if (leaf->op == OP_PARAMETER)
        write_firm_leaf(context, leaf, text);
    else
        buffer_add(text, leaf->op == OP_PRICE ? "P" : "Q");
}

Notation notation_for(const Contents *contents, Purpose purpose, int digits)
{
    return (Notation){
        .context = contents,
        .write_leaf = purpose == PURPOSE_MARKET_DEMAND ? write_market_leaf : write_firm_leaf,
        .digits = digits,
        .pi_is_taken = purpose == PURPOSE_FIRM_DEMAND,
    };
}

static Excerpt excerpt_freeing(Buffer *text)
{
    const Excerpt excerpt = excerpt_of(buffer_text(text));
    buffer_free(text);
    return excerpt;
}

Excerpt excerpt_of_part(const Contents *contents, Purpose purpose, const Formula *formula,
                        size_t root)
{
    const Notation notation = notation_for(contents, purpose, 0);
    Buffer text = {0};
    formula_print_part(formula, root, &notation, &text);
    return excerpt_freeing(&text);
}

Excerpt excerpt_of_price(const Contents *contents, uint32_t index)
{
    Buffer text = {0};
    write_price(contents, index, &text);
    return excerpt_freeing(&text);
}
