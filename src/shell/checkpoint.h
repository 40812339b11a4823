/* Taking back all that a file did, if it fails. Checkpoints nest. */
#ifndef COURNOT_SHELL_CHECKPOINT_H
#define COURNOT_SHELL_CHECKPOINT_H

#include "shell/session.h"

/* What a file can change besides the model, kept until it is known whether the file succeeds. */
typedef struct Checkpoint {
    Settings settings;
    Breakpoints breakpoints;
    uint64_t saved_revision, model_stamp;
    char *model_path;
    Work work; /* filled by the file's first edit; until then its commands see the search */
    Work before_edit;
    Work *outer_shelf;
} Checkpoint;

/* Begins a transaction of the model too. The session points into `point` until one of the two
 * functions below is called. */
bool checkpoint_take(Session *session, Checkpoint *point, Error *error);
void checkpoint_restore(Session *session, Checkpoint *point);
/* Keeps what was done, as one step for `undo` that is labelled "COMMAND PATH". */
void checkpoint_pass(Session *session, Checkpoint *point, const char *command, const char *path);

#endif
