/* What a program names and cannot have. Linking goes on past each such place, so that all are reported at once, or
 * each becomes code that throws the JVM's error. */
#ifndef TOOLCHAIN_CLASSFILE_MISSING_H
#define TOOLCHAIN_CLASSFILE_MISSING_H

#include "toolchain/classfile/prepare.h"

/* Notes the job's error, which must be JAVA_ERROR_MISSING, as a lack of its current instruction, and clears it.
 * Unless the kind is LACKS_CLASS, the instruction's constant names the member. */
const JavaLack *java_note_lack(JavaJob *job, JavaLackKind kind);
/* Rewrites the verified and resolved instructions that lack something, and drops what then cannot run. */
bool java_replace_lacking(JavaJob *job);
/* Gives a method that has no usable code some that throws. `kind` is LACKS_NATIVE or LACKS_VALID_CODE. */
bool java_replace_body(JavaLoader *loader, JavaMethod *method, JavaLackKind kind, const char *cause, GError **error);

#endif
