/* What the edits of firms share. */
#ifndef COURNOT_MODEL_FIRMS_H
#define COURNOT_MODEL_FIRMS_H

#include "model/store/journal.h"

bool check_firm_name(const char *name, Error *error);
bool part_belongs(Part part, Competition competition);
/* Within a transaction. Every price goes on meaning the firm that it meant. */
bool remove_firms(Model *model, size_t position, size_t count, Notes *warnings, Error *error);

#endif
