/* Resolves the classes and members that a method names, and checks its access to them (JVMS 5.4.3, 5.4.4). */
#include "cpu/opcodes.h"
#include "toolchain/classfile/dynamic.h"
#include "toolchain/classfile/error.h"
#include "toolchain/classfile/hierarchy.h"
#include "toolchain/classfile/missing.h"
#include "toolchain/classfile/names.h"

static JavaClass *resolve_class(JavaJob *job, const char *name) {
    JavaClass *class = java_load_class(job->loader, name, job->error);
    const JavaClass *element = class;
    while (element && element->component) {
        element = element->component;
    }
    if (!class || job->method->hidden || (element->access & ACC_PUBLIC) ||
        java_same_package(element->name, job->method->owner->name)) {
        return class;
    }
    g_autofree char *title = java_class_title(element);
    java_refuse(job->error, "class %s is not public", title);
    return NULL;
}

static bool refuse_member(JavaJob *job, const JavaConstant *member, const char *cause) {
    g_autofree char *title = java_member_title(member->class_name, member->name, member->descriptor);
    return java_refuse(job->error, "%s %s", title, cause);
}

static bool report_missing(JavaJob *job, JavaInstruction *instruction, const char *kind) {
    const JavaConstant *member = instruction->constant;
    g_autofree char *title = java_member_title(member->class_name, member->name, member->descriptor);
    const char *type = *member->descriptor == '(' ? java_result_type(member->descriptor) : member->descriptor;
    g_autofree char *name =
        java_type_is_reference(type) ? java_type_class_name(type) : g_strdup(java_primitive(*type)->name);
    g_autofree char *type_title = java_name_title(name);
    java_missing(job->error, "%s %s %s is not in %s", kind, type_title, title,
                 instruction->class->library ? "pjsim's class library" : "its class");
    instruction->lack = java_note_lack(job, member->tag == CONSTANT_FIELD ? LACKS_FIELD : LACKS_METHOD);
    return true;
}

/* A private member of the library may have the name of one that the JDK offers. */
static bool is_library_secret(const JavaJob *job, const JavaClass *owner, unsigned access) {
    return owner->library && !job->method->owner->library && !job->method->hidden &&
           !(access & (ACC_PUBLIC | ACC_PROTECTED));
}

static bool check_member(JavaJob *job, const JavaInstruction *instruction, const JavaClass *owner, unsigned access) {
    const JavaClass *user = job->method->owner;
    unsigned opcode = instruction->opcode;
    bool wants_static = opcode == OP_getstatic || opcode == OP_putstatic || opcode == OP_invokestatic;
    if (wants_static != !!(access & ACC_STATIC)) {
        return refuse_member(job, instruction->constant, wants_static ? "is not static" : "is static");
    }
    bool is_array_clone = instruction->class->component && g_str_equal(instruction->constant->name, "clone");
    if (job->method->hidden || (access & ACC_PUBLIC) || is_array_clone) {
        return true;
    }
    if (access & ACC_PRIVATE) {
        return g_str_equal(user->file->nest_host, owner->file->nest_host) ||
               refuse_member(job, instruction->constant, "is private");
    }
    return java_same_package(user->name, owner->name) || ((access & ACC_PROTECTED) && java_is_subtype(user, owner)) ||
           refuse_member(job, instruction->constant, "is not public");
}

static bool resolve_field(JavaJob *job, JavaInstruction *instruction) {
    const JavaConstant *name = instruction->constant;
    JavaField *field = instruction->field = java_find_field(instruction->class, name->name, name->descriptor);
    if (!field || is_library_secret(job, field->owner, field->access)) {
        return report_missing(job, instruction, "field");
    }
    bool writes = instruction->opcode == OP_putfield || instruction->opcode == OP_putstatic;
    if (writes && (field->access & ACC_FINAL) && field->owner != job->method->owner && !job->method->hidden) {
        return refuse_member(job, name, "is final");
    }
    return check_member(job, instruction, field->owner, field->access);
}

static bool resolve_call(JavaJob *job, JavaInstruction *call) {
    const JavaConstant *name = call->constant;
    const JavaClass *user = job->method->owner, *start = call->class;
    if (!job->method->hidden && java_is_interface(start) != (name->tag == CONSTANT_INTERFACE_METHOD)) {
        return refuse_member(job, name, java_is_interface(start) ? "belongs to an interface" : "belongs to a class");
    }
    if (call->opcode == OP_invokespecial && *name->name != '<' && !job->method->hidden && start != user) {
        if (!java_is_subtype(user, start)) {
            return refuse_member(job, name, "is not inherited, so invokespecial cannot call it");
        }
        start = java_is_interface(start) ? start : user->super; /* the nearest override, whichever class is named */
    }
    JavaMethod *method = call->method =
        call->method ? call->method : java_find_method(start, name->name, name->descriptor);
    if (!method || is_library_secret(job, method->owner, method->access)) {
        return report_missing(job, call, *name->name == '<' ? "constructor" : "method");
    }
    if (!check_member(job, call, method->owner, method->access)) {
        return false;
    }
    if (call->opcode == OP_invokevirtual || call->opcode == OP_invokeinterface) {
        call->opcode = method->access & ACC_PRIVATE       ? OP_invokespecial
                       : java_is_interface(method->owner) ? OP_invokeinterface
                                                          : OP_invokevirtual;
    }
    return call->opcode != OP_invokespecial || !(method->access & ACC_ABSTRACT) ||
           refuse_member(job, name, "is abstract");
}

static bool resolve_value(JavaJob *job, const JavaConstant *constant, JavaValue *value) {
    switch (constant->tag) {
    case CONSTANT_STRING:
        *value = (JavaValue){.kind = VALUE_STRING, .string = java_load_string(job->loader, constant->text)};
        return true;
    case CONSTANT_CLASS:
        *value = (JavaValue){.kind = VALUE_CLASS, .class = resolve_class(job, constant->class_name)};
        return value->class != NULL;
    default: /* the numbers' tags and kinds are in the same order */
        *value = (JavaValue){.kind = VALUE_INT + (constant->tag - CONSTANT_INTEGER), .bits = constant->bits};
        return true;
    }
}

static bool resolve_instruction(JavaJob *job, JavaInstruction *instruction) {
    const JavaConstant *constant = instruction->constant;
    if (instruction->opcode == OP_ldc || instruction->opcode == OP_ldc2_w) {
        return resolve_value(job, constant, &instruction->value);
    }
    if (instruction->opcode == JAVA_INVOKEDYNAMIC) {
        instruction->opcode = OP_invokestatic;
        instruction->method = java_expand_call_site(job, constant);
        instruction->class = instruction->method ? instruction->method->owner : NULL;
        return instruction->method != NULL;
    }
    if (!(instruction->class = resolve_class(job, constant->class_name))) {
        return false;
    }
    if (instruction->opcode == OP_new && (instruction->class->access & ACC_ABSTRACT)) {
        g_autofree char *title = java_class_title(instruction->class);
        return java_refuse(job->error, "%s is abstract, so `new` cannot make one", title);
    }
    return constant->tag == CONSTANT_CLASS ||
           (constant->tag == CONSTANT_FIELD ? resolve_field(job, instruction) : resolve_call(job, instruction));
}

bool java_resolve(JavaJob *job) {
    JavaCode *code = job->code;
    for (uint32_t i = 0; i < code->count; i++) {
        JavaInstruction *instruction = &code->instructions[i];
        java_job_at(job, instruction);
        if (instruction->constant && !instruction->lack && !resolve_instruction(job, instruction)) {
            if (!g_error_matches(*job->error, JAVA_ERROR, JAVA_ERROR_MISSING)) {
                return false;
            }
            instruction->lack = java_note_lack(job, LACKS_CLASS);
        }
    }
    for (uint32_t h = 0; h < code->handler_count; h++) {
        JavaHandler *handler = &code->handlers[h];
        java_job_at(job, &code->instructions[handler->target]);
        if (handler->class_name && !(handler->class = resolve_class(job, handler->class_name))) {
            return false;
        }
    }
    return java_replace_lacking(job);
}
