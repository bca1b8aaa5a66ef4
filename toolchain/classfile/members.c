/* Makes, indexes and looks up the members that a class declares. */
#include "toolchain/classfile/members.h"

#include "toolchain/classfile/names.h"

#include <stdlib.h>
#include <string.h>

JavaClass *java_make_class(JavaArena *arena, const JavaClass *host, const char *name, const char *super_name) {
    JavaClass *class = ARENA_NEW(arena, JavaClass, 1);
    *class = (JavaClass){.name = name,
                         .source_file = host->source_file,
                         .access = ACC_FINAL | ACC_SYNTHETIC,
                         .fields = ARENA_NEW(arena, JavaField, 0),
                         .library = host->library,
                         .file = ARENA_NEW(arena, JavaClassFile, 1)};
    *class->file =
        (JavaClassFile){.origin = host->file->origin, .super_name = super_name, .nest_host = host->file->nest_host};
    return class;
}

JavaMethod *java_add_method(JavaArena *arena, JavaClass *class, unsigned access, const char *name,
                            const char *descriptor) {
    uint32_t count = class->method_count++;
    if ((count & (count - 1)) == 0) { /* the list is full at each power of two */
        JavaMethod **longer = ARENA_NEW(arena, JavaMethod *, MAX(2 * count, 1));
        class->methods = count ? memcpy(longer, class->methods, count * sizeof *longer) : longer;
    }
    JavaMethod *method = class->methods[count] = ARENA_NEW(arena, JavaMethod, 1);
    *method = (JavaMethod){.owner = class,
                           .name = name,
                           .descriptor = descriptor,
                           .access = access,
                           .argument_words = java_parameter_words(descriptor) + !(access & ACC_STATIC),
                           .result_words = java_type_words(java_result_type(descriptor))};
    return method;
}

static int compare_fields(const void *left, const void *right) {
    const JavaField *a = *(JavaField *const *)left, *b = *(JavaField *const *)right;
    int order = strcmp(a->name, b->name);
    return order ? order : strcmp(a->descriptor, b->descriptor);
}

static int compare_methods(const void *left, const void *right) {
    const JavaMethod *a = *(JavaMethod *const *)left, *b = *(JavaMethod *const *)right;
    int order = strcmp(a->name, b->name);
    return order ? order : strcmp(a->descriptor, b->descriptor);
}

const char *java_index_members(JavaArena *arena, JavaClass *class) {
    JavaField **fields = class->file->fields_by_name = ARENA_NEW(arena, JavaField *, class->field_count);
    for (uint32_t i = 0; i < class->field_count; i++) {
        fields[i] = &class->fields[i];
    }
    qsort(fields, class->field_count, sizeof *fields, compare_fields);
    JavaMethod **methods = java_arena_copy(arena, class->methods, class->method_count * sizeof *methods);
    qsort(methods, class->method_count, sizeof *methods, compare_methods);
    class->file->methods_by_name = methods;
    class->file->declared_method_count = class->method_count;
    class->initializer = java_declared_method(class, "<clinit>", "()V");

    for (uint32_t i = 1; i < class->field_count; i++) {
        if (compare_fields(&fields[i - 1], &fields[i]) == 0) {
            return fields[i]->name;
        }
    }
    for (uint32_t i = 1; i < class->method_count; i++) {
        if (compare_methods(&methods[i - 1], &methods[i]) == 0) {
            return methods[i]->name;
        }
    }
    return NULL;
}

JavaField *java_declared_field(const JavaClass *class, const char *name, const char *descriptor) {
    const JavaField *key = &(JavaField){.name = name, .descriptor = descriptor};
    JavaField **found =
        class->file ? bsearch(&key, class->file->fields_by_name, class->field_count, sizeof key, compare_fields) : NULL;
    return found ? *found : NULL;
}

JavaMethod *java_declared_method(const JavaClass *class, const char *name, const char *descriptor) {
    const JavaMethod *key = &(JavaMethod){.name = name, .descriptor = descriptor};
    const JavaClassFile *file = class->file;
    JavaMethod **found =
        file ? bsearch(&key, file->methods_by_name, file->declared_method_count, sizeof key, compare_methods) : NULL;
    return found ? *found : NULL;
}
