/* Private to the journal. */
#ifndef COURNOT_MODEL_STORE_CHANGE_H
#define COURNOT_MODEL_STORE_CHANGE_H

#include "model/store/journal.h"

typedef enum ChangeKind {
    CHANGE_FIRMS,
    CHANGE_PARAMETERS,
    CHANGE_DEMAND,
    CHANGE_COMPETITION,
    CHANGE_CONTENTS,
} ChangeKind;

/* It owns the piece that is out of the model. */
typedef struct Change {
    ChangeKind kind;
    union {
        Splice splice;
        Demand *demand;
        Competition competition;
        Contents *contents;
    };
} Change;

void change_exchange(Change *change, Model *model);
void change_free(Change *change);

#endif
