#include "toolchain/classfile/accessors.h"

#include "toolchain/classfile/annotations.h"
#include "toolchain/classfile/attributes.h"
#include "toolchain/classfile/convert.h"
#include "toolchain/classfile/members.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/reach.h"
#include "toolchain/classfile/reflection.h"

#define OBJECT_TYPE "L" JAVA_OBJECT ";"
#define DISPATCH "(I" OBJECT_TYPE OBJECT_TYPE "[" OBJECT_TYPE ")" OBJECT_TYPE

enum { LOCAL_NUMBER, LOCAL_TARGET, LOCAL_VALUE, LOCAL_ARGUMENTS };
/* A group's code must stay within the reach of a branch. */
enum { GROUP_SHIFT = 6, GROUP_SIZE = 1 << GROUP_SHIFT, GROUP_INSTRUCTIONS = 3000 };
enum { SPARE_STACK_WORDS = 5 };

typedef struct {
    const void *subject;
    const JavaClass *class; /* of annotations */
} Wanted;

static const char *const dispatcher_names[] = {
    [ACCESS_READ] = "read",
    [ACCESS_WRITE] = "write",
    [ACCESS_CALL] = "call",
    [ACCESS_CONSTRUCT] = "construct",
    [ACCESS_DEFAULT] = "makeDefault",
    [ACCESS_BLANK] = "makeBlank",
    [ACCESS_ANNOTATIONS] = "makeAnnotations",
};

void java_accessors_clear(JavaAccessors *accessors) {
    if (accessors->dispatcher) {
        g_hash_table_unref(accessors->numbers);
        g_array_unref(accessors->wanted);
        g_ptr_array_unref(accessors->groups);
    }
}

void java_find_dispatchers(JavaWorld *world) {
    const JavaClass *class = java_load_class(world->loader, JAVA_REFLECTION_CLASS, NULL);
    for (JavaAccessorKind kind = 0; kind < ACCESSOR_KINDS; kind++) {
        JavaMethod *method = java_declared_method(class, dispatcher_names[kind], DISPATCH);
        if (method && method->reachable && !world->reflection->accessors[kind].dispatcher) {
            world->reflection->accessors[kind] = (JavaAccessors){
                method, g_hash_table_new(NULL, NULL), g_array_new(FALSE, FALSE, sizeof(Wanted)), g_ptr_array_new()};
        }
    }
}

uint32_t java_accessor_number(const JavaWorld *world, JavaAccessorKind kind, const void *subject) {
    GHashTable *numbers = world->reflection->accessors[kind].numbers;
    return numbers ? GPOINTER_TO_UINT(g_hash_table_lookup(numbers, subject)) : 0;
}

/* The constructor that deserialisation runs: that of the first superclass which is not serializable. */
static JavaMethod *first_plain_constructor(JavaLoader *loader, const JavaClass *class) {
    const JavaClass *serializable = java_load_class(loader, "java/io/Serializable", NULL);
    while (java_is_subtype(class, serializable)) {
        class = class->super;
    }
    JavaMethod *constructor = java_declared_method(class, "<init>", "()V");
    return constructor && !(constructor->access & ACC_PRIVATE) ? constructor : NULL;
}

static bool is_possible(JavaLoader *loader, JavaAccessorKind kind, const void *subject) {
    switch (kind) {
    case ACCESS_WRITE:
        return (~((const JavaField *)subject)->access & (ACC_STATIC | ACC_FINAL)) != 0;
    case ACCESS_CONSTRUCT:
    case ACCESS_DEFAULT:
        return !(((const JavaMethod *)subject)->owner->access & (ACC_ABSTRACT | ACC_ENUM));
    case ACCESS_BLANK:
        return !(((const JavaClass *)subject)->access & (ACC_ABSTRACT | ACC_ENUM)) &&
               first_plain_constructor(loader, subject);
    default:
        return true;
    }
}

static void want(JavaWorld *world, JavaAccessorKind kind, Wanted wanted) {
    JavaAccessors *accessors = &world->reflection->accessors[kind];
    if (accessors->dispatcher && !g_hash_table_contains(accessors->numbers, wanted.subject) &&
        is_possible(world->loader, kind, wanted.subject)) {
        g_hash_table_insert(accessors->numbers, (void *)wanted.subject, NULL);
        g_array_append_val(accessors->wanted, wanted);
    }
}

void java_want_accessor(JavaWorld *world, JavaAccessorKind kind, const void *subject) {
    want(world, kind, (Wanted){subject, NULL});
}

void java_want_annotations(JavaWorld *world, const JavaClass *class, const uint8_t *attributes) {
    JavaReader reader;
    if (world->reflection->accessors[ACCESS_ANNOTATIONS].dispatcher &&
        java_open_attribute(class, attributes, JAVA_ANNOTATIONS_ATTRIBUTE, &reader)) {
        want(world, ACCESS_ANNOTATIONS, (Wanted){attributes, class});
    }
}

static void emit_target(JavaEmitter *emitter, const JavaClass *owner) {
    java_emit_load(emitter, "L", LOCAL_TARGET);
    if (owner->super) {
        java_emit_class(emitter, OP_checkcast, owner->name);
    }
}

/* Returns the type that it leaves. */
static const char *emit_field_access(JavaEmitter *emitter, const JavaField *field, bool writes) {
    bool is_static = field->access & ACC_STATIC;
    if (!is_static) {
        emit_target(emitter, field->owner);
    }
    if (writes) {
        java_emit_load(emitter, "L", LOCAL_VALUE);
        java_emit_conversion(emitter, OBJECT_TYPE, field->descriptor);
    }
    Opcode opcode = writes ? (is_static ? OP_putstatic : OP_putfield) : (is_static ? OP_getstatic : OP_getfield);
    java_emit_member(emitter, opcode, field->owner->name, field->name, field->descriptor);
    return writes ? "V" : field->descriptor;
}

static void emit_special_call(JavaEmitter *emitter, JavaMethod *method) {
    java_emit_member(emitter, OP_invokespecial, method->owner->name, method->name, method->descriptor);
    g_array_index(emitter->instructions, JavaInstruction, emitter->instructions->len - 1).method = method;
}

static const char *emit_invocation(JavaEmitter *emitter, JavaMethod *method) {
    bool constructs = *method->name == '<';
    if (constructs) {
        java_emit_class(emitter, OP_new, method->owner->name);
        java_emit(emitter, OP_dup);
    } else if (!java_is_static(method)) {
        emit_target(emitter, method->owner);
    }
    int32_t index = 0;
    for (const char *type = method->descriptor + 1; *type != ')'; type = java_type_end(type)) {
        java_emit_load(emitter, "L", LOCAL_ARGUMENTS);
        java_emit_int(emitter, index++);
        java_emit(emitter, OP_aaload);
        java_emit_conversion(emitter, OBJECT_TYPE, type);
    }
    if (constructs) {
        emit_special_call(emitter, method);
        return OBJECT_TYPE;
    }
    java_emit_member(emitter, java_is_static(method) ? OP_invokestatic : OP_invokevirtual, method->owner->name,
                     method->name, method->descriptor);
    return java_result_type(method->descriptor);
}

/* A constructor may only call its superclass's, so each serializable class on the way gets one that does no more.
 * Its parameter, which is always null, tells it from those that the class declares. */
static JavaMethod *blank_constructor(JavaLoader *loader, JavaClass *class, JavaMethod *plain) {
    static const char descriptor[] = "(L" JAVA_REFLECTION_CLASS ";)V";
    if (class == plain->owner) {
        return plain;
    }
    for (uint32_t i = class->file->declared_method_count; i < class->method_count; i++) {
        if (class->methods[i]->descriptor == descriptor) {
            return class->methods[i];
        }
    }
    JavaMethod *inherited = blank_constructor(loader, class->super, plain);
    JavaEmitter emitter = java_emit_begin(
        loader, java_add_method(&loader->arena, class, ACC_PRIVATE | ACC_SYNTHETIC, "<init>", descriptor));
    for (unsigned local = 0; local < inherited->argument_words; local++) {
        java_emit_load(&emitter, "L", local);
    }
    emit_special_call(&emitter, inherited);
    java_emit(&emitter, OP_return);
    return java_emit_end(&emitter, 2);
}

/* Returns how many words of stack it needs. */
static unsigned emit_accessor(JavaWorld *world, JavaEmitter *emitter, JavaAccessorKind kind, Wanted wanted,
                              GError **error) {
    const char *result = OBJECT_TYPE;
    unsigned words = 0;
    if (kind == ACCESS_READ || kind == ACCESS_WRITE) {
        result = emit_field_access(emitter, wanted.subject, kind == ACCESS_WRITE);
    } else if (kind == ACCESS_ANNOTATIONS) {
        words = java_emit_annotations(world, emitter, wanted.class, wanted.subject, error);
    } else {
        JavaMethod *method = kind == ACCESS_BLANK
                                 ? blank_constructor(world->loader, (JavaClass *)wanted.subject,
                                                     first_plain_constructor(world->loader, wanted.subject))
                                 : (JavaMethod *)wanted.subject;
        result = emit_invocation(emitter, method);
        words = method->argument_words;
    }
    if (*result == 'V') {
        java_emit(emitter, OP_aconst_null);
    } else {
        java_emit_conversion(emitter, result, OBJECT_TYPE);
    }
    java_emit(emitter, OP_areturn);
    return words + SPARE_STACK_WORDS;
}

/* Emits a switch on the top of the stack, with room for `most` cases. Any other key gives null. */
static uint32_t begin_switch(JavaEmitter *emitter, guint most) {
    uint32_t index = emitter->instructions->len;
    JavaInstruction *instruction = java_emit(emitter, OP_tableswitch);
    instruction->cases = ARENA_NEW(&emitter->loader->arena, JavaCase, most);
    instruction->target = index + 1;
    java_emit(emitter, OP_aconst_null);
    java_emit(emitter, OP_areturn);
    return index;
}

static void begin_case(JavaEmitter *emitter, uint32_t switch_index, int32_t key) {
    JavaInstruction *instruction = &g_array_index(emitter->instructions, JavaInstruction, switch_index);
    instruction->cases[instruction->operand++] = (JavaCase){key, emitter->instructions->len};
}

/* Each group has a class, and so a constant pool, of its own. Returns the first accessor that did not fit. */
static guint write_group(JavaWorld *world, JavaAccessorKind kind, guint first, GError **error) {
    JavaAccessors *accessors = &world->reflection->accessors[kind];
    JavaLoader *loader = world->loader;
    const char *purpose = dispatcher_names[kind];
    const char *name =
        java_arena_printf(&loader->arena, JAVA_REFLECTION_CLASS "$%s%u", purpose, accessors->groups->len);
    JavaClass *class = java_make_class(&loader->arena, accessors->dispatcher->owner, name, JAVA_OBJECT);
    JavaEmitter emitter =
        java_emit_begin(loader, java_add_method(&loader->arena, class, ACC_STATIC | ACC_SYNTHETIC, purpose, DISPATCH));
    java_emit_load(&emitter, "I", LOCAL_NUMBER);
    uint32_t choice = begin_switch(&emitter, GROUP_SIZE);
    guint next = first;
    unsigned stack_words = 0;
    while (next < accessors->wanted->len && next - first < GROUP_SIZE &&
           emitter.instructions->len < GROUP_INSTRUCTIONS) {
        Wanted wanted = g_array_index(accessors->wanted, Wanted, next);
        uint32_t number = ((accessors->groups->len + 1) << GROUP_SHIFT) + (next++ - first);
        g_hash_table_insert(accessors->numbers, (void *)wanted.subject, GUINT_TO_POINTER(number));
        begin_case(&emitter, choice, (int32_t)number);
        unsigned words = emit_accessor(world, &emitter, kind, wanted, error);
        stack_words = MAX(stack_words, words);
    }
    g_ptr_array_add(accessors->groups, java_emit_end(&emitter, stack_words));
    java_index_members(&loader->arena, class);
    java_define_class(loader, class, *error ? NULL : error);
    return next;
}

static void write_dispatcher(JavaLoader *loader, const JavaAccessors *accessors) {
    JavaEmitter emitter = java_emit_begin(loader, accessors->dispatcher);
    java_emit_load(&emitter, "I", LOCAL_NUMBER);
    java_emit_int(&emitter, GROUP_SHIFT);
    java_emit(&emitter, OP_ishr);
    uint32_t choice = begin_switch(&emitter, accessors->groups->len);
    for (guint i = 0; i < accessors->groups->len; i++) {
        begin_case(&emitter, choice, (int32_t)i + 1);
        for (unsigned local = LOCAL_NUMBER; local <= LOCAL_ARGUMENTS; local++) {
            java_emit_load(&emitter, local == LOCAL_NUMBER ? "I" : "L", local);
        }
        java_emit_call(&emitter, accessors->groups->pdata[i]);
        java_emit(&emitter, OP_areturn);
    }
    java_emit_end(&emitter, LOCAL_ARGUMENTS + 1);
}

bool java_write_accessors(JavaWorld *world, GError **error) {
    for (JavaAccessorKind kind = 0; kind < ACCESSOR_KINDS; kind++) {
        JavaAccessors *accessors = &world->reflection->accessors[kind];
        if (!accessors->dispatcher || accessors->wanted->len == 0) {
            continue;
        }
        GError *fault = NULL;
        for (guint next = 0; next < accessors->wanted->len && !fault;) {
            next = write_group(world, kind, next, &fault);
        }
        if (fault) {
            g_propagate_error(error, fault);
            return false;
        }
        g_array_set_size(accessors->wanted, 0);
        write_dispatcher(world->loader, accessors);
        if (!java_world_follow(world, accessors->dispatcher, error)) {
            return false;
        }
    }
    return true;
}
