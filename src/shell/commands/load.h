/* Running a model file as one step for `undo`. After a failure the session is as it was, and the
 * message is empty if the file has already reported it at its own line. */
#ifndef COURNOT_SHELL_COMMANDS_LOAD_H
#define COURNOT_SHELL_COMMANDS_LOAD_H

#include "shell/session.h"

#define MODEL_EXTENSION ".cournot"

enum {
    MODEL_FORMAT = 1 /* what `save` writes, and the newest that can be read */
};

/* In place of the model. `path` may lack the extension. */
bool load_model(Session *session, const char *path, Error *error);
/* On top of the model. */
bool source_model(Session *session, const char *path, Error *error);

/* Fails if `path` has the extension of a table. */
bool model_file_check_name(const char *path, Error *error);
/* Leaves the model with no file that `save` may overwrite unasked. */
void model_file_forget(Session *session);
/* Records that the model is as it stands in `path`. If that is a file to which `save` can return,
 * unlike a pipe, the session takes the text and leaves the buffer empty. */
void model_file_adopt(Session *session, Buffer *path);

#endif
