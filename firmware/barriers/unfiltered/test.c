/* The software barrier as the papers have it, which shows what the inline test of --barrier software is worth. */
#include <pj/hooks.h>

PJ_WEAK bool barrier_before_write(const Write *write) { return write->value != 0; }
