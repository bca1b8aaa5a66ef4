/* Assembles class files that javac would not write, and opens programs, for the front end's tests. */
#ifndef TESTS_CLASSFILE_BUILDER_H
#define TESTS_CLASSFILE_BUILDER_H

#include "toolchain/classfile/world.h"

/* Statements end with a comma or a newline, and their words are separated by spaces:
 *   class NAME SUPER [INTERFACE...]       or interface NAME ...
 *   field NAME TYPE HEX_FLAGS
 *   method NAME DESCRIPTOR HEX_FLAGS MAX_STACK MAX_LOCALS      without code if abstract
 *   LABEL:        catch START END TARGET [CLASS]        bytes HEX...
 *   iload 300     wide if it needs to be        ldc TEXT        getfield CLASS NAME TYPE        goto LABEL
 * The class file has version 49, the last that the JVM verifies without a StackMapTable. */
GBytes *assemble_class(const char *text);

/* Assembles each class into the scratch folder `folder`, and returns the folder's path. */
const char *assemble_folder(const char *folder, const char *const *classes);
#define ASSEMBLE(folder, ...) assemble_folder(folder, (const char *const[]){__VA_ARGS__, NULL})
#define MAIN_METHOD "method main ([Ljava/lang/String;)V 9"

const char *scratch_bytes(const char *name, const void *data, size_t size);

/* Opens and closes a program's world, with the real class library. */
JavaWorld *close_program(JavaProgram program, GError **error);
/* The error that this gives, or "accepted: " and the main class. The text lasts as long as the test program. */
const char *verdict_on(JavaProgram program);
#define PROGRAM(...) ((JavaProgram){.paths = (const char *const[]){__VA_ARGS__, NULL}})
#define VERDICT(...) verdict_on(PROGRAM(__VA_ARGS__))

#endif
