/* A linked LLVM module on its way through the optimiser and the back end. */
#ifndef TOOLCHAIN_C_UNIT_H
#define TOOLCHAIN_C_UNIT_H

#include "toolchain/c/compile.h"
#include "toolchain/c/llvm_versions.h"

#include <llvm-c/Core.h>
#include <llvm-c/Target.h>

/* The marks of firmware/include/pj/, which become string attributes of their functions. */
#define MARK_TRAP "pj.trap"
#define MARK_INTERRUPT "pj.interrupt"
#define MARK_SPLICE "pj.splice"
#define MARK_RESET "pj.reset"
#define MARK_ACCOUNT "pj.account="
/* With a function's name, the constant that PJ_IS_REPLACED reads. */
#define REPLACED_PREFIX "pj.replaced="
/* The functions of libc that compiled code calls by itself start with this. */
#define HELPER_PREFIX "__pj_"

typedef struct {
    LLVMContextRef context;
    LLVMModuleRef module;
    GHashTable *accounts; /* a function's debug information -> its account */
    GString *diagnostics; /* LLVM's errors */
} Unit;

typedef struct {
    const char *name;
    GBytes *bitcode;
    bool rereads_arguments; /* see native_arguments.h */
} UnitInput;

/* The last input is the library, from which only what is needed is taken. */
Unit *unit_link(const UnitInput *inputs, size_t count, GError **error);
void unit_free(Unit *unit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Unit, unit_free)

bool unit_optimise(Unit *unit, const CConstant *constants, size_t count, GError **error);
/* Rewrites arithmetic intrinsics as plain instructions. */
void expand_intrinsics(LLVMValueRef function);
Object *unit_generate(const Unit *unit, GError **error);

const char *value_name(LLVMValueRef value);
bool has_attribute(LLVMValueRef function, LLVMAttributeIndex index, const char *name);
/* On the call itself, or on the function that it is known to call. */
LLVMAttributeRef call_attribute(LLVMValueRef call, LLVMAttributeIndex index, const char *name);
bool call_has_attribute(LLVMValueRef call, LLVMAttributeIndex index, const char *name);
bool has_mark(LLVMValueRef function, const char *mark);
bool is_handler(LLVMValueRef function);
/* The name of a function or variable in the object, which owns the string. */
const char *global_symbol(Object *object, LLVMValueRef global);
/* Looks through casts; NULL if the value is no function. */
LLVMValueRef as_function(LLVMValueRef value);
/* For a call of llvm.NAME or llvm.NAME.TYPES. */
bool calls_intrinsic(LLVMValueRef call, const char *name);

/* What the C API of LLVM 14 does not give of inline assembly. The caller frees both. */
void inline_asm_strings(LLVMValueRef assembly, char **text, char **constraints, bool *is_volatile);

#endif
