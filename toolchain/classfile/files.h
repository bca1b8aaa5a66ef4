/* Reads and lists the user's files, within the limits. */
#ifndef TOOLCHAIN_CLASSFILE_FILES_H
#define TOOLCHAIN_CLASSFILE_FILES_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* Refuses anything but a regular file of at most `limit` bytes. */
bool java_check_file(const char *path, uint64_t limit, GError **error);
bool java_check_size(const char *path, uint64_t size, uint64_t limit, GError **error);
GBytes *java_read_file(const char *path, GError **error);
/* The sorted paths, relative to `folder`, of the files under it whose names end in `suffix`. Hidden folders and links
 * to folders are passed over. */
GPtrArray *java_list_files(const char *folder, const char *suffix, GError **error);
/* The folder in which `package` ("a/b", or "") starts, given the package's own folder. NULL if the names differ. */
char *java_package_root(const char *folder, const char *package);
/* For g_ptr_array_sort(). */
int java_compare_names(const void *left, const void *right);

/* In either case, as Windows treats them. `extension` begins with its dot. */
bool java_has_extension(const char *path, const char *extension);

#endif
