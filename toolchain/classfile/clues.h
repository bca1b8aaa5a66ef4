/* What a program's own code shows of the classes, members and resources that it may look up. */
#ifndef TOOLCHAIN_CLASSFILE_CLUES_H
#define TOOLCHAIN_CLASSFILE_CLUES_H

#include "toolchain/classfile/world.h"

enum {
    ASKS_NAME = 1 << 0,          /* Class.forName and its like */
    ASKS_COMPUTED_NAME = 1 << 1, /* the same, with anything but a constant */
    ASKS_INSTANCE = 1 << 2,      /* Class.newInstance */
    ASKS_FIELDS = 1 << 3,
    ASKS_METHODS = 1 << 4,
    ASKS_CONSTRUCTORS = 1 << 5,
    ASKS_MEMBER_CLASSES = 1 << 6,
    ASKS_FOR_MEMBERS = ASKS_FIELDS | ASKS_METHODS | ASKS_CONSTRUCTORS,
};

/* Each list is in the order of discovery, and has no repeats. */
typedef struct {
    unsigned asks;
    GPtrArray *strings;       /* the text of each constant */
    GPtrArray *literals;      /* JavaClass */
    GPtrArray *named_classes; /* JavaClass: those that any other instruction names */
    GHashTable *texts, *seen_literals, *seen_classes;
    guint methods_read;
} JavaClues;

JavaClues java_clues_new(void);
void java_clues_clear(JavaClues *clues);
/* Reads the methods that the world has gained. It must be closed. */
void java_clues_gather(JavaClues *clues, const JavaWorld *world);

/* `name` is as Class.getName gives it. Whether a constant such as "a.b." or "$Inner" could be a part of it. */
bool java_clues_suggest_class(const JavaClues *clues, const char *name);
/* Whether it is a constant with a locale after it. */
bool java_clues_suggest_bundle(const JavaClues *clues, const char *name);

/* Whether the name fits one of the patterns of --keep, which may be NULL. */
bool java_patterns_match(const char *patterns, const char *name);
/* Unlike `library`, this is also true of the classes that are made for the program's lambdas. */
bool java_is_programs(const JavaClass *class);

#endif
