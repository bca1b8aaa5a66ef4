/* The collector updates the arguments in a native method's Java frame, but not C's copies of them. So each use of an
 * argument becomes a call of native_argument, which reads the frame. That is harmless for an argument that is no
 * reference. Static helpers are inlined first, so that their uses count too. */
#include "toolchain/c/native_arguments.h"

#include <llvm-c/DebugInfo.h>
#include <llvm-c/Transforms/PassBuilder.h>
#include <string.h>

#define READER "native_argument"

static bool is_native(LLVMValueRef function) {
    return !LLVMIsDeclaration(function) && g_str_has_prefix(value_name(function), "Java_");
}

static bool inline_helpers(LLVMModuleRef module, GString *diagnostics) {
    static const char name[] = "alwaysinline";
    LLVMAttributeRef always =
        LLVMCreateEnumAttribute(LLVMGetModuleContext(module), LLVMGetEnumAttributeKindForName(name, strlen(name)), 0);
    for (LLVMValueRef function = LLVMGetFirstFunction(module); function; function = LLVMGetNextFunction(function)) {
        if (LLVMGetLinkage(function) == LLVMInternalLinkage &&
            !has_attribute(function, LLVMAttributeFunctionIndex, "noinline")) {
            LLVMAddAttributeAtIndex(function, LLVMAttributeFunctionIndex, always);
        }
    }
    LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
    LLVMErrorRef failure = LLVMRunPasses(module, "always-inline,function(sroa)", NULL, options);
    LLVMDisposePassBuilderOptions(options);
    if (failure) {
        char *message = LLVMGetErrorMessage(failure);
        g_string_assign(diagnostics, message);
        LLVMDisposeErrorMessage(message);
    }
    return !failure;
}

/* Only a call can lead to the collector, and one that never returns does no harm. */
static bool may_collect(LLVMValueRef instruction) {
    if (!LLVMIsACallInst(instruction) || LLVMIsAUnreachableInst(LLVMGetNextInstruction(instruction))) {
        return false;
    }
    return !LLVMIsAInlineAsm(LLVMGetCalledValue(instruction)) && !LLVMIsAIntrinsicInst(instruction);
}

static GPtrArray *instructions_of(LLVMValueRef function) {
    GPtrArray *instructions = g_ptr_array_new();
    for (LLVMBasicBlockRef block = LLVMGetFirstBasicBlock(function); block; block = LLVMGetNextBasicBlock(block)) {
        for (LLVMValueRef next = LLVMGetFirstInstruction(block); next; next = LLVMGetNextInstruction(next)) {
            g_ptr_array_add(instructions, next);
        }
    }
    return instructions;
}

static LLVMValueRef read_before(LLVMValueRef instruction, LLVMValueRef function, unsigned index) {
    LLVMModuleRef module = LLVMGetGlobalParent(function);
    LLVMContextRef context = LLVMGetModuleContext(module);
    LLVMTypeRef word = LLVMInt32TypeInContext(context), type = LLVMFunctionType(word, &word, 1, false);
    LLVMValueRef reader = LLVMGetNamedFunction(module, READER), argument = LLVMConstInt(word, index, false);
    LLVMMetadataRef place = LLVMInstructionGetDebugLoc(instruction), scope = LLVMGetSubprogram(function);
    LLVMBuilderRef builder = LLVMCreateBuilderInContext(context);
    LLVMPositionBuilderBefore(builder, instruction);
    LLVMSetCurrentDebugLocation2(
        builder, place || !scope ? place : LLVMDIBuilderCreateDebugLocation(context, 0, 0, scope, NULL));
    LLVMValueRef call =
        LLVMBuildCall2(builder, type, reader ? reader : LLVMAddFunction(module, READER, type), &argument, 1, "");
    LLVMDisposeBuilder(builder);
    return call;
}

/* A phi reads at the end of the block that it comes from, and must have one value for each such block. */
static LLVMValueRef read_for(LLVMValueRef user, int operand, LLVMValueRef function, unsigned index) {
    if (!LLVMIsAPHINode(user)) {
        return read_before(user, function, index);
    }
    LLVMBasicBlockRef from = LLVMGetIncomingBlock(user, operand);
    for (int earlier = 0; earlier < operand; earlier++) {
        if (LLVMGetIncomingBlock(user, earlier) == from) {
            return LLVMGetOperand(user, earlier);
        }
    }
    return read_before(LLVMGetBasicBlockTerminator(from), function, index);
}

static void reread(const GPtrArray *instructions, LLVMValueRef function, LLVMValueRef parameter, unsigned index) {
    for (guint i = 0; i < instructions->len; i++) {
        LLVMValueRef user = instructions->pdata[i];
        for (int operand = 0; operand < LLVMGetNumOperands(user); operand++) {
            if (LLVMGetOperand(user, operand) == parameter) {
                LLVMSetOperand(user, operand, read_for(user, operand, function, index));
            }
        }
    }
}

static void reread_parameters(LLVMValueRef function) {
    g_autoptr(GPtrArray) instructions = instructions_of(function);
    bool collects = false;
    for (guint i = 0; i < instructions->len; i++) {
        collects |= may_collect(instructions->pdata[i]);
    }
    for (unsigned i = 0, index = 0; collects && i < LLVMCountParams(function); i++) {
        LLVMTypeRef type = LLVMTypeOf(LLVMGetParam(function, i));
        unsigned bits = LLVMGetTypeKind(type) == LLVMIntegerTypeKind ? LLVMGetIntTypeWidth(type) : 0;
        if (bits == 32) {
            reread(instructions, function, LLVMGetParam(function, i), index);
        }
        index += bits == 64 || LLVMGetTypeKind(type) == LLVMDoubleTypeKind ? 2 : 1;
    }
}

/* A native that C calls as well does not always run in its own frame. */
bool reread_native_arguments(LLVMModuleRef module, GString *diagnostics) {
    if (!inline_helpers(module, diagnostics)) {
        return false;
    }
    for (LLVMValueRef function = LLVMGetFirstFunction(module); function; function = LLVMGetNextFunction(function)) {
        bool is_called = false;
        for (LLVMUseRef use = LLVMGetFirstUse(function); use; use = LLVMGetNextUse(use)) {
            is_called |= LLVMIsAInstruction(LLVMGetUser(use)) != NULL;
        }
        if (is_native(function) && !is_called) {
            reread_parameters(function);
        }
    }
    return true;
}
