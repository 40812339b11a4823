#ifndef COURNOT_FORMULA_TEXT_LEXER_H
#define COURNOT_FORMULA_TEXT_LEXER_H

#include "formula/text/name.h"

enum {
    FORMULA_DEEPEST = 200
};

typedef enum TokenKind {
    /* Those that start an operand. */
    TOKEN_NUMBER,
    TOKEN_LEAF,     /* a name for the leaf `node` */
    TOKEN_FUNCTION, /* `node.op`; OP_DIVIDE is LaTeX's \frac */
    TOKEN_OPEN,
    /* The others. */
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_POWER,
    TOKEN_SUPERSCRIPT, /* `node.number` */
    TOKEN_CLOSE,
    TOKEN_COMMA,
    TOKEN_END,
    TOKEN_KIND_COUNT,
} TokenKind;

typedef struct Token {
    TokenKind kind;
    bool spaced;       /* a space stands before it */
    size_t start, end; /* in the text */
    size_t length;     /* in tokens: 1, or for TOKEN_OPEN up to and with its TOKEN_CLOSE */
    Node node;
} Token;

/* They end in TOKEN_END, their brackets match, and commas stand only inside min and max. */
typedef struct Tokens {
    const char *text;
    Token *items;
    size_t count, capacity;
} Tokens;

/* The caller frees `tokens->items`, also after a failure. */
bool tokens_read(Span span, const Scope *scope, Tokens *tokens, Error *error);

static inline bool token_starts_operand(const Token *token)
{
    return token->kind <= TOKEN_OPEN;
}

bool fail_too_deep(Error *error, size_t offset);

#endif
