/* Chooses the files on the class path that go into the image, for getResourceAsStream() and its like. */
#ifndef TOOLCHAIN_CLASSFILE_RESOURCES_H
#define TOOLCHAIN_CLASSFILE_RESOURCES_H

#include "toolchain/classfile/world.h"

typedef struct {
    char *name;    /* "a/b/table.txt", in modified UTF-8 */
    GBytes *bytes; /* NULL if it is left out */
} JavaResource;

/* The JavaResources of a closed world, by name and then in the order of the class path. */
GArray *java_world_resources(JavaWorld *world, GError **error);
/* The class names in the files under META-INF/services. */
GPtrArray *java_service_providers(JavaWorld *world, GError **error);

#endif
