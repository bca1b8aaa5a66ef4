/* Links what a program may reach by reflection. docs/reflection.md has the rules. */
#ifndef TOOLCHAIN_CLASSFILE_REFLECTION_H
#define TOOLCHAIN_CLASSFILE_REFLECTION_H

#include "toolchain/classfile/accessors.h"
#include "toolchain/classfile/clues.h"

#define JAVA_REFLECTION_CLASS "pjsim/internal/Reflection"

struct JavaReflection {
    /* Which tables the reachable parts of the class library read. */
    bool finds_classes, describes_classes, describes_members, describes_signatures;
    JavaClues clues;
    JavaAccessors accessors[ACCESSOR_KINDS];
    GHashTable *kept;      /* the classes that the program is taken to look up */
    GHashTable *described; /* classes to 1 + the sum of the three flags, when what they mention was made reachable */
    GPtrArray *on_path;    /* the names of the program's classes, once they have been listed */
    GPtrArray *in_library; /* likewise, of the java.* classes */
    const char *patterns;
    bool keeps_all;
};

JavaReflection *java_reflection_new(const JavaProgram *program);
void java_reflection_free(JavaReflection *reflection);

/* Adds roots to a closed world, and says whether it did. What they lack is an error only when it is reached. */
bool java_world_reflect(JavaWorld *world, bool *grew, GError **error);

/* Whether reflection tells of the class's members, and of this member. */
bool java_shows_members(const JavaWorld *world, const JavaClass *class);
bool java_shows_field(const JavaField *field);
bool java_shows_method(const JavaMethod *method);
/* Whether a look-up by name may give the class. */
bool java_shows_class(const JavaClass *class);
/* The class of a type in a descriptor, or NULL if it is missing. */
JavaClass *java_described_class(JavaWorld *world, const char *type);

#endif
