/* The Java classes, fields and methods that C names (firmware/runtime/runtime.h).
 *
 * C calls a thunk, which calls a bridge: a static method written here and translated like any other, so that it
 * dispatches, initialises classes and has stack maps in the usual way. */
#include "cpu/opcodes.h"
#include "cpu/registers.h"
#include "toolchain/java/emitter.h"

#include <string.h>

typedef struct {
    Linker *linker;
    JavaMethod *method;
    GByteArray *slots; /* the state after the instructions so far */
} Bridge;

/* How a word is written in the texts below: R is a reference and P anything else. */
static void append_slots(GByteArray *slots, const char *words) {
    for (; *words; words++) {
        g_byte_array_append(slots, &(guint8){*words == 'R' ? SLOT_REFERENCE : SLOT_PRIMITIVE}, 1);
    }
}

static const char *type_words(const char *type) {
    return java_type_is_reference(type) ? "R" : &"PP"[2 - java_type_words(type)];
}

static Bridge bridge_begin(Linker *linker, const char *name, const char *arguments) {
    enum { MOST_OTHER_INSTRUCTIONS = 6 };
    JavaCode *code = link_allocate(linker, sizeof *code);
    code->max_locals = strlen(arguments);
    code->instructions = link_allocate(linker, (code->max_locals + MOST_OTHER_INSTRUCTIONS) * sizeof(JavaInstruction));
    JavaMethod *method = link_allocate(linker, sizeof *method);
    *method = (JavaMethod){.owner = linker->vm,
                           .name = link_string(linker, "bridge:%s", name),
                           .descriptor = "",
                           .access = ACC_STATIC,
                           .argument_words = code->max_locals,
                           .hidden = true,
                           .code = code};
    Bridge bridge = {linker, method, g_byte_array_new()};
    append_slots(bridge.slots, arguments);
    return bridge;
}

static JavaInstruction *bridge_add(Bridge *bridge, unsigned opcode, unsigned pops, const char *pushes) {
    JavaCode *code = bridge->method->code;
    uint8_t *slots = link_allocate(bridge->linker, bridge->slots->len + 1);
    for (guint i = 0; i < bridge->slots->len; i++) {
        slots[i] = bridge->slots->data[i];
    }
    JavaInstruction *instruction = &code->instructions[code->count++];
    *instruction = (JavaInstruction){.opcode = opcode,
                                     .slots = slots,
                                     .depth = bridge->slots->len - code->max_locals,
                                     .pops = pops,
                                     .pushes = strlen(pushes)};
    g_byte_array_set_size(bridge->slots, bridge->slots->len - pops);
    append_slots(bridge->slots, pushes);
    code->max_stack = MAX(code->max_stack, bridge->slots->len - code->max_locals);
    return instruction;
}

static void bridge_call(Bridge *bridge, JavaMethod *target) {
    unsigned opcode = java_is_interface(target->owner) ? OP_invokeinterface : OP_invokevirtual;
    if (java_is_static(target) || target->access & ACC_PRIVATE || target->name[0] == '<') {
        opcode = java_is_static(target) ? OP_invokestatic : OP_invokespecial;
        java_world_call(bridge->linker->world, target);
    } else {
        java_world_dispatch(bridge->linker->world, target);
    }
    bridge_add(bridge, opcode, target->argument_words, type_words(java_result_type(target->descriptor)))->method =
        target;
}

static JavaMethod *bridge_end(Bridge *bridge, unsigned last_opcode, unsigned pops) {
    bridge_add(bridge, last_opcode, pops, "");
    g_byte_array_unref(bridge->slots);
    return bridge->method;
}

static JavaMethod *bridge_to_method(Linker *linker, const char *name, JavaMethod *target) {
    g_autoptr(GString) arguments = g_string_new(java_is_static(target) ? "" : "R");
    for (const char *type = target->descriptor + 1; *type != ')'; type = java_type_end(type)) {
        g_string_append(arguments, type_words(type));
    }
    Bridge bridge = bridge_begin(linker, name, arguments->str);
    for (unsigned i = 0; i < arguments->len; i++) {
        bool is_reference = arguments->str[i] == 'R';
        bridge_add(&bridge, is_reference ? OP_aload : OP_iload, 0, is_reference ? "R" : "P")->local = i;
    }
    bridge_call(&bridge, target);
    bridge.method->result_words = target->result_words;
    return bridge_end(&bridge, return_opcode(target), target->result_words);
}

/* throw new Exception(Vm.string(message)) */
static JavaMethod *bridge_to_throw(Linker *linker, const char *class, GError **error) {
    JavaMethod *constructor = java_world_method(linker->world, class, "<init>", "(Ljava/lang/String;)V", error);
    JavaMethod *string =
        constructor ? java_world_method(linker->world, VM_CLASS, "string", "(I)Ljava/lang/String;", error) : NULL;
    if (!string) {
        return NULL;
    }
    java_world_instantiate(linker->world, constructor->owner);
    Bridge bridge = bridge_begin(linker, class, "P");
    bridge_add(&bridge, OP_new, 0, "R")->class = constructor->owner;
    bridge_add(&bridge, OP_dup, 1, "RR");
    bridge_add(&bridge, OP_iload, 0, "P");
    bridge_call(&bridge, string);
    bridge_call(&bridge, constructor);
    return bridge_end(&bridge, OP_athrow, 1);
}

/* `name` is "class.method(descriptor)". */
static JavaMethod *find_method(Linker *linker, const char *name, GError **error) {
    const char *dot = strchr(name, '.');
    const char *descriptor = dot ? strchr(dot, '(') : NULL;
    if (!descriptor) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "a method is written as in java/lang/Object.hashCode()I");
        return NULL;
    }
    return java_world_method(linker->world, link_string(linker, "%.*s", (int)(dot - name), name),
                             link_string(linker, "%.*s", (int)(descriptor - dot - 1), dot + 1), descriptor, error);
}

/* `name` is "class.field". */
static JavaField *find_field(Linker *linker, const char *name, GError **error) {
    const char *dot = strchr(name, '.');
    JavaClass *class =
        java_world_class(linker->world, link_string(linker, "%.*s", (int)strcspn(name, "."), name), error);
    if (!class) {
        return NULL;
    }
    java_world_use_class(linker->world, class);
    for (; dot && class; class = class->super) {
        for (JavaField *field = class->fields; field < class->fields + class->field_count; field++) {
            if (!(field->access & ACC_STATIC) && g_str_equal(field->name, dot + 1)) {
                return field;
            }
        }
    }
    g_set_error(error, TOOLCHAIN_ERROR, 0, "there is no such instance field");
    return NULL;
}

static void resolve(Linker *linker, Import *import, GError **error) {
    const char *colon = strchr(import->symbol, ':');
    const char *name = colon ? colon + 1 : "";
    if (g_str_has_prefix(import->symbol, "java.class:")) {
        import->kind = IMPORT_CLASS;
        import->class = java_world_class(linker->world, name, error);
        if (import->class) {
            java_world_use_class(linker->world, import->class);
        }
    } else if (g_str_has_prefix(import->symbol, "java.field:")) {
        import->kind = IMPORT_FIELD;
        import->field = find_field(linker, name, error);
    } else if (g_str_has_prefix(import->symbol, "java.method:")) {
        import->kind = IMPORT_METHOD;
        JavaMethod *target = find_method(linker, name, error);
        import->bridge = target ? bridge_to_method(linker, name, target) : NULL;
    } else if (g_str_has_prefix(import->symbol, "java.throw:")) {
        import->kind = IMPORT_THROW;
        import->bridge = bridge_to_throw(linker, name, error);
    } else {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "this is not a class, field, method or exception");
    }
}

void link_add_import(Linker *linker, const char *symbol, const char *user) {
    g_autoptr(GError) error = NULL;
    Import import = {.symbol = symbol};
    resolve(linker, &import, &error);
    if (error) {
        link_fail(linker, "the firmware's %s names %s: %s", user, symbol, error->message);
    } else {
        g_array_append_val(linker->imports, import);
    }
}

/* GLOBAL0 is left just above the arguments, where the unwinder finds it. */
static void write_thunk(Linker *linker, const Import *import) {
    const JavaMethod *bridge = import->bridge;
    Address self = address_plus(method_link(bridge)->address, offsetof(Method, self));
    g_autoptr(Code) code = code_new(object_add_atom(linker->output, import->symbol, ATOM_CODE, 1));
    if (import->kind == IMPORT_THROW) {
        code_op(code, OP_priv_read_psr);
        code_push_int(code, PSR_IE);
        code_op(code, OP_ior);
        code_op(code, OP_priv_write_psr);
    }
    if (linker->regions) { /* the caller's region, which Java changes as it allocates */
        code_op(code, OP_read_global3);
    }
    code_op(code, OP_read_const_pool);
    code_op(code, OP_read_global0);
    for (unsigned i = 0; i < bridge->argument_words; i++) {
        code_load_local(code, i);
    }
    code_push_address(code, self.symbol, self.addend, false);
    code_op(code, OP_write_const_pool);
    code_op_u16(code, OP_invokestatic_quick, 0);
    if (bridge->result_words > 0) {
        code_op(code, OP_write_global1);
    }
    if (bridge->result_words == 2) {
        code_op(code, OP_write_global2);
    }
    code_op(code, OP_pop);
    code_op(code, OP_write_const_pool);
    if (linker->regions) {
        code_op(code, OP_write_global3);
    }
    code_op(code, OP_return0);
    code_finish(code);
}

void link_write_imports(Linker *linker) {
    for (guint i = 0; i < linker->imports->len; i++) {
        const Import *import = &g_array_index(linker->imports, Import, i);
        if (import->kind == IMPORT_CLASS) {
            object_add_symbol(linker->output, import->symbol, linker->classes,
                              class_link(import->class)->address.addend);
        } else if (import->kind == IMPORT_FIELD) {
            /* One word too far, as FIELD expects: C takes an address to be anything but 0. */
            object_add_symbol(linker->output, import->symbol, NULL,
                              (field_link(import->field)->index + 1) * WORD_BYTES);
        } else {
            write_thunk(linker, import);
        }
    }
}
