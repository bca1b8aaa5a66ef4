/* Takes a method through decoding, verification and resolution, and says where it failed. */
#include "toolchain/classfile/prepare.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/missing.h"
#include "toolchain/classfile/names.h"

/* Nothing can throw an exception whose class is missing. That is no fault if it is the class library that lacks it. */
static void drop_impossible_handlers(JavaJob *job) {
    JavaCode *code = job->code;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < code->handler_count; i++) {
        const char *name = code->handlers[i].class_name;
        if (!name || java_load_class(job->loader, name, job->error) || (*job->error)->code != JAVA_ERROR_MISSING) {
            code->handlers[kept++] = code->handlers[i];
        } else if (!java_is_platform_class(name)) {
            java_job_at(job, &code->instructions[code->handlers[i].target]);
            java_note_lack(job, LACKS_CLASS);
        }
        g_clear_error(job->error);
    }
    code->handler_count = kept;
}

static void add_place(const JavaJob *job, const GError *cause, GError **error) {
    g_autofree char *title = java_method_title(job->method);
    java_refuse(error, "%s: in %s at pc %u: %s", job->method->owner->file->origin, title, job->pc, cause->message);
}

bool java_prepare_method(JavaLoader *loader, JavaMethod *method, GError **error) {
    g_autoptr(GError) cause = NULL;
    JavaJob job = {.loader = loader, .method = method, .code = method->code, .error = &cause};
    if (job.code || (java_decode(&job) && java_inline_subroutines(&job))) {
        drop_impossible_handlers(&job);
        if (java_verify(&job) && java_resolve(&job) && java_loader_check_memory(loader, &cause)) {
            method->code = job.code;
            return true;
        }
    }
    add_place(&job, cause, error);
    return false;
}
