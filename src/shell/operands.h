/* Reading the arguments that refer to the market. */
#ifndef COURNOT_SHELL_OPERANDS_H
#define COURNOT_SHELL_OPERANDS_H

#include "market/market.h"
#include "shell/line.h"

/* One action for each firm, within its range, to the end of the line. The caller frees it. */
double *operand_point(const Market *market, Line *line, Error *error);

#endif
