/* Expands a record's toString, hashCode and equals, with the results that the JDK gives. */
#include "toolchain/classfile/dynamic.h"
#include "toolchain/classfile/names.h"

#include <string.h>

#define OBJECTS "java/util/Objects"
#define AN_OBJECT "L" JAVA_OBJECT ";"

enum { HASH_MULTIPLIER = 31 };

typedef struct {
    const JavaClass *class;
    char **names;
    const JavaConstant **fields;
    uint32_t count;
} Record;

static void emit_component(JavaEmitter *emitter, const JavaConstant *field, unsigned local) {
    java_emit_load(emitter, AN_OBJECT, local);
    java_emit_member(emitter, OP_getfield, field->class_name, field->name, field->descriptor);
}

static JavaMethod *emit_to_string(JavaEmitter *emitter, const Record *record) {
    const JavaClass *class = record->class;
    const char *slash = strrchr(class->name, '/');
    g_autoptr(GString) text = g_string_new(class->simple_name ? class->simple_name : slash ? slash + 1 : class->name);
    g_string_append_c(text, '[');
    java_emit_builder(emitter);
    for (uint32_t i = 0; i < record->count; i++) {
        g_string_append_printf(text, "%s%s=", i ? ", " : "", record->names[i]);
        java_emit_append_text(emitter, text);
        emit_component(emitter, record->fields[i], 0);
        java_emit_append(emitter, record->fields[i]->descriptor);
    }
    java_emit_append_text(emitter, g_string_append_c(text, ']'));
    return java_emit_built_string(emitter);
}

static JavaMethod *emit_hash_code(JavaEmitter *emitter, const Record *record) {
    java_emit(emitter, OP_iconst_0);
    for (uint32_t i = 0; i < record->count; i++) {
        const char *type = record->fields[i]->descriptor;
        java_emit(emitter, OP_bipush)->operand = HASH_MULTIPLIER;
        java_emit(emitter, OP_imul);
        emit_component(emitter, record->fields[i], 0);
        if (java_type_is_reference(type)) {
            java_emit_member(emitter, OP_invokestatic, OBJECTS, "hashCode", "(" AN_OBJECT ")I");
        } else if (strchr("ZJFD", *type)) {
            java_emit_member(emitter, OP_invokestatic, java_primitive(*type)->box, "hashCode",
                             java_arena_printf(&emitter->loader->arena, "(%s)I", type));
        }
        java_emit(emitter, OP_iadd);
    }
    java_emit(emitter, OP_ireturn);
    return java_emit_end(emitter, 3);
}

static void emit_false_unless(JavaEmitter *emitter, Opcode condition) {
    uint32_t branch = java_emit_branch(emitter, condition);
    java_emit(emitter, OP_iconst_0);
    java_emit(emitter, OP_ireturn);
    java_emit_label(emitter, branch);
}

static JavaMethod *emit_equals(JavaEmitter *emitter, const Record *record) {
    java_emit_load(emitter, AN_OBJECT, 1);
    java_emit_class(emitter, OP_instanceof, record->class->name);
    emit_false_unless(emitter, OP_ifne);
    java_emit_load(emitter, AN_OBJECT, 1);
    java_emit_class(emitter, OP_checkcast, record->class->name);
    java_emit(emitter, OP_astore)->local = 1;
    for (uint32_t i = record->count; i-- > 0;) { /* the JDK compares the last component first */
        const char *type = record->fields[i]->descriptor;
        emit_component(emitter, record->fields[i], 0);
        emit_component(emitter, record->fields[i], 1);
        if (java_type_is_reference(type)) {
            java_emit_member(emitter, OP_invokestatic, OBJECTS, "equals", "(" AN_OBJECT AN_OBJECT ")Z");
            emit_false_unless(emitter, OP_ifne);
        } else if (*type == 'F' || *type == 'D') {
            java_emit_member(emitter, OP_invokestatic, java_primitive(*type)->box, "compare",
                             *type == 'F' ? "(FF)I" : "(DD)I");
            emit_false_unless(emitter, OP_ifeq);
        } else if (*type == 'J') {
            java_emit(emitter, OP_lcmp);
            emit_false_unless(emitter, OP_ifeq);
        } else {
            emit_false_unless(emitter, OP_if_icmpeq);
        }
    }
    java_emit(emitter, OP_iconst_1)->operand = 1;
    java_emit(emitter, OP_ireturn);
    return java_emit_end(emitter, 4);
}

JavaMethod *java_expand_record_method(JavaCallSite *site) {
    const JavaConstant *class = java_site_argument(site, CONSTANT_CLASS);
    const JavaConstant *name_list = java_site_argument(site, CONSTANT_STRING);
    if (!class || !name_list || !g_str_equal(class->class_name, site->job->method->owner->name)) {
        return java_site_malformed(site);
    }
    g_auto(GStrv) names = g_strsplit(name_list->text, ";", -1);
    Record record = {.class = site->job->method->owner,
                     .names = names,
                     .fields = site->bootstrap->arguments + site->next_argument,
                     .count = g_strv_length(names)};
    for (uint32_t i = 0; i < record.count; i++) {
        const JavaConstant *getter = java_site_argument(site, CONSTANT_METHOD_HANDLE);
        if (!getter || getter->handle_kind != HANDLE_GET_FIELD) {
            return java_site_malformed(site);
        }
    }
    JavaMethod *(*emit)(JavaEmitter *, const Record *) = g_str_equal(site->name, "toString")   ? emit_to_string
                                                         : g_str_equal(site->name, "hashCode") ? emit_hash_code
                                                         : g_str_equal(site->name, "equals")   ? emit_equals
                                                                                               : NULL;
    if (!emit) {
        return java_site_malformed(site);
    }
    JavaEmitter emitter = java_site_begin(site, site->name);
    return emit(&emitter, &record);
}
