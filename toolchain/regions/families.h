/* Families: sets of variables whose objects may be connected, and so must share a region. */
#ifndef TOOLCHAIN_REGIONS_FAMILIES_H
#define TOOLCHAIN_REGIONS_FAMILIES_H

#include "toolchain/classfile/code.h"

typedef struct {
    const JavaMethod *method;
    const JavaInstruction *instruction; /* NULL in a native method */
} Site;

/* Why a family lives in the permanent region. */
typedef struct {
    enum { MORTAL, KEPT_BY_STATIC, KEPT_BY_NATIVE, KEPT_AS_EXCEPTION, KEPT_FOR_FINALIZER, KEPT_WITH_CLASS } kind;
    union {
        const JavaField *field;
        const JavaMethod *native;
    };
} Permanence;

/* An index into the whole program's Families; 0 for what is not a reference. */
typedef uint32_t Variable;

typedef struct {
    Variable parent;
    Permanence permanence;
    Site allocation; /* one that adds to the family, here or in a callee; the program's own if there is one */
} Family;

typedef GArray Families;

Families *families_new(void);
/* Returns the first of `count` variables, each in a family of its own. */
Variable families_add(Families *families, uint32_t count);
/* The pointer identifies the family until the next join or addition. */
Family *family_of(Families *families, Variable variable);

/* Each returns whether it changed anything, and ignores variable 0. */
bool families_join(Families *families, Variable a, Variable b);
bool families_keep(Families *families, Variable variable, Permanence permanence);
bool families_allocate(Families *families, Variable variable, Site site);
/* Makes whatever holds among the variables `from` hold among `to`. */
bool families_project(Families *families, const Variable *from, const Variable *to, unsigned count);

/* Whether the user wrote the method. */
static inline bool is_users(const JavaMethod *method) { return !method->owner->library && !method->hidden; }

#endif
