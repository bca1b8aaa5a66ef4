/* Expands invokedynamic: each call site becomes a call of a generated static method with the same descriptor. */
#ifndef TOOLCHAIN_CLASSFILE_DYNAMIC_H
#define TOOLCHAIN_CLASSFILE_DYNAMIC_H

#include "toolchain/classfile/emit.h"
#include "toolchain/classfile/prepare.h"

JavaMethod *java_expand_call_site(JavaJob *job, const JavaConstant *call);

/* The rest is shared by the expansions of the bootstrap methods that javac uses. */
typedef struct {
    JavaJob *job;
    const char *name, *descriptor;
    const JavaBootstrap *bootstrap;
    uint32_t next_argument;
} JavaCallSite;

JavaMethod *java_expand_concat(JavaCallSite *site);
JavaMethod *java_expand_lambda(JavaCallSite *site);
JavaMethod *java_expand_record_method(JavaCallSite *site);
JavaMethod *java_expand_switch(JavaCallSite *site);

/* Takes the next bootstrap argument. NULL if there is none, or it has another tag. */
const JavaConstant *java_site_argument(JavaCallSite *site, JavaTag tag);
/* Refuses the site's arguments or descriptor, and returns NULL. */
JavaMethod *java_site_malformed(const JavaCallSite *site);
/* Starts the site's method, in the caller's class. */
JavaEmitter java_site_begin(const JavaCallSite *site, const char *purpose);

/* Building strings: a StringBuilder stays on the stack from the first to the last of these. */
void java_emit_builder(JavaEmitter *emitter);
void java_emit_append(JavaEmitter *emitter, const char *type);
void java_emit_append_text(JavaEmitter *emitter, GString *text); /* and empties it */
JavaMethod *java_emit_built_string(JavaEmitter *emitter);

#endif
