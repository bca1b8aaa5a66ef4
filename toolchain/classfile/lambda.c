/* Expands a lambda or method reference into a class: a field for each captured value, a method that passes them and
 * its own arguments to the implementation, and a factory for the call site. */
#include "toolchain/classfile/convert.h"
#include "toolchain/classfile/dynamic.h"
#include "toolchain/classfile/members.h"
#include "toolchain/classfile/names.h"

#include <string.h>

/* altMetafactory's flags. */
enum { IS_SERIALIZABLE = 1, HAS_MARKERS = 2, HAS_BRIDGES = 4 };

typedef struct {
    JavaCallSite *site;
    JavaLoader *loader;
    JavaClass *class;
    const JavaConstant *implementation;
    const char *signature;    /* the implementation's descriptor, with any receiver as the first parameter */
    const char *instantiated; /* the interface method's descriptor, with its type variables filled in */
    GPtrArray *interfaces;    /* names */
    GPtrArray *descriptors;   /* of the interface method and its bridges */
} Lambda;

static unsigned count_parameters(const char *descriptor) {
    unsigned count = 0;
    for (const char *type = descriptor + 1; *type != ')'; type = java_type_end(type)) {
        count++;
    }
    return count;
}

static const char *implementation_signature(JavaArena *arena, const JavaConstant *handle) {
    const char *descriptor = handle->descriptor;
    g_autofree char *array = java_array_name(handle->class_name);
    const char *owner = array + 1;
    switch (handle->handle_kind) {
    case HANDLE_STATIC:
        return descriptor;
    case HANDLE_NEW:
        return java_arena_printf(arena, "%.*s%s", (int)strlen(descriptor) - 1, descriptor, owner);
    default:
        return java_arena_printf(arena, "(%s%s", owner, descriptor + 1);
    }
}

/* Reads a count, then that many classes or method types. */
static bool read_list(JavaCallSite *site, JavaTag tag, GPtrArray *list) {
    const JavaConstant *count = java_site_argument(site, CONSTANT_INTEGER);
    for (uint64_t i = 0; count && i < count->bits; i++) {
        const JavaConstant *item = java_site_argument(site, tag);
        if (!item || list->len > UINT8_MAX) {
            return false;
        }
        const char *text = tag == CONSTANT_CLASS ? item->class_name : item->descriptor;
        if (!g_ptr_array_find_with_equal_func(list, text, g_str_equal, NULL)) {
            g_ptr_array_add(list, (char *)text);
        }
    }
    return count != NULL;
}

static bool read_arguments(Lambda *lambda) {
    JavaCallSite *site = lambda->site;
    JavaArena *arena = &lambda->loader->arena;
    const char *interface = java_result_type(site->descriptor);
    const JavaConstant *erased = java_site_argument(site, CONSTANT_METHOD_TYPE);
    const JavaConstant *handle = java_site_argument(site, CONSTANT_METHOD_HANDLE);
    const JavaConstant *instantiated = java_site_argument(site, CONSTANT_METHOD_TYPE);
    if (!erased || !handle || !instantiated || handle->handle_kind < HANDLE_VIRTUAL || *interface != 'L') {
        return false;
    }
    lambda->implementation = handle;
    lambda->signature = implementation_signature(arena, handle);
    lambda->instantiated = instantiated->descriptor;
    g_ptr_array_add(lambda->interfaces, java_arena_copy(arena, interface + 1, strlen(interface) - 2));
    g_ptr_array_add(lambda->descriptors, (char *)erased->descriptor);

    const JavaConstant *extras = java_site_argument(site, CONSTANT_INTEGER);
    uint64_t flags = extras ? extras->bits : 0;
    if (((flags & HAS_MARKERS) && !read_list(site, CONSTANT_CLASS, lambda->interfaces)) ||
        ((flags & HAS_BRIDGES) && !read_list(site, CONSTANT_METHOD_TYPE, lambda->descriptors))) {
        return false;
    }
    if (flags & IS_SERIALIZABLE) {
        g_ptr_array_add(lambda->interfaces, "java/io/Serializable");
    }
    unsigned parameters = count_parameters(lambda->instantiated);
    for (guint i = 0; i < lambda->descriptors->len; i++) {
        if (count_parameters(lambda->descriptors->pdata[i]) != parameters) {
            return false;
        }
    }
    return count_parameters(site->descriptor) + parameters == count_parameters(lambda->signature);
}

static void make_class(Lambda *lambda) {
    JavaArena *arena = &lambda->loader->arena;
    const JavaClass *host = lambda->site->job->method->owner;
    const char *name = java_arena_printf(arena, "%s$$Lambda$%u", host->name, ++host->file->lambda_count);
    JavaClass *class = lambda->class = java_make_class(arena, host, name, JAVA_OBJECT);
    class->file->interface_count = lambda->interfaces->len;
    class->file->interface_names =
        java_arena_copy(arena, lambda->interfaces->pdata, lambda->interfaces->len * sizeof(char *));

    const char *captures = lambda->site->descriptor;
    class->fields = ARENA_NEW(arena, JavaField, count_parameters(captures) + 1);
    for (const char *type = captures + 1; *type != ')'; type = java_type_end(type), class->field_count++) {
        class->fields[class->field_count] =
            (JavaField){.owner = class,
                        .name = java_arena_printf(arena, "captured%u", class->field_count),
                        .descriptor = java_arena_copy(arena, type, java_type_end(type) - type),
                        .access = ACC_PRIVATE | ACC_FINAL};
    }
}

static JavaEmitter begin_method(const Lambda *lambda, unsigned access, const char *name, const char *descriptor) {
    JavaArena *arena = &lambda->loader->arena;
    return java_emit_begin(lambda->loader,
                           java_add_method(arena, lambda->class, access | ACC_SYNTHETIC, name, descriptor));
}

static void emit_field(JavaEmitter *emitter, Opcode opcode, const JavaField *field) {
    java_emit_member(emitter, opcode, field->owner->name, field->name, field->descriptor);
}

static void add_interface_method(const Lambda *lambda, const char *descriptor) {
    static const Opcode calls[] = {[HANDLE_VIRTUAL] = OP_invokevirtual,
                                   [HANDLE_STATIC] = OP_invokestatic,
                                   [HANDLE_SPECIAL] = OP_invokespecial,
                                   [HANDLE_NEW] = OP_invokespecial,
                                   [HANDLE_INTERFACE] = OP_invokeinterface};
    const JavaConstant *handle = lambda->implementation;
    JavaEmitter emitter = begin_method(lambda, ACC_PUBLIC, lambda->site->name, descriptor);
    if (handle->handle_kind == HANDLE_NEW) {
        java_emit_class(&emitter, OP_new, handle->class_name);
        java_emit(&emitter, OP_dup);
    }
    const char *wanted = lambda->signature + 1;
    for (uint32_t i = 0; i < lambda->class->field_count; i++, wanted = java_type_end(wanted)) {
        java_emit_load(&emitter, "L", 0);
        emit_field(&emitter, OP_getfield, &lambda->class->fields[i]);
        java_emit_conversion(&emitter, lambda->class->fields[i].descriptor, wanted);
    }
    const char *given = descriptor + 1, *actual = lambda->instantiated + 1;
    for (unsigned local = 1; *given != ')'; wanted = java_type_end(wanted)) {
        java_emit_load(&emitter, given, local);
        java_emit_conversion(&emitter, given, actual);
        java_emit_conversion(&emitter, actual, wanted);
        local += java_type_words(given);
        given = java_type_end(given);
        actual = java_type_end(actual);
    }
    java_emit_member(&emitter, calls[handle->handle_kind], handle->class_name, handle->name, handle->descriptor);
    java_emit_conversion(&emitter, wanted + 1, given + 1);
    java_emit_return(&emitter, given + 1);
    java_emit_end(&emitter, java_parameter_words(lambda->signature) + 3);
}

/* The object is filled in after a constructor that does nothing, so the stores are the factory's own. */
static void emit_creation(JavaEmitter *emitter, const JavaClass *class) {
    java_emit_new(emitter, class->name);
    for (uint32_t i = 0, local = 0; i < class->field_count; local += java_type_words(class->fields[i++].descriptor)) {
        java_emit(emitter, OP_dup);
        java_emit_load(emitter, class->fields[i].descriptor, local);
        emit_field(emitter, OP_putfield, &class->fields[i]);
    }
}

/* As on the JDK, a lambda that captures nothing is made once. It counts as the library's, whose initialisers allocate
 * in immortal memory, so any scope or thread may use it. */
static const JavaField *add_shared_instance(const Lambda *lambda) {
    JavaClass *class = lambda->class;
    JavaField *field = &class->fields[0];
    *field = (JavaField){.owner = class,
                         .name = "instance",
                         .descriptor = java_result_type(lambda->site->descriptor),
                         .access = ACC_PRIVATE | ACC_STATIC | ACC_FINAL};
    JavaEmitter emitter = begin_method(lambda, ACC_STATIC, "<clinit>", "()V");
    java_emit_new(&emitter, class->name);
    emit_field(&emitter, OP_putstatic, field);
    java_emit(&emitter, OP_return);
    java_emit_end(&emitter, 2);
    class->field_count = 1;
    class->library = true;
    return field;
}

static JavaMethod *add_factory(const Lambda *lambda) {
    JavaEmitter emitter = begin_method(lambda, ACC_PRIVATE, "<init>", "()V");
    java_emit_load(&emitter, "L", 0);
    java_emit_member(&emitter, OP_invokespecial, JAVA_OBJECT, "<init>", "()V");
    java_emit(&emitter, OP_return);
    java_emit_end(&emitter, 1);

    emitter = begin_method(lambda, ACC_STATIC, "$create", lambda->site->descriptor);
    if (lambda->class->field_count > 0) {
        emit_creation(&emitter, lambda->class);
    } else {
        emit_field(&emitter, OP_getstatic, add_shared_instance(lambda));
    }
    java_emit(&emitter, OP_areturn);
    return java_emit_end(&emitter, 4);
}

JavaMethod *java_expand_lambda(JavaCallSite *site) {
    g_autoptr(GPtrArray) interfaces = g_ptr_array_new();
    g_autoptr(GPtrArray) descriptors = g_ptr_array_new();
    Lambda lambda = {.site = site, .loader = site->job->loader, .interfaces = interfaces, .descriptors = descriptors};
    if (!read_arguments(&lambda)) {
        return java_site_malformed(site);
    }
    make_class(&lambda);
    for (guint i = 0; i < descriptors->len; i++) {
        add_interface_method(&lambda, descriptors->pdata[i]);
    }
    JavaMethod *factory = add_factory(&lambda);
    if (java_index_members(&lambda.loader->arena, lambda.class)) {
        return java_site_malformed(site);
    }
    return java_define_class(lambda.loader, lambda.class, site->job->error) ? factory : NULL;
}
