/* Help on what is not a command. */
#ifndef COURNOT_SHELL_HELP_H
#define COURNOT_SHELL_HELP_H

#include <stdbool.h>
#include <stddef.h>

typedef struct HelpTopic {
    const char *name;
    const char *text; /* already laid out, for 80 columns */
    bool defines;     /* each line starts with a word that it explains */
} HelpTopic;

/* NULL past the last. */
const HelpTopic *help_topic_at(size_t index);

#endif
