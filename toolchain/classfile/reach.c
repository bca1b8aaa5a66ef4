/* Rapid type analysis: a virtual call reaches what it selects in each class that reachable code instantiates. */
#include "toolchain/classfile/reach.h"

#include "cpu/opcodes.h"
#include "toolchain/classfile/hierarchy.h"
#include "toolchain/classfile/missing.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/prepare.h"

struct JavaReach {
    GHashTable *instances;  /* class to the instantiated classes that are its subtypes */
    GHashTable *dispatched; /* class to those of its methods that are called virtually */
    GHashTable *targets;    /* named class to a table, from method to what its virtual calls can run */
    GHashTable *direct;     /* method to a list of itself */
    bool speculates;
    guint followed; /* methods of the world */
    JavaMethod *current;
};

static GHashTable *new_lists(void) {
    return g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
}

static GPtrArray *list_of(GHashTable *lists, void *key) {
    GPtrArray *list = g_hash_table_lookup(lists, key);
    if (!list) {
        g_hash_table_insert(lists, key, list = g_ptr_array_new());
    }
    return list;
}

JavaReach *java_reach_new(void) {
    JavaReach *reach = g_new(JavaReach, 1);
    *reach = (JavaReach){.instances = new_lists(),
                         .dispatched = new_lists(),
                         .targets = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_hash_table_unref),
                         .direct = new_lists()};
    return reach;
}

void java_reach_free(JavaReach *reach) {
    g_hash_table_unref(reach->instances);
    g_hash_table_unref(reach->dispatched);
    g_hash_table_unref(reach->targets);
    g_hash_table_unref(reach->direct);
    g_free(reach);
}

void java_world_use_class(JavaWorld *world, JavaClass *class) {
    if (!class || class->reachable) {
        return;
    }
    class->reachable = true;
    java_world_use_class(world, class->super);
    java_world_use_class(world, class->component);
    for (uint32_t i = 0; i < class->interface_count; i++) {
        java_world_use_class(world, class->interfaces[i]);
    }
    class->index = world->classes->len;
    g_ptr_array_add(world->classes, class);
}

static void reach_method(JavaWorld *world, JavaMethod *method) {
    if (!method || method->reachable) {
        return;
    }
    java_world_use_class(world, method->owner);
    method->reachable = true;
    method->caller = world->reach->current;
    method->index = world->methods->len;
    g_ptr_array_add(world->methods, method);
}

void java_world_initialize(JavaWorld *world, JavaClass *class) {
    if (!class || class->initialized) {
        return;
    }
    java_world_use_class(world, class);
    class->initialized = true;
    if (!java_is_interface(class)) {
        java_world_initialize(world, class->super);
        for (uint32_t i = 0; i < class->interface_count; i++) {
            if (!class->interfaces[i]->initialized && java_has_default_methods(class->interfaces[i])) {
                java_world_initialize(world, class->interfaces[i]);
            }
        }
    }
    reach_method(world, class->initializer);
}

static void add_instance(JavaWorld *world, JavaClass *supertype, JavaClass *class) {
    g_ptr_array_add(list_of(world->reach->instances, supertype), class);
    const GPtrArray *dispatched = list_of(world->reach->dispatched, supertype);
    for (guint i = 0; i < dispatched->len; i++) {
        reach_method(world, java_select_method(class, dispatched->pdata[i]));
    }
}

static JavaMethod *find_finalizer(const JavaClass *class) {
    JavaMethod *method = java_find_method(class, "finalize", "()V");
    if (!method || !method->code_attribute || (method->access & (ACC_STATIC | ACC_PRIVATE)) || !method->owner->super) {
        return NULL;
    }
    g_auto(JavaCodeAttribute) code = java_parse_code(method);
    return code.bytes[0] == OP_return ? NULL : method;
}

void java_world_instantiate(JavaWorld *world, JavaClass *class) {
    if (class->instantiated) {
        return;
    }
    class->instantiated = true;
    java_world_initialize(world, class);
    for (JavaClass *super = class; super; super = super->super) {
        add_instance(world, super, class);
    }
    for (uint32_t i = 0; i < class->interface_count; i++) {
        add_instance(world, class->interfaces[i], class);
    }
    class->finalizer = find_finalizer(class);
    reach_method(world, class->finalizer);
    g_hash_table_remove_all(world->reach->targets);
}

void java_world_call(JavaWorld *world, JavaMethod *method) {
    if (java_is_static(method)) {
        java_world_initialize(world, method->owner);
    }
    reach_method(world, method);
}

void java_world_dispatch(JavaWorld *world, JavaMethod *method) {
    if (method->dispatched) {
        return;
    }
    method->dispatched = true;
    java_world_use_class(world, method->owner);
    g_ptr_array_add(list_of(world->reach->dispatched, method->owner), method);
    const GPtrArray *instances = list_of(world->reach->instances, method->owner);
    for (guint i = 0; i < instances->len; i++) {
        reach_method(world, java_select_method(instances->pdata[i], method));
    }
}

static JavaString *use_string(JavaWorld *world, JavaString *string) {
    if (!string->reachable) {
        string->reachable = true;
        g_ptr_array_add(world->strings, string);
    }
    return string;
}

JavaString *java_world_string(JavaWorld *world, const char *text) {
    return use_string(world, java_load_string(world->loader, text));
}

void java_world_use_field(JavaWorld *world, JavaField *field) {
    field->reachable = true;
    java_world_use_class(world, field->owner);
    if (field->access & ACC_STATIC) {
        java_world_initialize(world, field->owner);
    }
    if (field->initial.kind == VALUE_STRING) {
        use_string(world, field->initial.string);
    }
}

static bool follow_value(JavaWorld *world, JavaValue value, GError **error) {
    if (value.kind == VALUE_STRING) {
        use_string(world, value.string);
    } else if (value.kind == VALUE_CLASS) {
        JavaClass *class_class = java_load_class(world->loader, JAVA_CLASS, error);
        if (!class_class) {
            return false;
        }
        java_world_instantiate(world, class_class);
        java_world_use_class(world, value.class);
        if (value.class->access & ACC_ENUM) { /* Enum.valueOf() and EnumMap find its constants through the literal */
            java_world_initialize(world, value.class);
        }
    }
    return true;
}

static bool follow_instruction(JavaWorld *world, const JavaInstruction *instruction, GError **error) {
    JavaClass *class = instruction->class;
    java_world_use_class(world, class);
    switch (instruction->opcode) {
    case OP_ldc:
        return follow_value(world, instruction->value, error);
    case OP_getstatic:
    case OP_putstatic:
    case OP_getfield:
    case OP_putfield:
        java_world_use_field(world, instruction->field);
        break;
    case OP_invokestatic:
    case OP_invokespecial:
        java_world_call(world, instruction->method);
        break;
    case OP_invokevirtual:
    case OP_invokeinterface:
        java_world_dispatch(world, instruction->method);
        break;
    case OP_new:
    case OP_newarray:
    case OP_anewarray:
        java_world_instantiate(world, class);
        break;
    case OP_multianewarray:
        for (int32_t i = 0; i < instruction->operand; i++, class = class->component) {
            java_world_instantiate(world, class);
        }
        break;
    default:
        break;
    }
    return true;
}

static bool follow_code(JavaWorld *world, JavaMethod *method, GError **error) {
    const JavaCode *code = method->code;
    world->reach->current = method;
    for (uint32_t i = 0; i < code->count; i++) {
        if (!follow_instruction(world, &code->instructions[i], error)) {
            return false;
        }
    }
    for (uint32_t h = 0; h < code->handler_count; h++) {
        java_world_use_class(world, code->handlers[h].class);
    }
    world->reach->current = NULL;
    return true;
}

bool java_world_follow(JavaWorld *world, JavaMethod *method, GError **error) {
    g_autoptr(GError) cause = NULL;
    bool may_throw = world->reach->speculates && !method->hidden && !method->owner->library;
    bool prepared = java_prepare_method(world->loader, method, may_throw ? &cause : error) ||
                    (may_throw && java_replace_body(world->loader, method, LACKS_VALID_CODE, cause->message, error));
    return prepared && follow_code(world, method, error);
}

void java_world_speculate(JavaWorld *world) { world->reach->speculates = world->loader->throws_for_missing = true; }

bool java_world_reaches(const JavaWorld *world, const char *class, const char *method) {
    const JavaClass *found = g_hash_table_lookup(world->loader->classes, class);
    for (uint32_t i = 0; found && method && i < found->method_count; i++) {
        if (found->methods[i]->reachable && g_str_equal(found->methods[i]->name, method)) {
            return true;
        }
    }
    return found && !method && found->reachable;
}

bool java_world_lack_native(JavaWorld *world, JavaMethod *method, const char *cause, GError **error) {
    return java_replace_body(world->loader, method, LACKS_NATIVE, cause, error) && follow_code(world, method, error);
}

const GPtrArray *java_world_lacks(const JavaWorld *world) { return world->loader->lacks; }

bool java_world_close(JavaWorld *world, GError **error) {
    while (world->reach->followed < world->methods->len) {
        JavaMethod *method = world->methods->pdata[world->reach->followed++];
        if ((method->code || method->code_attribute) && !java_world_follow(world, method, error)) {
            return false;
        }
    }
    return true;
}

const GPtrArray *java_world_targets(JavaWorld *world, const JavaInstruction *call) {
    JavaReach *reach = world->reach;
    if (call->opcode == OP_invokestatic || call->opcode == OP_invokespecial) {
        GPtrArray *itself = list_of(reach->direct, call->method);
        if (itself->len == 0) {
            g_ptr_array_add(itself, call->method);
        }
        return itself;
    }
    /* The verifier vouches for the receiver's class, but not for its interfaces or its elements' class. */
    JavaClass *named = call->class ? call->class : call->method->owner;
    JavaClass *bound = java_is_interface(named) || named->component ? call->method->owner : named;
    GHashTable *by_method = g_hash_table_lookup(reach->targets, bound);
    if (!by_method) {
        g_hash_table_insert(reach->targets, bound, by_method = new_lists());
    }
    if (g_hash_table_contains(by_method, call->method)) {
        return list_of(by_method, call->method);
    }
    GPtrArray *targets = list_of(by_method, call->method);
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    const GPtrArray *instances = list_of(reach->instances, bound);
    for (guint i = 0; i < instances->len; i++) {
        const JavaClass *receiver = instances->pdata[i];
        JavaMethod *target = java_select_method(receiver, call->method);
        if (target && (receiver->component || !named->component) && g_hash_table_add(listed, target)) {
            g_ptr_array_add(targets, target);
        }
    }
    return targets;
}
