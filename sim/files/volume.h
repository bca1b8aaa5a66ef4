/* The files that a program sees: a folder of the host, which is only read, under the program's changes, which stay in
 * memory. Results that are negative are the FILE_ERROR_ codes of <pj/board.h>. */
#ifndef SIM_FILES_VOLUME_H
#define SIM_FILES_VOLUME_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct Volume Volume;

/* `folder` is NULL for an empty one. `space` limits the bytes that changes may take. */
Volume *volume_new(const char *folder, uint64_t space, GError **error);
void volume_free(Volume *volume);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Volume, volume_free)

/* Covers every name and byte that a program could see. The caller frees it. */
char *volume_digest(Volume *volume);

/* Whether a path of the host, which need not exist, is the folder or inside it once links are followed. */
bool lies_within(const char *path, const char *folder);

typedef struct {
    unsigned command; /* a FILE_ command */
    uint32_t handle;
    int64_t argument;
    const uint8_t *bytes;
    size_t count;
    int64_t now; /* simulated milliseconds */
} FileRequest;

/* Adds the bytes that the command reads to `reply`. */
int64_t volume_serve(Volume *volume, const FileRequest *request, GByteArray *reply);

#endif
