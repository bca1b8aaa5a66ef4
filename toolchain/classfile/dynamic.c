/* Picks the expansion of an invokedynamic by its bootstrap method. */
#include "toolchain/classfile/dynamic.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/members.h"
#include "toolchain/classfile/names.h"

static const struct {
    const char *class_name, *name;
    JavaMethod *(*expand)(JavaCallSite *site);
} expansions[] = {
    {"java/lang/invoke/StringConcatFactory", "makeConcatWithConstants", java_expand_concat},
    {"java/lang/invoke/StringConcatFactory", "makeConcat", java_expand_concat},
    {"java/lang/invoke/LambdaMetafactory", "metafactory", java_expand_lambda},
    {"java/lang/invoke/LambdaMetafactory", "altMetafactory", java_expand_lambda},
    {"java/lang/runtime/ObjectMethods", "bootstrap", java_expand_record_method},
    {"java/lang/runtime/SwitchBootstraps", "typeSwitch", java_expand_switch},
    {"java/lang/runtime/SwitchBootstraps", "enumSwitch", java_expand_switch},
};

JavaMethod *java_expand_call_site(JavaJob *job, const JavaConstant *call) {
    const JavaClassFile *file = job->method->owner->file;
    if (call->bootstrap >= file->bootstrap_count) {
        java_refuse(job->error, "the class has no bootstrap method %u", call->bootstrap);
        return NULL;
    }
    JavaCallSite site = {.job = job,
                         .name = call->name,
                         .descriptor = call->descriptor,
                         .bootstrap = &file->bootstraps[call->bootstrap]};
    const JavaConstant *method = site.bootstrap->method;
    for (size_t i = 0; i < G_N_ELEMENTS(expansions); i++) {
        if (g_str_equal(method->class_name, expansions[i].class_name) &&
            g_str_equal(method->name, expansions[i].name)) {
            return expansions[i].expand(&site);
        }
    }
    g_autofree char *title = java_member_title(method->class_name, method->name, "");
    job->loader->last_absent = method->class_name;
    java_missing(job->error,
                 "invokedynamic is supported for string concatenation, lambdas, records and switches, not for %s",
                 title);
    return NULL;
}

const JavaConstant *java_site_argument(JavaCallSite *site, JavaTag tag) {
    const JavaBootstrap *bootstrap = site->bootstrap;
    if (site->next_argument == bootstrap->argument_count || bootstrap->arguments[site->next_argument]->tag != tag) {
        return NULL;
    }
    return bootstrap->arguments[site->next_argument++];
}

JavaMethod *java_site_malformed(const JavaCallSite *site) {
    const JavaConstant *method = site->bootstrap->method;
    g_autofree char *title = java_member_title(method->class_name, method->name, "");
    java_refuse(site->job->error, "the arguments of this invokedynamic do not suit %s", title);
    return NULL;
}

JavaEmitter java_site_begin(const JavaCallSite *site, const char *purpose) {
    JavaLoader *loader = site->job->loader;
    JavaClass *class = site->job->method->owner;
    const char *name = java_arena_printf(&loader->arena, "$%s$%u", purpose, class->method_count);
    return java_emit_begin(loader, java_add_method(&loader->arena, class, ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC,
                                                   name, site->descriptor));
}
