/* Links bitcode, reads its annotations, gives the configuration constants their values and runs LLVM's optimiser. */
#include "toolchain/c/unit.h"

#include "toolchain/c/native_arguments.h"

#include <llvm-c/BitReader.h>
#include <llvm-c/DebugInfo.h>
#include <llvm-c/Linker.h>
#include <llvm-c/Transforms/PassBuilder.h>
#include <string.h>

#define FOR_EACH_FUNCTION(function, module)                                                                            \
    for (LLVMValueRef function = LLVMGetFirstFunction(module); (function); (function) = LLVMGetNextFunction(function))

/* Without a handler LLVM would print the error and exit. */
static void collect_diagnostic(LLVMDiagnosticInfoRef info, void *diagnostics) {
    if (LLVMGetDiagInfoSeverity(info) == LLVMDSError) {
        char *description = LLVMGetDiagInfoDescription(info);
        g_string_assign(diagnostics, description);
        LLVMDisposeMessage(description);
    }
}

static void for_each_definition(LLVMModuleRef module, void (*visit)(LLVMValueRef)) {
    FOR_EACH_FUNCTION(function, module) {
        if (!LLVMIsDeclaration(function)) {
            visit(function);
        }
    }
    for (LLVMValueRef global = LLVMGetFirstGlobal(module); global; global = LLVMGetNextGlobal(global)) {
        if (!LLVMIsDeclaration(global)) {
            visit(global);
        }
    }
}

/* Helpers are always linked, since calls to them appear only in the back end. */
static void link_on_demand(LLVMValueRef global) {
    if (LLVMGetLinkage(global) == LLVMExternalLinkage) {
        bool is_helper = g_str_has_prefix(value_name(global), HELPER_PREFIX);
        LLVMSetLinkage(global, is_helper ? LLVMWeakAnyLinkage : LLVMLinkOnceAnyLinkage);
    }
}

/* What pointers point to is left out, since each file has its own names for structures. */
static bool is_passed_alike(LLVMTypeRef a, LLVMTypeRef b) {
    LLVMTypeKind kind = LLVMGetTypeKind(a);
    return kind == LLVMGetTypeKind(b) && (kind != LLVMIntegerTypeKind || a == b);
}

static bool is_called_alike(LLVMValueRef a, LLVMValueRef b) {
    bool alike =
        LLVMCountParams(a) == LLVMCountParams(b) &&
        is_passed_alike(LLVMGetReturnType(LLVMGlobalGetValueType(a)), LLVMGetReturnType(LLVMGlobalGetValueType(b)));
    for (unsigned i = 0; alike && i < LLVMCountParams(a); i++) {
        alike = is_passed_alike(LLVMTypeOf(LLVMGetParam(a, i)), LLVMTypeOf(LLVMGetParam(b, i)));
    }
    return alike;
}

/* LLVM would cast a replacement to the weak function's type, and its callers would then pass it nonsense. */
static bool check_replacements(const Unit *unit, LLVMModuleRef module) {
    FOR_EACH_FUNCTION(function, module) {
        LLVMValueRef weak = LLVMGetNamedFunction(unit->module, value_name(function));
        if (weak && LLVMGetLinkage(weak) == LLVMWeakAnyLinkage && !LLVMIsDeclaration(function) &&
            LLVMGetLinkage(function) == LLVMExternalLinkage && !is_called_alike(function, weak)) {
            g_string_printf(unit->diagnostics,
                            "line %u: %s replaces a function with other parameters or another result; include the "
                            "header that declares it",
                            LLVMGetDebugLocLine(function), value_name(function));
            return false;
        }
    }
    return true;
}

/* LLVM would keep the first of two weak functions, but prefers a weak one to one that is linked on demand. */
static void yield_to_later_defaults(const Unit *unit, LLVMModuleRef module) {
    FOR_EACH_FUNCTION(function, module) {
        LLVMValueRef earlier = LLVMGetNamedFunction(unit->module, value_name(function));
        if (earlier && LLVMGetLinkage(earlier) == LLVMWeakAnyLinkage &&
            LLVMGetLinkage(function) == LLVMWeakAnyLinkage) {
            LLVMSetLinkage(earlier, LLVMLinkOnceAnyLinkage);
        }
    }
}

static bool add_input(Unit *unit, const UnitInput *input, bool is_library) {
    size_t size;
    const char *bytes = g_bytes_get_data(input->bitcode, &size);
    LLVMMemoryBufferRef buffer = LLVMCreateMemoryBufferWithMemoryRange(bytes, size, input->name, false);
    LLVMModuleRef module;
    bool parsed = !LLVMParseBitcodeInContext2(unit->context, buffer, &module);
    LLVMDisposeMemoryBuffer(buffer);
    if (!parsed) {
        return false;
    }
    if (!g_str_has_prefix(LLVMGetTarget(module), "sparc-")) {
        g_string_printf(unit->diagnostics, "the bitcode is for another target, %s", LLVMGetTarget(module));
        LLVMDisposeModule(module);
        return false;
    }
    if (input->rereads_arguments && !reread_native_arguments(module, unit->diagnostics)) {
        LLVMDisposeModule(module);
        return false;
    }
    if (is_library) {
        for_each_definition(module, link_on_demand);
    }
    if (!unit->module) {
        unit->module = module;
        return true;
    }
    if (!check_replacements(unit, module)) {
        LLVMDisposeModule(module);
        return false;
    }
    if (!is_library) {
        yield_to_later_defaults(unit, module);
    }
    return !LLVMLinkModules2(unit->module, module);
}

Unit *unit_link(const UnitInput *inputs, size_t count, GError **error) {
    g_autoptr(Unit) unit = g_new(Unit, 1);
    *unit = (Unit){LLVMContextCreate(), NULL, g_hash_table_new_full(NULL, NULL, NULL, g_free), g_string_new(NULL)};
    LLVMContextSetDiagnosticHandler(unit->context, collect_diagnostic, unit->diagnostics);
    for (size_t i = 0; i < count; i++) {
        if (!add_input(unit, &inputs[i], i == count - 1)) {
            g_set_error(error, TOOLCHAIN_ERROR, 0, "%s: %s", inputs[i].name, unit->diagnostics->str);
            return NULL;
        }
    }
    return g_steal_pointer(&unit);
}

void unit_free(Unit *unit) {
    LLVMContextDispose(unit->context); /* and its module */
    g_hash_table_unref(unit->accounts);
    g_string_free(unit->diagnostics, TRUE);
    g_free(unit);
}

static void read_annotation(Unit *unit, LLVMValueRef entry) {
    LLVMValueRef function = as_function(LLVMGetOperand(entry, 0));
    LLVMValueRef address = LLVMGetOperand(entry, 1); /* with typed pointers, that of the first character */
    LLVMValueRef string = LLVMGetInitializer(LLVMIsAConstantExpr(address) ? LLVMGetOperand(address, 0) : address);
    if (!function || !LLVMIsAConstantDataArray(string)) {
        return;
    }
    size_t length;
    const char *text = LLVMGetAsString(string, &length);
    if (g_str_has_prefix(text, MARK_ACCOUNT)) {
        /* Inlined instructions keep their function's debug information, and so its account. */
        g_hash_table_insert(unit->accounts, LLVMGetSubprogram(function), g_strdup(text + strlen(MARK_ACCOUNT)));
    } else {
        LLVMAttributeRef mark = LLVMCreateStringAttribute(unit->context, text, strlen(text), "", 0);
        LLVMAddAttributeAtIndex(function, LLVMAttributeFunctionIndex, mark);
    }
}

/* The list goes once it is read, since it would keep every annotated function alive. */
static void read_annotations(Unit *unit) {
    LLVMValueRef list = LLVMGetNamedGlobal(unit->module, "llvm.global.annotations");
    if (list) {
        LLVMValueRef entries = LLVMGetInitializer(list);
        for (int i = 0; i < LLVMGetNumOperands(entries); i++) {
            read_annotation(unit, LLVMGetOperand(entries, i));
        }
        LLVMDeleteGlobal(list);
    }
}

/* Nothing more will be linked, so a weak definition is final and may be inlined. The library's is kept only
 * while something uses it. */
static void settle_linkage(LLVMValueRef global) {
    LLVMLinkage linkage = LLVMGetLinkage(global);
    if (linkage == LLVMLinkOnceAnyLinkage ||
        (LLVMIsAFunction(global) && has_attribute(global, LLVMAttributeFunctionIndex, "alwaysinline"))) {
        LLVMSetLinkage(global, LLVMInternalLinkage);
    } else if (linkage == LLVMWeakAnyLinkage) {
        LLVMSetLinkage(global, LLVMExternalLinkage);
    }
}

/* Observers watch calls of functions that are `used` and `noinline`. The optimiser assumes nothing about a weak
 * function, so it keeps every such call and its arguments. */
static void protect_probes(const Unit *unit, const char *list_name) {
    LLVMValueRef list = LLVMGetNamedGlobal(unit->module, list_name);
    for (int i = 0; list && i < LLVMGetNumOperands(LLVMGetInitializer(list)); i++) {
        LLVMValueRef function = as_function(LLVMGetOperand(LLVMGetInitializer(list), i));
        if (function && has_attribute(function, LLVMAttributeFunctionIndex, "noinline")) {
            LLVMSetLinkage(function, LLVMWeakAnyLinkage);
        }
    }
}

/* LLVM takes any volatile asm to write memory. One that does not say so need not make C reload its variables. */
static void narrow_asm_effects(const Unit *unit, LLVMValueRef call) {
    g_autofree char *text = NULL;
    g_autofree char *constraints = NULL;
    bool is_volatile;
    inline_asm_strings(LLVMGetCalledValue(call), &text, &constraints, &is_volatile);
    if (is_volatile && !strstr(constraints, "~{memory}") && !strchr(constraints, '*')) {
        LLVMAddCallSiteAttribute(call, LLVMAttributeFunctionIndex, hidden_memory_attribute(unit->context));
    }
}

/* LLVM's own limit suits larger caches than the core's, and a call here takes only a dozen cycles. */
static void limit_inlining(const Unit *unit, LLVMValueRef function) {
    static const char name[] = "function-inline-threshold", limit[] = "60";
    if (!has_attribute(function, LLVMAttributeFunctionIndex, "inlinehint")) {
        LLVMAttributeRef attribute = LLVMCreateStringAttribute(unit->context, name, strlen(name), limit, strlen(limit));
        LLVMAddAttributeAtIndex(function, LLVMAttributeFunctionIndex, attribute);
    }
}

static void prepare_function(const Unit *unit, LLVMValueRef function) {
    limit_inlining(unit, function);
    for (LLVMBasicBlockRef block = LLVMGetFirstBasicBlock(function); block; block = LLVMGetNextBasicBlock(block)) {
        for (LLVMValueRef next = LLVMGetFirstInstruction(block); next; next = LLVMGetNextInstruction(next)) {
            if (LLVMIsACallInst(next) && LLVMIsAInlineAsm(LLVMGetCalledValue(next))) {
                narrow_asm_effects(unit, next);
            }
        }
    }
}

static bool define_constant(const Unit *unit, const CConstant *constant, GError **error) {
    LLVMValueRef global = LLVMGetNamedGlobal(unit->module, constant->name);
    LLVMTypeRef word = LLVMInt32TypeInContext(unit->context);
    if (!global) {
        global = LLVMAddGlobal(unit->module, word, constant->name);
    } else if (LLVMGlobalGetValueType(global) != word || !LLVMIsDeclaration(global)) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s is set at link time: declare it extern const uint32_t",
                    constant->name);
        return false;
    }
    LLVMSetInitializer(global, LLVMConstInt(word, constant->value, false));
    LLVMSetGlobalConstant(global, true);
    LLVMSetLinkage(global, LLVMExternalLinkage);
    return true;
}

static void define_replacement_flags(const Unit *unit) {
    for (LLVMValueRef global = LLVMGetFirstGlobal(unit->module); global; global = LLVMGetNextGlobal(global)) {
        if (g_str_has_prefix(value_name(global), REPLACED_PREFIX)) {
            LLVMValueRef function = LLVMGetNamedFunction(unit->module, value_name(global) + strlen(REPLACED_PREFIX));
            bool replaced = function && !LLVMIsDeclaration(function) && LLVMGetLinkage(function) == LLVMExternalLinkage;
            LLVMSetInitializer(global, LLVMConstInt(LLVMGlobalGetValueType(global), replaced, false));
            LLVMSetLinkage(global, LLVMInternalLinkage);
        }
    }
}

/* Like -O2, but the costly passes run once, after inlining, which takes half the time. Left out are vectorising,
 * partial unrolling, and computing a second condition early to merge it with the first. */
#define TIDY "simplifycfg<bonus-inst-threshold=0>"
#define TIDY_FULLY "simplifycfg<bonus-inst-threshold=0;switch-range-to-icmp;hoist-common-insts>"
#define KNOW_GLOBALS "require<globals-aa>,function(invalidate<aa>)"
static const char pipeline[] =
    "function(lower-expect,sroa,early-cse," TIDY "),ipsccp,globalopt,deadargelim,"
    "cgscc(inline,function-attrs,function(sroa,early-cse<memssa>," INSTCOMBINE "," TIDY ")),"
    "globalopt,globaldce,rpo-function-attrs," KNOW_GLOBALS ","
    "function(lower-constant-intrinsics,jump-threading,correlated-propagation,tailcallelim,reassociate,"
    "require<opt-remark-emit>,loop-mssa(loop-simplifycfg,licm,loop-rotate,licm,simple-loop-unswitch)," TIDY ","
    "loop(indvars,loop-deletion,loop-unroll-full),sroa,gvn,bdce," INSTCOMBINE ",jump-threading,correlated-propagation,"
    "adce,memcpyopt,dse," TIDY_FULLY "," INSTCOMBINE ",div-rem-pairs),"
    "globaldce,constmerge,name-anon-globals";

static bool run_passes(const Unit *unit, GError **error) {
    LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
    LLVMErrorRef failure = LLVMRunPasses(unit->module, pipeline, NULL, options);
    LLVMDisposePassBuilderOptions(options);
    if (failure) {
        char *message = LLVMGetErrorMessage(failure);
        g_set_error(error, TOOLCHAIN_ERROR, 0, "LLVM's optimiser failed: %s", message);
        LLVMDisposeErrorMessage(message);
    }
    return !failure;
}

bool unit_optimise(Unit *unit, const CConstant *constants, size_t count, GError **error) {
    for (size_t i = 0; i < count; i++) {
        if (!define_constant(unit, &constants[i], error)) {
            return false;
        }
    }
    define_replacement_flags(unit);
    read_annotations(unit);
    for_each_definition(unit->module, settle_linkage);
    protect_probes(unit, "llvm.used");
    protect_probes(unit, "llvm.compiler.used");
    FOR_EACH_FUNCTION(function, unit->module) { prepare_function(unit, function); }
    if (!run_passes(unit, error)) {
        return false;
    }
    FOR_EACH_FUNCTION(function, unit->module) { expand_intrinsics(function); }
    return true;
}
