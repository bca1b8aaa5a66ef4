/* Takes a method through decoding, verification and resolution, and says where it failed. */
#include "toolchain/classfile/prepare.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/names.h"

/* A program may catch an exception that the class library does not have. Nothing can throw it. */
static void drop_impossible_handlers(JavaLoader *loader, JavaCode *code) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < code->handler_count; i++) {
        const char *name = code->handlers[i].class_name;
        g_autoptr(GError) error = NULL;
        if (!name || !java_is_platform_class(name) || java_load_class(loader, name, &error) ||
            error->code != JAVA_ERROR_MISSING) {
            code->handlers[kept++] = code->handlers[i];
        }
    }
    code->handler_count = kept;
}

static void add_place(const JavaJob *job, const GError *cause, GError **error) {
    const JavaClass *class = job->method->owner;
    g_autofree char *title = java_method_title(job->method);
    g_autofree char *source = class->source_file ? java_text_to_utf8(class->source_file) : NULL;
    g_autofree char *place =
        source && job->line ? g_strdup_printf("%s:%u", source, job->line) : g_strdup(class->file->origin);
    if (cause->code == JAVA_ERROR_MISSING) {
        java_missing(error, "%s: %s\n    needed by %s", place, cause->message, title);
    } else {
        java_refuse(error, "%s: in %s at pc %u: %s", class->file->origin, title, job->pc, cause->message);
    }
}

bool java_prepare_method(JavaLoader *loader, JavaMethod *method, GError **error) {
    g_autoptr(GError) cause = NULL;
    JavaJob job = {.loader = loader, .method = method, .code = method->code, .error = &cause};
    if (job.code || (java_decode(&job) && java_inline_subroutines(&job))) {
        drop_impossible_handlers(loader, job.code);
        if (java_verify(&job) && java_resolve(&job) && java_loader_check_memory(loader, &cause)) {
            method->code = job.code;
            return true;
        }
    }
    add_place(&job, cause, error);
    return false;
}
