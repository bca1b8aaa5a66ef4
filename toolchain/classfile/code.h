/* A reachable method's code: decoded, verified and resolved.
 *
 * It is simpler than the class file's. There is no dead code, and no wide, goto_w, jsr, ret or invokedynamic.
 * The short loads and stores (iload_0, astore_3...) appear in their general form, and ldc_w as ldc. Calls mean:
 *   invokestatic     exactly `method`
 *   invokespecial    exactly `method`, after a null check: constructors, super calls and all private methods
 *   invokevirtual    `method` is declared in a class; java_select_method() gives the target
 *   invokeinterface  `method` is declared in an interface; the receiver is not proved to implement it */
#ifndef TOOLCHAIN_CLASSFILE_CODE_H
#define TOOLCHAIN_CLASSFILE_CODE_H

#include "toolchain/classfile/class.h"

typedef struct JavaConstant JavaConstant; /* pool.h */

/* Newer than the chip, so not in its table. Only the front end sees it. */
enum { JAVA_INVOKEDYNAMIC = 0xba };

/* What a local variable or a word of the operand stack holds. */
typedef enum {
    SLOT_UNUSABLE, /* unset, or different things on different paths: never read, and not to be scanned */
    SLOT_PRIMITIVE,
    SLOT_REFERENCE, /* possibly null, or an object whose constructor has not run yet */
    SLOT_NULL,      /* a reference that is null on every path */
} JavaSlot;

/* Keys ascend; a tableswitch's are consecutive. */
typedef struct {
    int32_t key;
    uint32_t target;
} JavaCase;

typedef struct {
    uint8_t opcode;             /* cpu/opcodes.h */
    bool takes_primitive_array; /* a call, one of whose arguments (or `this`) is surely such an array */
    bool is_target;             /* of a branch, a switch or an exception handler */
    uint16_t local;             /* loads, stores, iinc */
    /* bipush, sipush, iconst_*: the value. iinc: the step. newarray: the type code. multianewarray: the dimensions.
     * Switches: the number of cases. */
    int32_t operand;
    uint32_t target; /* branches, and a switch's default: an index into `instructions` */
    uint16_t line;   /* 0 if unknown */
    uint16_t pc;     /* in the class file, for messages */

    /* new, checkcast, instanceof: the class. newarray, anewarray, multianewarray: the ARRAY class made.
     * Calls and field accesses: the class named, which may inherit the member. */
    JavaClass *class;
    union {
        JavaField *field;
        JavaMethod *method;
        JavaCase *cases;
        JavaValue value; /* ldc, ldc2_w */
        struct {
            const JavaClass *array, *value; /* the verifier's types, or NULL for what can only be null */
        } stored;                           /* aastore */
    };
    const JavaConstant *constant; /* the same, unresolved */
    const struct JavaLack *lack;  /* only on its way through the front end: see missing.h */

    /* The state BEFORE the instruction: JavaSlots for the max_locals variables, then `depth` words of stack, bottom
     * first. A long or double is two primitive words. */
    const uint8_t *slots;
    uint16_t depth;
    uint16_t pops, pushes; /* words of stack; dup pops 1 and pushes 2 */
} JavaInstruction;

/* Instructions start..end-1 are covered. The first handler that matches wins. */
typedef struct {
    uint32_t start, end, target;
    JavaClass *class; /* NULL catches everything */
    const char *class_name;
} JavaHandler;

/* A row of the LocalVariableTable, which javac -g writes. The range is in class file pcs. */
typedef struct {
    const char *name, *descriptor;
    uint16_t local, start_pc, length;
} JavaVariable;

struct JavaCode {
    uint16_t max_locals, max_stack;
    JavaInstruction *instructions;
    uint32_t count;
    JavaHandler *handlers;
    uint32_t handler_count;
    JavaVariable *variables;
    uint32_t variable_count;
};

/* Whether it has a `target`: if*, goto and the switches. */
bool java_branches(const JavaInstruction *instruction);
bool java_is_switch(const JavaInstruction *instruction);
bool java_is_call(const JavaInstruction *instruction);
/* The places to which it may branch, for n below the count: `target`, then those of a switch's cases. */
uint32_t java_target_count(const JavaInstruction *instruction);
uint32_t *java_target(JavaInstruction *instruction, uint32_t n);
/* Whether the next instruction may follow it. */
bool java_falls_through(const JavaInstruction *instruction);

#endif
