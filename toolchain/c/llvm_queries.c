/* Questions about LLVM values that its C API answers only in several steps. */
#include "toolchain/c/unit.h"

#include <string.h>

const char *value_name(LLVMValueRef value) {
    size_t length;
    const char *name = LLVMGetValueName2(value, &length);
    return name[0] == '\1' ? name + 1 : name; /* the sign of a name given with asm("name") */
}

static unsigned attribute_kind(const char *name) { return LLVMGetEnumAttributeKindForName(name, strlen(name)); }

bool has_attribute(LLVMValueRef function, LLVMAttributeIndex index, const char *name) {
    return LLVMGetEnumAttributeAtIndex(function, index, attribute_kind(name)) != NULL;
}

LLVMAttributeRef call_attribute(LLVMValueRef call, LLVMAttributeIndex index, const char *name) {
    LLVMValueRef callee = LLVMIsAFunction(LLVMGetCalledValue(call));
    LLVMAttributeRef own = LLVMGetCallSiteEnumAttribute(call, index, attribute_kind(name));
    return own || !callee ? own : LLVMGetEnumAttributeAtIndex(callee, index, attribute_kind(name));
}

bool call_has_attribute(LLVMValueRef call, LLVMAttributeIndex index, const char *name) {
    return call_attribute(call, index, name) != NULL;
}

bool has_mark(LLVMValueRef function, const char *mark) {
    return LLVMGetStringAttributeAtIndex(function, LLVMAttributeFunctionIndex, mark, strlen(mark)) != NULL;
}

bool is_handler(LLVMValueRef function) { return has_mark(function, MARK_TRAP) || has_mark(function, MARK_INTERRUPT); }

const char *global_symbol(Object *object, LLVMValueRef global) {
    return places_string(object->places, value_name(global));
}

LLVMValueRef as_function(LLVMValueRef value) {
    while (LLVMIsAConstantExpr(value) && LLVMGetConstOpcode(value) == LLVMBitCast) {
        value = LLVMGetOperand(value, 0);
    }
    return LLVMIsAFunction(value);
}

bool calls_intrinsic(LLVMValueRef call, const char *name) {
    LLVMValueRef callee = LLVMIsAFunction(LLVMGetCalledValue(call));
    if (!callee || !LLVMGetIntrinsicID(callee)) {
        return false;
    }
    const char *rest = value_name(callee) + strlen("llvm.");
    return g_str_has_prefix(rest, name) && (rest[strlen(name)] == '\0' || rest[strlen(name)] == '.');
}

/* Reads the next quoted string of printed IR, in which \XX stands for a byte. */
static char *take_quoted(const char **next) {
    GString *text = g_string_new(NULL);
    const char *c = strchr(*next, '"') + 1;
    for (; *c != '"'; c++) {
        if (*c == '\\' && c[1] != '\\') {
            g_string_append_c(text, (char)(g_ascii_xdigit_value(c[1]) * 16 + g_ascii_xdigit_value(c[2])));
            c += 2;
        } else {
            g_string_append_c(text, *c);
            c += *c == '\\';
        }
    }
    *next = c + 1;
    return g_string_free(text, FALSE);
}

void inline_asm_strings(LLVMValueRef assembly, char **text, char **constraints, bool *is_volatile) {
    char *printed = LLVMPrintValueToString(assembly);
    const char *next = strstr(printed, " asm ");
    *is_volatile = g_str_has_prefix(next, " asm sideeffect ");
    *text = take_quoted(&next);
    *constraints = take_quoted(&next);
    LLVMDisposeMessage(printed);
}
