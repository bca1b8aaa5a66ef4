/* What each instruction demands of the types in the frame, and leaves there (JVMS 4.10.1.9). */
#include "toolchain/classfile/frame.h"

#include "cpu/opcodes.h"
#include "toolchain/classfile/error.h"
#include "toolchain/classfile/missing.h"
#include "toolchain/classfile/names.h"

#include <string.h>

#define refuse(c, ...) java_refuse((c)->job->error, __VA_ARGS__)

static JavaType *stack(const JavaChecker *c) { return c->frame->words + c->job->code->max_locals; }
static unsigned words_of(JavaType type) { return type == TYPE_LONG || type == TYPE_DOUBLE ? 2 : 1; }
static JavaType named(JavaChecker *c, const char *class_name) { return java_type_named(&c->types, class_name); }
static JavaType described(JavaChecker *c, const char *type) { return java_type_described(&c->types, type); }
static JavaType this_class(JavaChecker *c) { return named(c, c->job->method->owner->name); }

/* Mnemonics start with the type that they work on. */
static JavaType lettered(char letter) {
    return letter == 'l' ? TYPE_LONG : letter == 'f' ? TYPE_FLOAT : letter == 'd' ? TYPE_DOUBLE : TYPE_INT;
}

static bool mismatch(JavaChecker *c, JavaType found, const char *wanted) {
    g_autofree char *title = java_type_title(&c->types, found);
    return refuse(c, "expected %s but found %s", wanted, title);
}

bool java_frame_require(JavaChecker *checker, JavaType type, JavaType wanted) {
    if (java_type_fits(&checker->types, type, wanted, checker->job->error)) {
        return true;
    }
    JavaJob *job = checker->job;
    if (g_error_matches(*job->error, JAVA_ERROR, JAVA_ERROR_MISSING)) {
        /* The instruction will never run, so values of the missing class stay null. */
        job->instruction->lack = job->instruction->lack ? job->instruction->lack : java_note_lack(job, LACKS_CLASS);
        g_clear_error(job->error);
        return true;
    }
    g_autofree char *title = java_type_title(&checker->types, wanted);
    return !*checker->job->error && mismatch(checker, type, title);
}

static bool grow(JavaChecker *c, unsigned words) {
    c->frame->depth += words;
    return c->frame->depth <= c->job->code->max_stack ||
           refuse(c, "the operand stack outgrows its %u words", c->job->code->max_stack);
}

static bool shrink(JavaChecker *c, unsigned words) {
    if (c->frame->depth < words) {
        return refuse(c, "the operand stack holds too little");
    }
    c->frame->depth -= words;
    c->lowest_depth = MIN(c->lowest_depth, c->frame->depth);
    return true;
}

static void put(JavaType *place, JavaType type) {
    place[0] = type;
    if (words_of(type) == 2) {
        place[1] = TYPE_SECOND_WORD;
    }
}

static bool push(JavaChecker *c, JavaType type) {
    JavaType *top = stack(c) + c->frame->depth;
    if (!grow(c, words_of(type))) {
        return false;
    }
    put(top, type);
    return true;
}

static JavaType last_popped(const JavaChecker *c) { return stack(c)[c->frame->depth]; }

static bool pop(JavaChecker *c, JavaType wanted) {
    return shrink(c, words_of(wanted)) && java_frame_require(c, last_popped(c), wanted);
}

/* Constructed or not. */
static bool is_reference(JavaType type) { return java_type_kind(type) >= TYPE_NEW_THIS; }

static bool pop_reference(JavaChecker *c) {
    return shrink(c, 1) && (is_reference(last_popped(c)) || mismatch(c, last_popped(c), "a reference"));
}

static bool has_local(JavaChecker *c, unsigned local, JavaType type) {
    return local + words_of(type) <= c->job->code->max_locals ||
           refuse(c, "local %u is outside the method's %u locals", local, c->job->code->max_locals);
}

static bool store(JavaChecker *c, unsigned local, JavaType type) {
    if (!has_local(c, local, type)) {
        return false;
    }
    JavaType *place = c->frame->words + local;
    if (local > 0 && words_of(place[-1]) == 2) {
        place[-1] = TYPE_UNUSABLE;
    }
    put(place, type);
    c->locals_changed = true;
    return true;
}

static bool check_local(JavaChecker *c, unsigned local, JavaType type) {
    return has_local(c, local, type) && java_frame_require(c, c->frame->words[local], type);
}

static bool load_reference(JavaChecker *c, unsigned local) {
    if (!has_local(c, local, TYPE_NULL)) {
        return false;
    }
    JavaType type = c->frame->words[local];
    return is_reference(type) ? push(c, type) : mismatch(c, type, "a reference");
}

static bool store_reference(JavaChecker *c, unsigned local) {
    if (!shrink(c, 1)) {
        return false;
    }
    JavaType type = last_popped(c);
    return java_type_kind(type) >= TYPE_RETURN ? store(c, local, type) : mismatch(c, type, "a reference");
}

/* Pops null, or an array whose component's descriptor starts with one of `letters`. */
static bool pop_array(JavaChecker *c, const char *letters) {
    if (!shrink(c, 1)) {
        return false;
    }
    JavaType type = last_popped(c);
    const char *name = java_type_kind(type) == TYPE_OBJECT ? java_type_name(&c->types, type) : "";
    return type == TYPE_NULL || (*name == '[' && strchr(letters, name[1])) ||
           mismatch(c, type, "an array that suits the instruction");
}

static bool step_array(JavaChecker *c, unsigned opcode) {
    static const char *const components[] = {"I", "J", "F", "D", "L[", "BZ", "C", "S"}; /* in opcode order */
    bool is_store = opcode >= OP_iastore;
    const char *letters = components[opcode - (is_store ? OP_iastore : OP_iaload)];
    JavaType element = *letters == 'L' ? named(c, JAVA_OBJECT) : described(c, letters);
    if ((is_store && !pop(c, element)) || !pop(c, TYPE_INT) || !pop_array(c, letters)) {
        return false;
    }
    if (opcode == OP_aaload) {
        JavaType array = last_popped(c);
        element = array == TYPE_NULL ? TYPE_NULL : described(c, java_type_name(&c->types, array) + 1);
    }
    return is_store || push(c, element);
}

/* pop, dup, swap and their kin take the top `upper` words and the `lower` words beneath them. */
static bool step_shuffle(JavaChecker *c, const OpcodeInfo *info) {
    unsigned taken = (uint8_t)info->pops, given = (uint8_t)info->pushes;
    unsigned upper = info->opcode == OP_swap ? 1 : given ? given - taken : taken, lower = taken - upper;
    if (!shrink(c, taken)) {
        return false;
    }
    JavaType *base = stack(c) + c->frame->depth;
    if (base[0] == TYPE_SECOND_WORD || base[lower] == TYPE_SECOND_WORD) {
        return refuse(c, "%s would split a long or double", info->mnemonic);
    }
    JavaType result[6];
    memcpy(result, base + lower, upper * sizeof *base);
    memcpy(result + upper, base, taken * sizeof *base);
    if (!grow(c, given)) {
        return false;
    }
    memcpy(base, result, given * sizeof *base);
    return true;
}

static bool step_arithmetic(JavaChecker *c, const OpcodeInfo *info) {
    JavaType type = lettered(info->mnemonic[0]);
    if (info->opcode >= OP_lcmp) {
        return pop(c, type) && pop(c, type) && push(c, TYPE_INT); // NOLINT(misc-redundant-expression): two operands
    }
    if (info->opcode >= OP_i2l) {
        return pop(c, type) && push(c, lettered(info->mnemonic[2]));
    }
    bool is_negation = info->opcode >= OP_ineg && info->opcode <= OP_dneg;
    bool is_shift = info->opcode >= OP_ishl && info->opcode <= OP_lushr;
    return (is_negation || pop(c, is_shift ? TYPE_INT : type)) && pop(c, type) && push(c, type);
}

static bool step_constant(JavaChecker *c, const JavaConstant *constant) {
    switch (constant->tag) {
    case CONSTANT_INTEGER:
        return push(c, TYPE_INT);
    case CONSTANT_FLOAT:
        return push(c, TYPE_FLOAT);
    case CONSTANT_LONG:
        return push(c, TYPE_LONG);
    case CONSTANT_DOUBLE:
        return push(c, TYPE_DOUBLE);
    case CONSTANT_STRING:
        return push(c, named(c, JAVA_STRING));
    case CONSTANT_CLASS:
        return push(c, named(c, JAVA_CLASS));
    default:
        return refuse(c, "method handles and dynamic constants are not supported as values");
    }
}

static bool step_return(JavaChecker *c, const OpcodeInfo *info) {
    const char *result = java_result_type(c->job->method->descriptor);
    bool suits = *result == 'V' ? info->opcode == OP_return
                 : java_type_is_reference(result)
                     ? info->opcode == OP_areturn
                     : info->opcode < OP_areturn && lettered(info->mnemonic[0]) == described(c, result);
    if (!suits) {
        return refuse(c, "%s does not suit the method's result", info->mnemonic);
    }
    if (c->frame->unconstructed) {
        return refuse(c, "the constructor may return without calling another");
    }
    return *result == 'V' || pop(c, described(c, result));
}

static bool step_field(JavaChecker *c, unsigned opcode, const JavaConstant *field) {
    JavaType type = described(c, field->descriptor), holder = named(c, field->class_name);
    switch (opcode) {
    case OP_getstatic:
        return push(c, type);
    case OP_putstatic:
        return pop(c, type);
    case OP_getfield:
        return pop(c, holder) && push(c, type);
    default:
        if (!pop(c, type) || !shrink(c, 1)) {
            return false;
        }
        /* A constructor may set its own class's fields before it calls another. */
        return (last_popped(c) == TYPE_NEW_THIS && holder == this_class(c) &&
                java_declared_field(c->job->method->owner, field->name, field->descriptor)) ||
               java_frame_require(c, last_popped(c), holder);
    }
}

static void replace_everywhere(JavaChecker *c, JavaType old, JavaType new) {
    for (JavaType *word = c->frame->words; word < stack(c) + c->frame->depth; word++) {
        *word = *word == old ? new : *word;
    }
    c->locals_changed = true;
}

static bool construct(JavaChecker *c, const char *class_name) {
    const JavaClass *current = c->job->method->owner;
    JavaType object = last_popped(c);
    if (object == TYPE_NEW_THIS) {
        if (!g_str_equal(class_name, current->name) && !g_str_equal(class_name, current->super->name)) {
            return refuse(c, "a constructor must call one of its own class or of its superclass");
        }
        c->frame->unconstructed = false;
        replace_everywhere(c, object, this_class(c));
        return true;
    }
    if (java_type_kind(object) != TYPE_NEW) {
        return mismatch(c, object, "an unconstructed object");
    }
    if (!g_str_equal(class_name, c->job->code->instructions[java_type_number(object)].constant->class_name)) {
        return refuse(c, "the constructor is not of the class that `new` made");
    }
    replace_everywhere(c, object, named(c, class_name));
    return true;
}

static bool pop_receiver(JavaChecker *c, const JavaInstruction *call) {
    const JavaConstant *method = call->constant;
    JavaType owner = named(c, method->class_name);
    if (*method->name == '<') {
        return shrink(c, 1) && construct(c, method->class_name);
    }
    if (call->opcode == OP_invokeinterface) {
        return pop(c, named(c, JAVA_OBJECT)) &&
               (call->operand == (int32_t)java_parameter_words(method->descriptor) + 1 ||
                refuse(c, "invokeinterface miscounts its arguments"));
    }
    /* A lambda's class is generated, and calls its host's private methods. */
    if (call->opcode == OP_invokespecial && !c->job->method->hidden) {
        return pop(c, this_class(c)) && java_frame_require(c, this_class(c), owner);
    }
    return pop(c, owner);
}

static bool step_call(JavaChecker *c, const JavaInstruction *call) {
    const char *descriptor = call->constant->descriptor, *type = descriptor + 1;
    if (!shrink(c, java_parameter_words(descriptor))) {
        return false;
    }
    for (const JavaType *argument = stack(c) + c->frame->depth; *type != ')'; type = java_type_end(type)) {
        if (!java_frame_require(c, *argument, described(c, type))) {
            return false;
        }
        argument += java_type_words(type);
    }
    if (call->opcode != OP_invokestatic && call->opcode != JAVA_INVOKEDYNAMIC && !pop_receiver(c, call)) {
        return false;
    }
    return type[1] == 'V' || push(c, described(c, type + 1));
}

static bool step_new_array(JavaChecker *c, const JavaInstruction *instruction) {
    const char *name = instruction->constant->class_name;
    size_t dimensions = instruction->opcode == OP_multianewarray ? instruction->operand : 1;
    if (dimensions == 0 || dimensions > strspn(name, "[")) {
        return refuse(c, "the array does not have %zu dimensions", dimensions);
    }
    while (dimensions-- > 0) {
        if (!pop(c, TYPE_INT)) {
            return false;
        }
    }
    return push(c, named(c, name));
}

/* The opcodes that come in runs, one for each type or condition. */
static bool step_family(JavaChecker *c, const JavaInstruction *instruction, const OpcodeInfo *info) {
    unsigned opcode = instruction->opcode;
    JavaType type = lettered(info->mnemonic[0]);
    if (opcode <= OP_sipush) {
        return push(c, type);
    }
    if (opcode <= OP_dload) {
        return check_local(c, instruction->local, type) && push(c, type);
    }
    if (opcode >= OP_istore && opcode <= OP_dstore) {
        return pop(c, type) && store(c, instruction->local, type);
    }
    if (opcode <= OP_sastore) {
        return step_array(c, opcode);
    }
    if (opcode <= OP_swap) {
        return step_shuffle(c, info);
    }
    if (opcode <= OP_dcmpg) {
        return step_arithmetic(c, info);
    }
    if (opcode <= OP_if_icmple) {
        return (opcode <= OP_ifle || pop(c, TYPE_INT)) && pop(c, TYPE_INT);
    }
    if (opcode <= OP_return) {
        return step_return(c, info);
    }
    return opcode <= OP_putfield ? step_field(c, opcode, instruction->constant) : step_call(c, instruction);
}

bool java_frame_step(JavaChecker *checker, uint32_t index) {
    JavaChecker *c = checker;
    const JavaInstruction *instruction = &c->job->code->instructions[index];
    c->lowest_depth = c->frame->depth;
    switch (instruction->opcode) {
    case OP_nop:
    case OP_goto:
        return true;
    case OP_aconst_null:
        return push(c, TYPE_NULL);
    case OP_ldc:
    case OP_ldc2_w:
        return step_constant(c, instruction->constant);
    case OP_aload:
        return load_reference(c, instruction->local);
    case OP_astore:
        return store_reference(c, instruction->local);
    case OP_iinc:
        return check_local(c, instruction->local, TYPE_INT);
    case OP_jsr:
        return push(c, java_type(TYPE_RETURN, instruction->operand));
    case OP_ret:
        return check_local(c, instruction->local, java_type(TYPE_RETURN, instruction->operand));
    case OP_tableswitch:
    case OP_lookupswitch:
        return pop(c, TYPE_INT);
    case OP_if_acmpeq:
    case OP_if_acmpne:
        return pop_reference(c) && pop_reference(c); // NOLINT(misc-redundant-expression): two operands
    case OP_ifnull:
    case OP_ifnonnull:
    case OP_monitorenter:
    case OP_monitorexit:
        return pop_reference(c);
    case JAVA_INVOKEDYNAMIC:
        return step_call(c, instruction);
    case OP_new:
        replace_everywhere(c, java_type(TYPE_NEW, index), TYPE_UNUSABLE); /* left over from a loop's last turn */
        return push(c, java_type(TYPE_NEW, index));
    case OP_newarray:
    case OP_anewarray:
    case OP_multianewarray:
        return step_new_array(c, instruction);
    case OP_arraylength:
        return pop_array(c, "ZBCSIJFDL[") && push(c, TYPE_INT);
    case OP_athrow:
        return pop(c, named(c, JAVA_THROWABLE));
    case OP_checkcast:
        return pop(c, named(c, JAVA_OBJECT)) && push(c, named(c, instruction->constant->class_name));
    case OP_instanceof:
        return pop(c, named(c, JAVA_OBJECT)) && push(c, TYPE_INT);
    default:
        return step_family(c, instruction, opcode_info(instruction->opcode));
    }
}

bool java_frame_enter(JavaChecker *checker) {
    const JavaMethod *method = checker->job->method;
    if (method->argument_words > checker->job->code->max_locals) {
        return refuse(checker, "the arguments do not fit in the method's %u locals", checker->job->code->max_locals);
    }
    JavaType *local = checker->frame->words;
    if (!java_is_static(method)) {
        checker->frame->unconstructed = *method->name == '<' && method->owner->super;
        *local++ = checker->frame->unconstructed ? TYPE_NEW_THIS : this_class(checker);
    }
    for (const char *type = method->descriptor + 1; *type != ')'; type = java_type_end(type)) {
        put(local, described(checker, type));
        local += java_type_words(type);
    }
    return true;
}
