/* Turns a method's bytecode into the JavaCode of code.h. */
#ifndef TOOLCHAIN_CLASSFILE_PREPARE_H
#define TOOLCHAIN_CLASSFILE_PREPARE_H

#include "toolchain/classfile/loader.h"

/* A method on its way through the steps below. A step that fails leaves `pc` and `line` at the fault. */
typedef struct {
    JavaLoader *loader;
    JavaMethod *method;
    JavaCode *code;
    JavaInstruction *instruction;
    uint16_t pc, line;
    GError **error;
} JavaJob;

static inline void java_job_at(JavaJob *job, JavaInstruction *instruction) {
    job->instruction = instruction;
    job->pc = instruction->pc;
    job->line = instruction->line;
}

/* Makes job->code from the Code attribute, and checks the instructions' operands (JVMS 4.9.1). */
bool java_decode(JavaJob *job);
/* Copies each subroutine for each jsr. A jsr then only pushes its `operand`, which numbers the copy; a ret checks
 * for its own `operand` and goes to its `target`. The verifier turns the two into aconst_null and goto. */
bool java_inline_subroutines(JavaJob *job);
/* Infers and checks types (JVMS 4.10.2), records `slots`, and drops dead code. */
bool java_verify(JavaJob *job);
/* Drops the instructions that have no `slots`. */
void java_drop_dead_code(JavaCode *code);
/* After instructions have moved, from i to moved[i], mends what points to them. moved[] includes the end. */
void java_renumber(JavaCode *code, const uint32_t *moved);
/* Resolves each constant (JVMS 5.4.3) and expands invokedynamic. */
bool java_resolve(JavaJob *job);

/* Takes all the steps, or only the last two if the method's code was generated. */
bool java_prepare_method(JavaLoader *loader, JavaMethod *method, GError **error);

#endif
