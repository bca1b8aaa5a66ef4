/* Writes the code that makes annotations, and for each type of annotation a class that implements it. */
#ifndef TOOLCHAIN_CLASSFILE_ANNOTATIONS_H
#define TOOLCHAIN_CLASSFILE_ANNOTATIONS_H

#include "toolchain/classfile/emit.h"
#include "toolchain/classfile/world.h"

#define JAVA_ANNOTATIONS_ATTRIBUTE "RuntimeVisibleAnnotations"

/* Leaves an Object[] of the annotations in `attributes`, with null for one whose type is missing. Returns how many
 * words of stack that takes. A malformed attribute sets `error`, unless it is set. */
unsigned java_emit_annotations(JavaWorld *world, JavaEmitter *emitter, const JavaClass *class,
                               const uint8_t *attributes, GError **error);

#endif
