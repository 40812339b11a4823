/* The one table of commands. Dispatch, help, completion and the manual all come from it. */
#ifndef COURNOT_SHELL_COMMAND_H
#define COURNOT_SHELL_COMMAND_H

#include "shell/session.h"

typedef enum Topic {
    TOPIC_MODEL,
    TOPIC_FILES,
    TOPIC_SEARCH,
    TOPIC_ANSWERS,
    TOPIC_INSPECTION,
    TOPIC_SESSION,
    TOPIC_COUNT,
} Topic;

typedef enum Operand {
    OPERAND_NONE,
    OPERAND_FIRM,
    OPERAND_PARAMETER,
    OPERAND_METHOD,
    OPERAND_SETTING,
    OPERAND_FILE,
    OPERAND_COMMAND,
    OPERAND_LAYOUT,
    OPERAND_LESSON,
} Operand;

/* What Tab offers for an argument. */
typedef struct Completion {
    Operand operand;
    const char *words; /* keywords, between spaces; or NULL */
} Completion;

/* Reads its arguments from `line`, to the end, before it changes anything. */
typedef bool Handler(Session *session, Line *line, Error *error);

typedef struct Command {
    const char *name;
    const char *alias; /* or NULL */
    const char *usage; /* the arguments */
    const char *summary;
    const char *details;
    const char *example;
    Completion first, later;
    Handler *run;
    Topic topic;
    bool writes_file;
} Command;

/* NULL past the last. */
const Command *command_at(size_t index);
const char *topic_title(Topic topic);
/* By name, alias or unique prefix; the error suggests the nearest. */
const Command *command_find(const Word *word, Error *error);

#endif
