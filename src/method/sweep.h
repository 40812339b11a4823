/* Equilibria along a range of values of one parameter. */
#ifndef COURNOT_METHOD_SWEEP_H
#define COURNOT_METHOD_SWEEP_H

typedef struct Sweep Sweep;

/* Accepts NULL. */
void sweep_free(Sweep *sweep);

#endif
