/* Adding firms and changing their parts, one at a time or by `count`. */
#include "model/firms.h"

#include "base/text.h"
#include "model/numbers.h"
#include "model/text/parts.h"

#include <string.h>

typedef struct Definition {
    Model *model;
    const FirmText *text;
    Formula *parts[PART_COUNT]; /* those that the text gives */
    const Terms *checked;       /* the last that were found sound */
    const Watch *watch;
    Notes *warnings;
    Part faulty;
} Definition;

typedef struct MemberName {
    char text[NAME_MOST_BYTES + 24];
} MemberName;

bool check_firm_name(const char *name, Error *error)
{
    const size_t length = strlen(name);
    if (length > NAME_MOST_BYTES)
        return fail(error, "a firm's name may take %d bytes at most", NAME_MOST_BYTES);
    if (text_valid_length(name, length) < length)
        return fail(error, "the firm's name is not valid UTF-8");
    bool visible = false;
    for (size_t at = 0; name[at];) {
        const uint32_t character = text_next(name, &at);
        if (character_is_control(character))
            return fail(error, "a firm's name cannot hold the control character U+%04X",
                        (unsigned)character);
        visible |= !character_is_space(character);
    }
    return visible || fail(error, "a firm needs a name");
}

bool part_belongs(Part part, Competition competition)
{
    const bool bertrand = part == PART_DEMAND || part == PART_CEILING;
    return part == PART_COST || part == PART_MC ||
           bertrand == (competition == COMPETITION_BERTRAND);
}

static bool check_part_fits(const Definition *definition, Part part, Error *error)
{
    const Competition competition = definition->model->contents->competition;
    if (!part_belongs(part, competition))
        return fail(
            error,
            competition == COMPETITION_COURNOT
                ? "a firm has its own %s only in a Bertrand market; start with `market bertrand`"
                : "a firm in a Bertrand market has no %s, only demand, cost or mc, and ceiling",
            part_name(part));
    return part != PART_MC || !definition->parts[PART_COST] ||
           fail(error, "a firm has either a cost or an mc, not both");
}

static bool read_parts(Definition *definition, Error *error)
{
    Contents *contents = definition->model->contents;
    const FirmText *text = definition->text;
    const Entry *firm = roster_find(&contents->firms, text->name);
    Vocabulary owner = {.contents = contents, .firm = text->name};
    if (text->count == 0)
        owner.position = (firm ? firm->position : contents->firms.count) + 1;
    for (Part part = 0; part < PART_COUNT; part++) {
        if (!text->parts[part].text)
            continue;
        definition->faulty = part;
        if (!part_read(part, text->parts[part], &owner, definition->warnings,
                       &definition->parts[part], error) ||
            (definition->parts[part] && !check_part_fits(definition, part, error)))
            return false;
    }
    definition->faulty = PART_COUNT;
    return true;
}

/* The given parts over those of `base`, which may be NULL. */
static Terms *merged_terms(const Definition *definition, const Terms *base, Error *error)
{
    const bool new_cost = definition->parts[PART_COST] || definition->parts[PART_MC];
    Formula *parts[PART_COUNT];
    for (Part part = 0; part < PART_COUNT; part++) {
        const bool replaced = definition->text->parts[part].text ||
                              (new_cost && (part == PART_COST || part == PART_MC));
        parts[part] = replaced || !base ? definition->parts[part] : base->parts[part];
    }
    return terms_share(&definition->model->contents->pool, parts, error);
}

/* `old` is the firm to change, or NULL for a new one, which starts from `pattern`. */
static bool put_firm(Definition *definition, const Entry *old, const char *name, size_t stem,
                     const Terms *pattern, Error *error)
{
    const Contents *contents = definition->model->contents;
    const size_t position = old ? old->position : contents->firms.count;
    Terms *terms = merged_terms(definition, old ? old->terms : pattern, error);
    if (!terms)
        return false;
    /* What a demand means depends on which firm has it. */
    const bool checked = terms == definition->checked && !terms->parts[PART_DEMAND];
    definition->checked = terms;
    const bool put =
        journal_put_firm(definition->model, position, old ? old->name : name, stem, terms, error);
    terms_release(terms);
    Part faulty = PART_COUNT;
    if (!put || checked || check_firm(contents, contents->firms.entries[position], &faulty, error))
        return put;
    definition->faulty = faulty;
    return false;
}

static MemberName member_name(const char *stem, size_t number)
{
    MemberName name;
    snprintf(name.text, sizeof name.text, "%s%zu", stem, number);
    return name;
}

/* The firm of this number that an earlier `count` made from this name, or NULL. */
static const Entry *find_member(const Definition *definition, size_t number)
{
    const char *stem = definition->text->name;
    const Entry *firm =
        roster_find(&definition->model->contents->firms, member_name(stem, number).text);
    return firm && firm->stem == strlen(stem) ? firm : NULL;
}

static bool drop_surplus(const Definition *definition, Error *error)
{
    const char *stem = definition->text->name;
    const size_t first = definition->text->count + 1;
    size_t number = first;
    for (const Entry *firm = NULL; (firm = find_member(definition, number));) {
        size_t run = 1;
        for (const Entry *next = NULL; (next = find_member(definition, number + run)) &&
                                       next->position == firm->position + run;)
            run++;
        if (!remove_firms(definition->model, firm->position, run, definition->warnings, error))
            return false;
        number += run;
    }
    if (number == first + 1)
        notes_add(definition->warnings, "the lower count drops %s", member_name(stem, first).text);
    else if (number > first)
        notes_add(definition->warnings, "the lower count drops %s to %s",
                  member_name(stem, first).text, member_name(stem, number - 1).text);
    return true;
}

/* Firms that a higher count adds are like the last of those that it had made before. */
static bool put_group(Definition *definition, Error *error)
{
    const FirmText *text = definition->text;
    const size_t stem = strlen(text->name);
    const Terms *pattern = NULL;
    if (!check_firm_name(member_name(text->name, text->count).text, error))
        return false;
    for (size_t i = 0; i < text->count; i++) {
        const MemberName name = member_name(text->name, i + 1);
        const Entry *old = roster_find(&definition->model->contents->firms, name.text);
        if (old && old->stem > 0 && old->stem != stem)
            return fail(error,
                        "count would make %s, which another count has made already; choose "
                        "another name",
                        excerpt_of(name.text).text);
        pattern = old && old->stem > 0 ? old->terms : pattern;
        if (!keep_working(definition->watch, "making firms", i, text->count, error) ||
            !put_firm(definition, old, name.text, stem, pattern, error))
            return false;
    }
    return drop_surplus(definition, error);
}

static bool put_single(Definition *definition, Error *error)
{
    const char *name = definition->text->name;
    const Entry *old = roster_find(&definition->model->contents->firms, name);
    if (!old && find_member(definition, 1))
        notes_add(definition->warnings,
                  "this adds a firm %s beside %s; to change the firms that a count made, give the "
                  "count again",
                  excerpt_of(name).text, excerpt_of(member_name(name, 1).text).text);
    return put_firm(definition, old, name, old ? old->stem : 0, NULL, error);
}

static bool define(Definition *definition, Error *error)
{
    const FirmText *text = definition->text;
    Model *model = definition->model;
    if (!check_firm_name(text->name, error) || !read_parts(definition, error) ||
        !model_begin(model, error))
        return false;
    const bool put = text->count > 0 ? put_group(definition, error) : put_single(definition, error);
    return journal_finish(model, put, "firm", text->name);
}

bool model_set_firm(Model *model, const FirmText *firm, const Watch *watch, Notes *warnings,
                    Part *faulty, Error *error)
{
    Definition definition = {
        .model = model, .text = firm, .watch = watch, .warnings = warnings, .faulty = PART_COUNT};
    const bool defined = define(&definition, error);
    parts_release(definition.parts);
    const Part part = definition.faulty;
    *faulty = !defined && part < PART_COUNT && firm->parts[part].text ? part : PART_COUNT;
    return *faulty == PART_COUNT ? defined : fail_placed(error, firm->parts[part].at);
}

bool model_define_firm(Model *model, const char *name, const char *const texts[PART_COUNT],
                       Part *faulty, Error *error)
{
    FirmText firm = {.name = name};
    for (Part part = 0; part < PART_COUNT; part++)
        if (texts[part])
            firm.parts[part] = span_trimmed(span_of(texts[part]));
    return model_set_firm(model, &firm, NULL, NULL, faulty, error);
}
