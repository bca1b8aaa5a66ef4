/* Expands string concatenation into calls on a StringBuilder. */
#include "toolchain/classfile/dynamic.h"
#include "toolchain/classfile/names.h"

#include <string.h>

#define BUILDER "java/lang/StringBuilder"

/* In a recipe these stand for the next argument and the next constant. */
enum { RECIPE_ARGUMENT = 1, RECIPE_CONSTANT = 2 };

void java_emit_builder(JavaEmitter *emitter) { java_emit_new(emitter, BUILDER); }

void java_emit_append(JavaEmitter *emitter, const char *type) {
    char primitive[] = {*type == 'B' || *type == 'S' ? 'I' : *type, '\0'};
    const char *parameter = g_str_has_prefix(type, "L" JAVA_STRING ";") ? "L" JAVA_STRING ";"
                            : java_type_is_reference(type)              ? "L" JAVA_OBJECT ";"
                                                                        : primitive;
    java_emit_member(emitter, OP_invokevirtual, BUILDER, "append",
                     java_arena_printf(&emitter->loader->arena, "(%s)L" BUILDER ";", parameter));
}

void java_emit_append_text(JavaEmitter *emitter, GString *text) {
    if (text->len > 0) {
        java_emit_string(emitter, text->str);
        java_emit_append(emitter, "L" JAVA_STRING ";");
        g_string_truncate(text, 0);
    }
}

JavaMethod *java_emit_built_string(JavaEmitter *emitter) {
    java_emit_member(emitter, OP_invokevirtual, BUILDER, "toString", "()L" JAVA_STRING ";");
    java_emit(emitter, OP_areturn);
    return java_emit_end(emitter, 3);
}

static char *read_recipe(JavaCallSite *site) {
    if (g_str_equal(site->bootstrap->method->name, "makeConcatWithConstants")) {
        const JavaConstant *recipe = java_site_argument(site, CONSTANT_STRING);
        return recipe ? g_strdup(recipe->text) : NULL;
    }
    size_t count = 0;
    for (const char *type = site->descriptor + 1; *type != ')'; type = java_type_end(type)) {
        count++;
    }
    return g_strnfill(count, RECIPE_ARGUMENT);
}

JavaMethod *java_expand_concat(JavaCallSite *site) {
    g_autofree char *recipe = read_recipe(site);
    if (!recipe) {
        return java_site_malformed(site);
    }
    JavaEmitter emitter = java_site_begin(site, "concat");
    java_emit_builder(&emitter);
    g_autoptr(GString) text = g_string_new(NULL);
    const char *type = site->descriptor + 1, *next = recipe;
    for (unsigned local = 0; *next; next++) {
        if (*next == RECIPE_ARGUMENT) {
            if (*type == ')') {
                break;
            }
            java_emit_append_text(&emitter, text);
            java_emit_load(&emitter, type, local);
            java_emit_append(&emitter, type);
            local += java_type_words(type);
            type = java_type_end(type);
        } else if (*next == RECIPE_CONSTANT) {
            const JavaConstant *constant = java_site_argument(site, CONSTANT_STRING);
            if (!constant) {
                break;
            }
            java_emit_append_text(&emitter, text);
            java_emit_append_text(&emitter, g_string_assign(text, constant->text));
        } else {
            g_string_append_c(text, *next);
        }
    }
    java_emit_append_text(&emitter, text);
    JavaMethod *method = java_emit_built_string(&emitter);
    return !*next && *type == ')' ? method : java_site_malformed(site);
}
