#include "terminal/completion.h"

#include "base/text.h"
#include "shell/complete.h"
#include "terminal/panel/layout.h"
#include "terminal/tty.h"

#include <stdlib.h>
#include <string.h>

#include <readline/readline.h>

/* Readline's hooks take no context. */
static struct {
    const Session *session;
    const char *typed;
    Buffer words; /* those that match, each with its NUL */
    size_t next;
    bool files; /* file names follow the words */
    int files_given;
} matches;

static void keep_if_matching(void *context, const char *candidate)
{
    (void)context;
    if (text_starts_with(candidate, matches.typed))
        buffer_add_bytes(&matches.words, candidate, strlen(candidate) + 1);
}

static char *next_match(const char *typed, int state)
{
    (void)state;
    if (matches.next == matches.words.length)
        return matches.files ? rl_filename_completion_function(typed, matches.files_given++) : NULL;
    const char *word = matches.words.bytes + matches.next;
    matches.next += strlen(word) + 1;
    return strdup(word);
}

/* Readline quotes only file names. It closes a quote that the user opened, and drops ours then. */
static void quote_if_needed(char **list)
{
    if (!strpbrk(list[0], " #\""))
        return;
    Buffer quoted = {0};
    buffer_add(&quoted, "\"");
    for (const char *at = list[0]; *at; at++)
        buffer_add_bytes(&quoted, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
    if (!list[1])
        buffer_add(&quoted, "\"");
    if (quoted.failed) {
        buffer_free(&quoted);
        return;
    }
    free(list[0]);
    list[0] = quoted.bytes;
}

static Operand gather_words(int start)
{
    int line_start = start;
    while (line_start > 0 && rl_line_buffer[line_start - 1] != '\n')
        line_start--;
    const int end = rl_completion_quote_character && start > line_start ? start - 1 : start;
    char *before = strndup(rl_line_buffer + line_start, (size_t)(end - line_start));
    if (!before)
        return OPERAND_NONE;
    const Operand operand = complete(matches.session, before, keep_if_matching, NULL);
    free(before);
    for (size_t i = 0; operand == OPERAND_LAYOUT && layout_at(i); i++)
        keep_if_matching(NULL, layout_at(i)->name);
    return operand;
}

static char **list_matches(const char *typed, int start, int end)
{
    (void)end;
    rl_attempted_completion_over = 1;
    matches.typed = typed;
    matches.next = 0;
    matches.files_given = 0;
    matches.files = gather_words(start) == OPERAND_FILE;
    char **list = rl_completion_matches(typed, next_match);
    if (list && !matches.files)
        quote_if_needed(list);
    buffer_free(&matches.words);
    return list;
}

/* A tab with more text hard behind it was pasted, by a terminal that does not bracket pastes. */
static int complete_unless_pasted(int count, int key)
{
    if (tty_waiting() > 1)
        return rl_insert(1, ' ');
    return rl_complete(count, key);
}

void completion_install(const Session *session)
{
    matches.session = session;
    rl_attempted_completion_function = list_matches;
    rl_completer_word_break_characters = " \t\n";
    rl_completer_quote_characters = "\"";
    rl_filename_quote_characters = " #";
    rl_variable_bind("completion-ignore-case", "on");
    rl_variable_bind("show-all-if-ambiguous", "on");
    rl_variable_bind("expand-tilde", "on");
    rl_bind_key('\t', complete_unless_pasted);
}
