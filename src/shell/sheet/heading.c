#include "shell/sheet/heading.h"

#include "base/array.h"
#include "base/text.h"

#include <string.h>

/* Small letters with one space after each word. Whatever is longer is no heading that we know. */
typedef struct Words {
    char text[96];
} Words;

typedef struct Spellings {
    Heading heading;
    const char *list; /* each run together, and followed by a space */
} Spellings;

static const Spellings spellings[] = {
    {{ROLE_NAME, PART_COUNT},
     "name names firm firms firmname nameoffirm company companyname producer seller supplier "
     "player plant plantname "},
    {{ROLE_PART, PART_COST},
     "cost costs tc totalcost totalcosts costfunction costformula variablecost variablecosts "},
    {{ROLE_PART, PART_MC}, "mc marginal marginalcost marginalcosts margcost "},
    {{ROLE_UNIT_COST, PART_MC}, "unitcost unitcosts perunitcost averagecost "},
    {{ROLE_PART, PART_SETUP},
     "setup setupcost setupcosts startup startupcost entrycost avoidablecost avoidablefixedcost "},
    {{ROLE_PART, PART_MINIMUM},
     "minimum min minimumoutput minoutput minimumquantity minquantity minimumcapacity "
     "mincapacity qmin minq lowerbound "},
    {{ROLE_PART, PART_CAPACITY},
     "capacity capacities cap maximum max maximumoutput maxoutput maximumquantity maxquantity "
     "maximumcapacity maxcapacity qmax maxq upperbound "},
    {{ROLE_PART, PART_DEMAND}, "demand demandfunction "},
    {{ROLE_PART, PART_CEILING}, "ceiling priceceiling pricecap maximumprice maxprice "},
    {{ROLE_FIXED, PART_COUNT}, "fixed fixedcost fixedcosts fc "},
};

/* What may follow a heading without brackets. */
static const char units[] = "in per eur euro euros usd dollars gbp chf unit units t kg tons tonnes "
                            "kw kwh mw mwh gw gwh ";
static const char periods[] = "hour h day week month quarter year yr annum period ";
static const char scales[] = "k m mn bn thousand thousands million millions billion billions ";

static bool is_listed(const char *list, const char *word, size_t length)
{
    for (; *list; list += strcspn(list, " ") + 1)
        if (strncmp(list, word, length) == 0 && list[length] == ' ')
            return true;
    return false;
}

static bool starts_with_one_of(const char *list, const char *words)
{
    return is_listed(list, words, strcspn(words, " "));
}

static const char *next_word(const char *words)
{
    return strchr(words, ' ') + 1;
}

/* Adds the words in the first `length` bytes of `text`. A slash reads as "per". */
static void add_words(Words *words, const char *text, size_t length)
{
    size_t used = strlen(words->text);
    for (size_t at = 0; at < length && used + sizeof " per " < sizeof words->text;) {
        const uint32_t character = text_next(text, &at);
        if (character_is_letter(character))
            words->text[used++] = (char)(character < 0x80 ? character_fold(character) : '?');
        else if (used && words->text[used - 1] != ' ')
            words->text[used++] = ' ';
        for (const char *per = character == '/' ? "per " : ""; *per; per++)
            words->text[used++] = *per;
    }
    if (used && words->text[used - 1] != ' ')
        words->text[used++] = ' ';
    words->text[used] = '\0';
}

/* The longest run of words from the start that is a heading and leaves at most a unit. */
static Heading match(const Words *words, bool allow_unit)
{
    Heading found = {ROLE_UNKNOWN, PART_COUNT};
    Words joined;
    size_t length = 0;
    for (const char *at = words->text; *at; at++) {
        if (*at != ' ')
            joined.text[length++] = *at;
        else if (!at[1] || (allow_unit && starts_with_one_of(units, at + 1)))
            for (size_t i = 0; i < COUNT_OF(spellings); i++)
                if (is_listed(spellings[i].list, joined.text, length))
                    found = spellings[i].heading;
    }
    return found;
}

/* As in "cost ($/tonne)", but not "cost per year". */
static bool is_per_unit(const char *text)
{
    Words words = {""};
    add_words(&words, text, strlen(text));
    for (const char *word = words.text; *word; word = next_word(word))
        if (starts_with_one_of("per ", word) && !starts_with_one_of(periods, next_word(word)))
            return true;
    return false;
}

Heading heading_read(const char *text)
{
    const size_t stem = strcspn(text, "([");
    /* Brackets may hold the word that decides, as in "cost (marginal)". */
    Words words = {""};
    add_words(&words, text + stem, strcspn(text + stem, ")]"));
    add_words(&words, text, stem);
    Heading heading = match(&words, false);
    if (heading.role == ROLE_UNKNOWN) {
        words = (Words){""};
        add_words(&words, text, stem);
        heading = match(&words, true);
    }
    if (heading.part == PART_COST && is_per_unit(text))
        return (Heading){ROLE_UNIT_COST, PART_MC};
    return heading;
}

bool heading_is_scaled(const char *text)
{
    Words words = {""};
    add_words(&words, text, strlen(text));
    for (const char *word = words.text; *word; word = next_word(word))
        if (starts_with_one_of(scales, word))
            return true;
    return strstr(text, "000") != NULL;
}
