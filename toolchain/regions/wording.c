/* Describes what the analysis found in the terms of the user's source. */
#include "toolchain/regions/wording.h"

#include "toolchain/classfile/names.h"

const JavaVariable *find_variable(const JavaCode *code, uint32_t index, unsigned local) {
    unsigned pc = code->instructions[index].pc;
    for (uint32_t i = 0; i < code->variable_count; i++) {
        if (code->variables[i].local == local && pc - code->variables[i].start_pc < code->variables[i].length) {
            return &code->variables[i];
        }
    }
    return NULL;
}

char *word_local(const JavaMethod *method, uint32_t index, unsigned local) {
    const JavaVariable *variable = find_variable(method->code, index, local);
    if (variable) {
        return java_text_to_utf8(variable->name);
    }
    return local == 0 && !java_is_static(method) ? g_strdup("this") : g_strdup_printf("local %u", local);
}

char *word_file(const JavaMethod *method) {
    return method->owner->source_file ? java_text_to_utf8(method->owner->source_file) : java_class_title(method->owner);
}

char *word_site(Site site) {
    g_autofree char *method = java_method_title(site.method);
    if (!site.instruction) {
        return g_strdup_printf("the object made by %s", method);
    }
    g_autofree char *class = java_class_title(site.instruction->class);
    if (!is_users(site.method) || !site.instruction->line) {
        return g_strdup_printf("new %s in %s", class, method);
    }
    g_autofree char *file = word_file(site.method);
    return g_strdup_printf("new %s at %s:%u", class, file, site.instruction->line);
}

char *word_permanence(Permanence permanence) {
    g_autofree char *title = NULL;
    switch (permanence.kind) {
    case KEPT_BY_STATIC:
        title = java_member_title(permanence.field->owner->name, permanence.field->name, "");
        return g_strconcat("the static field ", title, NULL);
    case KEPT_BY_NATIVE:
        title = java_method_title(permanence.native);
        return g_strconcat("the native method ", title, NULL);
    case KEPT_AS_EXCEPTION:
        return g_strdup("a thrown exception");
    case KEPT_FOR_FINALIZER:
        return g_strdup("an object with a finalizer");
    default:
        return g_strdup("a Class object");
    }
}

json_t *json_take(char *text) {
    json_t *string = json_string(text);
    g_free(text);
    return string;
}
