/* A case is one store, chosen by a word on each of six axes. workloads/battery/Axis.java has the same words. */
#ifndef FRONTENDS_VERIFY_CASES_H
#define FRONTENDS_VERIFY_CASES_H

#include "frontends/verify/design.h"

/* In the order of the battery's arguments. Cases that differ only on the last two are staged together, as a round. */
typedef enum { AXIS_PHASE, AXIS_TASK, AXIS_CARS, AXIS_HOLDER, AXIS_KIND, AXIS_VALUE, AXIS_COUNT } Axis;

/* The simplest word of each axis comes first. A phase is a CollectorPhase. */
enum { BY_PLAIN_THREAD, BY_REALTIME_THREAD, BY_CRITICAL_TASK, TASK_WORDS };
enum { CARS_OWN, CARS_SHARED, CARS_WORDS };
enum { KIND_FIELD, KIND_STATIC, KIND_ELEMENT, KIND_ARRAYCOPY, KIND_CLONE, KIND_ARRAY_CLONE, KIND_WORDS };

/* Of holders and of values: those in the heap, then null and the immortal ones, then those in scopes. */
enum {
    OPERAND_OLD,
    OPERAND_WHITE,
    OPERAND_GREY,
    OPERAND_BLACK,
    OPERAND_STALE_GREY,
    OPERAND_STALE_BLACK,
    OPERAND_NEW,
    OPERAND_NULL,
    OPERAND_CONSTANT,
    OPERAND_IMMORTAL,
    OPERAND_IMMORTAL_ROOT,
    OPERAND_SCOPE_ROOT,
    OPERAND_SCOPE,
    OPERAND_PARENT,
    OPERAND_GRANDPARENT,
    OPERAND_CHILD,
    OPERAND_SIBLING,
    OPERAND_UNCLE,
    OPERAND_WORDS,
};

enum { PHASE_WORDS = 3 };
enum { CASE_COUNT = PHASE_WORDS * TASK_WORDS * CARS_WORDS * OPERAND_WORDS * KIND_WORDS * OPERAND_WORDS };

typedef struct {
    uint8_t on[AXIS_COUNT];
} Case;

const char *axis_name(Axis axis);
unsigned axis_size(Axis axis);
const char *axis_word(Axis axis, unsigned number);
/* False if it is no word of that axis. */
bool axis_read_word(Axis axis, const char *word, uint8_t *number);

/* Cases are numbered from 0 to CASE_COUNT, in the order of their axes. Most of the numbers make no sense as a store. */
Case case_numbered(unsigned number);
unsigned case_number(Case each);

static inline bool operand_is_in_heap(unsigned object) { return object < OPERAND_NULL; }
static inline bool operand_is_in_scope(unsigned object) { return object >= OPERAND_SCOPE_ROOT; }

bool case_is_legal(Case each);
bool case_is_required(Case each, const Claims *claims);

/* A sentence, without its full stop. The caller frees it. */
char *case_in_words(Case each, const Claims *claims);

#endif
