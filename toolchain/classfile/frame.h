/* The types in a method's frame, and what each instruction does to them. */
#ifndef TOOLCHAIN_CLASSFILE_FRAME_H
#define TOOLCHAIN_CLASSFILE_FRAME_H

#include "toolchain/classfile/prepare.h"
#include "toolchain/classfile/types.h"

typedef struct {
    uint32_t depth;
    bool unconstructed; /* this constructor may not yet have called another */
    JavaType words[];   /* the locals, then the stack */
} JavaFrame;

typedef struct {
    JavaJob *job;
    JavaTypes types;
    JavaFrame *frame;
    uint32_t lowest_depth; /* that the last instruction reached */
    bool locals_changed;   /* set by instructions, never cleared */
} JavaChecker;

/* Fills in the frame on entry to the method. */
bool java_frame_enter(JavaChecker *checker);
/* Checks one instruction and applies it to the frame. */
bool java_frame_step(JavaChecker *checker, uint32_t index);
/* Refuses `type` unless it may stand for `wanted`. */
bool java_frame_require(JavaChecker *checker, JavaType type, JavaType wanted);

#endif
