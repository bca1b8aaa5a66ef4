#include "sim/util/output_file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sim/util/error.h"

enum { BUFFER_BYTES = 1 << 16, MOST_LINKS = 40 };

struct OutputFile {
    char *path;      /* as the user gave it */
    char *target;    /* with symbolic links followed */
    char *temporary; /* NULL when writing directly, while it has no name, or once renamed */
    bool replaces;
    int descriptor;
    int failure; /* the errno of the first failed step */
    FILE *stream;
    char buffer[BUFFER_BYTES];
};

/* The stream writes through this, since stdio itself forgets why a write failed. */
static ssize_t write_all(void *cookie, const char *bytes, size_t size) {
    OutputFile *file = cookie;
    for (size_t done = 0; done < size && !file->failure;) {
        ssize_t written = write(file->descriptor, bytes + done, size - done);
        if (written >= 0) {
            done += written;
        } else if (errno != EINTR) {
            file->failure = errno;
        }
    }
    return (ssize_t)size;
}

/* Opening /dev/stdout anew would write over what the program has printed to a redirected file. */
static int inherited_descriptor(const char *path) {
    guint64 number;
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0) {
        return STDOUT_FILENO;
    }
    if (strcmp(path, "/dev/stderr") == 0) {
        return STDERR_FILENO;
    }
    bool is_numbered = g_str_has_prefix(path, "/dev/fd/") || g_str_has_prefix(path, "/proc/self/fd/");
    if (is_numbered && g_ascii_string_to_unsigned(strrchr(path, '/') + 1, 10, 0, INT_MAX, &number, NULL)) {
        return (int)number;
    }
    return -1;
}

bool is_standard_output(const char *path) { return inherited_descriptor(path) == STDOUT_FILENO; }

bool is_inherited_stream(const char *path) { return inherited_descriptor(path) >= 0; }

static char *follow_links(const char *path) {
    char *current = g_strdup(path);
    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *link = g_file_read_link(current, NULL);
        if (!link) {
            break;
        }
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return current;
}

static char *temporary_name(const OutputFile *file) {
    g_autofree char *folder = g_path_get_dirname(file->target);
    g_autofree char *unique = g_uuid_string_random();
    return g_strconcat(folder, "/.pjsim-", unique, NULL);
}

/* Where it can, the file has no name until it is whole, so that not even a kill leaves anything behind. */
static int open_temporary(OutputFile *file, const struct stat *existing) {
    if (existing && access(file->path, W_OK) != 0) {
        return -1;
    }
    file->target = follow_links(file->path);
    file->replaces = existing != NULL;
    g_autofree char *folder = g_path_get_dirname(file->target);
    int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        file->temporary = temporary_name(file);
        descriptor = open(file->temporary, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    }
    if (descriptor >= 0 && existing) {
        fchmod(descriptor, existing->st_mode & 0777);
    }
    return descriptor;
}

static int open_descriptor(OutputFile *file) {
    int inherited = inherited_descriptor(file->path);
    if (inherited >= 0) {
        return fcntl(inherited, F_DUPFD_CLOEXEC, 0);
    }
    struct stat existing;
    if (stat(file->path, &existing) != 0) {
        return errno == ENOENT ? open_temporary(file, NULL) : -1;
    }
    return S_ISREG(existing.st_mode) ? open_temporary(file, &existing) : open(file->path, O_WRONLY | O_CLOEXEC);
}

static bool report(const OutputFile *file, int failure, GError **error) {
    const char *name = strcmp(file->path, "-") == 0 ? "standard output" : file->path;
    return refuse(error, "cannot write %s: %s", name, g_strerror(failure));
}

OutputFile *output_file_open(const char *path, GError **error) {
    g_autoptr(OutputFile) file = g_new0(OutputFile, 1);
    file->path = g_strdup(path);
    file->descriptor = open_descriptor(file);
    if (file->descriptor >= 0) {
        file->stream = fopencookie(file, "w", (cookie_io_functions_t){.write = write_all});
    }
    if (!file->stream) {
        report(file, errno, error);
        return NULL;
    }
    setvbuf(file->stream, file->buffer, _IOFBF, sizeof file->buffer);
    return g_steal_pointer(&file);
}

FILE *output_file_stream(OutputFile *file) { return file->stream; }

bool output_file_failed(const OutputFile *file) { return file->failure != 0; }

static void note_result(OutputFile *file, int result) {
    if (result != 0 && !file->failure) {
        file->failure = errno;
    }
}

static void close_file(OutputFile *file) {
    if (file->stream) {
        fclose(g_steal_pointer(&file->stream));
    }
    if (file->descriptor >= 0) {
        note_result(file, close(file->descriptor));
        file->descriptor = -1;
    }
}

/* What replaces an older file is on disk first, or a power cut could lose both. */
static void settle_temporary(OutputFile *file) {
    fflush(file->stream);
    if (file->replaces && !file->failure && fdatasync(file->descriptor) != 0 && errno != EINVAL) {
        file->failure = errno;
    }
    if (!file->temporary && !file->failure) {
        g_autofree char *nameless = g_strdup_printf("/proc/self/fd/%d", file->descriptor);
        file->temporary = temporary_name(file);
        note_result(file, linkat(AT_FDCWD, nameless, AT_FDCWD, file->temporary, AT_SYMLINK_FOLLOW));
    }
}

bool output_file_commit(OutputFile *file, GError **error) {
    if (file->target) {
        settle_temporary(file);
    }
    close_file(file);
    if (file->temporary && !file->failure) {
        note_result(file, rename(file->temporary, file->target));
    }
    if (file->failure) {
        return report(file, file->failure, error);
    }
    g_clear_pointer(&file->temporary, g_free);
    return true;
}

void output_file_abandon(OutputFile *file) { file->failure = ECANCELED; }

void output_file_free(OutputFile *file) {
    if (!file) {
        return;
    }
    output_file_abandon(file);
    close_file(file);
    if (file->temporary) {
        g_unlink(file->temporary);
    }
    g_free(file->temporary);
    g_free(file->target);
    g_free(file->path);
    g_free(file);
}

bool output_file_write(const char *path, const void *bytes, size_t size, GError **error) {
    g_autoptr(OutputFile) file = output_file_open(path, error);
    if (!file) {
        return false;
    }
    fwrite(bytes, 1, size, file->stream);
    return output_file_commit(file, error);
}
