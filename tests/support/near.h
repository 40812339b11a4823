/* cmocka, and assertions on doubles that a NaN cannot pass. */
#ifndef COURNOT_TESTS_NEAR_H
#define COURNOT_TESTS_NEAR_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

static inline void check_at_most(double got, double most, const char *what, const char *file,
                                 int line)
{
    if (got <= most)
        return;
    print_error("%s: %.17g is not at most %.17g\n", what, got, most);
    _fail(file, line);
}

static inline void check_near(double got, double want, double within, const char *what,
                              const char *file, int line)
{
    if (got == want || fabs(got - want) <= within)
        return;
    print_error("%s: %.17g is not within %g of %.17g\n", what, got, within, want);
    _fail(file, line);
}

#define assert_at_most(got, most) check_at_most(got, most, #got, __FILE__, __LINE__)
#define assert_near(got, want, within) check_near(got, want, within, #got, __FILE__, __LINE__)

#endif
