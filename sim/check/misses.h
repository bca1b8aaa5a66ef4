/* Puts a miss into words. The caller frees each result. */
#ifndef SIM_CHECK_MISSES_H
#define SIM_CHECK_MISSES_H

#include "sim/shadow/shadow.h"

char *describe_missed_store(const Guest *guest, const WatchedStore *assignment, const char *problem);
char *describe_loss(const Guest *guest, const Shadow *shadow, const PjsimConfig *config, const Loss *loss);
/* For a core that is at the use. `cycle` is when the stack was scanned, and `object` is as it was described then. */
char *describe_unmapped_use(const Guest *guest, const UnmappedSlot *where, uint64_t cycle, const char *object,
                            bool is_gone);
char *describe_stack_alias(const Guest *guest, uint32_t pc, uint32_t address, bool is_store);

/* "Box at 0x00040020: heap, white". */
char *describe_object(const Guest *guest, const Shadow *shadow, Ref reference);

/* "grey the value, and add the holder to the root set", or "nothing". */
void append_actions(GString *text, const Guest *guest, unsigned actions);

#endif
