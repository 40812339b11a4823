#include "model/text/vocabulary.h"

#include "base/text.h"
#include "formula/text/parser.h"
#include "model/store/prices.h"

#include <stdlib.h>
#include <string.h>

bool variable_of(const char *name, Variable *variable)
{
    const char letter = (char)(name[0] | 0x20);
    if (!strchr("xqyp", letter))
        return false;
    *variable = (Variable){.letter = letter, .marked = name[1] == '_'};
    variable->quoted = variable->marked && name[2] == '"';
    const char *index = variable->index = name + 1 + variable->marked + variable->quoted;
    if (variable->quoted || !symbol_is_digit((unsigned char)index[0]))
        return index[0] || !variable->marked;
    variable->position = strtoul(index, NULL, 10);
    return !index[strspn(index, "0123456789")];
}

static bool is_numbered(const Variable *variable)
{
    return !variable->quoted && symbol_is_digit((unsigned char)variable->index[0]);
}

static bool is_generic(const Variable *variable)
{
    return !variable->quoted && (!variable->index[0] || text_same(variable->index, "i"));
}

static bool names_own_firm(const char *index, const Vocabulary *vocabulary)
{
    return vocabulary->position > 0 && text_same(index, vocabulary->firm);
}

bool variable_is_own(const Variable *variable, const Vocabulary *vocabulary)
{
    return is_generic(variable) || names_own_firm(variable->index, vocabulary) ||
           (variable->position > 0 && variable->position == vocabulary->position);
}

Purpose part_purpose(Part part)
{
    return part == PART_DEMAND                    ? PURPOSE_FIRM_DEMAND
           : part == PART_COST || part == PART_MC ? PURPOSE_COST
                                                  : PURPOSE_AMOUNT;
}

Part part_named(const char *word)
{
    Part part = 0;
    while (part < PART_COUNT && !text_same(word, part_name(part)))
        part++;
    return part;
}

bool is_firm_keyword(const char *word)
{
    /* Most words in a formula are one letter, and no keyword is. */
    return word[0] && word[1] &&
           (part_named(word) < PART_COUNT || text_same(word, "count") || text_same(word, "fixed") ||
            text_same(word, "marginal"));
}

/* What the name means already, or NULL. */
static const char *reserved_as(const char *name)
{
    Variable variable;
    if (builtin_find(name))
        return "a function or constant";
    if (is_firm_keyword(name) || text_same(name, "none"))
        return "a keyword in the definition of a firm";
    if (!variable_of(name, &variable))
        return NULL;
    const bool taken = is_generic(&variable) || variable.position > 0 || variable.quoted;
    if (variable.letter == 'p')
        return taken || variable.marked ? "a price" : NULL;
    return taken ? "an output" : NULL;
}

bool check_parameter_name(const char *name, Error *error)
{
    const char *meaning = reserved_as(name);
    if (meaning)
        return fail(error, "%s is %s, so a parameter needs another name", excerpt_of(name).text,
                    meaning);
    if (strlen(name) > NAME_MOST_SPLIT || strchr(name, '"'))
        return fail(error, "a parameter's name is up to %d letters, digits and underscores",
                    NAME_MOST_SPLIT);
    return true;
}

static bool fits_purpose(const Variable *variable, Purpose purpose)
{
    return purpose == PURPOSE_MARKET_DEMAND ||
           purpose == (variable->letter == 'p' ? PURPOSE_FIRM_DEMAND : PURPOSE_COST);
}

/* Whether letters straight after a variable's letter, as in qA, may be its index. */
static bool may_be_index(const Variable *variable, const Vocabulary *vocabulary)
{
    const char *index = variable->index;
    const bool one_letter = !index[1] && character_is_letter((unsigned char)index[0]);
    if (vocabulary->purpose == PURPOSE_MARKET_DEMAND)
        return variable->letter != 'p' && one_letter && !strchr("xqyp", index[0] | 0x20);
    return variable_is_own(variable, vocabulary) ||
           (vocabulary->purpose == PURPOSE_FIRM_DEMAND &&
            (one_letter || roster_find(&vocabulary->contents->firms, index)));
}

static Familiarity knows(const void *context, const char *name)
{
    const Vocabulary *vocabulary = context;
    Variable variable;
    if (parameters_find(&vocabulary->contents->parameters, name))
        return NAME_CERTAIN;
    if (!variable_of(name, &variable) || !fits_purpose(&variable, vocabulary->purpose))
        return NAME_UNKNOWN;
    if (variable.marked || !variable.index[0] || is_numbered(&variable))
        return NAME_CERTAIN;
    return may_be_index(&variable, vocabulary) ? NAME_POSSIBLE : NAME_UNKNOWN;
}

static const char *nearest_name(const Vocabulary *vocabulary, const char *name)
{
    Suggestion suggestion = {.typed = name};
    if (strlen(name) < 3)
        return NULL;
    for (Part part = 0; part < PART_COUNT && vocabulary->firm; part++) {
        if (text_starts_with(part_name(part), name))
            return part_name(part);
        suggestion_offer(&suggestion, part_name(part));
    }
    for (size_t i = 0; builtin_at(i); i++)
        suggestion_offer(&suggestion, builtin_at(i)->name);
    const char *parameter = roster_suggest(&vocabulary->contents->parameters.roster, name);
    return parameter ? parameter : suggestion.nearest;
}

static bool refuse_unknown(const Vocabulary *vocabulary, const char *name, Error *error)
{
    static const char *const misplaced[] = {
        [PURPOSE_AMOUNT] = "only numbers and parameters can stand here",
        [PURPOSE_COST] = "a cost depends on the firm's own output alone",
        [PURPOSE_MARKET_DEMAND] = "a demand relates the price P to the total output Q",
        [PURPOSE_FIRM_DEMAND] = "a firm's demand depends on prices, as in 100 - 2p1 + p2",
    };
    const Excerpt typed = excerpt_of(name);
    Variable variable;
    if (variable_of(name, &variable) && reserved_as(name))
        return fail(error, "%s is %s, but %s", typed.text, reserved_as(name),
                    misplaced[vocabulary->purpose]);
    if (vocabulary->parameter && text_same(name, vocabulary->parameter))
        return fail(error, "%s is defined from itself, in a circle", typed.text);
    if (text_starts_with(name, "log") && strpbrk(name, "0123456789"))
        return fail(error, "unknown name %s; write a logarithm to base 2, say, as ln(x)/ln(2)",
                    typed.text);
    if (text_same(name, "ex") || text_same(name, "eq"))
        return fail(error, "%s has two readings: write e^%c or e*%c", name, name[1], name[1]);
    if (text_same(name, "per"))
        return fail(error, "leave out units, such as `per unit`");
    const char *nearest = nearest_name(vocabulary, name);
    if (nearest && !text_same(nearest, name))
        return fail(error, "unknown name %s; did you mean %s?", typed.text, nearest);
    /* In bQ it is b that is missing. */
    const size_t length = strlen(name);
    const bool product = length > 1 && length <= 3 && variable_of(name + length - 1, &variable);
    return fail(error, "unknown name %s; a parameter is defined before its use, as in `let %s = 1`",
                typed.text, excerpt_between(name, 0, length - product).text);
}

static void note_letter(Vocabulary *vocabulary, char letter)
{
    if (!vocabulary->letter)
        vocabulary->letter = letter;
    else if (letter != vocabulary->letter)
        vocabulary->other_letter = letter;
}

/* In 10q + q2 the 2 is more likely a power that was lost in pasting, even for the second firm. */
static bool check_one_form(Vocabulary *vocabulary, const Variable *variable, Error *error)
{
    vocabulary->bare |= !variable->index[0];
    if (!variable->marked && variable->position > 1)
        vocabulary->number = variable->position;
    if (!vocabulary->bare || vocabulary->number == 0)
        return true;
    const char letter = variable->letter;
    return fail(
        error,
        "%c%zu beside %c has two readings: write %c^%zu for the power, or %c alone for the output",
        letter, vocabulary->number, letter, letter, vocabulary->number, letter);
}

static bool resolve_own_output(Vocabulary *vocabulary, const char *name, const Variable *variable,
                               Error *error)
{
    /* Q beside q may have been meant as the total. */
    note_letter(vocabulary, (char)(name[0] == 'Q' ? 'Q' : variable->letter));
    if (variable_is_own(variable, vocabulary))
        return check_one_form(vocabulary, variable, error);
    const Excerpt typed = excerpt_of(name);
    if (!is_numbered(variable))
        return fail(error,
                    "%s is not this firm's output, which is %c or %c_i; a cost depends on "
                    "nothing else",
                    typed.text, name[0], name[0]);
    return fail(error,
                "%s is not this firm's output, which is %c or %c_i; was the power %c^%s meant?",
                typed.text, name[0], name[0], name[0], excerpt_of(variable->index).text);
}

static bool resolve_in_market(Vocabulary *vocabulary, const char *name, const Variable *variable,
                              Node *leaf, Error *error)
{
    if (variable->letter == 'p')
        return !variable->index[0] ||
               fail(error,
                    "%s has an index, but a Cournot market has one price, P; for a power "
                    "write ^, and for firms that set prices, `market bertrand`",
                    excerpt_of(name).text);
    note_letter(vocabulary, variable->letter);
    if (vocabulary->other_letter)
        return fail(error,
                    "%c beside %c has two readings: write Q for the total or q1 + q2 for the "
                    "outputs of two firms, and give a parameter another name",
                    vocabulary->other_letter, vocabulary->letter);
    const Entry *index = NULL;
    if (variable->index[0] &&
        !(index = roster_intern(&vocabulary->indices, variable->index, error)))
        return false;
    vocabulary->bare |= !index;
    leaf->index = index ? index->position : 0;
    return !vocabulary->bare || vocabulary->indices.count == 0 ||
           fail(error, "the demand has both the total and one firm's output; if a power was "
                       "meant, it would not be linear");
}

static bool resolve_position(const Vocabulary *vocabulary, const Variable *variable, Node *leaf,
                             Error *error)
{
    if (variable->position < 1 || variable->position > MODEL_MOST_FIRMS)
        return fail(error, "there is no firm number %s: prices count from p1",
                    excerpt_of(variable->index).text);
    const Entry *namesake = roster_find(&vocabulary->contents->firms, variable->index);
    const size_t named = names_own_firm(variable->index, vocabulary) ? vocabulary->position
                         : namesake                                  ? namesake->position + 1
                                                                     : variable->position;
    if (named != variable->position)
        return fail(error,
                    "p%zu has two readings, the firm in that place and the firm of that "
                    "name: write the name in quotes, as in p_\"%zu\"",
                    variable->position, variable->position);
    *leaf = price_leaf(PRICE_AT, variable->position - 1);
    return true;
}

/* In firm j's 20 - 2p_j + p_i, the p_i is more likely that of a firm yet to come. */
static bool check_one_own_price(const Vocabulary *vocabulary, Error *error)
{
    return !vocabulary->p_i || !vocabulary->own_price ||
           fail(error, "p_i has two readings beside the firm's own price: write p for its own, or "
                       "p_\"i\" for a firm named i");
}

static bool resolve_price(Vocabulary *vocabulary, const Variable *variable, Node *leaf,
                          Error *error)
{
    if (!variable->marked && text_same(variable->index, "i"))
        return fail(error, "pi has two readings here: write p_i for the firm's own price, or π");
    const bool indexed = variable->index[0] != '\0';
    const bool generic =
        is_generic(variable) && !roster_find(&vocabulary->contents->firms, variable->index);
    vocabulary->p_i |= generic && indexed && !names_own_firm("i", vocabulary);
    vocabulary->own_price |=
        !indexed || (!is_generic(variable) && names_own_firm(variable->index, vocabulary));
    if (!check_one_own_price(vocabulary, error))
        return false;
    if (generic)
        return true;
    if (is_numbered(variable))
        return resolve_position(vocabulary, variable, leaf, error);
    const Entry *name = roster_intern(&vocabulary->contents->price_names, variable->index, error);
    if (name)
        *leaf = price_leaf(PRICE_NAMED, name->position);
    return name != NULL;
}

static bool resolve(void *context, const char *name, Node *leaf, Error *error)
{
    Vocabulary *vocabulary = context;
    const Entry *parameter = parameters_find(&vocabulary->contents->parameters, name);
    if (parameter) {
        *leaf = (Node){.op = OP_PARAMETER, .index = parameter->slot};
        return true;
    }
    Variable variable;
    if (knows(vocabulary, name) == NAME_UNKNOWN || !variable_of(name, &variable))
        return refuse_unknown(vocabulary, name, error);
    *leaf = variable.letter == 'p' ? price_leaf(PRICE_OWN, 0) : (Node){.op = OP_VARIABLE};
    if (vocabulary->purpose == PURPOSE_COST)
        return resolve_own_output(vocabulary, name, &variable, error);
    if (vocabulary->purpose == PURPOSE_MARKET_DEMAND)
        return resolve_in_market(vocabulary, name, &variable, leaf, error);
    return resolve_price(vocabulary, &variable, leaf, error);
}

Formula *vocabulary_parse(Vocabulary *vocabulary, Span span, Error *error)
{
    return formula_parse(span, &(Scope){vocabulary, knows, resolve}, error);
}
