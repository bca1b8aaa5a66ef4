#include "toolchain/c/origin.h"

#include <llvm-c/DebugInfo.h>

/* Operands of scope nodes, for which the C API has no getters. */
enum { SCOPE_PARENT = 1, SUBPROGRAM_NAME = 2 };

static LLVMValueRef scope_operand(const Unit *unit, LLVMMetadataRef scope, unsigned index) {
    return LLVMGetOperand(LLVMMetadataAsValue(unit->context, scope), index);
}

static LLVMMetadataRef subprogram_of(const Unit *unit, LLVMMetadataRef scope) {
    while (LLVMGetMetadataKind(scope) != LLVMDISubprogramMetadataKind) {
        scope = LLVMValueAsMetadata(scope_operand(unit, scope, SCOPE_PARENT));
    }
    return scope;
}

static const SourcePlace *place_in(const Unit *unit, Places *places, LLVMMetadataRef scope, unsigned line,
                                   const SourcePlace *inlined_at) {
    unsigned length;
    const char *text = LLVMDIFileGetFilename(LLVMDIScopeGetFile(scope), &length);
    g_autofree char *file = g_strndup(text, length);
    LLVMValueRef name = scope_operand(unit, subprogram_of(unit, scope), SUBPROGRAM_NAME);
    text = name ? LLVMGetMDString(name, &length) : NULL;
    g_autofree char *function = text ? g_strndup(text, length) : g_strdup("");
    return places_add(places, g_str_has_prefix(file, "./") ? file + 2 : file, line, function, inlined_at);
}

static const SourcePlace *place_of(const Unit *unit, Places *places, LLVMMetadataRef location) {
    if (!location) {
        return NULL;
    }
    return place_in(unit, places, LLVMDILocationGetScope(location), LLVMDILocationGetLine(location),
                    place_of(unit, places, LLVMDILocationGetInlinedAt(location)));
}

CodeOrigin function_origin(const Unit *unit, Places *places, LLVMValueRef function) {
    LLVMMetadataRef subprogram = LLVMGetSubprogram(function);
    if (!subprogram) {
        return (CodeOrigin){0};
    }
    return (CodeOrigin){place_in(unit, places, subprogram, LLVMDISubprogramGetLine(subprogram), NULL),
                        places_string(places, g_hash_table_lookup(unit->accounts, subprogram))};
}

CodeOrigin instruction_origin(const Unit *unit, Places *places, LLVMValueRef instruction, CodeOrigin previous) {
    LLVMMetadataRef location = LLVMInstructionGetDebugLoc(instruction);
    if (!location) {
        return previous;
    }
    const SourcePlace *place = LLVMDILocationGetLine(location) ? place_of(unit, places, location) : previous.place;
    const char *account = NULL;
    for (; location && !account; location = LLVMDILocationGetInlinedAt(location)) {
        account = g_hash_table_lookup(unit->accounts, subprogram_of(unit, LLVMDILocationGetScope(location)));
    }
    return (CodeOrigin){place, places_string(places, account)};
}
