/* Writes the code of generated methods, which is then verified and resolved like any other.
 * A `type` points into a descriptor. Names must last as long as the loader. */
#ifndef TOOLCHAIN_CLASSFILE_EMIT_H
#define TOOLCHAIN_CLASSFILE_EMIT_H

#include "cpu/opcodes.h"
#include "toolchain/classfile/loader.h"

typedef struct {
    JavaLoader *loader;
    JavaMethod *method;
    GArray *instructions;
} JavaEmitter;

/* Starts new code for a method, which becomes hidden. */
JavaEmitter java_emit_begin(JavaLoader *loader, JavaMethod *method);
/* `stack_words` is at least the deepest that the stack gets. The only locals are the arguments. */
JavaMethod *java_emit_end(JavaEmitter *emitter, unsigned stack_words);

/* The instruction may be changed until the next is emitted. */
JavaInstruction *java_emit(JavaEmitter *emitter, Opcode opcode);
void java_emit_load(JavaEmitter *emitter, const char *type, unsigned local);
void java_emit_return(JavaEmitter *emitter, const char *type);
void java_emit_int(JavaEmitter *emitter, int32_t value);
void java_emit_string(JavaEmitter *emitter, const char *text);
void java_emit_class(JavaEmitter *emitter, Opcode opcode, const char *class_name);
/* A field access or a call. */
void java_emit_member(JavaEmitter *emitter, Opcode opcode, const char *class_name, const char *name,
                      const char *descriptor);
/* A call of a generated static method, which cannot be found by its name. */
void java_emit_call(JavaEmitter *emitter, JavaMethod *method);
/* Leaves a new object, made by its constructor without parameters. */
void java_emit_new(JavaEmitter *emitter, const char *class_name);
/* A forward branch. Pass the result to java_emit_label() where it should land. */
uint32_t java_emit_branch(JavaEmitter *emitter, Opcode opcode);
void java_emit_label(JavaEmitter *emitter, uint32_t branch);

#endif
