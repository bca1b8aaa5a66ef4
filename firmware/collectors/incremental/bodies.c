#include "firmware/collectors/incremental/bodies.h"

#pragma clang diagnostic ignored "-Wunused-parameter"

PJ_WEAK void bodies_boot(void) {}

PJ_WEAK void bodies_count(Ref object, const Class *type) {}

PJ_WEAK word bodies_start_sweep(void) { return 0; }

PJ_WEAK int32_t bodies_choose(int32_t budget) { return budget; }

PJ_WEAK int32_t bodies_move(HeapPage *page, int32_t budget) { return budget; }

PJ_WEAK bool bodies_finish(int32_t budget) { return true; }

PJ_WEAK bool bodies_squeeze(void) { return false; }
