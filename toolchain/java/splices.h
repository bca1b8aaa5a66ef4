/* Splices: firmware functions whose code the linker copies into Java methods, so that a barrier's fast path is written
 * once, in C. firmware/barrier/splices.c defines them. The compiler ends one in three ways: return0 goes on with the
 * program, return1 first replaces or pushes the value, and athrow leaves for code that the linker writes out of line.
 */
#ifndef TOOLCHAIN_JAVA_SPLICES_H
#define TOOLCHAIN_JAVA_SPLICES_H

#include "firmware/splices.h"
#include "toolchain/java/linker.h"

typedef enum { STEP_PLAIN, STEP_LOCAL, STEP_BRANCH, STEP_GO_ON, STEP_REPLACE, STEP_LEAVE } SpliceStepKind;

/* One instruction. */
typedef struct {
    SpliceStepKind kind;
    unsigned opcode;      /* of a STEP_LOCAL, the form that names its slot in an operand */
    const uint8_t *bytes; /* in the firmware's atom */
    unsigned length;
    unsigned slot;   /* of a STEP_LOCAL */
    unsigned target; /* of a STEP_BRANCH: an index into the steps */
    bool is_target;
    const Relocation *relocation;
    const char *account, *note;
} SpliceStep;

typedef struct {
    const char *name;
    SpliceStep *steps;
    unsigned count;
    unsigned inline_count; /* the steps after these lie out of line */
    unsigned temporaries;  /* the slots after the parameters */
    bool reads[SPLICE_PARAMETERS];
    bool can_leave;
} Splice;

typedef enum { ACCESS_FIELD, ACCESS_STATIC, ACCESS_ELEMENT, ACCESS_KINDS } AccessKind;

/* Each is NULL where its hook does nothing. The writes are indexed first by whether the program has memory areas. */
struct Splices {
    const Splice *before[2][ACCESS_KINDS], *after[2][ACCESS_KINDS], *load[ACCESS_KINDS], *critical_read;
    const Splice *allocate[SPLICED_OBJECT_WORDS]; /* by the object's words, less one */
    bool sees_null;
    GPtrArray *all;       /* those of the barrier's hooks that are not NULL */
    bool keeps_old_value; /* in a method's first scratch local, for a hook after a write */
    unsigned temporaries; /* the most that any has */
};

/* Whether the frame is too large for an instruction to reach its operand stack as locals. */
bool splices_cannot_reach(const Linker *linker, const JavaCode *code);

#endif
