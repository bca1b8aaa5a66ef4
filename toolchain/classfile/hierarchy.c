/* The rules of inheritance: subtyping, member resolution, overriding and method selection (JVMS 5.4). */
#include "toolchain/classfile/hierarchy.h"

#include "toolchain/classfile/names.h"

static bool implements(const JavaClass *class, const JavaClass *interface) {
    for (uint32_t i = 0; i < class->interface_count; i++) {
        if (class->interfaces[i] == interface) {
            return true;
        }
    }
    return false;
}

bool java_is_subtype(const JavaClass *class, const JavaClass *type) {
    while (class->component && type->component) {
        class = class->component;
        type = type->component;
    }
    if (java_is_interface(type)) {
        return class == type || implements(class, type);
    }
    while (class && class != type) {
        class = class->super;
    }
    return class != NULL;
}

bool java_has_default_methods(const JavaClass *interface) {
    for (uint32_t i = 0; i < interface->method_count; i++) {
        if (!(interface->methods[i]->access & (ACC_ABSTRACT | ACC_STATIC))) {
            return true;
        }
    }
    return false;
}

JavaField *java_find_field(const JavaClass *class, const char *name, const char *descriptor) {
    for (; class; class = class->super) {
        JavaField *field = java_declared_field(class, name, descriptor);
        /* The superclass's interfaces come first in the list, and wait for its turn. Subinterfaces come last. */
        uint32_t inherited = class->super ? class->super->interface_count : 0;
        for (uint32_t i = class->interface_count; !field && i > inherited; i--) {
            field = java_declared_field(class->interfaces[i - 1], name, descriptor);
        }
        if (field) {
            return field;
        }
    }
    return NULL;
}

static bool is_inheritable(const JavaMethod *method) {
    return method && !(method->access & (ACC_PRIVATE | ACC_STATIC));
}

/* The one maximally specific method of the class's interfaces that has a body, or NULL. `any` gets one of any kind. */
static JavaMethod *find_default_method(const JavaClass *class, const char *name, const char *descriptor,
                                       JavaMethod **any) {
    g_autoptr(GPtrArray) specific = g_ptr_array_new();
    JavaMethod *with_body = NULL;
    unsigned bodies = 0;
    for (uint32_t i = class->interface_count; i-- > 0;) { /* subinterfaces first */
        JavaMethod *method = java_declared_method(class->interfaces[i], name, descriptor);
        bool overridden = !is_inheritable(method);
        for (guint k = 0; k < specific->len && !overridden; k++) {
            overridden = implements(specific->pdata[k], method->owner);
        }
        if (overridden) {
            continue;
        }
        g_ptr_array_add(specific, method->owner);
        *any = method;
        if (!(method->access & ACC_ABSTRACT)) {
            with_body = method;
            bodies++;
        }
    }
    return bodies == 1 ? with_body : NULL;
}

JavaMethod *java_find_method(const JavaClass *class, const char *name, const char *descriptor) {
    if (*name == '<') {
        return java_declared_method(class, name, descriptor);
    }
    for (const JavaClass *owner = class; owner; owner = owner->super) {
        JavaMethod *method = java_declared_method(owner, name, descriptor);
        /* An interface gets only Object's public methods. */
        if (method && (owner == class || !java_is_interface(class) || (method->access & ACC_PUBLIC))) {
            return method;
        }
    }
    JavaMethod *any = NULL;
    JavaMethod *with_body = find_default_method(class, name, descriptor, &any);
    return with_body ? with_body : any;
}

bool java_overrides(const JavaMethod *method, const JavaMethod *inherited) {
    if (!is_inheritable(method) || !is_inheritable(inherited) || !g_str_equal(method->name, inherited->name) ||
        !g_str_equal(method->descriptor, inherited->descriptor)) {
        return false;
    }
    const char *home = inherited->owner->name;
    if ((inherited->access & (ACC_PUBLIC | ACC_PROTECTED)) || java_same_package(method->owner->name, home)) {
        return true;
    }
    /* A class between the two, in the inherited method's package, may have opened it to other packages. */
    for (const JavaClass *class = method->owner->super; class && class != inherited->owner; class = class->super) {
        const JavaMethod *between = java_declared_method(class, method->name, method->descriptor);
        if (is_inheritable(between) && (between->access & (ACC_PUBLIC | ACC_PROTECTED)) &&
            java_same_package(class->name, home)) {
            return true;
        }
    }
    return false;
}

JavaMethod *java_select_method(const JavaClass *receiver, JavaMethod *method) {
    for (const JavaClass *class = receiver; class; class = class->super) {
        JavaMethod *candidate = java_declared_method(class, method->name, method->descriptor);
        if (candidate == method || java_overrides(candidate, method)) {
            return candidate->access & ACC_ABSTRACT ? NULL : candidate;
        }
    }
    JavaMethod *any = NULL;
    return find_default_method(receiver, method->name, method->descriptor, &any);
}
