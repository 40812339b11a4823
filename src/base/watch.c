#include "base/watch.h"

#include <time.h>

bool watch_proceed(const Watch *watch, const char *work, double done, double total)
{
    return !watch || !watch->proceed || watch->proceed(watch->context, work, done, total);
}

double clock_seconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
