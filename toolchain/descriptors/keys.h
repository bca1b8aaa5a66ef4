/* The keys of collector.ini and barrier.ini, and the fields that they fill. */
#ifndef TOOLCHAIN_DESCRIPTORS_KEYS_H
#define TOOLCHAIN_DESCRIPTORS_KEYS_H

#include "toolchain/descriptors/descriptor.h"

typedef enum { KEY_TEXT, KEY_LIST, KEY_FLAG, KEY_CHOICE } KeyKind;

typedef struct {
    const char *name;
    KeyKind kind;
    size_t field;
    const char *const *choices;
} Key;

/* Both end with a NULL name. */
extern const Key collector_keys[], barrier_keys[];

/* Fills in the fields whose keys the group has. `memory` owns the strings. */
bool keys_read(GKeyFile *file, const char *group, const Key *keys, void *fields, GPtrArray *memory, GError **error);

/* Reads a file, and refuses a group, key or value that means nothing. Errors name the file. */
GKeyFile *keys_load(const char *path, const char *main_group, const Key *keys, GError **error);

/* In the merged keys a barrier's groups are "barrier NAME" and, say, "terms NAME". The caller frees the result. */
char *group_of_barrier(const char *group, const char *barrier);
void copy_group(GKeyFile *to, const char *to_group, GKeyFile *from, const char *from_group);

/* The groups whose keys are free. Ends with NULL. */
extern const char *const free_groups[];

/* A path in the shipped sources of the firmware. The caller frees it. */
char *firmware_path(const char *share, const char *folder, const char *name);
/* The names in a folder, sorted; none if it is missing. */
GPtrArray *sorted_entries(const char *folder);

#endif
