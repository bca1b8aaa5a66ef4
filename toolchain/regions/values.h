/* A method's variables as the analysis sees them. The bytecode reuses its locals and stack for unrelated things, so a
 * value here is a set of definitions that can reach a common use. */
#ifndef TOOLCHAIN_REGIONS_VALUES_H
#define TOOLCHAIN_REGIONS_VALUES_H

#include "toolchain/classfile/arena.h"
#include "toolchain/classfile/code.h"

/* Numbered from 1 within the method. 0 is a primitive, a constant null, or a local that is never read again. */
typedef uint32_t Value;

/* Where a value comes from, if not from one instruction. */
enum { FROM_SEVERAL = -1, FROM_ARGUMENT = -2 };

typedef struct {
    const JavaCode *code;
    uint32_t count;   /* one more than the last value */
    Value *slots;     /* before each instruction: its locals, then its stack */
    Value *made;      /* by instruction: the reference that it brings from outside the frame */
    Value *caught;    /* by handler */
    Value *arguments; /* by word */
    int32_t *origins; /* by value */
} Values;

Values find_values(JavaArena *arena, const JavaMethod *method);

static inline const Value *values_before(const Values *values, uint32_t index) {
    return values->slots + (size_t)index * (values->code->max_locals + values->code->max_stack);
}

/* The words that the instruction pops, deepest first. */
static inline const Value *operands_of(const Values *values, uint32_t index) {
    const JavaInstruction *instruction = &values->code->instructions[index];
    return values_before(values, index) + values->code->max_locals + instruction->depth - instruction->pops;
}

#endif
