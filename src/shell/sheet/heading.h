/* What the heading of a column says that the column holds. */
#ifndef COURNOT_SHELL_SHEET_HEADING_H
#define COURNOT_SHELL_SHEET_HEADING_H

#include "model/model.h"

typedef enum Role {
    ROLE_UNKNOWN,
    ROLE_NAME,
    ROLE_PART,
    ROLE_UNIT_COST, /* the marginal cost, but only where it is constant */
    ROLE_FIXED,     /* a setup cost or a sunk one: there is no telling */
} Role;

typedef struct Heading {
    Role role;
    Part part; /* for ROLE_PART and ROLE_UNIT_COST */
} Heading;

/* Letter case, spaces, punctuation and a unit make no difference. */
Heading heading_read(const char *text);
/* Whether the unit is one such as "thousands", so that the numbers below are not what they seem. */
bool heading_is_scaled(const char *text);

#endif
